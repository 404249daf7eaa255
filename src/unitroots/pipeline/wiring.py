"""How a rule names the function that it runs, and the code that the function depends on."""

import json
import os
import re
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from unitroots.pipeline import PACKAGE, PIPELINE, notes
from unitroots.replication.works import declaring_files

SCRIPT = "workflow/scripts/job.py"
DECLARED = re.compile(r'\bdeclared\("(\w+)"\)')
IMPORT = re.compile(r"^\s*from unitroots((?:\.\w+)*) import (\([^)]*\)|.*)", re.MULTILINE)


def near(path: str | Path) -> str:
    """Relative if it is inside the working folder, so that moving that folder reruns nothing."""
    path = Path(os.path.abspath(path))
    return (path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path).as_posix()


def call(function: str, /, **settings: Any) -> dict[str, Callable[..., Any]]:
    """The params of a rule that runs "module:function". A setting may depend on the wildcards.

    The function gets the settings, the rule's named inputs and outputs, and the wildcards that it
    has parameters for. All that goes into a file, so no command is long or holds a user's text.
    Snakemake does not watch a param that depends on files, so a checksum is there to be watched.
    """

    def chosen(wildcards: Any) -> dict[str, Any]:
        return {key: it(wildcards) if callable(it) else it for key, it in settings.items()}

    def checksum(wildcards: Any) -> str:
        return notes.digest(json.dumps([function, chosen(wildcards)]))

    def job(wildcards: Any, input: Any, output: Any) -> list[str]:
        text = json.dumps(
            {
                "function": function,
                "arguments": chosen(wildcards) | dict(input.items()) | dict(output.items()),
                "wildcards": dict(wildcards.items()),
                "inputs": input,
                "outputs": output,
            }
        )
        return [sys.executable, near(PIPELINE / SCRIPT), notes.by_content("jobs", text)]

    return {"checksum": checksum, "job": job}


def code(*modules: str) -> list[str]:
    """The modules' files, and those of all that they import from this package."""
    found: set[Path] = set()
    waiting = [_file(module.removeprefix("unitroots.")) for module in modules]
    while waiting:
        if (path := waiting.pop()) not in found:
            found.add(path)
            waiting += _imports(path)
    return sorted(map(near, found))


def _file(module: str) -> Path:
    return PACKAGE.joinpath(*module.split(".")).with_suffix(".py")


@cache
def _imports(path: Path) -> list[Path]:
    text = path.read_text(encoding="utf-8")
    files = [file for module in DECLARED.findall(text) for file in declaring_files(module)]
    for module, names in IMPORT.findall(text):
        candidates = [module, *(f"{module}.{name}" for name in re.findall(r"\w+", names))]
        files += [_file(name) for name in candidates if name and _file(name).is_file()]
    return files
