"""Pesaran's (2007) test, in which the panel's mean stands in for a common factor."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from unitroots.statistics.blocks.arrays import Array, Integers
from unitroots.statistics.blocks.nested_regressions import cholesky
from unitroots.statistics.blocks.trends import as_trend, trend_basis

# -K1 and K2 of Pesaran's equation 34, as R's plm 2.6-2 holds them.
TRUNCATION = {"n": (-6.12, 4.16), "c": (-6.19, 2.61), "ct": (-6.42, 1.70)}


def cips(statistics: Array, trend: str, truncate: bool = False) -> Array:
    """The mean of the units' CADF statistics."""
    return (np.clip(statistics, *TRUNCATION[trend]) if truncate else statistics).mean(axis=-1)


def cadf(y: Array, trend: str, lags: Integers) -> Array:
    """The t of b for each unit of a balanced panel, whose mean at each date is m:

    dy[t] = trend + b y[t-1] + c m[t-1] + sum(j=0..p) d[j] dm[t-j] + sum(j=1..p) f[j] dy[t-j] + e[t]
    """
    panels = y.reshape(-1, *y.shape[-2:])
    means, lags = panels.mean(axis=1), lags.reshape(panels.shape[:2])
    t = np.empty(lags.shape)
    for p in np.unique(lags):
        panel, unit = np.nonzero(lags == p)
        t[panel, unit] = _cadf(panels[panel, unit], means[panel], trend, int(p))
    return t.reshape(y.shape[:-1])


def _cadf(y: Array, mean: Array, trend: str, p: int) -> Array:
    """With y[t-1] and dy[t] last, the corner of the cross-products' Cholesky factor gives t."""
    nobs = y.shape[-1] - 1 - p
    own, common = (sliding_window_view(np.diff(x), nobs, axis=-1) for x in (y, mean))
    lagged_changes, change = own[:, :p], own[:, p:]
    variables = np.concatenate(
        [common, mean[:, None, p:-1], lagged_changes, y[:, None, p:-1], change], axis=1
    )
    basis = trend_basis(as_trend(trend), y.shape[-1], p + 1)
    on_trend = (variables.reshape(-1, nobs) @ basis).reshape(*variables.shape[:2], basis.shape[1])
    products = variables @ variables.mT - on_trend @ on_trend.mT
    factor = cholesky(np.ascontiguousarray(np.moveaxis(products, 0, -1)))
    gain_from_level, root_ssr = factor[-1, -2], factor[-1, -1]
    regressors = variables.shape[1] - 1 + basis.shape[1]
    return gain_from_level / root_ssr * np.sqrt(nobs - regressors)
