"""The page and the figure of the size and power study."""

from pathlib import Path

from unitroots.files import Folder, read_csv, write_csv
from unitroots.report.figures.style import canvas, legend, save
from unitroots.report.site import Site
from unitroots.report.study_words import SECTIONS, column_in_words, process_in_words

# By part, process and column.
Tables = dict[str, dict[str, dict[str, dict[str, str]]]]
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
        sections=SECTIONS,
        rates=rates,
        sizes=sorted({int(row["nobs"]) for row in rows}),
        independent=independent,
        replications={row["method"]: int(row["replications"]) for row in rows},
        seed=seed,
    )


def _verdict_tables(paths: list[str]) -> Tables:
    rows = [row for path in paths for row in read_csv(path)]
    write_csv("reports/csv/verdict_study.csv", list(rows[0]), rows)
    tables: Tables = {}
    for row in rows:
        process, column = process_in_words(row["process"]), f"T = {row['nobs']}"
        if row["part"] == "verdict":
            process, column = f"{column}: {process}", column_in_words(row["outcome"])
        elif row["trend"] != "ct":
            column += f", trend {row['trend']}"
        tables.setdefault(row["part"], {}).setdefault(process, {})[column] = row
    return tables


def _further_tables(paths: list[str]) -> dict[str, Tables]:
    """For each study, a table of size and one of power, with a column for each test."""
    every = {Path(path).stem: read_csv(path) for path in paths}
    rows = [row for own in every.values() for row in own]
    write_csv("reports/csv/further_study.csv", list(rows[0]), rows)
    studies: dict[str, Tables] = {name: {} for name in every}
    for name, own in every.items():
        for row in own:
            process = f"{process_in_words(row['process'])}; {row['sample']}"
            cells = studies[name].setdefault(row["part"], {}).setdefault(process, {})
            cells[column_in_words(row["test"])] = row
    return studies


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
