"""The study of the panel tests, and the manual's figures from it."""

import pandas as pd
import pytest

from tests.support import ROOT
from unitroots.series.panels.section import section_of
from unitroots.series.study.panel_rates import ALTERNATIVES, NULLS, rates, scenario_rates

PAGE = ROOT / "docs/panels.md"
MEASURED = ROOT / "docs/measured/panel_rates.csv"


def row(*cells):
    return f"| {' | '.join(cells)} |"


def tables():
    """The rows of each of the page's tables."""
    measured = pd.read_csv(MEASURED)

    def own(test, process):
        return measured[(measured.test == test) & (measured.process == process)]

    def pooled(test, process):
        cells = own(test, process)
        if cells.empty:
            return ""
        mean = (cells.percent * cells.replications).sum() / cells.replications.sum()
        return f"{mean:.1f} ({cells.percent.max():.1f})"

    def power(process, sample):
        both = (own(test, process).set_index("sample").percent for test in ("bootstrap", "cips"))
        return " / ".join(f"{percent[sample]:.0f}" for percent in both)

    tests = ("bootstrap", "stepdown", "cips", "llc", "ips", "fisher")
    others = [
        *(("hadri", name) for name in measured[measured.test == "hadri"].process.unique()),
        ("cd", "independent"),
        ("stepdown", ALTERNATIVES[-1].name),
    ]
    return {
        "size": [row(s.name, *(pooled(test, s.name) for test in tests)) for s in NULLS],
        "power": [
            row(sample, *(power(s.name, sample) for s in ALTERNATIVES))
            for sample in measured["sample"].unique()
        ],
        "others": [row(test, process, pooled(test, process)) for test, process in others],
    }


def test_the_pages_rates_are_the_measured_ones():
    for rows in tables().values():
        assert "\n".join(rows) in PAGE.read_text()


def test_the_pages_example_is_what_the_tests_give():
    found = section_of({"file": str(ROOT / "data/examples/parity_panel.csv")})
    shown = " ".join(PAGE.read_text().split())
    for cells in found.grids[0].rows:
        assert " ".join(filter(None, cells)) in shown


@pytest.mark.slow
def test_the_study_has_the_measured_cells():
    measured = pd.read_csv(MEASURED)[["test", "part", "process", "sample"]]
    cells = [[rate.test, rate.part, rate.process, rate.sample] for rate in rates(10, 0)]
    assert cells == measured.to_numpy().tolist()


@pytest.mark.slow
@pytest.mark.parametrize(("scenario", "trend"), [(NULLS[3], "c"), (NULLS[4], "ct")])
def test_the_bootstrap_holds_its_size_in_a_short_wide_panel(scenario, trend):
    """With persistent factors, and with falling volatility: a plain sieve bootstrap fails both."""
    for rate in scenario_rates(scenario, trend, 30, 30, 1000, seed=11):
        assert 1 < rate.percent <= 7
