"""Progress of long work: a bar on a terminal, and elsewhere plain lines, which suit a log."""

import sys
import time
from typing import Any, Self

from unitroots.terminal import on_terminal

BAR_AFTER, LINE_EVERY = 1.0, 10.0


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
        elif now - self.started >= BAR_AFTER and on_terminal():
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
