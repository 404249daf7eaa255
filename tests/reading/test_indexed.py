import datetime
import json
import subprocess
import sys
from dataclasses import asdict

import numpy as np
import pandas as pd
import pytest

from tests.reading.files import CASES, MONTHS, QUARTERS, YEARS, read
from tests.reading.layouts import DAYS, A
from unitroots.errors import InputError, UntestableSeriesError
from unitroots.reading.indexed import series_of

pytestmark = pytest.mark.filterwarnings("error")
STARTS = MONTHS.to_timestamp()
HOURS = pd.date_range("2020-10-24 12:00", periods=36, freq="h")
FISCAL = pd.period_range("2000Q1", periods=36, freq="Q-MAR")
WEEKS = pd.period_range("2020-01-05", periods=36, freq="W")
INDEXES = {
    "starts of months": (STARTS, MONTHS),
    "ends of months": (MONTHS.to_timestamp(how="end"), MONTHS),
    "a time zone": (STARTS.tz_localize("Asia/Tokyo"), MONTHS),
    "summer time": (HOURS.tz_localize("UTC").tz_convert("Europe/Berlin"), HOURS),
    "periods": (QUARTERS, QUARTERS),
    "fiscal quarters": (FISCAL, QUARTERS),
    "weeks": (WEEKS, WEEKS.end_time.date),
    "date objects": (STARTS.date, MONTHS),
    "texts": (STARTS.strftime("%d.%m.%Y"), MONTHS),
    "categories": (pd.CategoricalIndex(QUARTERS.astype(str)), QUARTERS),
    "years": (YEARS, YEARS),
    "years as floats": (np.array(YEARS, float), YEARS),
    "decimal years": (2000 + np.arange(36) / 4, QUARTERS),
    "numbers such as 201001": (MONTHS.strftime("%Y%m").astype(int), MONTHS),
    "year and month": (pd.MultiIndex.from_arrays([MONTHS.year, MONTHS.month]), MONTHS),
    "one country": (pd.MultiIndex.from_product([["AA"], STARTS]), MONTHS),
    "weekdays": (DAYS, DAYS.date),
}


@pytest.mark.parametrize("kind", INDEXES)
def test_any_index_of_dates_puts_the_values_in_order(kind):
    index, labels = INDEXES[kind]
    shuffled = pd.Series(A, index, name="a").sample(frac=1, random_state=1)
    series = series_of(shuffled)
    assert (series.name, series.values, series.dates) == ("a", A, list(map(str, labels)))
    assert "The rows were sorted by date, oldest first." in series.notes
    assert json.loads(json.dumps(asdict(series)))["values"] == A


def test_a_series_is_what_its_file_gives():
    path = CASES / "newest_first_api.csv"
    assert series_of(pd.read_csv(path, index_col=0, parse_dates=True)["y"]) == read(path)


@pytest.mark.parametrize(
    "index",
    [None, range(36, 0, -1), [0, 1] * 18, range(1000, 1036), [f"row {i}" for i in range(36)]],
)
def test_another_index_leaves_the_rows_as_they_stand(index):
    series = series_of(pd.Series([None, *A[1:]], index, dtype="Float64"))
    assert (series.values, series.frequency, series.dates[0]) == (A[1:], "undated", "observation 2")


def test_missing_ends_are_trimmed():
    series = series_of(pd.Series(A, MONTHS).diff().shift(-2))
    assert (series.dates[-1], series.notes) == ("2012-10", ["Trimmed 2 missing values at the end."])


@pytest.mark.parametrize(
    ("index", "warning"),
    [
        (MONTHS.delete(5), "1 gap, .* consecutive; the first is a gap from 2010-06"),
        (STARTS[0] + pd.to_timedelta(np.cumsum(np.arange(35) ** 2 % 17 * 5 + 3), "D"), "irregular"),
        (STARTS[:34].append(pd.DatetimeIndex(["2012-10-20"])), "irregular"),
        ([*MONTHS.astype(str)[:34], "Total"], "row 35: 'Total' is not a date"),
        (STARTS[:34].insert(3, pd.NaT), "row 4 has no date"),
    ],
)
def test_uneven_dates_only_warn(index, warning):
    with pytest.warns(UserWarning, match=warning) as caught:
        series = series_of(pd.Series(A[:35], index))
    assert series.values == A[:35]
    assert str(caught[0].message) in series.notes
    assert caught[0].filename == __file__


def test_blank_weekdays_are_holidays():
    y = pd.Series(A, DAYS).mask(DAYS == "2021-03-10")
    for each in (y, y.asfreq("D")):
        series = series_of(each)
        assert (series.frequency, series.values) == ("trading days", A[:7] + A[8:])


@pytest.mark.parametrize(
    ("y", "error", "message"),
    [
        (
            pd.Series(A, MONTHS).mask(MONTHS == "2011-03"),
            UntestableSeriesError,
            "2011-03 is missing",
        ),
        (pd.Series([1, None, 2]), UntestableSeriesError, "observation 2 is missing"),
        (pd.Series([1, np.inf, 2], YEARS[:3]), UntestableSeriesError, "1986 is infinite"),
        (pd.Series(np.nan, MONTHS), UntestableSeriesError, "every value is missing"),
        (pd.Series(A, MONTHS[:35].insert(9, MONTHS[3])), InputError, "2010-04 is repeated"),
        (
            pd.Series(
                A, pd.MultiIndex.from_product([["A", "B"], YEARS[:18]], names=["geo", "year"])
            ),
            InputError,
            "1985 is repeated, so this is a panel; take one 'geo'",
        ),
        (pd.Series(["a", "b"]), InputError, "real numbers"),
        (pd.Series(STARTS), InputError, "real numbers"),
    ],
)
def test_refusals_name_the_date(y, error, message):
    with pytest.raises(error, match=message):
        series_of(y)


@pytest.mark.parametrize(
    "date",
    [
        "2010-12",
        "2010Q4",
        2010,
        datetime.date(2010, 12, 31),
        pd.Timestamp("2010-12-01"),
        pd.Timestamp("2010-12-15 10:00", tz="UTC"),
        pd.Period("2010-12"),
        np.datetime64("2010-12-01"),
    ],
    ids=str,
)
def test_a_break_is_counted_after_ordering_and_trimming(date):
    series = series_of(pd.Series(A, STARTS).diff()[::-1], date)
    assert (series.break_after, series.dates[series.break_after - 1]) == (11, "2010-12")


def test_a_break_outside_the_sample():
    with pytest.raises(InputError, match="not inside the sample, 2010-01 to 2012-12"):
        series_of(pd.Series(A, MONTHS), "2012-12")


def test_reading_needs_neither_pandas_nor_arrow():
    program = (
        "import sys, unitroots.reading.indexed, unitroots.reading.series as s;"
        "s.read_series(sys.argv[1], s.Selection()); print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", program, CASES / "year_period.csv"])
    assert not {b"pandas", b"pyarrow", b"openpyxl"} & set(loaded.split())
