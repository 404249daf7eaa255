"""Working on several cores. No result depends on how many.

Many series go to processes. The chunks of one simulation go to threads, since NumPy and the
compiled loops let other threads run.
"""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar, copy_context
from typing import TypeVar

from unitroots.errors import InputError
from unitroots.simulation.progress import Progress
from unitroots.terminal import NO_BAR

Item = TypeVar("Item")
Done = TypeVar("Done")
# A process takes a second or two to start, which so many series repay.
FEWEST_FOR_A_CORE = 4
# More would only wait for Python's lock.
MOST_THREADS = 4
# One in a job of the pipeline, which has asked for one core, and in a user's own program.
_THREADS = ContextVar("threads", default=1)


def each_of(work: Callable[[Item], Done], items: Sequence[Item], cores: int | str) -> list[Done]:
    """`cores` is a number or "all". `work` must be a function of a module, or a partial of one."""
    _check(cores)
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


@contextmanager
def threads_on(cores: int | str) -> Iterator[None]:
    """Within it, `in_order` uses so many cores."""
    _check(cores)
    allowed = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    token = _THREADS.set(min((allowed or 1) if cores == "all" else int(cores), MOST_THREADS))
    try:
        yield
    finally:
        _THREADS.reset(token)


def in_order(work: Callable[[Item], Done], items: Iterable[Item]) -> Iterator[Done]:
    """Like `map`. It works only a little ahead, to spare memory and to let a search stop early."""
    if (threads := _THREADS.get()) == 1:
        yield from map(work, items)
        return
    from concurrent.futures import Future, ThreadPoolExecutor

    with ThreadPoolExecutor(threads) as pool:
        started: deque[Future[Done]] = deque()
        for item in items:
            context = copy_context()  # with NumPy's settings for floating-point errors
            context.run(_THREADS.set, 1)
            started.append(pool.submit(context.run, work, item))
            if len(started) > threads:
                yield started.popleft().result()
        while started:
            yield started.popleft().result()


def _check(cores: int | str) -> None:
    if cores != "all" and (type(cores) is not int or cores < 1):
        raise InputError(f"cores must be 'all' or a whole number from 1, not {cores!r}")


def _without_a_bar(work: Callable[[Item], Done], item: Item) -> Done:
    os.environ[NO_BAR] = "1"
    return work(item)
