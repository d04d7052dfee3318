"""One worker process, seen from outside: a request goes in, and a line comes back."""

from __future__ import annotations

import contextlib
import os
import re
import select
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Hashable
from dataclasses import dataclass, field
from importlib.util import find_spec
from pathlib import Path

from pad.engine import terms
from pad.errors import EngineError, GrammarError, InputError, PadError, SearchTimeout
from pad.paths import PROLOG, cache_folder

_INSTALL = """SWI-Prolog {}; PAD needs version 9 or later. To install it:
  Debian, Ubuntu  sudo apt-get install swi-prolog-nox
  macOS           brew install swi-prolog
  Windows         winget install SWI-Prolog.SWI-Prolog"""
_PLACE = re.compile(r"(.+?):(\d+): (.*)", re.DOTALL)


class Crash(EngineError):
    """SWI-Prolog itself faulted, which need not happen again in a new worker."""


class OutOfMemory(EngineError):
    """A search filled Prolog's stacks or tables."""


@dataclass
class Session:
    """What a worker holds for one prover: its prepared programs, and the numbers of its words."""

    prepared: set[str] = field(default_factory=set)
    words: dict[Hashable, int] = field(default_factory=dict)


class Worker:
    """A process that runs the Prolog server. Only one thread may use it at a time."""

    def __init__(self) -> None:
        """Start the process, without waiting for it."""
        pyswip = find_spec("pyswip")
        if pyswip is None or pyswip.origin is None:
            raise EngineError("The Python package pyswip is missing: pip install pyswip")
        host, server = Path(__file__).with_name("host.py"), PROLOG / "server" / "server.pl"
        try:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-S", host, server, Path(pyswip.origin).parents[1]],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                bufsize=0,
                cwd=PROLOG,  # the caller's folder may be deleted while the worker lives
                env=_environment(),
                start_new_session=True,  # Ctrl-C is for the parent, which decides what to stop
            )
        except OSError as error:
            raise EngineError(f"Cannot start a Prolog worker: {error}") from None
        assert self._process.stdin
        assert self._process.stdout
        self._requests, self._replies = self._process.stdin, self._process.stdout
        self._poll = select.poll() if hasattr(select, "poll") else None
        if self._poll:
            self._poll.register(self._replies, select.POLLIN)
        self._unread = b""
        self._greeted = False
        self.usable = True
        self.sessions: dict[int, Session] = {}
        self.word_count = 0

    def exchange(self, request: str, patience: float | None = None) -> list[str]:
        """The fields of the reply, after `ok`.

        The server keeps time limits itself. `patience` is for when it cannot: after that many
        seconds the process is killed.
        """
        if not self._greeted:
            self._greeted = True
            self._reply(b"", None)
            self.exchange(f"cache({terms.write(cache_folder() or '')})")
        return self._reply(f"{request}.\n".encode("utf-8", "replace"), patience)

    def _reply(self, request: bytes, patience: float | None) -> list[str]:
        try:
            while request:
                request = request[self._requests.write(request) :]
            while (fields := self._line(patience).split("\t"))[0] == "note":
                print(f"pad: {terms.read(fields[-1])}", file=sys.stderr, flush=True)
        except OSError:
            raise self._death() from None
        except BaseException:  # the reply is still owed, and would be taken for the next one's
            self.stop()
            raise
        if fields[0] == "ok":
            del fields[0]
            return fields
        raise self._error(fields)

    def _line(self, patience: float | None) -> str:
        chunks = [self._unread]
        while b"\n" not in chunks[-1]:
            chunks.append(self._chunk(patience))
            if not chunks[-1]:
                raise self._death()
        line, _, self._unread = b"".join(chunks).partition(b"\n")
        return line.decode("utf-8", "replace")

    def _chunk(self, patience: float | None) -> bytes:
        if patience is None:
            return self._replies.read(65536)
        if self._poll:
            if not self._poll.poll(min(patience * 1000, 2**31 - 1)):
                raise SearchTimeout
            return self._replies.read(65536)
        # Windows cannot wait on a pipe.
        timer, start = threading.Timer(patience, self.kill), time.monotonic()
        timer.start()
        try:
            chunk = self._replies.read(65536)
        finally:
            timer.cancel()
        if not chunk and time.monotonic() - start >= patience:
            raise SearchTimeout
        return chunk

    def _error(self, fields: list[str]) -> PadError:
        if fields == ["timeout"]:
            return SearchTimeout()
        if len(fields) != 3 or fields[0] != "error":
            self.stop()
            return terms.garbled("\t".join(fields))
        kind, message = fields[1], str(terms.read(fields[2]))
        if kind == "input":
            return InputError(message)
        if kind not in ("install", "memory", "engine"):
            place = _PLACE.fullmatch(message)
            if place:
                return GrammarError(place[3], place[1], int(place[2]))
            return GrammarError(message)
        self.stop()
        if kind == "install":
            return EngineError(_INSTALL.format(message))
        if kind == "memory":
            space = "table space" if "table" in message else "stack space"
            return OutOfMemory(f"The search ran out of {space}.")
        return EngineError(f"Prolog raised an error: {message}")

    def _death(self) -> EngineError:
        self.stop()
        code = self._process.returncode
        how = f"was killed by signal {-code}" if code < 0 else f"exited with status {code}"
        kind = Crash if code == -signal.SIGSEGV else EngineError
        return kind(f"The Prolog worker {how}. The next call starts a new one.")

    @property
    def pid(self) -> int:
        return self._process.pid

    def kill(self) -> None:
        """End the process. Any thread may call this; the one that is using it gets an error."""
        with contextlib.suppress(OSError):
            if hasattr(os, "killpg") and self._process.returncode is None:
                os.killpg(self.pid, signal.SIGKILL)  # as it starts, pyswip runs a `swipl` too
            self._process.kill()

    def stop(self) -> None:
        """End the process, and release its pipes."""
        self.usable = False
        self.kill()
        self._process.wait()
        self._requests.close()
        self._replies.close()

    def disown(self) -> None:
        """In a forked child, let go of the parent's worker without touching it."""
        self.usable = False
        self._process.returncode = 0
        self._requests.close()
        self._replies.close()


def _environment() -> dict[str, str]:
    """SWI-Prolog encodes file names by the locale, which must be as Python encodes them."""
    if sys.getfilesystemencoding() not in ("utf-8", "ascii"):
        return dict(os.environ)
    return {**os.environ, "LC_ALL": "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8"}
