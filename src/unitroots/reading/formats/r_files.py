"""R's .rds and .RData files. Each data frame, time series, matrix or vector is a sheet."""

import warnings
from functools import partial
from typing import Any

import numpy as np

from unitroots.errors import InputError
from unitroots.reading.formats.data_frames import frame_grid, regular_dates
from unitroots.reading.formats.workbooks import Sheets, unreadable_as
from unitroots.reading.grids import Grid, check_size


def r_sheets(content: bytes) -> Sheets:
    from rdata import conversion, parser

    workspace = content.startswith(b"RD")
    with unreadable_as("R file"), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of the classes that it leaves as plain vectors
        parsed = parser.parse_data(content, extension=".rda" if workspace else ".rds")
        constructors = {**conversion.DEFAULT_CLASS_MAP, **CLASSES}
        found = conversion.convert(parsed, constructors, default_encoding="utf-8")
    objects = found if workspace else {"": found}
    if sheets := {str(name): partial(_grid, x) for name, x in objects.items() if _is_data(x)}:
        return dict(sheets)
    raise InputError("it holds no data frame, time series or vector; in R, write it with write.csv")


def _is_data(x: Any) -> bool:
    return getattr(x, "ndim", 0) in (1, 2) and len(x) > 1


def _frame(x: Any) -> Any:
    import pandas as pd

    if hasattr(x, "to_pandas"):  # a matrix with names
        x = x.to_pandas()
    frame = pd.DataFrame(np.ma.filled(x.astype(float), np.nan) if np.ma.isMaskedArray(x) else x)
    check_size(*frame.shape)
    unnamed = isinstance(frame.columns, pd.RangeIndex)
    return frame.rename(columns=lambda i: f"V{i + 1}") if unnamed else frame


def _grid(x: Any) -> Grid:
    with unreadable_as("R file"):
        frame = _frame(x)
        labels = list(map(str, frame.index))
        numbered = frame.index.dtype.kind in "iu" or labels[:2] == ["1", "2"]
        return frame_grid(frame, None if numbered else labels, frame.index.name or "")


def _dated(x: Any, dates: Any) -> Any:
    frame = _frame(x)
    return frame if dates is None else frame.set_axis(list(dates)).rename_axis("date")


def _ts(x: Any, attributes: Any) -> Any:
    start, _, per_year = attributes["tsp"]
    year, period = divmod(round(start * per_year), per_year)
    dates = regular_dates(int(year), int(period) + 1, per_year, len(x))
    if dates is None and start > 1000:
        dates = [f"{start + i / per_year:.5f}" for i in range(len(x))]
    return _dated(x, dates)


def _zoo(x: Any, attributes: Any) -> Any:
    return _dated(x, (d if isinstance(d, str) else f"{d:.9g}" for d in attributes["index"]))


def _xts(x: Any, attributes: Any) -> Any:
    """Its index is in seconds since 1970, and the time zone is not kept with it."""
    seconds = np.asarray(attributes["index"], float)
    daily = np.diff(seconds).min() > 20 * 3600 and np.ptp((seconds + 43_200) % 86_400) <= 3600
    return _dated(x, _days((seconds + 43_200) // 86_400, {}) if daily else _times(seconds, {}))


def _days(x: Any, _: Any) -> Any:
    return _times(np.ma.filled(np.ma.asarray(x, float), np.nan) * 86_400, {})


def _times(x: Any, attributes: Any) -> Any:
    import pandas as pd

    times = pd.to_datetime(np.ma.filled(np.ma.asarray(x, float), np.nan), unit="s", utc=True)
    zone = next(iter(attributes.get("tzone", ())), "") or "UTC"
    return np.array(times.tz_convert(str(zone)).strftime("%Y-%m-%d %H:%M:%S").fillna(""), object)


CLASSES = {"ts": _ts, "mts": _ts, "zoo": _zoo, "xts": _xts, "Date": _days, "POSIXct": _times}
