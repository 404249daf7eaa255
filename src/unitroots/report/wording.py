"""How labels, numbers and verdicts are shown."""

import re
import unicodedata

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
        "within 2% or three units of the last digit, or different for a harmless reason",
    ),
    "erratum": ("!", "erratum", "the printed number is wrong, on evidence other than the mismatch"),
    "other_data": (
        "◇",
        "other data",
        "outside the tolerance, but computed from a stand-in for the author's series or vintage",
    ),
    "no_data": (
        "∅",
        "no data",
        "the series is not available, or the work quotes the number from another source",
    ),
    "unexplained": ("?", "unexplained", "none of the above; the number's note says what was tried"),
}
# With the two that only a typed table gets.
ALL_VERDICTS = VERDICTS | {
    "misprint": (
        "!",
        "likely misprint",
        "slightly different, although the same settings fit the other numbers exactly",
    ),
    "not_reproduced": (
        "\N{EN DASH}",
        "not reproduced",
        "no settings were found that reproduce the numbers",
    ),
}
CLAIM_VERDICTS = {
    "holds": ("✓", "holds", "the recomputed values meet every condition of the conclusion"),
    "fails": ("✗", "fails", "the recomputed values violate a condition of the conclusion"),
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


def fixed(value: float | None, decimals: int, sign: str = "") -> str:
    if value is None:
        return ""
    text = f"{value:{sign}.{decimals}f}"
    return text.lstrip("+-") if float(text) == 0 else text.replace("-", MINUS)
