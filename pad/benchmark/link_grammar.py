"""Link Grammar as a peer. Debian's binding is for the system's Python, so it runs as a child."""

from __future__ import annotations

import contextlib
import json
import os
import shutil
import subprocess
import sys
import time
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from pad.benchmark.findings import Entrant
from pad.benchmark.runners import Runner, Trial
from pad.errors import EngineError, InputError, SearchTimeout

_MISSING = (
    "Link Grammar is not installed. On Debian: "
    "sudo apt-get install python3-link-grammar link-grammar-dictionaries-en"
)


def _python() -> str | None:
    return sys.executable if find_spec("linkgrammar") else shutil.which("python3", path=os.defpath)


class LinkGrammar(Runner):
    """Its readings are linkages that leave no word out. The child does the timing."""

    def __init__(self, limit: int | None, timeout: float | None) -> None:
        """Start the child, or raise `EngineError` if the library is not installed."""
        self._limit, self._timeout = limit, timeout
        self._child: subprocess.Popen[str] | None = None
        start = time.perf_counter()
        self._start()
        self.entrant = Entrant("link-grammar", "peer", time.perf_counter() - start)

    def _start(self) -> subprocess.Popen[str]:
        python = _python()
        if python is None:
            raise EngineError(_MISSING)
        child = self._child = subprocess.Popen(
            [python, "-I", Path(__file__).with_name("link_grammar_host.py")],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            encoding="utf-8",
            errors="replace",
        )
        self.version: str = self._reply(child, "", _MISSING)["version"]
        return child

    def _reply(self, child: subprocess.Popen[str], request: str, if_dead: str) -> Any:
        assert child.stdin
        assert child.stdout
        try:
            with contextlib.suppress(BrokenPipeError):
                print(request, end="", file=child.stdin, flush=True)
            for line in child.stdout:
                if line.startswith("reply "):
                    return json.loads(line.removeprefix("reply "))
            raise EngineError(if_dead)
        except BaseException:
            self.close()
            raise

    def trial(self, sentence: str) -> Trial:
        request = json.dumps([sentence, self._limit, self._timeout]) + "\n"
        reply = self._reply(self._child or self._start(), request, "Link Grammar crashed.")
        if reply["status"] == "error":
            raise InputError("Link Grammar cannot take this sentence.")
        # The library's own time limit is in whole seconds.
        if reply["status"] == "timeout" or (self._timeout and reply["seconds"] > self._timeout):
            raise SearchTimeout(f"The search did not finish in {self._timeout:g} s.")
        return Trial(reply["seconds"], reply["readings"], reply["complete"])

    def close(self) -> None:
        child, self._child = self._child, None
        if child is not None:
            with contextlib.suppress(BrokenPipeError), child:
                child.kill()
