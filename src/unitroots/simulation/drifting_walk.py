"""The null of the test for bubbles: a walk with the series' own drift, dynamics and volatility."""

from dataclasses import dataclass

import numpy as np

from unitroots.simulation.bootstrap import SieveWildBootstrap, sieve_wild_bootstrap
from unitroots.statistics.blocks.arrays import Array
from unitroots.statistics.blocks.lag_choice import LagRule, default_max_lags
from unitroots.statistics.blocks.trends import Trend


@dataclass(frozen=True)
class DriftingWalk:
    walk: SieveWildBootstrap
    drift: float

    @property
    def nobs(self) -> int:
        return self.walk.nobs

    @property
    def identity(self) -> str:
        return f"drifting {self.walk.identity}"

    def draw(self, generator: np.random.Generator, replications: int) -> Array:
        return self.walk.draw(generator, replications) + self.drift * np.arange(self.nobs)


def long_run_effect(walk: SieveWildBootstrap) -> float:
    """How far a unit shock moves the level in the end."""
    return float(walk.transfer[0].real)


def drifting_walk(y: Array) -> DriftingWalk:
    """Drift raises the right tail of the ADF t, so the draws must have it.

    Only its size matters. The square of the mean change overstates that of the drift by the mean's
    variance, which is taken off, or the test would reject too seldom where there is no drift.
    """
    walk = sieve_wild_bootstrap(y, Trend(1), LagRule("bic", default_max_lags(len(y), 2)))
    mean = np.diff(y).mean()
    variance = long_run_effect(walk) ** 2 * np.mean(walk.residuals**2) / (len(y) - 1)
    return DriftingWalk(walk, float(np.sign(mean) * np.sqrt(max(mean**2 - variance, 0))))
