"""The verdict on one series: the robust test, the largest root, and what else was found."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from unitroots.defaults import SEED, TREND, VERDICT_DRAWS
from unitroots.errors import InputError
from unitroots.inference.checks import standardised
from unitroots.inference.design import Design
from unitroots.inference.result import Result
from unitroots.statistics.blocks.arrays import Array
from unitroots.statistics.blocks.trends import BreakKind, Trend
from unitroots.verdict.persistence import Persistence, half_life, persistence
from unitroots.verdict.pitfalls.breaks import Break, stationary_with_break
from unitroots.verdict.pitfalls.outliers import Spike, without_spikes
from unitroots.verdict.pitfalls.seasons import (
    annual_differences_fit,
    annual_means,
    has_seasonal_means,
    seasonal_pattern,
    seasonal_root_tests,
)
from unitroots.verdict.pitfalls.trend_choice import box_cox_gain, top_term_t
from unitroots.verdict.robust import RobustTest, robust_test, side_test
from unitroots.verdict.seasonal_roots import Hypothesis

STATIONARY, UNIT_ROOT = "stationary", "unit root"
INCONCLUSIVE, EXPLOSIVE = "inconclusive", "explosive"
# A series is said to have a unit root only if this root, and so any smaller one, is ruled out.
SHORT_MEMORY = 0.8
# A trend term is in doubt below the first |t|, and plainly there above the second.
DOUBTFUL_T, PLAIN_T = 1.96, 3.0
# Gains in -2 log likelihood at which logs are advised: for an explosive series, and for any.
LOGS_LIKELY, LOGS_PLAIN = 4.0, 30.0
SPIKE_STEPS = 3
SEASONAL_LEVEL = 0.01
# Taking spikes out is a guess: some are missed, and some are true shocks. So a rejection that
# needs it must be this strong.
LEVEL_WITHOUT_SPIKES = 0.01


@dataclass(frozen=True)
class Difference:
    """`settled` is whether these differences count as stationary."""

    test: RobustTest
    settled: bool


@dataclass(frozen=True)
class Verdict:
    """Everything but the test and the root is worked out when it is first asked for.

    `given` is the user's series, and `y` the one tested: free of its units and its spikes and,
    if `averaged_over` is more than one, a moving mean of so many. `seasonal_roots` has the HEGY
    tests, if seasons were found. `test` is that of `y`.
    """

    given: Array
    y: Array
    spikes: list[Spike]
    test: RobustTest
    replications: int
    seasonal_roots: dict[Hypothesis, Result]
    averaged_over: int

    @cached_property
    def deciding(self) -> RobustTest:
        """The test of `y`, unless it rejects weakly and that with the spikes does not reject."""
        if self.test.rejects and self.test.pvalue > LEVEL_WITHOUT_SPIKES and self.with_spikes:
            return self.test if self.with_spikes.rejects else self.with_spikes
        return self.test

    @property
    def pvalue(self) -> float:
        return self.deciding.pvalue

    @property
    def rejects(self) -> bool:
        return self.deciding.rejects

    @property
    def hinges_on_spikes(self) -> bool:
        """The unit root is rejected only without them, and too weakly to count."""
        return self.test.rejects and not self.rejects

    @property
    def verdict(self) -> str:
        if self.explosive:
            return EXPLOSIVE
        if self.rejects:
            return STATIONARY
        return UNIT_ROOT if self.root_interval[0] > SHORT_MEMORY else INCONCLUSIVE

    @cached_property
    def explosive(self) -> bool:
        """Without a linear trend a mere drift lands in the upper tail, so it is tried with one."""
        if not self.test.explosive or self.test.trend.degree >= 1:
            return self.test.explosive
        return bool((trending := self._with_degree(1)) and trending.explosive)

    @property
    def seasonal(self) -> bool:
        return bool(self.test.trend.seasons) or self.averaged_over > 1

    @cached_property
    def persistence(self) -> Persistence:
        return persistence(self.y, self.test.trend, self.replications, self.test.seed)

    @property
    def root(self) -> float:
        return self.persistence.root

    @property
    def root_interval(self) -> tuple[float, float]:
        """It reaches up to one unless the robust test, which allows for more, rejects that."""
        lower, upper = self.persistence.lower, self.persistence.upper
        return lower, upper if self.rejects else max(upper, 1.0)

    @property
    def interval_is_extended(self) -> bool:
        return self.root_interval[1] > self.persistence.upper

    @property
    def half_life(self) -> float:
        return half_life(self.root)

    @property
    def half_life_interval(self) -> tuple[float, float]:
        return half_life(self.root_interval[0]), half_life(self.root_interval[1])

    @cached_property
    def differences(self) -> list[Difference]:
        """Up to two, until one is stationary. Each lowers the trend, down to a constant."""
        found: list[Difference] = []
        y, trend, seed = self.y, self.test.trend, self.test.seed
        while len(found) < 2 and not (found and found[-1].settled):
            y, trend = _differenced(y, trend)
            try:
                y = standardised(y, Design(len(y), "c" if trend.degree >= 0 else "n"))
                test = side_test(y, trend, self.replications, seed)
            except InputError:
                break
            # The robust test now and then misses even white noise; the interval does not. One lag
            # keeps it narrow, and a root of one is too far from the limit for a second to matter.
            settled = test.rejects or (
                persistence(y, trend, self.replications, seed, fewest_lags=1).upper < SHORT_MEMORY
            )
            found.append(Difference(test, settled))
        return found

    @property
    def order(self) -> int | None:
        """No number of differences makes an explosive series stationary."""
        if self.explosive or self.rejects:
            return None if self.explosive else 0
        return next((d for d, each in enumerate(self.differences, 1) if each.settled), None)

    @cached_property
    def with_spikes(self) -> RobustTest | None:
        """The same test had the spikes been left in, to show whether they matter."""
        if not self.spikes:
            return None
        y = annual_means(standardised(self.given, self._design), self.averaged_over)
        return robust_test(y, self.test.trend, self.replications, self.test.seed)

    @property
    def _design(self) -> Design:
        return Design(len(self.given), self.test.result.trend)

    @cached_property
    def found_break(self) -> Break | None:
        if self.test.trend.break_after is not None:
            return None
        return stationary_with_break(self.y, self.test, self.replications)

    @cached_property
    def needless_term(self) -> bool:
        """The data do not show the trend's highest power."""
        trend = self.test.trend
        if trend.degree < 1 or trend.break_after or self.explosive or self.found_break:
            return False
        return abs(top_term_t(self.y, trend, self.test.rejects)) < DOUBTFUL_T

    @cached_property
    def without_top_term(self) -> RobustTest | None:
        """The test without a needless term, if that could change the decision."""
        if self.rejects or not self.needless_term:
            return None
        lower = self._with_degree(self.test.trend.degree - 1)
        return lower and replace(self, test=lower).deciding

    @property
    def trend_costs_power(self) -> bool:
        """Without the term that the data do not show, the unit root would be rejected."""
        return bool(self.without_top_term and self.without_top_term.rejects)

    @cached_property
    def lacks_trend(self) -> bool:
        """The series drifts, or is stationary once a line is allowed, and no line was."""
        trend = self.test.trend
        if trend.degree >= 1 or trend.break_after or self.rejects or self.explosive:
            return False
        if not (trending := self._with_degree(1)):
            return False
        strongly = trending.pvalue <= 0.02
        return abs(top_term_t(self.y, trending.trend, strongly)) > PLAIN_T

    @cached_property
    def wants_logs(self) -> bool:
        gain = box_cox_gain(self.given, self.test.trend, 0)
        if self.explosive:
            # Growth that has become calmer, as that of GDP has, is fitted best by a square root.
            return max(gain, box_cox_gain(self.given, self.test.trend, 0.5)) > LOGS_LIKELY
        # Logs change little unless the level at least doubles.
        growing = bool(self.given[-1] > 2 * self.given[0])
        return gain > LOGS_PLAIN and growing and not self.rejects

    @cached_property
    def explosive_from_growth(self) -> bool:
        """Logs are called for, and they are not explosive."""
        if not (self.explosive and self.wants_logs):
            return False
        trend = replace(self.test.trend, degree=max(self.test.trend.degree, 1))
        try:
            logs = standardised(np.log(self.given), self._design)
            return not robust_test(logs, trend, self.replications, self.test.seed).explosive
        except InputError:  # they lie on the trend
            return True

    def _with_degree(self, degree: int) -> RobustTest | None:
        """The very test of `y` that the user would get, so that advice can quote it."""
        trend = replace(self.test.trend, degree=degree)
        try:
            return robust_test(self.y, trend, self.replications, self.test.seed)
        except InputError:
            return None


