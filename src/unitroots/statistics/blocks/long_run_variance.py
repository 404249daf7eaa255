"""Kernel estimates of the long-run variance (Guo 1993, section 3.3)."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from unitroots.statistics.blocks.arrays import Array, autoregressive_root, dot
from unitroots.statistics.blocks.correlogram import autocovariances
from unitroots.statistics.blocks.kernels import KERNELS, Kernel, KernelName
from unitroots.statistics.blocks.least_squares import least_squares

BandwidthRule = Literal["auto", "andrews"]
# One more that EViews uses: Newey and West's own pilot, of 4 (T/100)^rate lags and not T^rate.
PlugIn = BandwidthRule | Literal["auto_1994"]


@dataclass(frozen=True)
class Estimator:
    """How to estimate a long-run variance.

    Parameters
    ----------
    lags
        A truncation lag m, which gives the weights k(j / (m + 1)); "andrews" for the AR(1)
        plug-in of Andrews (1991); or "auto" for that of Newey and West (1994), in the version
        of Hobijn, Franses and Ooms (2004).
    prewhiten
        Order of the autoregression to filter with and recolour by (Andrews and Monahan 1992).
    adaptive
        Move from the series to its differences as its root nears one (Guo, equation 3.3.1).
    """

    lags: int | PlugIn = "auto"
    kernel: KernelName = "bartlett"
    prewhiten: int = 0
    adaptive: bool = False


@dataclass(frozen=True)
class LongRunVariance:
    variance: Array
    bandwidth: Array


def long_run_variance(u: Array, estimator: Estimator, rho: Array | None = None) -> LongRunVariance:
    """Sum of the weighted autocovariances of `u`, which must have no trend or mean left.

    `rho` sets the weight of an adaptive estimator; by default it is that of u on its own lag.
    """
    kernel = KERNELS[estimator.kernel]
    if estimator.adaptive:
        u = u[..., 1:] - adaptive_weight(u, rho)[..., None] * u[..., :-1]
    recolouring: Array | float = 1.0
    if estimator.prewhiten:
        u, root = _prewhitened(u, estimator.prewhiten)
        recolouring = 1 / (1 - root) ** 2
    bandwidth = _bandwidth(u, kernel, estimator.lags)
    return LongRunVariance(recolouring * _kernel_sum(u, kernel, bandwidth), bandwidth)


def adaptive_weight(u: Array, rho: Array | None = None) -> Array:
    """exp(-|sqrt(T) (1 - rho)|^4): near 0 for a stationary series, near 1 for a unit root.

    Guo gives the form exp(-|A|^nu); the two exponents are recovered from his tables.
    """
    rho = autoregressive_root(u) if rho is None else rho
    return np.exp(-((np.sqrt(u.shape[-1]) * (1 - rho)) ** 4))


def _prewhitened(u: Array, order: int) -> tuple[Array, Array]:
    """Residuals of an autoregression, and the sum of its coefficients."""
    if order == 1:
        root = autoregressive_root(u)
        return u[..., 1:] - root[..., None] * u[..., :-1], root
    lagged = np.stack([u[..., order - j : -j] for j in range(1, order + 1)], axis=-1)
    fit = least_squares(u[..., order:], lagged)
    return fit.residuals, fit.coefficients.sum(axis=-1)


def _bandwidth(u: Array, kernel: Kernel, lags: int | PlugIn) -> Array:
    nobs, q = u.shape[-1], kernel.q
    if not isinstance(lags, str):
        return np.full(u.shape[:-1], lags + 1.0)
    if lags == "andrews":
        rho = autoregressive_root(u)
        alpha = 4 * rho**2 / ((1 - rho) ** 2 * (1 + rho if q == 1 else 1 - rho) ** 2)
    else:
        rate = kernel.pilot_rate
        gamma = autocovariances(u, int(nobs**rate if lags == "auto" else 4 * (nobs / 100) ** rate))
        j = np.arange(gamma.shape[-1], dtype=float)
        alpha = (2 * (gamma @ j**q) / (2 * gamma.sum(axis=-1) - gamma[..., 0])) ** 2
    best = kernel.constant * (alpha * nobs) ** (1 / (2 * q + 1))
    if lags != "andrews" and kernel.bounded:
        best = np.floor(best) + 1
    return np.clip(np.nan_to_num(best, nan=1.0), 1e-6, nobs)


def _kernel_sum(u: Array, kernel: Kernel, bandwidth: Array) -> Array:
    nobs = u.shape[-1]
    series, widths = u.reshape(-1, nobs), bandwidth.ravel()
    reach = np.ceil(widths) - 1 if kernel.bounded else np.full_like(widths, nobs - 1)
    total = np.empty(len(series))
    # The few series with a wide automatic bandwidth go apart, lest they set the cost of all.
    wide = reach > 2 * reach.mean() + 4
    for rows in (np.flatnonzero(wide), np.flatnonzero(~wide)):
        if len(rows):
            max_lag = int(reach[rows].max())
            gamma = autocovariances(series if len(rows) == len(series) else series[rows], max_lag)
            distinct, which = np.unique(widths[rows], return_inverse=True)
            weights = kernel.weights(distinct, max_lag)[which]
            total[rows] = gamma[:, 0] + 2 * dot(weights, gamma[:, 1:])
    # The truncated and Tukey-Hanning kernels can give a negative sum, which is no variance.
    return np.where(total > 0, total, np.nan).reshape(u.shape[:-1])


def variance_of(residuals: Array, variance: Estimator | float) -> LongRunVariance:
    """An estimate from the residuals, or the variance itself if it is known."""
    if isinstance(variance, Estimator):
        return long_run_variance(residuals, variance)
    shape = residuals.shape[:-1]
    return LongRunVariance(np.full(shape, variance), np.full(shape, np.nan))
