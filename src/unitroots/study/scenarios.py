"""The processes on which the verdict is judged. None of them is one that it is simulated from."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from unitroots.statistics.blocks.arrays import Array

BURN_IN = 200


@dataclass(frozen=True)
class Scenario:
    """(1 - root L)(1 - ar(L)) y[t] = (1 + ma(L)) e[t], plus `slope` t and what else is set.

    A stationary series starts from its own distribution, or `start` of its s.d. from the trend.
    The sizes of a `spike` and a `shift` at a random date, and of monthly `means`, are in s.d. of e.
    There are so many `spikes`, and the share `lingers` of each is left a step later.
    """

    root: float = 1.0
    ar: tuple[float, ...] = ()
    ma: tuple[float, ...] = ()
    shocks: Literal["normal", "falling", "rising", "garch", "t3", "skewed"] = "normal"
    start: float = 0.0
    slope: float = 0.0
    spike: float = 0.0
    spikes: int = 1
    lingers: float = 0.0
    shift: float = 0.0
    means: float = 0.0
    root_lag: int = 1

    def draw(self, generator: np.random.Generator, count: int, nobs: int) -> Array:
        from scipy.signal import lfilter

        errors = lfilter(
            np.r_[1, self.ma], np.r_[1, -np.array(self.ar)], self._e(generator, count, nobs)
        )
        errors[:, :BURN_IN] *= self.root < 1
        y = lfilter([1], np.r_[1, np.zeros(self.root_lag - 1), -self.root], errors)[:, BURN_IN:]
        t, date = np.arange(nobs), generator.integers(nobs // 5, nobs - nobs // 5, (count, 1))
        if self.start:
            y += (self.start / (1 - self.root**2) ** 0.5 - y[:, :1]) * self.root**t
        y += self.slope * t + self.shift * (t >= date)
        for first in (date, *generator.integers(0, nobs, (self.spikes - 1, count, 1))):
            y += self.spike * (t >= first) * self.lingers ** np.abs(t - first)
        return y + self.means * generator.standard_normal((count, 12))[:, t % 12]

    def _e(self, generator: np.random.Generator, count: int, nobs: int) -> Array:
        shape, share = (count, BURN_IN + nobs), np.arange(-BURN_IN, nobs) / nobs
        if self.shocks == "t3":
            return generator.standard_t(3, shape)
        if self.shocks == "skewed":
            return generator.standard_exponential(shape) - 1
        e = generator.standard_normal(shape)
        if self.shocks == "garch":
            variance = np.ones(count)
            for t in range(shape[1]):
                e[:, t] *= np.sqrt(variance)
                variance = 0.05 + 0.15 * e[:, t] ** 2 + 0.8 * variance
        if self.shocks == "falling":
            e[:, share >= 0.2] /= 3
        if self.shocks == "rising":
            e[:, share >= 0.8] *= 3
        return e


UNIT_ROOTS = {
    "independent": Scenario(),
    "AR 0.5": Scenario(ar=(0.5,)),
    "AR -0.5": Scenario(ar=(-0.5,)),
    "MA 0.5": Scenario(ma=(0.5,)),
    "MA -0.5": Scenario(ma=(-0.5,)),
    "MA -0.8": Scenario(ma=(-0.8,)),
    "s.d. falls to a third at 0.2 T": Scenario(shocks="falling"),
    "s.d. triples at 0.8 T": Scenario(shocks="rising"),
    "GARCH(0.15, 0.8)": Scenario(shocks="garch"),
    "t with 3 degrees of freedom": Scenario(shocks="t3"),
    "exponential": Scenario(shocks="skewed"),
    "AR -0.3 at lag 12": Scenario(ar=(0.0,) * 11 + (-0.3,)),
    "MA -0.3 and -0.2": Scenario(ma=(-0.3, -0.2)),
}


def stationary(nobs: int) -> dict[str, Scenario]:
    near = {f"root 1 - {c}/T": Scenario(1 - c / nobs) for c in (10, 20, 30)}
    return near | {
        "root 1 - 20/T, AR 0.4": Scenario(1 - 20 / nobs, ar=(0.4,)),
        "root 1 - 20/T, starting 3 s.d. away": Scenario(1 - 20 / nobs, start=3),
        "root 0.5": Scenario(0.5),
        "white noise": Scenario(0.0),
    }


# All of these rise, so that the linear trend is needed.
SERIES = {
    "random walk": Scenario(slope=0.5),
    "walk, AR 0.4": Scenario(ar=(0.4,), slope=0.5),
    "walk, falling s.d.": Scenario(shocks="falling", slope=0.5),
    "walk, AR 0.3 and 0.2": Scenario(ar=(0.3, 0.2), slope=0.5),
    "root 0.9": Scenario(0.9, slope=0.5),
    "root 0.8, AR 0.4": Scenario(0.8, ar=(0.4,), slope=0.5),
    "root 0.8, AR 0.3 and 0.2": Scenario(0.8, ar=(0.3, 0.2), slope=0.5),
    "root 0.8, AR 0.5 and -0.3": Scenario(0.8, ar=(0.5, -0.3), slope=0.5),
    "root 0.7, MA 0.5": Scenario(0.7, ma=(0.5,), slope=0.5),
    "root 0.7, MA -0.3": Scenario(0.7, ma=(-0.3,), slope=0.5),
    "root 0.7": Scenario(0.7, slope=0.5),
    "root 0.5": Scenario(0.5, slope=0.5),
    "root 0.5, AR 0.4": Scenario(0.5, ar=(0.4,), slope=0.5),
    "root 1.05": Scenario(1.05, slope=0.5),
    "walk with a spike of 10": Scenario(spike=10, slope=0.5),
    "walk with five spikes of 6": Scenario(spike=6, spikes=5, slope=0.5),
    "walk with a jump of 25 that fades by 0.85": Scenario(spike=25, lingers=0.85, slope=0.5),
    "root 0.7 with a spike of 10": Scenario(0.7, spike=10, slope=0.5),
    "root 0.7 with a spike of 25": Scenario(0.7, spike=25, slope=0.5),
    "walk with monthly means": Scenario(means=3, slope=0.5),
    "seasonal walk": Scenario(root_lag=12, slope=0.5),
    "white noise with a shift of 5": Scenario(0.0, shift=5, slope=0.5),
}
