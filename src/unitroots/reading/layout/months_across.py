"""Tables with a year in each row, and a month or a quarter in each column."""

from functools import cached_property

import numpy as np

from unitroots.errors import InputError
from unitroots.reading.dating.seasons import ANNUAL, dated, season_of
from unitroots.reading.layout.date_parts import is_year
from unitroots.reading.layout.dates_down import DatesDown
from unitroots.reading.layout.shapes import Rows, check_rows
from unitroots.reading.layout.tables import Table
from unitroots.reading.observations import Written

NUMBERS = [str(number) for number in range(1, 14)]


class MonthsAcross(DatesDown):
    """Without a `column` the months are joined; each column can still be had as a yearly series."""

    @cached_property
    def seasons(self) -> dict[int, str]:
        """By the position of the column; none unless the table has this shape."""
        used = self.dates.used
        if len(used) != 1 or self.want.date_column == "none":
            return {}
        years = self.table.samples[used[0]]
        return _seasons(self.table, used[0]) if sum(map(is_year, years)) > 0.8 * len(years) else {}

    @cached_property
    def finest(self) -> list[int]:
        letter = "M" if "M1" in self.seasons.values() else "Q"
        return [i for i, season in self.seasons.items() if season.startswith(letter)]

    @property
    def name(self) -> str:
        return f"{self.table.labels[self.finest[0]]} to {self.table.labels[self.finest[-1]]}"

    def may_label(self, position: int) -> bool:
        return position not in self.seasons and super().may_label(position)

    def choices(self, rows: Rows) -> list[tuple[str, str | None]]:
        if not self.seasons:
            return super().choices(rows)
        others = [i for i in self.values if i not in self.seasons and i not in rows.conditions]
        return [(self.name, None), *((self.table.labels[i], self.table.option(i)) for i in others)]

    def has(self, column: str) -> bool:
        return super().has(column) or (bool(self.seasons) and column == self.name)

    def written(self, rows: Rows, column: str | None) -> Written:
        if not self.seasons or column not in (None, self.name):
            return super().written(rows, column)
        self.refuse_panel(rows, self.finest[0], None)
        check_rows(len(rows.indices) * len(self.seasons))
        table, indices = self.table, rows.indices
        years = table.columns[self.dates.used[0]].texts(indices)
        for year, line in zip(years, table.lines[indices], strict=True):
            if not is_year(year):
                raise InputError(
                    f"line {line}: {year[:40]!r} is not a year such as 1973; correct it in the file"
                )
        later, notes = self._in_next_year(years)
        texts = [
            dated(str(int(dated(year, "")[-4:]) + (i in later)), season)
            for year in years
            for i, season in self.seasons.items()
        ]
        by_row = zip(*(table.columns[i].take(indices) for i in self.seasons), strict=True)
        cells = [cell for row in by_row for cell in row]
        lines = np.repeat(table.lines[indices], len(self.seasons)).tolist()
        timelines = self.timelines(texts, lambda i: f"line {lines[i]}")
        notes.insert(0, f"The columns {self.name} were joined into one series, year by year.")
        return Written(self.name, cells, lines, timelines, self.notation, self.codes, notes)

    def _in_next_year(self, years: list[str]) -> tuple[list[int], list[str]]:
        """The columns after December, in a year that runs from July to June."""
        numbers = [int(self.seasons[i][1:]) for i in self.finest]
        turn = numbers.index(1)
        if not turn or numbers[turn:] + numbers[:turn] != sorted(numbers):
            return [], []
        first = self.table.labels[self.finest[0]]
        return self.finest[turn:], [
            f"{years[0]} is taken to start in {first} {dated(years[0], '')}."
        ]


def _seasons(table: Table, year: int) -> dict[int, str]:
    after = table.names[year + 1 :]
    if table.names == NUMBERS and year == 0:  # no header at all, as in NOAA's climate indices
        return {i: f"M{i}" for i in range(1, 13)}
    if [name.lstrip("0") for name in after[:12]] == NUMBERS[:12] and "13" not in after:
        return {year + month: f"M{month}" for month in range(1, 13)}
    found = {i: season for i, name in enumerate(table.names[:60]) if (season := season_of(name))}
    seasons = list(found.values())
    months, quarters = (sum(s.startswith(letter) for s in seasons) for letter in "MQ")
    # Twelve columns M1 to M12 are months, but M1, M2 and M3 are money.
    if len(set(seasons)) < len(seasons) or not (months == 12 or (quarters == 4 and not months)):
        return {}
    return {i: season for i, season in found.items() if season == ANNUAL or i != year}
