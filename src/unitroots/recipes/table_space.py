"""The conventions that are searched for a whole table, in the parts that are tried in turn."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

from unitroots.recipes.conventions import REGRESSIONS, TESTS, Count, Method, Preparation, Stated
from unitroots.recipes.packages import FIXED, PACKAGES, PER_LAG, Ranges
from unitroots.recipes.space import COMMON_MAXIMA, EXOTIC, OTHER_C, RULES, SCALINGS
from unitroots.statistics.blocks.kernels import KERNELS

FIXED_LAGS = tuple(range(13))
MAXIMA: tuple[Count, ...] = ("schwert", "schwert_up", *range(1, 13))
TRENDS = {"ct": 0, "c": 0, "n": 1, "ctt": 2}
# Some fields of a method, and what choosing them costs.
Part = tuple[dict[str, Any], float]


@dataclass(frozen=True)
class TableRecipe:
    """What a row states takes the place of its own choice. `package` is one that offers it."""

    method: Method
    preparation: Preparation
    cost: float = 0.0
    package: str = ""

    def changed(self, part: Part) -> "TableRecipe":
        return replace(self, method=replace(self.method, **part[0]), cost=self.cost + part[1])


def our_default(test: str) -> TableRecipe:
    regression = TESTS[test][0] in REGRESSIONS
    return TableRecipe(
        Method("ct", "bic", "ours") if regression else Method("ct", "auto"), Preparation()
    )


def method_for(method: Method, stated: Stated) -> Method:
    given = {key: getattr(stated, key) for key in ("trend", "lags", "max_lags", "kernel", "c")}
    if all(value is None for value in given.values()):
        return method
    method = replace(method, **{key: value for key, value in given.items() if value is not None})
    if not method.by_rule and method.sample != "common":
        return replace(method, max_lags=None, min_lags=0, sample="refit")
    if method.by_rule and method.max_lags is None and method.lags in RULES:
        return replace(method, max_lags="schwert")
    return method


def packages(tests: set[str]) -> dict[Method, tuple[float, list[str]]]:
    """Their methods for any of the tests, each at its least cost, with all that offer it."""
    families = {TESTS[test][0] for test in tests}
    offers = (
        o
        for t in sorted(families)
        for each in PACKAGES
        for o in each(t, Ranges(FIXED_LAGS, COMMON_MAXIMA))
    )
    found: dict[Method, tuple[float, list[str]]] = {}
    for offer in sorted(offers, key=lambda offer: offer.cost):
        found.setdefault(offer.method, (offer.cost, []))[1].append(offer.package)
    return found


def detrendings(families: set[str], c_is_stated: bool) -> Iterator[Part]:
    gls = "dfgls" in families
    first = (False, True) if "adf" in families else (False,)
    values = (None, *OTHER_C[:1]) if gls and not c_is_stated else (None,)
    for (trend, cost), ols, c, counts in product(
        TRENDS.items(), first, values, (False, True)[: 1 + gls]
    ):
        settings = {"trend": trend, "detrend_first": ols, "c": c, "c_counts_dropped": counts}
        yield settings, EXOTIC + cost + ols + 2 * (c is not None) + counts


def lag_choices(families: set[str]) -> Iterator[Part]:
    yield from (({"lags": k}, PER_LAG * k) for k in FIXED_LAGS)
    judged = (False, True) if "dfgls" in families else (False,)
    for rule, most, least, sample, ols in product(
        RULES, MAXIMA, (0, 1), ("refit", "common", "own"), judged
    ):
        cost = FIXED / 2 + (most != "schwert") + least + (sample != "refit") + ols
        yield (
            {
                "lags": rule,
                "max_lags": most,
                "min_lags": least,
                "sample": sample,
                "lags_from_ols": ols,
            },
            cost,
        )


def scalings() -> Iterator[Part]:
    for scaling, corrected in product(SCALINGS, (True, False)):
        yield (
            {"scaling": scaling, "lag_correction": corrected},
            (scaling != SCALINGS[0]) + (not corrected),
        )


def kernels() -> Iterator[Part]:
    for (trend, cost), kernel, lags in product(
        TRENDS.items(), KERNELS, ("auto", "andrews", *FIXED_LAGS)
    ):
        yield (
            {"trend": trend, "kernel": kernel, "lags": lags},
            EXOTIC + cost + 2 * (kernel != "bartlett"),
        )
