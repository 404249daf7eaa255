"""One line of advice on dependencies that are missing or too old. It needs none of them itself."""

import re
import sys
from importlib.util import find_spec

from unitroots.pipeline import PIPELINE

MODULES = {
    "charset-normalizer": "charset_normalizer",
    "python-calamine": "python_calamine",
    "python-docx": "docx",
    "pyyaml": "yaml",
}


def require_dependencies() -> None:
    import tomllib  # no command needs this or the metadata, which are slow to import

    project = tomllib.loads((PIPELINE / "pyproject.toml").read_text("utf-8"))["project"]
    if lacking := [line for line in project["dependencies"] if not _is_met(line)]:
        raise SystemExit(advice(*lacking))


def advice(*requirements: str) -> str:
    quoted = " ".join(f'"{requirement}"' for requirement in requirements)
    python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
    return f"A package is missing or too old. Run: {python} -m pip install {quoted}"


def advice_on(error: ModuleNotFoundError) -> str:
    module = (error.name or str(error)).partition(".")[0]
    return advice({module: name for name, module in MODULES.items()}.get(module, module))


def _is_met(requirement: str) -> bool:
    from importlib import metadata

    name, least = re.split("[>=,]+", requirement)[:2]
    try:
        if find_spec(MODULES.get(name, name)) is None:
            return False
        return _numbers(metadata.version(name)) >= _numbers(least)
    except metadata.PackageNotFoundError:  # there, but not put there by an installer
        return True
    except ImportError:
        return False


def _numbers(version: str) -> list[int]:
    return list(map(int, re.findall(r"\d+", version)))
