"""Running a list of experiments whole, or in shards whose union is the same draws."""

import ast
import zipfile
from collections.abc import Iterator, Sequence
from io import BytesIO
from pathlib import Path
from typing import Any

import numpy as np

from unitroots.files import replacing
from unitroots.simulation.engine import Draws, Experiment, simulate
from unitroots.simulation.progress import Progress
from unitroots.statistics.blocks.arrays import Array


def run(
    experiments: Sequence[Experiment],
    replications: int,
    seed: int,
    name: str,
    shard: tuple[int, int] = (0, 1),
) -> Iterator[Draws]:
    """The draws of each experiment in turn, so that only one is in memory."""
    work = sum(
        size * experiment.process.nobs
        for experiment in experiments
        for _, size in experiment.chunks(replications, *shard)
    )
    with Progress(name, work) as progress:
        for experiment in experiments:
            yield simulate(experiment, replications, seed, shard, progress.advance)


def save(results: Iterator[Draws], path: str | Path) -> None:
    with replacing(path) as temporary:
        write(results, temporary)


def write(results: Iterator[Draws], file: Path | BytesIO) -> None:
    """A NumPy .npz archive, with members named '<experiment> <statistic>'."""
    with zipfile.ZipFile(file, "w") as archive:
        for number, draws in enumerate(results):
            for name, values in draws.items():
                with archive.open(f"{number} {name!r}.npy", "w", force_zip64=True) as member:
                    np.lib.format.write_array(member, values, allow_pickle=False)


def load(paths: Sequence[str | Path | BytesIO], experiments: int) -> Iterator[Draws]:
    """What `run` would give, from the shards in their order."""
    for number in range(experiments):
        parts: dict[Any, list[Array]] = {}
        for path in paths:
            if isinstance(path, BytesIO):
                path.seek(0)
            with np.load(path) as archive:
                for member in archive.files:
                    owner, name = member.split(" ", 1)
                    if int(owner) == number:
                        parts.setdefault(ast.literal_eval(name), []).append(archive[member])
        yield {name: np.concatenate(parts.pop(name)) for name in list(parts)}
