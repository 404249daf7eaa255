"""Compiling the few loops that take a bootstrap's time."""

from collections.abc import Callable
from typing import Any, TypeVar

import numba

Function = TypeVar("Function", bound=Callable[..., Any])


def compiled(function: Function) -> Function:
    """By Numba, which keeps the machine code beside the source, or else in the user's cache folder.

    It notices only changes to the function's own file, so compiled functions that call each other
    share a file. Sums may be reordered, but NaN and infinity keep their meaning.
    """
    options: dict[str, Any] = {"fastmath": {"reassoc", "contract"}, "error_model": "numpy"}
    try:
        return numba.njit(cache=True, **options)(function)
    except RuntimeError:  # neither place can be written to
        return numba.njit(**options)(function)


def inlined(function: Function) -> Function:
    """A step of a compiled function, which is compiled as part of it."""
    return numba.njit(inline="always")(function)
