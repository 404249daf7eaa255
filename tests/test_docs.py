"""The manual: the tutorial runs as written, and every link leads somewhere."""

import html
import os
import re
import shlex
import subprocess
import sys
from collections import Counter
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

from docs.measured.renew import PAGES, renewed
from tests.support import ROOT, needs
from unitroots.cli import main
from unitroots.files import read_csv

TUTORIAL = (ROOT / "docs/tutorial.md").read_text()
SAVED_AS = {"yaml": "config.yaml", "latex": "paper.tex"}


def words(text):
    return " ".join(text.split())


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    """The folder after every step but pdflatex. A block of text is from the last command."""
    folder = tmp_path_factory.mktemp("tutorial")
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    options = {"env": os.environ | {"PATH": path}, "text": True}
    shown, output = [], ""
    for kind, block in re.findall(r"^```(\w+)\n(.*?)^```", TUTORIAL, re.MULTILINE | re.DOTALL):
        if kind == "text":
            shown.append((words(block), words(output)))
        elif kind in SAVED_AS:
            (folder / SAVED_AS[kind]).write_text(block)
        for command in map(shlex.split, block.splitlines() if kind == "sh" else ()):
            if command[0] == "cd":
                folder /= command[1]
            elif command[0] != "pdflatex":
                output = subprocess.check_output(command, cwd=folder, **options)
    return folder, shown


def test_the_tutorials_commands_print_what_it_shows(study):
    assert len(study[1]) == 3
    for shown, printed in study[1]:
        assert shown in printed


def test_the_tutorials_methods_paragraph_is_on_the_page(study):
    page = words(html.unescape((study[0] / "reports/html/series_gdp.html").read_text()))
    quoted = words(" ".join(re.findall(r"^> (.*)", TUTORIAL, re.MULTILINE)))
    start, end = quoted.split(" … ")
    assert page.index(start) < page.index(end)
    assert (study[0] / "reports/figures/series/gdp/root.pdf").exists()


def test_the_tutorials_paper_compiles(study):
    subprocess.run([needs("pdflatex"), "-halt-on-error", "paper.tex"], cwd=study[0], check=True)
    text = subprocess.check_output([needs("pdftotext"), study[0] / "paper.pdf", "-"], text=True)
    assert "Verdict: inconclusive. Largest root 0.939" in words(text)


@pytest.mark.parametrize("page", PAGES, ids=lambda p: p.name)
def test_the_measured_figures_are_those_of_their_sources(page):
    assert renewed(page.read_text()) == page.read_text()


@pytest.mark.parametrize("page", PAGES, ids=lambda p: p.name)
def test_links(page):
    for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / file if file else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


@pytest.mark.parametrize("page", ["README.md", "docs/table.md"])
def test_a_command_prints_what_is_shown_below_it(page, monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    pattern = r"^```sh\nunitroots (.*)\n```\n\n```text\n([^`]*)```"
    examples = re.findall(pattern, (ROOT / page).read_text(), re.MULTILINE)
    assert examples
    for command, shown in examples:
        assert main(shlex.split(command)) == 0
        assert words(shown) in words(capsys.readouterr().out)


@pytest.mark.slow
def test_the_notebook_runs_and_shows_each_result_as_a_table(tmp_path, monkeypatch):
    monkeypatch.setenv(
        "PATH", os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    )
    notebook = nbformat.read(ROOT / "docs/notebook.ipynb", 4)
    NotebookClient(notebook, timeout=600, resources={"metadata": {"path": tmp_path}}).execute()
    for cell in (cell for cell in notebook.cells if cell.cell_type == "code"):
        assert "<table" in cell.outputs[-1]["data"]["text/html"], cell.source
    assert (tmp_path / "table.docx").exists()


def test_the_readmes_figures_are_those_of_their_sources():
    readme = words((ROOT / "README.md").read_text())
    cells, claims = (
        Counter(row["fetched"] for row in read_csv(ROOT / f"data/{name}.csv"))
        for name in ("baseline", "claims_baseline")
    )
    study = {
        (row["part"], row["process"]): float(row["percent"])
        for row in read_csv(ROOT / "docs/measured/verdict_study.csv")
        if (row["trend"], row["nobs"]) == ("ct", "100")
    }
    for figures in (
        f"Of {cells.total():,} printed numbers, {cells['match'] / cells.total():.0%} reproduce",
        f"which affect {cells['erratum']} numbers",
        f"{claims.total()} conclusions, {claims['holds']} hold and {claims['fails']} fail",
        f"rejects {study['size', 'independent']:.1f}% of random walks",
        f"and {study['size', 'MA -0.5']:.1f}% of walks with MA errors",
        f"finds {study['power', 'root 1 - 20/T']:.0f}% of stationary series",
    ):
        assert figures in readme
