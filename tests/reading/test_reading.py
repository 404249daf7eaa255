import datetime
import math
import re

import openpyxl
import pandas as pd
import pytest
import xlwt

from unitroots.errors import InputError
from unitroots.reading.series import Selection, read_series

VALUES = [round(990.25 + 3.5 * i + 7 * math.sin(i), 2) for i in range(30)]
QUARTERS = pd.period_range("1947Q1", periods=30, freq="Q")
MONTHS = pd.period_range("1980-01", periods=30, freq="M")
WEEKDAYS = pd.bdate_range("2020-01-02", periods=30)
TITLES = 'GDP, 1947 to 1954\n"Table 5\n2020-05-01\n\n'


def table(dates=QUARTERS, values=VALUES, header="date,gdp", line="{},{}"):
    return (
        "\n".join([header, *(line.format(*pair) for pair in zip(dates, values, strict=True))])
        + "\n"
    )


def european(value):
    return f"{value:,.2f}".translate(str.maketrans(",.", ".,"))


@pytest.fixture
def read(tmp_path):
    def reader(content, **settings):
        path = tmp_path / "data.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_series(path, Selection(**settings))

    return reader


FORMS = {
    "byte-order mark": table().encode("utf-8-sig"),
    "utf-16": table(header="date\tgdp", line="{}\t{}").encode("utf-16"),
    "utf-16 without a mark": table().encode("utf-16-le"),
    "code page": ("Société générale\n" + table()).encode("cp1252"),
    "windows lines": table().replace("\n", "\r\n"),
    "old mac lines": table().replace("\n", "\r"),
    "whitespace": table(header="  date   gdp", line=" {}   {} "),
    "row names of R": table(header='"gdp"', line='"{}" {}'),
    "semicolons": table(values=map(european, VALUES), header="date;gdp", line="{};{}"),
    "sep line": table(header="sep=;\ndate;gdp", line="{};{}"),
    "quoted thousands": table(line='{},"{:,}"'),
    "spaced thousands": table(header="date;gdp", line="{};{:,}").replace(",", "\u202f"),
    "upper case": table(header="DATE, GDP "),
    "text columns": table(header="country,unit,date,gdp", line='United Kingdom,"bn, real",{},{}'),
    "titles and notes": TITLES + table() + "\nSource: BEA, 2020\n1) revised\n",
    "units under the header": table(header="date,gdp\n,billions"),
    "dashes under the header": table(header="date,gdp\n-,-"),
    "total below": table() + "Mean,1040.2\n",
    "empty rows": table().replace("\n", "\n,\n\n", 9),
    "comments": "# made in 2020\n" + table(),
    "newest first": table(QUARTERS[::-1], VALUES[::-1]),
    "year and quarter": table(
        [f"{q.year},{q.quarter}" for q in QUARTERS], header="Year,Quarter,gdp"
    ),
    "FRED": table(QUARTERS.to_timestamp().date, header="observation_date,GDP"),
    "index of pandas": table([f"{i},{q}" for i, q in enumerate(QUARTERS)], header=",date,gdp"),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("column", ["gdp", None])
def test_every_form_gives_the_clean_result(read, form, column):
    series = read(FORMS[form], column=column)
    assert series.values == VALUES
    assert series.dates == list(map(str, QUARTERS))


@pytest.mark.parametrize(
    ("dates", "expected"),
    [
        *(
            (QUARTERS.strftime(f), QUARTERS)
            for f in ("%Y:%q", "%Y:0%q", "%Y-Q%q", "%Y q%q", "Q%q %Y", "%Y.%q")
        ),
        ([q.year + (q.quarter - 1) / 4 for q in QUARTERS], QUARTERS),
        *(
            (QUARTERS.to_timestamp().strftime(f), QUARTERS)
            for f in ("%m/%d/%Y", "%d.%m.%Y", "%m/%d/%y")
        ),
        *(
            (MONTHS.strftime(f), MONTHS)
            for f in (
                "%YM%m",
                "%Y:%m",
                "%Y-%m",
                "%Y%m",
                "%b-%y",
                "%B %Y",
                "%Y %b",
                "%d/%m/%Y",
                "%Y.%m",
            )
        ),
        (MONTHS.to_timestamp().strftime("%d/%m/%Y"), MONTHS),
        ((MONTHS.to_timestamp() - pd.Timestamp("1899-12-30")).days, MONTHS),
        *(
            (WEEKDAYS.strftime(f), WEEKDAYS.date)
            for f in (
                "%Y%m%d",
                "%m/%d/%Y",
                "%d/%m/%Y",
                "%d-%b-%Y",
                '"%b %d, %Y"',
                "%Y-%m-%d 00:00:00",
            )
        ),
        (range(1900, 1930), range(1900, 1930)),
    ],
)
def test_dates(read, dates, expected):
    assert read(table(dates)).dates == list(map(str, expected))


@pytest.mark.parametrize("header", ["gdp\n", ""])
@pytest.mark.parametrize("spelling", [str, european, lambda value: str(value).replace(".", ",")])
def test_a_single_column(read, header, spelling):
    if not header and spelling is not str:
        header = "title\ngdp\n"
    series = read(header + "\n".join(map(spelling, VALUES)))
    assert (series.values, series.frequency) == (VALUES, "undated")


def test_numbers_in_the_range_of_years_are_not_dates(read):
    values = [1900 + (i * i) % 37 for i in range(30)]
    series = read(table(values, header="price,gdp"), column="gdp")
    assert (series.values, series.frequency) == (VALUES, "undated")


def test_a_shorter_column_beside_it_does_not_cut_the_series(read):
    beside = [1900 + i * i % 17 for i in range(20)] + [""] * 10
    assert read(table(beside, header="a,gdp"), column="gdp").values == VALUES


def test_a_name_in_another_code_page(read):
    assert (
        read(table(header="год,ВВП,x", line="{},{},1").encode("cp1251"), column="ввп").values
        == VALUES
    )


def test_excel_and_stata(tmp_path):
    frame = pd.DataFrame({"date": QUARTERS.to_timestamp(), "gdp": VALUES})
    frame.astype({"gdp": "float32"}).to_stata(
        tmp_path / "a.dta", convert_dates={"date": "tq"}, write_index=False
    )
    with pd.ExcelWriter(tmp_path / "a.xlsx") as book:
        pd.DataFrame({"About": ["notes"]}).to_excel(book, sheet_name="Read me")
        frame.to_excel(book, sheet_name="Data", startrow=3, startcol=1, index=False)
    old = xlwt.Workbook()
    sheet, style = old.add_sheet("Data"), xlwt.easyxf(num_format_str="YYYY-MM-DD")
    for i, (date, value) in enumerate([("date", "gdp"), *frame.itertuples(index=False)]):
        sheet.write(i, 0, date, style)
        sheet.write(i, 1, value)
    old.save(tmp_path / "a.xls")
    for name in ("a.dta", "a.xlsx", "a.xls"):
        series = read_series(tmp_path / name, Selection("gdp"))
        assert (series.values, series.dates[-1]) == (VALUES, "1954Q2")


def test_two_sheets_that_fit_need_a_choice(tmp_path):
    book = openpyxl.Workbook()
    for name, scale in (("Real", 1), ("Nominal", 2)):
        sheet = book.create_sheet(name)
        for value in ["gdp", *(scale * v for v in VALUES)]:
            sheet.append([value])
    book.save(tmp_path / "a.xlsx")
    with pytest.raises(InputError, match="set `sheet` to one of 'Real', 'Nominal'"):
        read_series(tmp_path / "a.xlsx", Selection("gdp"))
    assert read_series(tmp_path / "a.xlsx", Selection("gdp", sheet="real")).values == VALUES


def changed(position, value, values=VALUES):
    return [*values[:position], value, *values[position + 1 :]]


@pytest.mark.parametrize(
    ("content", "settings", "message"),
    [
        (table(values=changed(5, "")), {}, "line 7 (1948Q2): a value is missing inside"),
        (table(values=changed(5, ".")), {}, "set `gaps` to close"),
        (table(QUARTERS.delete(5), VALUES[1:]), {}, "a gap from 1948Q2"),
        (
            table(QUARTERS.delete(5).to_timestamp().strftime("%m/%d/%Y"), VALUES[1:]),
            {},
            "a gap from 1948Q2",
        ),
        (table(WEEKDAYS.delete(range(9, 19)), VALUES[10:]), {}, "a gap from 2020-01-15"),
        (table(pd.date_range("2020-01-01", periods=31).delete(9)), {}, "a gap from 2020-01-10"),
        (table([*range(1, 6), *range(7, 32)], header="t,gdp"), {}, "a gap from observation 6"),
        (
            table(changed(5, "1948Q1", list(QUARTERS))),
            {},
            "lines 6 and 7: the date 1948Q1 is repeated",
        ),
        (table(changed(29, "1954Q5", list(QUARTERS))), {}, "line 31: '1954Q5' is not a date"),
        (table(values=changed(5, 0)), {"transform": "log"}, "(1948Q2): 0 is not positive"),
        (table(values=changed(5, "inf")), {}, "(1948Q2): the value is infinite"),
        (table(values=changed(29, "12.5p")), {}, "(1954Q2): '12.5p' is not a number"),
        (table(values=changed(5, "1,012.5")), {}, "line 7: 3 cells, but the header has 2"),
        (
            table(values=changed(5, '"12,5"')),
            {},
            "'12,5' is not a number with '.' as the `decimal`",
        ),
        (table(values=map(round, VALUES), line='{},"{:,}"'), {}, "set `decimal`"),
        (
            table([f"01/02/{y}" for y in range(1900, 1930)]),
            {"break_date": "1850"},
            "not inside the sample",
        ),
        (table([f"0{d}/01/2020" for d in range(1, 10)], VALUES[:9]), {}, "set `date_order`"),
        ("gdp\n" + "\n".join(map(str, changed(5, ""))), {}, "(observation 6): a value is missing"),
        ("gdp\n" + "\n".join(map(str, changed(5, "#DIV/0!"))), {}, "'#DIV/0!' is not a number"),
        (table(header="date,a,b", line="{0},{1},{1}"), {}, "set `column` to one of 'a', 'b'"),
        (table(header="date,a,a", line="{0},{1},{1}"), {"column": "a"}, "2 columns are named 'a'"),
        (table([*QUARTERS[:-1], ""]), {}, "line 31: '' is not a date"),
        (table(header="date real gdp x", line="{0} {1} 7"), {"column": "gdp"}, "'1', '2', '3'"),
        (table(), {"column": "cpi"}, "no column 'cpi'"),
        (table(), {"start": "2001"}, "no observation lies between"),
        (table(), {"start": "soon"}, "`start` 'soon' is not a date"),
        (table(), {"encoding": "klingon"}, "`encoding` 'klingon'"),
        ("", {}, "is empty"),
        (bytes(range(256)) * 9, {}, "its format is not recognised"),
        (b"PK\x03\x04 torn", {}, "not a readable Excel workbook"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 60 else "",
)
def test_refusals_name_the_file_place_and_cause(read, content, settings, message):
    with pytest.raises(InputError, match=rf"data\.csv: .*{re.escape(message)}"):
        read(content, **settings)


def test_settings_settle_what_is_open(read):
    whole = [round(value) for value in VALUES]
    assert read(table(values=whole, line='{},"{:,}"'), decimal=".").values == whole
    dated = table([f"0{d}/01/2020" for d in range(1, 10)], VALUES[:9])
    assert read(dated, date_order="mdy").frequency == "monthly"
    closed = read(table(values=changed(5, "NA")), gaps="close")
    assert closed.values == VALUES[:5] + VALUES[6:]
    assert "1948Q2" in closed.notes[0]


def test_missing_ends_are_trimmed_and_reported(read):
    series = read(table(values=["NA", "", *VALUES[2:-1], "#N/A"]))
    assert series.values == VALUES[2:-1]
    assert series.notes == [
        "Trimmed 2 missing values at the start.",
        "Trimmed 1 missing value at the end.",
    ]


def test_trading_days_with_a_holiday_are_reported(read):
    series = read(table(WEEKDAYS.drop(datetime.datetime(2020, 1, 20)), VALUES[1:]))
    assert (series.frequency, len(series.values)) == ("trading days", 29)
    assert "1 weekday" in series.notes[0]


def test_sample_transform_and_break(read):
    settings = {"start": "1948", "end": "1952:3", "break_date": "1950-02-15"}
    series = read(table(values=changed(0, "bad")), transform="log", difference=1, **settings)
    assert (series.dates[0], series.dates[-1]) == ("1948Q2", "1952Q3")
    assert series.dates[series.break_after - 1] == "1950Q1"
    assert series.values[0] == pytest.approx(math.log(VALUES[5] / VALUES[4]))


def test_limits(read, tmp_path):
    with pytest.raises(InputError, match="the limit is 100,000"):
        read("x\n" + "1.5\n" * 100_001)
    with open(tmp_path / "big.csv", "wb") as file:
        file.truncate(201 * 2**20)
    with pytest.raises(InputError, match="limit of 200 MB"):
        read_series(tmp_path / "big.csv", Selection())
