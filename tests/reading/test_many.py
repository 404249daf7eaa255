"""Several series from one file, and the list of what a file holds."""

import subprocess

import pytest

from tests.reading.files import CASES, MONTHS, YEARS, listed, many, parsed, read
from tests.reading.layouts import A, B, C, each, lines, rows
from unitroots.cli.list_command import run_list
from unitroots.cli.selection import selection_of
from unitroots.errors import InputError
from unitroots.reading import documents
from unitroots.reading.series import Selection, read_many, read_series

WIDE = lines("date,a,b,note,c", rows("{},{},{},x,{}", MONTHS, A, [*B[:9], "", *B[10:]], C))
LONG = lines("geo,year,y,z", each("{key},{},{},7.5", YEARS, ZZ=A, AA=B))


def test_one_bad_column_stops_no_other(file):
    path = file(WIDE)
    c, absent, b = many(path, "--column C --column d --column b")
    assert (c.name, c.series, c.error) == ("c", read(path, "--column c"), None)
    assert (absent.name, absent.series, b.name, b.series) == ("d", None, "b", None)
    assert absent.error.startswith(f"{path}: no column 'd'")
    assert "(2010-10): a value is missing" in b.error


def test_all_columns_are_those_of_numbers_and_the_file_is_parsed_once(file, monkeypatch):
    calls, find = [], documents.find_tables
    monkeypatch.setattr(documents, "find_tables", lambda *a: calls.append(1) or find(*a))
    assert [found.name for found in many(file(WIDE), "--all-columns")] == ["a", "b", "c"]
    assert len(calls) == 1


@pytest.mark.parametrize(
    ("content", "options", "names"),
    [
        (LONG, "--by geo --column y", ["ZZ", "AA"]),
        (LONG, "--by geo --all-columns", ["ZZ y", "ZZ z", "AA y", "AA z"]),
        (LONG, "--by geo --column z --column y", ["ZZ z", "AA z", "ZZ y", "AA y"]),
        (LONG, "--where geo=AA --all-columns", ["y", "z"]),
        (CASES / "same_names.csv", "--all-columns", ["Price (column 2)", "Price (column 3)"]),
        (CASES / "wide_flags.tsv", "--all-columns", ["AA", "BB", "CC", "DD"]),
        (CASES / "wide_flags.tsv", "--by geo", ["AA", "BB", "CC", "DD"]),
        (CASES / "year_by_month.csv", "--all-columns", ["Jan to Dec"]),
        (CASES / "year_period.csv", "", ["Value"]),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 50 else "",
)
def test_names(file, content, options, names):
    found = many(file(content) if isinstance(content, str) else content, options)
    assert [(each.name, each.error) for each in found] == [(name, None) for name in names]


@pytest.mark.parametrize("name", ["long_panel.csv", "wide_flags.tsv"])
def test_by_gives_what_where_gives(name):
    found = many(CASES / name, "--by geo")
    assert [f.series for f in found] == [read(CASES / name, f"--where geo={f.name}") for f in found]


def test_a_panel_is_refused_as_a_whole(file):
    with pytest.raises(InputError, match="a panel of 2 series"):
        many(file(LONG), "--all-columns")
    with pytest.raises(InputError, match="has 2 series, but one is needed"):
        read(file(LONG), "--by geo --column y")


def test_the_types_that_a_config_gives(file):
    path = file(lines("id,year,y", each("{key},{},{}", YEARS, **{"004": [-1, *A[1:]], "008": B})))
    want = Selection(3, where={"id": 4}, missing=[-1], end=1990, block=1)
    assert read_series(path, want).values == A[1:6]
    assert [f.name for f in read_many(path, Selection(columns=[3], by="id"))] == ["004", "008"]


def test_options_become_the_keys_of_the_config():
    options = "--column a --where 'x=1=2' --by g --missing -99.99 --missing n.v. --block 2"
    assert selection_of(parsed("f", options)) == {
        "file": "f",
        "column": "a",
        "where": {"x": "1=2"},
        "by": "g",
        "missing": ["-99.99", "n.v."],
        "block": 2,
    }
    assert selection_of(parsed("f", "--column a --column b"))["columns"] == ["a", "b"]
    with pytest.raises(InputError, match="write NAME=VALUE"):
        selection_of(parsed("f", "--where geo"))


def test_listed_options_survive_a_shell(file, tmp_path):
    keys = {"it's $(touch hit)": A, "-x `y` *": B, "a=b;\nc": C}
    path = file(lines('"Base (2015=100)",year,-y,z', each('"{key}",{},{},1.5', YEARS, **keys)))
    for row, values in zip(listed(path)[::2], keys.values(), strict=True):
        typed = subprocess.check_output(
            f"printf '%s\\n' {row['Options']}", shell=True, cwd=tmp_path
        )
        options = " ".join(f'"{word}"' for word in typed.decode().splitlines())
        assert read(path, options).values == values
    assert not (tmp_path / "hit").exists()


def test_the_list_adds_what_a_series_needs_and_says_why(file):
    path = file(
        lines(
            "date,a,b,c",
            rows(
                "{},{},{},{}", MONTHS, [-999, -999, *A[2:]], [B[0], "", *B[2:]], [*C[:35], "oops"]
            ),
        )
    )
    a, b, c = listed(path, "--decimal .")
    assert a["Options"] == "--decimal . --column a --missing=-999"
    assert (b["Options"], b["Length"], c["Length"]) == (
        "--decimal . --column b --gaps close",
        "35",
        "-",
    )
    remarks = run_list(parsed(path, "")).split("\n\n")[1]
    assert remarks.splitlines() == [
        "a: -999 looks like a code for a missing value",
        "b: 1 value missing",
        "c: line 37 (2012-12): 'oops' is not a number; if it marks a missing value, set "
        "`missing` to it (--missing oops); if not, correct it",
    ]


def test_a_long_list_is_cut(monkeypatch):
    monkeypatch.setattr("unitroots.cli.list_command.MOST_LISTED", 4)
    assert "10 more series are not shown" in run_list(parsed(CASES / "wide_years.csv", ""))
    assert len(listed(CASES / "wide_years.csv", "--where 'Country Code=LNX'")) == 1


def test_a_peg_before_a_devaluation_is_no_code(tmp_path):
    rates = [7.8] * 12 + [9 + i % 7 / 100 for i in range(20)]
    rows = "".join(f"{1960 + i},{rate}\n" for i, rate in enumerate(rates))
    (tmp_path / "peg.csv").write_text(f"year,rate\n{rows}")
    (found,) = read_many(tmp_path / "peg.csv", Selection())
    assert found.series.values == rates
