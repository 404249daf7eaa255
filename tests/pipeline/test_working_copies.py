"""`unitroots init`, files of a user's own, and copies that release 0.1 made."""

import io
import os
import shutil
import subprocess
import sys
import tarfile

import pytest

from tests.support import ROOT, YEN, Project, skip_unless
from unitroots.cli import main
from unitroots.files import read_csv
from unitroots.pipeline import NOTES
from unitroots.pipeline.overrides import Overrides, files_in

FIRST_RELEASE = "d039cc5"
TABLE = "data/published/xiao_phillips/2.csv"


def contents(project, *parts):
    return {name: (project / name).read_bytes() for name in files_in(project.folder, *parts)}


@pytest.fixture(scope="module")
def old_source(tmp_path_factory):
    archive = shutil.which("git") and subprocess.run(
        ["git", "-C", ROOT, "archive", FIRST_RELEASE], capture_output=True
    )
    skip_unless(archive and not archive.returncode, "the history of the repository is not here")
    folder = tmp_path_factory.mktemp("release")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return folder / "src"


@pytest.fixture
def old(old_source, tmp_path):
    """Made by that release's own `init`."""
    program = "import sys, unitroots.cli; sys.exit(unitroots.cli.main())"
    command = [sys.executable, "-c", program, "init", tmp_path / "my study"]
    subprocess.run(command, env=os.environ | {"PYTHONPATH": str(old_source)}, check=True)
    assert (tmp_path / "my study/workflow/rules/series.smk").exists()
    return Project(tmp_path / "my study")


def upgrade(project, capsys):
    capsys.readouterr()
    assert main(["upgrade", str(project.folder)]) == 0
    return capsys.readouterr().out


def test_a_new_copy_holds_no_rule_template_or_printed_number(tmp_path):
    assert main(["init", str(tmp_path)]) == 0
    assert [name for name in files_in(tmp_path, ".") if "examples" not in name] == [
        "Snakefile",
        "config.yaml",
        "workflow/profiles/slurm/config.yaml",
    ]


@pytest.mark.slow
def test_a_copys_own_file_stands_in_for_the_packages(tmp_path):
    project = Project.working_copy(tmp_path / "p", sources=[], series=[])
    (project / "workflow/templates").mkdir()
    own = project / "workflow/templates/style.css"
    own.write_text("body {}")
    assert "Using your own workflow/templates/style.css" in project.run("assets")
    assert (project / "reports/html/style.css").read_text() == "body {}"
    own.unlink()
    project.run("assets")
    assert len((project / "reports/html/style.css").read_text()) > 1000


@pytest.mark.slow
def test_planning_with_a_copys_own_files_writes_nothing(tmp_path):
    project = Project.working_copy(tmp_path / "p", sources=["xiao_phillips"], series=[])
    template = "workflow/templates/base.html"
    for name in (TABLE, template):
        (project / name).parent.mkdir(parents=True)
        shutil.copy(ROOT / name, project / name)
    before = set(project.folder.rglob("*"))
    project.run("--list-rules")
    planned = project.run("--dry-run")
    assert all(".snakemake" in path.parts for path in set(project.folder.rglob("*")) - before)
    assert not (project / NOTES).exists()
    for name in (TABLE, template):
        assert f", {name}," in planned
        assert str(ROOT / name) not in planned
    assert str(ROOT / "data/published/xiao_phillips/3.csv") in planned


@pytest.mark.slow
def test_an_old_copy_stops_with_one_line_and_is_upgraded(old, capsys):
    (line,) = old.run(succeeds=False).splitlines()
    assert "`unitroots upgrade`" in line

    old.configure(sources=[], series=[YEN | {"tests": "all"}], replications=99)
    old.edit("workflow/rules/series.smk", "localrule: True", "localrule: False")
    old.edit("workflow/templates/base.html", "Skip to", "Jump to")
    old.edit("workflow/profiles/slurm/config.yaml", "jobs: 100", "jobs: 7")
    (old / "workflow/rules/mine.smk").write_text("# mine")
    edited = (
        "workflow/rules/series.smk",
        "workflow/templates/base.html",
        "workflow/rules/mine.smk",
    )
    kept = ("config.yaml", "data", "workflow/profiles")
    before = contents(old, *edited), contents(old, *kept)
    said = upgrade(old, capsys)
    assert (contents(Project(old / "backup-0.1"), "."), contents(old, *kept)) == before
    assert all(name in said for name in edited)
    assert files_in(old.folder, "workflow") == ["workflow/profiles/slurm/config.yaml"]
    assert "up to date" in upgrade(old, capsys)
    assert "Using your own" not in old.run()
    assert len(read_csv(old / "results/series/yen/tests.csv")) > 25


def test_edited_data_stay_in_use_or_the_upgrade_says_why_not(old, capsys):
    old.edit(TABLE, "-5.23,-1.4", "-5.23,-4.4")
    old.edit("data/raw/nelson_plosser.csv", "1910,3.3672958", "1910,3.9")
    old.edit("data/published/guo/tables.yaml", "Guo", "GUO")
    old.edit("data/published/errata.csv", "guo,", "guo ,")
    untouched = old / "data/published/guo/3.2.1.csv"
    untouched.write_bytes(untouched.read_bytes().replace(b"\n", b"\r\n"))
    said = upgrade(old, capsys)
    assert Overrides(old.folder).own == [TABLE, "data/raw/nelson_plosser.csv"]
    assert said.count("stays in use") == said.count("NOT used") == 2
    assert "data/published/<work>/errata.csv" in said


@pytest.mark.parametrize("snakefile", [None, "rule all:\n"])
def test_another_folder_is_not_upgraded(tmp_path, capsys, snakefile):
    if snakefile:
        (tmp_path / "Snakefile").write_text(snakefile)
    before = contents(Project(tmp_path), ".")
    assert main(["upgrade", str(tmp_path)]) == 2
    assert str(tmp_path) in capsys.readouterr().err
    assert contents(Project(tmp_path), ".") == before


@pytest.mark.slow
def test_what_the_old_release_built_is_left_alone_and_then_made_anew(old, old_source, capsys):
    old.configure(sources=["xiao_phillips"], replications="quick")
    old.edit(TABLE, "-5.23,-1.4", "-5.23,-4.4")
    old.path = [old_source]
    old.run()
    old = Project(old.folder)
    results, cells = old.results(), old.cells()
    tests = read_csv(old / "results/series/us_gdp/tests.csv")
    summary = old.json("results/series/us_gdp/summary.json")
    shutil.rmtree(old / ".snakemake")  # as in a folder that came from an archive
    upgrade(old, capsys)
    assert old.results() == results

    assert f"Using your own {TABLE}" in old.run()
    assert old.cells()["xiao_phillips", "2", "", "CPI", "ADF t"]["published"] == "-4.4"
    assert all(set(cell) < set(old.cells()[key]) for key, cell in cells.items())
    assert set(summary) < set(old.json("results/series/us_gdp/summary.json"))
    for then, now in zip(tests, read_csv(old / "results/series/us_gdp/tests.csv"), strict=True):
        assert float(now["statistic"]) == pytest.approx(float(then["statistic"]))
        assert now["pvalue"] == then["pvalue"]

    shipped = (ROOT / "data/baseline.csv").read_bytes()
    old.run("baseline")
    assert "Of 257 printed numbers and" in old.run("gate")
    assert (ROOT / "data/baseline.csv").read_bytes() == shipped
