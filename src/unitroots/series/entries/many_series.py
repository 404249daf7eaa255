"""The analysis of many series, one after another, as rows of one table."""

from collections.abc import Sequence
from typing import Any

from unitroots.reading.series import Found
from unitroots.series.entries.case import Case, Entry
from unitroots.series.entries.summary import summary_or_error
from unitroots.simulation.progress import Progress


def summaries_of(found: Sequence[Found], entry: Entry, seed: int) -> list[dict[str, Any]]:
    summaries: list[dict[str, Any]] = [{"error": each.error} for each in found]
    cases = {i: Case(each.series, entry, seed) for i, each in enumerate(found) if each.series}
    with Progress("series", len(cases)) as progress:
        # By length, since series of one length share a simulation.
        for i in sorted(cases, key=lambda i: len(cases[i].series.values)):
            summaries[i] = summary_or_error(cases.pop(i))
            progress.advance(1)
    return summaries
