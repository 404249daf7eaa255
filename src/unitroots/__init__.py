"""Unit-root and stationarity tests, with p-values simulated for your own sample.

The names in `__all__` are the stable interface. The subpackages may change between releases.
"""

import importlib
from typing import TYPE_CHECKING, Any

from unitroots.errors import InputError, UntestableSeriesError

if TYPE_CHECKING:
    from unitroots.api.explaining import explain
    from unitroots.api.nonlinear import nonlinear_trend
    from unitroots.api.procedures import dolado_procedure, trend_cycle
    from unitroots.api.stationarity import cauchy, cusum, fluctuation, kpss, leybourne_mccabe, park
    from unitroots.api.unit_root import (
        adf,
        dfgls,
        ers,
        guo_q,
        ng_perron,
        perron,
        phi,
        phillips_perron,
        sargan_bhargava,
        zivot_andrews,
    )
    from unitroots.api.verdict import analyse, analyse_many, hegy, robust_unit_root
    from unitroots.series.entries.analysis import Analysis
    from unitroots.series.inference.result import Result

__version__ = "0.2.0"
__all__ = [
    "Analysis",
    "InputError",
    "Result",
    "UntestableSeriesError",
    "adf",
    "analyse",
    "analyse_many",
    "cauchy",
    "cusum",
    "dfgls",
    "dolado_procedure",
    "ers",
    "explain",
    "fluctuation",
    "guo_q",
    "hegy",
    "kpss",
    "leybourne_mccabe",
    "ng_perron",
    "nonlinear_trend",
    "park",
    "perron",
    "phi",
    "phillips_perron",
    "robust_unit_root",
    "sargan_bhargava",
    "trend_cycle",
    "zivot_andrews",
]


def __getattr__(name: str) -> Any:
    """Load on first use: every job of the pipeline imports this package, and few need these."""
    if name not in __all__:
        raise AttributeError(f"module 'unitroots' has no attribute {name!r}")
    parts = ("unit_root", "stationarity", "procedures", "verdict", "explaining", "nonlinear")
    modules = (importlib.import_module(f"unitroots.api.{part}") for part in parts)
    return next(getattr(module, name) for module in modules if hasattr(module, name))


def __dir__() -> list[str]:
    return __all__
