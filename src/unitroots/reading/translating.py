"""A grid with the dates of its first columns and rows in English."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from unitroots.reading.cells import text_of
from unitroots.reading.columns import Column, joined, spread
from unitroots.reading.dating.seasons import is_date_or_season
from unitroots.reading.grids import Grid
from unitroots.reading.languages import translation

FIRST, SAMPLE = 20, 200


def in_english(grid: Grid, asked: Collection[str]) -> Grid:
    """A row that holds the name of a column that was `asked` for stays as it is."""
    columns, notes = list(grid.columns), list[str]()
    for i, column in enumerate(columns[:FIRST]):
        if found := translation(column.texts(spread(len(grid.lines), SAMPLE)), is_date_or_season):
            columns[i], notes = joined([column], found[0]), [found[1]]
    for index in np.flatnonzero(grid.filled)[: FIRST * (not notes)].tolist():
        texts = list(map(text_of, grid.rows([index])[0].cells))
        if {text.casefold() for text in texts} & {name.casefold() for name in asked}:
            continue
        if found := translation(texts[:SAMPLE], is_date_or_season):
            notes = [found[1]]
            for i, text in enumerate(texts):
                columns[i] = _with_cell(columns[i], index, found[0](text))
    return replace(grid, columns=columns, notes=grid.notes + notes) if notes else grid


def _with_cell(column: Column, index: int, text: str) -> Column:
    cells = column.take(slice(None))
    cells[index] = text
    return Column.of(cells)
