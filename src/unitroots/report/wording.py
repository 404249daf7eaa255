"""How labels, numbers and verdicts are shown."""

import re
import unicodedata
from collections.abc import Iterable

MINUS = "\N{MINUS SIGN}"
GREEK = "alpha beta gamma eta theta mu rho sigma tau phi"
SYMBOLS = {name: unicodedata.lookup(f"GREEK SMALL LETTER {name}") for name in GREEK.split()}
SUBSCRIPTS = str.maketrans("0123", "₀₁₂₃")

# Symbol, name and meaning. Each has a symbol so that no one depends on its colour.
VERDICTS = {
    "match": ("✓", "match", "within the tolerance"),
    "close": (
        "≈",
        "close",
        "within 2% or three units of the last digit, or off for a harmless cause",
    ),
    "erratum": ("!", "erratum", "the printed copy is wrong, with evidence beyond the mismatch"),
    "other_data": ("◇", "other data", "outside the tolerance, on a stand-in series or vintage"),
    "no_data": ("∅", "no data", "the series is not available, or the number is quoted"),
    "unexplained": ("?", "unexplained", "everything else; the note says what was tried"),
}
# With the two that only a typed table gets.
ALL_VERDICTS = VERDICTS | {
    "misprint": ("!", "likely misprint", "a little off, where the recipe fits the rest exactly"),
    "not_reproduced": ("\N{EN DASH}", "not reproduced", "no recipe was recovered"),
}
CLAIM_VERDICTS = {
    "holds": ("✓", "holds", "the recomputed values meet every rule of the claim"),
    "fails": ("✗", "fails", "the recomputed values break a rule of the claim"),
    "not_reproduced": ("\N{EN DASH}", "not reproduced", "it fails, but the fault may be ours"),
    "no_data": ("∅", "no data", "a series that it rests on is not available"),
}
WEAK = "○"
POWERS = str.maketrans("2345", "²³⁴⁵")


def pretty(label: str) -> str:
    """Set our own plain-text labels in symbols. Users' text never comes through here."""
    label = re.sub(
        rf"\b({'|'.join(SYMBOLS)})([0-3]?)\b",
        lambda found: SYMBOLS[found[1]] + found[2].translate(SUBSCRIPTS),
        label,
    )
    label = re.sub(r"(?<![\w)])-(?=[\d|]|c\b)|(?<= )-(?= )", MINUS, re.sub(r"\binf\b", "∞", label))
    label = re.sub(r"(?<![ <>])=(?! )", " = ", label)
    label = re.sub(r"\^([2-5])", lambda found: found[1].translate(POWERS), label)
    return label.replace("<=", "≤").replace(">=", "≥")


def listed(words: Iterable[str]) -> str:
    *others, last = words
    return f"{', '.join(others)} and {last}" if others else last


def counted(count: int, one: str, several: str = "") -> str:
    return f"{count:,} {one if count == 1 else several or one + 's'}"


def fixed(value: float | None, decimals: int, sign: str = "") -> str:
    if value is None:
        return ""
    text = f"{value:{sign}.{decimals}f}"
    return text.lstrip("+-") if float(text) == 0 else text.replace("-", MINUS)
