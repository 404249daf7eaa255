"""The page and the figure of the size and power study."""

from pathlib import Path

from unitroots.files import Folder, read_csv, write_csv
from unitroots.report.figures.style import canvas, legend, save
from unitroots.report.site import Site
from unitroots.typesetting.plain import grid_as_html
from unitroots.typesetting.section import Grid

HEADINGS = {
    "break_rates": "Breaks, smooth trends and nonlinear adjustment",
    "panel_rates": "Panels",
    "cointegration_rates": "Cointegration",
    "bubble_rates": "Bubbles",
}
Rates = dict[str, dict[str, dict[str, dict[int, dict[str, str]]]]]


def render(
    templates: Folder,
    published: Folder,
    sources: list[str],
    results: list[str],
    of_verdict: list[str],
    further: list[str],
    seed: int,
) -> None:
    rows = [row for path in results for row in read_csv(path)]
    write_csv("reports/csv/study.csv", list(rows[0]), rows)
    rates: Rates = {}  # by measure, errors, method and sample size
    for row in rows:
        methods = rates.setdefault(row["measure"], {}).setdefault(row["errors"], {})
        methods.setdefault(row["method"], {})[int(row["nobs"])] = row
    _draw(rates)
    independent = {
        method: [float(row["percent"]) for row in by_size.values()]
        for method, by_size in rates["size"]["Independent"].items()
    }
    Site(templates, published, sources).page(
        "study.html",
        "study",
        verdict=_verdict_tables(of_verdict),
        further=_further_tables(further),
        rates=rates,
        sizes=sorted({int(row["nobs"]) for row in rows}),
        independent=independent,
        replications={row["method"]: int(row["replications"]) for row in rows},
        seed=seed,
    )


def _verdict_tables(paths: list[str]) -> dict[str, dict[str, dict[str, dict[str, str]]]]:
    """By part, process and column."""
    rows = [row for path in paths for row in read_csv(path)]
    write_csv("reports/csv/verdict_study.csv", list(rows[0]), rows)
    tables: dict[str, dict[str, dict[str, dict[str, str]]]] = {}
    for row in rows:
        process, column = row["process"], f"T = {row['nobs']}"
        if row["part"] == "verdict":
            process, column = f"{column}: {process}", row["outcome"]
        elif row["trend"] != "ct":
            column += f", trend {row['trend']}"
        tables.setdefault(row["part"], {}).setdefault(process, {})[column] = row
    return tables


def _further_tables(paths: list[str]) -> dict[str, list[str]]:
    """By heading: a table for size and one for power, with a column for each test."""
    every = {Path(path).stem: read_csv(path) for path in paths}
    rows = [row for own in every.values() for row in own]
    write_csv("reports/csv/further_study.csv", list(rows[0]), rows)
    tables: dict[str, list[str]] = {}
    for name, own in every.items():
        for part in dict.fromkeys(row["part"] for row in own):
            grid = _grid(part, [row for row in own if row["part"] == part])
            tables.setdefault(HEADINGS[name], []).append(grid_as_html(grid))
    return tables


def _grid(part: str, rows: list[dict[str, str]]) -> Grid:
    tests, cells = list(dict.fromkeys(row["test"] for row in rows)), dict[str, dict[str, str]]()
    for row in rows:
        text = f"{float(row['percent']):.1f} ({float(row['se']):.1f})"
        cells.setdefault(f"{row['process']}, {row['sample']}", {})[row["test"]] = text
    body = [[label, *(own.get(test, "") for test in tests)] for label, own in cells.items()]
    fewest = min(int(row["replications"]) for row in rows)
    note = (
        f"Percent rejected at 5%, with Monte Carlo standard errors, of {fewest:,} samples or more."
    )
    return Grid(part.capitalize(), [["Process", *tests]], body, note)


def _draw(rates: Rates) -> None:
    figure, axes = canvas(len(rates) * len(rates["size"]), columns=len(rates["size"]))
    panels = [(m, errors, methods) for m in rates for errors, methods in rates[m].items()]
    for ax, (measure, errors, methods) in zip(axes, panels, strict=True):
        for method, by_size in methods.items():
            ax.plot(
                list(by_size), [float(row["percent"]) for row in by_size.values()], label=method
            )
        ax.axhline(5, color="grey", linewidth=0.6)
        ax.set(title=f"{measure.capitalize()}\n{errors.split(' at ')[0]}", xscale="log", xlabel="T")
        ax.set_ylim(bottom=0)
        ax.set_xticks(list(by_size), list(map(str, by_size)))
        ax.minorticks_off()
    figure.supylabel("Percent rejected at 5%")
    legend(figure)
    save(figure, "reports/figures/study")
