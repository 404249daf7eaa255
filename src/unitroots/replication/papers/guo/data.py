"""Guo's own series. Those of Nelson and Plosser are declared with Xiao and Phillips."""

from unitroots.replication.data.data_sets import OUTPUT, Vintage, real_gdp

DATA_SETS = {
    "gdp_guo": real_gdp(
        "1947Q1", "1992Q3", Vintage(OUTPUT, "ROUTPUT93M2", "6fe8b7e2d963ec0f9051b95365d351e3")
    ),
}
