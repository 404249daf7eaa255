"""The files of R, gretl, SPSS, Stata, EViews and spreadsheets, written by others where we can."""

import shutil
import struct
import subprocess

import numpy as np
import openpyxl
import pandas as pd
import pyreadstat
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from tests.reading.files import CASES, QUARTERS, YEARS, numbers, read
from tests.support import needs
from unitroots.errors import InputError

A, B = numbers(0), numbers(1)
LABELS = list(map(str, QUARTERS))


def in_gretl(script, folder):
    (folder / "a.inp").write_text(script)
    subprocess.run([needs("gretlcli"), "-b", "a.inp"], cwd=folder, check=True, capture_output=True)


def test_r_files(tmp_path):
    program = f"""y <- c({", ".join(map(str, A))}); gdp <- ts(y, start=c(2000, 1), frequency=4)
    frame <- data.frame(date=seq(as.Date("2000-01-01"), by="quarter", length=36), y=y)
    saveRDS(gdp, "a.rds"); saveRDS(frame, "b.rds", compress="xz"); save(gdp, frame, file="c.RData")
    """
    subprocess.run([needs("Rscript"), "-e", program], cwd=tmp_path, check=True)
    for name, options in [("a.rds", ""), ("b.rds", ""), ("c.RData", "--sheet frame")]:
        series = read(tmp_path / name, options)
        assert (series.dates, series.values) == (LABELS, A)


def workfile(columns):
    """Quarterly from 2000, with only the fields that a reader needs."""
    header = bytearray(b"New MicroTSP Workfile".ljust(170, b"\0"))
    struct.pack_into("<q26xi", header, 80, 144, len(columns) + 1)
    struct.pack_into("<h2xii4xi", header, 124, 4, 2000, 1, len(A))
    records, blocks = b"", b""
    for name, values in columns.items():
        block = struct.pack(f"<i18x{len(values)}d", len(values), *values)
        place = len(header) + 70 * len(columns) + len(blocks)
        kind = 43 if name == "C" else 44  # every workfile has these coefficients, and residuals
        records += struct.pack(
            "<4xhiiq32s8xh6x", 11, len(block), 8 * len(values), place, name.encode(), kind
        )
        blocks += block
    return bytes(header) + records + blocks


def test_an_eviews_workfile_is_read_as_gretl_reads_it(tmp_path):
    (tmp_path / "a.wf1").write_bytes(
        workfile({"C": A, "RESID": A, "GDP": A, "RATE": [1e-37, *B[1:]]})
    )
    in_gretl(f"open a.wf1\nstore {tmp_path}/a.csv\nstore {tmp_path}/a.gdt\n", tmp_path)
    for name in ("a.wf1", "a.csv", "a.gdt"):
        series = read(tmp_path / name, "--column RATE")
        assert (series.dates, series.values) == (LABELS[1:], B[1:])


@pytest.mark.parametrize("name", ["a.dta", "a.sav"])
@pytest.mark.parametrize("value", ["Spain", "2"])
def test_value_labels_work_in_where(tmp_path, name, value):
    frame = pd.DataFrame({"country": np.repeat([1, 2], 36), "year": [*YEARS] * 2, "y": A + B})
    write = pyreadstat.write_dta if name == "a.dta" else pyreadstat.write_sav
    write(frame, tmp_path / name, variable_value_labels={"country": {1: "Peru", 2: "Spain"}})
    assert read(tmp_path / name, f"--where country={value} --column y").values == B


def test_a_superscript_in_a_workbook_is_no_digit(tmp_path):
    book = openpyxl.Workbook()
    for row in [("year", "y"), *zip(YEARS, A, strict=True)]:
        book.active.append(row)
    book.active["B5"] = CellRichText("96", TextBlock(InlineFont(vertAlign="superscript"), "1"))
    book.save(tmp_path / "a.xlsx")
    convert = [needs("soffice"), f"-env:UserInstallation=file://{tmp_path}/office", "--convert-to"]
    subprocess.run([*convert, "ods", "a.xlsx"], cwd=tmp_path, check=True, capture_output=True)
    for name in ("a.xlsx", "a.ods"):
        series = read(tmp_path / name)
        assert series.values == [*A[:3], 96, *A[4:]]
        assert any("¹" in note for note in series.notes)


def test_other_formats_are_named_with_the_way_to_convert_them(tmp_path):
    shutil.copy(CASES / "api_answer.json", tmp_path / "a")
    pd.DataFrame({"y": A}).to_feather(tmp_path / "b")
    for name, advice in [("a", "is JSON.*json_normalize"), ("b", "Feather.*read_feather")]:
        with pytest.raises(InputError, match=advice):
            read(tmp_path / name)
