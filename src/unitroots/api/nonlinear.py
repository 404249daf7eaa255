"""Tests that allow for a trend or an adjustment that is not linear."""

from typing import Literal

from numpy.typing import ArrayLike

from unitroots.api.arguments import run_test, variant
from unitroots.api.parameters import with_parameters
from unitroots.defaults import LAGS, REPLICATIONS, SEED, TREND
from unitroots.series.inference.result import Result
from unitroots.statistics.blocks.lag_choice import RuleName
from unitroots.statistics.blocks.trends import TrendName


@with_parameters(
    statistic='"adf" for the null of a unit root, or "cauchy" for that of stationarity.',
    trend_terms='"chebyshev" adds so many cosines to `trend`; "powers" takes a polynomial of that '
    "degree in its place.",
    trend_order="The number of cosines, or the degree: from 1 to 10.",
)
def nonlinear_trend(
    y: ArrayLike,
    trend: TrendName = TREND,
    lags: int | RuleName = LAGS,
    statistic: Literal["adf", "cauchy"] = "adf",
    replications: int = REPLICATIONS,
    seed: int = SEED,
    *,
    trend_terms: Literal["chebyshev", "powers"] = "chebyshev",
    trend_order: int = 4,
    max_lags: int | None = None,
) -> Result:
    """The ADF t, or the Cauchy test C2, around a smooth trend of unknown form.

    The trend is a line and the first few of the Chebyshev polynomials

        P[k, t] = sqrt(2) cos(k pi (t - 1/2) / T).

    Each further term costs power, since a random walk also looks like a sum of cosines.

    References
    ----------
    Guo (1993), Testing for Stationarity, Trend Stationarity and Unit Root, sections 2.3 and 2.5.4.

    Examples
    --------
    >>> import numpy as np, unitroots
    >>> hump = 9 * np.sin(np.arange(200) / 50) + np.random.default_rng(1).standard_normal(200)
    >>> unitroots.adf(hump).stars, unitroots.nonlinear_trend(hump).stars
    ('', '***')
    """
    name = variant(statistic, adf="adf_nonlinear", cauchy="cauchy_nonlinear")
    settings = {"trend_terms": trend_terms, "trend_order": trend_order, "max_lags": max_lags}
    return run_test(name, y, "simulation", replications, seed, trend=trend, lags=lags, **settings)
