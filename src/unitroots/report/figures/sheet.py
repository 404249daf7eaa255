"""Figures made of Matplotlib's lines, polygons and text alone, for those drawn by the hundred.

With its axes and legends they take several times as long, even if these are used again. Here a
panel collects what it shows, and the margins follow from the widths of the labels, in points.
"""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from matplotlib import rcParams
from matplotlib.backend_bases import RendererBase
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from matplotlib.text import Text
from matplotlib.transforms import IdentityTransform
from numpy.typing import ArrayLike

from unitroots.report.figures.lettering import Scale, scale, width, wrapped
from unitroots.report.figures.style import POINTS_AN_INCH, WIDTH

ACROSS = WIDTH * POINTS_AN_INCH
SIZE, TITLE_SIZE = rcParams["font.size"], rcParams["axes.titlesize"]
# A line of text, the figure's edge, the space between parts, a tick, and a key in the legend.
LINE, EDGE, GAP, TICK, KEY = 11.5, 4.0, 7.0, 3.5, 17.0
IN_POINTS = IdentityTransform()
SHARE_BEFORE = {"left": 0.0, "center": 0.5, "right": 1.0}
Style = dict[str, Any]


class Mark(NamedTuple):
    """`kind` is line, area or rule. A rule is vertical, and has its `y` as shares of the height."""

    kind: str
    x: ArrayLike
    y: ArrayLike
    label: str
    style: Style


@dataclass
class Panel:
    """An axis has at most so many intervals. A `y_scale` without ticks draws no axis."""

    title: str = ""
    x_intervals: int = 9
    y_intervals: int = 7
    whole_x: bool = False
    y_scale: Scale | None = None
    marks: list[Mark] = field(default_factory=list)

    def line(self, x: ArrayLike, y: ArrayLike, label: str = "", **style: Any) -> None:
        self.marks.append(Mark("line", x, y, label, style))

    def area(self, x: ArrayLike, y: ArrayLike, label: str = "", **style: Any) -> None:
        self.marks.append(Mark("area", x, y, label, style))

    def rule(self, x: float, label: str = "", **style: Any) -> None:
        self.marks.append(Mark("rule", [x, x], [0, 1], label, style))

    def vertical(self) -> Scale:
        shown = (mark.y for mark in self.marks if mark.kind != "rule")
        return self.y_scale or scale(shown, self.y_intervals)

    def horizontal(self, length: float) -> Scale:
        """With fewer ticks if their labels are wide."""
        for intervals in range(self.x_intervals, 0, -1):
            found = scale((mark.x for mark in self.marks), intervals, self.whole_x)
            if not found.crowded(SIZE, length):
                return found
        return found._replace(ticks=dict([*found.ticks.items()][:1]))


class Label(Text):
    """One line on its baseline. Text would measure its glyphs anew in every figure."""

    def draw(self, renderer: RendererBase) -> None:
        (x, y), text, font = self.get_position(), self.get_text(), self.get_fontproperties()
        x -= SHARE_BEFORE[self.get_horizontalalignment()] * width(text, font.get_size_in_points())
        if renderer.flipy():
            y = renderer.get_canvas_width_height()[1] - y
        context = renderer.new_gc()
        renderer.draw_text(context, x, y, text, font, 0, mtext=self)
        context.restore()


class Box(NamedTuple):
    left: float
    bottom: float
    width: float
    height: float


