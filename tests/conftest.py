import os
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# So that a test's copy of the package does not compile the loops again.
os.environ.setdefault("NUMBA_CACHE_DIR", f"{Path(__file__).parents[1]}/src/unitroots/__pycache__")

import pytest

from tests.support import AWKWARD, Project

GDP = {"file": "data/examples/us_gdp.csv", "column": "gdp", "transform": "log"}
BUILDS = ("whole", "_small")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A process takes all tests of a file, or of a shared build, so that nothing is built twice.

    The tests of a shared build are slow ones.
    """
    for item in items:
        builds = [name for name in BUILDS if name in getattr(item, "fixturenames", ())]
        item.add_marker(pytest.mark.xdist_group([*builds, item.path.stem][0]))
        if builds:
            item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="session")
def whole(tmp_path_factory):
    """The whole DAG, with awkward labels and a series that fails. Tests only read it."""
    project = Project.new(tmp_path_factory.mktemp("whole") / "my study")
    extra = [
        GDP | {"id": "awkward", "label": AWKWARD},
        GDP | {"id": "formula", "label": "=1+1", "method": "bootstrap"},
        GDP | {"id": "odd", "label": "$x^2$ \\input{none} ~ #1 [é λ 日本] `q' {w} $(touch hit)"},
        {"id": "broken", "label": "<i>Broken</i>", "file": "no {such} file.csv"},
    ]
    project.configure(series=project.config["series"] + extra)
    project.output = project.run()
    return project


@pytest.fixture(scope="session")
def _small(tmp_path_factory):
    series = [GDP | {"id": "gdp"}]
    project = Project.new(
        tmp_path_factory.mktemp("small") / "p", sources=["xiao_phillips"], series=series
    )
    project.run()
    return project


@pytest.fixture
def small(_small, tmp_path):
    """A finished build of one paper and one series, for a test to change."""
    return _small.copy(tmp_path / "copy")
