"""The one style of all figures, and saving them."""

import warnings

import matplotlib
from cycler import cycler
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure

from unitroots.files import replacing
from unitroots.report.outputs import FORMATS

# Okabe and Ito's colours, which colour-blind readers can tell apart; dashes serve in print.
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#999999"]
DASHES = ["-", "--", "-.", ":"] * 2
WIDTH, POINTS_AN_INCH = 9.0, 72

matplotlib.rcParams.update(
    {
        "axes.prop_cycle": cycler(color=COLOURS, linestyle=DASHES),
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.titlesize": 9,
        "figure.labelsize": 9,
        "figure.titlesize": 10,
        "font.size": 8.5,
        "legend.frameon": False,
        "lines.linewidth": 1.3,
        "pdf.fonttype": 42,
        "svg.fonttype": "none",
        "svg.hashsalt": "unitroots",
        "text.parse_math": False,  # a $ in a user's label is a dollar
    }
)


def canvas(panels: int, columns: int = 3, height: float = 2.3) -> tuple[Figure, list[Axes]]:
    columns = min(columns, panels)
    rows = -(-panels // columns)
    figure = Figure((WIDTH, 0.8 + rows * height), layout="constrained")
    return figure, [figure.add_subplot(rows, columns, i + 1) for i in range(panels)]


def legend(figure: Figure, below: bool = False) -> None:
    entries: dict[str, Artist] = {}
    for ax in figure.axes:
        handles, labels = ax.get_legend_handles_labels()
        entries |= dict(zip(labels, handles, strict=True))
    if entries:
        figure.legend(
            entries.values(),
            entries,
            loc="outside lower center" if below else "outside upper center",
            ncols=min(len(entries), 6),
        )


def printable(label: str) -> str:
    return "".join(c if c.isprintable() else " " for c in label)


def save(figure: Figure, stem: str, pdf: bool = True) -> None:
    """Without dates in the files, so that equal results give equal bytes."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        _lay_out(figure)
        for format in FORMATS if pdf else ["svg"]:
            undated = {"Date": None} if format == "svg" else {"CreationDate": None}
            with replacing(f"{stem}.{format}") as temporary:
                figure.savefig(temporary, format=format, metadata=undated)


def _lay_out(figure: Figure) -> None:
    """Once for all formats, and without the trial drawing that saving would begin with."""
    for ax in figure.axes:
        for axis in (ax.xaxis, ax.yaxis):
            if not axis.get_label_text():  # to place even an empty label, all ticks are measured
                axis.set_label_coords(0.5, 0.5)
    if engine := figure.get_layout_engine():
        FigureCanvasSVG(figure)  # so that text is measured as in the files, and not in pixels
        figure.set_dpi(POINTS_AN_INCH)
        engine.execute(figure)
        figure.set_layout_engine(None)
