"""The series of Xiao and Phillips. Guo uses those of Nelson and Plosser too."""

from unitroots.replication.data.data_sets import (
    GITHUB,
    OUTPUT,
    PHILADELPHIA,
    REAL_TIME,
    Bundled,
    DataSet,
    Vintage,
    Workbook,
    real_gdp,
)

DSE = f"{GITHUB}/DSE3101/DSE3101_Project/2928e1dcdf8c192d7c932cae8fd6ea65b5e39a60"
ECONDATA = f"{GITHUB}/kvasilopoulos/econdata/6bcda71cdf89530321e171057ad2b2a17c7d891f"
INVESTMENT = Workbook("rinvbfQvQd.xlsx", (PHILADELPHIA, f"{DSE}/data/project%20data"), REAL_TIME)
CONSUMPTION = Workbook("RCONNDQvQd.xlsx", INVESTMENT.folders, REAL_TIME)
PANEL = Workbook(
    "bbe2005.xlsx", (f"{ECONDATA}/data-raw/bbe2005",), "Bernanke, Boivin and Eliasz (2005)"
)


def _stock_index(
    name: str, column: str = "", digest: str = "", bundled: Bundled | None = None
) -> DataSet:
    vintage = Vintage(PANEL, column, digest, early_log_differences=True) if column else None
    return DataSet(f"S&P {name} index, monthly", "1980-01", "1988-12", bundled, vintage)


DATA_SETS = {
    "nelson_plosser": DataSet(
        "Extended Nelson-Plosser series", "1860", "1988", Bundled("nelson_plosser")
    ),
    "gdp_xiao_phillips": real_gdp(
        "1947Q1", "1993Q4", Vintage(OUTPUT, "ROUTPUT94M3", "54f229928d12c2a6c478c4ff626cf92f")
    ),
    "investment": DataSet(
        "US real nonresidential fixed investment, quarterly",
        "1947Q1",
        "1993Q4",
        Bundled(
            "spending",
            ("gpdic1",),
            stand_in="gross private investment, 2022 vintage",
            other_series=True,
        ),
        Vintage(INVESTMENT, "rinvbf94Q2", "89a2633dba3a01b1be9bd7c41713b189", exact=False),
    ),
    "consumption": DataSet(
        "US real consumption of nondurables, quarterly",
        "1947Q1",
        "1993Q4",
        Bundled(
            "spending", ("pcecc96",), stand_in="total consumption, 2022 vintage", other_series=True
        ),
        Vintage(CONSUMPTION, "RCONND94Q2", "b2befcf6bd24349f83ebd74a33efbca8", exact=False),
    ),
    "employment": DataSet("US employment from Citibase, quarterly", "1947Q1", "1993Q4"),
    "sp_composite": _stock_index(
        "composite",
        "FSPCOM",
        "bcadb400da92fcf1027c44fed58db4a3",
        Bundled("sp500", ("Close",), "month", stand_in="monthly means of the daily close"),
    ),
    "sp_capital_goods": _stock_index("capital goods", "FSPCAP", "a3181e9775c566a1a66a43d83a0b402f"),
    "sp_industrials": _stock_index("industrials", "FSPIN", "f69454d137ce14e34a4595160657b402"),
    "sp_consumer_goods": _stock_index("consumer goods"),
    "sp_automobiles": _stock_index("automobiles"),
}
