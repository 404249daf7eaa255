"""Reading a file as the command does, with options as they are typed in a shell."""

import argparse
import io
import math
import re
import shlex
import zipfile
from dataclasses import fields
from itertools import pairwise

import pandas as pd

from tests.support import ROOT
from unitroots.cli.list_command import HEADING, run_list
from unitroots.cli.selection import add_selection, selection_of
from unitroots.reading.series import Selection, read_many, read_series

CASES = ROOT / "tests/cases"
MONTHS = pd.period_range("2010-01", periods=36, freq="M")
QUARTERS = pd.period_range("2000Q1", periods=36, freq="Q")
YEARS = range(1985, 2021)


def numbers(seed=0, count=36):
    return [round(100.25 + 40 * seed + 0.5 * i + 3 * math.sin(i + seed), 2) for i in range(count)]


def parsed(path, options):
    parser = argparse.ArgumentParser()
    add_selection(parser)
    for option in ("--start", "--end"):
        parser.add_argument(option)
    return vars(parser.parse_args([str(path), *shlex.split(options)]))


def selection(path, options):
    keys = selection_of(parsed(path, options))
    return Selection(**{f.name: keys[f.name] for f in fields(Selection) if f.name in keys})


def read(path, options=""):
    return read_series(path, selection(path, options))


def many(path, options=""):
    return read_many(path, selection(path, options))


def listed(path, options=""):
    heading, *lines = run_list(parsed(path, options)).split("\n\n")[0].splitlines()
    starts = [heading.index(word) for word in HEADING]
    starts[4] = heading.index("Last") + 4
    rows = []
    for line in lines:
        name, frequency, first = (line[a:b].strip() for a, b in pairwise(starts[:4]))
        last, length = line[starts[3] : starts[5]].rsplit(maxsplit=1)
        cells = name, frequency, first, last.strip(), length, line[starts[5] :]
        rows.append(dict(zip(HEADING, cells, strict=True)))
    return rows


def advice_in(error):
    """The first options that an error offers for copying."""
    assert "\n" not in str(error)
    found = re.search(r"(?:as in|by|try) (--.*?)(?:, or `|$| or --)|\((--[^)]*)\)", str(error))
    return found[1] or found[2]


def rewritten(workbook):
    """With the time of its making as the Philadelphia Fed's export writes it."""
    content = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as old, zipfile.ZipFile(content, "w") as new:
        for name in old.namelist():
            part = old.read(name)
            if name == "docProps/core.xml":
                part = re.sub(rb"\d{4}-\d\d-\d\dT[\d:]+Z?", b"2026-10-30T 9:58:09-04:00", part)
            new.writestr(name, part)
    return content.getvalue()
