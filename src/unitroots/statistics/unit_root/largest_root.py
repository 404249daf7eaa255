"""The autoregression y[t] = trend + sum of a[j] y[t-j] + e[t], free or given its largest root."""

from dataclasses import replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from unitroots.statistics.blocks.arrays import Array
from unitroots.statistics.blocks.detrending import gls_detrend, project_out
from unitroots.statistics.blocks.lag_polynomials import with_roots_within
from unitroots.statistics.blocks.trends import Trend, trend_basis
from unitroots.statistics.unit_root.arma_ratio import gls_alternative
from unitroots.statistics.unit_root.dickey_fuller import adf_fits


def detrended(y: Array, trend: Trend) -> Array:
    """By GLS, which frees what follows of the seasons and of the size of a break."""
    return gls_detrend(y, trend, gls_alternative(trend))


def autoregression(y: Array, trend: Trend, order: int) -> Array:
    """a[1], ..., a[order] by least squares, a row for each of the series (N, T).

    It is fitted as the ADF regression, whose coefficients are gamma = sum of a - 1 and
    beta[j] = -(a[j+1] + ... + a[order]).
    """
    fits = adf_fits(detrended(y, trend), replace(trend, seasons=()), order - 1)
    solved = np.empty_like(fits.gains)
    for j in reversed(range(order)):
        known = np.einsum("kn,kn->n", fits.factor[j + 1 : -1, j], solved[j + 1 :])
        solved[j] = (fits.gains[j] - known) / fits.factor[j, j]
    gamma, betas = solved[:1], solved[1:]
    return np.diff(np.vstack([-1 - gamma, betas, 0 * gamma]), axis=0).T


def residuals_of(u: Array, trend: Trend, ar: Array) -> Array:
    """Of one detrended series, from the first date that has all its lags."""
    basis = trend_basis(replace(trend, seasons=()), len(u), len(ar))
    return project_out(np.convolve(u, np.r_[1, -ar], "valid"), basis)


def autoregression_with_root(
    u: Array, trend: Trend, order: int, modulus: float, frequency: float
) -> Array:
    """The a of one detrended series if its largest root is modulus exp(i frequency).

    That root, with its conjugate, is filtered out. The others are fitted to what is left, and any
    that comes out larger is drawn in to the same modulus.
    """
    real_part = modulus * np.cos(frequency)
    given = np.array([1, -2 * real_part, modulus**2] if 0 < frequency < np.pi else [1, -real_part])
    left = sliding_window_view(np.convolve(u, given, "valid"), order + 2 - len(given))[:, ::-1]
    left = project_out(left.T, trend_basis(replace(trend, seasons=()), len(u), order))
    others = with_roots_within(np.linalg.lstsq(left[1:].T, left[0])[0], modulus)
    return -np.convolve(given, np.r_[1, -others])[1:]
