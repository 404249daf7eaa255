"""The families of Enders."""

from unitroots.replication.papers.declarations import Family

ORDER = 4

FAMILIES = (
    Family("enders", "critical_values", replications="dickey_fuller", uses_dickey_fuller=True),
    Family("enders", "examples", ("production_index", "gdp_enders")),
    Family("enders", "four_steps", ("gdp_enders",)),
    Family("enders", "residuals", ("gdp_enders",)),
    Family("enders", "models", ("gdp_enders",)),
    Family("enders", "deterministic_terms", replications="rates"),
    Family("enders", "findings", ("production_index", "gdp_enders"), "rates", 3, gives="findings"),
)
