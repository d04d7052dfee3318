"""The data of a benchmark: who ran, and what was measured."""

from __future__ import annotations

import statistics
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

Kind = Literal["built-in", "user", "rival", "peer"]
Outcome = Literal["finished", "timeout", "skipped", "unknown-word", "error"]

PROVERS: tuple[Kind, ...] = ("built-in", "user")
"""The kinds of entrant that prove from the axioms, and so must give the same LFs."""


@dataclass(frozen=True)
class Entrant:
    """A strategy, a rival model or a peer parser, with the seconds spent before it could parse."""

    name: str
    kind: Kind
    start_up: float
    derivation: float | None = None


@dataclass(frozen=True)
class Measurement:
    """One entrant on one sentence. A figure is None where it was not measured.

    Attributes:
        size: The sentence's place on its workload's axis; for a user's sentence, its words.
        times: The seconds from text to trees in Python, for each repeat.
        search_times: The seconds that the proofs alone took, for each repeat.
        peak_memory: Bytes of Prolog's stacks and tables, or of Python's heap.
        complete: False if the limit cut the list of readings.
        agrees: Whether a strategy gave the reference LFs, or a rival or peer the same verdict.
            It is None where there was nothing to compare with.
        message: Why the entrant did not finish.
    """

    workload: str
    size: int
    sentence: str
    strategy: str
    status: Outcome
    times: tuple[float, ...] = ()
    search_times: tuple[float, ...] = ()
    inferences: int | None = None
    peak_memory: int | None = None
    readings: int | None = None
    complete: bool | None = None
    agrees: bool | None = None
    message: str = ""

    @property
    def seconds(self) -> float | None:
        """The median of `times`."""
        return statistics.median(self.times) if self.times else None

    @property
    def search_seconds(self) -> float | None:
        """The median of `search_times`."""
        return statistics.median(self.search_times) if self.search_times else None

    @property
    def spread(self) -> float | None:
        """The interquartile range of `times`, in seconds. It takes two repeats."""
        if len(self.times) < 2:
            return None
        low, _, high = statistics.quantiles(self.times, n=4, method="inclusive")
        return high - low


@dataclass(frozen=True, repr=False)
class Findings:
    """The fields of a `Benchmark`: all that its ranking, reports and files are made from."""

    date: str
    machine: Mapping[str, Any]
    versions: Mapping[str, str]
    settings: Mapping[str, Any]
    entrants: tuple[Entrant, ...]
    measurements: tuple[Measurement, ...]
    notes: tuple[str, ...]
    complete: bool

    def _flagged(self) -> tuple[str, ...]:
        differing = {each.strategy for each in self.measurements if each.agrees is False}
        return tuple(e.name for e in self.entrants if e.kind in PROVERS and e.name in differing)

    def _workloads(self) -> dict[str, list[Measurement]]:
        grouped: dict[str, list[Measurement]] = {}
        for each in self.measurements:
            grouped.setdefault(each.workload, []).append(each)
        return grouped
