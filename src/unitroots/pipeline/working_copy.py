"""`unitroots init` and `unitroots upgrade`: a folder with a user's config, data and results."""

import itertools
import shutil
from collections.abc import Iterator
from pathlib import Path

from unitroots.errors import InputError
from unitroots.files import read_json, write_json, write_text
from unitroots.pipeline import PIPELINE
from unitroots.pipeline.overrides import BASELINES, SUPERSEDED, files_in, fingerprint

PROFILES = "workflow/profiles"
COPIED = ("config.yaml", "data/examples", PROFILES)
SNAKEFILE = """\
# The rules come from the installed package. Rules of your own can go at the end.
try:
    from unitroots.pipeline import SNAKEFILE
except ImportError:
    raise SystemExit("Install unitroots 0.2 or later in the environment of this Snakemake.")


include: SNAKEFILE


rule default:
    input:
        rules.all.input,
"""
# The fingerprints of what release 0.1 put in a copy, to tell which files a user has edited.
FIRST_RELEASE = Path(__file__).with_name("copy_of_0.1.json")
BACKUP = "backup-0.1"


def create(folder: Path) -> None:
    """Copies nothing at all if any file would be overwritten."""
    names = files_in(PIPELINE, *COPIED)
    for path in (folder / name for name in ("Snakefile", *names)):
        blocked = [parent for parent in path.parents if parent.exists() and not parent.is_dir()]
        if blocked or path.exists() or path.is_symlink():
            raise InputError(f"{[*blocked, path][0]} exists already; nothing was written")
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(PIPELINE / name, folder / name)
    write_text(folder / "Snakefile", SNAKEFILE)


def upgrade(folder: Path) -> list[str]:
    """Gives what to tell the user. The Snakefile changes last, so a broken run can go again."""
    if not _is_of_first_release(folder):
        return [f"{folder} is up to date: its rules come with the package."]
    released = read_json(FIRST_RELEASE)
    rules = [name for name in files_in(folder, "Snakefile", "workflow") if PROFILES not in name]
    edited = [name for name in rules if fingerprint(folder / name) != released.get(name)]
    lines = [f"Upgraded {folder}. The config, the data and the results are unchanged."]
    if edited:
        backup = _back_up(folder, edited)
        lines += [f"These files that you edited or added are now in {backup}, and not in use:"]
        lines += [f"  {name}" for name in edited]
    lines += _supersede_data(folder, released)
    for name in set(rules) - {"Snakefile"}:
        (folder / name).unlink()
    _remove_empty_folders(folder / "workflow")
    write_text(folder / "Snakefile", SNAKEFILE)
    return [*lines, "The next `snakemake --cores all` there computes everything again."]


def _is_of_first_release(folder: Path) -> bool:
    if not (folder / "Snakefile").is_file():
        raise InputError(f"{folder} is not a working copy: it has no Snakefile")
    text = (folder / "Snakefile").read_text("utf-8", errors="replace")
    if "unitroots" not in text:
        raise InputError(
            f"{folder / 'Snakefile'} does not belong to unitroots; nothing was changed"
        )
    if (folder / ".git").exists() and (folder / "src/unitroots").is_dir():
        raise InputError(f"{folder} is a clone, not a working copy: update it with git")
    return "stopping_on_error" in text


def _back_up(folder: Path, names: list[str]) -> Path:
    candidates = (folder / (f"{BACKUP}-{n}" if n > 1 else BACKUP) for n in itertools.count(1))
    backup = next(candidate for candidate in candidates if not candidate.exists())
    for name in names:
        (backup / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy2(folder / name, backup / name)
    return backup


def _supersede_data(folder: Path, released: dict[str, str]) -> Iterator[str]:
    """An edited file stays in use, unless this release has changed that file too."""
    superseded = {}
    for name in files_in(folder, "data/raw", "data/published", *BASELINES):
        if name not in released:
            continue
        own, new = fingerprint(folder / name), PIPELINE / name
        if own == released[name]:
            superseded[name] = own
        elif new.exists() and fingerprint(new) == released[name]:
            yield f"Your edited {name} stays in use."
        else:
            superseded[name] = own
            yield f"Your edited {name} is kept but NOT used. {_how_to_redo(name)}"
    write_json(folder / SUPERSEDED, superseded)


def _how_to_redo(name: str) -> str:
    if name in BASELINES:
        return "The verdicts have changed: run `snakemake --cores all baseline` to write it again."
    if (PIPELINE / name).exists():
        return f"This release has changed it too: copy {PIPELINE / name} over it, and edit that."
    file = Path(name).name
    return (
        f"Each work now has its own {file}: copy that from {PIPELINE / 'data/published'} "
        f"to data/published/<work>/{file}, and add your rows."
    )


def _remove_empty_folders(top: Path) -> None:
    for path in sorted(top.rglob("*"), reverse=True):
        if path.name == "__pycache__":
            shutil.rmtree(path)
        elif path.is_dir() and not path.is_symlink() and not any(path.iterdir()):
            path.rmdir()
