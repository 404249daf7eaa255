"""`unitroots explain FILE`: why packages differ, or the recipe behind a printed number."""

import argparse
import json
from dataclasses import asdict, replace
from typing import Any

from unitroots.cli.selection import add_selection, selection_of
from unitroots.cli.test_command import number_or_rule
from unitroots.errors import InputError


def add_explain(commands: "argparse._SubParsersAction[Any]") -> None:
    command = commands.add_parser(
        "explain",
        help="show why packages differ, or find the recipe behind a printed number",
        argument_default=argparse.SUPPRESS,
        allow_abbrev=False,
    )
    add_selection(command)
    tests = "adf (default), dfgls or phillips_perron, each also with _alpha; or kpss"
    command.add_argument("--test", metavar="NAME", default="adf", help=tests)
    command.add_argument("--printed", metavar="NUMBER", help="as printed: --printed=-3.520")
    command.add_argument("--format", choices=("text", "json"), default="text")

    known = command.add_argument_group("what is known, and so held fixed")
    known.add_argument("--trend", choices=("n", "c", "ct", "ctt"))
    known.add_argument("--lags", "--bandwidth", type=number_or_rule, help="a number or a rule")
    known.add_argument("--max-lags", metavar="N", type=int)
    known.add_argument("--kernel", metavar="NAME")
    known.add_argument("--c", metavar="C", type=float, help="of GLS detrending")
    known.add_argument("--log", action=argparse.BooleanOptionalAction)
    known.add_argument("--difference", type=int, choices=(0, 1, 2))
    known.add_argument("--start", metavar="DATE")
    known.add_argument("--end", metavar="DATE")


def run_explain(options: dict[str, Any]) -> str:
    # Imported here so that --help and init do not wait for NumPy.
    import numpy as np

    from unitroots.api.explaining import explained
    from unitroots.audit.recipes.conventions import Stated
    from unitroots.series.entries.case import placed, read_entry

    entry = selection_of(options)
    known = ("trend", "lags", "max_lags", "kernel", "c", "log", "difference")
    stated = Stated(**{key: entry.pop(key) for key in known if key in entry})
    stated = replace(stated, first="start" in entry, last="end" in entry)
    series = read_entry(entry)
    try:
        found = explained(np.array(series.values), entry["test"], entry.get("printed"), stated)
    except InputError as error:
        raise placed(error, entry, series) from None
    if entry["format"] == "json":
        return json.dumps(asdict(found) | {"notes": series.notes}, indent=1) + "\n"
    span = f"{len(series.values)} observations, {series.dates[0]} to {series.dates[-1]}"
    return "\n".join([f"{series.name}: {span}", *series.notes, "", str(found)]) + "\n"
