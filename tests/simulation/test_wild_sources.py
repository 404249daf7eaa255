"""The bootstraps of the verdict, and of the tests of cointegration and bubbles."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.signal import lfilter
from statsmodels.tsa.api import VAR

from unitroots.simulation.drifting_walk import drifting_walk
from unitroots.simulation.wild_arma import WildArma, random_shocks
from unitroots.simulation.wild_system import wild_system
from unitroots.statistics.blocks.trends import Trend


@pytest.mark.parametrize("rho", [0.0, 0.7, 1.0, 1.02])
@pytest.mark.parametrize("ar", [[], [0.5, 0.0, -0.2]])
def test_the_start_of_an_arma_draw_dies_away_at_the_rate_of_its_root(rho, ar):
    residuals, ar = np.random.default_rng(0).standard_normal(60), np.array(ar)
    shocks = next(random_shocks(60, 5, 0, "test"))
    ours = WildArma(residuals, ar, -0.4, rho, start=3.0, start_sd=2.0).driven_by(shocks)
    from_zero = lfilter([1, -0.4], np.convolve([1, -rho], np.r_[1, -ar]), shocks.signs * residuals)
    assert_allclose(ours, from_zero + (3 + 2 * shocks.starts) * rho ** np.arange(60), atol=1e-10)


@pytest.fixture
def system():
    changes = np.random.default_rng(0).standard_normal((400, 2))
    for t in range(2, 400):
        changes[t] += np.array([[0.5, 0.3], [-0.2, 0.1]]) @ changes[t - 1] - 0.4 * changes[t - 2]
    return np.cumsum(changes + 0.5, axis=0).T


def test_the_autoregression_is_that_of_statsmodels(system):
    ours, theirs = wild_system(system, Trend(0)), VAR(np.diff(system).T).fit(10, ic="bic")
    assert len(ours.ar) == theirs.k_ar == 2
    assert_allclose(ours.ar, theirs.coefs)
    assert_allclose(ours.residuals[:, 3:].T, theirs.resid, atol=1e-10)


def test_a_draw_gives_each_dates_residuals_one_sign(system):
    source = wild_system(system, Trend(0))
    for draw in source.draw(np.random.default_rng(1), 3):
        w = np.diff(draw - source.path)
        shocks = w[:, 2:] - source.ar[0] @ w[:, 1:-1] - source.ar[1] @ w[:, :-2]
        signs = shocks / source.residuals[:, 3:]
        assert_allclose(np.abs(signs), 1, rtol=1e-6)
        assert_allclose(signs[0], signs[1], rtol=1e-6)
        assert abs(signs.mean()) < 0.2


def test_only_the_regressors_keep_their_drift(system):
    path = wild_system(system, Trend(0)).path
    assert_allclose(path[:, -1], [system[0, 0], system[1, -1]])


def test_the_changes_of_a_draw_never_explode():
    noise = np.random.default_rng(0).standard_normal((2, 100))
    source = wild_system(noise.cumsum(axis=1) + 1.1 ** np.arange(100), Trend(0))
    changes = np.diff(source.draw(np.random.default_rng(0), 20) - source.path)
    assert len(source.ar) and np.abs(changes).max() < 200 * np.abs(source.residuals).max()


def test_a_walk_keeps_a_clear_drift_and_loses_one_within_its_standard_error():
    e = np.random.default_rng(0).standard_normal(400)
    e -= e[1:].mean()
    assert drifting_walk(np.cumsum(e + 0.02)).drift == 0
    source = drifting_walk(np.cumsum(e - 0.5))
    assert source.drift == pytest.approx(-np.sqrt(0.25 - 1 / 399), abs=0.001)
    draws = source.draw(np.random.default_rng(0), 200)
    assert np.diff(draws).mean() == pytest.approx(-0.5, abs=0.02)
