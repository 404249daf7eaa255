"""Dates in other languages, and the settings that overrule what the reader would conclude."""

import pytest
from babel.dates import format_date

from tests.reading.files import CASES, MONTHS, QUARTERS, advice_in, numbers, read
from unitroots.cli import main
from unitroots.errors import InputError
from unitroots.reading.dating.seasons import is_date_or_season
from unitroots.reading.languages import translation
from unitroots.reading.series import Selection, read_series

A, B = numbers(0), numbers(1)
LABELS = list(map(str, MONTHS))


@pytest.fixture
def written(tmp_path):
    def write(*rows, encoding="utf-8"):
        text = "".join(";".join(map(str, row)) + "\n" for row in rows)
        (tmp_path / "a.csv").write_text(text, encoding)
        return tmp_path / "a.csv"

    return write


@pytest.mark.parametrize("language", ["pl", "ru", "tr", "fi", "el", "id", "hu", "ko", "zh", "uk"])
def test_months_in_any_language_newest_first(written, language):
    labels = [format_date(month.to_timestamp(), "LLLL y", locale=language) for month in MONTHS]
    series = read(written(("when", "y"), *zip(labels[::-1], A[::-1], strict=True)))
    assert (series.dates, series.values) == (LABELS, A)


@pytest.mark.parametrize("pattern", ["A{}K", "K{}"])
def test_names_that_look_like_foreign_quarters_stay_names(written, pattern):
    names = [pattern.format(i) for i in range(1, 5)]
    path = written(("date", *names), *zip(LABELS, A, B, A, A, strict=True))
    assert read(path, f"--column {names[1]}").values == B


@pytest.mark.parametrize("word", ["Miesiąc", "Bulan", "месяц"])
def test_a_column_of_months_named_in_any_language(written, word):
    rows = [(month.year, month.month, y) for month, y in zip(MONTHS, A, strict=True)]
    assert read(written(("Rok", word, "y"), *rows)).dates == LABELS


def test_one_row_of_data_among_more_rows_of_titles(written):
    titles = [(f"Table {n} of 12 indices, base 100", *[""] * 36) for n in range(4)]
    labels = [format_date(month.to_timestamp(), "LLLL y", locale="pt") for month in MONTHS]
    assert read(written(*titles, ("", *labels), ("Brasil", *A))).values == A


def test_era_dates_are_asked_about():
    with pytest.raises(InputError, match="not understood as dates") as refusal:
        read(CASES / "era_dates.csv")
    assert read(CASES / "era_dates.csv", advice_in(refusal.value)).values[0] == 99.55


def test_a_footnote_mark_is_reported():
    series = read(CASES / "footnote_mark.csv")
    assert series.values[20] == 95
    assert any("¹" in note for note in series.notes)


def test_a_zero_for_a_closed_day_is_pointed_out():
    with pytest.raises(InputError, match="--missing 0"):
        read_series(CASES / "zero_for_closed_day.csv", Selection(transform="log"))


@pytest.mark.parametrize(
    ("rule", "value"), [("first", A[5]), ("last", 1), ("mean", (A[5] + 1) / 2)]
)
def test_repeated_dates(written, rule, value):
    rows = list(zip(LABELS, A, strict=True))
    path = written(("date", "y"), *rows[:6], (LABELS[5], 1), *rows[6:])
    with pytest.raises(InputError, match=r"lines 7 and 8: .*--repeats last"):
        read(path)
    series = read(path, f"--repeats {rule}")
    assert series.values == pytest.approx([*A[:5], value, *A[6:]])
    assert any("repeated" in note for note in series.notes)


@pytest.mark.parametrize("options", ["--header-row 4", "--skip-rows 3"])
def test_the_header_can_be_stated(written, options):
    above = [("date", "y"), ("2009-11", 5), ("2009-12", 6)]
    assert read(written(*above, ("date", "y"), *zip(LABELS, A, strict=True)), options).values == A


def test_an_option_given_twice_is_reported(capsys):
    assert main(["list", str(CASES / "early_years.csv"), "--block", "2", "--block", "1"]) == 0
    assert "--block is given twice; 1 is used, and 2 is not" in capsys.readouterr().err


@pytest.mark.parametrize("form", ["{}年{}\N{FULLWIDTH TILDE}{}月", "{}年{}-{}月", "{}년 {}월~{}월"])
def test_a_range_of_numbered_months_is_a_quarter(written, form):
    labels = [form.format(q.year, q.month - 2, q.month) for q in QUARTERS]
    series = read(written(("when", "y"), *zip(labels, A, strict=True)))
    assert (series.dates, series.values) == (list(map(str, QUARTERS)), A)


def test_only_a_quarter_is_taken_from_a_range_of_months():
    english = translation([f"{month}月" for month in range(1, 13)], is_date_or_season)[0]
    texts = ["1\N{FULLWIDTH TILDE}3月", "2020年1-2月", "05-1月-2020"]
    assert list(map(english, texts)) == ["Q1", "2020年1-2月", "05- Jan -2020"]


def test_a_date_of_release_at_either_end_is_no_observation(written):
    release = ("2021-03-04",)
    series = read(written(release, (), *zip(LABELS, A, B, strict=True), (), release), "--column 2")
    assert (series.dates, series.values) == (LABELS, A)
    assert "Taken as titles or notes, not data: lines 1, 40." in series.notes


def test_the_column_of_dates_can_be_named_and_may_be_a_count(written):
    path = written(("date", "n", "y"), *zip(LABELS, range(40, 4, -1), A, strict=True))
    assert read(path, "--column y --date-column date").dates == LABELS
    series = read(path, "--column y --date-column n --start 7")
    assert (series.dates[0], series.values) == ("observation 7", A[::-1][2:])
