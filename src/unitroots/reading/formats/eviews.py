"""An EViews workfile in its traditional form, in which Allin Cottrell described it.

A header is followed by a record of 70 bytes for each object, which points to a block of values.
Only the first page is read. The places of the fields were checked against what gretl reads.
"""

import struct
from datetime import date
from typing import Any

import numpy as np

from unitroots.errors import InputError
from unitroots.reading.formats.data_frames import frame_grid, regular_dates
from unitroots.reading.formats.workbooks import unreadable_as
from unitroots.reading.grids import Grid, check_size

SERIES, TEXT_SERIES, MISSING = 44, 15, 1e-37
RECORD_BYTES, BLOCK_HEADER_BYTES = 70, 22
# EViews counts days from 1 January of the year 1. These are the years 1600 to 2200.
DAY_NUMBERS = range(584_022, 803_168)


def eviews_grid(content: bytes) -> Grid:
    import pandas as pd

    with unreadable_as("EViews workfile"):
        header_bytes, objects = struct.unpack_from("<80xq26xi", content)
        per_year, year, period, nobs = struct.unpack_from("<124xh2xii4xi", content)
        check_size(nobs, objects)
        records = range(header_bytes + 26, len(content), RECORD_BYTES)[: objects - 1]
        columns = dict(filter(None, (_series(content, record, nobs) for record in records)))
    columns.pop("RESID", None)  # of the last regression
    if not columns:
        raise InputError("the first page of the workfile holds no series")
    own = [n for n in ("DATEID", "DATE") if n in columns and _are_days(columns[n])]
    dates: list[str] | None
    if own:
        days = columns.pop(own[0])
        dates = [date.fromordinal(int(day) + 1).isoformat() for day in days]
    else:
        dates = regular_dates(year, period if per_year > 1 else 1, per_year, nobs)
    return frame_grid(pd.DataFrame(columns), dates)


def _series(content: bytes, record: int, nobs: int) -> tuple[str, Any] | None:
    block, name, kind = struct.unpack_from("<14xi4x32s8xh", content, record)
    if kind not in (SERIES, TEXT_SERIES) or struct.unpack_from("<i", content, block)[0] != nobs:
        return None
    start, name = block + BLOCK_HEADER_BYTES, _text(name)
    if kind == SERIES:
        values = np.frombuffer(content, "<f8", nobs, start)
        return name, np.where(values == MISSING, np.nan, values)
    (width,) = struct.unpack_from("<h", content, start - 2)
    return name, list(map(_text, np.frombuffer(content, f"S{width}", nobs, start)))


def _text(field: bytes) -> str:
    return field.partition(b"\0")[0].decode("cp1252", "replace")


def _are_days(values: Any) -> bool:
    numbers = isinstance(values, np.ndarray) and len(values)
    return bool(numbers and values.min() >= DAY_NUMBERS.start and values.max() < DAY_NUMBERS.stop)
