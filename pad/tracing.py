"""The steps of a search, principle by principle."""

from __future__ import annotations

import time
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, Protocol, runtime_checkable

from pad.errors import InputError
from pad.parser import PF, Parser, typed
from pad.settings import checked_limit

if TYPE_CHECKING:
    from pad.lexicon import Lattice

_MOST_STEPS = 1_000_000


@dataclass(frozen=True)
class Step:
    """What a principle did, and to what. A rival model's step has a `detail` alone."""

    principle: str
    event: str
    detail: str


@dataclass(frozen=True)
class Trace:
    """The first steps of a search, which is `cut` if there were more than the limit."""

    sentence: str
    steps: tuple[Step, ...]
    status: Literal["finished", "cut", "timeout"]


@runtime_checkable
class Narrator(Protocol):
    """A rival model that can tell its own steps."""

    def trace(self, lattice: Lattice) -> Iterator[str]:
        """One line for each step, and then the outcome."""


def trace(parser: Parser, pf: PF, limit: int) -> Trace:
    """Search for all the readings of a sentence, and keep the first `limit` steps."""
    checked_limit(limit)
    limit = min(limit, _MOST_STEPS)
    lattice = parser._language.lexicon.analyse(pf).unstructured("A trace")
    prover = parser._prover
    if parser._processor is not prover:
        return _narrated(parser, pf, lattice, limit)
    prover.prepare()
    _, found, status = prover.ask(
        "prover/trace.pl", "traced", [prover._id, limit], lattice, parser._timeout
    )
    steps = (Step(name, event, _text(parts, lattice)) for _, name, event, parts in found)
    return Trace(typed(pf), tuple(steps), status)


def _text(parts: list[Any], lattice: Lattice) -> str:
    return "".join(lattice.tokens[p[1]].text if isinstance(p, tuple) else str(p) for p in parts)


def _narrated(parser: Parser, pf: PF, lattice: Lattice, limit: int) -> Trace:
    if not isinstance(parser._processor, Narrator):
        raise InputError(f"`{parser._settings.strategy}` has no steps to show.")
    steps: list[Step] = []
    start = time.monotonic()
    for line in parser._processor.trace(lattice):
        if len(steps) == limit:
            return Trace(typed(pf), tuple(steps), "cut")
        steps.append(Step("", "", line))
        if parser._timeout is not None and time.monotonic() - start > parser._timeout:
            return Trace(typed(pf), tuple(steps), "timeout")
    return Trace(typed(pf), tuple(steps), "finished")
