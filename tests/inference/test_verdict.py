"""The verdict: its error rates in small samples of series, its warnings, and its words."""

import json
import math
import pickle
import re

import numpy as np
import pandas as pd
import pytest
from statsmodels.tsa.ar_model import AutoReg

import unitroots as u
from tests.support import ROOT
from unitroots.cli import main
from unitroots.statistics.blocks.trends import Trend, every_season
from unitroots.study.scenarios import UNIT_ROOTS, Scenario
from unitroots.verdict.decision import judge
from unitroots.verdict.persistence import persistence
from unitroots.verdict.pitfalls.outliers import without_spikes
from unitroots.verdict.robust import robust_test, side_test

CASES, FEW = ROOT / "tests/cases", {"replications": 199}
MONTHS = pd.period_range("2010-01", periods=120, freq="M")
NOISE = np.random.default_rng(5).standard_normal(120)


def drawn(scenario, count, nobs=100):
    return scenario.draw(np.random.default_rng(2024), count, nobs)


def rejected(series, trend):
    return np.mean([side_test(y, trend, 99, i).rejects for i, y in enumerate(series)])


def monthly(values):
    return pd.Series(values, MONTHS, name="y")


@pytest.mark.parametrize("errors", ["MA -0.5", "s.d. falls to a third at 0.2 T", "AR 0.5"])
def test_size(errors):
    """The ADF test rejects 41% and 25% of the first two. The limits are three standard errors."""
    assert 0.015 < rejected(drawn(UNIT_ROOTS[errors], 300), Trend(1)) < 0.09


def test_size_with_a_break_of_any_size():
    trend = Trend(1).broken(40)
    series = drawn(UNIT_ROOTS["AR -0.5"], 200) + 200 * trend.terms(100).sum(axis=1)
    assert 0.005 < rejected(series, trend) < 0.1


@pytest.mark.parametrize(("root", "least"), [(0.8, 0.45), (0.0, 0.88)])
def test_power(root, least):
    assert rejected(drawn(Scenario(root), 100), Trend(1)) > least


def test_stopping_early_changes_no_star():
    for seed, y in enumerate(drawn(Scenario(0.88), 20)):
        test = robust_test(y, Trend(1), 399, seed)
        drawn_so_far = test.draws.shape[1]
        # Had no further draw been as extreme, this would be the p-value.
        assert drawn_so_far == 399 or test.pvalue * (drawn_so_far + 1) / 400 > 0.1
    assert u.robust_unit_root(NOISE.cumsum()).replications < 1999
    assert u.robust_unit_root(NOISE).replications == 1999


@pytest.mark.parametrize(
    ("scenario", "root"),
    [
        (Scenario(), 1),
        (Scenario(0.7, ar=(0.4,)), 0.7),
        (Scenario(0.7, ar=(0.3, 0.2)), 0.7),  # BIC often misses the second lag
        (Scenario(0.85, ar=(0.5, -0.3)), 0.85),
        (Scenario(0, ar=(2 * 0.85 * math.cos(0.5), -(0.85**2))), 0.85),
        (Scenario(0.5, ar=(2 * 0.85 * math.cos(1), -(0.85**2))), 0.85),  # beside a real root
    ],
)
def test_the_interval_covers_and_the_estimate_is_central(scenario, root):
    found = [persistence(y, Trend(1), 99, i) for i, y in enumerate(drawn(scenario, 100))]
    assert 0.8 < np.mean([p.lower <= root <= p.upper for p in found]) < 0.99
    assert 0.35 < np.mean([p.root > root for p in found]) < 0.7


@pytest.mark.parametrize(
    ("scenario", "holds"),
    [
        (Scenario(spike=10), lambda v: v.spikes and v.verdict != "stationary"),
        (Scenario(spike=60, lingers=0.85), lambda v: v.spikes and v.verdict != "stationary"),
        (Scenario(means=3), lambda v: v.seasonal and v.order == 1),
        (Scenario(root_lag=12), lambda v: v.averaged_over == 12 and v.order == 1),
        (Scenario(0, shift=5), lambda v: v.found_break),
        (Scenario(1.06), lambda v: v.verdict == "explosive"),
        (Scenario(slope=0.5), lambda v: not (v.spikes or v.seasonal or v.found_break)),
    ],
)
def test_what_fools_the_standard_tests(scenario, holds):
    series, seasons = drawn(scenario, 40, 120), every_season(12, 120)
    assert (
        np.mean([bool(holds(judge(y, "ct", 99, i, seasons=seasons))) for i, y in enumerate(series)])
        >= 0.8
    )


