"""The largest root, median unbiased, and its 90% interval, by inverting a test.

A value is in the interval if the test that it is a root rejects in neither 5% tail, and the
estimate is the value at which the statistic is at its median (Stock 1991). The quantiles come from
a bootstrap on a grid of values (Hansen 1999), here with random signs.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from unitroots.simulation.wild_arma import WildArma, stationary_fit
from unitroots.statistics.blocks.arrays import Array
from unitroots.statistics.blocks.lag_choice import LagRule, default_max_lags
from unitroots.statistics.blocks.nested_regressions import NestedRegressions
from unitroots.statistics.blocks.trends import Trend
from unitroots.statistics.unit_root.arma_ratio import detrended
from unitroots.statistics.unit_root.dickey_fuller import choose_lags
from unitroots.statistics.unit_root.largest_root import (
    autoregression,
    coefficients_of_levels,
    distance_from_modulus,
    largest_modulus,
    root_t,
)

# In the order of the roots that they give: the lower limit, the estimate, the upper limit.
QUANTILES = (0.95, 0.5, 0.05)
DRAWS, FEWEST_LAGS, MOST_LAGS = 399, 2, 24
# Fewer observations cannot spare a second lag.
SHORT = 40
# Values of T (rho - 1) at which to bootstrap: the quantiles bend sharply just above one.
LOCAL_GRID = (*(-5 * 2.0 ** np.arange(15)), -2, 0, 1, 2, 3, 4, 5, 6, 8, 12)
# No quantile of the t is beyond these.
PLAUSIBLE_T = (-5.5, 2.5)
# In standard errors. Two roots that nearly meet are two restrictions, so 1.645 would be too few.
SAFE_DISTANCE = 2.33
# Even the roots fitted to white noise have about this modulus.
BY_CHANCE = 0.2
# Below this the t may fail to reject a real root only because complex ones would do its work.
SMALL_ROOT = 0.5


@dataclass(frozen=True)
class Persistence:
    """`cycle` says that the root is the modulus of a complex pair, or of a negative root."""

    root: float
    lower: float
    upper: float
    lags: int
    draws: int
    cycle: bool = False


def half_life(root: float) -> float:
    """In observations: the h at which root^h is one half."""
    if root >= 1:
        return math.inf
    return math.log(0.5) / math.log(root) if root > 0 else 0.0


def persistence(
    y: Array, trend: Trend, replications: int, seed: int, fewest_lags: int = FEWEST_LAGS
) -> Persistence:
    errors = detrended(y, trend)
    lags, draws = _lags(errors, trend, fewest_lags), min(replications, DRAWS)
    fits = autoregression(y[None], trend, lags)
    if np.isnan(fits.factor[-1, -1]).any():  # the lags fit a strongly explosive series exactly
        lags, fits = 0, autoregression(y[None], trend, 0)
    modulus = float(largest_modulus(coefficients_of_levels(fits))[0])
    real = _real_root(errors, trend, fits, modulus, draws, seed)
    fitted_root_is_real = abs(root_t(fits, modulus)[0]) < 1e-3
    if fitted_root_is_real or modulus <= real.root:
        return real
    cycle, least, most = _by_modulus(errors, trend, fits, draws, seed)
    least, most = _least_modulus(fits, least), max(most, real.upper)
    # The cycle is the largest root if either estimate lies outside the other's interval.
    if cycle <= real.upper and real.root >= least:
        return real
    if not least and lags > _lags(errors, trend, 1):
        # A weak cycle from a lag that BIC did not ask for is likely chance: it only sets a limit.
        shorter = persistence(y, trend, replications, seed, fewest_lags=1)
        root = min(max(shorter.root, real.lower), most)
        return replace(real, root=root, upper=most, cycle=shorter.cycle)
    return Persistence(cycle, max(real.lower, least), most, lags, draws, cycle=True)


def _real_root(
    u: Array, trend: Trend, fits: NestedRegressions, modulus: float, draws: int, seed: int
) -> Persistence:
    """The largest positive root of the detrended series `u`. `modulus` is that of the fit."""
    lags = len(fits.gains) - 1
    rho = np.linspace(0, 1.5 * max(modulus, 1), 1501)
    near_one = np.maximum(1 + np.linspace(-100, 20, 481) / len(u), 0)
    rho = np.unique(np.r_[rho, near_one].round(9))
    t = root_t(fits, rho)
    grid = _grid(len(u), rho[(t > PLAUSIBLE_T[0]) & (rho >= _last(rho, t - PLAUSIBLE_T[1]))])
    quantiles = [_quantiles(u, trend, lags, point, draws, seed) for point in grid]
    lower, root, upper = (_last(rho, t - np.interp(rho, grid, q)) for q in np.transpose(quantiles))
    # Where the t turns, two roots would meet. A smaller value can only be the lesser of them.
    turn = _last(rho[:-1], np.where(rho[:-1] < upper, np.diff(t), -1))
    root = min(max(root, turn), upper)
    if lower < (doubtful := min(max(turn, SMALL_ROOT), root)):
        lower = max(lower, _least_modulus(fits, doubtful))
    return Persistence(root, lower, upper, lags, draws)


def _least_modulus(fits: NestedRegressions, most: float) -> float:
    """The least that the largest modulus can plausibly be, up to `most`."""
    from scipy.optimize import brentq

    def excess(modulus: float) -> float:
        return distance_from_modulus(fits, modulus) - SAFE_DISTANCE

    if most <= BY_CHANCE or excess(BY_CHANCE) <= 0:
        return 0.0
    return most if excess(most) >= 0 else brentq(excess, BY_CHANCE, most, xtol=1e-3)


def _lags(u: Array, trend: Trend, fewest: int) -> int:
    """BIC misses weak lags, whose effect would be taken for part of the largest root."""
    terms = trend.terms(len(u)).shape[1] + trend.shifts_level
    room = min(MOST_LAGS, len(u) // 5, (trend.break_after or len(u)) - 4)
    most = max(min(default_max_lags(len(u), terms), room), 0)
    rule = LagRule("bic", most, min_lags=min(most, fewest if len(u) >= SHORT else 1))
    return int(choose_lags(u, replace(trend, seasons=()), rule))


def _grid(nobs: int, plausible: Array) -> Array:
    """The points among the plausible roots, and the next one on each side."""
    points = np.unique(np.maximum(1 + np.array(LOCAL_GRID) / nobs, 0))
    if not len(plausible):
        return points[:1]
    first, last = np.searchsorted(points, [plausible[0], plausible[-1]])
    return points[max(first - 1, 0) : last + 1]


def _last(rho: Array, excess: Array) -> float:
    """The greatest rho at which `excess` is not negative; zero if there is none."""
    (places,) = np.nonzero(excess[:-1] >= 0)
    if not len(places):
        return 0.0
    i = places[-1]
    return float(np.interp(0, [-excess[i], -excess[i + 1]], rho[i : i + 2]))


def _quantiles(u: Array, trend: Trend, lags: int, rho: float, draws: int, seed: int) -> Array:
    """Of the t if rho is a root. The other roots are fitted given that one."""
    basis = np.linalg.qr(Trend(trend.degree).terms(len(u) - 1)).Q
    ar, residuals = stationary_fit(u[1:] - rho * u[:-1], tuple(range(1, lags + 1)), basis)
    model = WildArma(np.r_[residuals[0], residuals], ar, rho=rho)
    if trend.degree < 0:
        model = replace(model, start=u[0] - residuals[0])
    elif rho < 1:
        long_run_sd = float(residuals.std()) / (1 - ar.sum())
        model = replace(
            model, start_sd=min(rho * long_run_sd / (1 - rho**2) ** 0.5, float(np.ptp(u)))
        )
    blocks = model.blocks(draws, seed, "grid bootstrap")
    t = np.concatenate([root_t(autoregression(block, trend, lags), rho) for block in blocks])
    return np.nanquantile(t, QUANTILES, method="weibull")


def _by_modulus(
    u: Array, trend: Trend, fits: NestedRegressions, draws: int, seed: int
) -> tuple[float, float, float]:
    """For a complex or a negative root: invert its estimated modulus, scaling all the roots."""
    coefficients = coefficients_of_levels(fits)[0]
    modulus, order = float(largest_modulus(coefficients)), len(coefficients)
    residuals = np.resize(np.convolve(u, np.r_[1, -coefficients], "valid"), len(u))
    reach = np.linspace(-4, 4, 7) / len(u) ** 0.5
    grid = np.unique(np.clip(modulus + reach, 0, max(modulus, 1) + 4 / len(u)))
    quantiles = {}
    for point in grid:
        scaled = coefficients * (point / modulus) ** np.arange(1, order + 1)
        model = WildArma(residuals - residuals.mean(), scaled, rho=0)
        refits = (autoregression(b, trend, order - 1) for b in model.blocks(draws, seed, "modulus"))
        fitted = np.vstack(list(map(coefficients_of_levels, refits)))
        moduli = largest_modulus(fitted[np.isfinite(fitted).all(axis=-1)])
        if len(moduli):  # draws that explode are fitted exactly, and give none
            quantiles[point] = np.quantile(moduli, QUANTILES, method="weibull")
    if not quantiles:
        return modulus, modulus, modulus
    rising = np.maximum.accumulate(list(quantiles.values())).T
    lower, root, upper = (float(np.interp(modulus, q, list(quantiles))) for q in rising)
    return root, lower, upper
