"""The robust test's likelihoods and the root's statistics, against statsmodels and algebra."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.linalg import toeplitz
from statsmodels.api import GLS, OLS
from statsmodels.tsa.ar_model import AutoReg

from tests.support import walk
from unitroots.statistics.blocks.break_dates import least_squares_break
from unitroots.statistics.blocks.detrending import detrend
from unitroots.statistics.blocks.trends import Trend, every_season
from unitroots.statistics.unit_root import arma_ratio
from unitroots.statistics.unit_root.arma_ratio import (
    ErrorModels,
    arma_fits,
    detrended,
    error_models,
)
from unitroots.statistics.unit_root.dickey_fuller import adf_regression
from unitroots.statistics.unit_root.largest_root import (
    autoregression,
    coefficients_of_levels,
    distance_from_modulus,
    largest_modulus,
    root_t,
)

Y = walk(90)
MODELS = ErrorModels((0.6, 0.0, -0.3), (12, 1))
TRENDS = [
    *map(Trend, (-1, 0, 1, 2)),
    *(Trend(1).broken(40, kind) for kind in ("level", "slope", "both")),
    Trend(1, seasons=every_season(4, 90)),
]


@pytest.mark.parametrize("degree", [-1, 0, 1, 2])
@pytest.mark.parametrize("count", [0, 1, 2])
@pytest.mark.parametrize("which", [0, 1, 2])
def test_each_likelihood_is_that_of_gls_with_the_exact_covariance(degree, count, which):
    theta, z = MODELS.thetas[which], detrended(Y, Trend(degree))
    dz, sigma = np.diff(z), toeplitz(np.r_[1 + theta**2, theta, np.zeros(87)])
    lags = [np.r_[np.zeros(j), dz[:-j]] for j in MODELS.lags[:count]]
    fits = arma_fits(Y[None], Trend(degree), MODELS)
    for half, terms in ((arma_ratio.OLS, Trend(degree).terms(90)[1:].T), (arma_ratio.GLS, [])):
        peer = GLS(dz, np.column_stack([z[:-1], *lags, *terms]), sigma).fit()
        constant = 89 * (np.log(2 * np.pi / 89) + 1)
        assert_allclose(fits.free[half, count, which, 0] + constant, -2 * peer.llf, rtol=1e-9)
        assert_allclose(fits.gamma[half, count, which, 0], peer.params[0], rtol=1e-7)
        ratio = (fits.null - fits.free)[half, count, which, 0]
        assert_allclose(ratio, 89 * np.log1p(peer.tvalues[0] ** 2 / peer.df_resid), rtol=1e-6)


@pytest.mark.parametrize("trend", TRENDS, ids=str)
def test_the_deterministic_terms_change_nothing(trend):
    terms = trend.terms(90)
    both = np.array([Y, Y + terms @ np.random.default_rng(0).normal(0, 300, terms.shape[1])])
    ratios = arma_fits(both, trend, MODELS).signed_ratios
    assert_allclose(ratios[:, 0], ratios[:, 1], atol=1e-6)
    t = root_t(autoregression(both, trend, 2), 0.9)
    assert_allclose(t[0], t[1], atol=1e-6)


def test_a_far_lag_joins_only_when_it_stands_out():
    e = np.random.default_rng(0).standard_normal((200, 312))
    rising = e[:, 12:] * np.where(np.arange(300) < 240, 1, 3)
    assert np.mean([len(error_models(y, Trend(1)).lags) > 3 for y in rising.cumsum(axis=1)]) < 0.1
    assert 12 in error_models((e[0, 12:] + 0.5 * e[0, :-12]).cumsum(), Trend(1)).lags


def test_the_roots_against_statsmodels():
    fits, peer = autoregression(Y[None], Trend(1), 2), AutoReg(Y, 3, "ct").fit()
    coefficients = coefficients_of_levels(fits)
    assert_allclose(coefficients[0], peer.params[2:], rtol=1e-8)
    assert_allclose(largest_modulus(coefficients), 1 / np.abs(peer.roots).min(), rtol=1e-8)
    assert_allclose(root_t(fits, 1.0), adf_regression(Y, "ct", 2).t, rtol=1e-8)


@pytest.mark.parametrize("rho", [0.4, 0.9, 1.1])
def test_the_t_of_a_root_is_that_of_the_level_among_quasi_differences(rho):
    v = Y[1:] - rho * Y[:-1]
    regressors = np.column_stack([Y[2:-1], v[1:-1], v[:-2], np.ones(87), np.arange(87)])
    ours = root_t(autoregression(Y[None], Trend(1), 2), rho)
    assert_allclose(ours, OLS(v[2:], regressors).fit().tvalues[0], rtol=1e-7)


@pytest.mark.parametrize("kind", ["level", "slope", "both"])
def test_the_least_squares_break_is_the_best_of_all_dates(kind):
    series = walk(90, shape=(5,))
    dates, residuals = least_squares_break(series, Trend(1), kind, 0.1)
    for y, date, own in zip(series, dates, residuals, strict=True):
        ssr = {b: np.sum(detrend(y, Trend(1).broken(b, kind)) ** 2) for b in range(9, 82)}
        assert date == min(ssr, key=ssr.get)
        assert_allclose(own, detrend(y, Trend(1).broken(date, kind)), atol=1e-8)


@pytest.mark.parametrize("modulus", [0.5, 0.8, 1.2])
def test_the_distance_from_a_modulus_is_the_least_wald_statistic(modulus):
    """An AR(2) has its roots within m on the triangle |a1| m + a2 <= m^2, a2 >= -m^2."""
    y = walk()
    fit = AutoReg(y, 2, trend="c").fit()
    covariance = fit.cov_params()[1:, 1:] * fit.nobs / (fit.nobs - 3)
    corners = np.array([[0, 1], [2, -1], [-2, -1], [0, 1]]) * [modulus, modulus**2]
    gaps = np.linspace(corners[:-1], corners[1:], 20001).reshape(-1, 2) - fit.params[1:]
    to_an_edge = np.sqrt(np.sum(gaps @ np.linalg.inv(covariance) * gaps, axis=1).min())
    inside = 1 / np.abs(fit.roots).min() < modulus
    found = distance_from_modulus(autoregression(y[None], Trend(0), 1), modulus)
    assert found == pytest.approx(0 if inside else to_an_edge, rel=1e-3, abs=1e-3)