@pytest.mark.parametrize(
    ("case", "verdict", "order", "words"),
    [
        ("seasonal_walk", "unit root", 1, "highest in January"),
        ("explosive", "explosive", None, "no number of differences"),
        ("trend_plus_noise", "stationary", 0, "Stationary around a linear trend"),
        ("white_noise --trend c", "stationary", 0, "Stationary around a constant"),
        ("level_shift", "unit root", 1, "one break, a shift in level after 2009-12, explains"),
        ("level_shift --break-date 2009-12 --break-in level", "stationary", 0, "after 2009-12"),
    ],
)
def test_the_example_files(capsys, case, verdict, order, words):
    name, *options = case.split()
    assert main(["test", str(CASES / f"{name}.csv"), *options, "--format", "json"]) == 0
    summary = json.loads(capsys.readouterr().out)
    assert (summary["verdict"], summary["order_of_integration"]) == (verdict, order)
    assert words in " ".join([summary["in_words"], *summary["warnings"]])


def test_a_weak_rejection_that_needs_a_spike_removed_does_not_count(capsys):
    """The walk in this file is one of the few that reject by chance."""
    assert main(["test", str(CASES / "one_outlier.csv"), "--format", "json"]) == 0
    summary = json.loads(capsys.readouterr().out)
    y = pd.read_csv(CASES / "one_outlier.csv", index_col=0).iloc[:, 0]
    without = u.robust_unit_root(y.mask(y.index == "2010-11").interpolate()).pvalue
    assert (summary["verdict"], summary["order_of_integration"]) == ("inconclusive", 1)
    assert summary["pvalue"] == summary["robust"]["pvalue"] == u.robust_unit_root(y).pvalue
    assert summary["root_interval"][1] >= 1
    assert f"Without the outlier it does (p = {without:.2g})" in summary["in_words"]
    assert re.match(r"Outlier at 2010-11\..*rejected only without it", summary["warnings"][0])
    assert "and so do not reject" in summary["methods"]
    assert summary["tests"][0]["statistic"] == pytest.approx(u.adf(y, **FEW).statistic)


def test_a_rejection_counts_if_it_is_strong_or_holds_with_the_spike():
    seen = set()
    for i, y in enumerate(drawn(Scenario(0.75, spike=20), 40)):
        v = judge(y, "ct", 199, i)
        strong, confirmed = v.test.pvalue <= 0.01, v.with_spikes.rejects
        assert (v.verdict == "stationary") == (strong or (v.test.rejects and confirmed))
        assert (v.verdict == "stationary") == (v.pvalue <= 0.05) == (v.order == 0)
        seen |= {(strong, confirmed)} if v.test.rejects else set()
    assert len(seen) == 4


def test_the_advice_on_the_trend_holds_beside_a_spike():
    advised = 0
    for y in drawn(Scenario(0.85, spike=20), 30):
        if any(warning.startswith("Trend") for warning in u.analyse(y, **FEW).warnings):
            assert u.analyse(y, "c", **FEW).verdict == "stationary"
            advised += 1
    assert advised


@pytest.mark.parametrize("rate", [0.7, 0.85, 0.95])
def test_a_jump_that_fades_is_dated_and_subtracted(rate):
    walk, since = NOISE.cumsum(), np.arange(120) - 51
    y = walk + 60 * (since >= 0) * rate ** np.abs(since)
    a = u.analyse(monthly(y), **FEW)
    assert re.match(r"Outlier at 2014-04 to 201.*subtracts a jump that fades", a.warnings[0])
    assert "Chen, C. and Liu" in a.methods
    assert np.diff(without_spikes(y, 6)[0]) == pytest.approx(NOISE[1:], abs=3)
    assert a.order == 1


