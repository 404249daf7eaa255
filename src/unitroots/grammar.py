"""Plurals and lists in sentences."""

from collections.abc import Iterable


def counted(count: int, one: str, several: str = "") -> str:
    """Such as "1 lag" or "2,000 draws". `several` is for a plural that is not regular."""
    return f"{count:,} {one if count == 1 else several or one + 's'}"


def listed(words: Iterable[str]) -> str:
    """Such as "a, b and c"."""
    *others, last = words
    return f"{', '.join(others)} and {last}" if others else last
