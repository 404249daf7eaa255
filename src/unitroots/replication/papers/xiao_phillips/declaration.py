"""The families of Xiao and Phillips."""

from unitroots.replication.papers.declarations import Family

ORDER = 1
STOCKS = (
    "sp_composite",
    "sp_capital_goods",
    "sp_consumer_goods",
    "sp_industrials",
    "sp_automobiles",
)
POSTWAR = ("gdp_xiao_phillips", "investment", "consumption", "employment")

FAMILIES = (
    Family("xiao_phillips", "critical_values", replications="quantiles", seconds=2),
    Family("xiao_phillips", "nelson_plosser", ("nelson_plosser",)),
    Family("xiao_phillips", "stock_prices", STOCKS),
    Family("xiao_phillips", "postwar", POSTWAR),
    Family("xiao_phillips", "local_power", replications="rates", seconds=2),
    Family("xiao_phillips", "size", replications="quantiles"),
    Family("xiao_phillips", "arma_errors", replications="rates", seconds=2),
    Family("xiao_phillips", "divergence", replications="rates"),
    Family(
        "xiao_phillips",
        "findings",
        ("nelson_plosser", *STOCKS, *POSTWAR),
        "rates",
        15,
        gives="findings",
    ),
)
