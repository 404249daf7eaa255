"""The statistics of cointegration against statsmodels, arch, urca and tseries."""

import numpy as np
import pytest
from arch.unitroot import cointegration as arch
from numpy.testing import assert_allclose
from statsmodels.tsa.stattools import coint

from tests.support import in_r, urca, walk
from unitroots.statistics.blocks.lag_choice import LagRule
from unitroots.statistics.blocks.long_run_variance import Estimator
from unitroots.statistics.cointegration.residual_tests import (
    cointegrating_residuals,
    engle_granger,
    phillips_ouliaris,
)

TRENDS = ("n", "c", "ct", "ctt")
IN_R = "{z <- matrix(y, ncol=3); %s}"


@pytest.mark.parametrize("trend", TRENDS)
@pytest.mark.parametrize("regressors", [1, 4])
def test_engle_granger_is_that_of_statsmodels_and_arch(trend, regressors):
    z = walk(seed=regressors, shape=(1 + regressors,))
    u, y, x = cointegrating_residuals(z, trend), z[0], z[1:].T
    for lags in (0, 3):
        t = engle_granger(u, lags).t
        assert_allclose(t, coint(y, x, trend, maxlag=lags, autolag=None)[0], rtol=1e-8)
        assert_allclose(t, arch.engle_granger(y, x, trend, lags=lags).stat, rtol=1e-8)
    for rule in ("aic", "bic"):
        t = engle_granger(u, LagRule(rule, 8)).t
        assert_allclose(t, coint(y, x, trend, maxlag=8, autolag=rule)[0], rtol=1e-8)


@pytest.mark.parametrize("trend", TRENDS)
@pytest.mark.parametrize("lags", [0, 5])
def test_phillips_ouliaris_is_that_of_arch(trend, lags):
    z = walk(shape=(3,))
    ours = phillips_ouliaris(cointegrating_residuals(z, trend), Estimator(lags))
    for name, value in (("Zt", ours.z_t), ("Za", ours.z_alpha)):
        theirs = arch.phillips_ouliaris(z[0], z[1:].T, trend, test_type=name, bandwidth=lags)
        assert_allclose(value, theirs.stat, rtol=1e-8)


def test_engle_granger_is_urcas_adf_of_the_residuals():
    z = walk(shape=(3,))
    theirs = urca(z.ravel(), IN_R % "ur.df(resid(lm(z[,1] ~ z[,-1])), 'none', lags=2)@teststat")
    assert_allclose(engle_granger(cointegrating_residuals(z, "c"), 2).t, theirs[0], rtol=1e-8)


def test_z_alpha_is_that_of_tseries_which_scales_by_one_date_fewer():
    z = walk(400, shape=(3,))
    call = "r <- po.test(z, lshort=FALSE); c(r$statistic, r$parameter)"
    theirs, lags = in_r("tseries", z.ravel(), IN_R % call)
    ours = phillips_ouliaris(cointegrating_residuals(z, "c"), Estimator(int(lags)))
    assert lags > 0
    assert_allclose(ours.z_alpha * 399 / 400, theirs, rtol=1e-8)


def test_a_batch_gives_the_residuals_of_each_system():
    z = walk(60, shape=(2, 3, 4))
    batch = cointegrating_residuals(z, "ct")
    for place in np.ndindex(2, 3):
        assert_allclose(batch[place], cointegrating_residuals(z[place], "ct"), atol=1e-10)


def test_the_residuals_ignore_the_trend_and_mixtures_of_the_regressors():
    z = walk(80, shape=(3,))
    mixed = np.array([[1, 4, -2], [0, 3, 1], [0, -1, 5]]) @ z + 7 + 0.3 * np.arange(80)
    assert_allclose(
        cointegrating_residuals(mixed, "ct"), cointegrating_residuals(z, "ct"), atol=1e-9
    )
