"""The largest roots of all the user's series, with their intervals, in one figure."""

from typing import Any

from unitroots.report.figures.style import COLOURS, canvas, legend, printable, save

MARKERS = {"stationary": "o", "unit root": "s", "inconclusive": "D", "explosive": "^"}
# Beyond so many the names could not be read, and the picture shows only the spread.
MOST_NAMED, LABEL_WIDTH, INCHES_A_ROW = 200, 45, 0.14


def draw_roots(rows: list[dict[str, Any]]) -> None:
    rows, named = sorted(rows, key=lambda row: row["root"]), len(rows) <= MOST_NAMED
    figure, (ax,) = canvas(1, height=0.6 + INCHES_A_ROW * len(rows) if named else 8)
    for colour, (verdict, marker) in zip(COLOURS, MARKERS.items(), strict=False):
        if places := [i for i, row in enumerate(rows) if row["verdict"] == verdict]:
            lower, root, upper = (
                [rows[i][key] for i in places] for key in ("root_lower", "root", "root_upper")
            )
            ax.hlines(places, lower, upper, color=colour, linewidth=1.3 if named else 0.4)
            ax.plot(
                root, places, marker, color=colour, markersize=4 if named else 1.5, label=verdict
            )
    ax.axvline(1, color="black", linestyle="-", linewidth=0.7)
    ax.set_yticks(range(len(rows) * named), _names(rows) * named, fontsize=7.5)
    ax.set(ylim=(-0.7, max(len(rows), 1) - 0.3), xlabel="Largest autoregressive root")
    ax.tick_params(axis="x", labeltop=len(rows) > 30)
    legend(figure)
    save(figure, "reports/figures/roots")


def _names(rows: list[dict[str, Any]]) -> list[str]:
    """Without the label of the entry, if all come from one."""
    labels = [printable(row["label"]) for row in rows]
    entries, _, columns = zip(*(label.partition(": ") for label in labels or [""]), strict=True)
    names = columns if len(set(entries)) == 1 and all(columns) else labels
    half = LABEL_WIDTH // 2
    return [
        n if len(n) <= LABEL_WIDTH else f"{n[:half]}\N{HORIZONTAL ELLIPSIS}{n[-half:]}"
        for n in names
    ]
