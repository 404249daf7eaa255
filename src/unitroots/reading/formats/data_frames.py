"""From a Stata, SPSS or Parquet file to a grid. Lines are counted as in its CSV, names first."""

import io
import json
import warnings
from collections.abc import Mapping
from datetime import datetime
from itertools import chain
from typing import Any

import numpy as np
import pyarrow as pa

from unitroots.limits import MAX_FILE_BYTES
from unitroots.reading.advice import within_limit
from unitroots.reading.cells import matches, plain_name
from unitroots.reading.formats.arrow_columns import arrow_column
from unitroots.reading.formats.workbooks import unreadable_as
from unitroots.reading.grids import STATA, UNIX, Grid, check_size
from unitroots.reading.vocabulary import ENTITY

STATA_ROWS = 200_000  # at a time


def stata_grid(content: bytes, where: Mapping[str, str]) -> Grid:
    import pandas as pd

    with unreadable_as("Stata file"), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        tables, rows = [], 0
        stream = io.BytesIO(content)
        with pd.read_stata(stream, convert_categoricals=False, chunksize=STATA_ROWS) as chunks:
            for frame in chunks:
                rows += len(frame)
                check_size(rows, frame.shape[1])
                tables.append(pa.Table.from_pandas(frame, preserve_index=False, nthreads=1))
        table = pa.concat_tables(tables, promote_options="permissive") if tables else pa.table({})
        names = table.column_names
        columns = (_labelled(content, name, where) or table[name] for name in names)
        return _grid(names, columns, STATA)


def _labelled(content: bytes, name: str, where: Mapping[str, str]) -> Any:
    """Stata stores the countries of a panel as numbers with labels, and shows the labels."""
    import pandas as pd

    if not (_is_entity(name) or any(matches(asked, [name]) for asked in where)):
        return None
    try:
        cells = pd.read_stata(io.BytesIO(content), columns=[name])[name]
    except ValueError:  # two numbers share a label
        return None
    if not isinstance(cells.dtype, pd.CategoricalDtype):
        return None
    cells = cells.cat.rename_categories(str)
    wanted = _wants_labels(name, list(cells.cat.categories), where)
    return pa.chunked_array([pa.array(cells)]) if wanted else None


def _is_entity(name: str) -> bool:
    return bool(ENTITY.fullmatch(plain_name(name))) or plain_name(name) == "id"


def _wants_labels(name: str, labels: list[Any], where: Mapping[str, str]) -> bool:
    """`where` may give a label, or the number behind it."""
    asked = [value for key, value in where.items() if matches(key, [name])]
    if not asked:
        return _is_entity(name)
    return bool(matches(asked[0], labels)) or not asked[0].lstrip("-").isdecimal()


def spss_grid(content: bytes, where: Mapping[str, str]) -> Grid:
    import pyreadstat

    with unreadable_as("SPSS file"):
        _, about = pyreadstat.read_sav(io.BytesIO(content), metadataonly=True)
        check_size(about.number_rows or 0, about.number_columns or 0)
        frame: Any = pyreadstat.read_sav(io.BytesIO(content))[0]
        for name, labels in about.variable_value_labels.items():
            if _wants_labels(name, list(labels.values()), where):
                frame[name] = [str(labels.get(cell, cell)) for cell in frame[name]]
        return frame_grid(frame)


def regular_dates(year: int, period: int, per_year: float, count: int) -> list[str] | None:
    """None unless they are years, halves, quarters or months."""
    letter = {1: "", 2: "H", 4: "Q", 12: "M"}.get(per_year)  # type: ignore[call-overload]
    if letter is None or not 1000 <= year <= 2999:
        return None
    parts = (divmod(period - 1 + i, int(per_year)) for i in range(count))
    return [
        f"{year + later}{letter}{part + 1}" if letter else f"{year + later}"
        for later, part in parts
    ]


def frame_grid(frame: Any, labels: list[str] | None = None, name: str = "date") -> Grid:
    """`labels` become a first column."""
    columns = [pa.array(frame.iloc[:, i], from_pandas=True) for i in range(frame.shape[1])]
    names = list(map(str, frame.columns))
    if labels:
        names, columns = [name, *names], [pa.array(labels), *columns]
    return _grid(names, (pa.chunked_array([column]) for column in columns), UNIX)


def parquet_grid(content: bytes) -> Grid:
    from pyarrow import parquet

    with unreadable_as("Parquet file"):
        about = parquet.read_metadata(pa.BufferReader(content))
        check_size(about.num_rows, about.num_columns)
        size = sum(about.row_group(i).total_byte_size for i in range(about.num_row_groups))
        within_limit(size // 2**20, MAX_FILE_BYTES // 2**20, "MB once unpacked")
        fields = [f for f in about.schema.to_arrow_schema() if not pa.types.is_nested(f.type)]
        names = [field.name for field in fields]
        file = parquet.ParquetFile(
            pa.BufferReader(content), read_dictionary=names, pre_buffer=False
        )
        columns = (_plain(field, file.read([field.name], use_threads=False)[0]) for field in fields)
        names = ["" if name.startswith("__index_level") else name for name in names]
        index = _range_index(file.schema_arrow.pandas_metadata or {}, about.num_rows)
        return _grid([*index, *names], chain(index.values(), columns), UNIX)


def _range_index(metadata: Mapping[str, Any], rows: int) -> dict[str, Any]:
    """pandas keeps an index such as 2019, 2018, ... in the metadata alone."""
    for index in metadata.get("index_columns", []):
        if isinstance(index, dict) and (index["name"] or index["start"] > 1):
            numbers = np.arange(index["start"], index["stop"], index["step"])
            return (
                {str(index["name"] or ""): pa.chunked_array([numbers])}
                if len(numbers) == rows
                else {}
            )
    return {}


def _plain(field: Any, cells: Any) -> Any:
    """pandas stores periods as numbers, and Arrow cannot write bytes as text."""
    metadata = field.metadata or {}
    if getattr(field.type, "extension_name", "") == "pandas.period":
        frequency, cells = field.type.freq, pa.chunked_array(c.storage for c in cells.chunks)
    elif metadata.get(b"ARROW:extension:name") == b"pandas.period":
        frequency = json.loads(metadata[b"ARROW:extension:metadata"])["freq"]
    else:
        binary = pa.types.is_binary(field.type) or pa.types.is_fixed_size_binary(field.type)
        return pa.chunked_array([pa.nulls(len(cells))]) if binary else cells
    import pandas as pd

    encoded = cells.combine_chunks().dictionary_encode()
    periods = pd.PeriodIndex.from_ordinals(encoded.dictionary.to_numpy(), freq=frequency)
    texts = pa.array([str(period).split("/")[-1] for period in periods], pa.string())
    return pa.chunked_array([texts.take(encoded.indices)])


def _grid(names: list[str], cells: Any, epoch: datetime) -> Grid:
    columns = list(map(arrow_column, cells))
    count = len(columns[0].codes) if columns else 0
    lines = np.arange(2, count + 2, dtype=np.int32)
    return Grid(columns, lines, np.full(count, len(columns), np.int32), None, epoch, names)
