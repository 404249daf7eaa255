"""A warning for each thing found that fools these tests: what, when, and what was done."""

import numpy as np

from unitroots.defaults import LEVEL
from unitroots.verdict.decision import LEVEL_WITHOUT_SPIKES, Verdict
from unitroots.verdict.pitfalls.outliers import Spike
from unitroots.verdict.pitfalls.seasons import seasonal_pattern
from unitroots.verdict.words.terms import BREAKS, Subject, p_is
from unitroots.verdict.words.verdict_text import break_date, needless_term

MOST_NAMED = 12
STANDARD = "The standard tests"


def cautions(v: Verdict, subject: Subject) -> list[str]:
    found = (
        _seasons(v, subject),
        _spikes(v, subject),
        _break(v, subject),
        _trend(v),
        _logs(v, subject),
    )
    return [warning for warning in found if warning]


def _seasons(v: Verdict, subject: Subject) -> str:
    if not v.seasonal:
        return ""
    hegy = v.seasonal_roots.get("seasonal")
    if hegy and v.averaged_over > 1:
        return (
            f"Seasons: the pattern wanders, and HEGY does not reject seasonal unit roots at 1% "
            f"({p_is(hegy.pvalue)}). The verdict is on the mean of the last {v.averaged_over} "
            f"observations, which is free of them. {STANDARD} make no such allowance."
        )
    seasons = np.array(subject.seasons)
    pattern = seasonal_pattern(v.y, subject.seasons)
    high, low = (subject.season_name(seasons[i]) for i in (pattern.argmax(), pattern.argmin()))
    words = (
        f"Seasons: the series is highest in {high} and lowest in {low}. The verdict allows for "
        f"fixed seasonal means; {STANDARD.lower()} do not."
    )
    if hegy and hegy.pvalue > LEVEL:
        words += f" They may drift: HEGY does not reject seasonal unit roots ({p_is(hegy.pvalue)})."
    return words


def spike_dates(spikes: list[Spike], subject: Subject) -> str:
    dates = subject.series.dates
    spans = [" to ".join(dict.fromkeys([dates[s.first], dates[s.last]])) for s in spikes]
    more = len(spans) - MOST_NAMED
    return ", ".join(spans[:MOST_NAMED]) + f" and {more} more" * (more > 0)


def _spikes(v: Verdict, subject: Subject) -> str:
    if not (raw := v.with_spikes):
        return ""
    remedies = {False: "bridges it with a straight line", True: "subtracts a jump that fades"}
    remedy = ", or ".join(remedies[fades] for fades in sorted({s.fades for s in v.spikes}))
    words = (
        f"Outlier{'s' * (len(v.spikes) > 1)} at {spike_dates(v.spikes, subject)}. A spike looks "
        f"like mean reversion, so the verdict {remedy}. {STANDARD} keep it."
    )
    if v.hinges_on_spikes:
        return (
            f"{words} This matters: a unit root is rejected only without it, and then not at "
            f"{LEVEL_WITHOUT_SPIKES:.0%}, so the test with it decides. If you know it to be an "
            "error in the data, correct the value and test again."
        )
    if raw.rejects != v.rejects:
        decision = "is" if raw.rejects else "is not"
        words += f" This matters: left in, a unit root {decision} rejected ({p_is(raw.pvalue)})."
    return words


def _break(v: Verdict, subject: Subject) -> str:
    if not (found := v.found_break):
        return ""
    date = break_date(v, subject)
    setting = f"`break_date` {date.removeprefix('observation ')}"
    return (
        f"Break: a stationary series with {BREAKS[found.kind]} after {date} explains the data. "
        f"To allow for it, set {setting} and `break_in` {found.kind}. The date was picked from "
        "the data, so the p-value will then overstate the evidence."
    )


def _trend(v: Verdict) -> str:
    if v.without_top_term and v.trend_costs_power:
        lower = v.without_top_term.result
        return (
            f"Trend: the data show no {needless_term(v)}, and one that is not needed costs power. "
            f"With `trend` {lower.trend} a unit root is rejected ({p_is(lower.pvalue)}). Use that "
            "if the series has no reason to trend."
        )
    if v.lacks_trend:
        return "Trend: the series rises or falls steadily, but no trend is fitted. Use `trend` ct."
    return ""


def _logs(v: Verdict, subject: Subject) -> str:
    if subject.treatment or not v.wants_logs:
        return ""
    return (
        "Logs: the changes grow with the level, as under percentage growth. Test the logs "
        "instead (`transform` log, or --log)."
    )
