"""Files that could pass for something else: each gives the right series or is refused."""

import numpy as np
import pandas as pd
import pytest

from tests.reading.files import MONTHS, YEARS, advice_in, read
from tests.reading.layouts import DAYS, NAMES, A, B, each, joined, lines, rows
from unitroots.errors import InputError

RETURNS = np.random.default_rng(1).normal(0, 8, 36).round(2).tolist()
COUNTRIES = [f"{a}{b}land" for a in "ABCDEF" for b in "aeiouy"]


def monthly(values, *titles):
    return lines(*titles, "date,y", rows("{},{}", MONTHS, values))


@pytest.mark.parametrize(
    ("title", "code"),
    [
        ("Missing data are indicated by -99.99 or -999.", -999),
        ("# missing value = 0", 0),
        ("-1 denotes missing", -1),
        ("Fehlende Werte: 9999", 9999),
    ],
)
def test_a_declared_code_is_missing(file, title, code):
    series = read(file(monthly([code, *RETURNS[1:]], title)))
    assert series.values == RETURNS[1:]
    assert f"Took 1 value of {code} as missing, as the file says." in series.notes


@pytest.mark.parametrize(
    ("title", "value"),
    [("Missing values in 3 years were filled", 3), ("# -1 no data for the count of days", -1)],
)
def test_a_number_that_is_only_mentioned_is_data(file, title, value):
    assert read(file(monthly([value, *RETURNS[1:]], title))).values == [value, *RETURNS[1:]]


@pytest.mark.parametrize(
    ("codes", "rest"),
    [
        ([-99.99] * 3, RETURNS),
        ([-99.99, -999, -999], RETURNS),
        ([-9999], A),
        ([9999.9] * 2, A),
        ([-1] * 2, B),
        ([0] * 4, B),
        ([-77777] * 2, RETURNS),
    ],
    ids=lambda value: str(value[:1]),
)
def test_an_undeclared_code_stops_the_read(file, codes, rest):
    path = file(monthly(codes + rest[len(codes) :]))
    with pytest.raises(InputError, match=r"line \d \(2010-0\d\): .* set `missing`") as refusal:
        read(path)
    assert read(path, advice_in(refusal.value)).values == rest[len(codes) :]
    assert read(path, "--missing none").values[: len(codes)] == codes


@pytest.mark.parametrize(
    "values",
    [
        [0.25] * 20 + [0.5 + i / 4 for i in range(16)],
        [99.9 - abs(i - 17.5) // 1 for i in range(36)],
        [0, 0, 0, 50] * 9,
        [*A[:35], 900.5],
        [0, 0, *range(3, 37)],
    ],
    ids=["a floor", "a peak at 99.9", "two values", "one outlier", "a count"],
)
def test_data_that_repeat_or_stand_out_are_no_codes(file, values):
    assert read(file(monthly(values))).values == values


@pytest.mark.parametrize("date", ["l985", "FY 1985 est", "1985 or so"])
@pytest.mark.parametrize("position", [0, 9, 35])
def test_a_row_with_a_bad_date_is_never_a_note(file, date, position):
    dates = [*YEARS[:position], date, *YEARS[position + 1 :]]
    with pytest.raises(InputError, match=f"line {position + 2}: .* is not a date .*; correct it"):
        read(file(lines("year,y", rows("{},{}", dates, A))))


def test_numbers_without_a_date_are_named_when_left_out(file):
    series = read(file(monthly(A) + "Latest,5.5\n"))
    assert series.values == A
    assert "Left out rows that have numbers but no date: line 38 ('Latest')." in series.notes


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (lines("country,y", rows("{},{}", COUNTRIES, A)), "", "cross-section"),
        (lines("land,year,y", rows("{},2020,{}", COUNTRIES, A)), "", "cross-section"),
        (
            lines("geo,year,y", each("{key},{},{}", YEARS, A=A, B=B, C=A)),
            "--where year=2000",
            "cross-section",
        ),
        (
            lines("geo,year,y", rows("{},{},{}", "A" * 18 + "B" * 18, YEARS, A)),
            "",
            "identified by 'geo'",
        ),
        (lines("firm,y", rows("{},{}", "A" * 18 + "B" * 18, A)), "", "identified by 'firm'"),
        (lines("who,t,y", each("{key},{},{}", range(36), A=A, B=B)), "", "identified by 'who'"),
        (
            lines("who,wave,y", each("{key},{},{}", YEARS, A=A, B=B)),
            "--column y",
            "identified by 'who'",
        ),
        (
            lines("year,y", each("{},{}", YEARS, A=A, B=B)),
            "--date-column none",
            "line 38: 'year' starts again",
        ),
        (lines("date,y", rows("{},{}", [*MONTHS[:35], MONTHS[34]], A)), "", "2012-11 is repeated"),
        (lines("year,y", rows("{},{}", YEARS, [*A[:35], "5 m"])), "", "'5 m' is not a number"),
        (
            lines("date,y", rows("{:%F},{}", DAYS, [*A[:9], *[""] * 7, *A[16:]])),
            "",
            "2021-03-12.: a value is missing",
        ),
        (
            lines(
                "date,y", rows("{:%F},{}", pd.date_range("2021", periods=36), [A[0], "", *A[2:]])
            ),
            "",
            "a value is missing",
        ),
        (
            lines("year,month,y", rows("{},{},{}", MONTHS.year, [*(NAMES * 3)[:35], "Decmber"], A)),
            "",
            "line 37: .* is not a date",
        ),
        (
            lines("geo," + joined([*YEARS[:9], "199x", *YEARS[10:]]), "A," + joined(A)),
            "",
            "'199x' is not a date",
        ),
    ],
    ids=lambda value: value if len(value) < 40 else "",
)
def test_refusals(file, content, options, message):
    with pytest.raises(InputError, match=message):
        read(file(content), options)


