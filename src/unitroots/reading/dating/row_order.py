"""The order of rows whose dates are not used. It is never guessed from labels that say nothing."""

import re
from itertools import groupby, pairwise

from unitroots.errors import InputError
from unitroots.reading.dating.timelines import Timeline, numbered

OLDEST_FIRST, NEWEST_FIRST = "oldest-first", "newest-first"


def in_stated_order(count: int, order: str, why: str) -> Timeline:
    numbers = range(1, count + 1) if order == OLDEST_FIRST else range(count, 0, -1)
    return numbered(
        numbers, f"{why}: the rows are taken as consecutive, {order.replace('-', ' ')}."
    )


def follows(timeline: Timeline, order: str) -> bool:
    return not timeline.repeats and timeline.positions == sorted(
        timeline.positions, reverse=order == NEWEST_FIRST
    )


def by_labels(name: str, labels: list[str]) -> Timeline:
    """By their years, or by a lone number that counts.

    Within a year no number may run against that order, and each whole year has as many rows.
    """
    years = [re.findall(r"(?<!\d)[12]\d{3}(?!\d)", label)[:1] for label in labels]
    numbers = [re.findall(r"\d{1,9}", label) for label in labels]
    keys = years if all(years) else numbers if {*map(len, numbers)} == {1} else [["0"]]
    steps = {int(later) - int(earlier) for (earlier,), (later,) in pairwise(keys)} - {0}
    rest = [[int(n) for n in own if [n] != year] for own, year in zip(numbers, years, strict=True)]
    pairs = pairwise(zip(keys, rest, strict=False))
    within = sum((b > a) - (b < a) for (one, a), (other, b) in pairs if one == other)
    why = f"The labels under {name!r} were not understood as dates"
    sizes = [len(list(rows)) for _, rows in groupby(keys)]
    even = all(size == max(sizes) for size in sizes[1:-1])
    if even and steps in ({1}, {-1}) and within * (way := min(steps)) >= 0:
        order = OLDEST_FIRST if way > 0 else NEWEST_FIRST
        return in_stated_order(len(labels), order, f"{why}, but their numbers give the order")
    raise InputError(
        f"t{why[1:]}. They run from {labels[0][:40]!r} to {labels[-1][:40]!r}; set `row_order` to "
        f"{OLDEST_FIRST} or {NEWEST_FIRST}, as in --row-order {OLDEST_FIRST}"
    )
