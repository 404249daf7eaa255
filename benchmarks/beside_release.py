"""What users wait for, timed in one run beside an earlier release.

Each release first runs once untimed, so that Numba's compiling is left out.
"""

import argparse
import io
import json
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

ROOT = Path(__file__).parents[1]
COMMAND = ["-c", "import sys, unitroots.cli; sys.exit(unitroots.cli.main())"]


def seconds(release: Path, folder: Path, *arguments: object) -> float:
    settings = {"PYTHONPATH": str(release / "src"), "UNITROOTS_CACHE": str(folder / "cache")}
    started = time.perf_counter()
    command = [sys.executable, *map(str, arguments)]
    subprocess.run(command, env=os.environ | settings, check=True, capture_output=True)
    return time.perf_counter() - started


def times(release: Path, folder: Path, fred_md: Path | None, build: bool) -> dict[str, float]:
    gdp = [*COMMAND, "test", ROOT / "data/examples/us_gdp.csv", "--log"]
    seconds(release, folder, *gdp)
    found = {
        "`unitroots test` on 232 quarters": min(
            seconds(release, folder, *gdp, "--seed", seed) for seed in (1, 2, 3)
        ),
        "The same again": min(seconds(release, folder, *gdp) for _ in range(3)),
    }
    dates = pd.bdate_range("1925-01-01", periods=25_000, name="date")
    walk = np.random.default_rng(0).standard_normal(len(dates)).cumsum()
    pd.Series(walk, dates, name="walk").to_csv(folder / "long.csv")
    found["25,000 observations"] = seconds(release, folder, *COMMAND, "test", folder / "long.csv")
    configs = {"The default build": {}} if build else {}
    if fred_md:
        series = [{"id": "md", "file": str(fred_md.resolve()), "columns": "all"}]
        configs["FRED-MD through the pipeline"] = {"sources": [], "series": series}
    for name, config in configs.items():
        (copy := folder / "build").mkdir()
        if config:
            (copy / "config.yaml").write_text(json.dumps(config))
        snakemake = ["-m", "snakemake", "--cores", 2, "-s", release / "Snakefile", "-d", copy]
        found[name] = seconds(release, folder, *snakemake)
        shutil.rmtree(copy)
    return found


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit", nargs="?", default="d5e3f70")
    parser.add_argument("--fred-md", type=Path, help="a download of FRED-MD, to time its report")
    parser.add_argument("--build", action="store_true", help="also time the default build")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        old = Path(scratch, "release")
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", options.commit])
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(old, filter="data")
        then, now = (times(r, Path(scratch), options.fred_md, options.build) for r in (old, ROOT))
    print(f"| Seconds on two cores | `{options.commit}` | Now |\n|---|--:|--:|")
    for name in now:
        print(f"| {name} | {then[name]:.1f} | {now[name]:.1f} |")
