"""Writes the manual's tables of measured figures: `python -m docs.measured.renew`.

They come from the baselines and from verdict_study.csv here, which has rows of the file that
`make study` writes to reports/csv/. A test fails if a table differs from its source.
"""

import re
from collections import Counter
from pathlib import Path

import yaml

from unitroots.audit.works.claims import CLAIM_VERDICTS
from unitroots.audit.works.verdicts import VERDICTS
from unitroots.files import read_csv
from unitroots.replication.papers.families import SOURCES

HERE = Path(__file__).parent
ROOT = HERE.parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
BLOCK = re.compile(r"(<!-- measured: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)


def table(header: list[str], rows: list[list[str]]) -> str:
    lines = [header, ["---", *["--:"] * (len(header) - 1)], *rows]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def counts(baseline: str, total: str, verdicts: tuple[str, ...]) -> str:
    rows = read_csv(ROOT / f"data/{baseline}.csv")

    def line(name: str, own: list[dict[str, str]], state: str = "fetched") -> list[str]:
        found = Counter(row[state] for row in own)
        return [name, *(f"{n:,}" for n in (len(own), *(found[v] for v in verdicts)))]

    def short(source: str) -> str:
        return yaml.safe_load((ROOT / f"data/published/{source}/tables.yaml").read_text())["short"]

    works = [line(short(s), [row for row in rows if row["source"] == s]) for s in SOURCES]
    every = [line("All", rows), line("All, without the fetch", rows, "bundled")]
    return table(["Work", total, *(f"`{verdict}`" for verdict in verdicts)], works + every)


def rejections(part: str) -> str:
    rows = [row for row in read_csv(HERE / "verdict_study.csv") if row["part"] == part]
    cells = {(r["process"], r["trend"], int(r["nobs"])): r for r in rows}
    columns = sorted({key[1:] for key in cells}, key=lambda key: (key[0] != "ct", key))
    series = {key[1:]: int(row["replications"]) for key, row in cells.items()}
    lines = [
        [
            name,
            *(
                f"{float(r['percent']):.1f}" if (r := cells.get((name, *c))) else ""
                for c in columns
            ),
        ]
        for name in dict.fromkeys(row["process"] for row in rows)
    ]
    header = ["Process", *(f"`{trend}`, T = {nobs:,}" for trend, nobs in columns)]
    return table(header, [*lines, ["Series in a cell", *(f"{series[c]:,}" for c in columns)]])


def verdicts(*outcomes: str, lengths: tuple[int, ...] = (40, 100, 240, 480)) -> str:
    found: dict[tuple[int, str], dict[str, str]] = {}
    for row in read_csv(HERE / "verdict_study.csv"):
        if row["part"] == "verdict" and int(row["nobs"]) in lengths:
            own = found.setdefault((int(row["nobs"]), row["process"]), {})
            own |= {row["outcome"]: f"{float(row['percent']):.0f}", "series": row["replications"]}
    names = [*outcomes, "series"]
    lines = [
        [process, str(nobs), *(found[nobs, process][name] for name in names)]
        for nobs, process in sorted(found, key=lambda key: key[0])
    ]
    return table(["Process", "T", *map(str.capitalize, names)], lines)


TABLES = {
    "numbers": lambda: counts("baseline", "Numbers", VERDICTS),
    "claims": lambda: counts("claims_baseline", "Claims", CLAIM_VERDICTS),
    "size": lambda: rejections("size"),
    "power": lambda: rejections("power"),
    "verdicts": lambda: verdicts(
        "stationary", "unit root", "explosive", "order 2", "interval covers"
    ),
    "warnings": lambda: verdicts("seasons", "outlier", "break", "growth", lengths=(100,)),
}


def renewed(text: str) -> str:
    return BLOCK.sub(lambda found: found[1] + TABLES[found[2]]() + found[3], text)


if __name__ == "__main__":
    for page in PAGES:
        page.write_text(renewed(page.read_text("utf-8")), "utf-8")
