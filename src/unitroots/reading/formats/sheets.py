"""Telling a file's format by its content, and unpacking it."""

import gzip
import io
import re
import zipfile
from dataclasses import replace
from functools import partial
from pathlib import Path

from unitroots.errors import InputError
from unitroots.limits import MAX_FILE_BYTES
from unitroots.reading.advice import OverLimitError
from unitroots.reading.formats.decoding import as_utf8
from unitroots.reading.formats.text_files import text_grid
from unitroots.reading.formats.workbooks import Sheets, unreadable_as, xls_sheets, xlsx_sheets
from unitroots.reading.grids import Grid
from unitroots.reading.selection import Selection

LIMIT = f"the limit of {MAX_FILE_BYTES // 2**20} MB"
ZIP, GZIP, OLD_EXCEL = b"PK\x03\x04", b"\x1f\x8b", b"\xd0\xcf\x11\xe0"
NOT_DATA = re.compile(r"/$|(^|/)(\.|__MACOSX)|\.(pdf|json|xml|html?|md|docx?|png|jpg|zip)$", re.I)


def sheets_of(path: Path, want: Selection) -> Sheets:
    """The sheets of a workbook, or the files in a zip. Any other file is one sheet, unnamed."""
    if not path.is_file():
        raise InputError("is a folder, not a file" if path.is_dir() else "no such file")
    if path.stat().st_size > MAX_FILE_BYTES:
        raise OverLimitError(f"larger than {LIMIT}")
    content, name = path.read_bytes(), path.name
    if content.startswith(GZIP):
        with unreadable_as("gz file"), gzip.open(io.BytesIO(content)) as packed:
            content, name = packed.read(MAX_FILE_BYTES + 1), path.stem
        _check_unpacked(len(content))
    return _sheets(content, name, want)


def _sheets(content: bytes, name: str, want: Selection, packed: bool = False) -> Sheets:
    if content.startswith(OLD_EXCEL):
        return xls_sheets(content)
    if not content.startswith(ZIP):
        grid = _grid(content, name, want)
        return {"": lambda: grid}
    with unreadable_as("Excel workbook or zip file"):
        archive = zipfile.ZipFile(io.BytesIO(content))
    _check_unpacked(sum(member.file_size for member in archive.infolist()))
    members = archive.namelist()
    if "[Content_Types].xml" in members:
        return xlsx_sheets(content, archive)
    if "mimetype" in members:
        raise InputError("is an OpenDocument file; save it as xlsx or CSV")
    if packed:
        raise InputError("holds a zip inside a zip; unpack it")
    return _members(archive, want)


def _members(archive: zipfile.ZipFile, want: Selection) -> Sheets:
    def read(name: str) -> bytes:
        with unreadable_as("zip file"), archive.open(name) as member:
            return member.read(archive.getinfo(name).file_size)

    def grid(name: str) -> Grid:
        return _grid(read(name), name, want)

    sheets: Sheets = {}
    for name in archive.namelist():
        if NOT_DATA.search(name):
            continue
        if name.lower().endswith((".xlsx", ".xls")):
            inner = _sheets(read(name), name, want, packed=True)
            sheets |= {f"{name}/{sheet}".rstrip("/"): load for sheet, load in inner.items()}
        else:
            sheets[name] = partial(grid, name)
    if not sheets:
        raise InputError("the zip holds no CSV, text, Excel, Stata or Parquet file")
    return sheets


def _grid(content: bytes, name: str, want: Selection) -> Grid:
    if content.startswith(b"<stata_dta>") or name.lower().endswith(".dta"):
        from unitroots.reading.formats.data_frames import stata_grid

        return stata_grid(content)
    if content.startswith(b"PAR1") and not content[:200].replace(b"\0", b"\xff").isascii():
        from unitroots.reading.formats.data_frames import parquet_grid

        return parquet_grid(content)
    names = [*want.named_columns, *want.by_names, *want.where, *want.where.values()]
    content, notes = as_utf8(content, [*names, want.date_column or ""], want.encoding)
    return replace(text_grid(content), notes=notes)


def _check_unpacked(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise OverLimitError(f"unpacks to more than {LIMIT}")
