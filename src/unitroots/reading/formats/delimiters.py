"""Finding the delimiter of a text file, and splitting lines by it."""

import csv
import re
from itertools import islice

from unitroots.errors import InputError
from unitroots.limits import MAX_COLUMNS, MAX_LINE_BYTES
from unitroots.reading.advice import within_limit
from unitroots.reading.cells import is_number, is_value
from unitroots.reading.grids import Row

DELIMITERS = ("\t", ";", "|", ",", " ", "")
LONGEST_QUOTE = 200  # lines
# Fortran fills a field of five with stars, which leaves no space before the next.
STARS = re.compile(r"\*{3,5}")


def delimiter_of(lines: list[str]) -> str:
    lines = [line for line in lines if line.strip()]
    # A long preamble hides the data at first, so look further down if need be.
    for start in (0, min(len(lines) // 2, 300), max(len(lines) - 12, 0)):
        fitness = {each: _fitness(lines[start : start + 300], each) for each in DELIMITERS}
        best = max(DELIMITERS, key=lambda each: fitness[each])
        if fitness[best][0]:
            return best
    return next((each for each in DELIMITERS[:4] if lines and each in lines[0]), "\t")


def split(lines: list[str], delimiter: str, first_line: int = 1) -> list[Row]:
    if delimiter == " ":
        lines = [STARS.sub(r" \g<0> ", line).replace("\t", " ").strip() for line in lines]
    ended = (line + "\n" for line in _without_stray_quotes(lines, delimiter))
    reader = csv.reader(ended, delimiter=delimiter or "\x1f", skipinitialspace=True)
    try:
        return [
            Row(first_line - 1 + reader.line_num, [cell.strip() for cell in cells])
            for cells in reader
        ]
    except csv.Error as error:
        raise InputError(f"line {first_line - 1 + reader.line_num}: {error}") from None


def _without_stray_quotes(lines: list[str], delimiter: str) -> list[str]:
    """A note may run over many lines, but a stray quote must not swallow the data after it."""
    odd = [i for i, line in enumerate(lines) if line.count('"') % 2]
    lines, turn = list(lines), 0
    while turn < len(odd):
        opening, closing = odd[turn], odd[min(turn + 1, len(odd) - 1)]
        if 0 < closing - opening <= LONGEST_QUOTE and not _hold_data(
            lines[opening + 1 : closing], delimiter
        ):
            turn += 2
        else:
            lines[opening] = lines[opening].replace('"', "")
            turn += 1
    return lines


def _hold_data(lines: list[str], delimiter: str) -> bool:
    def is_data(line: str) -> bool:
        cells = [cell.strip('" ') for cell in line.split(delimiter or "\x1f")]
        return sum(map(is_number, cells)) >= len(cells) / 4

    return len(list(islice(filter(is_data, lines), 3))) == 3


def _fitness(lines: list[str], delimiter: str) -> tuple[float, bool]:
    """The share of cells that are numbers or dates, then whether a header spans the data."""
    try:
        rows = [row for row in split(lines, delimiter) if row.filled]
    except InputError:
        return 0, False
    shares = [_share_of_values(row) for row in rows]
    data = [row for row, share in zip(rows, shares, strict=True) if share]
    widths = sorted(len(row.cells) for row in data)
    if not data or (delimiter and widths[len(widths) // 2] < 2):
        return 0, False
    width = widths[len(widths) // 2]
    above = rows[: next(i for i, row in enumerate(rows) if shares[i] and len(row.cells) >= width)]
    headed = not above or any(len(row.cells) >= width for row in above)
    # Text columns lower the share, but a tab or a semicolon on every line is no accident.
    mostly = len(data) > len(rows) / 2 or all(len(row.cells) == width for row in rows)
    if delimiter in ("\t", ";", "|") and headed and mostly:
        return 1, True
    if delimiter == "," and above and headed and len(above[-1].cells) == width:
        return 0.99, True
    return round(sum(shares) / len(data), 1) * (len(data) > len(rows) / 3) * 0.98, headed


def _share_of_values(row: Row) -> float:
    cells = row.filled[:60]
    return sum(map(is_value, cells)) / len(cells)


def line_end(content: bytes, start: int) -> int:
    """Refuses a line that is too long or too wide before anything splits it."""
    stop = content.find(b"\n", start)
    stop = len(content) if stop < 0 else stop
    if stop - start > MAX_COLUMNS:
        marks = max(content.count(mark, start, stop) for mark in (b",", b";", b"\t", b"|"))
        if marks > 2 * MAX_COLUMNS:  # up to half of the commas may be decimal marks
            within_limit(marks + 1, MAX_COLUMNS, "columns")
        within_limit(stop - start, MAX_LINE_BYTES, "bytes on one line")
    return stop
