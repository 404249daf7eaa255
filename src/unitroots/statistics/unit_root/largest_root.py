"""Statistics on the roots of an autoregression, which an interval for the largest one inverts."""

from dataclasses import replace
from functools import reduce

import numpy as np

from unitroots.statistics.blocks.arrays import Array
from unitroots.statistics.blocks.correlogram import with_one_more_lag
from unitroots.statistics.blocks.nested_regressions import NestedRegressions
from unitroots.statistics.blocks.trends import Trend
from unitroots.statistics.unit_root.arma_ratio import detrended
from unitroots.statistics.unit_root.dickey_fuller import adf_fits


def autoregression(y: Array, trend: Trend, lags: int) -> NestedRegressions:
    """The ADF regression of series (N, T), freed of the seasons and of the size of a break."""
    return adf_fits(detrended(y, trend), replace(trend, seasons=()), lags)


def root_t(fits: NestedRegressions, rho: Array | float) -> Array:
    """The t that rho is a root: positive if the root is larger, and the ADF t at rho = 1.

    With p lags, y[t] = rho^t solves the regression if
    gamma rho^p + (rho - 1) sum of beta[j] rho^(p-j) = (rho - 1) rho^p.
    Either the series or the rho may be many.
    """
    rho = np.atleast_1d(rho)
    powers = rho ** fits.lags[::-1]
    estimate, unscaled = fits.weighted(np.vstack([powers[:1], (rho - 1) * powers[1:]]))
    variance = fits.ssr()[-1] / fits.degrees_of_freedom[-1] * unscaled[-1]
    return (estimate[-1] - (rho - 1) * powers[0]) / np.sqrt(variance)


def coefficients_of_levels(fits: NestedRegressions) -> Array:
    """a[1], ..., a[p+1] of y[t] = sum of a[j] y[t-j], a row for each series."""
    upper = np.triu(fits.factor[:-1, :-1].T)
    gamma_and_betas = np.linalg.solve(upper, fits.gains.T[..., None])[..., 0]
    betas = np.pad(gamma_and_betas[:, 1:], [(0, 0), (1, 1)])
    betas[:, 0] = -1 - gamma_and_betas[:, 0]
    return np.diff(betas)


def largest_modulus(coefficients: Array) -> Array:
    """Of the roots of each row's autoregression."""
    order = coefficients.shape[-1]
    companion = np.zeros((*coefficients.shape, order)) + np.eye(order, k=-1)
    companion[..., 0, :] = coefficients
    return np.abs(np.linalg.eigvals(companion)).max(axis=-1)


def distance_from_modulus(fits: NestedRegressions, modulus: float) -> float:
    """The root of the Wald statistic of one series, for: no root has a greater modulus.

    Those autoregressions are the stationary ones with their roots scaled by `modulus`, and so
    correspond to partial autocorrelations between -1 and 1.
    """
    from scipy.optimize import least_squares

    upper, gains = np.triu(fits.factor[:-1, :-1, 0].T), fits.gains[:, 0]
    sd = np.sqrt(fits.ssr()[-1, 0] / fits.degrees_of_freedom[-1, 0])
    scale = modulus ** np.arange(1, len(gains) + 1)

    def misfit(partials: Array) -> Array:
        a: Array = reduce(with_one_more_lag, partials, np.zeros(0))
        tails = np.cumsum((scale * a)[::-1])[::-1]
        return (upper @ np.append(tails[0] - 1, -tails[1:]) - gains) / sd

    nearest = least_squares(misfit, np.zeros(len(gains)), bounds=(-1, 1), ftol=1e-4, xtol=1e-4)
    return float(np.linalg.norm(nearest.fun))