def test_a_jump_with_a_new_slope_or_at_the_given_break_does_not_fade():
    walk, since = NOISE.cumsum(), np.arange(120) - 80
    assert not without_spikes(walk + (since >= 0) * (30 - since), 6)[1]
    fading = walk + 30 * (since >= 0) * 0.9 ** np.abs(since)
    assert without_spikes(fading, 6)[1][0].fades
    assert not any(spike.fades for spike in without_spikes(fading, 6, break_after=80)[1])


def test_a_short_cycle_is_the_largest_root_even_if_a_real_one_cannot_be_ruled_out():
    """Sterling's real rate under the float has no positive fitted root."""
    data = pd.read_csv(ROOT / "data/raw/lothian_taylor.csv", index_col=0).loc[1974:]
    y = np.log(data["s"] * data["ukwpi"] / data["uswpi"]).to_numpy()
    found = persistence(y, Trend(0), 399, 0)
    assert found.cycle
    assert found.root == pytest.approx(1 / np.abs(AutoReg(y, 3).fit().roots).min(), abs=0.05)


def test_a_plainly_persistent_series_has_a_lower_limit_above_zero():
    gnp = pd.read_csv(ROOT / "data/raw/nelson_plosser.csv")["realgnp"].dropna().to_numpy()
    assert u.analyse(gnp, break_after=21, break_in="level", **FEW).root_interval[0] > 0.3


def test_white_noise_gets_no_cycle_from_a_lag_that_it_does_not_need():
    a = u.analyse(pd.read_csv(CASES / "white_noise.csv")["y"].to_numpy(), "c", **FEW)
    assert a.root_interval[0] == 0
    assert "cycle" not in a.in_words


def test_a_plunge_with_a_slow_recovery_is_one_outlier():
    y = NOISE.cumsum()
    y[62:68] -= [6, 25, 15, 9, 5, 2]
    assert re.match(
        r"Outlier at 2015-03 to 2015-0[678]\.", u.analyse(monthly(y), **FEW).warnings[0]
    )


def test_neither_a_lasting_jump_nor_a_yearly_peak_is_an_outlier():
    assert not judge(NOISE.cumsum() + 20 * (np.arange(120) > 60), "ct", 99).spikes
    (warning,) = u.analyse(monthly(NOISE.cumsum() + 20 * (MONTHS.month == 12)), "c", **FEW).warnings
    assert "highest in December" in warning


def test_the_seasons_stay_in_step_across_a_hole():
    y = monthly(NOISE.cumsum() + 20 * (MONTHS.month == 12)).drop(MONTHS[50])
    with pytest.warns(UserWarning, match="hole"):
        (warning,) = u.analyse(y, "c", **FEW).warnings
    assert "highest in December" in warning


def test_the_advice_on_the_trend_and_on_logs_leads_where_it_says():
    series = drawn(Scenario(0.88), 12)
    y, a = next((y, a) for y in series if (a := u.analyse(y, **FEW)).warnings)
    lower = u.analyse(y, "c", **FEW)
    assert f"With `trend` c a unit root is rejected (p = {lower.pvalue:.2g})" in a.warnings[0]
    assert lower.verdict == "stationary"

    growth = (0.03 + 0.01 * NOISE).cumsum()
    drifting = u.analyse(growth, "c", **FEW)
    assert drifting.verdict == "unit root"
    assert "Use `trend` ct" in drifting.warnings[0]
    levels = u.analyse(np.exp(growth), **FEW)
    assert levels.verdict == "explosive"
    assert "take logs" in levels.in_words


@pytest.mark.parametrize(
    ("file", "column", "transform", "advised", "mends"),
    [
        ("data/raw/gdp_quarterly.csv", "gdp", np.asarray, True, True),  # calmer as it grows
        ("data/raw/nelson_plosser.csv", "gnpdefl", np.exp, True, True),
        ("data/raw/nelson_plosser.csv", "cpi", np.exp, True, False),  # explosive in logs too
        ("tests/cases/explosive.csv", "y", np.asarray, False, False),
    ],
)
def test_logs_are_named_as_the_cause_only_if_they_mend_it(file, column, transform, advised, mends):
    y = transform(pd.read_csv(ROOT / file)[column].dropna().to_numpy())
    a = u.analyse(y, replications=399)
    assert a.verdict == "explosive"
    assert any(warning.startswith("Logs") for warning in a.warnings) == advised
    assert ("take logs" in a.in_words) == mends


