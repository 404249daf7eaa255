"""Months, quarters and halves written without their year."""

import re
from functools import lru_cache
from itertools import pairwise

from unitroots.reading.cells import without_point
from unitroots.reading.dating.dates import REMARK, fiscal_year, looks_like_date, parse_period
from unitroots.reading.languages import familiar_names

ANNUAL = "annual"
WHOLE_YEAR = re.compile(r"annual( average| avg\.?| mean)?|ann|j-d|year average|m13|q05|s03|a01")
# Climate records name a moving mean of three months by their initials.
CENTRED = {"djfmamjjasondj"[i : i + 3]: i + 1 for i in range(12)}
SEASON = re.compile(r"(\d{4}) ([MQ])(\d+)")


@lru_cache(maxsize=2**12)
def season_of(text: str, centred: bool = False) -> str | None:
    """M1 to M12, Q1 to Q4, H1, H2 or annual: what may follow a year to make a date."""
    text = REMARK.sub("", text.lower()).rstrip(". ")
    if month := familiar_names()[0].get(text) or (centred and CENTRED.get(text)):
        return f"M{month}"
    if WHOLE_YEAR.fullmatch(text):
        return ANNUAL
    if len(text) > 20 or not re.search("[a-z]", text) or re.search(r"\d{3}", text):
        return None
    period = parse_period("2000 " + re.sub("^half ?", "h", text))
    if period is None or period[1] not in (1, 3, 6):
        return None
    start, months = period
    return {1: "M", 3: "Q", 6: "H"}[months] + str((start.month - 1) // months + 1)


def is_date_or_season(text: str) -> bool:
    return looks_like_date(text) or bool(season_of(text))


def dated(year: str, season: str) -> str:
    """A fiscal year stands for the year in which it starts."""
    return f"{fiscal_year(year) or REMARK.sub('', without_point(year).lower())} {season}".strip()


def in_calendar_years(texts: list[str]) -> list[str] | None:
    """Mends consecutive months or quarters whose year changes elsewhere than in January.

    Sorted as they are written, the months of a fiscal year from July to June would be shuffled.
    """
    if len(texts) < 3 or not SEASON.fullmatch(texts[0]) or len(set(texts)) < len(texts):
        return None
    found = {i: match for i, text in enumerate(texts) if (match := SEASON.fullmatch(text))}
    if len({match[2] for match in found.values()}) != 1:
        return None
    letter = found[0][2]
    per_year = 12 if letter == "M" else 4
    counts = [int(match[1]) * per_year + int(match[3]) - 1 for match in found.values()]
    steps = {later - earlier for earlier, later in pairwise(counts)}
    for way in (1, -1):
        back, ahead = way * (1 - per_year), way * (1 + per_year)
        if back in steps and steps <= {way, back, ahead}:
            mended = list(texts)
            for turn, i in enumerate(found):
                year, season = divmod(counts[0] + way * turn, per_year)
                mended[i] = f"{year} {letter}{season + 1}"
            return mended
    return None
