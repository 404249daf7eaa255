"""Taking logs: always, never, or where they plainly fit better."""

import math
from collections.abc import Callable

import numpy as np

from unitroots.defaults import AUTO
from unitroots.errors import InputError
from unitroots.reading.missing_codes import ZERO_AS_MISSING
from unitroots.statistics.blocks.box_cox import logs_fit_better

AUTO_NOTES = {
    True: "Took logs, since the changes grow with the level (`transform` auto).",
    False: "Did not take logs, since they do not clearly fit better (`transform` auto).",
}


def transformed(
    values: list[float], place: Callable[[int], str], transform: str, notes: list[str]
) -> tuple[list[float], bool]:
    """The values, and whether they are now logs. `place` says where a value is."""
    for i, value in enumerate(values):
        if math.isinf(value):
            raise InputError(
                f"{place(i)}: the value is infinite; correct it, or exclude it with `start` or "
                "`end`"
            )
        if value <= 0 and transform == "log":
            advice = "leave out `transform` (--log), or exclude the value with `start` or `end`"
            if value == 0:
                advice = f"{ZERO_AS_MISSING}; otherwise {advice}"
            raise InputError(f"{place(i)}: {value:g} is not positive, so it has no log; {advice}")
    logged = transform == "log"
    if transform == AUTO:
        logged = logs_fit_better(np.array(values))
        notes.append(AUTO_NOTES[logged])
    return list(map(math.log, values)) if logged else values, logged
