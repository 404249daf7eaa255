"""The study's processes and tests in a reader's words.

Their names in the results also name their random streams, so they are reworded only here.
"""

import re

PROCESS_WORDS = {
    r"(?<!random )\bwalk": "random walk",
    r"^independent$": "independent errors",
    r"^exponential": "exponential errors",
    r"\ba spike": "an additive outlier",
    r"\bspikes": "additive outliers",
    r"\bspiky": "occasional large shocks",
    r"a jump of (\d+) that fades by": r"a temporary change of \1 that decays at the rate",
    r"lasting jump|\bshift(?= of)|\bjump": "level shift",
    r"wandering s\.d\.": "stochastic volatility",
    r"little by little": "gradually",
    r"^order 2$": "I(2)",
    r", rising$": ", with a trend",
    r"\ba wave": "a sinusoidal trend",
    r"\bragged": "unbalanced",
    r"\(1\) changes,": "(1) first differences,",
    r"bubble for (\d+%), collapses": r"bubble for \1 of the sample, then a collapse",
}
# The outcomes of the whole verdict, and the panel tests.
COLUMN_WORDS = {
    "order 2": "I(2)",
    "interval covers": "interval covers the root",
    "estimate below": "estimate below the root",
    "line": "linear trend found",
    "seasons": "warns of seasonality",
    "outlier": "warns of an outlier",
    "break": "warns of a break",
    "growth": "warns of a change in growth",
    "logs": "advises logs",
    "bootstrap": "Bootstrap mean t",
    "stepdown": "Stepdown",
    "cips": "CIPS",
    "llc": "Levin-Lin-Chu",
    "ips": "Im-Pesaran-Shin",
    "fisher": "Fisher ADF",
    "cd": "Pesaran's CD",
    "hadri": "Hadri",
}
# The heading and the introduction of each further study.
SECTIONS = {
    "break_rates": (
        "Breaks, smooth trends and nonlinear adjustment",
        "Each column is a test with the method that gives its p-value. Lee and Strazicich's model "
        "A has breaks in level and model C in level and slope; the digit is the number of breaks. "
        "A process has a unit root unless its root is given or it is a smooth transition. The null "
        "hypothesis of the variance ratio is a random walk, so AR and MA errors count towards its "
        "power.",
    ),
    "panel_rates": (
        "Panels",
        "N is the number of units, and a factor is a shock that they share. Stepdown is the share "
        "of panels in which any unit with a unit root is called stationary. The null hypothesis is "
        "a unit root in every unit, except for Hadri's test (every unit is stationary) and the CD "
        "test (independent units). The power of Hadri's test is against independent random walks.",
    ),
    "cointegration_rates": (
        "Cointegration",
        "The null hypothesis is no cointegration, and k is the number of regressors. The p-values "
        "are from the bootstrap, unless the column says simulation.",
    ),
    "bubble_rates": (
        "Bubbles",
        "The p-values are from the bootstrap, unless the column says simulation. An episode is "
        "false if none of its dates lies in the true bubble.",
    ),
}


def process_in_words(name: str) -> str:
    for pattern, words in PROCESS_WORDS.items():
        name = re.sub(pattern, words, name)
    return name


def column_in_words(name: str) -> str:
    return COLUMN_WORDS.get(name, name)
