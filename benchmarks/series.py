"""The time for many series through the pipeline, on two cores.

They are made up in the shape of FRED-MD: 790 months, some starting late, a fifth stationary.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.signal import lfilter

ROOT, MONTHS = Path(__file__).parents[1], 790


def seconds(*command: object) -> float:
    started = time.perf_counter()
    subprocess.run(list(map(str, command)), check=True, capture_output=True)
    return time.perf_counter() - started


def many_series(folder: Path, count: int) -> None:
    generator, columns = np.random.default_rng(0), {}
    for i in range(count):
        poles = np.convolve([1, -0.9 if i % 5 == 0 else -1], [1, -0.3])
        y = 100 + lfilter([1], poles, generator.standard_normal(MONTHS))
        y[: 12 * (i % 9 == 0) * (i // 9 % 10)] = np.nan
        columns[f"X{i}"] = y.round(3)
    months = pd.period_range("1959-01", periods=MONTHS, freq="M", name="date")
    pd.DataFrame(columns, months).to_csv(folder / "many.csv")
    config = {"sources": [], "series": [{"id": "md", "file": "many.csv", "columns": "all"}]}
    (folder / "config.yaml").write_text(json.dumps(config))
    build = ["-m", "snakemake", "--cores", 2, "-s", ROOT / "Snakefile", "--directory", folder]
    elapsed = seconds(sys.executable, *build)
    jobs = [json.loads(log.read_text()) for log in (folder / "logs").rglob("*.json")]
    print(f"| {count:,} | {elapsed:.0f} | {len(jobs)} | {max(j['peak_mb'] for j in jobs):.0f} |")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("counts", nargs="*", type=int, default=[126], help="numbers of series")
    print("| Series | Seconds | Jobs | Largest job, MB |\n|--:|--:|--:|--:|")
    for count in parser.parse_args().counts:
        with tempfile.TemporaryDirectory() as scratch:
            many_series(Path(scratch), count)
