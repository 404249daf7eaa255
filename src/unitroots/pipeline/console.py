"""What a build shows while it runs: progress and failures. Snakemake's own log keeps the rest."""

import logging
from pathlib import Path
from typing import Any, TextIO

from unitroots.files import read_json
from unitroots.pipeline import snakemake_hooks
from unitroots.pipeline.wiring import SCRIPT

PROGRESS_LINES = 50
BEFORE_THE_JOBS = {"workflow_started", "resources_info", "run_info"}


def quieten(workflow: Any) -> None:
    """Unless the user has asked Snakemake for more."""
    if not snakemake_hooks.wants_everything(workflow):
        snakemake_hooks.filter_the_console(lambda stream: Console(stream, workflow))


class Console(logging.Filter):
    """It writes its own lines, since a record that it changed would change in the log too."""

    def __init__(self, stream: TextIO, workflow: Any) -> None:
        super().__init__()
        self.stream, self.workflow = stream, workflow
        self.silent = bool(snakemake_hooks.quiet_about(workflow) & {"progress", "all"})
        self.rules: dict[int, str] = {}
        self.failed: set[int] = set()
        self.running, self.last_rule, self.shown = False, "", -1

    def filter(self, record: logging.LogRecord) -> bool:
        try:
            return self._shows(record)
        except KeyError:  # Snakemake's records have changed
            return True

    def _shows(self, record: logging.LogRecord) -> bool:
        facts = vars(record)
        event = str(getattr(facts.get("event"), "value", ""))
        self.running |= event in ("run_info", "job_info", "job_started")
        if event == "job_info":
            self.rules[facts["jobid"]] = facts["rule_name"]
        elif event == "job_finished":
            self.last_rule = self.rules.get(facts["job_id"], "")
        elif event == "progress" and not self.silent:
            self._progress(facts["done"], facts["total"])
        elif event == "job_error" and SCRIPT in str(facts["shellcmd"]):
            self._failure(facts)
            return False
        text = str(record.msg)
        if record.levelno >= logging.WARNING:
            return not ("CalledProcessError" in text and SCRIPT in text)
        if self.failed and text.startswith("Complete log"):
            return True
        return not (self.silent or self.running or event in BEFORE_THE_JOBS)

    def _progress(self, done: int, total: int) -> None:
        if (step := PROGRESS_LINES * done // total) > self.shown:
            self.shown = step
            self._say(f"{done} of {total} steps ({done / total:.0%}) done  {self.last_rule}")

    def _failure(self, job: dict[str, Any]) -> None:
        if job["jobid"] in self.failed:
            return
        self.failed.add(job["jobid"])
        logs = [str(log) for log in job["log"] if Path(log).is_file()]
        if logs and snakemake_hooks.on_a_cluster(self.workflow):  # its words went elsewhere
            self._say(f"error: {read_json(logs[0]).get('error', job['rule_msg'])}")
        elif not logs and job["rule_msg"]:
            self._say(f"error: {job['rule_msg']}")
        where = f"Log: {', '.join(logs)}" if logs else "It left no log, so it may have been killed."
        self._say(f"The rule {job['rule_name']} failed. {where}")

    def _say(self, line: str) -> None:
        print(line, file=self.stream, flush=True)
