"""Numbers such as -99.99 that stand for a missing value."""

import math
import re
from collections import Counter
from collections.abc import Iterable
from itertools import groupby, pairwise
from statistics import median

NUMBER = r"(?<![\w.])([-+]?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)(?![\w%]|[-./]\d)"
ABSENT = (
    r"(?:missing|absent|not available|unavailable|no data|no value|nodata|fill.?value|undefined"
    r"|fehlend|manquant)"
)
MEANS = r"(?:=|:|marks?|means?|denotes?|indicates?|represents?|stands? for|for)"
WRITTEN = r"(?:[=:]|(?:(?:are|is) )?(?:(?:indicat|denot|cod|mark|flagg|represent)ed|shown|set) \w+)"
DEFINITIONS = (
    re.compile(rf"{NUMBER}['\"]? ?{MEANS} ?(?:an? )?{ABSENT}"),
    re.compile(rf"{ABSENT}(?: data| values?| observations?)?(?: code| flag)? ?{WRITTEN} ?{NUMBER}"),
)
NINES = re.compile(r"-?(99+(\.9+)?|8888+|9(\.9+)?e\+\d+|1e\+[23]\d)|-9\.99+")
# How far from the other values a code lies, in multiples of their range.
FAR, FAR_FOR_NINES = 5.0, 0.5
FEWEST_OTHERS = 5
ZERO_AS_MISSING = "if 0 stands for a missing value, set `missing` to it (--missing 0)"


def declared_codes(remarks: Iterable[str]) -> dict[float, bool]:
    """The numbers in remarks that speak of missing values, and whether each is defined as one."""
    codes: dict[float, bool] = {}
    for remark in remarks:
        text = remark[:2000].lower().replace("\u2212", "-")
        if re.search(ABSENT, text) or NINES.fullmatch(text.rstrip("0").rstrip(".")):
            defined = {found[1] for form in DEFINITIONS for found in form.finditer(text)}
            for number in re.findall(NUMBER, text):
                code = float(number.replace(",", "."))
                codes[code] = codes.get(code, False) or number in defined
    return codes


def codes_in_use(values: list[float], declared: dict[float, bool]) -> list[float]:
    """A number that a remark only mentions is a code if it is nothing like the other values."""
    used = declared.keys() & set(values) if declared else set()
    if not used:
        return []
    others = [value for value in values if math.isfinite(value) and value not in used]
    low, high = min(others, default=math.inf), max(others, default=-math.inf)

    def foreign(code: float) -> bool:
        distance = max(low - code, code - high)
        return distance > (0 if _nines(code) else high - low) or code < 0 <= low

    return sorted(code for code in used if declared[code] or foreign(code))


def suspected_codes(values: list[float]) -> list[float]:
    """Values at either extreme that repeat, or are all nines, and lie far from the rest."""
    counts = Counter(filter(math.isfinite, values))
    ordered = sorted(counts)
    suspects: list[float] = []
    for inward in (ordered, ordered[::-1]):
        for size in range(1, min(4, len(ordered) - FEWEST_OTHERS + 1)):
            outer = inward[size - 1]
            if not _nines(outer) and (counts[outer] < 2 or _is_peg(outer, values)):
                break
            rest = inward[size:]
            rest = rest[:-1] if _nines(rest[-1]) else rest
            if _is_far(outer, counts[outer], rest, values):
                suspects += inward[:size]
    return sorted(set(suspects))


def stray_zeros(values: list[float]) -> bool:
    """A few zeros in a positive series, which drops to each by many times its usual change."""
    present = list(filter(math.isfinite, values))
    others = [value for value in present if value]
    if not 0 < len(present) - len(others) <= len(present) / 10 or min(others) < 0:
        return False
    drops = [a + b for a, b in pairwise(present) if (a == 0) != (b == 0)]
    return min(drops) > 10 * median(abs(b - a) for a, b in pairwise(others))


def _nines(value: float) -> bool:
    return bool(NINES.fullmatch(f"{value:.12g}"))


def _is_peg(value: float, values: list[float]) -> bool:
    """A positive value held in one unbroken spell, like an exchange rate before a devaluation."""
    spells = [held for held, _ in groupby(filter(math.isfinite, values))]
    return value > 0 and spells.count(value) == 1 and value in (spells[0], spells[-1])


def _is_far(value: float, count: int, rest: list[float], values: list[float]) -> bool:
    """`rest` starts with the value nearest to `value`."""
    distance, extent = abs(rest[0] - value), abs(rest[-1] - rest[0])
    if distance > FAR * extent:
        return True
    if not _nines(value):
        return False
    if value < 0 <= rest[0]:
        return True
    low, high = sorted((rest[0], rest[-1]))
    change = median(abs(b - a) for a, b in pairwise(v for v in values if low <= v <= high))
    if value <= -99:
        return distance > (3 * change if count > 1 else max(3 * change, FAR_FOR_NINES * extent))
    return count > 1 and distance > max(10 * change, FAR_FOR_NINES * extent)
