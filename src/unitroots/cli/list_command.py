"""`unitroots list FILE`: the series in a file, and the options that select each."""

import argparse
from typing import Any

from unitroots.cli.selection import add_selection, selection_of

MOST_LISTED = 1000
HEADING = ("Series", "Frequency", "First", "Last", "Length", "Options")
# The user's own options that say how to read, which the printed ones must repeat.
CARRIED: tuple[str, ...] = (
    "sheet",
    "date_column",
    "date_order",
    "decimal",
    "encoding",
    "gaps",
    "missing",
)
CARRIED += ("header_row", "skip_rows", "row_order", "repeats")


def add_list(commands: "argparse._SubParsersAction[Any]") -> None:
    command = commands.add_parser(
        "list",
        help="show the series in a file",
        description="Shows each series in a file, and the options that select it.",
        argument_default=argparse.SUPPRESS,
        allow_abbrev=False,
    )
    add_selection(command)


def run_list(options: dict[str, Any]) -> str:
    # Imported here so that --help and init do not wait for NumPy.
    from unitroots.reading.advice import as_options
    from unitroots.reading.contents import contents
    from unitroots.reading.selection import Selection

    keys = selection_of(options)
    want = Selection.of(keys)
    listed, more = contents(options["file"], want, MOST_LISTED)
    carried = {key: keys[key] for key in CARRIED if key in keys}
    rows, remarks = [HEADING], []
    for each in listed:
        name, series = _shortened(each.name), each.series
        facts = ("-", "-", "-", "-")
        if series:
            facts = (series.frequency, series.dates[0], series.dates[-1], str(len(series.values)))
        rows.append((name, *facts, as_options(**carried | each.settings)))
        if each.remark:
            remarks.append(f"{name}: {each.remark}")
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    layout = "{{:{}}}  {{:{}}}  {{:{}}}  {{:{}}}  {{:>{}}}  {{}}".format(*widths)
    lines = [layout.format(*row).rstrip() for row in rows]
    if more:
        remarks.append(
            f"{more:,} more series are not shown; narrow the list with --where or --column."
        )
    return "\n".join([*lines, *[""] * bool(remarks), *remarks]) + "\n"


def _shortened(name: str) -> str:
    name = "".join(character if character.isprintable() else "?" for character in name)
    return name if len(name) <= 70 else f"{name[:45]}...{name[-22:]}"
