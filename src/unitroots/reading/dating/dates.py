"""Dates as economists write them. A period is represented by the moment it starts."""

import re
from contextlib import suppress
from datetime import datetime, timedelta
from functools import cache, lru_cache

from unitroots.reading.languages import familiar_names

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
    rf"{YEAR}[-:. ](?P<roman>i|ii|iii|iv)",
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
DAY_AND_MONTH = re.compile(rf"(?P<a>\d\d?)[-/.](?P<b>\d\d?)[-/.]{ANY_YEAR}")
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
def _forms() -> list[re.Pattern[str]]:
    words = f"(?:{'|'.join(familiar_names()[1])})"
    return [re.compile(form.replace(QUARTER, words)) for form in UNAMBIGUOUS]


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
    try:
        if found := YEAR_AND_PERIOD.fullmatch(text):
            months = 12 // per_year
            return datetime(int(found["y"]), months * (int(found["p"]) - 1) + 1, 1), months
        if order and (found := DAY_AND_MONTH.fullmatch(text)):
            day, month = (found["a"], found["b"]) if order == "dmy" else (found["b"], found["a"])
            return datetime(_year(found["y"]), int(month), int(day)) + clock, 0
        for form in _forms():
            if found := form.fullmatch(text):
                start, months = _period(found.groupdict())
                return start + clock, months
    except (ValueError, KeyError):
        pass
    return None


def _year(text: str) -> int:
    """A two-digit year is taken in the 2000s here, and given its century with the whole column."""
    return int(text) + 2000 * (len(text) == 2)


def _period(parts: dict[str, str | None]) -> Period:
    year = _year(parts["y"] or "")
    if quarter := parts.get("q") or ROMAN.get(parts.get("roman") or ""):
        return datetime(year, 3 * int(quarter) - 2, 1), 3
    if week := parts.get("week"):
        return datetime.fromisocalendar(year, int(week), 1), 0
    if half := parts.get("half"):
        return datetime(year, 6 * int(half) - 5, 1), 6
    months, name = familiar_names()[0], parts.get("name")
    if last := parts.get("last"):  # a quarter, and no moving mean
        return datetime(
            year, {(m, m + 2): m for m in (1, 4, 7, 10)}[months[name or ""], months[last]], 1
        ), 3
    if month := months[name] if name else parts.get("m"):
        return datetime(year, int(month), int(parts.get("d") or 1)), 0 if parts.get("d") else 1
    return datetime(year, 1, 1), 12
