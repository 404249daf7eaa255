"""The dates in a pandas index. pandas is imported late, when the caller has loaded it already."""

import datetime
import re
from typing import Any

from unitroots.errors import InputError
from unitroots.reading.cells import plain_name, text_of
from unitroots.reading.dating.date_readings import IN_UTC, Reading, in_one_zone, read_dates
from unitroots.reading.dating.dates import looks_like_date, may_be_date
from unitroots.reading.dating.seasons import dated, season_of
from unitroots.reading.dating.timelines import Timeline, in_order, numbered, timelines_of
from unitroots.reading.languages import translation
from unitroots.reading.vocabulary import DATE_NAMES, MONTH_NAMES, QUARTER_NAMES

# Whole numbers outside these years are taken for the numbers of rows.
YEARS, NAMED_YEARS = range(1500, 2200), range(1000, 3000)


def timeline_of(index: Any) -> tuple[Timeline, list[str]]:
    """With what the user should be warned of. Refuses repeated dates and panels."""
    as_they_stand = numbered(range(1, len(index) + 1))
    try:
        reading, labels = _of_levels(index) if index.nlevels > 1 else (_reading(index), [])
    except InputError as error:  # it looks like dates, but cannot be read as such
        why = str(error).partition(";")[0]
        return as_they_stand, [
            "The rows are taken in the order given, since the index could not be read as dates: "
            f"{why}."
        ]
    if reading is None:
        return as_they_stand, []
    timeline = in_order(reading)
    if len(set(reading.dates)) < len(index):
        dates = timeline.dates
        label = next(timeline.labels[i] for i in timeline.repeats if dates[i] == dates[i + 1])
        if labels:
            raise InputError(
                f"the date {label} is repeated, so this is a panel; take one {labels[0]!r} with "
                f"y.xs(..., level={labels[0]!r}), or give y.unstack({labels[0]!r}) to analyse_many"
            )
        raise InputError(
            f"the date {label} is repeated; if this is a panel, select one unit, and otherwise "
            "drop the duplicate row"
        )
    return timeline, ["The index mixes frequencies."] if len(timelines_of(reading)) > 1 else []


def _reading(index: Any) -> Reading | None:
    import pandas as pd

    if isinstance(index, pd.CategoricalIndex):
        index = pd.Index(index.tolist(), name=index.name)
    if isinstance(index, pd.PeriodIndex | pd.DatetimeIndex) and index.hasnans:
        raise InputError(f"row {index.isna().argmax() + 1} has no date")
    if isinstance(index, pd.PeriodIndex):
        return Reading(_periods(index))
    if isinstance(index, pd.DatetimeIndex):
        return _moments(index)
    if index.dtype.kind in "iuf":
        return _numbers(index)
    if index.dtype.kind == "b" or isinstance(index, pd.TimedeltaIndex | pd.IntervalIndex):
        return None
    texts = [each.isoformat() if isinstance(each, datetime.date) else str(each) for each in index]
    if found := translation(texts[:200], looks_like_date):
        texts = list(map(found[0], texts))
    some = texts[:: len(texts) // 50 + 1]
    if sum(map(looks_like_date, some)) <= len(some) / 2:
        return None
    return _texts([text.strip() for text in texts])


def _texts(texts: list[str]) -> Reading:
    return read_dates(texts, lambda i: f"row {i + 1}")


def _periods(index: Any) -> list[datetime.datetime]:
    """Fiscal years and quarters keep the labels that pandas gives them."""
    unit = index.freqstr.lstrip("0123456789")
    if unit[0] == "Q":
        quarters = zip(index.qyear, index.quarter, strict=True)
        return [datetime.datetime(year, 3 * quarter - 2, 1) for year, quarter in quarters]
    if unit[0] in "YA":
        return [datetime.datetime(year, 1, 1) for year in index.year]
    moments = index.to_timestamp(how="end").normalize() if unit[0] == "W" else index.to_timestamp()
    return list(moments.to_pydatetime())


def _moments(index: Any) -> Reading | None:
    if index.nanosecond.any() and index.is_unique and not index.floor("us").is_unique:
        return None  # the numbers of rows, converted by mistake
    local = index.tz_localize(None)
    offsets = (local - index.tz_convert(None)).to_pytimedelta() if index.tz else []
    return in_one_zone(Reading(list(local.floor("us").to_pydatetime())), list(offsets))


def _numbers(index: Any) -> Reading | None:
    named = plain_name(str(index.name)) in DATE_NAMES
    years = NAMED_YEARS if named else YEARS
    if index.hasnans or not any(
        years.start * scale <= index.min() and index.max() < years.stop * scale
        for scale in (1, 100, 10_000)
    ):
        return None
    texts = [text_of(float(number)) for number in index]
    return _texts(texts) if all(map(may_be_date, texts)) else None


def _of_levels(index: Any) -> tuple[Reading | None, list[Any]]:
    """The dates, and the levels beside them that vary."""
    levels = [index.get_level_values(i) for i in range(index.nlevels)]
    readings = {i: found for i, level in enumerate(levels) if (found := _reading(level))}
    if not readings:
        return None, []
    position = max(readings, key=lambda i: len(set(readings[i].dates)))
    reading, used = readings[position], {position}
    if set(reading.months or []) == {12}:
        for i, level in enumerate(levels):
            if i != position and (seasons := _seasons(level, i == position + 1)):
                years = (str(date.year) for date in reading.dates)
                reading, used = _texts(list(map(dated, years, seasons))), {position, i}
                break
    varying = [i for i, level in enumerate(levels) if i not in used and level.nunique() > 1]
    return reading, [i if index.names[i] is None else index.names[i] for i in varying]


def _seasons(level: Any, follows_year: bool) -> list[str] | None:
    name, texts = plain_name(str(level.name)), list(map(str, level))
    if not all(re.fullmatch(r"0?[1-9]|1[0-2]", text) for text in set(texts)):
        named = {text: season_of(text) for text in set(texts)}
        return [named[text] or "" for text in texts] if all(named.values()) else None
    count = max(map(int, texts))
    # groupby([index.year, index.month]) gives both levels the name of the index.
    unnamed = follows_year and (level.name is None or name in DATE_NAMES)
    if name in MONTH_NAMES or (unnamed and count == 12):
        return [f"M{text}" for text in texts]
    if name in QUARTER_NAMES or (unnamed and count == 4):
        return [f"Q{int(text)}" for text in texts]
    return None


def break_text(date: Any, index: Any, timeline: Timeline) -> str | None:
    """A date of any type, as a setting would give it."""
    if date is None:
        return None
    zone = datetime.UTC if IN_UTC in timeline.notes else getattr(index, "tz", None)
    if zone and isinstance(date, datetime.datetime) and date.tzinfo:
        date = date.astimezone(zone)
    text = str(date)
    return text.rpartition("/")[2] if hasattr(date, "freqstr") and "/" in text else text
