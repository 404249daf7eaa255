"""Progress of long work: a bar on a terminal, and elsewhere plain lines, which suit a log."""

import os
import sys
import time
from typing import Any, Self

BAR_AFTER, LINE_EVERY = 1.0, 10.0
# Processes that run side by side, as the pipeline's jobs do, would draw over one another.
NO_BAR, IN_A_JOB = "UNITROOTS_NO_BAR", "UNITROOTS_JOB"


class Progress:
    def __init__(self, name: str, total: int) -> None:
        self.name, self.total, self.done = name, total, 0
        self.started = self.shown = time.monotonic()
        self.bar: Any = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self.bar is not None:
            self.bar.close()

    def advance(self, amount: int) -> None:
        self.done += amount
        now = time.monotonic()
        if self.bar is not None:
            self.bar.update(amount)
        elif now - self.started >= BAR_AFTER and _on_terminal():
            from tqdm import tqdm

            layout = "{desc}: {percentage:3.0f}%|{bar}| {remaining} to go"
            self.bar = tqdm(
                desc=self.name, total=self.total, initial=self.done, leave=False, bar_format=layout
            )
        elif now - self.shown >= LINE_EVERY and self.done < self.total:
            self.shown = now
            left = (now - self.started) * (self.total / self.done - 1)
            line = f"{self.name}: {self.done / self.total:.0%}, about {left:.0f} s to go"
            print(line, file=sys.stderr, flush=True)


def _on_terminal() -> bool:
    return NO_BAR not in os.environ and sys.stderr is not None and sys.stderr.isatty()
