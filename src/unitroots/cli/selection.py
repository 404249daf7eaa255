"""The options that choose series in a file."""

import argparse
from typing import Any

from unitroots.defaults import AUTO
from unitroots.errors import InputError


def add_selection(command: argparse.ArgumentParser, file: str = "FILE") -> None:
    command.add_argument(
        "file",
        metavar=file,
        help="text, a workbook, or a file of Stata, EViews, R, SPSS, gretl or Parquet",
    )
    which = command.add_argument_group("which series", argument_default=argparse.SUPPRESS)
    columns = which.add_mutually_exclusive_group()
    columns.add_argument(
        "--column",
        dest="columns",
        metavar="NAME",
        action="append",
        help="a name, or a position from 1; repeatable",
    )
    columns.add_argument(
        "--all-columns",
        dest="columns",
        action="store_const",
        const="all",
        help="every column of numbers",
    )
    which.add_argument(
        "--where", metavar="NAME=VALUE", action="append", help="only these rows; repeatable"
    )
    which.add_argument(
        "--by", metavar="NAME", action="append", help="one series for each value; repeatable"
    )
    which.add_argument(
        "--frequency", metavar="NAME", help="annual, quarterly, monthly, ...; default: the finest"
    )
    which.add_argument("--block", metavar="N", type=int, help="one of several tables; default: 1")
    which.add_argument("--sheet", metavar="NAME", help="of a workbook, or a file in a zip")

    unclear = command.add_argument_group(
        "when the file leaves something open", argument_default=argparse.SUPPRESS
    )
    unclear.add_argument("--date-column", metavar="NAME", help="or none")
    unclear.add_argument("--date-order", choices=("dmy", "mdy"))
    unclear.add_argument("--decimal", metavar="MARK", choices=(".", ","))
    unclear.add_argument("--encoding", metavar="NAME")
    unclear.add_argument("--header-row", metavar="N", type=int, help="the line with the names")
    unclear.add_argument("--skip-rows", metavar="N", type=int, help="lines to leave out at the top")
    unclear.add_argument(
        "--row-order", choices=("oldest-first", "newest-first"), help="if no dates give it"
    )
    unclear.add_argument(
        "--repeats", choices=("refuse", "first", "last", "mean"), help="of a date that is repeated"
    )
    unclear.add_argument("--gaps", choices=("refuse", "close"))
    unclear.add_argument(
        "--missing",
        metavar="CODE",
        action="append",
        help="stands for a missing value, such as -99.99, or none; repeatable",
    )


def add_transform(command: argparse.ArgumentParser) -> None:
    transform = command.add_mutually_exclusive_group()
    transform.add_argument(
        "--log", dest="transform", action="store_const", const="log", help="take logs"
    )
    transform.add_argument(
        "--transform",
        choices=("none", "log", AUTO),
        help="auto takes logs where they plainly fit better; default: none",
    )


def selection_of(options: dict[str, Any]) -> dict[str, Any]:
    """The options, with those of `add_selection` as the config's keys. Others pass through."""
    keys = {key: value for key, value in options.items() if value is not None}
    if isinstance(keys.get("columns"), list):
        columns = list(dict.fromkeys(keys.pop("columns")))
        keys |= {"column": columns[0]} if len(columns) == 1 else {"columns": columns}
    if len(keys.get("by", [])) == 1:
        keys["by"] = keys["by"][0]
    if "where" in keys:
        keys["where"] = pairs_of(
            "--where", keys["where"], "NAME=VALUE", "; --by gives a series for each value"
        )
    return keys


def pairs_of(option: str, texts: list[str], form: str, if_twice: str = "") -> dict[str, str]:
    pairs: dict[str, str] = {}
    for text in texts:
        name, equals, value = text.partition("=")
        if not equals:
            raise InputError(f"{option} {text!r}: write {form}")
        if pairs.setdefault(name.strip(), value.strip()) != value.strip():
            raise InputError(f"{option} names {name!r} twice{if_twice}")
    return pairs
