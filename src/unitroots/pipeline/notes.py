"""The files that a build keeps for itself. They wait in memory until it is clear that this is a
build, so that a dry run or a list of the rules writes none of them.
"""

import hashlib
from pathlib import Path

from unitroots.files import write_text
from unitroots.pipeline import NOTES

_waiting: dict[Path, str] = {}
_building = False


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:24]


def by_content(kind: str, text: str) -> str:
    """The path of a file with this text. Since the text gives the name, the file never changes."""
    path = NOTES / kind / f"{digest(text)}.json"
    if not path.exists():
        keep(path, text)
    return path.as_posix()


def keep(path: Path, text: str) -> None:
    if _building:
        write_text(path, text)
    else:
        _waiting[path] = text


def begin_writing() -> None:
    global _building
    _building = True
    while _waiting:
        write_text(*_waiting.popitem())
