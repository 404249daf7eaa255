"""The specification curves of a work's series."""

from matplotlib.figure import Figure

from unitroots.defaults import LEVEL
from unitroots.files import read_json
from unitroots.report import outputs
from unitroots.report.figures.style import COLOURS, canvas, legend

MARKERS = {"OLS": "o", "GLS": "^"}


def draw_specifications(spec: outputs.Figure, shown: set[str]) -> Figure:
    findings = [one for one in read_json(spec.results) if one["series"] in shown]
    figure, axes = canvas(len(findings), columns=5 if len(findings) > 8 else 4, height=1.35)
    for ax, finding in zip(axes, findings, strict=True):
        choices = finding["specifications"]
        ranked = list(enumerate(sorted(choices, key=lambda one: one["pvalue"])))
        for own, colour in ((True, COLOURS[0]), (False, COLOURS[1])):
            for detrending, marker in MARKERS.items():
                points = [
                    (rank, one["pvalue"])
                    for rank, one in ranked
                    if one["detrending"] == detrending
                    and (one["trend"] == choices[0]["trend"]) == own
                ]
                trend = "the author's trend" if own else "trend one degree higher"
                label = f"{detrending}, {trend}"
                ax.plot(*zip(*points, strict=True), marker, color=colour, markersize=3, label=label)
        ax.axhline(LEVEL, color="black", linewidth=0.6, linestyle="-")
        ax.set_title(finding["series"], fontsize=8)
        # A square root spreads out the p-values near 5%.
        ax.set_yscale("function", functions=(lambda p: abs(p) ** 0.5, lambda r: r**2))
        ax.set(ylim=(0, 1.1), xticks=[], yticks=[LEVEL, 0.5, 1], yticklabels=["0.05", "0.5", "1"])
    figure.supylabel("p-value of the unit-root test")
    legend(figure)
    return figure
