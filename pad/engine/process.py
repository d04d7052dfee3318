"""A worker's process and its pipes. All that differs between operating systems is here."""

from __future__ import annotations

import contextlib
import math
import os
import queue
import select
import signal
import subprocess
import sys
import threading
import time
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from pad.errors import EngineError, SearchTimeout
from pad.paths import PROLOG, cache_folder

_CHUNK = 65536
_CRASH_SIGNALS = ("SIGSEGV", "SIGBUS", "SIGILL", "SIGFPE", "SIGABRT", "SIGSYS", "SIGTRAP")
# SWI-Prolog's crash handler raises the signal again. If that is slow or it hangs, it ends thus.
_HANDLER_ENDINGS = (4, -14)  # its own exit status, and SIGALRM
# On Windows, a process that faults returns an error status of the kernel, as one does on Ctrl-C.
_WINDOWS_ERRORS, _WINDOWS_CTRL_C = 0xC0000000, 0xC000013A


class Process:
    """`host.py`, running. It ends when its lifeline closes: a pipe that only we hold open."""

    def __init__(self) -> None:
        """Start the process, without waiting for it."""
        pyswip = find_spec("pyswip")
        if pyswip is None or pyswip.origin is None:
            raise EngineError("The Python package pyswip is missing: pip install pyswip")
        host, packages = Path(__file__).with_name("host.py"), Path(pyswip.origin).parents[1]
        command = [sys.executable, "-P", "-S", host, PROLOG, cache_folder() or "", packages]
        try:
            theirs, ours = os.pipe()
            self._lifeline = os.fdopen(ours, "wb", buffering=0)
            with os.fdopen(theirs, "rb", buffering=0):
                lifeline, keywords = _detached_but_for(theirs)
                self._child = subprocess.Popen(
                    [*map(str, command), str(lifeline)],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    bufsize=0,
                    cwd=PROLOG,  # the caller's folder may be deleted while the worker lives
                    env=_environment(),
                    **keywords,
                )
        except OSError as error:
            raise EngineError(f"Cannot start a Prolog worker: {error}") from None
        assert self._child.stdin
        assert self._child.stdout
        self.pid = self._child.pid
        self._input, self._output = self._child.stdin, self._child.stdout
        self._poll = select.poll() if hasattr(select, "poll") else None
        if self._poll:
            self._poll.register(self._output, select.POLLIN)
        else:
            self._chunks: queue.SimpleQueue[bytes] = queue.SimpleQueue()
            threading.Thread(target=self._relay, daemon=True).start()

    def write(self, data: bytes) -> None:
        while data:
            data = data[self._input.write(data) :]

    def read(self, patience: float | None) -> bytes:
        """What the process has written; nothing if it has ended. Ctrl-C interrupts the wait.

        Raises:
            SearchTimeout: Nothing came in `patience` seconds.
        """
        if not self._poll:
            return self._relayed(math.inf if patience is None else patience)
        if patience is not None and not self._poll.poll(min(patience * 1000, 2**31 - 1)):
            raise SearchTimeout
        chunk: bytes = self._output.read(_CHUNK)
        return chunk

    def _relay(self) -> None:
        """Windows can neither poll a pipe nor interrupt a read, so there a thread reads it."""
        with contextlib.suppress(OSError, ValueError):
            while chunk := self._output.read(_CHUNK):
                self._chunks.put(chunk)
        self._chunks.put(b"")

    def _relayed(self, patience: float) -> bytes:
        deadline = time.monotonic() + patience
        while time.monotonic() < deadline:
            with contextlib.suppress(queue.Empty):
                return self._chunks.get(timeout=0.05)  # Ctrl-C is heard between the waits
        raise SearchTimeout

    def kill(self) -> None:
        """End the process. Any thread may call this."""
        with contextlib.suppress(OSError):
            if hasattr(os, "killpg") and self._child.returncode is None:
                os.killpg(self.pid, signal.SIGKILL)  # as it starts, pyswip runs a `swipl` too
            self._child.kill()

    def stop(self) -> int:
        """End the process, release its pipes, and give its return code."""
        self.kill()
        code = self._child.wait()
        self._close()
        return code

    def disown(self) -> None:
        """In a forked child, let go of the parent's process without touching it."""
        self._child.returncode = 0
        self._close()

    def _close(self) -> None:
        for pipe in (self._lifeline, self._input, self._output):
            pipe.close()


def crash_name(code: int) -> str | None:
    """The fault that a return code tells of; None if the process exited or was told to end."""
    if code >= _WINDOWS_ERRORS and code != _WINDOWS_CTRL_C:
        return f"status 0x{code:X}"
    if code in _HANDLER_ENDINGS:
        return "a fatal signal"
    return next((name for name in _CRASH_SIGNALS if getattr(signal, name, None) == -code), None)


def _detached_but_for(pipe: int) -> tuple[int, dict[str, Any]]:
    """How a child will know `pipe`, and `Popen`'s keywords to pass it on.

    The child is put out of reach of Ctrl-C, which is for the parent: that decides what to stop.
    """
    if sys.platform == "win32":
        import msvcrt

        handle = msvcrt.get_osfhandle(pipe)
        os.set_handle_inheritable(handle, True)
        return handle, {
            "startupinfo": subprocess.STARTUPINFO(lpAttributeList={"handle_list": [handle]}),
            "creationflags": subprocess.CREATE_NEW_PROCESS_GROUP,
        }
    return pipe, {"pass_fds": [pipe], "start_new_session": True}


def _environment() -> dict[str, str]:
    """SWI-Prolog encodes file names by the locale, which must be as Python encodes them."""
    if sys.getfilesystemencoding() not in ("utf-8", "ascii"):
        return dict(os.environ)
    return {**os.environ, "LC_ALL": "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8"}
