"""What the figures of one series draw."""

from typing import Any

import numpy as np

from unitroots.errors import InputError
from unitroots.inference.battery import DEFAULT, TESTS
from unitroots.inference.result import Result
from unitroots.statistics.blocks.arrays import Array
from unitroots.statistics.blocks.correlogram import autocorrelations, partial_autocorrelations
from unitroots.statistics.blocks.detrending import detrend
from unitroots.statistics.models.decomposition import decompose
from unitroots.statistics.unit_root.arma_ratio import union
from unitroots.user_series.case import Case
from unitroots.verdict import robust
from unitroots.verdict.decision import SHORT_MEMORY


def curves_of(case: Case) -> dict[str, Any]:
    y, series, v, standard = case.y, case.series, case.verdict, case.standard
    unit = np.abs(y).max()
    residuals = detrend(y / unit, case.plan.design.maintained_trend)
    lost = v.averaged_over // 2
    correlograms = {}
    for name, values in (("Detrended series", residuals), ("Changes", np.diff(y / unit))):
        acf = autocorrelations(values, min(len(y) // 4, 40))
        correlograms[name] = {"ACF": acf.tolist(), "PACF": partial_autocorrelations(acf).tolist()}
    curves: dict[str, Any] = {
        "times": series.times,
        "values": series.values,
        "trend": (y - unit * residuals).tolist(),
        "break_after": series.break_after,
        "found_break": v.found_break and v.found_break.after + lost,
        "outliers": [t for spike in v.spikes for t in range(spike.first, spike.last + 1)],
        "root": [v.root_interval[0], v.root, v.root_interval[1]],
        "short_memory": SHORT_MEMORY,
        "correlograms": correlograms,
        "band": 1.96 / len(y) ** 0.5,
        "nulls": {robust.LABEL: _null(v.deciding.result, union(v.deciding.draws, v.test.trend))}
        | {TESTS[n].label: _null(r, standard.null_draws[n]) for n, r in standard.results.items()},
    }
    try:
        parts = decompose(y / unit, max(standard.results[DEFAULT[0]].lags, 1), horizon=1)
    except (InputError, np.linalg.LinAlgError):
        return curves  # its changes are not stationary, so there is no Beveridge-Nelson trend
    views = {
        "Linear trend": parts.trend_stationary,
        "Beveridge-Nelson": parts.difference_stationary,
    }
    return curves | {"cycles": {name: (unit * view.cycle).tolist() for name, view in views.items()}}


def _null(result: Result, draws: Array) -> dict[str, Any]:
    tail = 0.02 if result.tail == "both" else 0.003
    low, high = np.nanquantile(draws, [tail, 1 - tail])
    counts, edges = np.histogram(draws, bins=min(50, len(draws) // 20 + 5), range=(low, high))
    critical = result.critical_values["5%"]
    return {
        "edges": edges.tolist(),
        "density": (counts / len(draws) / np.diff(edges)).tolist(),
        "statistic": result.statistic,
        "critical": [critical, -critical] if result.tail == "both" else [critical],
        "pvalue": result.pvalue,
    }
