"""Telling rows of data from titles, headers and notes, by what the table's columns hold."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from statistics import median_high

import numpy as np

from unitroots.errors import InputError
from unitroots.reading.advice import NO_NUMBERS
from unitroots.reading.cells import (
    Cell,
    is_number,
    is_value,
    plain_name,
    stands_for_number,
    text_of,
)
from unitroots.reading.columns import Ints, Mask, spread
from unitroots.reading.dating.dates import looks_like_date, may_be_date
from unitroots.reading.dating.seasons import season_of
from unitroots.reading.grids import Grid, Row
from unitroots.reading.numbers import UNSTORED, is_missing
from unitroots.reading.vocabulary import DESCRIBING_ROW, SUMMARY

# Cells that are beyond doubt, so that their rows need no closer look.
PLAIN_DATE = r"^([0-9][-0-9/:. +TZQM]{3,34}|[A-Z][A-Za-z]{2}[- ][0-9]{2,4})$"
PLAIN_SEASON = r"^[MQ][0-9]{1,2}$"
PLAIN_NUMBER = r"^[-+]?[0-9]+([.,][0-9]+)?([eE][-+]?[0-9]+)?$"
MOST_LOOKS = 20_000


@dataclass(frozen=True)
class Profile:
    """The `key` column holds dates if `dated`, and failing that the first numbers.

    It is `seasonal` if it has months or quarters without their year.
    """

    width: int
    key: int
    dated: bool
    seasonal: bool
    numeric: list[int]
    textual: list[int]

    def has_numbers(self, row: Row) -> bool:
        return any(stands_for_number(row[i]) for i in self.numeric if i != self.key)

    def is_data(self, row: Row) -> bool:
        key = text_of(row[self.key])
        if not self.dated:
            return stands_for_number(key) or (any(map(is_value, row.filled)) and is_value(key))
        if may_be_date(key) or key == UNSTORED:
            return True
        if self.seasonal and season_of(key, centred=True):
            return not self.is_header(row) or self.has_numbers(row)
        if is_missing(key):
            cells = (cell for i, cell in enumerate(row.cells) if i not in self.textual)
            present = [cell for cell in cells if not is_missing(text_of(cell))]
            fits = bool(present) and all(map(_is_datum, present))
            return fits and not SUMMARY.search(text_of(row[0]))
        # A mistyped date is still data, and is reported as such.
        label = key if 0 in self.textual else f"{text_of(row[0])} {key}"
        if SUMMARY.search(label) or DESCRIBING_ROW.match(plain_name(key)):
            return False
        digits = sum(map(str.isdigit, key))
        year = len(key) <= 30 and re.search(r"[12]\d{3}", key)
        return self.has_numbers(row) and bool(key[0].isdigit() or year or digits >= len(key) / 2)

    def is_header(self, row: Row) -> bool:
        """Words stand where the numbers belong."""
        columns = [i for i in self.numeric if i != self.key or not self.dated] or [self.key]
        words = sum(not _is_datum(row[i]) for i in columns)
        return words >= min(len(columns) / 2, 3)

    def is_summary(self, row: Row) -> bool:
        return self.has_numbers(row) and bool(SUMMARY.search(row.text))

    def is_stray(self, row: Row) -> bool:
        """Numbers in a table, beside something that is no date."""
        explained = self.is_header(row) or self.is_summary(row) or is_comment(row)
        return self.has_numbers(row) and not explained


def profile_of(grid: Grid, candidates: Ints) -> Profile:
    size = max(min(300, 40_000 // max(len(grid.columns), 1)), 24)
    sample = grid.rows(candidates[spread(len(candidates), size)])
    counts = [sum(map(_is_datum, row.filled[:50])) for row in sample]
    if not any(counts):
        raise InputError(NO_NUMBERS if sample else "it is empty")
    # Titles and footnotes may hold one number too, and may outnumber a short table's rows.
    least = 2 if sum(count >= 2 for count in counts) >= max(3, sum(map(bool, counts)) / 3) else 1
    typical = [row for row, count in zip(sample, counts, strict=True) if count >= least]
    width = median_high(len(row.cells) for row in typical)
    columns = [
        [text_of(row[i]) for row in typical if row[i] != ""]
        for i in range(max(len(row.cells) for row in typical))
    ]
    present = [[text for text in texts if not is_missing(text)] for texts in columns]
    numeric = [i for i, texts in enumerate(present) if most(stands_for_number, texts)]
    others = sorted(set(range(len(columns))) - set(numeric))
    for key in others[:200]:
        dates = sum(map(is_plainly_date, present[key]))
        seasons = sum(bool(season_of(text, centred=True)) for text in present[key])
        if dates + seasons >= 0.7 * len(typical) and len(set(present[key])) > 1:
            dated, seasonal = True, seasons > dates
            break
    else:
        valued = [sum(map(_is_datum, texts)) for texts in columns]
        key = next(i for i, count in enumerate(valued) if count > max(valued) / 2)
        dated, seasonal = width > 1 and most(may_be_date, present[key]), False
    textual = [i for i in others if present[i] and i != key]
    return Profile(width, key, dated, seasonal, numeric, textual)


def _is_datum(cell: Cell) -> bool:
    return is_value(cell) or stands_for_number(cell)


def is_plainly_date(text: str) -> bool:
    """A date that cannot be a number too, as 1990 can."""
    return not is_number(text) and looks_like_date(text)


def is_comment(row: Row) -> bool:
    return text_of(row[0]).startswith("#")


def most(test: Callable[[str], object], texts: list[str]) -> bool:
    return sum(bool(test(text)) for text in texts) > len(texts) / 2


def data_mask(grid: Grid, candidates: Ints, profile: Profile) -> Mask:
    """For each of the candidates, whether it is data."""
    plain = grid.columns[profile.key].matching(PLAIN_DATE if profile.dated else PLAIN_NUMBER)
    if profile.seasonal:
        plain |= grid.columns[profile.key].matching(PLAIN_SEASON)
    data = np.ones(len(candidates), bool)
    doubtful = np.flatnonzero(~plain[candidates])
    looks = min(MOST_LOOKS, max(200, 50 * MOST_LOOKS // len(grid.columns)))
    if len(doubtful) > looks:  # what is wrong in the middle is then refused cell by cell
        doubtful = np.concatenate([doubtful[: looks // 2], doubtful[-looks // 2 :]])
    data[doubtful] = list(map(profile.is_data, grid.rows(candidates[doubtful])))
    return data
