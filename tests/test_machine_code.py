"""A loop is compiled once, and nothing that happens to the stored code changes a result."""

import importlib.util
import os
import subprocess
import sys

import numba
import pytest

from unitroots import machine_code

LOOP = """
import numpy as np

def total(n):
    return {start} + n * np.ones(n)[0]
"""
PROGRAM = """
import sys
from loop import total
from unitroots.statistics.blocks.compiled import compiled

print(compiled(total)(4), "scipy.linalg" in sys.modules)
"""
quick_cache = pytest.mark.skipif(
    numba.version_info.short > machine_code.LAST_CHECKED, reason="this Numba keeps its own cache"
)


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Returns the loop's result, and whether it had to be compiled."""
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "kept"))
    monkeypatch.setattr(sys, "dont_write_bytecode", True)

    def result(start=0):
        (tmp_path / "loop.py").write_text(LOOP.format(start=start))
        spec = importlib.util.spec_from_file_location("loop", tmp_path / "loop.py")
        spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
        monkeypatch.setitem(sys.modules, "loop", module)
        machine_code.keep(loop := numba.njit(module.total))
        return loop(4), bool(loop.stats.cache_misses)

    return result


@quick_cache
def test_only_a_change_of_the_source_compiles_again(run):
    assert [run(), run(), run(start=1), run()] == [(4, True), (4, False), (5, True), (4, False)]


@quick_cache
def test_damaged_code_is_compiled_again(run, tmp_path):
    run()
    (entry,) = (tmp_path / "kept").glob("*.kept")
    content = entry.read_bytes()
    entry.write_bytes(content[:2000] + bytes(50) + content[2050:])
    assert [run(), run()] == [(4, True), (4, False)]


@quick_cache
def test_a_folder_that_cannot_be_written_costs_only_time(run, tmp_path):
    (tmp_path / "kept").write_text("a file")
    assert [run(), run()] == [(4, True), (4, True)]


def test_a_later_numba_keeps_its_own_cache(run, monkeypatch, tmp_path):
    monkeypatch.setattr(machine_code, "LAST_CHECKED", (0, 0))
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path / "kept"))
    assert [run(), run()] == [(4, True), (4, False)]
    assert not list(tmp_path.rglob("*.kept"))


@quick_cache
@pytest.mark.slow
def test_jobs_may_start_together_and_the_next_does_not_load_the_compiler(tmp_path):
    (tmp_path / "loop.py").write_text(LOOP.format(start=0))
    settings = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "kept")}

    def start():
        command = [sys.executable, "-c", PROGRAM]
        return subprocess.Popen(command, cwd=tmp_path, env=settings, stdout=subprocess.PIPE)

    assert [job.communicate()[0].split()[0] for job in [start(), start(), start()]] == [b"4.0"] * 3
    assert start().communicate()[0].split() == [b"4.0", b"False"]
