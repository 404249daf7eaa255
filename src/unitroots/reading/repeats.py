"""Dates that occur more than once in a series."""

import math
from collections.abc import Callable
from itertools import groupby
from statistics import fmean

from unitroots.errors import InputError
from unitroots.grammar import counted
from unitroots.reading.dating.timelines import Timeline

TAKEN: dict[str, Callable[[list[float]], float]] = {
    "first": lambda values: values[0],
    "last": lambda values: values[-1],
    "mean": fmean,
}


def one_for_each_date(
    timeline: Timeline, numbers: list[float], lines: list[int], rule: str, notes: list[str]
) -> tuple[Timeline, list[float]]:
    """A row that is there twice needs no rule."""
    kept, values = [], []
    for label, group in groupby(range(len(numbers)), timeline.labels.__getitem__):
        rows = list(group)
        own = [numbers[i] for i in rows if not math.isnan(numbers[i])] or [math.nan]
        if rule not in TAKEN and len({str(numbers[i]) for i in rows}) > 1:
            places = " and ".join(str(lines[timeline.positions[i]]) for i in rows[:2])
            raise InputError(
                f"lines {places}: the date {label} is repeated, with a different value; if one "
                "corrects the other, set `repeats` to first, last or mean (--repeats last), and "
                "if they are different periods, set `row_order`"
            )
        kept.append(rows[0])
        values.append(TAKEN.get(rule, TAKEN["first"])(own))
    how = f"the {rule} value for each date was used" if rule in TAKEN else "the value is the same"
    first, count = (
        timeline.labels[timeline.repeats[0]],
        counted(len(timeline.repeats), "repeated row"),
    )
    notes.append(f"Left out {count}, the first at {first}; {how}.")
    return timeline.only(kept), values
