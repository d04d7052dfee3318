"""LPARSIFAL as a strategy."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from pad.errors import InputError
from pad.lexicon import Lattice
from pad.processor import Processor
from pad.results import Diagnosis, Readings, Violation
from pad.rivals.lparsifal.interpreter import Parse, run
from pad.rivals.lparsifal.learning import curriculum_rules, given_rules
from pad.rivals.lparsifal.machine import Machine
from pad.rivals.lparsifal.reading import readings
from pad.rivals.lparsifal.rules import Table, head_order
from pad.rivals.lparsifal.senses import inserted, items
from pad.rivals.lparsifal.state import State
from pad.rivals.lparsifal.tracing import impasse, trace_lines


class Lparsifal(Processor):
    """Parses with the rules of the option `rules`, or else with those of the curriculum.

    There is no search, so it gives at most one reading and never times out.
    """

    option_names = ("rules",)

    @cached_property
    def _rules(self) -> Table:
        given = self.options.get("rules")
        if given is None:
            return curriculum_rules(self.language)
        if isinstance(given, list | tuple) and all(isinstance(part, str) for part in given):
            given = ",".join(given)  # the command line divides a value at its commas
        return given_rules(given, "rules")

    @cached_property
    def _machine(self) -> Machine:
        spellings = sorted({m.action.what for m in self._rules if m.action.name == "insert"})
        words = {spelling: inserted(self.language.lexicon, spelling) for spelling in spellings}
        for spelling, word in words.items():
            if not word.senses:
                raise InputError(
                    f"The rules insert `{spelling}`, which the lexicon of "
                    f"`{self.language.name}` does not list as a pronoun or a name."
                )
        return Machine(head_order(self._rules), words)

    def prepare(self) -> None:
        self._machine  # noqa: B018 (reading it learns or loads the rules)

    def parse(self, lattice: Lattice, limit: int | None, timeout: float | None) -> Readings:
        root = self._parse(lattice).sentence
        return Readings() if root is None else readings(root, lattice.words)

    def diagnose(self, lattice: Lattice, timeout: float | None) -> Diagnosis:
        """It knows no principles, so it can only say where it stuck."""
        parse = self._parse(lattice)
        if parse.sentence is None:
            return Diagnosis((Violation("no-rule", (), impasse(parse)),))
        if readings(parse.sentence, lattice.words).odd:
            message = "An argument is not of the kind that its predicate selects."
            return Diagnosis((Violation("selection", (), message),))
        return Diagnosis()

    def trace(self, lattice: Lattice) -> Iterator[str]:
        """The steps of the parse, as lines to print."""
        return trace_lines(self._parse(lattice))

    def _parse(self, lattice: Lattice) -> Parse:
        return run(self._machine, [self._rules], State(items(lattice)))
