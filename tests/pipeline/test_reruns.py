"""What a change recomputes, and what it leaves alone."""

import shutil

import pytest

from tests.support import YEN, Project
from unitroots.files import read_csv, write_csv

RENDERING = {"work_pages", "series_pages", "series_overview", "front_page"}
SURVIVAL = {"survival", "figures_xiao_phillips_specifications"}
AFTER_AUDIT = {"audit", "claims", "figures_audit", "work_pages", "front_page"} | SURVIVAL
CPI = ("xiao_phillips", "2", "", "CPI", "ADF t")


def differing(before, after, field):
    return {key for key in before if before[key][field] != after[key][field]}


def test_a_second_run_does_nothing(small):
    assert "Nothing to be done" in small.run()


def test_a_raw_value_changes_the_cells_that_depend_on_it(small):
    before = small.cells()
    small.edit("data/raw/nelson_plosser.csv", "1910,3.3672958", "1910,3.9")
    output = small.run()
    changed = differing(before, small.cells(), "replicated")
    assert {key[1:4] for key in changed} == {(table, "", "CPI") for table in "234"}
    alpha = (*CPI[:-1], "ADF alpha")
    assert (before[alpha]["verdict"], small.cells()[alpha]["verdict"]) == ("match", "unexplained")
    assert "differs from the file that was bundled" in output


def test_a_printed_number_changes_its_verdict_and_no_value_and_fails_the_gate(small):
    before = small.cells()
    small.run("baseline")
    assert "Of 257 printed numbers and" in small.run("gate")
    small.edit("data/published/xiao_phillips/2.csv", "-5.23,-1.4", "-5.23,-4.4")
    assert small.rerun() == AFTER_AUDIT
    assert differing(before, small.cells(), "verdict") == {CPI}
    assert differing(before, small.cells(), "decision_changes") == {CPI}
    assert small.cells()[CPI]["stars_due"] == "*"
    assert not differing(before, small.cells(), "replicated")
    assert "CPI, ADF t: match became erratum" in small.run("gate", succeeds=False)


def test_other_data_flip_a_claim_and_fail_the_gate(small):
    def verdicts():
        return {row["id"]: row["verdict"] for row in read_csv(small / "results/audit/claims.csv")}

    before = verdicts()
    small.run("baseline")
    rows = read_csv(small / "data/raw/nelson_plosser.csv")
    rows = [row | {"unemploy": row["unemploy"] and row["cpi"]} for row in rows]
    write_csv(small / "data/raw/nelson_plosser.csv", list(rows[0]), rows)
    assert "unemployment: holds became not_reproduced" in small.run("gate", succeeds=False)
    assert before["unemployment"] == "holds"
    assert verdicts() == before | {"unemployment": "not_reproduced"}


def test_a_template_edit_only_renders(small):
    small.edit("workflow/templates/base.html", "Skip to the content", "Jump to the content")
    assert small.rerun() == RENDERING
    assert "Jump to" in (small / "reports/html/xiao_phillips_2.html").read_text()


def test_an_edit_to_a_statistic_reruns_what_uses_it(whole, tmp_path):
    project = whole.copy(tmp_path / "p")
    project.configure(series=[])
    project.edit(
        "src/unitroots/statistics/stationarity/cauchy.py",
        "return y[..., 1:] - theta",
        "return y[..., 1:] + theta",
    )
    before = project.cells()
    computed = {
        job
        for job in project.rerun() - RENDERING - AFTER_AUDIT - {"finer_pvalues"}
        if not job.startswith("figures_") and not job.endswith(("_findings", "_vintages"))
    }
    assert computed == {
        "guo_cauchy",
        "guo_bierens",
        "guo_added_terms",
        "guo_seasonal_roots",
        "guo_applied_stationarity",
    }
    assert {key[1] for key in differing(before, project.cells(), "replicated")} == {"6.3.3"}


def test_a_new_series_reruns_itself_and_the_summaries_and_shares_a_simulation(small):
    (first,) = small.config["series"]
    small.configure(series=[first, first | {"id": "level", "transform": "none"}])
    own = {f"{rule}/level" for rule in ("read_series", "test_series", "series_figures")}
    assert small.rerun() == own | {"finer_pvalues"} | RENDERING - {"work_pages"}
    assert len(list((small / "results/null").iterdir())) == 1


def test_a_changed_setting_or_file_reaches_the_results(small):
    (first,) = small.config["series"]
    small.configure(series=[first | {"lags": 3, "end": "1999"}])
    small.run()
    adf = small.json("results/series/gdp/summary.json")["tests"][0]
    assert (adf["lags"], adf["nobs"]) == (3, 208)
    small.edit("data/examples/us_gdp.csv", "1947Q1,1570.5", "1947Q1,")
    small.run()
    assert small.json("results/series/gdp/summary.json")["tests"][0]["nobs"] == 207


def test_a_new_seed_reruns_only_simulations_and_what_follows(small):
    before = small.cells()
    small.configure(seed=7)
    ran = {job.split("/")[0] for job in small.rerun()}
    simulations = {
        "xiao_phillips_critical_values",
        "xiao_phillips_local_power",
        "xiao_phillips_size",
        "xiao_phillips_arma_errors",
        "xiao_phillips_divergence",
        "xiao_phillips_findings",
        "null_distribution",
    }
    following = (
        {"test_series", "series_figures", "figures_xiao_phillips", "finer_pvalues"}
        | RENDERING
        | AFTER_AUDIT
    )
    assert ran == simulations | following
    assert {key[1] for key in differing(before, small.cells(), "replicated")} == {"1", "8"}


def test_one_core_gives_what_two_give(small, tmp_path):
    project = Project.new(tmp_path / "p", **small.config)
    project.run(cores=1)
    assert project.results() == small.results()


def test_shards_change_no_result(small, tmp_path):
    config = small.config | {"replications": 3000}
    results = []
    for size in (3000, 700):
        project = Project.new(tmp_path / str(size), **config, shard_size=size)
        project.run("results/audit/cells.csv", "results/series/gdp/tests.csv")
        results.append(
            {name: data for name, data in project.results().items() if "null/" not in name}
        )
    assert len(list((project / "logs/shard/xiao_phillips_critical_values").iterdir())) == 5
    assert results[0] == results[1]


@pytest.mark.slow
def test_results_that_were_removed_are_made_again_with_a_new_seed(tmp_path):
    project = Project.working_copy(tmp_path / "p", sources=[], series=[YEN])
    project.run()
    shutil.rmtree(project / "results")
    shutil.rmtree(project / "logs")
    (project / "logs").mkdir()
    (project / "logs/mine.json").write_text("not a log of ours")
    project.configure(seed=7)
    project.run()
    assert project.json("results/series/yen/summary.json")["robust"]["seed"] == 7


@pytest.mark.slow
def test_a_job_that_reads_an_undeclared_file_is_caught(tmp_path):
    project = Project.new(tmp_path / "p", sources=[], series=[])
    project.edit("workflow/rules/series.smk", '"all_series.tex", ', "")
    with pytest.raises(
        AssertionError, match=r"series_overview.json: workflow/templates/all_series.tex"
    ):
        project.run("reports/html/series.html")
