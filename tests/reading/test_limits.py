"""Large files are read or refused within a cap on memory. benchmarks/reading.py times them."""

import gzip
import subprocess
import sys

import pandas as pd
import pytest

from tests.reading.files import read
from tests.reading.layouts import A
from tests.reading.test_formats import workbook, zipped
from unitroots.errors import InputError
from unitroots.reading.formats import workbooks

CAPPED = """
import resource, sys
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
from unitroots.reading.series import Selection, read_series
for path in sys.argv[1:]:
    try:
        series = read_series(path, Selection(where={"geo": "G7"} if "panel" in path else {}))
        print(len(series.values), series.values[-1])
    except ValueError as error:
        print(error)
"""


def large_files():
    months = pd.period_range("1950-01", periods=800, freq="M")
    series = "".join(
        f"{'A flow of data ' * 4},@,{m},{i}.5\n" for i, m in enumerate(months)
    ).encode()
    panel = b"".join(series.replace(b"@", b"G%d" % geo) for geo in range(1600))
    yield "panel", b"flow,geo,date,value\n" + panel, "800 799.5"
    yield "long", b"t,x\n" + b"1900-01-01,12.5\n1900-01-02,13.5\n" * 10**6, "the limit is 1,000,000"
    yield "rows", b"1\n" * 10_000_001, "rows; the limit is 10,000,000"
    yield "wide", (b"1.5," * 200_000 + b"\n") * 20, "columns; the limit is 20,000"
    yield "ragged", b"1,2\n" * 200_000 + b"1," * 10_000, "cells; the limit is 50,000,000"
    yield "line", b"1 " * 2**20, "bytes on one line"
    yield "bomb", gzip.compress(b"1\n" * 2**20) * 1000, "unpacks to more than the limit of 200 MB"


@pytest.mark.skipif(sys.platform != "linux", reason="caps the memory as Linux does")
@pytest.mark.slow
def test_large_files_within_a_gigabyte(tmp_path):
    expected = {}
    for name, content, result in large_files():
        (tmp_path / name).write_bytes(content)
        expected[name] = result
    output = subprocess.check_output([sys.executable, "-c", CAPPED, *expected], cwd=tmp_path)
    for line, (name, result) in zip(output.decode().splitlines(), expected.items(), strict=True):
        assert result in line
        (tmp_path / name).unlink()


def test_a_zip_is_refused_by_the_size_it_would_have(tmp_path, monkeypatch):
    monkeypatch.setattr("unitroots.reading.formats.sheets.MAX_FILE_BYTES", 1000)
    with pytest.raises(InputError, match="unpacks to more than"):
        read(zipped(tmp_path / "a.zip", {"a.csv": "1\n" * 501}))


@pytest.mark.parametrize("limit", ["MAX_SHEET_ROWS", "MAX_WORKBOOK_CELLS"])
def test_a_workbook_is_refused_before_its_cells_are_read(tmp_path, monkeypatch, limit):
    path = workbook(tmp_path / "a.xlsx", Data=zip(A))
    monkeypatch.setattr(f"unitroots.reading.formats.workbook_xml.{limit}", 30)
    monkeypatch.setattr(workbooks, "_cell", None)
    with pytest.raises(InputError, match="the limit is 30: save the sheet as CSV"):
        read(path)
