"""The compiled recursion of GSADF against a plain loop over statsmodels' ADF."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from statsmodels.tsa.stattools import adfuller

from tests.support import walk
from unitroots.statistics.unit_root.explosive import default_min_window, recursive_adf

pytestmark = pytest.mark.filterwarnings("ignore:adfuller:FutureWarning")


def plainly(y, window, lags):
    forward, bsadf = np.full((2, len(y)), np.nan)
    for end in range(window + lags, len(y)):
        starts = range(end - window - lags + 1)
        ratios = [adfuller(y[s : end + 1], lags, "c", autolag=None)[0] for s in starts]
        forward[end], bsadf[end] = ratios[0], max(ratios)
    return forward, bsadf


@pytest.mark.parametrize("lags", [0, 1, 3])
def test_every_date_has_the_largest_of_statsmodels_ratios(lags):
    y = walk(36, seed=lags)
    y[20:30] += 1.4 ** np.arange(10)
    ours, (forward, bsadf) = recursive_adf(y, 12, lags), plainly(y, 12, lags)
    assert_allclose(ours.forward, forward, atol=1e-8)
    assert_allclose(ours.bsadf, bsadf, atol=1e-8)
    assert_allclose([ours.sadf, ours.gsadf], [np.nanmax(forward), np.nanmax(bsadf)])


def test_a_huge_bubble_costs_later_windows_no_digits():
    y = walk(45)
    y[5:15] += 5.0 ** np.arange(1, 11)
    assert_allclose(recursive_adf(y, 20).bsadf, plainly(y, 20, 0)[1], atol=1e-6)


def test_a_batch_is_its_series_whatever_their_units():
    y = walk(70, shape=(2, 3))
    batch = recursive_adf(1e9 - 1e4 * y, 15, 1).bsadf
    for place in np.ndindex(2, 3):
        assert_allclose(batch[place], recursive_adf(y[place], 15, 1).bsadf, atol=1e-7)


def test_flat_and_exactly_fitted_windows_are_left_out():
    y = np.r_[np.full(30, 0.1), 0.1 + walk(30)]
    bsadf = recursive_adf(y, 10).bsadf
    # At 30 the lagged level has not yet moved.
    assert np.isnan(bsadf[:31]).all()
    assert np.isfinite(bsadf[31:]).all()
    bsadf = recursive_adf(np.r_[1.1 ** np.arange(30), walk(30)], 10).bsadf
    assert np.isnan(bsadf[:30]).all() and np.isfinite(bsadf[30:]).all()


def test_the_default_window_is_that_of_exuber():
    assert [default_min_window(n) for n in (50, 100, 200, 400, 1680)] == [13, 19, 27, 40, 90]
