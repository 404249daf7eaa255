"""Each typed number beside its recomputation, with its verdict, stars, p-value and decision."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from unitroots.audit import cells, published
from unitroots.audit.findings import simulation_noise
from unitroots.audit.strength import weakness
from unitroots.audit.verdicts import Evidence, judge
from unitroots.defaults import LEVEL
from unitroots.papers.cells import computed
from unitroots.recipes.conventions import TESTS, Method, Preparation
from unitroots.recipes.table_search import Ask, Recovery
from unitroots.recipes.table_space import method_for, our_default
from unitroots.user_audits.samples import Sample
from unitroots.user_audits.significance import Null, Significance, stars_for
from unitroots.user_audits.typed_table import TypedRow

COLUMNS = (
    *cells.COLUMNS, "line", "series", "test", "lags", "pvalue_published", "pvalue_due",
    "pvalue_replicated", "stars_wrong", "pvalue_wrong",
)  # fmt: skip
NAMES = {"adf": "ADF", "dfgls": "DF-GLS", "phillips_perron": "Phillips-Perron", "kpss": "KPSS"}
DOES_NOT_FIT = "The recipe of the rest of the table does not fit this number."
NO_RECIPE = (
    "No recipe was recovered. The recomputed number is at our defaults, which need not be the "
    "author's, so the difference is no evidence of a mistake."
)
A_LITTLE_OFF = "The recipe gives the rest of the table to the last digit: a likely misprint."
# A recipe that fits this share of its numbers shows that the data are the author's, unrounded.
EXACT = 0.8


@dataclass(frozen=True)
class Number:
    """One typed row under the recipe of its part of the table."""

    row: TypedRow
    sample: Sample
    ask: Ask
    recovery: Recovery

    @property
    def method(self) -> Method:
        return method_for(self.recovery.recipe.method, self.ask.stated)

    @property
    def preparation(self) -> Preparation:
        return self.ask.stated.applied_to(self.recovery.recipe.preparation)

    @property
    def value(self) -> float:
        return self.ask.outcome(self.recovery.recipe)[0]

    @property
    def null(self) -> Null | None:
        """None if the number is no test, or could not be computed."""
        if TESTS[self.row.test][1] == "rho" or math.isnan(self.value):
            return None
        p = self.preparation
        return Null(
            self.row.test, self.method, len(p.applied(self.sample.y)), p.drop_first + p.drop_last
        )

    @property
    def column(self) -> str:
        family, form = TESTS[self.row.test]
        return NAMES[family] + f" {form}" * (form != "kpss")

    def rejects(self, value: float, significance: Significance) -> bool:
        """At the paper's own 5% value if it is typed, and otherwise at the recipe's."""
        assert self.null
        if (critical := self.row.critical) is not None:
            return value > critical if self.null.stationary else value < critical
        return significance.pvalue(self.null, value) <= LEVEL


def comparison(
    number: Number, place: tuple[str, str, str, str], table: published.Table
) -> dict[str, Any]:
    """By the rule and the code that judge the five works."""
    typed, found = number.row.printed, number.recovery.found
    printed, cell = (
        published.Printed(*place, typed.text, typed.stars),
        computed(place, number.value),
    )
    judgement = judge(printed, {"": cell}, table, Evidence([], [{"note": DOES_NOT_FIT}], {}))
    if judgement.verdict != "match" and not found:
        judgement = replace(judgement, verdict="not_reproduced", note=NO_RECIPE)
    elif judgement.verdict == "close" and number.recovery.fitted >= EXACT * len(
        number.recovery.asks
    ):
        judgement = replace(judgement, verdict="misprint", note=A_LITTLE_OFF)
    tolerance = judgement.comparison and judgement.comparison.tolerance
    weak = weakness(printed, cell, tolerance or 0, repeated=False)
    default, is_match = (
        number.ask.outcome(our_default(number.row.test))[0],
        judgement.verdict == "match",
    )
    return dict(zip(("table", "panel", "row", "column"), place, strict=True)) | {
        "source": table.source,
        "published": typed.text,
        "replicated": number.value,
        "tolerance": tolerance,
        "verdict": judgement.verdict,
        "note": judgement.note,
        "stars": typed.stars,
        "kind": cell.kind,
        "textbook": default,
        "data": number.sample.id,
        "strength": ("weak" if weak else "strong") * is_match,
        "weakness": weak * is_match,
        "convention": "" if math.isclose(default, number.value) else "recovered",
        "line": number.row.line,
        "series": number.sample.id,
        "test": number.row.test,
        "lags": number.ask.outcome(number.recovery.recipe)[1],
    }


def inference(
    number: Number, significance: Significance, levels: Sequence[float]
) -> dict[str, Any]:
    """`levels` is empty if the table has no stars."""
    null, row, printed = number.null, number.row, number.row.printed
    if null is None:
        return {"decision_changes": False}
    if not number.recovery.found:
        return _against_itself(row, null, levels)
    due, replicated = (significance.pvalue(null, value) for value in (printed.value, number.value))
    low, high = significance.plausible(null, printed.value, printed.unit)
    allowed = _stars_between(low, high, levels)
    theirs, ours = (number.rejects(value, significance) for value in (printed.value, number.value))
    stars_due, stars_ours = stars_for(due, levels), stars_for(replicated, levels)
    if row.critical is not None and list(levels) == [100 * LEVEL]:
        stars_due, stars_ours = "*" * theirs, "*" * ours
        allowed = {stars_due}
    # With no critical value typed, the decisions are simulated ones.
    noise = simulation_noise(len(significance.draws[null])) if row.critical is None else -1
    beyond_noise = min(abs(due - LEVEL), abs(replicated - LEVEL)) > noise
    packages = number.recovery.packages
    right = [
        (low, high),
        *significance.as_interpolated(null, printed.value, printed.unit, packages),
    ]
    return {
        "decision_changes": theirs != ours and beyond_noise and not number.ask.fits(number.value),
        "stars_due": stars_due,
        "replicated_stars": stars_ours,
        "stars_wrong": bool(levels) and printed.stars not in allowed,
        "pvalue_published": row.pvalue_text,
        "pvalue_due": due,
        "pvalue_replicated": replicated,
        "pvalue_wrong": row.pvalue is not None
        and all(row.pvalue[1] < least or row.pvalue[0] > most for least, most in right),
    }


def _against_itself(row: TypedRow, null: Null, levels: Sequence[float]) -> dict[str, Any]:
    """Without a recipe, stars can be held only to the table's own p-value or critical value."""
    printed = row.printed
    possible = {"*" * count for count in range(len(levels) + 1)}
    if row.pvalue:
        possible &= _stars_between(*row.pvalue, levels)
    decisive = row.critical is not None and abs(printed.value - row.critical) > printed.unit
    if decisive and row.critical is not None:
        rejects = (printed.value > row.critical) == null.stationary
        low, high = (0, LEVEL) if rejects else (math.nextafter(LEVEL, 1), 1)
        possible &= _stars_between(low, high, levels)
    wrong = bool(levels and possible and (row.pvalue or decisive)) and printed.stars not in possible
    return {
        "decision_changes": False,
        "stars_due": min(possible) if wrong else printed.stars,
        "stars_wrong": wrong,
        "pvalue_published": row.pvalue_text,
        "pvalue_wrong": False,
    }


def _stars_between(low: float, high: float, levels: Sequence[float]) -> set[str]:
    """The stars change only at the levels, so these are all that the p-values allow."""
    inside = (level / 100 for level in levels if low < level / 100 < high)
    return {stars_for(pvalue, levels) for pvalue in (low, high, *inside)}


def papers_decision(number: Number, significance: Significance, levels: Sequence[float]) -> bool:
    """Whether the paper rejects at 5%: by its critical value, p-value or stars, as far as typed."""
    row = number.row
    if row.critical is None and row.pvalue and not row.pvalue[0] < LEVEL < row.pvalue[1]:
        return row.pvalue[1] <= LEVEL
    if row.critical is None and 100 * LEVEL in levels and len(row.printed.stars) <= len(levels):
        return bool(row.printed.stars) and levels[len(row.printed.stars) - 1] <= 100 * LEVEL
    return number.rejects(row.printed.value, significance)
