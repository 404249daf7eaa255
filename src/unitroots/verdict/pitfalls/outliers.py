"""Spikes: a series leaves its path abruptly, and is soon back, or comes back little by little.

To a test that looks like mean reversion. A jump that lasts is no spike, and is left in.
"""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from unitroots.statistics.blocks.arrays import Array, Flags
from unitroots.verdict.pitfalls.fading_jumps import fading_effect, jumps

# Both the way out and the way back must exceed this many local standard deviations. At the ends
# there is only one of them to go by.
THRESHOLD, AT_AN_END = 3.6, 6.0
# The way back covers at least this share of the way out, and the other way round.
RETURNED = 0.4
ABRUPT, WINDOW, MOST_SHARE = 2, 25, 0.1
MEDIAN_TO_SD = 1.4826
# In local variances, for each number fitted.
PENALTY = 4.0
# The dates of a fading jump end where it is under this many local standard deviations.
VISIBLE = 2.0


@dataclass(frozen=True)
class Spike:
    """Positions of its first and last observation. One that `fades` was fitted and subtracted."""

    first: int
    last: int
    fades: bool = False


def without_spikes(
    y: Array, longest: int, break_after: int | None = None
) -> tuple[Array, list[Spike]]:
    """Jumps that fade are subtracted, and the other spikes bridged.

    `longest` is the most steps that the way out of a bridged spike, or the way back, may take.
    """
    steps = range(1, min(longest, len(y) // 12 + 1) + 1)
    drift, local = _local_drift_and_sd(np.diff(y))
    if not local.all():
        return y.copy(), []
    path, sd = np.r_[0, np.cumsum(drift)], np.r_[local[0], local]
    y = y - path
    by_steps = np.array([_sd(y[k:] - y[:-k]) for k in steps])
    # Never narrower than for one step, and never wider than twice a random walk's.
    widening = np.clip(by_steps / max(by_steps[0], 1e-300), 1, 2 * np.sqrt(steps))
    most, faded = max(MOST_SHARE * len(y), 2), np.zeros(len(y), dtype=bool)
    for date in jumps(y, sd):
        if date == break_after or (effect := fading_effect(y, date, sd[date])) is None:
            continue
        near = slice(max(date - WINDOW, 0), date + 2 * WINDOW)
        kept, subtracted = (_roughness(x[near], sd[near], widening, most) for x in (y, y - effect))
        if subtracted + 2 * PENALTY < kept:  # for its size and its rate
            y, faded = y - effect, faded | (np.abs(effect) > VISIBLE * sd[date])
    y, bridged = _bridged(y, sd, widening, most)
    edges = np.flatnonzero(np.diff(np.r_[False, bridged | faded, False])).reshape(-1, 2).tolist()
    return y + path, [
        Spike(first, stop - 1, bool(faded[first:stop].any())) for first, stop in edges
    ]


def _bridged(y: Array, sd: Array, widening: Array, most: float) -> tuple[Array, Flags]:
    """Each spike, the largest first, gives way to the straight line between its neighbours."""
    y, replaced = y.copy(), np.zeros(len(y), dtype=bool)
    while spike := _largest(y, sd, widening):
        inside = np.arange(spike.first, spike.last + 1)
        if replaced[inside].all() or replaced.sum() + len(inside) > most:
            break
        outside = np.setdiff1d(np.arange(len(y)), inside, assume_unique=True)
        y[inside] = np.interp(inside, outside, y[outside])
        replaced[inside] = True
    return y, replaced


def _roughness(y: Array, sd: Array, widening: Array, most: float) -> float:
    """The squared changes that bridging leaves, and a penalty for each observation it replaces."""
    y, replaced = _bridged(y, sd, widening, most)
    return float(np.sum((np.diff(y) / sd[1:]) ** 2) + PENALTY * replaced.sum())


def _sd(x: Array) -> float:
    """Robust, and not fooled by a series that often does not move at all."""
    deviations = np.abs(x - np.median(x))
    moved = deviations[deviations > 1e-9 * deviations.max()]
    return MEDIAN_TO_SD * float(np.median(moved)) if len(moved) else 0.0


def _local_drift_and_sd(changes: Array) -> tuple[Array, Array]:
    """The s.d. is the largest of those before, after and overall, since volatility may shift."""
    window = min(WINDOW, len(changes))
    drift = np.full(len(changes), np.median(changes))
    windows = sliding_window_view(np.abs(changes - drift), window)
    sd, t = MEDIAN_TO_SD * np.median(windows, axis=-1), np.arange(len(changes))
    before, around, after = (
        sd[np.clip(t - shift, 0, len(sd) - 1)] for shift in (window - 1, window // 2, 0)
    )
    return drift, np.maximum(np.max([before, around, after], axis=0), _sd(changes))


def _largest(y: Array, sd: Array, widening: Array) -> Spike | None:
    steps, nobs = np.arange(1, len(widening) + 1)[:, None], len(y)
    padded = np.pad(y, len(steps), constant_values=np.nan)
    peaks = np.arange(nobs) + len(steps)
    found, best = None, THRESHOLD
    for sign in (1, -1):
        ways = []
        for direction in (-1, 1):
            height = np.nan_to_num(sign * (y - padded[peaks + direction * steps]), nan=-np.inf)
            # A way ends where more steps would add no more than a random walk's would.
            taken = (height / np.sqrt(steps)).argmax(axis=0)
            height = height[taken, np.arange(nobs)]
            ways.append((taken + 1, height, height / (sd * widening[taken])))
        (out, rise, z_out), (back, fall, z_back) = ways
        returned = np.minimum(rise, fall) >= RETURNED * np.maximum(rise, fall)
        score = np.where(returned & (np.minimum(out, back) <= ABRUPT), np.minimum(z_out, z_back), 0)
        if score.max() > best:
            peak, best = int(score.argmax()), score.max()
            found = _widened(sign * y, sd, peak - int(out[peak]) + 1, peak + int(back[peak]) - 1)
    for end, inner, further in ((0, 1, 2), (nobs - 1, nobs - 2, nobs - 3)):
        jump, next_step = abs(y[end] - y[inner]), abs(y[inner] - y[further])
        if not found and jump > AT_AN_END * sd[end] and next_step < jump / 4:
            found = Spike(end, end)
    return found


def _widened(y: Array, sd: Array, first: int, last: int) -> Spike:
    """An upward spike, with the step before or after it if that is extreme too."""
    first -= first > 1 and y[first - 1] - y[first - 2] > THRESHOLD * sd[first]
    last += last < len(y) - 2 and y[last + 1] - y[last + 2] > THRESHOLD * sd[last]
    return Spike(int(first), int(last))
