"""Engle and Granger's (1987) and Phillips and Ouliaris's (1990) tests of a regression's residuals.

A system has the shape (..., 1 + regressors, T), with y first.
"""

import numpy as np

from unitroots.statistics.blocks.arrays import Array, dot
from unitroots.statistics.blocks.detrending import detrend
from unitroots.statistics.blocks.long_run_variance import Estimator, long_run_variance
from unitroots.statistics.blocks.trends import TrendLike
from unitroots.statistics.unit_root.dickey_fuller import AdfRegression, Lags, adf_regression
from unitroots.statistics.unit_root.phillips_perron import PhillipsPerron, first_order_regression


def cointegrating_residuals(system: Array, trend: TrendLike) -> Array:
    """u[t] of the regression y[t] = trend + b'x[t] + u[t].

    Each regressor in turn is taken out of the series before it (Frisch and Waugh).
    """
    left: Array = detrend(system.reshape(-1, system.shape[-1]), trend).reshape(system.shape)
    while left.shape[-2] > 1:
        left, x = left[..., :-1, :], left[..., -1:, :]
        left = left - (dot(left, x) / dot(x, x))[..., None] * x
    return left[..., 0, :]


def engle_granger(residuals: Array, lags: Lags) -> AdfRegression:
    """The statistic is `t`. The trend was in the first regression, so this one has none."""
    return adf_regression(residuals, "n", lags)


def phillips_ouliaris(residuals: Array, estimator: Estimator) -> PhillipsPerron:
    """Z-alpha and Z-t, from u[t] = alpha u[t-1] + k[t].

    With s2 and lambda2 the variance and the long-run variance of k, and S the sum of u[t-1]^2,

        z = alpha - 1 - T (lambda2 - s2) / (2 S),   Z-alpha = T z,   Z-t = z sqrt(S / lambda2).

    T counts the residuals, and divides the sums in both variances.
    """
    nobs, fit = residuals.shape[-1], first_order_regression(residuals, "n")
    k, squares = fit.residuals, fit.level_sum_of_squares
    long_run = long_run_variance(k, estimator)
    s2, lambda2 = dot(k, k) / nobs, long_run.variance * (nobs - 1) / nobs
    z = fit.gamma - nobs * (lambda2 - s2) / (2 * squares)
    return PhillipsPerron(nobs * z, z * np.sqrt(squares / lambda2), long_run.bandwidth)
