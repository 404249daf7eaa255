"""The cells of a text file or a sheet, before anything is known of its layout."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from itertools import zip_longest

import numpy as np

from unitroots.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS
from unitroots.reading.advice import within_limit
from unitroots.reading.cells import BROKEN_NUMBER, Cell, one_line
from unitroots.reading.columns import Column, Ints, Mask

EXCEL_1900 = datetime(1899, 12, 30)
EXCEL_1904 = datetime(1904, 1, 1)
STATA = datetime(1960, 1, 1)
UNIX = datetime(1970, 1, 1)


@dataclass(frozen=True)
class Row:
    line: int
    cells: list[Cell]

    def __getitem__(self, position: int) -> Cell:
        return self.cells[position] if position < len(self.cells) else ""

    @property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell != ""]

    @property
    def text(self) -> str:
        return " ".join(map(one_line, self.filled))


@dataclass(frozen=True)
class Grid:
    """`widths` counts each row's cells, and `epoch` is day 0 of the file's bare day numbers.

    Formats that keep their columns' names apart from the cells give them as `names`.
    """

    columns: list[Column]
    lines: Ints
    widths: Ints
    delimiter: str | None = None
    epoch: datetime = EXCEL_1900
    names: list[str] | None = None
    notes: list[str] = field(default_factory=list)

    def rows(self, indices: Ints | Sequence[int]) -> list[Row]:
        at = np.asarray(indices, int)
        widths = self.widths[at].tolist()
        columns = [column.take(at) for column in self.columns[: max(widths, default=0)]]
        return [
            Row(line, [column[i] for column in columns[:width]])
            for i, (line, width) in enumerate(zip(self.lines[at].tolist(), widths, strict=True))
        ]

    def below(self, line: int) -> "Grid":
        at = slice(int(np.searchsorted(self.lines, line, side="right")), None)
        columns = [column.at(at) for column in self.columns]
        return replace(self, columns=columns, lines=self.lines[at], widths=self.widths[at])

    @cached_property
    def filled(self) -> Mask:
        filled = np.zeros(len(self.lines), bool)
        for column in self.columns:
            filled |= ~column.blank()
        return filled

    @cached_property
    def comments(self) -> Mask:
        first = self.columns[0]
        marked = first.matching("^#")
        return marked & ~first.matching(f"^({BROKEN_NUMBER.pattern})$") if marked.any() else marked


def check_size(rows: int, columns: int) -> None:
    within_limit(columns, MAX_COLUMNS, "columns")
    within_limit(rows, MAX_ROWS, "rows")
    within_limit(rows * columns, MAX_CELLS, "cells")


def grid_of(rows: list[Row], delimiter: str | None = None, epoch: datetime = EXCEL_1900) -> Grid:
    widths = np.array([len(row.cells) for row in rows], int)
    check_size(len(rows), widths.max(initial=0))
    columns = map(Column.of, zip_longest(*(row.cells for row in rows), fillvalue=""))
    return Grid(list(columns), np.array([row.line for row in rows], int), widths, delimiter, epoch)
