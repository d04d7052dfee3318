"""A sign of life, on standard error, from a task that keeps the user waiting."""

from __future__ import annotations

import shutil
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Self

from pad.engine.progress import Progress
from pad.errors import note
from pad.render.nodes import printable

_PATIENCE = 1.0
_TICK = 0.25
_REMINDER = 10.0
_WIPE = "\r\x1b[K"


class SignOfLife:
    """Names the task that is under way, its stage, and what is still to come.

    A terminal gets one line that counts the seconds and is then wiped. A log gets a line now
    and again.
    """

    def __init__(self) -> None:
        self._done = threading.Event()
        self._ticker: threading.Thread | None = None
        self._stage = ""
        self._shown = False

    def start(self, task: str, then: str = "") -> None:
        self.stop()
        self._done.clear()
        Progress.listener = self._hear
        self._ticker = threading.Thread(target=self._tick, args=(task, then), daemon=True)
        self._ticker.start()

    def stop(self) -> None:
        if self._ticker:
            Progress.listener = None
            self._done.set()
            self._ticker.join()
            self._ticker = None
            self._hear("")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def _hear(self, stage: str) -> None:
        self._stage = stage
        if self._shown and not stage:
            self._shown = False
            print(_WIPE, end="", file=sys.stderr, flush=True)

    def _tick(self, task: str, then: str) -> None:
        start, pause = time.monotonic(), _PATIENCE
        while not self._done.wait(pause):
            stage = f" ({self._stage})" if self._stage else ""
            line = f"{task}, {time.monotonic() - start:.0f} s{stage}{then and f'; then {then}'}"
            if _on_terminal():
                line = f"pad: {printable(line)}"[: shutil.get_terminal_size().columns - 1]
                print(f"{_WIPE}{line}", end="\r", file=sys.stderr, flush=True)
                self._shown, pause = True, _TICK
            else:
                note(printable(line))
                pause = _REMINDER


@contextmanager
def waiting(task: str) -> Iterator[None]:
    """A sign of life from a task that prints nothing itself, on a terminal alone."""
    with SignOfLife() as sign:
        if _on_terminal():
            sign.start(task)
        yield


def _on_terminal() -> bool:
    return sys.stderr is not None and sys.stderr.isatty()