@pytest.mark.parametrize(
    ("labels", "step"),
    [
        ([f"wave no. {i}" for i in range(36)], 1),
        ([f"wave no. {i}" for i in range(36, 0, -1)], -1),
        ([f"{2020 - i // 3} term {'cba'[i % 3]}" for i in range(36)], -1),
    ],
)
def test_labels_that_are_no_dates_give_the_order_by_their_numbers(file, labels, step):
    series = read(file(lines("date,y", rows("{},{}", labels, A))))
    assert series.values == A[::step]
    assert "were not understood as dates" in " ".join(series.notes)


@pytest.mark.parametrize(
    "labels",
    [
        [f"wave no. {i}" for i in range(37) if i != 9],
        [f"{2000 + i // 3} term {'abc'[i % 3]}" for i in range(37) if i != 9],
    ],
)
def test_labels_that_give_no_order_are_asked_about(file, labels):
    path = file(lines("date,y", rows("{},{}", labels, A)))
    with pytest.raises(InputError, match="not understood as dates") as refusal:
        read(path)
    assert read(path, advice_in(refusal.value)).values == A
    assert read(path, "--row-order newest-first").values == A[::-1]


def test_prices_in_the_range_of_years_are_no_header(file):
    prices = (1990 + np.random.default_rng(0).normal(size=(36, 12)).cumsum(0)).round(2)
    content = pd.DataFrame(prices, MONTHS).add_prefix("p").to_csv()
    assert read(file(content), "--column p7").values == prices[:, 7].tolist()


def test_vintages_across_leave_the_dates_running_down(file):
    content = lines("date,2020-01-15,2020-02-15,2020-03-15", rows("{0},{1},{2},{1}", MONTHS, B, A))
    assert read(file(content), "--column 2020-02-15").values == A


def test_money_is_not_months(file):
    content = lines("year,M1,M2,M3,M4", rows("{0},{1},{2},{1},{1}", YEARS, B, A))
    with pytest.raises(InputError, match="one of 'M1', 'M2', 'M3', 'M4'"):
        read(file(content))


def test_a_blank_in_aligned_text_does_not_shift_the_cells_after_it(file):
    content = lines("year       a       b", rows("{}{:>8}{:8.2f}", YEARS, ["", "", *B[2:]], A))
    assert read(file(content), "--column a").values == B[2:]
    assert read(file(content), "--column b").values == A


def test_above_a_single_column_a_year_is_a_title_but_a_value_is_not(file):
    assert read(file(lines("2020", "", "rate", map(str, A))), "--column rate").values == A
    with pytest.raises(InputError, match="'oops' is not a number"):
        read(file(lines("1.5", "oops", map(str, A))))
