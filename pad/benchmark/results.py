"""What a benchmark returns."""

from __future__ import annotations

import os
import statistics
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

if TYPE_CHECKING:
    from matplotlib.figure import Figure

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
class Benchmark:
    """Measurements and the conditions they were made in; `str` gives tables.

    `complete` is false if the run was interrupted. `notes` names the peers that were missing.
    """

    date: str
    machine: Mapping[str, Any]
    versions: Mapping[str, str]
    settings: Mapping[str, Any]
    entrants: tuple[Entrant, ...]
    measurements: tuple[Measurement, ...]
    notes: tuple[str, ...]
    complete: bool

    @property
    def flagged(self) -> tuple[str, ...]:
        """The strategies whose LFs differ from the reference on some sentence."""
        differing = {each.strategy for each in self.measurements if each.agrees is False}
        return tuple(e.name for e in self.entrants if e.kind in PROVERS and e.name in differing)

    @property
    def ranking(self) -> tuple[str, ...]:
        """The strategies that are not flagged: by most sentences finished, then by speed."""
        from pad.benchmark.standings import standings

        return tuple(each.entrant.name for each in standings(self) if each.rank)

    @staticmethod
    def load(path: str | os.PathLike[str]) -> Benchmark:
        """Read a file that holds the text of `to_json`."""
        from pad.benchmark import storage

        return storage.load(path)

    def to_json(self) -> str:
        """The whole result, in a versioned format."""
        from pad.benchmark import storage

        return storage.to_json(self)

    def to_csv(self) -> str:
        """A row for each measurement, safe to open in a spreadsheet."""
        from pad.benchmark import storage

        return storage.to_csv(self)

    def to_html(self) -> str:
        """A self-contained page, with the plot if matplotlib is installed."""
        from pad.benchmark import report
        from pad.render import html

        return html.render(report.page(self))

    def plot(self) -> Figure:
        """Time against size on log axes, with a panel for each workload."""
        from pad.benchmark import plot

        return plot.figure(self)

    def _repr_html_(self) -> str:
        from pad.benchmark import report
        from pad.render import html

        return html.fragment(report.page(self))

    def _workloads(self) -> dict[str, list[Measurement]]:
        grouped: dict[str, list[Measurement]] = {}
        for each in self.measurements:
            grouped.setdefault(each.workload, []).append(each)
        return grouped

    def __str__(self) -> str:
        from pad.benchmark import report

        return report.text(self)

    def __repr__(self) -> str:
        names = ", ".join(entrant.name for entrant in self.entrants)
        state = "" if self.complete else ", interrupted"
        return f"<Benchmark of {names}: {len(self.measurements)} measurements{state}>"
