"""What the shapes of tables have in common: rows with labels, from which series are cut."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache

from unitroots.limits import MAX_DATES
from unitroots.reading.advice import within_limit
from unitroots.reading.columns import Column, Ints
from unitroots.reading.dating.date_readings import Reading, read_dates
from unitroots.reading.dating.seasons import in_calendar_years
from unitroots.reading.dating.timelines import Timeline, timelines_of
from unitroots.reading.grids import Grid
from unitroots.reading.layout.panels import Conditions
from unitroots.reading.layout.tables import Table
from unitroots.reading.numbers import proven_marks
from unitroots.reading.observations import Written
from unitroots.reading.selection import Selection

EVIDENCE_ROWS, EVIDENCE_CELLS = 500, 50_000
YEARS_MENDED = (
    "The year in the dates does not change in January, so the periods were dated consecutively "
    "from the first."
)


@dataclass
class Rows:
    """Some rows of a table. `keys` and `known` dates are kept, since their columns share them."""

    indices: Ints
    conditions: Conditions
    keys: list[int] | None = None
    known: dict[tuple[int, ...], list[Timeline] | str] = field(default_factory=dict)


class Shape(ABC):
    def __init__(self, table: Table, grid: Grid, want: Selection, codes: dict[float, bool]):
        self.table, self.grid, self.want, self.codes = table, grid, want, codes
        self._timelines: dict[tuple[str, ...], list[Timeline]] = {}

    @property
    @abstractmethod
    def labels(self) -> list[int]:
        """The columns that may say which series a row belongs to."""

    @abstractmethod
    def keys(self, rows: Ints) -> list[int]:
        """The columns that tell apart the series in these rows; none if there is one series."""

    @abstractmethod
    def choices(self, rows: Rows) -> list[tuple[str, str | None]]:
        """The name of each series in the rows, and the `column` that selects it."""

    @abstractmethod
    def has(self, column: str) -> bool: ...

    @abstractmethod
    def written(self, rows: Rows, column: str | None) -> Written: ...

    def timelines(self, texts: list[str], place: Callable[[int], str]) -> list[Timeline]:
        """The series of a panel mostly have the same dates, which are then read once."""
        if (key := tuple(texts)) not in self._timelines:
            mended = in_calendar_years(texts)
            reading = read_dates(mended or texts, place, self.want.date_order, self.grid.epoch)
            if mended:
                reading = Reading(reading.dates, reading.months, note=YEARS_MENDED)
            if len(self._timelines) > 50:
                self._timelines.clear()
            self._timelines[key] = timelines_of(reading)
        return self._timelines[key]


def decimal_marks(columns: list[Column]) -> Callable[[], set[str]]:
    """Those that the first cells prove. Few files need them, so they wait to be asked for."""
    rows = slice(min(EVIDENCE_ROWS, EVIDENCE_CELLS // max(len(columns), 1) + 1))
    return cache(lambda: proven_marks({cell for column in columns for cell in column.take(rows)}))


def check_rows(count: int) -> None:
    within_limit(count, MAX_DATES, "rows in one series")
