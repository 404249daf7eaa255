"""How a work declares a series, and the source of GDP that several works share.

In order of preference: a file that the user supplies, a fetched vintage, a bundled series.
"""

from dataclasses import dataclass
from typing import Literal

PHILADELPHIA = (
    "https://www.philadelphiafed.org/-/media/FRBP/Assets/Surveys-And-Data/real-time-data/"
    "data-files/xlsx"
)
GITHUB = "https://raw.githubusercontent.com"
TRIO = f"{GITHUB}/thinhnd245/DSE3101Project-TheTrio/1acd4ebb82ea4ea60e229abebedf22bdc4723f46"
REAL_TIME = "Federal Reserve Bank of Philadelphia, Real-Time Data Set for Macroeconomists"


@dataclass(frozen=True)
class Workbook:
    """`folders` are the addresses to try in turn."""

    file: str
    folders: tuple[str, ...]
    citation: str


@dataclass(frozen=True)
class Vintage:
    """One column of a workbook. The workbooks grow, so `digest` covers the values taken out.

    The last value comes from the column `last_from`, if one is named. With `later_columns`, each is
    kept beside the first. A file with the digest `superseded`, from an earlier release's fetch,
    still serves as a stand-in.
    """

    workbook: Workbook
    column: str
    digest: str
    exact: bool = True
    early_log_differences: bool = False
    last_from: str = ""
    later_columns: tuple[str, ...] = ()
    superseded: str = ""


@dataclass(frozen=True)
class Bundled:
    """A file of data/raw. Named columns are multiplied into one; none means all, as they are.

    A stand-in is a later vintage or another source of the author's series, unless `other_series`.
    A file that provenance.json does not list needs its `citation` and `licence` here.
    """

    file: str
    columns: tuple[str, ...] = ()
    average_by: Literal["month", "quarter"] | None = None
    stand_in: str = ""
    other_series: bool = False
    citation: str = ""
    licence: str = ""


@dataclass(frozen=True)
class DataSet:
    """A user who has the author's own series can supply it, unless it is `ours`."""

    title: str
    first: str
    last: str
    bundled: Bundled | None = None
    vintage: Vintage | None = None
    ours: bool = False

    @property
    def can_be_supplied(self) -> bool:
        return not self.ours and (self.bundled is None or bool(self.bundled.stand_in))


OUTPUT = Workbook("routputMvQd.xlsx", (PHILADELPHIA, f"{TRIO}/App/data"), REAL_TIME)
LATER_GDP = Bundled(
    "gdp_quarterly", ("gdp",), stand_in="real GDP in dollars of 2000, a later vintage"
)


def real_gdp(first: str, last: str, vintage: Vintage) -> DataSet:
    return DataSet("US real GDP, quarterly", first, last, LATER_GDP, vintage)
