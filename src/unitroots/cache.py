"""Results that are slow to make, kept in the user's cache folder. Losing one costs only time."""

import hashlib
import json
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

from unitroots.files import replacing

MOST_BYTES = 200 * 2**20
CHECKSUM_BYTES = 32


def folder() -> Path:
    return Path(os.environ.get("UNITROOTS_CACHE") or user_cache_path("unitroots"))


def kept(key: str, make: Callable[[], bytes]) -> bytes:
    """`key` must hold all that determines the content. A damaged entry is made again."""
    content = read(folder(), key)
    if content is None:
        write(folder(), key, content := make())
    return content


def kept_json(key: str, make: Callable[[], Any]) -> Any:
    return json.loads(kept(key, lambda: json.dumps(make()).encode()))


def read(place: Path, key: str) -> bytes | None:
    with suppress(OSError):
        stored = _path(place, key).read_bytes()
        if stored[:CHECKSUM_BYTES] == _checksum(key, content := stored[CHECKSUM_BYTES:]):
            with suppress(OSError):
                os.utime(_path(place, key))
            return content
    return None


def write(place: Path, key: str, content: bytes) -> None:
    if len(content) < MOST_BYTES / 10:
        with suppress(OSError):
            with replacing(_path(place, key)) as temporary:
                temporary.write_bytes(_checksum(key, content) + content)
            _forget_the_oldest(place)


def _path(place: Path, key: str) -> Path:
    return place / f"{hashlib.sha256(key.encode()).hexdigest()}.kept"


def _checksum(key: str, content: bytes) -> bytes:
    return hashlib.sha256(key.encode() + content).digest()


def _forget_the_oldest(place: Path) -> None:
    total, entries = 0, {path: path.stat() for path in place.glob("*.kept")}
    for path in sorted(entries, key=lambda path: -entries[path].st_mtime):
        if (total := total + entries[path].st_size) > MOST_BYTES:
            path.unlink(missing_ok=True)
