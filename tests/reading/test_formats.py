"""Workbooks, Stata, Parquet, zip and gz."""

import datetime
import gzip
import io
import zipfile

import openpyxl
import pandas as pd
import pytest
import xlwt
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from tests.reading.files import MONTHS, QUARTERS, YEARS, advice_in, listed, many, read, rewritten
from tests.reading.layouts import LAYOUTS, A, B
from unitroots.errors import InputError

DAYS = MONTHS.to_timestamp()
LABELS = list(map(str, MONTHS))
PLAIN = pd.Series(A, MONTHS, name="a").to_csv(index_label="date")


def workbook(path, epoch=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    book.epoch = epoch or book.epoch
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(list(row))
    book.save(path)
    return path


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def test_a_gz(tmp_path):
    (tmp_path / "a.gz").write_bytes(gzip.compress(PLAIN.encode()))
    assert read(tmp_path / "a.gz").values == A


def test_a_zip_is_read_past_its_metadata(tmp_path):
    content, options, _ = LAYOUTS["World Bank"]
    members = {
        "Metadata_Country_API.csv": PLAIN,
        "API.csv": content,
        "about.pdf": "%PDF",
        "terms.txt": "Free to use since 2010.\n",
        "__MACOSX/._API.csv": "\0\5\26",
    }
    assert read(zipped(tmp_path / "a.zip", members), options).values == A


def test_two_files_in_a_zip_need_a_choice(tmp_path):
    book = workbook(tmp_path / "b.xlsx", Data=[("date", "a"), *zip(LABELS, B, strict=True)])
    path = zipped(tmp_path / "a.zip", {"my data/a.csv": PLAIN, "b.xlsx": book.read_bytes()})
    with pytest.raises(InputError, match="set `sheet` to one of 'my data/a") as refusal:
        read(path)
    assert read(path, advice_in(refusal.value)).values == read(path, "--sheet a.csv").values == A
    assert [read(path, row["Options"]).values for row in listed(path)] == [A, B]


@pytest.mark.parametrize(
    "index",
    [DAYS, MONTHS, DAYS.tz_localize("Asia/Tokyo"), pd.Index(DAYS.date), pd.Index(LABELS)],
    ids=["timestamps", "periods", "zoned", "dates", "texts"],
)
def test_parquet_with_its_index(tmp_path, index):
    frame = pd.DataFrame({"a": A, "nested": [[1]] * 36, "raw": b"\xff"}, index)
    frame.astype({"a": "float32"})[::-1].to_parquet(tmp_path / "a")
    series = read(tmp_path / "a")
    assert (series.name, series.values, series.dates) == ("a", A, LABELS)


@pytest.mark.parametrize("kind", ["parquet", "dta"])
def test_a_panel_in_a_typed_file(tmp_path, kind):
    frame = pd.DataFrame({"geo": ["AA"] * 36 + ["BB"] * 36, "year": [*YEARS] * 2, "y": B + A})
    frame.loc[0, "y"] = None
    path = tmp_path / f"a.{kind}"
    frame = frame.astype({"geo": "category"})
    frame.to_parquet(path) if kind == "parquet" else frame.to_stata(path, write_index=False)
    assert [(f.name, f.series.values) for f in many(path, "--by geo")] == [("AA", B[1:]), ("BB", A)]


@pytest.mark.parametrize("first", ["2010-01-01", "1959-01-01"])
def test_day_numbers_in_stata_start_in_1960(tmp_path, first):
    days = pd.date_range(first, periods=36, freq="MS")
    frame = pd.DataFrame({"date": (days - pd.Timestamp("1960-01-01")).days, "a": A})
    frame.to_stata(tmp_path / "a.dta", write_index=False)
    assert read(tmp_path / "a.dta").dates == list(days.strftime("%Y-%m"))


def test_day_numbers_follow_a_workbook_that_starts_in_1904(tmp_path):
    rows = [("date", "a"), *zip((DAYS - pd.Timestamp("1904-01-01")).days, A, strict=True)]
    old = xlwt.Workbook()
    old.dates_1904, sheet = True, old.add_sheet("Data")
    for i, row in enumerate(rows):
        for j, cell in enumerate(row):
            sheet.write(i, j, cell)
    old.save(tmp_path / "a.xls")
    for path in (tmp_path / "a.xls", workbook(tmp_path / "a.xlsx", CALENDAR_MAC_1904, Data=rows)):
        series = read(path)
        assert series.dates == LABELS
        assert "days since 1904-01-01" in series.notes[0]


@pytest.mark.parametrize(
    ("dates", "values", "line"),
    [
        (LABELS, ["=1+1"] * 36, 2),
        (LABELS, [*A[:35], "=B36"], 37),
        ([datetime.date(2010, 1, 1), *["=EDATE(A2,1)"] * 35], A, 3),
    ],
)
def test_formulas_without_values_are_named(tmp_path, dates, values, line):
    path = workbook(tmp_path / "a.xlsx", Data=[("date", "a"), *zip(dates, values, strict=True)])
    with pytest.raises(InputError, match=f"line {line}.*a formula without a stored value"):
        read(path)


def test_a_workbook_with_a_malformed_time_in_its_properties(tmp_path):
    path = workbook(tmp_path / "a.xlsx", Data=[("date", "a"), *zip(LABELS, A, strict=True)])
    path.write_bytes(rewritten(path.read_bytes()))
    with pytest.raises((TypeError, ValueError)):
        openpyxl.load_workbook(io.BytesIO(path.read_bytes()))
    assert read(path).values == A


def test_a_year_in_merged_cells(tmp_path):
    rows = [(q.year, f"Q{q.quarter}", a) for q, a in zip(QUARTERS, A, strict=True)]
    path = workbook(tmp_path / "a.xlsx", Data=[("Table 3",), (), (None, None, "Output"), *rows])
    book = openpyxl.load_workbook(path)
    for first in range(4, 40, 4):
        book.active.merge_cells(f"A{first}:A{first + 3}")
    book.save(path)
    series = read(path)
    assert (series.name, series.values, series.dates[-1]) == ("Output", A, "2008Q4")


def test_the_sheet_of_data_is_found_among_contents_and_metadata(tmp_path):
    names = [f"A{i}K" for i in range(6)]
    start = datetime.datetime(2010, 1, 1)
    path = workbook(
        tmp_path / "a.xlsx",
        Index=[("Series ID", "Series Start", "No. Obs"), *((name, start, 36) for name in names)],
        Data1=[("Series ID", *names), *((d, *[a] * 6) for d, a in zip(DAYS, A, strict=True))],
        **{"Metadata - Countries": [("Code", "Census"), *(("X", year) for year in YEARS)]},
    )
    assert read(path, "--column A3K").values == A
    assert [found.name for found in many(path, "--all-columns")] == names


def test_listed_columns_may_be_on_different_sheets(tmp_path):
    sheets = {
        name: [("date", name.lower()), *zip(LABELS, values, strict=True)]
        for name, values in (("A", A), ("B", B))
    }
    b, absent, a = many(workbook(tmp_path / "a.xlsx", **sheets), "--column b --column c --column a")
    assert (a.series.values, b.series.values, absent.series) == (A, B, None)
    assert "no sheet has a column 'c'" in absent.error


def test_dates_across_a_sheet(tmp_path):
    rows = [("Made-up",), (), (None, *DAYS), ("Oil", *B), ("Gas", *A), (), ("Source: none",)]
    series = read(workbook(tmp_path / "a.xlsx", Data=rows), "--column Gas")
    assert (series.name, series.values, series.dates) == ("Gas", A, LABELS)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (gzip.compress(PLAIN.encode())[:99], "not a readable gz file"),
        (b"PAR1\x15\x00\x15\xff" * 9, "not a readable Parquet file"),
        (b"<stata_dta><header>", "not a readable Stata file"),
        (b"<!DOCTYPE html>\n<html>404", "it is a web page"),
        (b'{"data": [1, 2, 3]}', "it is JSON"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_broken_and_foreign_files(tmp_path, content, message):
    (tmp_path / "a").write_bytes(content)
    with pytest.raises(InputError, match=f"a: {message}"):
        read(tmp_path / "a")


@pytest.mark.parametrize(
    ("name", "page"),
    [
        ("Producción", "cp1252"),
        ("Индекс потребительских цен", "cp1251"),
        ("消費者物価指数", "cp932"),
    ],
)
def test_a_code_page_is_guessed_and_noted(file, name, page):
    series = read(file(PLAIN.replace(",a", f",{name}").encode(page)))
    assert (series.name, series.notes) == (name, [f"The encoding is taken as {page}."])
