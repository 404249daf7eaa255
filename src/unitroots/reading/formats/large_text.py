"""A large text file, piece by piece: Arrow parses the regular pieces, and Python the others."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

import numpy as np
import pyarrow as pa
from pyarrow import csv

from unitroots.reading.columns import Ints
from unitroots.reading.formats.arrow_columns import arrow_column
from unitroots.reading.formats.delimiters import LONGEST_QUOTE, line_end, split
from unitroots.reading.formats.fixed_width import aligned
from unitroots.reading.grids import Grid, check_size

PIECE_BYTES = 2**20


@dataclass
class Piece:
    columns: list[Any]
    lines: Ints
    widths: Ints


def large_grid(content: bytes, delimiter: str) -> Grid:
    pieces: list[Piece] = []
    line, width = 1, 0
    for text in _cut(content):
        count = text.count(b"\n") + 1
        piece = _regular(text, delimiter, line, count) or _irregular(text, delimiter, line)
        line, width = line + count, max(width, len(piece.columns))
        check_size(line - 1, width)
        pieces.append(piece)
    columns = []
    for _ in range(width):  # popped, so that each column's text is freed once it is encoded
        chunks = [
            piece.columns.pop(0) if piece.columns else pa.nulls(len(piece.lines), pa.string())
            for piece in pieces
        ]
        columns.append(arrow_column(pa.chunked_array(chunks)))
    lines = np.concatenate([piece.lines for piece in pieces])
    return Grid(columns, lines, np.concatenate([piece.widths for piece in pieces]), delimiter)


def _cut(content: bytes) -> Iterator[bytes]:
    """At line ends, and not inside a quoted note."""
    start, end = 0, len(content) - content.endswith(b"\n")
    while start < end:
        stop = line_end(content, min(start + PIECE_BYTES, end))
        quotes = content.count(b'"', start, stop)
        for _ in range(LONGEST_QUOTE):
            if quotes % 2 == 0 or stop >= end:
                break
            further = line_end(content, stop + 1)
            quotes, stop = quotes + content.count(b'"', stop, further), further
        yield content[start:stop]
        start = stop + 1


def _regular(text: bytes, delimiter: str, line: int, count: int) -> Piece | None:
    """None unless each line is one row of the same width, which Python would split alike."""
    mark = delimiter or "\x1f"
    if delimiter == " ":
        if line == 1 or b'"' in text or b"***" in text:  # the header needs its alignment
            return None
        text = _single_spaced(text)
    quote_after_space = f'{mark} "'.encode() in text or b'\n "' in text
    if quote_after_space or not mark.isascii() or text.count(b'"') % 2:
        return None
    width = len(split([text[: line_end(text, 0)].decode()], delimiter, line)[0].cells) or 1
    check_size(1, width)
    names = list(map(str, range(width)))
    try:
        table = csv.read_csv(
            pa.BufferReader(text + b"\n"),
            csv.ReadOptions(column_names=names, use_threads=False, block_size=len(text) + 2),
            csv.ParseOptions(delimiter=mark, ignore_empty_lines=False),
            csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
            memory_pool=pa.system_memory_pool(),
        )
    except pa.ArrowInvalid:
        return None
    if table.num_rows != count:
        return None
    lines = np.arange(line, line + count, dtype=np.int32)
    columns = [column.combine_chunks() for column in table.columns]
    return Piece(columns, lines, np.full(count, width, np.int32))


def _single_spaced(text: bytes) -> bytes:
    text = text.replace(b"\t", b" ")
    while b"  " in text:
        text = text.replace(b"  ", b" ")
    return text.replace(b"\n ", b"\n").replace(b" \n", b"\n").strip(b" ")


def _irregular(text: bytes, delimiter: str, line: int) -> Piece:
    texts = text.decode().split("\n")
    rows = split(texts, delimiter, line)
    rows = aligned(rows, texts, line) if delimiter == " " else rows
    widths = np.array([len(row.cells) for row in rows], np.int32)
    check_size(len(rows), int(widths.max()))
    columns = zip_longest(*(row.cells for row in rows), fillvalue="")
    lines = np.array([row.line for row in rows], np.int32)
    return Piece([pa.array(column, pa.string()) for column in columns], lines, widths)
