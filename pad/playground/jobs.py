"""Work that a page waits for. It ends when the page hangs up, or when its time is up.

A search cannot be asked to stop, so its worker is killed. A job therefore has a thread of its
own, by which the pool knows the worker, while the request's thread watches the page and the clock.
"""

from __future__ import annotations

import queue
import threading
import time
import traceback
from collections.abc import Callable, Iterator

from pad.engine.pool import POOL
from pad.errors import PadError

Event = dict[str, object]
Events = Iterator[Event]

MOST_JOBS = 8

_GLANCE = 0.05
# Most searches that are given up end within this time, and their warm worker is worth the wait.
_GRACE = 0.5


class Jobs:
    """The jobs of one server. None may take more than `patience` seconds."""

    def __init__(self, patience: float) -> None:
        self.closing = threading.Event()
        self._patience = patience
        self._places = threading.Semaphore(MOST_JOBS)
        self._running: set[_Job] = set()

    def stream(self, work: Callable[[], Events], hung_up: Callable[[], bool]) -> Events:
        """The events of `work`. The last is `done`, or an `error`."""
        if not self._places.acquire(timeout=4 * _GRACE):
            yield {"error": "The playground is busy with other questions. Try again."}
            return
        job = _Job(work)
        self._running.add(job)
        job.start()
        deadline = time.monotonic() + self._patience
        try:
            while not (hung_up() or self.closing.is_set()):
                if time.monotonic() > deadline:
                    yield {"error": f"This was stopped unfinished after {self._patience:g} s."}
                    return
                try:
                    event = job.events.get(timeout=_GLANCE)
                except queue.Empty:
                    continue
                yield event
                if "done" in event or "error" in event:
                    return
        finally:
            job.end(0 if self.closing.is_set() else _GRACE)
            self._running.discard(job)
            self._places.release()

    def close(self) -> None:
        """End every job, and stop the workers."""
        self.closing.set()
        for job in list(self._running):
            job.end(0)
        POOL.rest()


class _Job(threading.Thread):
    def __init__(self, work: Callable[[], Events]) -> None:
        super().__init__(daemon=True)
        self.events: queue.SimpleQueue[Event] = queue.SimpleQueue()
        self._work = work
        self._wanted = True

    def run(self) -> None:
        try:
            for event in self._work():
                if not self._wanted:
                    return
                self.events.put(event)
            self.events.put({"done": True})
        except PadError as error:
            self.events.put({"error": str(error)})
        except Exception as error:
            traceback.print_exc()
            self.events.put({"error": f"This is a fault in PAD: {error!r}"})

    def end(self, grace: float) -> None:
        self._wanted = False
        self.join(grace)
        while self.is_alive():  # it may be between two workers, or waiting for one
            POOL.interrupt({self.ident or 0})
            self.join(_GLANCE)
