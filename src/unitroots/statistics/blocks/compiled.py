"""Compiling the few loops that take a simulation's time."""

from collections.abc import Callable
from functools import cache, wraps
from threading import Lock
from typing import Any, TypeVar, cast

import numpy as np

from unitroots.statistics.blocks.arrays import Array

Function = TypeVar("Function", bound=Callable[..., Any])
# Sums may be reordered, but NaN and infinity keep their meaning.
OPTIONS: dict[str, Any] = {"fastmath": {"reassoc", "contract"}, "error_model": "numpy"}
STEPS: set[Callable[..., Any]] = set()
_ONE_AT_A_TIME = Lock()


def compiled(function: Function) -> Function:
    """By Numba. It is compiled again only if its own file changes, so its steps share that file."""

    @wraps(function)
    def call(*arguments: Any) -> Any:
        with _ONE_AT_A_TIME:
            loop = _machine_code(function)
        return loop(*arguments)

    return cast(Function, call)


def contiguous(x: Array) -> Array:
    """In the one layout that the loops are compiled for."""
    return x if x.flags.carray and x.dtype == float else np.array(x, dtype=float, order="C")


def inlined(function: Function) -> Function:
    """A step of a compiled function, which is compiled as part of it."""
    STEPS.add(function)
    return function


@cache
def _machine_code(function: Callable[..., Any]) -> Any:
    # Imported at the first call, so that a job without such a loop does not wait for it.
    import numba.extending

    from unitroots.machine_code import keep

    while STEPS:
        numba.extending.register_jitable(forceinline=True, **OPTIONS)(STEPS.pop())
    loop = numba.njit(nogil=True, **OPTIONS)(function)
    if loop is not function:  # as it is when NUMBA_DISABLE_JIT is set, for a debugger
        keep(loop)
    return loop
