"""The variance ratio of Lo and MacKinlay (1988), with overlapping changes."""

from dataclasses import dataclass

import numpy as np

from unitroots.statistics.blocks.arrays import Array, dot
from unitroots.statistics.blocks.detrending import detrend
from unitroots.statistics.blocks.trends import TrendLike, as_trend


@dataclass(frozen=True)
class VarianceRatio:
    """`z` is the authors' z*, which allows for changing volatility."""

    ratio: Array
    z: Array


def variance_ratio(y: Array, trend: TrendLike, horizon: int) -> VarianceRatio:
    """With u the n changes less their drift, and U[t] the sum of the last q of them,

    ratio = (sum of U^2 / m) / (sum of u^2 / (n - 1)),     m = q (n - q + 1) (1 - q/n),
    z     = (ratio - 1) / sqrt(sum over 0 < j < q of (2 (q - j) / q)^2 delta[j]),
    delta[j] = sum of u[t]^2 u[t-j]^2 / (sum of u^2)^2.
    """
    u, q = detrend(np.diff(y), as_trend(trend).differenced()), horizon
    n, squares = u.shape[-1], u * u
    walk = np.cumsum(np.insert(u, 0, 0, axis=-1), axis=-1)
    long_changes, total = walk[..., q:] - walk[..., :-q], squares.sum(axis=-1)
    ratio = dot(long_changes, long_changes) / (q * (n - q + 1) * (1 - q / n)) / (total / (n - 1))
    variance = sum(
        (2 * (q - j) / q) ** 2 * dot(squares[..., j:], squares[..., :-j]) / total**2
        for j in range(1, q)
    )
    return VarianceRatio(ratio, (ratio - 1) / np.sqrt(variance))
