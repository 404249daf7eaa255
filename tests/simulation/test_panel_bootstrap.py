import numpy as np
import pytest
from scipy.signal import lfilter

from unitroots.simulation.independent_units import IndependentUnits
from unitroots.simulation.panel_bootstrap import Sieve, fitted_sieve, panel_bootstrap


def test_the_compiled_filter_is_an_autoregression():
    generator = np.random.default_rng(0)
    ar, e = generator.uniform(-0.3, 0.3, (4, 3)), generator.standard_normal((4, 30))
    signs = generator.choice([-1.0, 1.0], (2, 1, 30))
    plain = [[lfilter([1], [1, *-a], s[0] * x) for a, x in zip(ar, e, strict=True)] for s in signs]
    np.testing.assert_allclose(Sieve(ar, e).changes(signs), plain, atol=1e-12)


def test_the_sieve_finds_the_autoregression_and_stays_stationary():
    e = np.random.default_rng(1).standard_normal(4000) * np.repeat([5, 1], 2000)
    changes = np.array([lfilter([1], [1, -0.5, 0.3], e), np.cumsum(e)])
    ar = fitted_sieve(changes, 2).ar
    assert ar[0] == pytest.approx([0.5, -0.3], abs=0.04)
    assert np.abs(np.roots([1, *-ar[1]])).max() == pytest.approx(0.98)


class AllPlus:
    def integers(self, low, high, shape):
        return np.full(shape, high - 1)


def test_without_a_change_of_sign_the_draw_is_the_panel_itself():
    y = np.random.default_rng(2).standard_normal((5, 60)).cumsum(axis=-1) * [
        [1],
        [9],
        [2],
        [5],
        [1],
    ]
    y[0, :20] = y[2, 45:] = y[3, 30] = np.nan
    draw = panel_bootstrap(y, False, lambda length: 2).draw(AllPlus(), 1)[0]
    np.testing.assert_allclose(draw, y, atol=1e-10)


def test_the_draws_keep_correlations_at_a_date_and_across_dates_and_the_volatility():
    generator = np.random.default_rng(3)
    factor = lfilter([1], [1, -0.6], generator.standard_normal(3000))
    changes = (factor + generator.standard_normal((12, 3000))) * np.repeat([2, 1], 1500)
    bootstrap = panel_bootstrap(changes.cumsum(axis=-1), False, lambda length: 3)
    drawn = np.diff(bootstrap.draw(generator, 20))

    def moments(x):
        first, second = x[..., 0, :], x[..., 1, :]
        products = (first * second, first[..., 1:] * second[..., :-1], first[..., :1500] ** 2)
        return [np.mean(each) for each in products]

    assert moments(drawn) == pytest.approx(moments(changes), rel=0.1)


def test_independent_walks_take_one_step_between_their_own_dates():
    present = np.ones((2, 20), bool)
    present[0, :3] = present[1, 5:15] = False
    y = IndependentUnits(present, walks=True).draw(np.random.default_rng(4), 4000)
    assert (np.isnan(y) == ~present).all()
    assert np.var(y[:, 1, 15] - y[:, 1, 4]) == pytest.approx(1, abs=0.1)
