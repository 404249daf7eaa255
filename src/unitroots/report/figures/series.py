"""The figures of one of the user's series."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib import rc_context
from matplotlib.figure import Figure

from unitroots.files import read_json
from unitroots.report.figures.lettering import Scale
from unitroots.report.figures.sheet import Panel, sheet
from unitroots.report.figures.style import COLOURS, printable, save
from unitroots.typesetting.section import pvalue_text

Curves = dict[str, Any]
SERIES: dict[str, Any] = {"color": COLOURS[0]}
TREND: dict[str, Any] = {"color": COLOURS[1], "linestyle": "--"}
DOTTED: dict[str, Any] = {"color": "grey", "linestyle": ":"}
POINTS: dict[str, Any] = {"marker": "o", "linestyle": "none"}
CORRELATION = Scale(-1, 1, {-1: "\N{MINUS SIGN}1", 0: "0", 1: "1"})
WORDS = {
    "ACF": "autocorrelations",
    "PACF": "partial autocorrelations",
    "Changes": "First differences",
}


def draw(curves: str, folder: str, label: str, pdf: bool = True) -> None:
    Path(folder).mkdir(parents=True, exist_ok=True)
    for name, figure in figures(read_json(curves), label):
        save(figure, f"{folder}/{name}", pdf)


def draw_all(curves: list[str], folders: list[str], labels: list[str], pdf: bool) -> None:
    """Any PDFs have Type 3 fonts, since embedding TrueType would take most of the time."""
    with rc_context({"pdf.fonttype": 3}):
        for file, folder, label in zip(curves, folders, labels, strict=True):
            draw(file, folder, label, pdf)


def figures(curves: Curves, label: str) -> Iterator[tuple[str, Figure]]:
    """A series that was not tested has none."""
    if curves:
        yield "root", _interval(curves)
        yield "plot", _plot(curves, label)
        yield "correlogram", _correlograms(curves)
        yield "nulls", _nulls(curves)
    if "cycles" in curves:
        yield "cycle", _cycles(curves)


def _interval(curves: Curves) -> Figure:
    panel = Panel(y_scale=Scale(-5, 5, {}))
    (lower, root, upper), bound = curves["root"], curves["bound"]
    corners = [lower, upper, upper, lower], [-1, -1, 1, 1]
    panel.area(*corners, "90% confidence interval", color=COLOURS[5])
    panel.line([root], [0], "Largest root", markersize=9, **SERIES, **POINTS)
    panel.rule(1, "Unit root", color="black")
    shown = f"{bound:.{2 if bound < 0.95 else 4}f}"
    panel.rule(bound, f"A verdict of a unit root needs an interval above {shown}", **DOTTED)
    return sheet([panel], columns=1, height=48)


def _plot(curves: Curves, label: str) -> Figure:
    panel = Panel(printable(label), whole_x=True)
    times, values = np.array(curves["times"]), np.array(curves["values"])
    panel.line(times, values, "Series as tested", **SERIES)
    panel.line(times, curves["trend"], "Fitted trend", **TREND)
    for after in filter(None, [curves["break_after"], curves["second_break_after"]]):
        panel.rule(times[after - 1], "Break", **DOTTED)
    if after := curves["found_break"]:
        panel.rule(times[after - 1], "Estimated break", color="grey", linestyle="-.")
    if at := curves["outliers"]:
        panel.line(times[at], values[at], "Outlier", color="black", fillstyle="none", **POINTS)
    return sheet([panel], columns=1, height=185, legend_below=True)


def _correlograms(curves: Curves) -> Figure:
    panels, band = [], curves["band"]
    for of, both in curves["correlograms"].items():
        for kind, correlations in both.items():
            title, last = f"{WORDS.get(of, of)}: {WORDS[kind]}", len(correlations)
            panel = Panel(title, x_intervals=5, whole_x=True, y_scale=CORRELATION)
            panel.area([0, last + 1, last + 1, 0], [-band, -band, band, band], color="#dddddd")
            # One line with gaps draws all the bars.
            heights = np.outer(np.clip(correlations, -1, 1), [0, 1, np.nan]).ravel()
            lags = np.repeat(range(1, last + 1), 3)
            panel.line(lags, heights, linewidth=2.5, solid_capstyle="butt", **SERIES)
            panels.append(panel)
    return sheet(panels, columns=2, height=108, xlabel="Lag")


def _nulls(curves: Curves) -> Figure:
    panels = []
    for name, null in curves["nulls"].items():
        title, density = f"{name}\np-value {pvalue_text(null['pvalue'])}", null["density"]
        panel = Panel(title, x_intervals=4, y_scale=Scale(0, 1.05 * max(density), {}))
        steps = np.repeat(null["edges"], 2), np.pad(np.repeat(density, 2), 1)
        panel.area(*steps, "Distribution under the null hypothesis", color=COLOURS[5])
        for critical in null["critical"]:
            panel.rule(critical, "5% critical value", color="black", linestyle=":")
        panel.rule(null["statistic"], "Test statistic", color=COLOURS[1])
        panels.append(panel)
    return sheet(panels, columns=5, height=95 if len(panels) <= 5 else 65)


def _cycles(curves: Curves) -> Figure:
    panels, times, values = [], np.array(curves["times"]), np.array(curves["values"])
    for name, cycle in curves["cycles"].items():
        left, right = (
            Panel(f"{name}: {part}", x_intervals=5, y_intervals=5, whole_x=True)
            for part in ("series and trend", "cycle")
        )
        left.line(times, values, "Series", **SERIES)
        left.line(times, values - cycle, "Trend", **TREND)
        right.line(times, cycle, **SERIES)
        panels += [left, right]
    return sheet(panels, columns=2, height=118)
