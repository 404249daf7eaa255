"""The test of example 9.3, on postwar GDP as it stood each February."""

from collections.abc import Iterator

import numpy as np

from unitroots.replication.papers.findings import Finding
from unitroots.replication.papers.hayashi.findings import WITH_TREND
from unitroots.replication.papers.inputs import Inputs

DATA = "gdp_vintages"


def findings(inputs: Inputs) -> Iterator[Finding]:
    for vintage in inputs.columns(DATA):
        first, *_, last = inputs.dates(DATA, vintage)
        y, year = np.log(inputs.series(DATA, vintage)), int(last[:4]) + 1
        yield Finding(str(year), DATA, y, WITH_TREND, span=f"{first} to {last}")
