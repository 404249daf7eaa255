"""A page, a LaTeX table and a CSV for each of the user's series."""

from pathlib import Path
from typing import Any

from unitroots.files import Folder, read_json, write_text
from unitroots.report.site import Site


def labelled_summary(name: str, label: str) -> dict[str, Any]:
    series = read_json(f"results/series/{name}/summary.json") | {"id": name, "label": label}
    return series | {"by_test": {row["test"]: row for row in series.get("tests", [])}}


def render(
    templates: Folder, published: Folder, sources: list[str], entries: list[dict[str, Any]]
) -> None:
    site = Site(templates, published, sources)
    for entry in entries:
        name = entry["id"]
        series = labelled_summary(name, entry["label"])
        figures = [path.name for path in Path(f"reports/figures/series/{name}").glob("*")]
        site.page("series.html", f"series_{name}", series=series, entry=entry, figures=figures)
        site.latex("one_series.tex", f"series_{name}", series=series)
        write_text(
            f"reports/csv/series_{name}.csv",
            Path(f"results/series/{name}/tests.csv").read_text("utf-8"),
        )
