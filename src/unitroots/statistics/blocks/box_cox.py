"""Whether a series is better described in logs."""

import numpy as np

from unitroots.statistics.blocks.arrays import Array

# The gain in -2 log likelihood that counts: about the 5% point of a chi-square.
GAIN = 4.0
# Logs change little unless the level changes by this factor, between the first and the last tenth
# of the sample. That also keeps most rates, which rise and fall back, as they are.
FACTOR = 2.0


def logs_fit_better(y: Array) -> bool:
    """By the likelihood of a random walk with drift, in levels and in logs (Box and Cox 1964).

    With n changes, the gain is n log(var(dy) / var(d log y)) - 2 sum of log y.
    """
    if len(y) < 3 or not 0 < y.min() <= y.max() < np.inf:
        return False
    y, tenth = y / y.max(), max(len(y) // 10, 1)
    if 1 / FACTOR < np.median(y[-tenth:]) / np.median(y[:tenth]) < FACTOR:
        return False
    logs = np.log(y)
    with np.errstate(divide="ignore", invalid="ignore"):
        ratio = np.log(np.diff(y).var() / np.diff(logs).var())
    return bool((len(y) - 1) * ratio - (logs[1:] + logs[:-1]).sum() > GAIN)
