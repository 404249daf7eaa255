"""The layouts in tests/cases, each against the result that expected.csv gives for it."""

import pytest

from tests.reading.files import CASES, advice_in, listed, read
from unitroots.errors import InputError
from unitroots.files import read_csv

EXPECTED = [row for row in read_csv(CASES / "expected.csv") if row["length"]]


@pytest.mark.parametrize("case", EXPECTED, ids=lambda case: case["file"])
def test_each_case_gives_its_series(case):
    series = read(CASES / case["file"], case["options"].replace("--trend c", ""))
    assert len(series.values) == int(case["length"])
    assert series.values[0] == float(case["first_value"])
    assert series.values[-1] == float(case["last_value"])
    if case["first"]:
        assert (series.dates[0], series.dates[-1]) == (case["first"], case["last"])


@pytest.mark.parametrize("case", EXPECTED, ids=lambda case: case["file"])
def test_what_is_listed_can_be_read_with_the_options_shown(case):
    settled = case["options"] * case["options"].startswith(("--missing [", "--start"))
    rows = listed(CASES / case["file"], settled)
    assert case["length"] in [row["Length"] for row in rows]
    for row in rows:
        series = read(CASES / case["file"], f"{settled} {row['Options']}")
        shown = [row[key] for key in ("Frequency", "First", "Last", "Length")]
        assert shown == [series.frequency, *series.dates[:: len(series.dates) - 1], row["Length"]]
        assert len(series.values) == int(row["Length"])


@pytest.mark.parametrize(
    ("file", "options", "message", "length"),
    [
        ("panel_ref_date.csv", "", "panel of 4 series, identified by 'Product'", 12),
        ("panel_ref_date.csv", "--date-column none", "identified by 'Product'", 12),
        ("long_panel.csv", "", r"identified by 'geo' \('AA', 'BB', 'CC'\)", 48),
        ("long_panel.csv", "--date-column none", "identified by 'geo'", 48),
        ("long_panel.csv", "--where geo=ZZ", "no row has 'ZZ' as 'geo'", 48),
        ("long_panel.csv", "--column BB", "'BB' labels rows, not a column", 48),
        ("wide_years.csv", "", "identified by 'Country Name'", 31),
        ("wide_years.csv", "--column 2000", "cross-section", 31),
        ("wide_years.csv", "--column 2000 --date-column none", "cross-section", 31),
        ("wide_flags.tsv", "", "identified by 'geo'", 29),
        ("transform_row.csv", "", "one of 'OUTPUT', 'PRICES', 'JOBS',", 36),
        ("three_row_header.csv", "", "one of 'Close', 'High', 'Volume',", 36),
        ("irregular_newest_first.csv", "", "the dates are irregular", 36),
        ("same_names.csv", "--column Price", "2 columns are named 'Price'", 36),
        ("stacked_frequencies.csv", "--frequency weekly", "no weekly data", 48),
    ],
)
def test_refusals_lead_to_a_series(file, options, message, length):
    with pytest.raises(InputError, match=message) as refusal:
        read(CASES / file, options)
    assert len(read(CASES / file, advice_in(refusal.value)).values) == length


@pytest.mark.parametrize(
    ("file", "options", "frequency", "length", "first"),
    [
        ("two_line_comment_header.txt", "--column level", "monthly", 60, 300.2),
        ("two_line_comment_header.txt", "--column level --date-column none", "undated", 60, 300.2),
        ("stacked_frequencies.csv", "--frequency quarterly", "quarterly", 16, 101.7),
        ("stacked_frequencies.csv", "--frequency annual", "annual", 4, 103.1),
        ("year_by_month.csv", "--column Jan", "annual", 12, 99.0),
        ("wide_years.csv", "--column 'land 3'", "annual", 31, 7457.5),
        ("r_ts_weekly.csv", "", "weekly", 36, 101.4),
        ("fiscal_years.csv", "--start 2000-01 --end 2010-11", "annual", 11, 101.1),
        ("hour_column.csv", "--end '2020-01-01 11:00'", "every 1:00:00", 12, 99.5),
    ],
)
def test_other_choices(file, options, frequency, length, first):
    series = read(CASES / file, options)
    assert (series.frequency, len(series.values), series.values[0]) == (frequency, length, first)


def test_the_second_table_is_chosen_by_its_number_or_its_frequency():
    first, second, annual = (
        read(CASES / "second_block.csv", f"--column Fa {options}")
        for options in ("", "--block 2", "--frequency annual")
    )
    assert "table 1 of 2" in first.notes[0]
    assert second == annual
    assert (second.dates[-1], second.values[-1]) == ("2014", 8.83)


def test_the_name_is_not_taken_from_a_row_of_metadata():
    assert read(CASES / "metadata_as_name.csv").name == "DEMO.M.X"
