"""Working through many series on several cores. No result depends on how many."""

import os
from collections.abc import Callable, Sequence
from typing import TypeVar

from unitroots.errors import InputError
from unitroots.simulation.progress import NO_BAR, Progress

Item = TypeVar("Item")
Done = TypeVar("Done")
# A process takes a second or two to start, which so many series repay.
FEWEST_FOR_A_CORE = 4


def each_of(work: Callable[[Item], Done], items: Sequence[Item], cores: int | str) -> list[Done]:
    """`cores` is a number or "all". `work` must be a function of a module, or a partial of one."""
    if cores != "all" and (type(cores) is not int or cores < 1):
        raise InputError(f"cores must be 'all' or a whole number from 1, not {cores!r}")
    results = map(work, items)
    if cores != 1 and (most := len(items) // FEWEST_FOR_A_CORE) > 1:
        from joblib import Parallel, cpu_count, delayed

        processes = min(cpu_count() if cores == "all" else int(cores), most)
        tasks = (delayed(_without_a_bar)(work, item) for item in items)
        results = Parallel(processes, return_as="generator")(tasks) if processes > 1 else results
    done = []
    with Progress("series", len(items)) as progress:
        for result in results:
            done.append(result)
            progress.advance(1)
    return done


def _without_a_bar(work: Callable[[Item], Done], item: Item) -> Done:
    os.environ[NO_BAR] = "1"
    return work(item)
