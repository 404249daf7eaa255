"""Reading and writing the pipeline's own files. A file appears whole or not at all."""

import csv
import hashlib
import io
import json
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

# Text that a spreadsheet would run as a formula; numbers with a sign, and a lone sign, are not.
FORMULA = re.compile(r"\s*[=@]|\s*[+-](?![\d.]*(e[+-]?\d+)?$)|[\t\r]")
# A folder's path; or that as "path", and as "own" the files, by name, that add to or replace its.
Folder = str | Path | Mapping[str, Any]


def file_in(folder: Folder, name: str) -> Path:
    if isinstance(folder, Mapping):
        return Path(folder["own"].get(name) or Path(folder["path"], name))
    return Path(folder, name)


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """Give a temporary name beside `path`, and move it into place if all goes well."""
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        yield temporary
        os.replace(temporary, path)
    finally:
        temporary.unlink(missing_ok=True)


def write_text(path: str | Path, text: str) -> None:
    """Excel takes a CSV file for UTF-8 only after a byte order mark: those for people get one."""
    if Path(path).match("reports/csv/*") and not text.isascii():
        text = "\N{BYTE ORDER MARK}" + text
    with replacing(path) as temporary:
        temporary.write_text(text, encoding="utf-8", newline="\n")


def write_json(path: str | Path, value: Any) -> None:
    write_text(path, json.dumps(value, indent=1, ensure_ascii=False, allow_nan=False) + "\n")


def checksum(path: str | Path) -> str:
    return hashlib.sha256(Path(path).read_bytes()).hexdigest()


def read_json(path: str | Path) -> Any:
    return json.loads(Path(path).read_text(encoding="utf-8"))


def csv_text(columns: Sequence[str], rows: Iterable[Mapping[str, Any]]) -> str:
    buffer = io.StringIO()
    writer = csv.writer(buffer, lineterminator="\n")
    writer.writerow(map(_field, columns))
    writer.writerows([_field(row[column]) for column in columns] for row in rows)
    return buffer.getvalue()


def write_csv(path: str | Path, columns: Sequence[str], rows: Iterable[Mapping[str, Any]]) -> None:
    write_text(path, csv_text(columns, rows))


def read_csv(path: str | Path) -> list[dict[str, str]]:
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, restval=""))


def _field(value: Any) -> str:
    if value is None or value != value:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str) and FORMULA.match(value):
        return "'" + value
    return str(value)
