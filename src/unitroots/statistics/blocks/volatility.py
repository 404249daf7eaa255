"""A smooth estimate of volatility, to weight a regression by (compare Boswijk and Zu 2018)."""

from collections.abc import Iterable

import numpy as np

from unitroots.statistics.blocks.arrays import Array


def smooth_volatility(residuals: Array, widths: Iterable[float]) -> tuple[Array, float]:
    """s[t] = sum of k[t-j] |e[j]| / sum of k[t-j], for a Gaussian kernel k, of one series.

    Its standard deviation is that of `widths` which best predicts each |e[t]| from the others, by
    the loss sum of log s[t] + |e[t]| / s[t]. Also returns how much lower that loss is than for a
    constant s, times two: the gain in -2 log likelihood if e is Laplace.
    """
    sizes, nobs = np.abs(residuals), len(residuals)
    constant = _loss(sizes, (sizes.sum() - sizes) / (nobs - 1))
    best, gain = np.full(nobs, sizes.mean()), 0.0
    distance = np.minimum(np.arange(2 * nobs), np.arange(2 * nobs, 0, -1))
    spectra = np.fft.rfft([sizes, np.ones(nobs)], 2 * nobs)
    for width in widths:
        # Cut off far out, since subnormal numbers are slow.
        kernel = np.fft.rfft(np.exp(-0.5 * np.minimum(distance / width, 20) ** 2))
        total, mass = np.fft.irfft(spectra * kernel)[:, :nobs]
        if (own := 2 * (constant - _loss(sizes, (total - sizes) / (mass - 1)))) > gain:
            best, gain = total / mass, own
    return best, gain


def _loss(sizes: Array, predicted: Array) -> float:
    if predicted.min() <= 1e-9 * sizes.mean():  # a stretch in which nothing moves
        return np.inf
    return float(np.sum(np.log(predicted) + sizes / predicted))
