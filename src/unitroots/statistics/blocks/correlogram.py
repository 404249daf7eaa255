"""Autocovariances, autocorrelations and partial autocorrelations."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from unitroots.statistics.blocks.arrays import Array, dot

# Beyond this many lags a Fourier transform is quicker than a sum for each.
DIRECT_LAGS = 96


def autocovariances(u: Array, max_lag: int) -> Array:
    """(1/T) sum of u[t] u[t-j] for j = 0, ..., max_lag. The mean is not taken out."""
    nobs = u.shape[-1]
    sums: Array
    if max_lag > DIRECT_LAGS:
        size = 64 * -(-(nobs + max_lag) // 64)
        spectrum = np.fft.rfft(u, size)
        sums = np.fft.irfft(spectrum.real**2 + spectrum.imag**2, size)[..., : max_lag + 1]
    else:
        padded = np.concatenate([u, np.zeros((*u.shape[:-1], max_lag))], axis=-1)
        sums = dot(sliding_window_view(padded, nobs, axis=-1), u[..., None, :])
    return sums / nobs


def autocorrelations(y: Array, max_lag: int) -> Array:
    """Lags 1 to max_lag."""
    gamma = autocovariances(y - y.mean(axis=-1, keepdims=True), max_lag)
    return gamma[..., 1:] / gamma[..., :1]


def ljung_box(residuals: Array, lags: int) -> Array:
    """T (T + 2) times the sum of r[j]^2 / (T - j): chi-square for white noise."""
    nobs, r = residuals.shape[-1], autocorrelations(residuals, lags)
    return nobs * (nobs + 2) * (r**2 / (nobs - np.arange(1, lags + 1))).sum(axis=-1)


def partial_autocorrelations(correlations: Array) -> Array:
    """From the autocorrelations of lags 1, 2, ..., by the Durbin-Levinson recursion."""
    partial = np.empty_like(correlations)
    phi = correlations[..., :0]
    for k in range(correlations.shape[-1]):
        earlier = correlations[..., :k]
        last = (correlations[..., k] - dot(phi[..., ::-1], earlier)) / (1 - dot(phi, earlier))
        partial[..., k] = last
        phi = with_one_more_lag(phi, last)
    return partial


def with_one_more_lag(phi: Array, partial: Array) -> Array:
    """Durbin and Levinson's step: an autoregression's coefficients, given its next partial."""
    last = np.asarray(partial)[..., None]
    return np.concatenate([phi - last * phi[..., ::-1], last], axis=-1)
