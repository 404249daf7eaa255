"""Tables that hold several series: choosing their rows, and finding what tells them apart."""

from collections.abc import Mapping, Sequence

import numpy as np

from unitroots.errors import InputError
from unitroots.limits import MAX_DATES, MAX_SERIES
from unitroots.reading.advice import as_options, quoted, within_limit
from unitroots.reading.cells import Cell, matches, one_line
from unitroots.reading.columns import Column, Ints, combined
from unitroots.reading.layout.tables import Table
from unitroots.reading.numbers import readings

Conditions = dict[int, str]  # by the position of the column


def rows_where(
    table: Table, where: Mapping[str, str], likely: list[int]
) -> tuple[Ints, Conditions]:
    """The rows that meet the conditions, and those as the file writes them."""
    rows: Ints = np.arange(len(table.lines))
    conditions: Conditions = {}
    for name, value in where.items():
        position = table.position(name, "where", likely)
        column = table.columns[position].at(rows)
        used = column.used()
        within_limit(len(used), MAX_DATES, f"different values in the column {name!r}")
        levels = column.decode(used)
        found = matches(value, levels) or _equal_numbers(value, levels)
        if not found:
            texts = list(map(one_line, levels))
            near = [text for text in texts if value.casefold() in text.casefold()] or texts
            example = as_options(where={table.option(position): near[0]})
            among = f" where {in_words(table, conditions)}" if conditions else ""
            raise InputError(
                f"no row{among} has {value!r} as {table.labels[position]!r}; "
                f"the values include {quoted(near, 12)}, as in {example}"
            )
        rows = rows[np.isin(column.codes, used[found])]
        conditions[position] = one_line(levels[found[0]])
    return rows, conditions


def _equal_numbers(value: str, levels: list[Cell]) -> list[int]:
    """YAML reads 004 as 4, and 1.50 as 1.5."""
    number = readings(value).get(".")
    found = [i for i, cell in enumerate(levels) if readings(one_line(cell)).get(".", "") == number]
    return found if len(found) == 1 else []


def groups_by(table: Table, rows: Ints, positions: Sequence[int]) -> list[tuple[Ints, Conditions]]:
    """In the order in which the file first has them."""
    if not positions:
        return [(rows, {})]
    joint = combined([table.columns[i].codes[rows] for i in positions])
    within_limit(int(joint.max()) + 1, MAX_SERIES, "series", "select fewer with `where`")
    order = np.argsort(joint.astype(np.uint16), kind="stable")
    groups = np.split(rows[order], np.cumsum(np.bincount(joint))[:-1])
    return [(some, table.labels_of(some[0], positions)) for some in sorted(groups, key=np.min)]


def telling_apart(moments: Ints, candidates: Mapping[int, Ints]) -> tuple[list[int], int]:
    """The first columns that separate rows of the same moment, and how many rows still clash."""
    joint, keys = combined([moments]), []
    for position, codes in candidates.items():
        if joint.max() + 1 == len(joint):
            break
        if codes.min() < codes.max() and (finer := combined([joint, codes])).max() > joint.max():
            joint = finer
            keys.append(position)
    for key in keys[:-1]:  # as a continent is needless beside a country
        if combined([moments, *(candidates[i] for i in keys if i != key)]).max() == joint.max():
            keys.remove(key)
    return keys, len(joint) - int(joint.max()) - 1


def unmerged(column: Column) -> Column:
    """A label that is written once, or in a merged cell, holds for the rows below it."""
    blank = column.blank()
    written = column.codes[~blank]
    once = not blank[0] and blank.mean() >= 0.5 and not (written[1:] == written[:-1]).any()
    return column.filled_down() if once else column


def in_words(table: Table, conditions: Conditions) -> str:
    return " and ".join(f"{table.labels[i]} is {conditions[i]!r}" for i in sorted(conditions))


def as_where(table: Table, conditions: Conditions) -> dict[str, str]:
    return {table.option(i): conditions[i] for i in sorted(conditions)}


def panel_error(
    table: Table, rows: Ints, keys: list[int], example: int, given: Conditions, column: str | None
) -> InputError:
    count = int(combined([table.columns[i].codes[rows] for i in keys]).max()) + 1
    described = []
    for i in keys:
        some = table.columns[i].decode(table.columns[i].at(rows).used()[:MAX_SERIES])
        described.append(f"{table.labels[i]!r} ({quoted(map(one_line, some), 6)})")
    one = as_options(where=as_where(table, given | table.labels_of(example, keys)), column=column)
    each = as_options(
        where=as_where(table, given), by=[table.option(i) for i in keys], column=column
    )
    return InputError(
        f"this is a panel of {count:,} series, identified by {' and '.join(described)}; "
        f"set `where` to select one, as in {one}, or `by` to take each in turn, as in {each}"
    )
