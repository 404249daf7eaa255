"""From a Stata or a Parquet file to a grid. Lines are counted as in its CSV, names first."""

import io
import json
import warnings
from datetime import datetime
from typing import Any

import numpy as np
import pyarrow as pa

from unitroots.limits import MAX_FILE_BYTES
from unitroots.reading.advice import within_limit
from unitroots.reading.cells import plain_name
from unitroots.reading.formats.arrow_columns import arrow_column
from unitroots.reading.formats.workbooks import unreadable_as
from unitroots.reading.grids import STATA, UNIX, Grid, check_size
from unitroots.reading.vocabulary import ENTITY

STATA_ROWS = 200_000  # at a time


def stata_grid(content: bytes) -> Grid:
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
        columns = (_labelled(content, name) or table[name] for name in names)
        return _grid(names, columns, STATA)


def _labelled(content: bytes, name: str) -> Any:
    """Stata stores the countries of a panel as numbers with labels, and shows the labels."""
    import pandas as pd

    if not ENTITY.fullmatch(plain_name(name)) and plain_name(name) != "id":
        return None
    try:
        cells = pd.read_stata(io.BytesIO(content), columns=[name])[name]
    except ValueError:  # two numbers share a label
        return None
    labelled = isinstance(cells.dtype, pd.CategoricalDtype)
    return pa.chunked_array([pa.array(cells.cat.rename_categories(str))]) if labelled else None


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
        return _grid(["" if n.startswith("__index_level") else n for n in names], columns, UNIX)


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
