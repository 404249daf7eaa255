"""gretl's .gdt files, which are XML."""

from datetime import date, timedelta
from xml.etree import ElementTree

from unitroots.reading.formats.data_frames import regular_dates
from unitroots.reading.formats.workbooks import unreadable_as
from unitroots.reading.grids import Grid, Row, grid_of


def gretl_grid(content: bytes) -> Grid:
    with unreadable_as("gretl file"):
        root = ElementTree.fromstring(content)
        names = [variable.attrib["name"] for variable in root.iter("variable")]
        observations = list(root.iter("obs"))
        rows = [(each.text or "").split() for each in observations]
        labels = [each.get("label", "") for each in observations]
        dated = root.get("type") == "time-series"
        if not all(labels):
            labels = _dates(root.attrib["startobs"], root.attrib["frequency"], len(rows)) * dated
        if labels:
            names.insert(0, "date" if dated else "label")
            rows = [[label, *row] for label, row in zip(labels, rows, strict=True)]
        grid = grid_of([Row(line, list(row)) for line, row in enumerate(rows, start=2)])
        return Grid(grid.columns, grid.lines, grid.widths, names=names)


def _dates(start: str, frequency: str, count: int) -> list[str]:
    """Daily and weekly data have a first day, and 5, 6 or 7 days a week, or 52 weeks a year."""
    if len(start) < 10:
        year, _, period = start.replace(".", ":").partition(":")
        per_year = float(frequency.removeprefix("special:"))
        return regular_dates(int(year), int(period or 1), per_year, count) or []
    first, step = date.fromisoformat(start.replace("/", "-")), 7 if frequency == "52" else 1
    days = (first + timedelta(step * i) for i in range(2 * count))
    return [day.isoformat() for day in days if day.weekday() < int(frequency)][:count]
