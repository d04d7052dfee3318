"""What the user is told on standard error while a worker is busy."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable
from typing import ClassVar

# A shorter wait needs no sign of life.
_QUIET = 1.0


class Progress:
    """One line of a terminal, which says how far a request has got and is wiped at its end."""

    listener: ClassVar[Callable[[str], None] | None] = None
    """Whoever has that line already, and is told instead. No text means that it should go."""

    def __init__(self) -> None:
        self._start = time.monotonic()
        self._width = 0

    def show(self, text: str) -> None:
        seconds = time.monotonic() - self._start
        if listener := Progress.listener:
            listener(text)
        elif seconds >= _QUIET and sys.stderr and sys.stderr.isatty():
            line = f"pad: {text} ({seconds:.0f} s)"
            print(f"\r{line:{self._width}}", end="", file=sys.stderr, flush=True)
            self._width = len(line)

    def wipe(self) -> None:
        if listener := Progress.listener:
            listener("")
        if self._width:
            print(f"\r{'':{self._width}}\r", end="", file=sys.stderr, flush=True)
            self._width = 0