def test_logs_are_not_advised_twice(tmp_path, capsys):
    growth = np.exp((0.03 + 0.01 * NOISE).cumsum())
    pd.DataFrame({"y": np.exp(growth)}, MONTHS).to_csv(tmp_path / "y.csv", index_label="date")
    assert main(["test", str(tmp_path / "y.csv"), "--log", "--replications", "199"]) == 0
    assert "Explosive: shocks grow" in capsys.readouterr().out


def test_the_words_agree_with_the_numbers_or_say_why_not():
    scenarios = (Scenario(), Scenario(0.8), Scenario(ma=(-0.6,)), Scenario(ar=(0.99,)))
    for i, y in enumerate(np.vstack([drawn(s, 10, 80) for s in scenarios])):
        a = u.analyse(y, ("ct", "c", "n", "ctt")[i % 4], replications=99)
        lower, upper = a.root_interval
        assert lower <= a.root <= upper
        assert a.in_words.lower().startswith(a.verdict)
        assert (a.verdict == "stationary") == (a.order == 0)
        assert (
            a.half_life == math.inf
            if a.root >= 1
            else a.root**a.half_life in (pytest.approx(0.5), 1)
        )
        if a.verdict == "stationary":
            assert (upper >= 1) == bool(re.search("(includes|reaches|above) 1", a.in_words))
        elif a.verdict != "explosive":
            assert upper >= 1
            assert (lower > 1) == ("lies above 1" in a.in_words)
            assert (lower > 0.8) == (a.verdict == "unit root")
            assert (a.order == 2) == ("integration is 2" in a.in_words)


@pytest.mark.parametrize("nobs", [10, 12, 17, 30])
@pytest.mark.parametrize("trend", ["n", "c", "ct", "ctt"])
def test_short_and_lumpy_series_get_a_verdict_or_a_reason(nobs, trend):
    generator, judged = np.random.default_rng(nobs), 0
    for y in (
        NOISE[:nobs],
        NOISE[:nobs].cumsum().round(),
        generator.poisson(1, nobs),
        1.3 ** np.arange(nobs) + NOISE[:nobs],
    ):
        try:
            a = u.analyse(y, trend, replications=99, period=4)
        except u.UntestableSeriesError:
            continue
        assert np.isfinite([a.pvalue, a.root, *a.root_interval]).all()
        judged += 1
    assert judged


def test_an_early_break_leaves_the_differences_no_room_for_lags():
    a = u.analyse(NOISE[:11].cumsum(), replications=99, break_after=4, break_in="slope")
    assert "a change of slope after observation 4" in a.methods


def test_the_three_interfaces_give_one_verdict(whole, capsys):
    file = ROOT / "data/examples/us_gdp.csv"
    assert main(["test", str(file), "--log", "--replications", "499", "--format", "json"]) == 0
    command, built = (
        json.loads(capsys.readouterr().out),
        whole.json("results/series/us_gdp/summary.json"),
    )
    gdp = pd.read_csv(ROOT / "data/raw/gdp_quarterly.csv", index_col=0)["gdp"]
    a = u.analyse(np.log(gdp), replications=499)
    for summary in (command, built):
        assert (summary["verdict"], summary["pvalue"]) == (a.verdict, a.pvalue)
        assert summary["root_interval"] == pytest.approx(a.root_interval)
        assert summary["in_words"] == a.in_words
        assert "in logs" in summary["heading"]
    assert a.half_life_unit == "quarters"
    assert (
        a.tests["robust_unit_root"].pvalue
        == u.robust_unit_root(np.log(gdp), replications=499).pvalue
    )


def test_the_record_prints_pickles_and_cites():
    a = u.analyse(monthly(NOISE).rename("<b>"), **FEW)
    assert pickle.loads(pickle.dumps(a)) == a
    assert str(a).startswith("<b>: 120 observations, monthly, 2010-01 to 2019-12")
    assert "&lt;b&gt;" in a._repr_html_()
    assert "(Hansen 1999)" in a.methods
    assert "Hansen, B. E. (1999)" in a.methods
