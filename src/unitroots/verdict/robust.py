"""The test that decides the verdict: the ARMA likelihood ratio under a wild bootstrap."""

from dataclasses import dataclass

import numpy as np

from unitroots.defaults import LEVEL
from unitroots.errors import UntestableSeriesError
from unitroots.inference.ranks import against, tail_pvalues
from unitroots.inference.result import Result
from unitroots.limits import MIN_REPLICATIONS
from unitroots.simulation.progress import Progress
from unitroots.simulation.wild_arma import WildArma, unit_root_model
from unitroots.statistics.blocks.arrays import Array
from unitroots.statistics.blocks.trends import DEGREES, Trend
from unitroots.statistics.unit_root.arma_ratio import (
    OLS,
    ErrorModels,
    arma_fits,
    error_models,
    union,
)

NAME, LABEL = "robust_unit_root", "Robust LR"
# Below the usual level: explosive series are rare, so at 5% most alarms would be false.
EXPLOSIVE_LEVEL = 0.02
STARS_LEVEL = 0.1
# The default, and enough for a side question that needs only a yes or a no.
SIDE_DRAWS = 399
SPARE = 6


@dataclass(frozen=True)
class RobustTest:
    """`ratios` holds the OLS and the GLS ratio of the series, and `draws` those of the draws."""

    ratios: Array
    draws: Array
    trend: Trend
    models: ErrorModels
    null: WildArma
    seed: int

    @property
    def pvalue(self) -> float:
        both = (union(ratios, self.trend) for ratios in (self.ratios, self.draws))
        return float(tail_pvalues("lower", *both)[0])

    @property
    def upper_pvalue(self) -> float:
        """Against an explosive root, by OLS alone: GLS detrending hides one."""
        return float(tail_pvalues("upper", self.ratios[OLS], self.draws[OLS])[0])

    @property
    def explosive(self) -> bool:
        return self.upper_pvalue <= EXPLOSIVE_LEVEL

    @property
    def rejects(self) -> bool:
        return self.pvalue <= LEVEL

    @property
    def result(self) -> Result:
        statistic, lags = union(self.ratios, self.trend)[0], np.flatnonzero(self.null.ar) + 1
        ar = f"AR lag{'s' * (len(lags) > 1)} {' '.join(map(str, lags))}" if len(lags) else "no AR"
        ma = f"MA {self.null.theta:.2f}" if self.null.theta else "no MA"
        return Result(
            test=NAME,
            **against("lower", float(statistic), union(self.draws, self.trend)),
            null="unit root",
            alternative="stationarity",
            trend=next(name for name, degree in DEGREES.items() if degree == self.trend.degree),
            lag_rule=f"bic, {ar}, {ma}" + ", seasonal means" * bool(self.trend.seasons),
            lags=len(self.null.ar),
            bandwidth=None,
            nobs=len(self.null.residuals) - 1,
            break_after=self.trend.break_after,
            method="bootstrap",
            seed=int(self.seed),
        )


def robust_test(
    y: Array, trend: Trend, replications: int, seed: int, decision_only: bool = False
) -> RobustTest:
    """Drawing stops once so many draws lie on each side that the rest could change no decision.

    That is the sequential test of Besag and Clifford (1991). With `decision_only` the stars at
    10% do not count as a decision.
    """
    if len(y) < (needed := trend.terms(len(y)).shape[1] + trend.shifts_level + SPARE):
        raise UntestableSeriesError(
            f"the series is too short for this trend: it has {len(y)} observations "
            f"and needs {needed}"
        )
    models = error_models(y, trend)
    fits = arma_fits(y[None], trend, models)
    with np.errstate(invalid="ignore"):
        ratios = fits.signed_ratios
    if not np.isfinite(ratios).all():
        raise UntestableSeriesError("its own past and the trend fit the series exactly")
    null, blocks = unit_root_model(y, trend, models, fits), []
    level, fewest = (LEVEL, 0) if decision_only else (STARS_LEVEL, MIN_REPLICATIONS)
    below = above = drawn = 1
    with Progress("bootstrap", replications) as progress, np.errstate(invalid="ignore"):
        for block in null.blocks(replications, seed, NAME):
            blocks.append(arma_fits(block, trend, models).signed_ratios)
            below += int(np.sum(union(blocks[-1], trend) <= union(ratios, trend)))
            above += int(np.sum(blocks[-1][OLS] >= ratios[OLS]))
            drawn += len(block)
            progress.advance(len(block))
            settled = min(below / level, above / EXPLOSIVE_LEVEL) > replications + 1
            if settled and drawn > fewest:
                break
    return RobustTest(ratios, np.hstack(blocks), trend, models, null, seed)


def side_test(y: Array, trend: Trend, replications: int, seed: int) -> RobustTest:
    """Of the differences, or with another trend."""
    return robust_test(y, trend, min(replications, SIDE_DRAWS), seed, decision_only=True)
