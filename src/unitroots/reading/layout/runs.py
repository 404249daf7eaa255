"""The runs of data rows in a grid, without the dates and numbers that stand among its notes."""

import re
from itertools import pairwise

import numpy as np

from unitroots.errors import InputError
from unitroots.limits import MAX_SERIES
from unitroots.reading.advice import NO_NUMBERS, within_limit
from unitroots.reading.cells import is_number, text_of
from unitroots.reading.columns import Ints
from unitroots.reading.grids import Grid, Row
from unitroots.reading.layout.date_parts import is_year
from unitroots.reading.layout.row_kinds import Profile, data_mask

SHORTEST_RUN = 3
MOST_NOTES = 500  # rows looked at, above a table and below it


def rows_between(grid: Grid, after: int, before: int) -> list[Row]:
    rows = after + 1 + np.flatnonzero(grid.filled[after + 1 : before])
    if len(rows) > MOST_NOTES:
        rows = np.concatenate([rows[: MOST_NOTES // 2], rows[-MOST_NOTES // 2 :]])
    return grid.rows(rows)


def data_runs(grid: Grid, candidates: Ints, profile: Profile) -> list[Ints]:
    data = data_mask(grid, candidates, profile)
    edges = np.flatnonzero(np.diff(data, prepend=False, append=False)).reshape(-1, 2)
    if not len(edges):
        raise InputError(NO_NUMBERS)
    if len(edges) > MAX_SERIES and not profile.dated:  # text all over a column of numbers
        edges = np.array([[edges[0, 0], edges[-1, 1]]])
    within_limit(len(edges), MAX_SERIES, "blocks of data separated by lines of text")
    runs = [candidates[start:stop] for start, stop in edges]
    runs[-1] = _without_lone_end(grid, runs[-1], profile)
    if not profile.seasonal:  # a year may stand alone above its months
        runs[0] = _without_lone_end(grid, runs[0][::-1], profile)[::-1]
    last = len(runs) - 1
    runs = [
        run
        for turn, run in enumerate(runs)
        if len(run) >= SHORTEST_RUN or not _among_notes(grid, run, profile, turn == 0 < last)
    ] or runs
    runs[0] = _without_numeric_header(grid, runs[0], profile)
    # Among the names of months, a word beside numbers is a month that is misspelt.
    end = runs[-1][-1]
    if profile.seasonal and any(map(profile.is_stray, rows_between(grid, end, end + 2))):
        runs[-1] = np.append(runs[-1], end + 1)
    return runs


def _without_lone_end(grid: Grid, run: Ints, profile: Profile) -> Ints:
    """A date of release may stand above or below the data, apart from them and without numbers."""

    def is_note(row: Row) -> bool:
        if profile.dated:
            return len(row.filled) < profile.width and not profile.has_numbers(row)
        title = len(row.cells) == 1 < profile.width and is_year(row.text)
        return title or not any(map(is_number, row.filled))

    for size in range(1, SHORTEST_RUN):
        apart = len(run) > 2 * size and abs(run[-size] - run[-size - 1]) > 1
        if apart and all(map(is_note, grid.rows(run[-size:]))):
            return run[:-size]
    return run


def _among_notes(grid: Grid, run: Ints, profile: Profile, first: bool) -> bool:
    """A lone date or number among the titles is not the start of the data."""
    rows = grid.rows(run)
    if profile.dated and not any(map(profile.has_numbers, rows)):
        return True
    if all(len(row.filled) < min(profile.width, 2) for row in rows):
        return True
    # What stands above the first header describes the table.
    before = rows_between(grid, -1, run[0])[-1:] if first else []
    after = rows_between(grid, run[-1], run[-1] + 12) if first else []
    # In a single column, a word after the first numbers is a fault, unless they are a title's year.
    title = first and len(rows) == 1 and is_year(rows[0].text) and not grid.filled[run[0] + 1]
    headed = (profile.width > 1 or title) and any(map(profile.is_header, after))
    return headed and not any(map(profile.is_header, before))


def _without_numeric_header(grid: Grid, run: Ints, profile: Profile) -> Ints:
    """Such as `,1,2,3`, or the first and last year above a climate record."""
    if len(run) < SHORTEST_RUN or profile.seasonal:
        return run
    first, second, last = grid.rows([run[0], run[1], run[-1]])
    if profile.width >= 13 and first.filled == [second[0], last[0]]:
        return run[1:]
    texts = list(map(text_of, first.filled))
    if first[0] != "" or profile.key or not all(re.fullmatch(r"\d+(\.\d+)?", t) for t in texts):
        return run
    if any(map(profile.is_header, rows_between(grid, -1, run[0])[-1:])):
        return run
    rising = all(float(a) < float(b) for a, b in pairwise(texts))
    counts = text_of(second[0]) in ("0", "1") and text_of(last[0]).isdecimal()
    plausible = rising and (len(texts) > 1 or texts[0].isdecimal())
    return run[1:] if plausible and (profile.dated or (counts and texts[0] in ("0", "1"))) else run
