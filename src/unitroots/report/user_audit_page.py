"""The page, LaTeX and CSV of a paper that a user audits."""

from dataclasses import replace
from typing import Any

from unitroots.audit.findings import FRAGILE, SURVIVES, UNCONFIRMED, by_series
from unitroots.audit.published import Table
from unitroots.files import read_csv, read_json
from unitroots.report.cells import AuditCell, counts
from unitroots.report.layout import panels
from unitroots.report.site import Site
from unitroots.report.wording import counted, listed
from unitroots.report.work_pages import copy, in_floats

# A float of LaTeX cannot break, so a long table is cut into panels of this many rows.
ROWS_IN_A_PANEL = 30


class TypedCell(AuditCell):
    """Its place is the user's text, which stays as it is."""

    @property
    def place(self) -> str:
        return ", ".join(filter(None, [self["panel"], self["row"], self["column"]]))


def read_user_audit(audit: dict[str, Any]) -> dict[str, Any]:
    folder = f"results/audits/{audit['id']}"
    rows = read_csv(f"{folder}/cells.csv")
    cells = [TypedCell(_as_typed(row) | {"anchor": f"line{row['line']}"}) for row in rows]
    facts = audit | read_json(f"{folder}/summary.json") | {"cells": cells, "counts": counts(cells)}
    return facts if "error" in facts else facts | {"in_words": _in_words(facts)}


def _as_typed(row: dict[str, str]) -> dict[str, str]:
    """Without the apostrophe that keeps a spreadsheet from running text as a formula."""
    return {k: v[1:] if v[:2] in ("'=", "'+", "'-", "'@") else v for k, v in row.items()}


def _in_words(audit: dict[str, Any]) -> str:
    cells, found = audit["cells"], audit["counts"]
    flags = {
        "decision_changes": ("decision changes at 5%", "decisions change at 5%"),
        "stars_wrong": (
            "number has stars that it does not earn",
            "numbers have stars that they do not earn",
        ),
        "pvalue_wrong": (
            "p-value does not fit its statistic",
            "p-values do not fit their statistics",
        ),
    }
    faults = [
        counted(n, *words)
        for key, words in flags.items()
        if (n := sum(c[key] == "true" for c in cells))
    ]
    verdicts = by_series(audit["findings"])
    numbers = counted(found["total"], "printed number")
    sentences = [f"Of {numbers}, {counted(found['match'], 'matches', 'match')}."]
    if count := found["not_reproduced"]:
        sentences.append(
            f"{counted(count, 'was', 'were')} not reproduced, for lack of the author's recipe; "
            "that is no evidence of a mistake."
        )
    if count := found["misprint"]:
        sentences.append(f"{counted(count, 'is a likely misprint', 'are likely misprints')}.")
    sentences += [f"{listed(faults)}."] if faults else []
    if verdicts:
        sentences.append(
            f"Of {counted(len(verdicts), 'series', 'series')}, with differences counted apart, the "
            f"robust verdict supports the finding for {verdicts.count(SURVIVES) or 'none'}, cannot "
            f"tell for {verdicts.count(UNCONFIRMED) or 'none'}, and has evidence against it for "
            f"{verdicts.count(FRAGILE) or 'none'}."
        )
    return " ".join(sentence[0].upper() + sentence[1:] for sentence in sentences)


def render(templates: str, published: str, sources: list[str], audit: dict[str, Any]) -> None:
    site, facts, name = (
        Site(templates, published, sources),
        read_user_audit(audit),
        f"audit_{audit['id']}",
    )
    laid_out = panels(Table(audit["id"], "table", "", ""), facts["cells"], as_typed=True)
    site.page("user_audit.html", name, audit=facts, panels=laid_out, counts=facts["counts"])
    cut = [
        replace(panel, rows=panel.rows[start : start + ROWS_IN_A_PANEL])
        for panel in laid_out
        for start in range(0, len(panel.rows), ROWS_IN_A_PANEL)
    ]
    site.latex("user_audit.tex", name, audit=facts, pages=in_floats(cut), counts=facts["counts"])
    copy(f"results/audits/{audit['id']}/cells.csv", f"reports/csv/{name}.csv")
