"""The frequency of a list of dates: what each is called, and which dates are absent."""

from collections import Counter
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import pairwise
from statistics import median_low

from unitroots.errors import InputError
from unitroots.reading.dating.dates import DECIMAL_YEAR, TIME, fiscal_year, parse_period

# Markets close for up to a week. More absent weekdays in a row than this are a gap.
LONGEST_HOLIDAY = 6
DAY = timedelta(days=1)
YEAR = timedelta(days=365.2425)
NAMES = {1: "monthly", 3: "quarterly", 6: "half-yearly", 12: "annual"}


@dataclass(frozen=True)
class Calendar:
    """Steps are `months` long or, if that is zero, `step` long, on the `weekdays` that occur."""

    months: int = 0
    step: timedelta = DAY
    weekdays: frozenset[int] = frozenset(range(7))

    @property
    def trading(self) -> bool:
        return len(self.weekdays) < 7

    @property
    def name(self) -> str:
        if self.months:
            return NAMES.get(self.months, f"every {self.months} months")
        if self.trading:
            return "trading days"
        return {DAY: "daily", 7 * DAY: "weekly"}.get(self.step, f"every {self.step}")

    @property
    def length(self) -> timedelta:
        return self.months * YEAR / 12 or self.step

    def time(self, date: datetime) -> float:
        return date.year + (date - datetime(date.year, 1, 1)) / timedelta(days=366)

    def label(self, date: datetime) -> str:
        if self.months and self.months % 12 == 0:
            return str(date.year)
        if self.months == 3:
            return f"{date.year}Q{(date.month + 2) // 3}"
        if self.months:
            return f"{date.year}-{date.month:02}"
        return date.isoformat(" ") if self.step < DAY else date.date().isoformat()

    def absent(self, earlier: datetime, later: datetime) -> int:
        """How many dates are due between two neighbours."""
        if self.months:
            return -(-_months_between(earlier, later) // self.months) - 1
        if self.trading:
            between = max(later.toordinal() - earlier.toordinal() - 1, 0)
            weeks, days = divmod(between, 7)
            rest = ((earlier.weekday() + 1 + day) % 7 in self.weekdays for day in range(days))
            return weeks * len(self.weekdays) + sum(rest)
        return max(round((later - earlier) / self.step) - 1, 0)

    def gaps(self, dates: list[datetime]) -> list[int]:
        """The positions of the dates after which too many are absent."""
        allowed = LONGEST_HOLIDAY if self.trading else 0
        return [i for i, two in enumerate(pairwise(dates)) if self.absent(*two) > allowed]

    def following(self, date: datetime) -> datetime:
        return _add_months(date, self.months) if self.months else date + self.step

    def interval(self, text: str, setting: str) -> tuple[datetime, datetime]:
        """From when, and until before when, a date given in a setting lasts."""
        quarters = self.months == 3 and "-" not in text
        period = parse_period(text, per_year=4 if quarters else 12)
        if period is None:
            raise InputError(
                f"`{setting}` {text!r} is not a date; write it in the form 1973, 1973Q1, 1973-01 "
                "or 1973-01-31"
            )
        start, months = period
        if TIME.search(text.lower()):
            if self.length < DAY:
                return start, start + timedelta.resolution
            start = datetime(start.year, start.month, start.day)
        if self.months > months:  # a day or a month stands for the period that holds it
            months = min(self.months, 12)
            start = _add_months(start, -((start.month - 1) % months))
        return start, _add_months(start, months) if months else start + DAY


class Irregular(Calendar):
    """Dates that follow no calendar, such as those of a central bank's decisions."""

    name = "irregular"

    def absent(self, earlier: datetime, later: datetime) -> int:
        return 0


class FiscalYears(Calendar):
    """1995-96 is put at the start of 1995."""

    def label(self, date: datetime) -> str:
        return f"{date.year}-{(date.year + 1) % 100:02}"

    def interval(self, text: str, setting: str) -> tuple[datetime, datetime]:
        return super().interval(str(fiscal_year(text) or text), setting)


class DecimalYears(Calendar):
    """Equal fractions of a year that are no months, as R's `time` gives for weekly data."""

    @staticmethod
    def moment(years: float) -> datetime:
        return datetime(2000, 1, 1) + (years - 2000) * YEAR

    @property
    def name(self) -> str:
        count = round(YEAR / self.step)
        return {52: "weekly", 365: "daily"}.get(count, f"{count} a year")

    def time(self, date: datetime) -> float:
        return 2000 + (date - datetime(2000, 1, 1)) / YEAR

    def label(self, date: datetime) -> str:
        return f"{self.time(date):.{len(str(round(YEAR / self.step))) + 1}f}"

    def interval(self, text: str, setting: str) -> tuple[datetime, datetime]:
        if not DECIMAL_YEAR.fullmatch(text):
            return super().interval(text, setting)
        start = self.moment(float(text.replace(",", "."))) - self.step / 2
        return start, start + (YEAR if text.isdigit() else self.step)


class Numbering(Calendar):
    """For a series without dates: observation n is put n days after the first of all days."""

    name = "undated"

    @staticmethod
    def moment(number: int) -> datetime:
        return datetime.min + timedelta(days=number)

    def time(self, date: datetime) -> float:
        return (date - datetime.min).days

    def label(self, date: datetime) -> str:
        return f"observation {self.time(date)}"

    def interval(self, text: str, setting: str) -> tuple[datetime, datetime]:
        if not text.isdecimal() or len(text) > 6:
            raise InputError(f"there are no dates, so `{setting}` must be an observation's number")
        return self.moment(int(text)), self.moment(int(text) + 1)


def calendar_of(dates: list[datetime]) -> Calendar:
    ordered = sorted(set(dates))
    if len(ordered) < 2:
        return Calendar()
    steps = [later - earlier for earlier, later in pairwise(ordered)]
    step = median_low(steps)
    if step == DAY:
        counts = Counter(date.weekday() for date in ordered)
        usual = max(counts.values()) / 3
        return Calendar(weekdays=frozenset(day for day in counts if counts[day] > usual))
    if step >= 28 * DAY and set(steps) != {28 * DAY}:
        apart = [_months_between(*two) for two in pairwise(ordered)]
        calendar = Calendar(months=max(median_low(apart), 1))
        regular = apart.count(calendar.months) >= 0.8 * len(apart) or _same_day(ordered)
    else:
        calendar = Calendar(step=step)
        whole = sum(round(s / step) > 0 and abs(s / step - round(s / step)) < 0.2 for s in steps)
        regular = whole >= 0.8 * len(steps) or not calendar.gaps(ordered)
    return calendar if regular else irregular(ordered)


def irregular(ordered: list[datetime]) -> Irregular:
    """Its labels show the time of day if a day occurs twice."""
    within_days = len({date.date() for date in ordered}) < len(set(ordered))
    return Irregular(step=timedelta(seconds=1) if within_days else DAY)


def _same_day(dates: list[datetime]) -> bool:
    """Nearly all on one day of their month, give or take a long weekend."""
    usual = Counter(date.day for date in dates).most_common(1)[0][0]
    return sum(abs(date.day - usual) <= 4 for date in dates) >= 0.9 * len(dates)


def _months_between(earlier: datetime, later: datetime) -> int:
    return 12 * (later.year - earlier.year) + later.month - earlier.month


def _add_months(date: datetime, months: int) -> datetime:
    year, month = divmod(12 * date.year + date.month - 1 + months, 12)
    return datetime(year, month + 1, 1)
