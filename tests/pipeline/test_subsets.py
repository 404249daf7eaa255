"""Any choice of works, with or without series and audits."""

import shutil
from itertools import combinations, product

import pytest
import yaml

from tests.support import ROOT, Project
from unitroots.files import read_csv, write_csv
from unitroots.pipeline import planning
from unitroots.pipeline.config import load
from unitroots.replication.papers.families import SOURCES
from unitroots.report import front_page, outputs, work_pages

pytestmark = pytest.mark.slow
EXAMPLE = yaml.safe_load((ROOT / "data/examples/audit.yaml").read_text())
SUBSETS = [list(subset) for size in range(6) for subset in combinations(SOURCES, size)]


@pytest.fixture(scope="module")
def everything(whole, tmp_path_factory):
    project = whole.copy(tmp_path_factory.mktemp("subsets") / "p")
    project.configure(series=EXAMPLE["series"], audits=EXAMPLE["audits"])
    project.run("reports/html/audit_example.html", "series_overview")
    return project


@pytest.mark.parametrize("sources", SUBSETS, ids="+".join)
def test_the_pages_of_every_subset_need_no_other_work(everything, tmp_path, monkeypatch, sources):
    """Too many to build, so the two jobs that see all works run on those results alone."""
    monkeypatch.chdir(tmp_path)
    for part in ("series", "audits", "data", *sources):
        shutil.copytree(everything / f"results/{part}", f"results/{part}")
    for file in (outputs.CELLS, outputs.CLAIMS, outputs.SURVIVAL) if sources else ():
        rows = read_csv(everything / file)
        write_csv(file, list(rows[0]), (row for row in rows if row["source"] in sources))
    settings = load({"sources": sources}, ROOT)
    site = (str(ROOT / "workflow/templates"), str(ROOT / "data/published"), sources)
    records = [f"results/data/{name}.json" for name in planning.data_sets(settings)]
    if sources:
        work_pages.render(*site, records, seed=0)
    for series, audits in product((EXAMPLE["series"], []), (EXAMPLE["audits"], [])):
        settings = load({"sources": sources, "series": series, "audits": audits}, ROOT)
        front_page.render(*site, records, vars(settings), "commit", has_study=False)
        page = (tmp_path / "reports/index.html").read_text()
        assert [source for source in SOURCES if f"html/{source}.html" in page] == sources
        assert ("audit_example.html" in page) == bool(audits)


@pytest.mark.parametrize("source", ["zivot", "enders"])
def test_one_work_builds_alone_with_an_audit_that_has_no_series(tmp_path, source):
    config = {"sources": [source], "series": [], "audits": EXAMPLE["audits"]}
    project = Project.working_copy(tmp_path / "p", **config)
    assert "Audit example" in project.run()
    assert {key[0] for key in project.cells()} == {source}
