"""Compiling the few loops that take a simulation's time."""

from collections.abc import Callable
from functools import cache, wraps
from typing import Any, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., Any])
# Sums may be reordered, but NaN and infinity keep their meaning.
OPTIONS: dict[str, Any] = {"fastmath": {"reassoc", "contract"}, "error_model": "numpy"}
STEPS: set[Callable[..., Any]] = set()


def compiled(function: Function) -> Function:
    """By Numba, which keeps the machine code beside the source, or else in the user's cache folder.

    It notices only changes to the function's own file, so a function's steps share its file.
    """

    @wraps(function)
    def call(*arguments: Any) -> Any:
        return _machine_code(function)(*arguments)

    return cast(Function, call)


def inlined(function: Function) -> Function:
    """A step of a compiled function, which is compiled as part of it."""
    STEPS.add(function)
    return function


@cache
def _machine_code(function: Callable[..., Any]) -> Any:
    # Imported at the first call, so that a job without such a loop does not wait for it.
    import numba

    names = function.__globals__
    for name, step in list(names.items()):
        if any(step is each for each in STEPS):
            names[name] = numba.njit(inline="always")(step)
    try:
        return numba.njit(cache=True, **OPTIONS)(function)
    except RuntimeError:  # neither place can be written to
        return numba.njit(**OPTIONS)(function)
