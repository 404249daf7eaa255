"""Drawing one group of the works' figures."""

from matplotlib import rc_context

from unitroots.files import Folder
from unitroots.report import outputs
from unitroots.report.cells import by_table, read_audit
from unitroots.report.figures.audit import draw_differences, draw_verdicts
from unitroots.report.figures.curves import draw_curves, draw_demonstration
from unitroots.report.figures.specifications import draw_specifications
from unitroots.report.figures.style import save
from unitroots.report.figures.tables import draw_distribution, draw_power
from unitroots.report.survival import read_survival


# The works' titles are short, so they need not be moved clear of what else is above the axes.
@rc_context({"axes.titley": 1.0})
def draw_group(group: str, published: Folder, sources: list[str]) -> None:
    """`sources` are the works that the group pictures."""
    works = outputs.works(published, sources)
    specs = outputs.figure_groups(works)[group]
    cells = [] if specs[0].from_family else read_audit()
    tables = by_table(cells)
    for spec in specs:
        if spec.kind == "curves":
            figure = draw_curves(spec)
        elif spec.kind == "demonstration":
            shown = next(shown for shown in works[0].demonstrations if shown.slug == spec.key)
            figure = draw_demonstration(spec, shown.panels)
        elif spec.kind == "specifications":
            rows = read_survival(works)[spec.source]
            figure = draw_specifications(
                spec, {r["series"] for r in rows if r["verdict"] != "no_data"}
            )
        elif spec.kind == "verdicts":
            figure = draw_verdicts(works, cells)
        elif spec.kind == "differences":
            figure = draw_differences(cells)
        else:
            table = next(table for table in works[0].tables if table.name == spec.key)
            draw = draw_power if spec.kind == "power" else draw_distribution
            figure = draw(table, tables[spec.source, spec.key])
        save(figure, f"reports/figures/{spec.name}")
