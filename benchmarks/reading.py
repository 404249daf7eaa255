"""Core seconds and peak memory of reading large files, and of refusing those over a limit.

Run as `python benchmarks/reading.py [WORD ...]`; only the cases with a WORD in their name run.
"""

import gzip
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

import numpy as np
import pandas as pd

RANDOM = np.random.default_rng(0)
MONTHS = pd.period_range("1955-01", periods=800, freq="M").astype(str).tolist()
READ = """
import sys
from unitroots.reading.series import Selection, read_many
try:
    found = read_many(sys.argv[1], Selection(**{settings!r}))
    print(found[0].error or f"{{len(found)}} series of {{len(found[0].series.values)}}")
except ValueError as error:
    print(error)
"""
LIST = """
import sys
from unitroots.cli.list_command import run_list
print(run_list({"file": sys.argv[1]}).count("\\n"), "lines")
"""
PEAK = "print(open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"


def walk(count: int) -> list[float]:
    return (1000 + RANDOM.standard_normal(count).cumsum()).round(2).tolist()


def text(*parts: Iterable[str]) -> Callable[[Path], None]:
    def write(path: Path) -> None:
        with path.open("w") as file:
            for part in parts:
                file.writelines(line + "\n" for line in part)

    return write


def panel(start: str, count: int) -> Iterable[str]:
    for series in range(count):
        yield "\n".join(
            f"{start}G{series},{month},{value}"
            for month, value in zip(MONTHS, walk(800), strict=True)
        )


def rows(labels: Iterable[object], width: int) -> Iterable[str]:
    return (",".join(map(str, [label, *walk(width)])) for label in labels)


def hours(count: int) -> Iterable[str]:
    times = np.datetime64("1800-01-01T00:00") + 60 * np.arange(count)
    yield "time,x"
    yield from map("{},{}".format, times.astype(str), walk(count))


def packed(path: Path) -> None:
    with (path.parent / "panel.csv").open("rb") as plain, gzip.open(path, "wb", 1) as file:
        shutil.copyfileobj(plain, file)


def bomb(path: Path) -> None:
    with gzip.open(path, "wb", 1) as file:
        file.writelines(b"1\n" * 2**20 for _ in range(500))


def parquet(path: Path) -> None:
    pd.read_csv(path.parent / "panel.csv").to_parquet(path)


def workbook(path: Path) -> None:
    pd.DataFrame({m: walk(800) for m in range(126)}, MONTHS).add_prefix("x").to_excel(path)


FILES = {
    "panel.csv": text(
        ["DATAFLOW,freq,unit,geo,TIME_PERIOD,OBS_VALUE"], panel("ESTAT:DEMO(1.0),M,I15,", 2950)
    ),
    "narrow.csv": text(["geo,date,value"], panel("", 6100)),
    "panel.csv.gz": packed,
    "panel.parquet": parquet,
    "across.csv": text(
        [",".join(["geo", *map(str, range(1960, 2025))])],
        rows((f"G{i}" for i in range(215_000)), 65),
    ),
    "columns.csv": text([",".join(["date", *(f"x{i}" for i in range(1000))])], rows(MONTHS, 1000)),
    "book.xlsx": workbook,
    "longest.csv": text(hours(100_000)),
    "long.csv": text(hours(2_000_000)),
    "longer.csv": text(["t,x"], (f"{i},{i * 7919 % 10**7 / 1000}" for i in range(5_500_000))),
    "wide.csv": text([",".join(f"x{i}" for i in range(200_000))], rows(range(20), 199_999)),
    "bomb.gz": bomb,
}
ONE = {"where": {"geo": "G77"}}
CASES = [
    ("A panel, one series", "panel.csv", ONE),
    ("A panel, refused without `where`", "panel.csv", {}),
    ("A panel, every series", "panel.csv", {"by": "geo"}),
    ("A panel, listed", "panel.csv", None),
    ("A panel in a gz", "panel.csv.gz", ONE),
    ("A panel as Parquet", "panel.parquet", ONE),
    ("A panel of short rows", "narrow.csv", ONE),
    ("Years across", "across.csv", ONE),
    ("1,000 columns of 800 rows", "columns.csv", {"columns": "all"}),
    ("A workbook of 126 columns", "book.xlsx", {"columns": "all"}),
    ("The longest series", "longest.csv", {}),
    ("Refused: 2,000,000 dates", "long.csv", {}),
    ("Refused: 5,500,000 rows", "longer.csv", {}),
    ("Refused: 200,000 columns", "wide.csv", {}),
    ("Refused: 1 GB in a gz", "bomb.gz", {}),
]


def measure(program: str, path: Path) -> str:
    before = os.times()
    output = subprocess.check_output([sys.executable, "-c", program + PEAK, path], text=True)
    seconds = sum(os.times()[2:4]) - sum(before[2:4])
    result, peak = output.replace(f"{path}: ", "").splitlines()
    return f"{path.stat().st_size / 1e6:.0f} | {seconds:.1f} | {int(peak) // 1000} | {result[:60]}"


def main(words: list[str]) -> None:
    print("| Case | File, MB | Core seconds | Memory, MB | Result |\n|---|--:|--:|--:|---|")
    with tempfile.TemporaryDirectory() as folder:
        for name, file, settings in CASES:
            if words and not any(word in name for word in words):
                continue
            for needed in ["panel.csv", file] if file.startswith("panel") else [file]:
                if not Path(folder, needed).exists():
                    FILES[needed](Path(folder, needed))
            program = LIST if settings is None else READ.format(settings=settings)
            print(f"| {name} | {measure(program, Path(folder, file))} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