def sheet(
    panels: list[Panel], columns: int, height: float, xlabel: str = "", legend_below: bool = False
) -> Figure:
    """`height` is that of one panel within its axes."""
    columns = min(columns, len(panels))
    rows = -(-len(panels) // columns)
    verticals = [panel.vertical() for panel in panels]
    indents = [
        max(y.widest(SIZE) for y in verticals[column::columns]) + GAP for column in range(columns)
    ]
    length = (ACROSS - 2 * EDGE - sum(indents)) / columns - GAP
    titles = [
        [line for part in panel.title.splitlines() for line in wrapped(part, TITLE_SIZE, length)]
        for panel in panels
    ]
    keys = {mark.label: mark for panel in panels for mark in panel.marks if mark.label}
    pitch = LINE * max(map(len, titles)) + GAP + height + GAP + LINE
    for_legend = LINE + GAP if keys else 0
    bottom = EDGE + (for_legend if legend_below else 0)
    top = bottom + (LINE if xlabel else 0) + rows * pitch
    whole = top + (0 if legend_below else for_legend)
    figure = Figure((WIDTH, whole / POINTS_AN_INCH), dpi=POINTS_AN_INCH)
    for i, (panel, y, title) in enumerate(zip(panels, verticals, titles, strict=True)):
        row, column = divmod(i, columns)
        left = EDGE + sum(indents[: column + 1]) + column * (length + GAP)
        box = Box(left, top - (row + 1) * pitch + GAP + LINE, length, height)
        _panel(figure, box, panel, y)
        for above, line in enumerate(reversed(title)):
            baseline = box.bottom + height + GAP + above * LINE
            _text(figure, left + length / 2, baseline, line, "center", TITLE_SIZE)
    if xlabel:
        _text(figure, ACROSS / 2, bottom + TICK, xlabel, "center", TITLE_SIZE)
    inset = EDGE + LINE / 2
    _legend(figure, list(keys.values()), inset if legend_below else whole - inset)
    return figure


def _panel(figure: Figure, box: Box, panel: Panel, y: Scale) -> None:
    left, bottom, x = box.left, box.bottom, panel.horizontal(box.width)
    for mark in panel.marks:
        own = Scale(0, 1, {}) if mark.kind == "rule" else y
        across, up = left + x.placed(mark.x, box.width), bottom + own.placed(mark.y, box.height)
        _mark(figure, mark.kind, across, up, mark.style)
    strokes = [((left, bottom), (left + box.width, bottom))]
    for (tick, label), span in zip(x.ticks.items(), x.spans(SIZE, box.width), strict=True):
        at = left + float(x.placed(tick, box.width))
        strokes.append(((at, bottom), (at, bottom - TICK)))
        _text(figure, left + span.mean(), bottom - TICK - LINE + 1, label, "center")
    if y.ticks:
        strokes.append(((left, bottom), (left, bottom + box.height)))
    for tick, label in y.ticks.items():
        at = bottom + float(y.placed(tick, box.height))
        strokes.append(((left, at), (left - TICK, at)))
        _text(figure, left - GAP, at - 0.35 * SIZE, label, "right")
    across, up = np.array([(*stroke, (np.nan, np.nan)) for stroke in strokes]).reshape(-1, 2).T
    _mark(figure, "line", across, up, {"color": "black", "linewidth": 0.8})


def _legend(figure: Figure, keys: list[Mark], middle: float) -> None:
    widths = [KEY + GAP + width(key.label, SIZE) + KEY for key in keys]
    left = (ACROSS - sum(widths) + KEY) / 2
    for key, own in zip(keys, widths, strict=True):
        if key.kind == "area":
            x, y = [0, KEY, KEY, 0], [-3, -3, 3, 3]
        else:
            x, y = ([KEY / 2], [0]) if "marker" in key.style else ([0, KEY], [0, 0])
        _mark(figure, key.kind, np.add(x, left), np.add(y, middle), key.style)
        _text(figure, left + KEY + GAP, middle - 0.35 * SIZE, key.label, "left")
        left += own


def _mark(figure: Figure, kind: str, x: np.ndarray, y: np.ndarray, style: Style) -> None:
    if kind == "area":
        corners = np.column_stack([x, y])
        figure.add_artist(Polygon(corners, linewidth=0, transform=IN_POINTS, **style))
    else:
        figure.add_artist(Line2D(x, y, transform=IN_POINTS, **style))


def _text(figure: Figure, x: float, y: float, text: str, align: str, size: float = SIZE) -> None:
    figure.add_artist(Label(x, y, text, ha=align, size=size, transform=IN_POINTS))
