"""What happens before the rules are read: the checks, the settings, and the way a build behaves."""

import atexit
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from unitroots.errors import InputError
from unitroots.pipeline import batches, closing, console, planning, resuming
from unitroots.pipeline.config import Settings, check_syntax, load
from unitroots.pipeline.overrides import Overrides
from unitroots.pipeline.requirements import advice_on


@dataclass(frozen=True)
class Build:
    """`origins` says where each data set of the works comes from."""

    settings: Settings
    configured: dict[str, dict[str, Any]]
    batches: list[batches.Batch]
    origins: dict[str, dict[str, Any]]
    files: Overrides


@contextmanager
def plain_errors() -> Iterator[None]:
    """End the run with the message alone, without Snakemake's traceback."""
    try:
        yield
    except InputError as error:
        raise SystemExit(str(error)) from None
    except ModuleNotFoundError as error:
        raise SystemExit(advice_on(error)) from None


def config_file(workflow: Any) -> str:
    """With --directory, a config.yaml there takes the place of the one beside the Snakefile."""
    path = "config.yaml" if Path("config.yaml").exists() else f"{workflow.basedir}/config.yaml"
    with plain_errors():
        for each in (path, *workflow.configfiles):
            check_syntax(each)
    return path


def start(workflow: Any, config: dict[str, Any]) -> Build:
    files = Overrides(Path(workflow.basedir))
    with plain_errors():
        as_written = load(config, files.copy)
        settings, batched = batches.arranged(as_written)
        origins = {n: planning.origin(n, settings, files) for n in planning.data_sets(settings)}
    if workflow.is_main_process:
        console.quieten(workflow)
        if not workflow.output_settings.dryrun:
            resuming.resume()
        for name in files.replacing:
            print(f"Using your own {name} in place of the package's.", file=sys.stderr)
        # Snakemake calls no handler when there is nothing to do, and a failure is still news then.
        atexit.register(closing.recall_failures, settings)
    return Build(settings, as_written.series, batched, origins, files)


def on_start(workflow: Any) -> None:
    atexit.unregister(closing.recall_failures)
    resuming.note_this_build(on_a_cluster=workflow.non_local_exec)
    if not workflow.non_local_exec:
        # No option lifts this limit, which is meant for clusters. It has the scheduler weigh all
        # waiting jobs once a second for each job that has ended, and so takes up much of a core.
        workflow.scheduler.job_rate_limiter = None
