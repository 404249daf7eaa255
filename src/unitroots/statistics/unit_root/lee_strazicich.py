"""The LM tests of Schmidt and Phillips (1992), and of Lee and Strazicich (2003, 2013).

Z[t] is the trend with its breaks. It is fitted under the null, in changes:

    dy[t] = delta' dZ[t] + u[t],          S[t] = u[2] + ... + u[t],
    dy[t] = d' dZ[t] + phi S[t-1] + sum of beta[j] dS[t-j] + e[t].

The statistic is the t of phi, and with breaks its least value over their dates. A shift in the
level puts a dummy for one date into dZ, and a change of slope a shift in the mean.
"""

from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations

import numpy as np

from unitroots.statistics.blocks.arrays import Array, Integers, integer_part
from unitroots.statistics.blocks.detrending import detrend, gls_detrend
from unitroots.statistics.blocks.lag_choice import RULES, T_10_PERCENT, LagRule, most_lags
from unitroots.statistics.blocks.trends import BreakKind, Trend, TrendLike, as_trend
from unitroots.statistics.unit_root.dickey_fuller import AdfRegression, adf_regression
from unitroots.statistics.unit_root.lm_search import least_lm_t

TRIM = 0.1
# The least distance between two breaks, as in the authors' program.
GAPS = {"level": 2, "both": 3}


@dataclass(frozen=True)
class LeeStrazicich:
    """`breaks_after` has the observations before each break, on its last axis."""

    t: Array
    breaks_after: Integers
    lags: Integers


def schmidt_phillips(y: Array, trend: TrendLike, lags: int | LagRule) -> AdfRegression:
    """The ADF regression of S, with the trend of the changes."""
    drift = as_trend(trend).differenced()
    u = detrend(np.diff(y), drift)
    return adf_regression(np.cumsum(np.insert(u, 0, 0, axis=-1), axis=-1), drift, lags)


def lee_strazicich(
    y: Array, breaks: int, kind: BreakKind, lags: int | Integers | LagRule
) -> LeeStrazicich:
    """Around a line, with breaks in the level (model A) or in both level and slope (model C).

    `lags` is a number, one for each series, or a rule. A rule chooses anew at each set of dates,
    and judges each length on its own longest sample, as the authors' program does.
    """
    shape, nobs = y.shape[:-1], y.shape[-1]
    changes = np.ascontiguousarray(detrend(np.diff(y.reshape(-1, nobs)), "c"))
    rule = RULES.index(lags.name) if isinstance(lags, LagRule) else -1
    most = np.full(shape, most_lags(lags) if isinstance(lags, LagRule) else lags).ravel()
    dates = candidates(nobs, breaks, kind)
    t, best, chosen = least_lm_t(changes, dates, kind == "both", most, rule, T_10_PERCENT)
    return LeeStrazicich(t.reshape(shape), dates[best].reshape(*shape, -1), chosen.reshape(shape))


@lru_cache(maxsize=4)
def candidates(nobs: int, breaks: int, kind: BreakKind) -> Integers:
    """A row for each set of dates, in the middle 80% of the sample."""
    first, last = (integer_part(share * nobs + 0.5) for share in (TRIM, 1 - TRIM))
    dates = np.array(list(combinations(range(first, min(last, nobs - 3) + 1), breaks)))
    return dates[(np.diff(dates) >= GAPS[kind]).all(axis=1)]


def trend_under_the_null(y: Array, breaks: int, kind: BreakKind) -> Array:
    """Of one series: delta' Z[t], at the dates where it fits the changes best."""
    nobs, dates = len(y), candidates(len(y), breaks, kind)
    # A regime's changes run from the observation after one break to that before the next.
    first = np.column_stack([np.zeros(len(dates), dtype=int), dates])
    last = np.column_stack([dates - 1, np.full(len(dates), nobs - 1)])
    rises, lengths, jumps = y[last] - y[first], last - first, y[dates] - y[dates - 1]
    if kind == "level":
        rises, lengths = rises.sum(axis=1, keepdims=True), lengths.sum(axis=1, keepdims=True)
    explained = np.sum(rises**2 / lengths, axis=1) + np.sum(jumps**2, axis=1)
    after, *later = dates[explained.argmax()].tolist()
    return y - gls_detrend(y, Trend(1).broken(after, kind, *later), 0.0)
