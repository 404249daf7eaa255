"""Enders' series."""

from unitroots.replication.data.data_sets import OUTPUT, Bundled, DataSet, Vintage, real_gdp

DATA_SETS = {
    "gdp_enders": real_gdp(
        "1960Q1",
        "1991Q4",
        Vintage(
            OUTPUT,
            "ROUTPUT92M2",
            "37a2d38b0a122b1aa69c35b9be9064f1",
            last_from="ROUTPUT92M4",
            superseded="e496766a66d14b6172f4545b9b4d7fa0",
        ),
    ),
    "production_index": DataSet(
        "Federal Reserve Board production index, quarterly",
        "1950Q1",
        "1977Q4",
        Bundled("production", ("indpro",), "quarter", stand_in="the index's 2022 vintage"),
    ),
}
