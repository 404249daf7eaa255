"""A paper added by a user's config, and a work added in its own folders."""

import subprocess

import pytest
import yaml

from tests.support import AWKWARD, ROOT, Project, needs
from unitroots.files import read_csv


@pytest.fixture(scope="module")
def audited(tmp_path_factory):
    """The shipped example, beside an audit with awkward text and one whose table is absent."""
    config = yaml.safe_load((ROOT / "data/examples/audit.yaml").read_text())
    config["series"] += [{"id": "yen", "label": f"={AWKWARD} | alpha", "dataset": "yen"}]
    config["audits"] += [
        {"id": "awkward", "citation": AWKWARD, "table": "my {table}.csv"},
        {"id": "absent", "table": "none.csv"},
    ]
    project = Project.new(tmp_path_factory.mktemp("audits") / "p", **config)
    (project / "my {table}.csv").write_text("series,test,published\nyen,kpss,0.1\nyn,kpss,1\n")
    project.output = project.run()
    return project


@pytest.mark.slow
def test_the_worked_example(audited):
    cells = read_csv(audited / "results/audits/example/cells.csv")
    assert {cell["series"] for cell in cells if cell["verdict"] != "match"} == {"np_realgnp"}
    assert sum(cell["decision_changes"] == "true" for cell in cells) == 2
    assert "Audit example: 12 match, 2 unexplained" in audited.output
    assert "Of 14 printed numbers, 12 match and 2" in (audited / "reports/index.html").read_text()
    assert (
        "were recovered from the printed numbers"
        in (audited / "reports/html/audit_example.html").read_text()
    )


@pytest.mark.slow
def test_a_mistake_stops_no_other_audit_and_text_stays_text(audited):
    assert "Audit absent was NOT made: none.csv: no such file" in audited.output
    assert "my {table}.csv: line 3: `series`: 'yn' is not an id" in audited.output
    page = (audited / "reports/html/audit_awkward.html").read_text()
    assert ">=S&amp;P 500_{real} 100% &lt;b&gt; | alpha</th>" in page
    needs("pdflatex")
    audited.run("pdf")
    text = subprocess.check_output(
        [needs("pdftotext"), audited / "reports/tables.pdf", "-"], text=True
    )
    assert "{real} 100% <b>, recomputed" in text


TOY = {
    "src/unitroots/replication/papers/toy/__init__.py": "",
    "src/unitroots/replication/papers/toy/data.py": """
from unitroots.replication.data.data_sets import Bundled, DataSet
DATA_SETS = {
    "toy_prices": DataSet("Prices", "2001", "2004", Bundled("toy", ("p",), citation="Made up")),
    "toy_secret": DataSet("Not public", "2001", "2004"),
}
""",
    "src/unitroots/replication/papers/toy/declaration.py": """
from unitroots.replication.papers.declarations import Family, Figure
FAMILIES = (
    Family("toy", "means", ("toy_prices",)),
    Family("toy", "figures", ("toy_prices",), gives="points"),
)
FIGURES = (Figure("toy", "curves", "1", "The prices."),)
""",
    "src/unitroots/replication/papers/toy/means.py": """
from unitroots.replication.papers.cells import computed
def results(inputs):
    yield computed(("1", "", "Prices", "mean"), inputs.series("toy_prices").mean(), "toy_prices")
""",
    "src/unitroots/replication/papers/toy/figures.py": """
from unitroots.replication.papers.cells import curve
def results(inputs):
    yield from curve("1", "", "Prices", range(4), inputs.series("toy_prices"))
""",
    "data/raw/toy.csv": "date,p\n2001,1.0\n2002,2.0\n2003,4.0\n2004,3.0\n",
    "data/published/toy/1.csv": "panel,row,mean\n,Prices,2.50\n",
    "data/published/toy/tables.yaml": """
short: Toy (2020)
citation: A toy.
conventions: []
tables: {"1": {title: Means, method: The mean.}}
""",
    "data/published/toy/claims.yaml": """
positive:
  place: Page 1
  claim: Prices are positive on average.
  rules: [{cells: {table: "1"}, what: mean, above: 0}]
""",
}


@pytest.mark.slow
def test_a_new_work_touches_no_shared_file(tmp_path):
    supplied = {"toy_secret": {"file": "data/raw/toy.csv"}}
    project = Project.new(tmp_path / "p", sources=["toy"], series=[], supplied=supplied)
    for name, text in TOY.items():
        assert not (project / name).exists()
        (project / name).parent.mkdir(exist_ok=True)
        (project / name).write_text(text)
    project.run()
    assert [cell["verdict"] for cell in project.cells().values()] == ["match"]
    assert [claim["verdict"] for claim in read_csv(project / "results/audit/claims.csv")] == [
        "holds"
    ]
    assert "toy_1.svg" in (project / "reports/html/toy.html").read_text()
    assert "Toy (2020)" in (project / "reports/index.html").read_text()

    project.edit(
        "src/unitroots/replication/papers/toy/data.py", '"2004", Bundled', '"2003", Bundled'
    )
    project.edit("src/unitroots/replication/papers/toy/figures.py", "range(4)", "range(3)")
    project.run()
    assert [cell["verdict"] for cell in project.cells().values()] == ["unexplained"]
