"""The families and figures of Guo."""

from unitroots.replication.papers.declarations import Family, Figure

ORDER = 2
GUO = ("nelson_plosser", "gdp_guo")
MARKS = "Lines show the recomputed values, and circles the printed ones."
POWER = f"Rejection rates at the 5% level, plotted against rho. {MARKS}"
DISTRIBUTION = f"Distributions under the null hypothesis. {MARKS}"
POWER_TABLES = "3.2.2 3.2.3 3.4.1 3.4.2 3.4.3 3.4.4 4.2.1 4.3.1 4.3.4 5.2.2 5.3.2 5.4.2"

FAMILIES = (
    Family("guo", "cusum_null", replications="quantiles", seconds=2),
    Family("guo", "fluctuation_null", replications="quantiles"),
    Family("guo", "cusum_power", replications="rates", seconds=15),
    Family("guo", "long_run_variance", replications="rates", seconds=8),
    Family("guo", "park", replications="rates", seconds=8),
    Family("guo", "cauchy", replications="rates", seconds=12),
    Family("guo", "phillips_perron", replications="rates", seconds=5),
    Family("guo", "q_null", replications="quantiles"),
    Family("guo", "q_power", replications="rates", seconds=3),
    Family("guo", "closed_forms"),
    Family("guo", "applied_unit_root", GUO),
    Family("guo", "applied_stationarity", GUO),
    Family("guo", "applied_breaks", GUO),
    Family("guo", "spurious_regression", replications="rates"),
    Family("guo", "adaptive_fluctuation", replications="rates"),
    Family("guo", "added_terms", replications="rates"),
    Family("guo", "seasonal_roots", replications="rates"),
    Family("guo", "breaking_trend", GUO, "rates", seconds=6),
    Family("guo", "adjusted_power", replications="rates", seconds=2),
    Family("guo", "bierens", replications="rates"),
    Family("guo", "figures", GUO, gives="points"),
    Family("guo", "findings", GUO, "rates", 25, gives="findings"),
)

FIGURES = (
    Figure(
        "guo", "curves", "6.1", "Figure 6.1. The extended Nelson-Plosser series and postwar GDP."
    ),
    *(Figure("guo", "power", table, POWER) for table in POWER_TABLES.split()),
    *(
        Figure("guo", "distribution", table, DISTRIBUTION)
        for table in ("3.2.1", "3.2.4", "3.2.5", "3.2.6", "5.3.1")
    ),
)
