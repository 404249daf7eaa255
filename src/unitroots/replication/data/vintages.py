"""Taking a vintage out of its workbook, and verifying its values."""

import hashlib
import math
from collections.abc import Mapping

from unitroots.errors import InputError
from unitroots.reading.formats.workbooks import workbook_sheets
from unitroots.replication.data.data_sets import DataSet

Values = dict[str, float]


def digest(values: Values) -> str:
    text = "".join(f"{date},{value:.10g}\n" for date, value in values.items())
    return hashlib.sha256(text.encode()).hexdigest()[:32]


def extract(content: bytes, data_sets: Mapping[str, DataSet]) -> dict[str, Values]:
    """The verified values of data sets that share one workbook.

    Where a data set has several columns, each value is named by its column and its date.
    """
    sheets = workbook_sheets(content)
    grid = next(iter(sheets.values()))()
    first, *rows = grid.rows(range(len(grid.lines)))
    header = first.cells
    dates = [str(row[0]).replace(":Q", "Q").replace(":", "-") for row in rows]

    def column(name: str, data_set: DataSet, shifted: bool = False) -> Values:
        if name not in header:
            raise InputError(f"it has no column {name}")
        cells = [row[header.index(name)] for row in rows]
        return {
            date: float(cell)
            for date, cell in zip(dates, [None, *cells[:-1]] if shifted else cells, strict=True)
            if data_set.first <= date <= data_set.last and isinstance(cell, int | float)
        }

    extracted = {}
    for name, data_set in data_sets.items():
        vintage = data_set.vintage
        assert vintage is not None
        values = column(vintage.column, data_set, vintage.early_log_differences)
        if vintage.last_from:
            values[data_set.last] = column(vintage.last_from, data_set).get(data_set.last, math.nan)
        if vintage.later_columns:
            values = {
                f"{one} {date}": value
                for one in (vintage.column, *vintage.later_columns)
                for date, value in column(one, data_set).items()
            }
        if digest(values) != vintage.digest:
            raise InputError(f"the values of column {vintage.column} are not the expected ones")
        extracted[name] = values
    return extracted
