"""Finding the tables of a grid whose dates, if it has any, run down a column."""

import numpy as np

from unitroots.errors import InputError
from unitroots.reading.cells import is_number, one_line
from unitroots.reading.columns import Ints
from unitroots.reading.grids import Grid, Row
from unitroots.reading.layout.blocks import Block, blocks_of
from unitroots.reading.layout.headers import column_names, naming_row
from unitroots.reading.layout.row_kinds import Profile, is_comment, profile_of
from unitroots.reading.layout.runs import data_runs, rows_between
from unitroots.reading.layout.tables import Table, columns_at, left_out


def find_tables(grid: Grid, header_line: int | None = None) -> tuple[list[Table], list[Row]]:
    """The tables, and all the rows that are not data."""
    if not grid.filled.any():
        raise InputError("it is empty")
    if grid.names is not None:
        return [Table(grid.names, grid.columns, grid.lines)], []
    candidates = np.flatnonzero(grid.filled & ~grid.comments & (grid.lines != header_line))
    profile = profile_of(grid, candidates)
    runs = data_runs(grid, candidates, profile)
    blocks = blocks_of(grid, runs, profile)
    below = rows_between(grid, runs[-1][-1], len(grid.lines))
    remarks = [row for block in blocks for row in block.above + block.between] + below
    blocks[-1].between += below
    tables: list[Table] = []
    for block in blocks:
        tables.append(_table(grid, block, profile, tables[-1] if tables else None, header_line))
    return tables, remarks


def _table(
    grid: Grid, block: Block, profile: Profile, previous: Table | None, line: int | None
) -> Table:
    rows = np.concatenate(block.runs)
    width = int(np.sort(grid.widths[rows])[len(rows) // 2]) if previous else profile.width
    header = next((row for row in block.above if row.line == line), None)
    header = header or naming_row(block.above, profile, width, grid.delimiter)
    names = column_names(header, width, grid.delimiter, profile)
    if header is None and previous:
        names = previous.names
    elif grid.delimiter is None:
        names += [""] * (int(grid.widths[rows].max()) - len(names)) * (header is not None)
    elif header and grid.delimiter:
        _check_widths(grid, rows, len(names))
    if len(names) == 1:  # among the lines of a single column, an empty one may be a missing value
        rows = np.arange(rows[0], rows[-1] + 1)
        rows = rows[~grid.comments[rows]]
    counted = header is not None and grid.delimiter == " " and names[-1] == str(width)
    unused = [row for row in block.above + block.between if not header or row.line != header.line]
    notes = left_out(list(dict.fromkeys(row.line for row in unused)))
    notes += _numbers_left_out(block, profile, header)
    # Words that were split at spaces say nothing of the columns below them.
    others = [
        row
        for row in block.above
        if not counted and (grid.delimiter != " " or len(row.cells) == len(names))
        if len(row.cells) >= len(names) - 1 and len(row.cells) > min(1, len(names) - 1)
        if row is not header and (grid.delimiter != "\t" or names[0] or len(row.cells) >= width)
    ]
    titles = [row.text for row in block.above if len(row.filled) == 1 and row is not header]
    columns = columns_at(grid, rows, len(names))
    title, line = titles[-1] if titles else "", header.line if header else 0
    return Table(names, columns, grid.lines[rows], others, title, notes, line)


def _check_widths(grid: Grid, rows: Ints, width: int) -> None:
    for column in grid.columns[width:]:
        # After spaces, a remark such as "Provisional" may end the line.
        extra = column.matching("[0-9]") if grid.delimiter == " " else ~column.blank()
        for row in grid.rows(rows[extra[rows]][:1]):
            raise InputError(
                f"line {row.line}: {len(row.cells)} cells, but the header has {width}; "
                f"put quotes around values that hold {grid.delimiter!r}, or set `header_row`"
            )


def _numbers_left_out(block: Block, profile: Profile, header: Row | None) -> list[str]:
    under_header = [row for row in block.above if header and row.line > header.line]
    rows = [
        row
        for row in under_header + block.between
        if profile.has_numbers(row) and not is_comment(row) and not is_number(row.filled[0])
        if len(row.cells) <= profile.width + 1 and len(row.filled) >= len(profile.numeric) / 2
    ]
    listed = ", ".join(f"line {row.line} ({one_line(row.filled[0])[:30]!r})" for row in rows[:3])
    more = " and more" if len(rows) > 3 else ""
    return [f"Left out rows that have numbers but no date: {listed}{more}."] if rows else []
