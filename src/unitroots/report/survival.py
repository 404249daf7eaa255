"""Whether the findings survive: the rows as the report shows them, and the sentences on them."""

from collections.abc import Mapping, Sequence
from typing import Any

from unitroots.audit.claims import LIST
from unitroots.audit.published import Work
from unitroots.audit.survival import reading
from unitroots.defaults import LEVEL
from unitroots.files import read_csv, read_json
from unitroots.papers.families import BY_RULE
from unitroots.report.outputs import SURVIVAL
from unitroots.report.wording import MINUS, counted, fixed, listed, pvalue

Row = dict[str, Any]
METHOD = {
    "Author": "The printed statistic at the work's own critical value.",
    "Correct p-value": (
        "Of the author's own recipe, lag choice included, simulated at the series' length. For a "
        "unit-root test the null is a Gaussian random walk. For a test of stationarity it is the "
        "autoregression fitted to the series. The true size is that of the author's critical value "
        "under the same null."
    ),
    "Robust verdict": (
        "The verdict that any series of yours gets, at the author's trend, with a 90% interval for "
        "the largest root."
    ),
    "Specifications": (
        "The ADF t test with the author's trend and with one order more, after OLS and after GLS "
        "detrending, with 1, 2 or 4 lags or those of BIC, AIC or MAIC. Each has a simulated "
        "p-value. One that does not reject counts as finding a unit root, which may only show that "
        "it lacks power."
    ),
    "Finding": (
        "Fragile if the correct p-value, the robust verdict or more than a third of the "
        "specifications decide otherwise than the author. If none does, it survives, or is "
        "unconfirmed where the robust verdict is inconclusive."
    ),
}


def read_survival(works: Sequence[Work]) -> dict[str, list[Row]]:
    """By source; a work without empirical series has no rows."""
    rows = [_shown(row) for row in read_csv(SURVIVAL)] if works else []
    return {work.source: [row for row in rows if row["source"] == work.source] for work in works}


def _shown(row: Row) -> Row:
    row = row | {"published": row["published"].replace("-", MINUS)}
    if row["verdict"] == "no_data":
        return row
    roots = [float(row[name]) for name in ("root", "root_lower", "root_upper") if row[name]]
    return row | {
        "pvalue": pvalue(float(row["pvalue"])),
        "size": fixed(100 * float(row["size"]), 1),
        "robust": row["robust"] or "too short",
        "root": with_interval(roots, 2),
    }


def with_interval(values: Sequence[float | None], decimals: int) -> str:
    """An estimate and its bounds, where None is infinite."""
    if not values:
        return ""
    estimate, lower, upper = ("∞" if v is None else fixed(v, decimals) for v in values)
    # An estimate at the very edge says only that the sample is too short to give one.
    return f"{estimate} [{lower}, {upper}]" if values[0] != 0 else f"[{lower}, {upper}]"


def read_vintages(works: Sequence[Work]) -> list[Row] | None:
    """None without Hayashi, whose test they get."""
    if not any(work.source == "hayashi" for work in works):
        return None
    return [
        one
        | {"decision": reading(one["null"], one["pvalue"] <= LEVEL)}
        | {"root": with_interval(one["robust"]["root"], 2)}
        for one in read_json(BY_RULE["hayashi_vintages"].output)
    ]


def on_survival(rows: Sequence[Mapping[str, Any]], name_them: bool = True) -> str:
    tested = [row for row in rows if row["verdict"] != "no_data"]
    if not tested:
        return ""
    verdicts = [row["verdict"] for row in tested]
    parts = [
        counted(verdicts.count("survives"), "survives", "survive") + " other tests",
        counted(verdicts.count("unconfirmed"), "is", "are") + " unconfirmed",
        counted(verdicts.count("fragile"), "is", "are") + " fragile",
    ]
    text = f"Of {counted(len(tested), 'finding')} on single series, {listed(parts)}."
    fragile: dict[tuple[str, str], list[str]] = {}
    for row in tested:
        if name_them and row["verdict"] == "fragile":
            name = row["series"] + " (on a stand-in)" * (row["stand_in"] == "true")
            fragile.setdefault((row["author"], row["reasons"]), []).append(name)
    for (author, reasons), names in fragile.items():
        finding = "Stationarity" if author == "stationary" else "A unit root"
        checks = listed(f"the {reason}" for reason in reasons.split(LIST))
        text += f" {finding} is put in doubt by {checks} for {'; '.join(names)}."
    return text


def on_vintages(vintages: Sequence[Mapping[str, Any]]) -> str:
    if not vintages:
        return "The vintages are not fetched."
    own = sum(one["decision"] == "stationary" for one in vintages)
    robust = sum(one["robust"]["verdict"] == "stationary" for one in vintages)
    return (
        f"On the {len(vintages)} February vintages from {vintages[0]['series']} to "
        f"{vintages[-1]['series']}, the test of Hayashi's example 9.3 rejects a unit root in "
        f"{own or 'none'} and the robust test in {robust or 'none'}."
    )
