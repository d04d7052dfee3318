"""What a benchmark returns."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import TYPE_CHECKING

from pad.benchmark import plot, report, standings, storage
from pad.benchmark.findings import Entrant, Findings, Measurement
from pad.render import html

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# Stored pickles look for all three here.
__all__ = ["Benchmark", "Entrant", "Measurement"]


@dataclass(frozen=True, repr=False)
class Benchmark(Findings):
    """Measurements and the conditions they were made in; `str` gives tables.

    `complete` is false if the run was interrupted. `notes` names the peers that were missing.
    """

    @property
    def flagged(self) -> tuple[str, ...]:
        """The strategies whose LFs differ from the reference on some sentence."""
        return self._flagged()

    @property
    def ranking(self) -> tuple[str, ...]:
        """The strategies that are not flagged: by most sentences finished, then by speed."""
        return standings.ranking(self)

    @staticmethod
    def load(path: str | os.PathLike[str]) -> Benchmark:
        """Read a file that holds the text of `to_json`."""
        return storage.load(path, Benchmark)

    def to_json(self) -> str:
        """The whole result, in a versioned format."""
        return storage.to_json(self)

    def to_csv(self) -> str:
        """A row for each measurement, safe to open in a spreadsheet."""
        return storage.to_csv(self)

    def to_html(self) -> str:
        """A self-contained page, with the plot if matplotlib is installed."""
        return html.render(report.page(self))

    def plot(self) -> Figure:
        """Time against size on log axes, with a panel for each workload."""
        return plot.figure(self)

    def _repr_html_(self) -> str:
        return html.fragment(report.page(self))

    def __str__(self) -> str:
        return report.text(self)

    def __repr__(self) -> str:
        names = ", ".join(entrant.name for entrant in self.entrants)
        state = "" if self.complete else ", interrupted"
        return f"<Benchmark of {names}: {len(self.measurements)} measurements{state}>"
