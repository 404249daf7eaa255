"""What the panel tests show, and what they do not, in sentences."""

from collections.abc import Mapping

import numpy as np

from unitroots.defaults import LEVEL
from unitroots.series.panels.battery import BOOTSTRAP, PANEL_TESTS
from unitroots.series.panels.panel import Panel, listed
from unitroots.series.panels.result import PanelResult
from unitroots.typesetting.section import pvalue_text

AROUND = {"n": "zero", "c": "a constant", "ct": "a line"}
# The range of panels on which the error rates are measured.
FEWEST_MEASURED_DATES = 30
# A unit drifts if the mean of its changes is so many standard errors from zero.
DRIFT_T = 3


def p_equals(pvalue: float, replications: int | None = None) -> str:
    text = pvalue_text(pvalue, replications)
    return f"p = {text}" if text[0].isdigit() else f"p {text[0]} {text[1:]}"


def finding(result: PanelResult) -> str:
    count, p = len(result.units), p_equals(result.pvalue, result.replications)
    test = "The bootstrap test" if result.test == BOOTSTRAP else PANEL_TESTS[result.test].label
    around, rejects = AROUND[result.trend], result.pvalue <= LEVEL
    if result.test == "hadri":
        claim = f"that all {count} units are stationary around {around} ({p})"
        if rejects:
            return f"{test} rejects at 5% {claim}. Some have a unit root, or return only slowly."
        return f"{test} does not reject at 5% {claim}. That does not show that they are."
    claim = f"that all {count} units have a unit root ({p})"
    if rejects:
        opening = (
            f"{test} rejects at 5% {claim}. That means only that some are stationary around {around}, "
            "not that all are."
        )
    else:
        opening = (
            f"{test} does not reject at 5% {claim}. That does not show that they have: they may return "
            f"to {around} too slowly for this sample to tell."
        )
    return f"{opening} {_which(result, rejects)}".rstrip()


def _which(result: PanelResult, rejects: bool) -> str:
    named = result.stationary
    if named:
        are = "is" if len(named) == 1 else "are"
        start = "Unit by unit" if rejects else "Yet unit by unit"
        return (
            f"{start}, allowing for the number of tests, {len(named)} {are} shown to be "
            f"stationary: {listed(named)}."
        )
    if not rejects:
        return ""
    if result.test != BOOTSTRAP:
        return "The bootstrap test can say which."
    lowest = min(result.units, key=lambda unit: unit.statistic)
    return (
        "No single unit is shown to be stationary once the number of tests is allowed for; "
        f"the evidence is strongest for {lowest.name}."
    )


def warnings_on(panel: Panel, results: Mapping[str, PanelResult]) -> list[str]:
    first = next(iter(results.values()))
    warnings = []
    assuming = [PANEL_TESTS[name].label for name in results if PANEL_TESTS[name].independent]
    if assuming and first.dependent:
        takes = "takes" if len(assuming) == 1 else "take"
        warnings.append(
            f"The units move together (Pesaran's CD = {first.cd_statistic:.2f}, "
            f"{p_equals(first.cd_pvalue or 0)}). {listed(assuming)} {takes} them to be "
            "independent, and then a true null is rejected far too often, by either p-value. "
            "Rely on the bootstrap test."
        )
    if abs(first.pvalue - LEVEL) < 2 * first.pvalue_se:
        warnings.append(
            f"The p-value, {first.pvalue:.3f}, is within simulation error of 5%: another seed may "
            "decide otherwise. More `replications` make it more precise."
        )
    if first.trend != "ct" and (drifting := _drifting(panel)) > len(panel.names) / 2:
        warnings.append(
            f"{drifting} of the {len(panel.names)} units rise or fall steadily, which these tests "
            "do not allow for: set `trend` to ct."
        )
    if np.median(panel.present.sum(axis=-1)) < FEWEST_MEASURED_DATES:
        warnings.append(
            f"Most units have fewer than {FEWEST_MEASURED_DATES} dates. The tests then have little "
            "power, and their error rates have not been measured."
        )
    return warnings


def _drifting(panel: Panel) -> int:
    changes = (np.diff(y[~np.isnan(y)]) for y in panel.values)
    return sum(bool(abs(dy.mean()) * len(dy) ** 0.5 > DRIFT_T * dy.std()) for dy in changes)
