"""From the tables of a file to the series that a selection asks for."""

from dataclasses import dataclass

from unitroots.errors import InputError
from unitroots.grammar import counted
from unitroots.reading.advice import choose
from unitroots.reading.dating.timelines import Timeline
from unitroots.reading.documents import Document
from unitroots.reading.layout.dates_across import DatesAcross
from unitroots.reading.layout.panels import groups_by, in_words, rows_where
from unitroots.reading.layout.shapes import Rows, Shape
from unitroots.reading.numbers import is_missing
from unitroots.reading.observations import Series, Written, series_from
from unitroots.reading.selection import Selection


@dataclass(frozen=True)
class Group:
    """The rows for one value of `by`, which is their `name`."""

    name: str
    shape: Shape
    rows: Rows
    notes: list[str]

    def series(self, column: str | None, want: Selection) -> Series:
        written = self.shape.written(self.rows, column)
        return self.series_of(written, want)

    def series_of(self, written: Written, want: Selection) -> Series:
        table, conditions = self.shape.table, self.rows.conditions
        notes = [*self.shape.grid.notes, *self.notes, *table.notes]
        notes += [f"Only the rows where {in_words(table, conditions)} are used."] * bool(conditions)
        return series_from(written, _timeline(written, want.frequency, notes), want, notes)


def groups_of(shape: Shape, want: Selection, notes: list[str], every: bool = False) -> list[Group]:
    """With `every`, the rows are divided until each group is one series, whatever `by` says."""
    table, labels = shape.table, shape.labels
    rows, conditions = rows_where(table, want.where, labels)
    by = [table.position(name, "by", labels) for name in want.by_names]
    if every or (want.all_columns and not by and isinstance(shape, DatesAcross)):
        by += [key for key in shape.keys(rows) if key not in by]
    return [
        Group(" ".join(filter(None, more.values())), shape, Rows(some, conditions | more), notes)
        for some, more in groups_by(table, rows, by)
    ]


class Chooser:
    """Finds each column's table, and divides each table's rows once."""

    def __init__(self, document: Document) -> None:
        self.document, self.want = document, document.want
        self._groups: dict[tuple[Shape, tuple[str, ...]], list[Group]] = {}

    def groups(self, column: str | None) -> list[Group]:
        candidates = self.document.candidates(column)
        if len(candidates) > 1 and (self.want.frequency or self.want.where):
            candidates = [each for each in candidates if self._fits(*each)][:1] or candidates
        return self._divided(*candidates[0])

    def _divided(self, shape: Shape, notes: list[str]) -> list[Group]:
        if (key := (shape, tuple(notes))) not in self._groups:
            self._groups[key] = groups_of(shape, self.want, notes)
        return self._groups[key]

    def _fits(self, shape: Shape, notes: list[str]) -> bool:
        try:
            rows, frequency = self._divided(shape, notes)[0].rows, self.want.frequency
            if frequency is None:
                return True
            timelines = shape.written(rows, shape.choices(rows)[0][1]).timelines
        except InputError:
            return False
        return any(timeline.has_frequency(frequency) for timeline in timelines)


def with_values(written: Written) -> list[Timeline]:
    """A table may have columns for every frequency, of which a row fills those of its own."""
    if len(written.timelines) == 1:
        return written.timelines

    def count(timeline: Timeline) -> int:
        cells = (written.cells[i] for i in timeline.positions)
        return sum(not isinstance(cell, str) or not is_missing(cell) for cell in cells)

    counts = list(map(count, written.timelines))
    # The months of the current year, below annual figures, are not what is wanted.
    pairs = [pair for pair in zip(counts, written.timelines, strict=True) if pair[0]]
    pairs.sort(key=lambda pair: pair[0] < min(10, max(counts)))
    return [timeline for _, timeline in pairs] or written.timelines


def _timeline(written: Written, frequency: str | None, notes: list[str]) -> Timeline:
    timelines = with_values(written)
    fitting = [each for each in timelines if frequency is None or each.has_frequency(frequency)]
    if not fitting:
        names = [timeline.calendar.name for timeline in timelines]
        raise InputError(f"no {frequency} data; {choose('frequency', names)}")
    others = [each for each in timelines if each is not fitting[0]]
    if others:
        left = " and ".join(counted(len(t.dates), f"{t.calendar.name} date") for t in others)
        notes.append(
            f"Used the {fitting[0].calendar.name} data, not the {left}; set `frequency` to change "
            "that."
        )
    return fitting[0]
