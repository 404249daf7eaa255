"""Pesaran's (2004) CD test of whether the units move together."""

from dataclasses import dataclass

import numpy as np

from unitroots.statistics.blocks.adf_variables import full_regression
from unitroots.statistics.blocks.arrays import Array, Integers
from unitroots.statistics.panel.units import by_length

FEWEST_SHARED_DATES = 4


@dataclass(frozen=True)
class Dependence:
    """All are NaN if no two units share enough dates."""

    cd: Array
    mean_correlation: Array
    mean_absolute_correlation: Array


def dependence(residuals: Array) -> Dependence:
    """CD = sum of sqrt(T[i,j]) r[i,j] over the M pairs of units, over sqrt(M): standard normal.

    r[i,j] is the correlation on the T[i,j] dates that both units have.
    """
    present, e = 1.0 * ~np.isnan(residuals), np.nan_to_num(residuals)
    shared = present @ present.mT
    with np.errstate(invalid="ignore", divide="ignore"):
        sums = e @ present.mT  # of unit i, on the dates that it shares with j
        squares = e**2 @ present.mT - sums**2 / shared
        r = (e @ e.mT - sums * sums.mT / shared) / np.sqrt(squares * squares.mT)
        pairs = np.triu((shared >= FEWEST_SHARED_DATES) & np.isfinite(r), 1)
        count = pairs.sum(axis=(-2, -1))
        cd, total, absolute = (
            np.sum(x, axis=(-2, -1), where=pairs) for x in (np.sqrt(shared) * r, r, np.abs(r))
        )
        return Dependence(cd / np.sqrt(count), total / count, absolute / count)


def adf_residuals(y: Array, trend: str, lags: Integers) -> Array:
    """Of each unit of one panel (N, T), at their dates."""
    residuals = np.full(y.shape, np.nan)
    for units, places in by_length(~np.isnan(y)):
        for p in np.unique(lags[units]):
            rows, dates = units[lags[units] == p, None], places[lags[units] == p]
            residuals[rows, dates[:, p + 1 :]] = full_regression(y[rows, dates], trend, p).residuals
    return residuals
