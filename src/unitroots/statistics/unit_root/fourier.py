"""The Fourier ADF test of Enders and Lee (2012): a sine and a cosine stand in for smooth breaks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from unitroots.statistics.blocks.arrays import Array, Integers
from unitroots.statistics.blocks.detrending import detrend
from unitroots.statistics.blocks.lag_choice import LagRule, best_lags, criterion, most_lags
from unitroots.statistics.blocks.trends import TrendLike, as_trend
from unitroots.statistics.unit_root.dickey_fuller import adf_fits, adf_regression

FREQUENCIES = (1, 2, 3, 4, 5)


@dataclass(frozen=True)
class FourierAdf:
    t: Array
    frequency: Integers
    lags: Integers


def fourier_adf(
    y: Array, trend: TrendLike, lags: int | LagRule, frequencies: Sequence[int] = FREQUENCIES
) -> FourierAdf:
    """The ADF t with sin and cos of 2 pi k t / T, at the k with the least sum of squared residuals.

    A rule chooses the lags at each k. All are compared on the sample that its maximum allows.
    """
    trend, shape = as_trend(trend), y.shape[:-1]
    series = detrend(y.reshape(-1, y.shape[-1]), trend)
    each, ssr, lengths = np.arange(len(series)), [], []
    for k in frequencies:
        fits = adf_fits(series, replace(trend, fourier=k), most_lags(lags))
        if isinstance(lags, LagRule):
            lengths.append(best_lags(criterion(fits, lags.name), lags.min_lags))
        else:
            lengths.append(np.full(len(series), lags))
        ssr.append(fits.ssr()[lengths[-1], each])
    best = np.argmin(ssr, axis=0)
    frequency, chosen = np.array(frequencies)[best], np.array(lengths)[best, each]
    t = np.empty(len(series))
    for k in np.unique(frequency).tolist():
        rows = frequency == k
        t[rows] = adf_regression(series[rows], replace(trend, fourier=k), chosen[rows]).t
    return FourierAdf(t.reshape(shape), frequency.reshape(shape), chosen.reshape(shape))
