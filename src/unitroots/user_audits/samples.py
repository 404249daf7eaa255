"""The stretch of a configured series that a typed row is about."""

import difflib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property
from typing import Any

import numpy as np

from unitroots.data.reading.dating.calendars import calendar_of
from unitroots.data.reading.dating.dates import parse_period
from unitroots.data.reading.series import Series
from unitroots.errors import InputError
from unitroots.files import read_json
from unitroots.inference.checks import standardised
from unitroots.inference.design import Design
from unitroots.recipes.conventions import Stated
from unitroots.recipes.table_search import workbench
from unitroots.recipes.workbench import Workbench
from unitroots.statistics.blocks.arrays import Array
from unitroots.user_audits.typed_table import TypedRow


@dataclass(frozen=True, eq=False)
class Sample:
    """`logged` and `differenced` say what the config has done to the series already."""

    id: str
    label: str
    series: Series
    logged: bool
    differenced: int

    @cached_property
    def y(self) -> Array:
        return np.array(self.series.values)

    @cached_property
    def bench(self) -> Workbench:
        return workbench(self.y)

    @property
    def span(self) -> str:
        return f"{self.series.dates[0]} to {self.series.dates[-1]}"

    def left_to_do(self, stated: Stated) -> Stated:
        """A row says what the paper did to the data, of which the config may have done part."""
        if stated.log is False and self.logged:
            raise InputError(f"`transform` is none, but the config takes logs of {self.id}")
        if stated.log and not self.logged and (self.differenced or self.y.min() <= 0):
            raise InputError(f"`transform` is log, but {self.id} is differenced or not positive")
        if stated.difference is not None and stated.difference < self.differenced:
            raise InputError(f"`difference` is less than the config's for {self.id}")
        more = None if stated.difference is None else stated.difference - self.differenced
        return replace(
            stated, log=False if self.logged or self.differenced else stated.log, difference=more
        )


class Samples:
    """`entries` has, by id, each series' label and difference, and the file with it."""

    def __init__(self, entries: Mapping[str, Mapping[str, Any]]) -> None:
        self.entries, self.made = entries, dict[tuple[str, int, int], Sample]()
        self.files: dict[str, Any] = {}

    def of(self, row: TypedRow) -> Sample:
        name = self._id(row.series)
        entry, series = self.entries[name], self._series(name)
        first, stop = _positions(series, row.start, row.end)
        if (name, first, stop) not in self.made:
            parts = {key: getattr(series, key)[first:stop] for key in ("values", "dates", "times")}
            standardised(np.array(parts["values"]), Design(stop - first))
            part, differenced = replace(series, **parts), entry.get("difference", 0)
            sample = Sample(name, entry["label"], part, series.logged, differenced)
            self.made[name, first, stop] = sample
        return self.made[name, first, stop]

    def _id(self, text: str) -> str:
        for key in ("id", "label"):
            found = [
                n for n, entry in self.entries.items() if entry[key].casefold() == text.casefold()
            ]
            if len(found) == 1:
                return found[0]
        near = difflib.get_close_matches(text, self.entries, 3, cutoff=0.4)
        hint = f"; did you mean {' or '.join(near)}?" if near else ""
        raise InputError(f"`series`: {text[:60]!r} is no id under `series` in the config{hint}")

    def _series(self, name: str) -> Series:
        path = self.entries[name]["data"]
        if path not in self.files:
            self.files[path] = read_json(path)
        facts = self.files[path][name] if self.entries[name]["batched"] else self.files[path]
        if "error" in facts:
            raise InputError(f"the series {name} could not be read: {facts['error']}")
        return Series(**{key: value for key, value in facts.items() if key != "sha256"})


def _positions(series: Series, start: str, end: str) -> tuple[int, int]:
    """Of the first observation, and of the one after the last. Both must be in the data."""
    places = [0, len(series.values)]
    for i, (setting, text) in enumerate((("start", start), ("end", end))):
        if text:
            inside = _inside(series, text, setting)
            if not inside:
                span = f"{series.dates[0]} to {series.dates[-1]}"
                raise InputError(f"`{setting}` {text} is outside the data, which run from {span}")
            places[i] = inside[-1] + 1 if i else inside[0]
    if places[0] >= places[1]:
        raise InputError(f"`start` {start} is after `end` {end}")
    return places[0], places[1]


def _inside(series: Series, text: str, setting: str) -> list[int]:
    """The observations that a date covers; for a day without one, the nearest within the sample."""
    if exact := [i for i, d in enumerate(series.dates) if text == d.removeprefix("observation ")]:
        return exact
    periods = [parse_period(date) for date in series.dates]
    dates: list[datetime] = [period[0] for period in periods if period]
    if len(dates) < len(periods):
        return []
    first, stop = calendar_of(dates).interval(text, setting)
    inside = [i for i, date in enumerate(dates) if first <= date < stop]
    if not inside and dates[0] < first < dates[-1]:
        return [sum(date < first for date in dates) - (setting == "end")]
    return inside
