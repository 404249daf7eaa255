"""The verdict and what to do about it. Wherever two of its parts seem to differ, it says why."""

import math

from unitroots.verdict.decision import EXPLOSIVE, SHORT_MEMORY, STATIONARY, UNIT_ROOT, Verdict
from unitroots.verdict.robust import EXPLOSIVE_LEVEL
from unitroots.verdict.words.terms import BREAKS, Subject, length, p_is, root_texts


def in_words(v: Verdict, subject: Subject) -> str:
    sentences = [_advice(v, subject), _break(v, subject), _evidence(v), _root(v, subject)]
    sentences += [_interval_beside_test(v), _order(v), _needless_trend(v)]
    return " ".join(filter(None, sentences))


def _advice(v: Verdict, subject: Subject) -> str:
    if v.verdict == EXPLOSIVE:
        if not subject.treatment and v.explosive_from_growth:
            return "Explosive as it stands, most likely from steady percentage growth: take logs."
        return (
            "Explosive: shocks grow, and no number of differences makes it stationary. "
            "A bubble looks like this, and so does a lasting rise in the rate of growth."
        )
    if v.verdict == STATIONARY:
        but = ", apart from its wandering seasons" * (v.averaged_over > 1)
        step = "do not difference" + " again" * bool(subject.difference)
        return f"Stationary around {subject.around(v.test.trend)}{but}: {step}."
    more = " more" * bool(subject.difference)
    if v.verdict == UNIT_ROOT:
        steps = {
            1: f"difference once{more}",
            2: f"difference twice{more}",
            None: f"difference at least once{more}",
        }
        step = steps[v.order]
        if v.averaged_over > 1:
            step += ", by the change over a year" if v.order == 1 else ", one of them over a year"
        return f"Unit root{', if there is no break' * bool(v.found_break)}: {step}."
    return (
        f"Inconclusive: the data fit a unit root, and also a series that is stationary around "
        f"{subject.around(v.test.trend)}. Use methods that hold either way, or a longer span."
    )


def break_date(v: Verdict, subject: Subject) -> str:
    """A moving mean starts late, and shows a break about half its span after it."""
    return subject.last_before(v.found_break.after + v.averaged_over // 2) if v.found_break else ""


def _break(v: Verdict, subject: Subject) -> str:
    if not v.found_break:
        return ""
    found = f"{BREAKS[v.found_break.kind]} after {break_date(v, subject)}"
    if v.verdict == STATIONARY:
        return f"The data also show a break: {found}."
    return f"But a stationary series with one break, {found}, explains the data."


def _evidence(v: Verdict) -> str:
    if v.verdict == EXPLOSIVE:
        return (
            f"The robust test rejects a unit root for a larger one ({p_is(v.test.upper_pvalue)})."
        )
    test = f"The robust test {'rejects' if v.rejects else 'does not reject'} a unit root"
    test += f" ({p_is(v.pvalue)})"
    if v.verdict == UNIT_ROOT:
        test += f", and a root of {SHORT_MEMORY} or less is ruled out"
    if v.hinges_on_spikes:
        outliers = "outlier" + "s" * (len(v.spikes) > 1)
        test += f". Without the {outliers} it does ({p_is(v.test.pvalue)}), but too weakly to count"
    return f"{test}."


def _root(v: Verdict, subject: Subject) -> str:
    shortest, longest = v.half_life_interval
    which = "The largest root, that of a cycle," if v.persistence.cycle else "The largest root"
    root = "{} is {} (90% interval {} to {})".format(which, *root_texts(v.root, *v.root_interval))
    if math.isinf(shortest):
        return f"{root}."
    if shortest == 0 and math.isinf(longest):
        return f"{root}, so the data set no limits to the half-life of a shock."
    so = f"{root}, so the half-life of a shock is"
    if math.isinf(v.half_life):
        return f"{so} at least {subject.duration(shortest)}, and may be infinite."
    limits = f"{length(shortest)} to {length(longest)} {subject.unit}"
    if math.isinf(longest):
        limits = f"at least {length(shortest)} {subject.unit}, with no upper limit"
    return f"{so} {subject.duration(v.half_life)} ({limits})."


def _interval_beside_test(v: Verdict) -> str:
    lower, upper = v.root_interval
    if v.verdict == STATIONARY and upper >= 1 and v.persistence.cycle:
        return (
            "The interval reaches 1, so the cycle may never die out. The test does not concern "
            "cycles, and differencing would not remove one."
        )
    if v.verdict == STATIONARY and lower <= 1 <= upper:
        return (
            "The interval still includes 1: it inverts a simpler test, which here has less power "
            "than the robust one."
        )
    if v.verdict == EXPLOSIVE and lower <= 1:
        return "The interval still includes 1: it inverts a simpler test, so the evidence is mixed."
    if v.verdict != EXPLOSIVE and lower > 1:
        cause = f"that takes {EXPLOSIVE_LEVEL:.0%} in the robust test's upper tail"
        cause += f" ({p_is(v.test.upper_pvalue)})"
        if v.test.explosive:
            cause = "a drift would explain that"
        return f"The interval lies above 1, but the series is not called explosive: {cause}."
    if v.interval_is_extended:
        (own,) = root_texts(v.persistence.upper)
        why = "the robust test allows for errors that can mimic a smaller root"
        if v.hinges_on_spikes:
            why = "a unit root is not ruled out"
        return (
            f"An autoregression alone would end the interval at {own}. "
            f"It is carried to 1, because {why}."
        )
    return ""


def _order(v: Verdict) -> str:
    if v.verdict in (STATIONARY, EXPLOSIVE):
        return ""
    if v.order is None:
        return "The order of integration is undetermined: no difference was shown to be stationary."
    if v.order == 2:
        return (
            f"The order of integration is 2: a unit root in the first differences is not "
            f"rejected either ({p_is(v.differences[0].test.pvalue)}), which a shift in the growth "
            "rate can also cause. The second differences are stationary."
        )
    if v.verdict == UNIT_ROOT:
        return "The differences are stationary, so the order of integration is 1."
    return "The differences are stationary, so one is enough (order 1), though none may be needed."


def _needless_trend(v: Verdict) -> str:
    """Where it changes the decision it is a warning instead."""
    if not v.needless_term or v.trend_costs_power:
        return ""
    lower = "c" if v.test.trend.degree == 1 else "ct"
    remedy = f"`trend` {lower} would do"
    if v.without_top_term:
        remedy = f"with `trend` {lower}, {p_is(v.without_top_term.pvalue)}"
    return f"The data show no {needless_term(v)}, and one that is not needed costs power; {remedy}."


def needless_term(v: Verdict) -> str:
    return "clear linear trend" if v.test.trend.degree == 1 else "clear quadratic trend"
