"""What the user is told on standard error while a worker is busy."""

from __future__ import annotations

import sys
import time

# A shorter wait needs no sign of life.
_QUIET = 1.0


class Progress:
    """One line of a terminal, which says how far a request has got and is wiped at its end."""

    def __init__(self) -> None:
        self._start = time.monotonic()
        self._width = 0

    def show(self, text: str) -> None:
        seconds = time.monotonic() - self._start
        if seconds >= _QUIET and sys.stderr and sys.stderr.isatty():
            line = f"pad: {text} ({seconds:.0f} s)"
            print(f"\r{line:{self._width}}", end="", file=sys.stderr, flush=True)
            self._width = len(line)

    def wipe(self) -> None:
        if self._width:
            print(f"\r{'':{self._width}}\r", end="", file=sys.stderr, flush=True)
            self._width = 0
