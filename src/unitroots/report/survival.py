"""Whether the findings survive: the rows as the report shows them, and the sentences on them."""

from collections.abc import Mapping, Sequence
from typing import Any

from unitroots.audit.works.findings import FRAGILE, SURVIVES, UNCONFIRMED, by_series, reading
from unitroots.audit.works.published import Work
from unitroots.defaults import LEVEL
from unitroots.files import read_csv, read_json
from unitroots.replication.papers.families import BY_RULE
from unitroots.report.outputs import SURVIVAL
from unitroots.report.wording import MINUS, counted, fixed
from unitroots.typesetting.section import pvalue_text

Row = dict[str, Any]
METHOD = {
    "Author": (
        "The printed statistic at the work's own critical value. To reject stationarity is not "
        "to find a unit root."
    ),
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
        "p-value. They show how much the choices matter, and do not decide the finding."
    ),
    "Finding": (
        "It survives if the robust verdict has evidence for it, and is fragile if that verdict has "
        "evidence against it. Otherwise it is unconfirmed, which is no fault: most of these "
        "samples are too short to tell."
    ),
}


def read_survival(works: Sequence[Work]) -> dict[str, list[Row]]:
    """By source; a work without empirical series has no rows."""
    rows = [_shown(row) for row in read_csv(SURVIVAL)] if works else []
    return {work.source: [row for row in rows if row["source"] == work.source] for work in works}


def _shown(row: Row) -> Row:
    row = row | {"published": row["published"].replace("-", MINUS)}
    if row["marginal"] == "true":
        row["author"] += ", marginally"
    if row["verdict"] == "no_data":
        return row
    roots = [float(row[name]) for name in ("root", "root_lower", "root_upper") if row[name]]
    return row | {
        "pvalue": pvalue_text(float(row["pvalue"])),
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
    """A series is counted once, however many samples or works it is in."""
    tested = [row for row in rows if row["verdict"] != "no_data"]
    if not tested:
        return ""
    verdicts = by_series(tested)
    text = (
        f"Of {counted(len(verdicts), 'series', 'series')} tested, the robust verdict supports the "
        f"finding for {verdicts.count(SURVIVES) or 'none'}, cannot tell for "
        f"{verdicts.count(UNCONFIRMED) or 'none'}, and has evidence against it for "
        f"{verdicts.count(FRAGILE) or 'none'}."
    )
    for row in tested if name_them else ():
        if row["verdict"] == FRAGILE:
            name = (
                f"{row['series']} (on a stand-in)" if row["stand_in"] == "true" else row["series"]
            )
            text += f' {name}: the work\'s finding is "{row["author"]}", but {row["reasons"]}.'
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
