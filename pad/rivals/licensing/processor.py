"""The licensing parser as a strategy."""

from __future__ import annotations

import time
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property

from pad.errors import InputError, SearchTimeout
from pad.lexicon import Lattice
from pad.processor import Language, Processor
from pad.results import Diagnosis, Reading, Readings, Role, Status, Violation
from pad.rivals.licensing import ranking, trees
from pad.rivals.licensing.projection import Projector
from pad.rivals.licensing.relations import Directions
from pad.rivals.licensing.space import Elementary, Snapshot
from pad.rivals.licensing.steps import Step
from pad.rivals.licensing.wait import Wait
from pad.tree import Word

_PARAMETERS = ("head_first", "specifier_first")


class Licensing(Processor):
    """Frank's parser. The best analysis decides, so a sentence has at most one reading.

    The option `width` is the most analyses that it keeps at once.
    """

    option_names = ("width",)

    def __init__(self, language: Language, options: Mapping[str, object]) -> None:
        super().__init__(language, options)
        if language.theory != "gb" or not all(name in language.parameters for name in _PARAMETERS):
            raise InputError(
                f"`licensing` projects from the entries and parameters of the theory `gb`, "
                f"but `{language.name}` has the theory `{language.theory}`. Use `english`."
            )
        self.width = _width(options.get("width", ranking.WIDTH))
        self.directions = Directions.of(language.parameters)
        self.projector = Projector(self.directions)

    @cached_property
    def openings(self) -> frozenset[str]:
        """The beginnings of the spellings that have several words."""
        spellings = (each.split("_") for each in self.language.lexicon.spellings() if "_" in each)
        return frozenset("_".join(parts[:n]) for parts in spellings for n in range(1, len(parts)))

    def steps(self, lattice: Lattice, wait: Wait, timeout: float | None) -> Iterator[Snapshot]:
        """Each token's snapshot, as it becomes final."""
        start = time.monotonic()
        for word, arcs in self.projector.arcs(lattice):
            yield from wait.read(word, arcs)
            if wait.violation:
                return
            if timeout is not None and time.monotonic() - start > timeout:
                raise SearchTimeout(f"The parser did not finish in {timeout:g} s.")
        yield from wait.finish()

    def trace(self, lattice: Lattice) -> Iterator[str]:
        """The state after each token, and then the outcome."""
        wait = Wait(self.directions, self.width)
        oddities: list[Violation] = []
        for snapshot in self.steps(lattice, wait, None):
            oddities += (each for part in snapshot.excised for each in part.tree.oddities)
            yield from str(Step.of(snapshot)).splitlines()
        if wait.violation:
            yield f"Refused. {wait.violation}"
        else:
            yield "Accepted: every give and need is satisfied."
            yield from (f"Odd. {oddity}" for oddity in oddities)

    def _analyse(
        self, lattice: Lattice, timeout: float | None
    ) -> tuple[list[Elementary], Violation | None]:
        wait = Wait(self.directions, self.width)
        found = [part.tree for step in self.steps(lattice, wait, timeout) for part in step.excised]
        return found, wait.violation

    def parse(self, lattice: Lattice, limit: int | None, timeout: float | None) -> Readings:
        found, violation = self._analyse(lattice, timeout)
        if violation:
            return Readings()
        pf = _words(lattice, found)
        roles = sorted(
            (role.predicate.index, role.argument.index, role.name)
            for tree in found
            for role in tree.roles
        )
        given = tuple(
            Role(name, pf[predicate], pf[argument]) for predicate, argument, name in roles
        )
        reading = Reading(None, trees.s_structure(found, pf), None, pf, (), given)
        return Readings((reading,), odd=any(tree.oddities for tree in found))

    def judge(self, lattice: Lattice, timeout: float | None) -> Status:
        found, violation = self._analyse(lattice, timeout)
        if violation:
            return "ungrammatical"
        return "odd" if any(tree.oddities for tree in found) else "grammatical"

    def diagnose(self, lattice: Lattice, timeout: float | None) -> Diagnosis:
        found, violation = self._analyse(lattice, timeout)
        if violation:
            return Diagnosis((violation,))
        return Diagnosis(tuple(oddity for tree in found for oddity in tree.oddities))


def _width(given: object) -> int:
    width = int(given) if isinstance(given, str) and given.isdecimal() else given
    if not isinstance(width, int) or isinstance(width, bool) or width < 1:
        raise InputError(f"The option `width` must be a whole number, at least 1, not {given!r}.")
    return width


def _words(lattice: Lattice, found: list[Elementary]) -> tuple[Word, ...]:
    """The typed words. One of several tokens, such as `John's`, has the lemma of its first."""
    words = [Word(index, text, text.lower()) for index, text in enumerate(lattice.words)]
    heads = (head for tree in found for head in tree.closed)
    for head in sorted(heads, key=lambda head: head.node, reverse=True):
        if word := head.word:
            for index in range(word.index, word.index + head.text.count(" ") + 1):
                if index < len(words) and (index == word.index or head.text[0] != "-"):
                    words[index] = replace(word, index=index, text=lattice.words[index])
    return tuple(words)
