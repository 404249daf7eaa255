"""His GDP series, 1960 to 1991."""

import numpy as np

from unitroots.replication.papers.inputs import Inputs
from unitroots.statistics.blocks.arrays import Array

GDP = "gdp_enders"
LAGS = 2
# Fitted to his intercepts: his units over the vintage's billions of dollars.
UNITS = 943.7


def log_gdp(inputs: Inputs) -> Array:
    return np.log(UNITS * inputs.series(GDP))
