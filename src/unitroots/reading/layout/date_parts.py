"""Dates that are spread over columns or rows: a year here, its month and its day there."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from unitroots.reading import vocabulary as names
from unitroots.reading.cells import without_point
from unitroots.reading.columns import Column, joined
from unitroots.reading.dating.dates import fiscal_year, parse_period
from unitroots.reading.dating.seasons import dated, season_of
from unitroots.reading.languages import is_word_for_month
from unitroots.reading.layout.tables import Table

YEAR_ONCE = "A year that is written once was carried down to the rows below it."
CLOCK = re.compile(r"\d\d?:\d\d(:\d\d)?( ?[APap][Mm])?")


@dataclass(frozen=True)
class Dates:
    """`texts` are made from the columns `used`. If they `count`, they are numbers such as t."""

    used: list[int] = field(default_factory=list)
    texts: Column | None = None
    notes: list[str] = field(default_factory=list)
    count: bool = False


def is_year(text: str) -> bool:
    return bool(fiscal_year(text)) or (parse_period(without_point(text)) or (None, 0))[1] == 12


def year_and_parts(table: Table, year: int, value: int | None) -> Dates | None:
    sample = table.samples[year]
    if sum(bool(season_of(text)) and not is_year(text) for text in sample) > len(sample) / 3:
        return _in_one_column(table, year)
    if sum(map(is_year, sample)) < 0.8 * len(sample):
        return None
    others = [i for i in range(min(len(table.names), year + 30)) if i not in (year, value)]
    others = [i for i in others if table.samples[i]]
    part, letter = _part_of_year(table, year, others)
    if part is None:
        return None
    years, notes = table.columns[year], []
    if years.blank().any():
        years, notes = years.filled_down(), [YEAR_ONCE]
    if any(map(fiscal_year, sample)):
        notes.append("A fiscal year is labelled by the year in which it starts.")
    finer = _day_hour_minute(table, part, others) if letter in ("M", "") else []

    def join(*cells: str) -> str:
        year, part, day, hour, minute = [*map(without_point, cells), "", "", ""][:5]
        season = f"{letter}{part}" if part.isdecimal() else season_of(part, centred=True) or part
        if day:
            return _at(f"{year}-{season.removeprefix('M')}-{day}", hour, minute)
        return dated(year, season).replace(" :", ":")

    columns = [years, *(table.columns[i] for i in (part, *finer))]
    return Dates([year, part, *finer], joined(columns, join), notes)


def _part_of_year(table: Table, year: int, others: list[int]) -> tuple[int | None, str]:
    """The column of the months, weeks or quarters, and the letter that its numbers take."""
    named = (
        (names.MONTH_NAMES, 13, "M"),
        (names.WEEK_NAMES, 53, "W"),
        (names.QUARTER_NAMES, 4, "Q"),
        ({"period"}, 13, ":"),
    )
    years = table.opening(year)
    repeats = len(set(years)) < len(years) or table.columns[year].blank().any()
    worded = [i for i in others if _are_seasons(table.samples[i])]
    if worded and any(season_of(text, True) == "M5" for text in table.samples[worded[0]]):
        return worded[0], "M"
    for spellings, most, letter in named:
        for i in others:
            sure = len(table.plain_names[i]) > 1 or (repeats and _cycles(table.opening(i)))
            if table.plain_names[i] in spellings and sure and _up_to(table.samples[i], most):
                return i, letter
    if worded:
        return worded[0], "M"
    after = year + 1
    cycles = after in others and repeats and _cycles(table.opening(after))
    if cycles and (_unnamed(table, after) or is_word_for_month(table.names[after])):
        return after, "M" if max(map(int, table.opening(after))) > 4 else "Q"
    return None, ""


def _are_seasons(texts: list[str]) -> bool:
    seasons = [season_of(text, centred=True) for text in texts[:60]]
    return seasons.count(None) <= 0.2 * len(seasons) and len(set(seasons) - {None, "annual"}) > 1


def _up_to(texts: list[str], most: int, least: int = 1) -> bool:
    numbers = [int(text) for text in texts if len(text) <= 2 and text.isdecimal()]
    return sum(least <= number <= most for number in numbers) >= 0.8 * len(texts) > 0


def _unnamed(table: Table, position: int) -> bool:
    return table.names[position] in ("", str(position + 1))


def _cycles(texts: list[str]) -> bool:
    """Numbers up to 31 that rise by one and start again."""
    if not all(text.isdecimal() and len(text) <= 2 and 1 <= int(text) <= 31 for text in texts):
        return False
    moves = [(int(a), int(b)) for a, b in pairwise(texts) if a != b]
    return sum(abs(b - a) == 1 or 1 in (a, b) for a, b in moves) >= 0.75 * len(moves) > 0


def _day_hour_minute(table: Table, month: int, others: list[int]) -> list[int]:
    months = table.opening(month)
    within_months = sum(a == b for a, b in pairwise(months)) > len(months) / 2
    day, after = _named(table, others, names.DAY_NAMES, 31), month + 1
    if not day and after in others and within_months and _unnamed(table, after):
        day = [after] if _up_to(table.samples[after], 31) else []
    return day + _hour_minute(table, others) if day else []


def _hour_minute(table: Table, others: list[int]) -> list[int]:
    clock = [i for i in others if table.samples[i] and all(map(CLOCK.fullmatch, table.samples[i]))]
    hour = _named(table, others, names.HOUR_NAMES, 24)
    minute = _named(table, [i for i in others if i - 1 in hour], names.MINUTE_NAMES, 59)
    return clock[:1] or hour + minute


def _named(table: Table, others: list[int], spellings: set[str], most: int) -> list[int]:
    """The first such column, if there is one."""
    named = (i for i in others if table.plain_names[i] in spellings)
    return [i for i in named if _up_to(table.samples[i], most, 0)][:1]


def _at(day: str, hour: str = "", minute: str = "") -> str:
    clock = hour if ":" in hour else f"{hour}:{minute:0>2}"
    return f"{day.removesuffix('T00:00:00')} {clock}" if hour else day


def with_time_of_day(table: Table, date: int, value: int | None) -> Dates | None:
    days = table.opening(date)
    others = [i for i in range(min(len(table.names), date + 5)) if i not in (date, value)]
    if len(set(days)) == len(days) or any(":" in day.removesuffix("T00:00:00") for day in days):
        return None
    used = [date, *_hour_minute(table, others)]
    if len(used) == 1 or len(set(table.samples[used[1]])) < 2:
        return None
    return Dates(used, joined([table.columns[i] for i in used], _at))


def _in_one_column(table: Table, position: int) -> Dates:
    """The year stands beside its first month, or on a row of its own."""
    column = table.columns[position]

    def year_in(text: str) -> str:
        found = re.search(r"[12]\d{3}", text)
        return found[0] if found else ""

    def join(year: str, text: str) -> str:
        season = None if year_in(text) else season_of(text)
        return dated(year, season) if season and year else text

    years = joined([column], year_in)
    notes = [YEAR_ONCE] if years.blank().any() else []
    return Dates([position], joined([years.filled_down(), column], join), notes)
