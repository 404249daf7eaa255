"""The analysis of many series, one after another, as rows of one table."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from unitroots.reading.series import Found
from unitroots.series.entries.case import Case, Entry
from unitroots.series.entries.finer_pvalues import finer_pvalues
from unitroots.series.entries.summary import summary_or_error
from unitroots.simulation.progress import Progress


def summaries_of(found: Sequence[Found], entry: Entry, seed: int) -> list[dict[str, Any]]:
    summaries: list[dict[str, Any]] = [{"error": each.error} for each in found]
    cases = {i: Case(each.series, entry, seed) for i, each in enumerate(found) if each.series}
    with Progress("series", len(cases)) as progress:
        # By length, since series of one length share a simulation.
        for i in sorted(cases, key=lambda i: len(cases[i].series.values)):
            summaries[i] = summary_or_error(replace(cases[i]))  # a copy, whose draws are let go
            progress.advance(1)
    finer = finer_pvalues(summaries, cases.__getitem__)
    pairs = zip(summaries, finer, strict=True)
    return [s if "error" in s else s | {"finer_pvalue": pvalue} for s, pvalue in pairs]
