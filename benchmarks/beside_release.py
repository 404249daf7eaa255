"""What users wait for, timed in one run beside an earlier release and arch.

The two releases take turns, and a command's time is the median of its rounds. Each round has a new
seed, so that no null distribution comes from the cache. Compiling is left out.
"""

import argparse
import io
import json
import os
import subprocess
import sys
import tarfile
import tempfile
import time
from pathlib import Path
from statistics import median

import numpy as np
import pandas as pd

ROOT = Path(__file__).resolve().parents[1]
COMMAND = ["-c", "import sys, unitroots.cli; sys.exit(unitroots.cli.main())"]
GDP = ["test", ROOT / "data/examples/us_gdp.csv", "--log"]


def python(release: Path, *arguments: object) -> tuple[float, str]:
    """The seconds that it took, and what it printed."""
    path = os.pathsep.join(str(release / part) for part in ("src", "benchmarks"))
    command, started = [sys.executable, "-P", *map(str, arguments)], time.perf_counter()
    printed = subprocess.check_output(
        command, env=os.environ | {"PYTHONPATH": path}, stderr=subprocess.DEVNULL, text=True
    )
    return time.perf_counter() - started, printed


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def draws(releases: list[Path]) -> None:
    then, now = (json.loads(python(r, ROOT / "benchmarks/draws.py")[1]) for r in releases)
    for nobs, times in now.items():
        for name in [name for name in times if name != "arch"]:
            both = (then[nobs], times)
            row(name, nobs, *(f"{t[name]:.1f} (1/{t['arch'] / t[name]:.0f})" for t in both))


def garch_returns(nobs: int) -> np.ndarray:
    """With fat tails and changing volatility, which are what costs the verdict most."""
    returns, variance = np.random.default_rng(1).standard_t(6, nobs) / 1.5**0.5, 1.0
    for t in range(nobs):
        returns[t] *= variance**0.5
        variance = 0.01 + 0.08 * returns[t] ** 2 + 0.91 * variance
    return returns


def commands(releases: list[Path], folder: Path) -> None:
    def timed(name: str, rounds: int, *arguments: object, seed: int | None = None) -> None:
        who = releases[1:] if arguments[0] == "bubbles" else releases
        times = [
            [python(r, *COMMAND, *arguments, "--seed", seed or n)[0] for r in who]
            for n in range(1, rounds + 1)
        ]
        *then, now = map(median, zip(*times, strict=True))
        earlier = (f"{then[0]:.1f}", f"{now / then[0]:.2f}") if then else ("", "")
        row(name, earlier[0], f"{now:.1f}", earlier[1])

    dates = pd.bdate_range("1925-01-01", periods=25_000, name="date")
    noise = np.random.default_rng(0).standard_normal(len(dates))
    frame = pd.DataFrame({"walk": noise.cumsum(), "noise": noise}, dates)
    frame["returns"] = garch_returns(len(dates))
    frame.to_csv(long := folder / "long.csv")
    frame["walk"][:1000].to_csv(short := folder / "short.csv")
    for release in releases:
        python(release, *COMMAND, *GDP)
    python(ROOT, *COMMAND, "bubbles", short, "--replications", 99)
    timed("`unitroots test` on 232 quarters", 7, *GDP)
    timed("The same, from the cache", 3, *GDP, seed=1)
    timed("25,000 observations of a random walk", 1, "test", long, "--column", "walk", seed=8)
    timed("25,000 observations of white noise", 1, "test", long, "--column", "noise", seed=9)
    timed("25,000 daily returns with GARCH", 1, "test", long, "--column", "returns", seed=10)
    timed("`unitroots bubbles` on 1,000 observations", 1, "bubbles", short)


def build(name: str, releases: list[Path], **config: object) -> None:
    times = []
    for release in releases:
        with tempfile.TemporaryDirectory() as folder:
            if config:
                Path(folder, "config.yaml").write_text(json.dumps(config))
            options = ["--cores", 2, "--snakefile", release / "Snakefile", "--directory", folder]
            times.append(python(release, "-m", "snakemake", *options)[0])
            jobs = [json.loads(log.read_text()) for log in Path(folder, "logs").rglob("*.json")]
    name += f" (now {len(jobs)} jobs, of at most {max(job['peak_mb'] for job in jobs):.0f} MB)"
    row(name, *(f"{seconds:.0f}" for seconds in times), f"{times[1] / times[0]:.2f}")


def main(commit: str, fred_md: Path | None, whole: bool, folder: Path) -> None:
    archive = subprocess.check_output(["git", "-C", ROOT, "archive", commit])
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder / "release", filter="data")
    releases = [folder / "release", ROOT]
    os.environ["UNITROOTS_CACHE"] = str(folder / "cache")
    for release in releases:  # as an installation does
        python(release, "-m", "compileall", release / "src")
    print(f"| Microseconds a draw (share of arch's ADF call) | T | `{commit}` | Now |")
    print("|---|--:|--:|--:|")
    draws(releases)
    print(f"\n| Seconds on two cores | `{commit}` | Now | Ratio |\n|---|--:|--:|--:|")
    commands(releases, folder)
    if fred_md:
        series = [{"id": "md", "file": str(fred_md.resolve()), "columns": "all"}]
        build("FRED-MD through the pipeline", releases, sources=[], series=series)
    if whole:
        build("The default build", releases)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit", nargs="?", default="d5e3f70")
    parser.add_argument("--fred-md", type=Path, help="a download of FRED-MD, to time its report")
    parser.add_argument("--build", action="store_true", help="also time the default build")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        main(options.commit, options.fred_md, options.build, Path(scratch))
