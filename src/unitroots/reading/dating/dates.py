"""Dates as economists write them. A period is represented by the moment it starts."""

import re
from contextlib import suppress
from datetime import datetime, timedelta
from functools import cache, lru_cache

from unitroots.reading.languages import QUARTERS, familiar_names

ROMAN = {"i": 1, "ii": 2, "iii": 3, "iv": 4}
TIME = re.compile(
    r"[ t]+(\d{1,2}):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]m)? ?(z|utc|[-+]\d\d:?\d\d)?$"
)
YEAR, GAP, NAME = r"(?P<y>[12]\d{3})", r"[-/.:_, ]*", r"(?P<name>[^\W\d]{3,10})"
ANY_YEAR = r"(?P<y>\d{4}|\d\d)"
QUARTER = "<quarter>"  # stands for the words for one
NTH_QUARTER = rf"(?P<q>[1-4])(?:st|nd|rd|th|er|e|\.)? ?{QUARTER}"
MONTH_RANGE = rf"{NAME} ?[-\u2013] ?(?P<last>[^\W\d]{{3,10}})"
UNAMBIGUOUS = (
    rf"{YEAR}",
    rf"{YEAR}[-/.](?P<m>\d\d?)[-/.](?P<d>\d\d?)",
    rf"{YEAR}(?:{GAP}(?:m13|q05|s03|a01|annual)|13|年)",  # annual means among months
    rf"{YEAR}{GAP}{QUARTER} ?0?(?P<q>[1-4])",
    rf"{YEAR}{GAP}{NTH_QUARTER}",
    rf"q(?P<q>[1-4]){GAP}'?{ANY_YEAR}",
    rf"{QUARTER} ?(?P<q>[1-4])[-/, ]+{YEAR}",
    rf"{NTH_QUARTER}{GAP}{ANY_YEAR}",
    rf"{YEAR}{GAP}w(?P<week>\d\d?)",
    rf"{YEAR}[年년] ?(?P<m>\d\d?)[月월](?: ?(?P<d>\d\d?)[日일])?",
    rf"{YEAR}[-:. ](?P<q>i|ii|iii|iv)",
    rf"{YEAR}{GAP}[hs]0?(?P<half>[12])",
    rf"{YEAR}{GAP}m(?P<m>\d\d?)(?:d(?P<d>\d\d))?",
    rf"{YEAR}(?P<m>\d\d)(?P<d>\d\d)?",
    rf"{YEAR}{GAP}{NAME}(?:{GAP}(?P<d>\d\d?))?",
    rf"{NAME}{GAP}(?P<d>\d\d?)(?:st|nd|rd|th)?[-/, ]+{ANY_YEAR}",
    rf"(?:(?P<d>\d\d?)(?:st|nd|rd|th)?{GAP})?{NAME}{GAP}{ANY_YEAR}",
    rf"(?P<m>\d\d?)[-/.]{YEAR}",
    rf"{MONTH_RANGE}{GAP}{YEAR}",
    rf"{YEAR}{GAP}{MONTH_RANGE}",
)
YEAR_AND_PERIOD = re.compile(rf"{YEAR}[-/:.](?P<p>\d\d?)")
DAY_AND_MONTH = re.compile(rf"(?P<d>\d\d?)[-/.](?P<m>\d\d?)[-/.]{ANY_YEAR}")
ORDERS = {"dmy": DAY_AND_MONTH.pattern, "mdy": rf"(?P<m>\d\d?)[-/.](?P<d>\d\d?)[-/.]{ANY_YEAR}"}
DECIMAL_YEAR = re.compile(rf"{YEAR}([.,]\d+)?")
FISCAL_YEAR = re.compile(rf"(?:fy ?)?{YEAR} ?[-/\u2013] ?(?P<next>\d\d|\d{{4}})")
# What may follow a date: a mark for provisional figures, a footnote, or the World Bank's [YR1990].
REMARK = re.compile(
    r" ?([*⁰¹²³⁴-⁹]+\)?|[(\[](\w{1,2}|yr\d{4}\w*|note \d+|pr[eo]\w+\.?|est\w*\.?)[)\]]| \d[/)]"
    r"|(?<=\d) ?[pr])$"
)

ISO = re.compile(r"[12]\d{3}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d)?)?")
NO_DATE = re.compile(r"\D*|-\d[\d.]*|(\d{3}|\d{5})(\.\d*)?|\d{1,2}(\.\d{0,3}|\.\d{5,})?")

Period = tuple[datetime, int]  # its start, and its length in months; 0 for a day or less


@lru_cache(maxsize=2**14)
def looks_like_date(text: str) -> bool:
    if len(text) > 48 or NO_DATE.fullmatch(text):
        return False
    return any(parse_period(text, order) for order in ("dmy", "mdy")) or bool(fiscal_year(text))


def may_be_date(text: str) -> bool:
    return looks_like_date(text) or bool(DECIMAL_YEAR.fullmatch(text))


@cache
def _forms(order: str | None) -> list[re.Pattern[str]]:
    words = f"(?:{'|'.join(familiar_names()[1])})"
    forms = YEAR_AND_PERIOD.pattern, *([ORDERS[order]] if order else []), *UNAMBIGUOUS
    return [re.compile(form.replace(QUARTER, words)) for form in forms]


def fiscal_year(text: str) -> int | None:
    """The year in which 1995-96 starts."""
    found = FISCAL_YEAR.fullmatch(REMARK.sub("", text.lower()))
    following = found and str(int(found["y"]) + 1).endswith(found["next"])
    return int(found["y"]) if found and following else None


def parse_period(text: str, order: str | None = None, per_year: int = 12) -> Period | None:
    """`order` settles 01/02/2000, and `per_year` whether 1947:2 is a quarter or a month."""
    if ISO.fullmatch(text):  # by far the commonest in long series, and ten times as fast
        with suppress(ValueError):
            return datetime.fromisoformat(text), 0
    text, clock = REMARK.sub("", text.strip().lower()).removeprefix("fy").strip(), timedelta()
    if ":" in text and (time := TIME.search(text)):
        hour = int(time[1]) % 12 + 12 * (time[4] == "pm") if time[4] else int(time[1])
        text = text[: time.start()]
        clock = timedelta(hours=hour, minutes=int(time[2]), seconds=float(time[3] or 0))
    with suppress(ValueError, KeyError):
        for form in _forms(order):
            if found := form.fullmatch(text):
                start, months = _period(found.groupdict(""), per_year)
                return start + clock, months
    return None


def _period(parts: dict[str, str], per_year: int) -> Period:
    """A two-digit year is taken in the 2000s here, and given its century with the whole column."""
    year, named = int(parts["y"]) + 2000 * (len(parts["y"]) == 2), familiar_names()[0]
    if "week" in parts:
        return datetime.fromisocalendar(year, int(parts["week"]), 1), 0
    if "last" in parts:
        parts["q"] = QUARTERS[named[parts["name"]], named[parts["last"]]]
    elif "name" in parts:
        parts["m"] = str(named[parts["name"]])
    if parts.get("d"):
        return datetime(year, int(parts["m"]), int(parts["d"])), 0
    for part, months in (("m", 1), ("q", 3), ("half", 6), ("p", 12 // per_year)):
        if number := parts.get(part):
            return datetime(year, months * (int(ROMAN.get(number, number)) - 1) + 1, 1), months
    return datetime(year, 1, 1), 12
