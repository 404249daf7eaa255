"""Keeping compiled loops on disk. Every private name of Numba that we use is here.

Numba's own cache loads its whole compiler before it reads an entry, which takes half a second in
each command and job. It also has no checksums, and numbers its files in a way that lets two kinds
of processor on one cluster take each other's code.
"""

import inspect
import os
import pickle
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import numba

from unitroots.cache import read, write
from unitroots.files import checksum
from unitroots.terminal import on_terminal

# Later versions get Numba's own cache, until the tests have been run with them.
LAST_CHECKED = (0, 68)


def keep(loop: Any) -> None:
    """Beside the source, or else in the user's cache folder, or else not at all."""
    try:
        if numba.version_info.short > LAST_CHECKED:
            loop.enable_caching()
        else:
            loop._cache = _quick_cache(loop.py_func, loop.targetoptions)
    except RuntimeError:  # neither place can be written to
        pass


def _quick_cache(function: Callable[..., Any], options: dict[str, Any]) -> Any:
    from numba.core.caching import FunctionCache
    from numba.core.runtime import rtsys

    def load(signature: Any, context: Any) -> Any:
        rtsys.initialize(context)
        return found._load_overload(signature, context)

    found: Any = FunctionCache(function)
    source = checksum(inspect.getfile(function))
    settings = sorted((k, sorted(v) if isinstance(v, set) else v) for k, v in options.items())
    name = f"{function.__qualname__}, {source}, {settings}, {numba.__version__}"
    # Entries are named for their content, so all loops, and any copies of the package, may share
    # a folder. That is NUMBA_CACHE_DIR, or else the one that Numba would choose for this file.
    folder = Path(os.environ.get("NUMBA_CACHE_DIR") or FunctionCache(keep).cache_path)
    found._cache_file, found.load_overload = _Entries(folder, name), load
    return found


class _Entries:
    """Numba's key adds the arguments' types, the processor and Python's bytecode."""

    def __init__(self, folder: Path, name: str) -> None:
        self.folder, self.name = folder, name

    def load(self, key: object) -> Any:
        if content := read(self.folder, f"{self.name}, {key}"):
            return pickle.loads(content)
        _explain_the_wait()
        return None

    def save(self, key: object, code: object) -> None:
        from numba.core.serialize import dumps

        write(self.folder, f"{self.name}, {key}", dumps(code))


@cache
def _explain_the_wait() -> None:
    if on_terminal():
        print("Compiling the inner loops, which is needed only once.", file=sys.stderr)
