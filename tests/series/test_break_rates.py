"""The study of the tests with breaks, and the figures that the manual quotes from it."""

from itertools import islice

import pytest

from tests.support import ROOT
from unitroots.files import read_csv
from unitroots.series.study.break_rates import KNOWN, STUDIED, rates

MEASURED = read_csv(ROOT / "docs/measured/break_rates.csv")
WITH_BREAKS = [label for label in STUDIED if label.startswith(("Zivot", "Lee"))]
TABLES = [
    WITH_BREAKS,
    [label for label in STUDIED if label not in WITH_BREAKS],
    [f"Verdict, two known breaks in {label}" for label in KNOWN],
]


def table(tests):
    cells = {}
    for row in MEASURED:
        test = row["test"].removesuffix(", simulation").removesuffix(", bootstrap")
        if test in tests:
            own = cells.setdefault(row["process"], {"part": row["part"].title()})
            own.setdefault(test, []).append(f"{float(row['percent']):.1f}")
    lines = [["", "Process", *tests], ["---", "---", *["--:"] * len(tests)]]
    lines += [
        [own["part"], name, *(", ".join(own.get(t, ())) for t in tests)]
        for name, own in cells.items()
    ]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


@pytest.mark.parametrize("tests", TABLES)
def test_the_manual_has_the_measured_figures(tests):
    assert table(tests) in (ROOT / "docs/breaks.md").read_text()


@pytest.mark.slow
def test_the_study_has_the_measured_cells():
    cells = [(rate.test, rate.part, rate.process) for rate in rates(4, 1)]
    assert cells == [(row["test"], row["part"], row["process"]) for row in MEASURED]


@pytest.mark.slow
def test_the_first_measured_cells_are_what_the_study_gives():
    """Zivot-Andrews, and then a simulation and a bootstrap of Lee-Strazicich."""
    again = [rate.percent for rate in islice(rates(2000, 0), 14)]
    assert again == pytest.approx([float(row["percent"]) for row in MEASURED[:14]], abs=0.11)
