"""A sign of life, on standard error, from tasks that take turns."""

from __future__ import annotations

import shutil
import sys
import threading
import time
from collections.abc import Sequence
from typing import Self

from pad.errors import note
from pad.render.nodes import printable

_PATIENCE = 1.0
_REMINDER = 10.0
_WIPE = "\r\x1b[K"


class SignOfLife:
    """Names the task that is keeping the user waiting, and those that are still to come.

    A terminal gets one line that counts the seconds and is then wiped. A log gets a line now
    and again.
    """

    def __init__(self, names: Sequence[str]) -> None:
        self._names = list(names)
        self._done = threading.Event()
        self._ticker: threading.Thread | None = None

    def start(self, name: str) -> None:
        self.stop()
        self._done.clear()
        self._ticker = threading.Thread(target=self._tick, args=(name,), daemon=True)
        self._ticker.start()

    def stop(self) -> None:
        if self._ticker:
            self._done.set()
            self._ticker.join()
            self._ticker = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def _tick(self, name: str) -> None:
        later = self._names[self._names.index(name) + 1 :]
        queue = f"; then {', '.join(later)}" if later else ""
        terminal = sys.stderr is not None and sys.stderr.isatty()
        start, pause, line = time.monotonic(), _PATIENCE, ""
        while not self._done.wait(pause):
            line = printable(f"{name} is at work, {time.monotonic() - start:.0f} s{queue}")
            if terminal:
                line = line[: shutil.get_terminal_size().columns - 1]
                print(f"{_WIPE}{line}", end="\r", file=sys.stderr, flush=True)
            else:
                note(line)
                pause = _REMINDER
        if terminal and line:
            print(_WIPE, end="", file=sys.stderr, flush=True)
