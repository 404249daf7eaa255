import numpy as np
import pytest
from arch.covariance import kernel as peer
from numpy.testing import assert_allclose
from statsmodels.tsa.ar_model import AutoReg
from statsmodels.tsa.stattools import acf, pacf

from tests.support import walk
from unitroots.simulation.processes import Process
from unitroots.statistics.blocks.correlogram import (
    autocorrelations,
    autocovariances,
    partial_autocorrelations,
)
from unitroots.statistics.blocks.detrending import detrend
from unitroots.statistics.blocks.kernels import KERNELS
from unitroots.statistics.blocks.long_run_variance import (
    Estimator,
    adaptive_weight,
    long_run_variance,
)

U = detrend(np.diff(walk(300)), "c")
PEERS = {
    "bartlett": peer.Bartlett,
    "parzen": peer.Parzen,
    "tukey-hanning": peer.TukeyHanning,
    "quadratic-spectral": peer.QuadraticSpectral,
}


def by_arch(kernel, u, bandwidth):
    return PEERS[kernel](u, bandwidth=bandwidth, center=False).cov.long_run.item()


@pytest.mark.parametrize("kernel", PEERS)
@pytest.mark.parametrize("lags", [3, 12, 120])
def test_kernels_agree_with_arch(kernel, lags):
    # arch divides the lag by m + 1 in the bounded kernels, and by its bandwidth in QS.
    expected = by_arch(kernel, U, lags + (kernel == "quadratic-spectral"))
    assert_allclose(long_run_variance(U, Estimator(lags, kernel)).variance, expected, rtol=1e-8)


@pytest.mark.parametrize("kernel", PEERS)
def test_bandwidth_constants_agree_with_arch(kernel):
    assert KERNELS[kernel].constant == pytest.approx(PEERS[kernel](U).kernel_const, abs=1e-4)


@pytest.mark.parametrize("bandwidth", [1e-6, 0.7, 8.3, 900])
def test_quadratic_spectral_weights_stay_exact_over_many_lags(bandwidth):
    z = 6 * np.pi * np.arange(1, 25_001) / bandwidth / 5
    weights = KERNELS["quadratic-spectral"].weights(np.array([bandwidth]), len(z))
    assert_allclose(weights[0], 3 / z**2 * (np.sin(z) / z - np.cos(z)), atol=1e-9)


@pytest.mark.parametrize("nobs", [1, 17, 32, 400])
@pytest.mark.parametrize("max_lag", [0, 3, 4, 40, 300])
def test_autocovariances_are_their_sums(nobs, max_lag):
    u = walk(nobs, shape=(2, 3))
    sums = [(u[..., j:] * u[..., : max(nobs - j, 0)]).sum(axis=-1) for j in range(max_lag + 1)]
    assert_allclose(autocovariances(u, max_lag), np.stack(sums, axis=-1) / nobs, atol=1e-9)


def test_the_truncated_kernel_adds_whole_autocovariances():
    expected = (U @ U + 2 * U[1:] @ U[:-1] + 2 * U[2:] @ U[:-2]) / len(U)
    assert_allclose(long_run_variance(U, Estimator(2, "truncated")).variance, expected)


@pytest.mark.parametrize("order", [1, 3])
def test_prewhitening_with_andrews_bandwidth(order):
    fit = AutoReg(U, order, trend="n").fit()
    rho = AutoReg(fit.resid, 1, trend="n").fit().params[0]
    bandwidth = 1.3221 * (4 * rho**2 / (1 - rho) ** 4 * len(fit.resid)) ** 0.2
    expected = by_arch("quadratic-spectral", fit.resid, bandwidth) / (1 - fit.params.sum()) ** 2
    ours = long_run_variance(U, Estimator("andrews", "quadratic-spectral", order))
    assert_allclose([ours.variance, ours.bandwidth], [expected, bandwidth], rtol=1e-8)


@pytest.mark.parametrize("kernel", KERNELS)
@pytest.mark.parametrize("lags", ["auto", "andrews"])
def test_a_batch_gives_each_series_its_own_bandwidth(kernel, lags):
    batch = np.vstack([np.diff(walk(201, shape=(20,))), detrend(walk(200), "c")])
    estimator = Estimator(lags, kernel)
    alone = [long_run_variance(u, estimator).variance for u in batch]
    assert_allclose(long_run_variance(batch, estimator).variance, alone, rtol=1e-9)


@pytest.mark.parametrize(("rho", "weight"), [(0.5, 0), (1, 1)])
def test_the_adaptive_estimator_is_consistent_under_both_hypotheses(rho, weight):
    process = Process(20_000, rho=rho)
    u = detrend(process.draw(np.random.default_rng(0), 21), "c")
    estimate = long_run_variance(u, Estimator("andrews", adaptive=True)).variance
    assert np.median(adaptive_weight(u)) == pytest.approx(weight, abs=1e-3)
    assert np.median(estimate) == pytest.approx(process.long_run_variance, rel=0.1)


def test_correlograms_agree_with_statsmodels():
    ours = autocorrelations(U, 15)
    assert_allclose(ours, acf(U, nlags=15)[1:], atol=1e-12)
    assert_allclose(partial_autocorrelations(ours), pacf(U, 15, "ldb")[1:], atol=1e-10)
