"""From an Excel workbook to a grid for each sheet, read when it is asked for."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from unitroots.errors import InputError
from unitroots.limits import MAX_CELLS, MAX_SHEET_ROWS, MAX_WORKBOOK_CELLS
from unitroots.reading.advice import OverLimitError, within_limit
from unitroots.reading.cells import Cell
from unitroots.reading.formats.xlsx import open_xlsx
from unitroots.reading.grids import EXCEL_1900, EXCEL_1904, Grid, Row, check_size, grid_of
from unitroots.reading.numbers import UNSTORED

Sheets = dict[str, Callable[[], Grid]]
AS_CSV = "save the sheet as CSV"
# openpyxl gives such a cell as blank. A formula whose result is an empty text has the type "str".
FORMULA_WITHOUT_VALUE = re.compile(
    rb'<c r="([A-Z]+\d+)"(?![^>]*t="str")[^>]*>\s*<f\b[^>]*?(?:/>|>[^<]*</f>)'
    rb"\s*(?:<v\s*/>|<v></v>)?\s*</c>"
)


@contextmanager
def unreadable_as(kind: str) -> Iterator[None]:
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:  # a damaged file can fail in any of its layers
        raise InputError(f"not a readable {kind} ({' '.join(str(error).split())})") from None


def xlsx_sheets(content: bytes, archive: zipfile.ZipFile) -> Sheets:
    with unreadable_as("Excel workbook"):
        parts = (archive.read(name) for name in archive.namelist() if "worksheets/" in name)
        values = sum(part.count(b"</v>") + part.count(b"</is>") for part in parts)
        within_limit(values, MAX_WORKBOOK_CELLS, "cells in a workbook", AS_CSV)
        book = open_xlsx(content)
    return {sheet.title: partial(_xlsx_grid, sheet, archive) for sheet in book.worksheets}


def _xlsx_grid(sheet: Any, archive: zipfile.ZipFile) -> Grid:
    from openpyxl.utils import coordinate_to_tuple

    with unreadable_as("Excel workbook"), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        xml = archive.read(sheet._worksheet_path)
        filled = xml.count(b"</v></c></row>") + xml.count(b"</is></c></row>")
        within_limit(filled, MAX_SHEET_ROWS, "rows in a sheet", AS_CSV)
        sheet.reset_dimensions()  # some programs record a wrong size, which would cut the data
        rows = _rows(sheet.iter_rows(values_only=True))
        for found in FORMULA_WITHOUT_VALUE.finditer(xml) if b"<f" in xml else ():
            line, column = coordinate_to_tuple(found[1].decode())
            cells = rows.setdefault(line, [])
            cells += [""] * (column - len(cells))
            cells[column - 1] = UNSTORED
    return _grid(rows, sheet.parent.epoch)


def xls_sheets(content: bytes) -> Sheets:
    import xlrd

    with unreadable_as("Excel workbook"):
        book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), ragged_rows=True)

    def value(cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value]
        return cell.value

    def grid(sheet: Any) -> Grid:
        with unreadable_as("Excel workbook"):
            rows = _rows(map(value, row) for row in sheet.get_rows())
        return _grid(rows, EXCEL_1904 if book.datemode else EXCEL_1900)

    return {sheet.name: partial(grid, sheet) for sheet in book.sheets()}


def _rows(values: Iterable[Iterable[Any]]) -> dict[int, list[Cell]]:
    """The rows that hold something, without the blanks that formatting leaves at their ends."""
    rows: dict[int, list[Cell]] = {}
    seen = 0
    for line, row in enumerate(values, start=1):
        cells = ["" if value is None else _cell(value) for value in row]
        within_limit(seen := seen + len(cells), MAX_CELLS, "cells, with the blank ones", AS_CSV)
        while cells and cells[-1] == "":
            cells.pop()
        if cells:
            if line > MAX_SHEET_ROWS:
                raise OverLimitError(f"a sheet is over the limit of {MAX_SHEET_ROWS:,} rows")
            rows[line] = cells
            check_size(len(rows), len(cells))
    return rows


def _cell(value: Any) -> Cell:
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value) if value == value else ""
    return str(value).strip()


def _grid(rows: dict[int, list[Cell]], epoch: datetime.datetime) -> Grid:
    lines = range(1, max(rows, default=0) + 1)
    return grid_of([Row(line, rows.get(line, [])) for line in lines], epoch=epoch)
