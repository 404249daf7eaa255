"""Whether this process has a terminal to itself, and the variables that say that it has not."""

import os
import sys

# Processes that run side by side, as the pipeline's jobs do, would draw over one another.
NO_BAR, IN_A_JOB = "UNITROOTS_NO_BAR", "UNITROOTS_JOB"


def on_terminal() -> bool:
    return NO_BAR not in os.environ and sys.stderr is not None and sys.stderr.isatty()
