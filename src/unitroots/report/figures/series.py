"""The figures of one of the user's series."""

from pathlib import Path
from typing import Any

from matplotlib import rc_context
from matplotlib.figure import Figure

from unitroots.files import read_json
from unitroots.report.figures.style import COLOURS, canvas, legend, save
from unitroots.typesetting.section import pvalue_text

Curves = dict[str, Any]


def draw(curves: str, folder: str, label: str) -> None:
    Path(folder).mkdir(parents=True, exist_ok=True)
    lines = read_json(curves)
    if not lines:
        return
    save(_interval(lines), f"{folder}/root")
    save(_plot(lines, label), f"{folder}/plot")
    save(_correlograms(lines), f"{folder}/correlogram")
    save(_nulls(lines), f"{folder}/nulls")
    if "cycles" in lines:
        save(_cycles(lines), f"{folder}/cycle")


def draw_all(curves: list[str], folders: list[str], labels: list[str]) -> None:
    """With Type 3 fonts in the PDFs: embedding TrueType would take two fifths of the time."""
    with rc_context({"pdf.fonttype": 3}):
        for file, folder, label in zip(curves, folders, labels, strict=True):
            draw(file, folder, label)


def _interval(curves: Curves) -> Figure:
    figure, (ax,) = canvas(1, height=0.55)
    (lower, root, upper), bound = curves["root"], curves["bound"]
    ax.plot(
        [lower, upper],
        [0, 0],
        linewidth=9,
        color=COLOURS[5],
        solid_capstyle="butt",
        label="90% interval",
    )
    ax.plot(root, 0, "o", color=COLOURS[0], markersize=9, label="Largest root")
    ax.axvline(1, color="black", linestyle="-", label="Unit root")
    ax.axvline(
        bound,
        color="grey",
        linestyle=":",
        label=f"{bound:.{2 if bound < 0.95 else 4}f}, which a verdict of a unit root must exclude",
    )
    least, most = min(lower, bound), max(upper, 1)
    ax.set(xlim=(least - (most - least) / 8, most + (most - least) / 8), yticks=[])
    ax.spines["left"].set_visible(False)
    legend(figure)
    return figure


def _plot(curves: Curves, label: str) -> Figure:
    figure, (ax,) = canvas(1, height=2.6)
    ax.plot(curves["times"], curves["values"], label="Series as tested")
    ax.plot(curves["times"], curves["trend"], label="Trend")
    ax.locator_params(axis="x", integer=True, steps=[1, 2, 5, 10])  # no years like 2007.5
    if after := curves["break_after"]:
        ax.axvline(curves["times"][after - 1], color="grey", linestyle=":", label="Break")
    if after := curves["second_break_after"]:
        ax.axvline(curves["times"][after - 1], color="grey", linestyle=":")
    if after := curves["found_break"]:
        ax.axvline(curves["times"][after - 1], color="grey", linestyle=":", label="Break found")
    if outliers := curves["outliers"]:
        points = ([curves[axis][t] for t in outliers] for axis in ("times", "values"))
        ax.plot(*points, "o", color="black", fillstyle="none", label="Outlier")
    ax.set_title(printable(label), wrap=True)
    legend(figure, below=True)
    return figure


def printable(label: str) -> str:
    return "".join(c if c.isprintable() else " " for c in label)


def _correlograms(curves: Curves) -> Figure:
    figure, axes = canvas(4, columns=2, height=1.7)
    panels = [
        (f"{of}: {kind}", r)
        for of, both in curves["correlograms"].items()
        for kind, r in both.items()
    ]
    for ax, (title, correlations) in zip(axes, panels, strict=True):
        ax.axhspan(-curves["band"], curves["band"], color="#dddddd", linewidth=0)
        ax.vlines(range(1, len(correlations) + 1), 0, correlations, color=COLOURS[0], linewidth=2.5)
        ax.set(title=title, ylim=(-1, 1), yticks=[-1, 0, 1])
        ax.locator_params(axis="x", integer=True, nbins=4)
    figure.supxlabel("Lag")
    return figure


def _nulls(curves: Curves) -> Figure:
    figure, axes = canvas(len(curves["nulls"]), columns=5, height=1.5)
    for ax, (title, null) in zip(axes, curves["nulls"].items(), strict=True):
        ax.stairs(
            null["density"], null["edges"], fill=True, color=COLOURS[5], label="Null distribution"
        )
        for critical in null["critical"]:
            ax.axvline(critical, color="black", linestyle=":", label="5% critical value")
        ax.axvline(null["statistic"], color=COLOURS[1], label="Statistic")
        ax.set(title=f"{title}\np-value {pvalue_text(null['pvalue'])}", yticks=[])
        ax.locator_params(axis="x", nbins=3)
    legend(figure)
    return figure


def _cycles(curves: Curves) -> Figure:
    figure, axes = canvas(4, columns=2, height=1.9)
    for i, (name, cycle) in enumerate(curves["cycles"].items()):
        trend = [value - part for value, part in zip(curves["values"], cycle, strict=True)]
        axes[2 * i].plot(curves["times"], curves["values"], label="Series")
        axes[2 * i].plot(curves["times"], trend, label="Trend")
        axes[2 * i + 1].plot(curves["times"], cycle)
        axes[2 * i].set_title(name)
        axes[2 * i + 1].set_title(f"{name}: cycle")
    for ax in axes:  # most of a figure's time goes into its ticks
        ax.locator_params(nbins=4)
    legend(figure)
    return figure
