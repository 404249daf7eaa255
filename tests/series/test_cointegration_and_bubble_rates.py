"""The manual's error rates are those of the saved runs, which the study's code can make again."""

import re

import pytest

from tests.support import ROOT
from unitroots.files import read_csv
from unitroots.series.study import bubble_rates, cointegration_rates

STUDIES = {"cointegration": cointegration_rates, "bubble": bubble_rates}


def saved(study):
    return read_csv(ROOT / f"docs/measured/{study}_rates.csv")


@pytest.mark.parametrize(
    ("study", "page", "tests"),
    [
        ("cointegration", "cointegration", None),
        ("bubble", "bubbles", ["GSADF", "GSADF, simulation", "GSADF dates a false episode"]),
    ],
)
def test_the_manuals_table_is_that_of_the_saved_run(study, page, tests):
    rows, text = saved(study), (ROOT / f"docs/{page}.md").read_text()
    for process in dict.fromkeys(row["process"] for row in rows):
        (line,) = re.findall(rf"(?im)^\| {re.escape(process)} \| (.*) \|$", text)
        own = [row for row in rows if row["process"] == process]
        cells = [
            " / ".join(f"{float(row['percent']):.1f}" for row in own if row["test"] == test)
            for test in tests or dict.fromkeys(row["test"] for row in own)
        ]
        assert line.split(" | ") == cells


def test_the_saved_size_for_cointegration_is_at_most_7_percent_but_for_a_moving_average():
    for row in saved("cointegration"):
        if row["part"] == "size" and "simulation" not in row["test"]:
            assert float(row["percent"]) <= 7 or row["process"].startswith("MA(1)"), row


@pytest.mark.slow
@pytest.mark.parametrize("study", STUDIES)
def test_the_study_gives_the_saved_rows(study):
    ours = [(r.test, r.part, r.process, r.sample) for r in STUDIES[study].rates(2, 0)]
    assert ours == [(r["test"], r["part"], r["process"], r["sample"]) for r in saved(study)]
