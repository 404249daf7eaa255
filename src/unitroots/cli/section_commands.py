"""`unitroots table`, `panel`, `cointegration` and `bubbles`: each gives tables for a paper."""

import argparse
import importlib
import json
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Any

from unitroots.cli.selection import add_selection, add_transform, pairs_of, selection_of
from unitroots.cli.test_command import number_or_rule
from unitroots.defaults import SEED
from unitroots.errors import InputError
from unitroots.sections import KINDS
from unitroots.typesetting.plain import as_text
from unitroots.typesetting.saving import ENDINGS, checked, save

RULES = "a number, aic, bic, maic or t"


def add_sections(commands: "argparse._SubParsersAction[Any]") -> None:
    for name, add, help in (
        ("table", _table, "the usual table of a paper: levels, differences and the order"),
        ("panel", _panel, "test the series of a file together, as a panel"),
        ("cointegration", _cointegration, "test whether series share their stochastic trend"),
        ("bubbles", _bubbles, "test for explosive episodes, and date them"),
    ):
        command = commands.add_parser(
            name, help=help, argument_default=argparse.SUPPRESS, allow_abbrev=False
        )
        add_selection(command)
        add(command.add_argument_group("the tests"))
        _add_common(command)


def _add_common(command: argparse.ArgumentParser) -> None:
    add_transform(command)
    command.add_argument("--start", metavar="DATE")
    command.add_argument("--end", metavar="DATE")
    command.add_argument("--replications", metavar="N", type=int)
    command.add_argument("--seed", metavar="N", type=int, default=SEED)
    command.add_argument("--format", choices=("text", "json"), default="text")
    command.add_argument(
        "--output",
        metavar="FILE",
        action="append",
        help=f"also write the tables, as {', '.join(ENDINGS)}; repeatable",
    )


def _lags(tests: Any, default: str = "bic") -> None:
    tests.add_argument("--lags", type=number_or_rule, help=f"{RULES}; default: {default}")
    tests.add_argument("--max-lags", metavar="N", type=int)


def _table(tests: Any) -> None:
    tests.add_argument("--tests", metavar="A,B", help="default: adf,phillips_perron,kpss")
    tests.add_argument(
        "--trend", choices=("both", "n", "c", "ct", "ctt"), help="default: both, which is c and ct"
    )
    tests.add_argument(
        "--differences", type=int, choices=(0, 1, 2), help="shown beside the levels; default: 1"
    )
    tests.add_argument(
        "--package",
        metavar="NAME",
        help="compute as eviews, stata, gretl, statsmodels, arch, urca or tseries does",
    )
    _lags(tests, "bic, or the package's")
    tests.add_argument("--bandwidth", type=number_or_rule, help="a lag, auto or andrews")
    tests.add_argument("--break-date", metavar="DATE", help="the last date of the old regime")
    tests.add_argument("--break-in", choices=("level", "slope", "both"))
    tests.add_argument("--breaks", type=int, choices=(1, 2), help="of Lee-Strazicich; default: 2")
    tests.add_argument(
        "--brackets",
        choices=("pvalues", "lags", "both", "none"),
        help="what follows a statistic; default: pvalues",
    )
    tests.add_argument(
        "--cores", metavar="N", type=number_or_rule, default="all", help="default: all"
    )
    tests.add_argument("--decimals", metavar="N", type=int, help="default: 3")
    tests.add_argument(
        "--label",
        dest="labels",
        metavar="LABEL=COLUMN",
        action="append",
        help="what the table calls a series; repeatable",
    )


def _panel(tests: Any) -> None:
    tests.add_argument(
        "--tests",
        metavar="A,B",
        help="of bootstrap, cips, llc, ips, fisher and hadri; default: all",
    )
    tests.add_argument("--trend", choices=("n", "c", "ct"), help="default: c")
    _lags(tests, "4 (T/100)^(1/4) rounded down")
    tests.add_argument("--truncate", action="store_true", help="the units' statistics in CIPS")
    tests.add_argument("--difference", type=int, choices=(0, 1, 2))


def _cointegration(tests: Any) -> None:
    tests.add_argument(
        "--on",
        dest="regressors",
        metavar="NAME",
        action="append",
        required=True,
        help="a column that --column is regressed on; repeatable",
    )
    tests.add_argument("--trend", choices=("n", "c", "ct", "ctt"), help="default: c")
    _lags(tests)
    tests.add_argument("--bandwidth", type=number_or_rule, help="a lag, auto or andrews")
    tests.add_argument("--method", choices=("simulation", "bootstrap"), help="default: bootstrap")


def _bubbles(tests: Any) -> None:
    tests.add_argument("--lags", metavar="N", type=int)
    tests.add_argument("--min-window", metavar="N", type=int, help="the shortest regression")
    tests.add_argument("--min-duration", metavar="N", type=int, help="the shortest episode")
    tests.add_argument("--method", choices=("simulation", "bootstrap"), help="default: bootstrap")


def run_section(options: dict[str, Any]) -> str:
    entry = selection_of(options)
    kind, format = KINDS[entry.pop("command")], entry.pop("format")
    paths = list(map(checked, entry.pop("output", [])))
    for path in paths:
        if path.exists() and Path(entry["file"]).exists() and path.samefile(entry["file"]):
            raise InputError(f"--output {path}: this is the file with the data; name another")
    if entry.get("tests", "all") != "all":
        entry["tests"] = [name.strip() for name in entry["tests"].split(",")]
    if "labels" in entry:
        entry["labels"] = pairs_of("--label", entry["labels"], "LABEL=COLUMN")
    # Imported here so that --help and init do not wait for NumPy.
    section = importlib.import_module(f"unitroots.{kind.module}").section_of(entry)
    for path in paths:
        save(section.grids, path)
        print(f"Wrote {path}.", file=sys.stderr)
    return (json.dumps(asdict(section), indent=1) if format == "json" else as_text(section)) + "\n"
