"""Array types and the few array idioms that every statistic uses."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.floating]
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]


def dot(a: Array, b: Array) -> Array:
    """Sum of products over time, the last axis."""
    return np.asarray(np.vecdot(a, b))


def autoregressive_root(u: Array) -> Array:
    """Least-squares coefficient of u[t] on u[t-1], with no intercept."""
    return dot(u[..., 1:], u[..., :-1]) / dot(u[..., :-1], u[..., :-1])


def integer_part(x: float) -> int:
    """The [x] of the papers, safe from products like 0.29 * 100 = 28.999999999999996."""
    return int(x + 1e-9)


@dataclass(frozen=True)
class DroppedEnds:
    """Trimming that drops [share T] dates at each end."""

    share: float


Trim = float | DroppedEnds


def trimmed(nobs: int, trim: Trim) -> slice:
    """Positions of the dates kept. A number keeps those with trim <= t/T <= 1 - trim."""
    if isinstance(trim, DroppedEnds):
        dropped = integer_part(trim.share * nobs)
        return slice(dropped, nobs - dropped)
    last = integer_part((1 - trim) * nobs)
    return slice(max(nobs - last - 1, 0), last)
