"""The processes that generate simulated series."""

from dataclasses import dataclass, fields

import numpy as np

from unitroots.simulation.normals import normals
from unitroots.statistics.blocks.arrays import Array
from unitroots.statistics.blocks.lag_polynomials import autoregressive_filter


@dataclass(frozen=True)
class Process:
    """(1 - phi B)(1 - rho B) y[t] = (1 - theta B) e[t], with Gaussian e and zeros before t = 1.

    Parameters
    ----------
    nobs
        Observations kept.
    burn_in
        Observations generated first and dropped.
    with_origin
        Put y[0] = 0 in front, so that a first-order regression has `nobs` observations.
    late_sd
        Standard deviation of e in the second half of the sample; it is one in the first.
    """

    nobs: int
    rho: float = 1.0
    phi: float = 0.0
    theta: float = 0.0
    burn_in: int = 0
    with_origin: bool = False
    late_sd: float = 1.0

    @property
    def identity(self) -> str:
        """Names the random stream. Defaults are left out, so a new field moves no old stream."""
        given = (field.name for field in fields(self) if getattr(self, field.name) != field.default)
        return ",".join(f"{name}={float(getattr(self, name))!r}" for name in given)

    @property
    def long_run_variance(self) -> float:
        """Of y, or of its changes if it has a unit root."""
        root = 1 if self.rho == 1 else 1 - self.rho
        return ((1 - self.theta) / ((1 - self.phi) * root)) ** 2

    def draw(self, generator: np.random.Generator, replications: int) -> Array:
        y = normals(generator, replications, self.burn_in + self.nobs)
        if self.late_sd != 1:
            y[:, self.burn_in + self.nobs // 2 :] *= self.late_sd
        if self.theta:
            y[:, 1:] -= self.theta * y[:, :-1]
        y = autoregress(autoregress(y, self.phi), self.rho)[:, self.burn_in :]
        return np.hstack([np.zeros((replications, 1)), y]) if self.with_origin else y


def autoregress(e: Array, root: float) -> Array:
    """y[t] = root y[t-1] + e[t] from y[0] = 0."""
    return autoregressive_filter(e, np.array([root])) if root else e
