"""One test of one series, from the check to the result."""

from functools import lru_cache

from unitroots.series.inference.battery import TESTS
from unitroots.series.inference.design import Design
from unitroots.series.inference.null_distributions import (
    bootstrap_process,
    conclude,
    experiment,
    null_design,
    null_process,
    observe,
)
from unitroots.series.inference.result import Result
from unitroots.series.inference.shared_fits import SharedFits
from unitroots.simulation import shards
from unitroots.simulation.engine import Source
from unitroots.statistics.blocks.arrays import Array


def one_test(
    name: str, y: Array, design: Design, method: str, replications: int, seed: int
) -> Result:
    fits = SharedFits.of(y, design)
    outcome = observe(name, fits)
    if method == "bootstrap":
        draws = _draws(bootstrap_process(fits, name), name, design, replications, seed)
    else:
        null = null_design(name, design)
        process = null_process(TESTS[name].null, null.nobs)
        draws = _shared_draws(process, name, null, replications, seed)
    return conclude(name, outcome, design, draws, method, seed)


def _draws(process: Source, name: str, design: Design, replications: int, seed: int) -> Array:
    return next(shards.run([experiment(process, design, [name])], replications, seed, name))[name]


_shared_draws = lru_cache(maxsize=16)(_draws)
