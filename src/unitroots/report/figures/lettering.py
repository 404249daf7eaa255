"""The width of text in a figure, in points, and the ticks of an axis whose labels must fit."""

import math
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

import numpy as np
from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

# In ems. A browser takes a character that our font lacks from another, where it may be this wide.
MISSING_WIDTH = 1.25
PADDING = 0.05
# Labels are written out in full if the largest is between these.
PLAIN = (1e-4, 1e9)


@cache
def _ems(character: str) -> float:
    font = get_font(findfont(FontProperties()))
    if not font.get_char_index(ord(character)):
        return MISSING_WIDTH
    font.set_size(100, 72)
    return font.load_char(ord(character)).linearHoriAdvance / 65536 / 100


def width(text: str, size: float) -> float:
    return size * sum(map(_ems, text))


def wrapped(text: str, size: float, room: float) -> list[str]:
    """Lines break at spaces, or within a word that is longer than a line."""
    lines = [""]
    for character in text:
        lines[-1] += character
        if width(lines[-1], size) > room:
            head, _, tail = lines[-1].rpartition(" ")
            lines[-1:] = [head, tail] if head else [lines[-1][:-1], character]
    return lines


class Scale(NamedTuple):
    """The limits of an axis, and the label of each tick by its value."""

    low: float
    high: float
    ticks: dict[float, str]

    def widest(self, size: float) -> float:
        return max((width(label, size) for label in self.ticks.values()), default=0)

    def placed(self, values: ArrayLike, length: float) -> np.ndarray:
        """The distances from the start of an axis of that length."""
        return (np.asarray(values, dtype=float) - self.low) / (self.high - self.low) * length

    def spans(self, size: float, length: float) -> np.ndarray:
        """Where each label starts and ends along the axis. A wide one at an end moves inwards."""
        widths = np.array([width(label, size) for label in self.ticks.values()])
        starts = self.placed([*self.ticks], length) - widths / 2
        starts = np.clip(starts, -size / 2, length + size / 2 - widths)
        return np.column_stack([starts, starts + widths])

    def crowded(self, size: float, length: float) -> bool:
        """Whether two labels are less than an em apart."""
        spans = self.spans(size, length)
        return bool((spans[1:, 0] - spans[:-1, 1] < size).any())


def scale(data: Iterable[ArrayLike], intervals: int, whole: bool = False) -> Scale:
    """Covers the data with at most so many intervals; `whole` avoids years such as 2007.5."""
    values = np.concatenate([np.ravel(each) for each in data])
    least, most = float(values.min()), float(values.max())
    padding = max(PADDING * (most - least), 1e-13 * max(abs(least), abs(most)))
    if padding < np.finfo(float).smallest_normal:  # the data are all zero, or as good as zero
        padding = PADDING
    low, high = least - padding, most + padding
    # In units of a power of ten, since the locator takes a range below 1e-14 for none.
    unit = 1.0 if whole else 10.0 ** math.floor(math.log10(high - low))
    locator = MaxNLocator(intervals, steps=[1, 2, 5, 10], integer=whole, min_n_ticks=2)
    ticks = unit * np.asarray(locator.tick_values(low / unit, high / unit))
    step = float(ticks[1] - ticks[0])
    inside = [float(tick) for tick in ticks if low <= tick <= high]
    return Scale(low, high, dict(zip(inside, _labels(inside, step), strict=True)))


def _labels(ticks: list[float], step: float) -> list[str]:
    """Each label is complete, with no offset or factor at the end of the axis."""
    largest = max([step, *map(abs, ticks)])
    first_digit, last_digit = (math.floor(math.log10(1.001 * x)) for x in (largest, step))
    if PLAIN[0] <= largest < PLAIN[1]:
        labels = [f"{tick:z.{max(-last_digit, 0)}f}" for tick in ticks]
    else:
        decimals = first_digit - last_digit
        labels = [
            f"{tick / 10.0**first_digit:.{decimals}f}e{first_digit}" if tick else "0"
            for tick in ticks
        ]
    return [label.replace("-", "\N{MINUS SIGN}") for label in labels]
