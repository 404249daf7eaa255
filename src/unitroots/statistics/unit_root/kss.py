"""Kapetanios, Shin and Snell (2003): a unit root against a pull that grows with the distance."""

from dataclasses import dataclass

import numpy as np

from unitroots.statistics.blocks.arrays import Array, Integers
from unitroots.statistics.blocks.detrending import detrend
from unitroots.statistics.blocks.lag_choice import LagRule, criterion, lags_by_rule, most_lags
from unitroots.statistics.blocks.nested_regressions import NestedRegressions, with_other_level
from unitroots.statistics.blocks.trends import TrendLike


@dataclass(frozen=True)
class Kss:
    t: Array
    lags: Integers


def kss(y: Array, trend: TrendLike, lags: int | LagRule) -> Kss:
    """With v the OLS-detrended series, the t of delta in

    dv[t] = delta v[t-1]^3 + sum of beta[j] dv[t-j] + e[t].
    """
    v = detrend(y.reshape(-1, y.shape[-1]), trend)
    if isinstance(lags, LagRule):
        name = lags.name
        chosen = lags_by_rule(lags, most_lags(lags), lambda most: criterion(_fits(v, most), name))
    else:
        chosen = np.full(len(v), lags)
    t = np.empty(len(v))
    for k in np.unique(chosen).tolist():
        fits = _fits(v[chosen == k], k)
        delta, unscaled_variance = fits.combination(level=1, lagged=0)
        variance = fits.ssr()[-1] / fits.degrees_of_freedom[-1]
        t[chosen == k] = delta[-1] / np.sqrt(variance * unscaled_variance[-1])
    return Kss(t.reshape(y.shape[:-1]), chosen.reshape(y.shape[:-1]))


def _fits(v: Array, lags: int) -> NestedRegressions:
    return with_other_level(v, v * v * v, lags)
