"""The interface that the prover and each rival model implement."""

from __future__ import annotations

import time
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from pad.errors import SearchTimeout, wrong_name
from pad.results import Diagnosis, Readings, Run, Status

if TYPE_CHECKING:
    from pad.lexicon import Lattice, Lexicon


@dataclass(frozen=True)
class Language:
    """What a processor may know of a grammar besides its axioms."""

    name: str
    theory: str
    lexicon: Lexicon
    parameters: Mapping[str, str]


class Processor(ABC):
    """A way from the words of a sentence to its readings. Threads may share one.

    A `timeout` is in seconds, or None for no limit; a search that passes it raises
    `SearchTimeout`.
    """

    option_names: ClassVar[tuple[str, ...]] = ()
    """The keys that a user may give in `options`."""

    levels: tuple[str, ...] = ("s_structure",)
    """The attributes of a `Reading` that this processor builds."""

    def __init__(self, language: Language, options: Mapping[str, object]) -> None:
        for name in options:
            if name not in self.option_names:
                raise wrong_name("option", name, self.option_names)
        self.language = language
        self.options = options

    def prepare(self) -> None:  # noqa: B027
        """Derive, learn or load what parsing needs. It is called first, and is never timed."""

    @abstractmethod
    def parse(self, lattice: Lattice, limit: int | None, timeout: float | None) -> Readings:
        """At most `limit` readings; none if the sentence is refused."""

    def judge(self, lattice: Lattice, timeout: float | None) -> Status:
        """`grammatical`, `odd` or `ungrammatical`."""
        return self.parse(lattice, 1, timeout).status

    def diagnose(self, lattice: Lattice, timeout: float | None) -> Diagnosis:
        """Why a sentence is odd or refused."""
        return Diagnosis()

    def diagnose_refused(self, lattice: Lattice, timeout: float | None) -> Diagnosis:
        """As `diagnose`, for a sentence that `judge` has found ungrammatical."""
        return self.diagnose(lattice, timeout)

    def run(self, lattice: Lattice, limit: int | None, timeout: float | None) -> Run:
        """Parse, and measure the cost."""
        start = time.perf_counter()
        try:
            readings = self.parse(lattice, limit, timeout)
        except SearchTimeout:
            cut = Readings(complete=False)
            return Run("timeout", cut, time.perf_counter() - start, levels=self.levels, rival=True)
        seconds = time.perf_counter() - start
        return Run("finished", readings, seconds, levels=self.levels, rival=True)
