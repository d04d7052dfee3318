"""One worker process, seen from outside: a request goes in, and a line comes back."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Hashable
from dataclasses import dataclass, field

from pad.engine import installation, terms
from pad.engine.process import Process, crash_name
from pad.engine.progress import Progress
from pad.errors import EngineError, GrammarError, InputError, PadError, SearchTimeout, note
from pad.paths import cache_folder

# The seconds that a worker may be silent once it has begun to derive.
_DERIVING = 60.0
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
        self._process = Process()
        self._unread = b""
        self._greeted = False
        self.usable = True
        self.sessions: dict[int, Session] = {}
        self.word_count = 0

    def foresee(self, grammar: str, chart: bool) -> None:
        """Have a new worker load a built-in grammar, and the start of its `chart`, at once."""
        if not self._greeted:
            arguments = terms.write([grammar, cache_folder() or "", chart])[1:-1]
            with contextlib.suppress(OSError):  # the next exchange says what went wrong
                self._process.write(f"foresee({arguments}).\n".encode())

    def exchange(self, request: str, patience: float | None = None) -> list[str]:
        """The fields of the reply, after `ok`.

        The server keeps time limits itself. `patience` is for when it cannot: after that many
        seconds the process is killed.
        """
        if not self._greeted:
            self._reply(b"", None)
            self._greeted = True
            self.exchange(f"cache({terms.write(cache_folder() or '')})")
        return self._reply(f"{request}.\n".encode("utf-8", "replace"), patience)

    def _reply(self, request: bytes, patience: float | None) -> list[str]:
        progress = Progress()
        try:
            self._process.write(request)
            while (fields := self._line(patience).split("\t"))[0] in ("note", "working"):
                if patience is not None:  # deriving does not count against a time limit
                    patience = max(patience, _DERIVING)
                if fields[0] == "note":
                    progress.wipe()
                    note(terms.read(fields[-1]))
                elif stage := terms.read(fields[-1]):
                    progress.show(stage)
                else:
                    progress.wipe()
        except OSError:
            raise self._death() from None
        except BaseException:  # the reply is still owed, and would be taken for the next one's
            self.stop()
            raise
        finally:
            progress.wipe()
        if fields[0] == "ok":
            del fields[0]
            return fields
        raise self._error(fields)

    def _line(self, patience: float | None) -> str:
        chunks = [self._unread]
        while b"\n" not in chunks[-1]:
            chunks.append(self._process.read(patience))
            if not chunks[-1]:
                raise self._death()
        line, _, self._unread = b"".join(chunks).partition(b"\n")
        return line.decode("utf-8", "replace")

    def _error(self, fields: list[str]) -> PadError:
        if fields[0] == "timeout":
            return SearchTimeout(*map(terms.read, fields[1:]))
        if len(fields) == 3 and fields[0] == "unusable":
            self.stop()
            return installation.unusable(*fields[1:])
        if len(fields) != 3 or fields[0] != "error":
            self.stop()
            return terms.garbled("\t".join(fields))
        kind, message = fields[1], str(terms.read(fields[2]))
        if kind == "input":
            return InputError(message)
        if kind not in ("memory", "engine"):
            place = _PLACE.fullmatch(message)
            if place:
                return GrammarError(place[3], place[1], int(place[2]))
            return GrammarError(message)
        self.stop()
        if kind == "memory":
            space = "table space" if "table" in message else "stack space"
            return OutOfMemory(f"The search ran out of {space}.")
        return EngineError(f"Prolog raised an error: {message}")

    def _death(self) -> EngineError:
        self.usable = False
        code = self._process.stop()
        fault = crash_name(code)
        if not self._greeted and (fault or code >= 0) and installation.suspect_settings():
            return installation.unusable("broken", "it stopped as it was starting")
        if fault:
            return Crash(f"SWI-Prolog crashed ({fault}).")
        how = f"was killed by signal {-code}" if code < 0 else f"exited with status {code}"
        return EngineError(f"The Prolog worker {how}. The next call starts a new one.")

    @property
    def pid(self) -> int:
        return self._process.pid

    def kill(self) -> None:
        """End the process. Any thread may call this; the one that is using it gets an error."""
        self._process.kill()

    def stop(self) -> None:
        """End the process, and release its pipes."""
        self.usable = False
        self._process.stop()

    def disown(self) -> None:
        """In a forked child, let go of the parent's worker without touching it."""
        self.usable = False
        self._process.disown()
