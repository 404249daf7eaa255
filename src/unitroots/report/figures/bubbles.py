"""The picture of a test for bubbles."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from unitroots.report.figures.style import COLOURS, canvas, legend, printable
from unitroots.typesetting.section import pvalue_text

SHADES = {"rise": COLOURS[4], "fall": COLOURS[5]}


def figure(record: Mapping[str, Any]) -> Figure:
    """The series with its episodes shaded, and below it BSADF against its critical values."""
    picture, (above, below) = canvas(2, columns=1, height=2.0)
    times, test = np.array(record["times"]), record["tests"][0]
    below.sharex(above)
    above.plot(times, record["values"], color="black")
    above.set_title(printable(record["label"]), wrap=True)
    bsadf, critical = (np.array(record[key], dtype=float) for key in ("bsadf", "bsadf_critical"))
    below.plot(times, bsadf, label="BSADF statistic")
    below.plot(times, critical, linewidth=1, label="5% critical value of BSADF")
    overall = test["critical_values"]["5%"]
    below.axhline(overall, color="grey", linestyle=":", label="5% critical value of GSADF")
    pvalue = pvalue_text(test["pvalue"], test["replications"])
    outcome = "" if record["rejects"] else ", so no episode is dated"
    below.set_title(f"GSADF = {test['statistic']:.2f}, p-value {pvalue}{outcome}")
    # Each observation covers half a step on either side, so that even a single one shows.
    half = np.median(np.diff(times)) / 2
    for episode in record["episodes"]:
        span, kind = (
            (times[episode["first"]] - half, times[episode["last"]] + half),
            episode["direction"],
        )
        for ax in (above, below):
            ax.axvspan(
                *span, color=SHADES[kind], alpha=0.35, linewidth=0, label=f"Explosive {kind}"
            )
    whole_years = times[-1] - times[0] > 3
    below.locator_params(axis="x", integer=whole_years, steps=[1, 2, 5, 10])
    below.ticklabel_format(axis="x", useOffset=False)
    legend(picture, below=True)
    return picture
