"""Tests for seasonal unit roots (Hylleberg, Engle, Granger and Yoo 1990; Beaulieu and Miron 1993).

    y[t] - y[t-s] = trend + seasonal means + sum of pi[i] x[i, t-1] + lags of the left side + e[t]

Each x is y with the unit roots of all frequencies but one filtered out. There is a unit root at
that frequency if its pi, or its pair of pi, is zero.
"""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from unitroots.statistics.blocks.arrays import Array, Integers, dot
from unitroots.statistics.blocks.detrending import detrend
from unitroots.statistics.blocks.lag_choice import LagRule, best_lags, most_lags
from unitroots.statistics.blocks.nested_regressions import cholesky
from unitroots.statistics.blocks.trends import Trend, every_season, trend_basis


@dataclass(frozen=True)
class Hegy:
    """`by_cycles[j]` tests the root with j cycles a year: a t for a real root, else an F."""

    by_cycles: list[Array]
    seasonal: Array
    every: Array
    lags: Integers


def is_real_root(cycles: int, period: int) -> bool:
    return 2 * cycles % period == 0


def hegy(y: Array, degree: int, period: int, lags: int | LagRule) -> Hegy:
    """For series (N, T). The seasonal means free the results of the first year's values."""
    trend = Trend(degree, seasons=every_season(period, y.shape[-1]))
    y, (_, cycles) = detrend(y, trend), _filters(period)
    chosen = _choose(y, trend, period, lags) if isinstance(lags, LagRule) else np.full(len(y), lags)
    groups = [cycles == j for j in range(period // 2 + 1)] + [cycles > 0, cycles >= 0]
    results = np.empty((len(groups), len(y)))
    for k in np.unique(chosen):
        products, freedom = _cross_products(y[chosen == k], trend, period, k)
        inverse = np.linalg.inv(products[:, :-1, :-1])
        coefficients = np.matvec(inverse, products[:, :-1, -1])
        variance = (products[:, -1, -1] - dot(coefficients, products[:, :-1, -1])) / freedom
        for i, tested in enumerate(map(np.flatnonzero, groups)):
            pi, block = coefficients[:, tested], inverse[:, tested[:, None], tested]
            f = dot(pi, np.linalg.solve(block, pi[..., None])[..., 0]) / len(tested) / variance
            is_t = i <= period // 2 and is_real_root(i, period)
            results[i, chosen == k] = np.sign(pi[:, 0]) * np.sqrt(f) if is_t else f
    return Hegy(list(results[:-2]), results[-2], results[-1], chosen)


def _filters(period: int) -> tuple[Array, Integers]:
    """Weights on y[t-1], ..., y[t-s], a row for each x, and each row's cycles a year."""
    cosines, sines = np.arange(period // 2 + 1), np.arange(1, (period + 1) // 2)
    angles = 2 * np.pi * np.arange(1, period + 1) / period
    weights = np.vstack([np.cos(np.outer(cosines, angles)), np.sin(np.outer(sines, angles))])
    return weights, np.concatenate([cosines, sines])


def _cross_products(y: Array, trend: Trend, period: int, lags: int) -> tuple[Array, int]:
    """Of the x, the lags and the left side, in that order; and the degrees of freedom."""
    n = y.shape[-1] - period - lags
    past = sliding_window_view(y[:, lags:-1], n, axis=-1)[:, ::-1]
    annual = sliding_window_view(y[:, period:] - y[:, :-period], n, axis=-1)[:, ::-1]
    columns = np.concatenate([_filters(period)[0] @ past, annual[:, 1:], annual[:, :1]], axis=1)
    basis = trend_basis(trend, y.shape[-1], period + lags)
    on_terms = (columns.reshape(-1, n) @ basis).reshape(*columns.shape[:2], -1)
    return columns @ columns.mT - on_terms @ on_terms.mT, n - basis.shape[1] - period - lags


def _choose(y: Array, trend: Trend, period: int, rule: LagRule) -> Integers:
    """By AIC or BIC, on the sample that the most lags allow."""
    most = most_lags(rule)
    products, n = _cross_products(y, trend, period, most)[0], y.shape[-1] - period - most
    gains = cholesky(products.transpose(1, 2, 0).copy())[-1, period:]
    ssr = np.cumsum(gains[::-1] ** 2, axis=0)[::-1]
    penalty = np.arange(most + 1)[:, None] * (2 if rule.name == "aic" else np.log(n))
    return best_lags(n * np.log(ssr) + penalty, rule.min_lags)
