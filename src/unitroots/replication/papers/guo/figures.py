"""Figure 6.1: the series of chapter 6."""

from collections.abc import Iterator

from unitroots.replication.papers.cells import Point, curve
from unitroots.replication.papers.guo.samples import COLUMNS, extended
from unitroots.replication.papers.inputs import Inputs


def results(inputs: Inputs) -> Iterator[Point]:
    for s in extended(inputs):
        yield from curve("6.1", s.name, "", inputs.years(s.data, COLUMNS.get(s.name, "value")), s.y)
