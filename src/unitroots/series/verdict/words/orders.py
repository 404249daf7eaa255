"""The order of integration as a table prints it."""

from unitroots.series.verdict.decision import UNIT_ROOT, Verdict

UNSETTLED, WITH_TREND = "unsettled", "I(0) + trend"


def order_of(v: Verdict) -> str:
    """The orders that the verdict's evidence leaves open. A failure to reject rules none out."""
    if v.explosive:
        return "explosive"
    if v.stationary:
        return WITH_TREND if v.auto and v.test.trend_found.degree > 0 else "I(0)"
    if v.order != 1:
        return "I(2)" if v.order else "above I(2)"
    at_most_one = all(each.test.rejects or each.shifts for each in v.differences)
    if v.verdict == UNIT_ROOT:
        return "I(1)" if at_most_one else "I(1) or I(2)"
    return "I(0) or I(1)" if at_most_one else UNSETTLED
