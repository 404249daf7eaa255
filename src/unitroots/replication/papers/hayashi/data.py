"""Hayashi's series, of which Zivot's figures use GDP too."""

from unitroots.replication.data.data_sets import OUTPUT, Bundled, DataSet, Vintage, real_gdp

# Before 1992 the workbook's output is GNP.
FEBRUARIES = tuple(f"ROUTPUT{year % 100:02}M2" for year in range(1992, 2026))


DATA_SETS = {
    "lothian_taylor": DataSet(
        "Dollar-sterling rate and wholesale prices", "1791", "1990", Bundled("lothian_taylor")
    ),
    "yen": DataSet("Yen per dollar, weekly", "1975-01-03", "1989-11-24", Bundled("yen", ("s",))),
    "tbill": DataSet("One-month T-bill rate", "1953-01", "1971-07", Bundled("tbill", ("tb1",))),
    "gdp_hayashi": real_gdp(
        "1947Q1", "1998Q1", Vintage(OUTPUT, "ROUTPUT98M7", "689b6bc83a4ae454fcbc522f06dea095")
    ),
    "gdp_vintages": DataSet(
        "US real GDP as it stood each February, 1992 to 2025",
        "1947Q1",
        "2024Q4",
        vintage=Vintage(
            OUTPUT, FEBRUARIES[0], "512bf092a6b6a727b0f62a65172d1c1a", later_columns=FEBRUARIES[1:]
        ),
        ours=True,
    ),
    "gdp_annual": DataSet(
        "US real GDP, annual",
        "1869",
        "1997",
        Bundled(
            "gdp_annual",
            ("realGDPperCapita", "population.K"),
            stand_in="MeasuringWorth's real GDP per head times population",
        ),
    ),
}
