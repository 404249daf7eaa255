"""The parameters that the public functions share: described once, and put into each one's help."""

import inspect
import re
import textwrap
from collections.abc import Callable
from typing import Any, TypeVar

Function = TypeVar("Function", bound=Callable[..., Any])

SHARED = {
    "y": "One series: a list or an array without missing values, oldest first, or a pandas Series. "
    "Dates in its index put it in order, missing ends are trimmed, and holes give a warning.",
    "trend": 'What a stationary series would return to: zero ("n"), a constant ("c"), a line '
    '("ct") or a parabola ("ctt").',
    "lags": 'The lagged changes in the regression: a number, or the rule "aic", "bic", "maic" or '
    '"t". A rule compares 0 to `max_lags` lags on a common sample, and refits on the longest.',
    "max_lags": "The most that a rule may choose; by default [12 (T/100)^(1/4)].",
    "kernel": 'Of the long-run variance: "bartlett", "truncated", "parzen", "tukey-hanning" or '
    '"quadratic-spectral".',
    "prewhiten": "Filter by an AR(1) before the long-run variance is estimated.",
    "adaptive": "Use Guo's (1993, section 3.3) adaptive long-run variance.",
    "c": "GLS detrending is at the root 1 + c/T. By default c is -7 with a constant, -13.5 with a "
    "line and -18.5 with a parabola.",
    "break_after": "The number of observations before a break that is known beforehand; or a "
    "list of two, for two breaks.",
    "break_date": "Instead, the last date of the old regime, for a Series with dates; or a "
    "list of two.",
    "break_in": 'What breaks: the "level", the "slope" or "both". By default all that the trend '
    "has.",
    "method": 'The null is a Gaussian random walk with "simulation", and has the series\' own '
    'autocorrelation and volatility with "bootstrap" (the sieve wild bootstrap).',
    "replications": "Draws of the null distribution, at the series' own length and settings.",
    "cores": 'How many processes share the series: a number, or "all". No result depends on it.',
    "seed": "The same seed gives the same p-value.",
}
TRUNCATION_LAG = (
    'The truncation lag of the long-run variance: a number, "auto" (Newey and West\'s plug-in) or '
    '"andrews" (the AR(1) plug-in).'
)
RESULT = """\
Returns
-------
Result
    With `statistic`, `pvalue`, `stars`, `critical_values`, `lags` and `nobs`, among others.

"""


def with_parameters(**own: str) -> Callable[[Function], Function]:
    """Put a section on every parameter after the description. `own` has those that differ."""

    def documented(function: Function) -> Function:
        if function.__doc__ is None:  # python -OO
            return function
        signature, section = inspect.signature(function), "Parameters\n----------\n"
        for name in signature.parameters:
            text = textwrap.fill((SHARED | own)[name], 88)
            section += f"{name}\n{textwrap.indent(text, '    ')}\n"
        section += "\n" + RESULT * (
            getattr(signature.return_annotation, "__name__", "") == "Result"
        )
        before, after = re.split(
            r"(?m)^(?=\w+\n-+$)", inspect.cleandoc(function.__doc__), maxsplit=1
        )
        function.__doc__ = before + section + after
        return function

    return documented
