"""The numbers of one row: each test's statistic, lags and p-value, and the order of integration."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any

import numpy as np

from unitroots.audit.recipes.conventions import Method, Preparation
from unitroots.audit.recipes.other_tests import label_of
from unitroots.audit.recipes.packages import REACH_BACK
from unitroots.audit.recipes.workbench import Stack, Workbench
from unitroots.defaults import VERDICT_DRAWS
from unitroots.errors import InputError, UntestableSeriesError
from unitroots.paper_table.recipe import Recipe
from unitroots.reading.series import Series
from unitroots.series.inference.battery import NEED_A_BREAK, TESTS
from unitroots.series.inference.checks import standardised
from unitroots.series.inference.null_distributions import null_process
from unitroots.series.inference.one_test import one_test
from unitroots.series.inference.ranks import tail_pvalues
from unitroots.series.verdict.decision import judge
from unitroots.series.verdict.words.orders import order_of
from unitroots.series.verdict.words.terms import Subject
from unitroots.simulation.engine import Draws, Experiment, simulate
from unitroots.statistics.blocks.arrays import Array

# These look p-values up by the length of the sample. The others use the limit.
BY_LENGTH, LIMIT_LENGTH = ("EViews", "urca", "tseries"), 1000
# The test, how often the series is differenced, and the trend.
Column = tuple[str, int, str]


@dataclass(frozen=True)
class Number:
    statistic: float
    pvalue: float
    lags: int
    replications: int
    break_date: str | None = None


@dataclass(frozen=True)
class Row:
    """`blank` says why a cell has no number."""

    name: str
    series: Series
    numbers: dict[Column, Number]
    blank: dict[Column, str]
    order: str


def columns_of(recipe: Recipe) -> list[Column]:
    differences = range(recipe.differences + 1)
    return [
        (test, d, trend) for test in recipe.tests for d in differences for trend in recipe.trends
    ]


def row_of(name: str, series: Series, before: Sequence[float], recipe: Recipe) -> Row:
    """`before` are the observations before the sample, to which some packages' lags reach back."""
    y, numbers, blank = np.array(series.values), {}, {}
    standardised(y, recipe.design(len(y), recipe.trends[0]))
    bench = Workbench(y, (), np.array(before))
    for column in columns_of(recipe):
        try:
            in_package = (column[0], column[2]) in recipe.offers
            own = (
                _as_package(bench, column, recipe) if in_package else _ours(series, column, recipe)
            )
            numbers[column] = own
        except InputError as error:
            blank[column] = str(error)
    if not numbers:
        raise InputError(next(iter(blank.values())))
    try:
        draws, seasons = min(recipe.replications, VERDICT_DRAWS), Subject(series).seasons
        known: dict[str, Any] = {"break_after": series.break_after, "break_in": recipe.break_in}
        verdict = judge(y, recipe.verdict_trend, draws, recipe.seed, seasons=seasons, **known)
        return Row(name, series, numbers, blank, order_of(verdict))
    except UntestableSeriesError:
        return Row(name, series, numbers, blank, "undetermined")


def _ours(series: Series, column: Column, recipe: Recipe) -> Number:
    test, d, trend = column
    after = series.break_after - d if series.break_after and test in NEED_A_BREAK else None
    y = np.diff(np.array(series.values), d)
    design = recipe.design(len(y), trend, after)
    own = TESTS[test]
    draws = (
        min(recipe.replications, own.most_draws(design)) if own.most_draws else recipe.replications
    )
    result = one_test(test, y, design, own.method, draws, recipe.seed)
    dates = [series.dates[n + d - 1].removeprefix("observation ") for n in result.breaks_after]
    found = ", ".join(dates) or None
    return Number(result.statistic, result.pvalue, result.lags, result.replications, found)


def _as_package(bench: Workbench, column: Column, recipe: Recipe) -> Number:
    test, d, trend = column
    method, reaches = recipe.method(test, trend), recipe.package in REACH_BACK and len(bench.before)
    preparation = Preparation(difference=d, earlier="lags" if reaches else "")
    y = bench.sample(preparation)
    standardised(y, recipe.design(len(y), trend))
    statistic, lags = bench.outcome(test, method, preparation)
    if not np.isfinite(statistic):
        raise UntestableSeriesError(f"the series is too short for the lags of {label_of(test)}")
    # A package's table of critical values knows nothing of the lags, but for the dates they use.
    by_length = recipe.package in BY_LENGTH and test != "kpss"
    if test.startswith("dfgls"):  # Elliott, Rothenberg and Stock's table is for a trend only
        by_length = trend == "ct"
    nobs = len(y) - lags * (test.startswith("adf") and not reaches) if by_length else LIMIT_LENGTH
    draws = _tabulated(test, trend, min(nobs, LIMIT_LENGTH), recipe.replications, recipe.seed)
    pvalue = float(tail_pvalues(TESTS[test].tail, np.array(statistic), draws))
    return Number(statistic, pvalue, lags, len(draws))


@lru_cache(maxsize=64)
def _tabulated(test: str, trend: str, nobs: int, replications: int, seed: int) -> Array:
    statistic = partial(_without_lags, test, Method(trend, 0))
    experiment = Experiment(null_process(TESTS[test].null, nobs), statistic)
    return simulate(experiment, replications, seed)[test]


def _without_lags(test: str, method: Method, y: Array) -> Draws:
    return {test: Stack(y).outcome(test, method)[0]}
