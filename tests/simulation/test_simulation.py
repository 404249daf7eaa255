import tracemalloc

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

from tests.support import walk
from unitroots.simulation import estimates, progress, shards
from unitroots.simulation.bootstrap import sieve_wild_bootstrap
from unitroots.simulation.engine import Experiment, simulate, stream
from unitroots.simulation.normals import normals
from unitroots.simulation.processes import Process
from unitroots.statistics.blocks.arrays import autoregressive_root
from unitroots.statistics.blocks.lag_choice import LagRule
from unitroots.statistics.blocks.trends import Trend

ENDS = Experiment(Process(400), lambda y: {"last": y[:, -1], ("first", 2): y[:, :2]})


@pytest.mark.parametrize("bits", [np.random.SFC64, np.random.PCG64])
def test_the_normal_numbers_are_numpys_and_leave_the_generator_where_it_would(bits):
    ours, numpys = np.random.Generator(bits(3)), np.random.Generator(bits(3))
    assert_allclose(normals(ours, 50, 4, 1000), numpys.standard_normal((50, 4, 1000)), rtol=1e-15)
    assert ours.random() == numpys.random()


@pytest.mark.parametrize("nobs", [5, 300])
@pytest.mark.parametrize(("rho", "phi", "theta"), [(1, 0.8, 0.5), (0.99, 0.95, 0), (-0.5, 0, -0.5)])
def test_processes_follow_their_equation(nobs, rho, phi, theta):
    ours = Process(nobs, rho, phi, theta, burn_in=7).draw(np.random.default_rng(0), 3)
    e = np.random.default_rng(0).standard_normal((3, nobs + 7))
    y, e = np.zeros((3, nobs + 9)), np.pad(e, [(0, 0), (2, 0)])
    for t in range(2, nobs + 9):
        past = (rho + phi) * y[:, t - 1] - rho * phi * y[:, t - 2]
        y[:, t] = past + e[:, t] - theta * e[:, t - 1]
    assert_allclose(ours, y[:, 9:], atol=1e-8)


def test_streams_follow_seed_process_and_chunk_alone():
    first = [stream(*key).random() for key in [(0, "a", 0), (1, "a", 0), (0, "b", 0), (0, "a", 1)]]
    assert len(set(first)) == 4
    assert Process(400, rho=1).identity == Process(400).identity != Process(400, rho=0).identity
    other = Experiment(Process(400), lambda y: {"x": y[:, -1]})
    assert_array_equal(simulate(ENDS, 1000, 5)["last"], simulate(other, 2000, 5)["x"][:1000])


@pytest.mark.parametrize("count", [1, 2, 3, 11])
def test_any_number_of_shards_gives_the_same_draws(count, tmp_path):
    experiments = [ENDS, Experiment(Process(50, rho=0), ENDS.statistics, at_most=700)]
    paths = [tmp_path / f"{i}.npz" for i in range(count)]
    for i, path in enumerate(paths):
        shards.save(shards.run(experiments, 2000, 0, "", (i, count)), path)
    for merged, whole in zip(
        shards.load(paths, 2), shards.run(experiments, 2000, 0, ""), strict=True
    ):
        assert list(merged) == list(whole)
        for name in whole:
            assert_array_equal(merged[name], whole[name])


def test_memory_holds_one_chunk():
    held = []
    tracemalloc.start()
    simulate(ENDS, 30_000, 0, advance=lambda _: held.append(tracemalloc.get_traced_memory()[0]))
    tracemalloc.stop()
    assert max(held) < 30_000 * 400 * 8 / 20


@pytest.mark.parametrize(
    "estimate",
    [
        estimates.mean,
        estimates.variance,
        lambda x: estimates.rate(x > 1.5),
        lambda x: estimates.quantiles(x, [0.05])[0],
    ],
)
def test_standard_errors_are_the_spread_of_repeats(estimate):
    repeats = [estimate(x) for x in np.random.default_rng(0).standard_normal((500, 4000))]
    assert np.mean([e.se for e in repeats]) == pytest.approx(
        np.std([e.value for e in repeats]), rel=0.1
    )


def test_expected_maximum_of_exponentials_is_the_harmonic_number():
    estimate = estimates.expected_maximum(
        np.random.default_rng(0).exponential(size=500_000), 10_000
    )
    assert estimate.value == pytest.approx(np.sum(1 / np.arange(1, 10_001)), abs=0.3)
    assert estimate.se * np.sqrt(50) == pytest.approx(stats.gumbel_r.std(), rel=0.1)


def test_response_surface_agrees_with_polyfit():
    sizes, errors = np.array([25, 50, 100, 250, 500]), np.array([3, 2, 2, 1, 1]) / 100
    values = -2.86 - 2.7 / sizes + np.random.default_rng(0).normal(0, errors)
    points = {t: estimates.Estimate(v, e, 1) for t, v, e in zip(sizes, values, errors, strict=True)}
    limit = estimates.response_surface(points).at(np.inf)
    fit, covariance = np.polyfit(1 / sizes, values, 2, w=1 / errors, cov="unscaled")
    assert_allclose([limit.value, limit.se], [fit[-1], np.sqrt(covariance[-1, -1])])


def test_the_bootstrap_keeps_autocorrelation_and_volatility():
    y = Process(2000, phi=0.6, late_sd=3).draw(np.random.default_rng(0), 1)[0]
    changes = np.diff(
        sieve_wild_bootstrap(y, Trend(1), LagRule("bic", 8)).draw(stream(0, "", 0), 50)
    )
    assert autoregressive_root(changes).mean() == pytest.approx(0.6, abs=0.06)
    assert changes[:, 1010:].std() / changes[:, :990].std() == pytest.approx(3, rel=0.1)


def test_an_explosive_sieve_is_made_stationary():
    y = np.cumsum(1.05 ** np.arange(150)) + walk()
    response = np.fft.irfft(sieve_wild_bootstrap(y, Trend(0), 1).transfer)
    assert abs(response[149]) < 1


def test_long_work_shows_progress(capsys, monkeypatch):
    next(shards.run([ENDS], 1000, 0, "short"))
    monkeypatch.setattr(progress, "LINE_EVERY", 0)
    next(shards.run([ENDS], 1000, 0, "long"))
    assert capsys.readouterr().err.startswith("long: 33%")
