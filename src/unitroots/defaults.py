"""The settings that apply where a user gives none: in Python, the command and the config alike."""

from typing import Final

TREND: Final = "ct"
# The verdict's trend, a constant or a line; and the transform that takes logs where they fit.
AUTO: Final = "auto"
LAGS: Final = "bic"
BANDWIDTH: Final = "auto"
KERNEL: Final = "bartlett"
METHOD: Final = "simulation"
REPLICATIONS: Final = 20_000
VERDICT_DRAWS: Final = 1_999
SEED: Final = 0
# At which a test decides. No setting changes it.
LEVEL: Final = 0.05


def standard_trend(trend: str) -> str:
    """Of the standard tests, which need one trend where the verdict allows for two."""
    return TREND if trend == AUTO else trend
