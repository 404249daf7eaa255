"""Downloading the vintages that may not be bundled."""

import http.client
import time
import urllib.error
import urllib.request
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from unitroots.errors import InputError
from unitroots.files import read_csv, write_csv
from unitroots.replication.data.catalogue import DATA_SETS
from unitroots.replication.data.data_sets import DataSet, Workbook
from unitroots.replication.data.vintages import Values, digest, extract

MAX_BYTES = 50 * 2**20
WORTH_RETRYING = (408, 429, 500, 502, 503, 504)


@dataclass(frozen=True)
class Patience:
    """Seconds of silence and seconds in all for one attempt; the pause doubles after each."""

    timeout: float = 20.0
    deadline: float = 180.0
    attempts: int = 3
    pause: float = 1.0


PATIENCE = Patience()


def fetch(
    folder: str,
    mirror: str | None,
    data_sets: Mapping[str, DataSet] = DATA_SETS,
    patience: Patience = PATIENCE,
) -> None:
    """Write <folder>/<data set>.csv for each vintage. One failure does not stop the others."""
    wanted: dict[Workbook, dict[str, DataSet]] = {}
    for name, data_set in data_sets.items():
        if data_set.vintage and not _intact(Path(folder, f"{name}.csv"), data_set.vintage.digest):
            wanted.setdefault(data_set.vintage.workbook, {})[name] = data_set
    failures = []
    for workbook, members in wanted.items():
        try:
            extracted = _first_that_works(workbook, members, mirror, patience)
        except InputError as error:
            failures.append(str(error))
            continue
        for name, values in extracted.items():
            rows = ({"date": date, "value": value} for date, value in values.items())
            write_csv(Path(folder, f"{name}.csv"), ["date", "value"], rows)
        print(f"fetched {', '.join(extracted)} from {workbook.file}")
    if failures:
        advice = "Put copies of the workbooks in a folder, and name it as `mirror` in the config."
        raise InputError("\n".join([*failures, advice]))


def _intact(path: Path, expected: str) -> bool:
    try:
        return digest({row["date"]: float(row["value"]) for row in read_csv(path)}) == expected
    except (OSError, ValueError, KeyError):
        return False


def _first_that_works(
    workbook: Workbook, members: Mapping[str, DataSet], mirror: str | None, patience: Patience
) -> dict[str, Values]:
    reasons = []
    for folder in [mirror] if mirror else workbook.folders:
        place = f"{folder}/{workbook.file}"
        try:
            content = (
                Path(place).expanduser().read_bytes() if mirror else _download(place, patience)
            )
            return extract(content, members)
        except (OSError, http.client.HTTPException, InputError) as error:
            reasons.append(f"  {place}: {getattr(error, 'strerror', None) or error}")
    raise InputError("\n".join([f"could not fetch {workbook.file}", *reasons]))


def _download(address: str, patience: Patience) -> bytes:
    for attempt in range(patience.attempts - 1):
        try:
            return _attempt(address, patience)
        except (OSError, http.client.HTTPException) as error:
            if isinstance(error, urllib.error.HTTPError) and error.code not in WORTH_RETRYING:
                raise
            time.sleep(patience.pause * 2**attempt)
    return _attempt(address, patience)


def _attempt(address: str, patience: Patience) -> bytes:
    request = urllib.request.Request(address, headers={"User-Agent": "unitroots"})
    content, stop = bytearray(), time.monotonic() + patience.deadline
    with urllib.request.urlopen(request, timeout=patience.timeout) as response:
        while block := response.read1(2**16):
            content += block
            if len(content) > MAX_BYTES:
                raise InputError(f"larger than {MAX_BYTES // 2**20} MB")
            if time.monotonic() > stop:
                raise TimeoutError(f"not finished after {patience.deadline:g} s")
        if response.length:
            raise ConnectionError("the connection closed before the end of the file")
    return bytes(content)
