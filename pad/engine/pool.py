"""The workers of this process. All parsers share them, and a call borrows one."""

from __future__ import annotations

import atexit
import os
import threading
from collections.abc import Container

from pad.engine.worker import Worker

# A worker keeps the program of every parser that it has served, so in the end it is replaced.
_MOST_SESSIONS = 400


def cores() -> int:
    """How many cores this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class Pool:
    """Workers are started as threads need them, up to `size`; further threads wait their turn."""

    def __init__(self) -> None:
        self.size = max(2, cores())
        self._idle: list[Worker] = []
        self._busy: dict[Worker, int] = {}
        self._lock = threading.Lock()
        self._freed = threading.Condition(self._lock)

    def borrow(self) -> Worker:
        """The worker that was used last, if it is free."""
        with self._lock:
            while not self._idle and len(self._busy) >= self.size:
                self._reclaim()
                self._freed.wait(0.25)
            worker = self._idle.pop() if self._idle else Worker()
            self._busy[worker] = threading.get_ident()
        return worker

    def _reclaim(self) -> None:
        """Stop a worker that this thread still holds: Ctrl-C came as it was being lent."""
        for worker, thread in list(self._busy.items()):
            if thread == threading.get_ident():
                del self._busy[worker]
                worker.stop()

    def give_back(self, worker: Worker) -> None:
        if len(worker.sessions) >= _MOST_SESSIONS:
            worker.stop()
        with self._lock:
            self._busy.pop(worker, None)
            if worker.usable:
                self._idle.append(worker)
            self._freed.notify()

    def warm(self, grammar: str | None = None, chart: bool = False) -> None:
        """Have a worker starting, and loading a built-in grammar, while the caller goes on."""
        with self._lock:
            if not self._idle and not self._busy:
                self._idle.append(Worker())
            if grammar and self._idle:
                self._idle[-1].foresee(grammar, chart)

    def workers(self) -> list[Worker]:
        with self._lock:
            return [*self._idle, *self._busy]

    def interrupt(self, threads: Container[int]) -> None:
        """End the searches that these threads are waiting for."""
        with self._lock:
            for worker, thread in self._busy.items():
                if thread in threads:
                    worker.usable = False
                    worker.kill()

    def rest(self) -> None:
        """Stop the workers that are not in use."""
        with self._lock:
            idle, self._idle = self._idle, []
        for worker in idle:
            worker.stop()

    def _after_fork(self) -> None:
        for worker in (*self._idle, *self._busy):
            worker.disown()
        Pool.__init__(self)


POOL = Pool()
atexit.register(POOL.rest)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=POOL._after_fork)