def judge(
    y: Array,
    trend: str = TREND,
    replications: int = VERDICT_DRAWS,
    seed: int = SEED,
    *,
    seasons: tuple[int, ...] = (),
    break_after: int | None = None,
    break_in: BreakKind | None = None,
) -> Verdict:
    """`seasons` gives each observation's season, if the dates have any."""
    given = np.asarray(y, dtype=float)
    design = Design(len(given), trend, break_after=break_after, break_in=break_in)
    y, terms = standardised(given, design), design.maintained_trend
    # Seasonal peaks are no spikes, and a spike can hide the seasons: so look before and after.
    seasonal = has_seasonal_means(y, terms, seasons)
    pattern = seasonal_pattern(y, seasons if seasonal else ())
    longest = max(SPIKE_STEPS, len(set(seasons)) // 2)
    cleaned, spikes = without_spikes(y - pattern, longest, break_after)
    if spikes and _is_testable(cleaned + pattern, design):
        y = cleaned + pattern
        seasonal = has_seasonal_means(y, terms, seasons)
    else:
        spikes = []
    roots = seasonal_root_tests(
        y, design, seasons * seasonal, min(replications, VERDICT_DRAWS), seed
    )
    wandering = bool(roots) and roots["seasonal"].pvalue > SEASONAL_LEVEL and not break_after
    period, averaged_over = len(set(seasons)), 1
    if wandering and annual_differences_fit(y, period):
        y, averaged_over = annual_means(y, period), period
    elif seasonal:
        terms = replace(terms, seasons=seasons)
    test = robust_test(y, terms, replications, seed)
    return Verdict(given, y, spikes, test, replications, roots, averaged_over)


def _is_testable(y: Array, design: Design) -> bool:
    """A series can be nothing but its spikes."""
    try:
        standardised(y, design)
    except InputError:
        return False
    return True


def _differenced(y: Array, trend: Trend) -> tuple[Array, Trend]:
    """A change of slope becomes a shift in the mean, and a shift in the level is taken out."""
    changes, after = np.diff(y), trend.break_after or 0
    if trend.shifts_level:
        changes[after - 1] = (changes[after - 2] + changes[after]) / 2
    lower = Trend(trend.degree - (trend.degree > 0), seasons=trend.seasons[1:])
    return changes, lower.broken(after - 1, "level") if trend.shifts_slope else lower
