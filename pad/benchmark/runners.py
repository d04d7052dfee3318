"""What a benchmark needs of a parser, and how a strategy or a rival model supplies it."""

from __future__ import annotations

import time
import tracemalloc
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from pad.benchmark.findings import Entrant
from pad.engine.pool import POOL
from pad.errors import SearchTimeout
from pad.parser import Parser
from pad.results import Readings
from pad.settings import RIVALS
from pad.tree import Tree

MEASURING = "server/measuring.pl"

# Beside a search this long, what the engine does to count memory takes no time worth a rerun.
_LONG_SEARCH = 0.25


@dataclass(frozen=True)
class Trial:
    """One parse that finished. `lfs` is None for a parser that does not prove from the axioms."""

    seconds: float
    readings: int
    complete: bool
    search_seconds: float | None = None
    inferences: int | None = None
    peak_memory: int | None = None
    lfs: tuple[Tree | None, ...] | None = None

    def without_lfs(self) -> Trial:
        """The figures alone. Trees that piled up would slow Python's collector in later trials."""
        return replace(self, lfs=None)


class Runner(ABC):
    """A parser that is ready to be timed, under a fixed limit and timeout."""

    entrant: Entrant

    @abstractmethod
    def trial(self, sentence: str) -> Trial:
        """Parse afresh. Whatever stops the parse is raised as a `PadError`."""

    def memory(self, sentence: str) -> int | None:
        """The peak memory of a parse, if measuring it would have disturbed a trial."""
        return None

    def close(self) -> None:  # noqa: B027
        """Release what the parser holds."""


def heap_peak(parse: Callable[[], object]) -> int | None:
    """The most bytes that a call adds to Python's heap; None if that cannot be found out."""
    if tracemalloc.is_tracing():
        return None
    tracemalloc.start()
    try:
        parse()
        return tracemalloc.get_traced_memory()[1]
    except SearchTimeout:  # tracing slows a parse several times over
        return None
    finally:
        tracemalloc.stop()


def started(name: str, make: Callable[[], Parser], limit: int | None, cache: bool) -> Runner:
    """Start a strategy or a rival in a new worker, so that it gains nothing from the others."""
    POOL.rest()
    start = time.perf_counter()
    parser = make()
    start_up = time.perf_counter() - start
    strategy = parser._settings.strategy
    if strategy in RIVALS:
        return _Rival(Entrant(name, "rival", start_up), parser, limit)
    try:
        if not cache:
            _turn_off_cache()
        start = time.perf_counter()
        parser._prover.finish()
        derivation = time.perf_counter() - start
    finally:
        if not cache:
            POOL.rest()
    own = Path(strategy).is_absolute()
    return _Prover(
        Entrant(name, "user" if own else "built-in", start_up, derivation), parser, limit
    )


def _turn_off_cache() -> None:
    worker = POOL.borrow()
    try:
        worker.exchange("cache('')")
    finally:
        POOL.give_back(worker)


def _lfs(readings: Readings) -> tuple[Tree | None, ...]:
    """Trees are read on first use, so a parse is not over until this has been called."""
    return tuple([reading.lf for reading in readings])


@dataclass
class _Prover(Runner):
    entrant: Entrant
    parser: Parser
    limit: int | None

    def trial(self, sentence: str) -> Trial:
        """The engine measures the proofs; then the same `parse` that a user calls is timed."""
        parser = self.parser
        parser._prover.finish()  # the worker may be a new one
        start = time.perf_counter()
        run = parser._run(sentence, self.limit)
        if run.status == "timeout":
            raise SearchTimeout(f"The search ran out of time or space at {run.seconds:.3g} s.")
        readings = run.readings
        if run.seconds < _LONG_SEARCH:
            parser._prover.ask(MEASURING, "forget_tables")
            start = time.perf_counter()
            readings = parser.parse(sentence, self.limit)
        lfs = _lfs(readings)
        seconds = time.perf_counter() - start
        return Trial(
            seconds, len(lfs), readings.complete, run.seconds, run.inferences, run.peak_memory, lfs
        )


@dataclass
class _Rival(Runner):
    entrant: Entrant
    parser: Parser
    limit: int | None

    def trial(self, sentence: str) -> Trial:
        start = time.perf_counter()
        readings = self.parser.parse(sentence, self.limit)
        return Trial(time.perf_counter() - start, len(readings), readings.complete)

    def memory(self, sentence: str) -> int | None:
        return heap_peak(lambda: self.parser.parse(sentence, self.limit))
