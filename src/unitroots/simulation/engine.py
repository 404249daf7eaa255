"""Running an experiment in chunks, each with a random stream of its own."""

import hashlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from unitroots.simulation.cores import in_order
from unitroots.statistics.blocks.arrays import Array

# A chunk of this many values stays near the processor's cache. It is part of the seeding:
# another size gives other draws.
CHUNK_VALUES = 2**17

Draws = Mapping[Any, Array]


class Source(Protocol):
    """Anything that draws series: a process or a bootstrap."""

    @property
    def nobs(self) -> int: ...

    @property
    def identity(self) -> str: ...

    def draw(self, generator: np.random.Generator, replications: int) -> Array: ...


@dataclass(frozen=True)
class Experiment:
    """A process, and the statistics to keep from it: a value or a row for each replication."""

    process: Source
    statistics: Callable[[Array], Draws]
    at_most: int | None = None

    def chunks(self, replications: int, shard: int = 0, shards: int = 1) -> list[tuple[int, int]]:
        """Number and size of the chunks in one of `shards` consecutive parts of the run."""
        total = min(replications, self.at_most or replications)
        size = max(CHUNK_VALUES // self.process.nobs, 8)
        count = -(-total // size)
        numbers = range(count * shard // shards, count * (shard + 1) // shards)
        return [(number, min(size, total - number * size)) for number in numbers]


def stream(seed: int, identity: str, chunk: int) -> np.random.Generator:
    """Depends on nothing else: not on cores, job order, shards or the statistics asked for."""
    name = int.from_bytes(hashlib.sha256(identity.encode()).digest()[:16], "little")
    return np.random.Generator(np.random.SFC64(np.random.SeedSequence([name, chunk, seed])))


def simulate(
    experiment: Experiment,
    replications: int,
    seed: int,
    shard: tuple[int, int] = (0, 1),
    advance: Callable[[int], None] = lambda values: None,
) -> Draws:
    """Memory holds a chunk for each core, and the statistics kept. `advance` hears of progress."""
    keep_freed_memory()
    process, chunks = experiment.process, experiment.chunks(replications, *shard)
    kept: dict[Any, Array] = {}
    total, done = sum(size for _, size in chunks), 0

    def statistics_of(chunk: tuple[int, int]) -> Draws:
        number, size = chunk
        return experiment.statistics(process.draw(stream(seed, process.identity, number), size))

    for (_, size), statistics in zip(chunks, in_order(statistics_of, chunks), strict=True):
        for name, values in statistics.items():
            if name not in kept:
                kept[name] = np.empty((total, *values.shape[1:]), values.dtype)
            kept[name][done : done + size] = values
        done += size
        advance(size * process.nobs)
    return kept


def keep_freed_memory() -> None:
    """Stop glibc from handing every chunk's arrays back to the system and faulting them in again.

    Its thresholds rise to the size of the largest block freed so far (mallopt(3)). The block is
    never written to, so it takes no memory.
    """
    np.empty(30 * 2**20, dtype=np.uint8)
