"""The finite parser, as users call it."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import islice

from pad.errors import InputError
from pad.rivals.finite.acceptor import accept
from pad.rivals.finite.brackets import tape
from pad.rivals.finite.computation import Parses
from pad.rivals.finite.degrees import checked_count
from pad.rivals.finite.grammar import Grammar, read_grammar
from pad.rivals.finite.machine import Instruction, Machine
from pad.rivals.finite.search import Search
from pad.rivals.finite.terminals import Terminals
from pad.settings import checked_limit, checked_timeout
from pad.text.files import read_text
from pad.text.spelling import normalise


class FiniteParser:
    """The minimally augmented finite parser for a normal-form context-free grammar.

    Args:
        grammar: The productions, in NLTK's notation.
        store: The most strings that the store may hold, or None for no bound.
        timeout: The seconds that one search may take, or None for no limit.
        name: What to call the grammar in a message about a mistake.
    """

    def __init__(
        self,
        grammar: str,
        *,
        store: int | None = None,
        timeout: float | None = 10.0,
        name: str = "<grammar>",
    ) -> None:
        if not isinstance(grammar, str):
            raise TypeError(f"The grammar is a string, not {type(grammar).__name__}.")
        self._store = None if store is None else checked_count("store", store)
        self._timeout = checked_timeout(timeout)
        productions = read_grammar(grammar, name)
        self._machine = Machine(productions)
        self._terminals = Terminals(word for each in productions.words.values() for word in each)
        self._cycle = _unit_cycle(productions)

    @classmethod
    def load(
        cls, path: str | os.PathLike[str], *, store: int | None = None, timeout: float | None = 10.0
    ) -> FiniteParser:
        """The parser for the grammar in a file."""
        return cls(read_text(path), store=store, timeout=timeout, name=os.fspath(path))

    def instructions(self) -> Iterator[Instruction]:
        """All the machine's instructions, lazily: there may be too many to list."""
        return self._machine.instructions()

    def accept(self, bracketing: str) -> Parses:
        """Run the machine over a labelled bracketing, as the paper does."""
        text = normalise(bracketing) if isinstance(bracketing, str) else bracketing
        return accept(self._machine, text, self._store)

    def parse(self, pf: str | Sequence[str], limit: int | None = 100) -> Parses:
        """At most `limit` bracketings of a sentence or a list of words.

        Raises:
            UnknownWordError: A word is no terminal of the grammar.
            SearchTimeout: The search passed the time limit.
        """
        limit = checked_limit(limit)
        if self._cycle and limit is None and self._store is None:
            raise InputError(
                f"The cycle {' -> '.join(self._cycle)} can give a sentence infinitely many trees, "
                "so there must be a limit or a bound on the store."
            )
        search = Search(self._machine, self._terminals.words(pf), self._timeout)
        computations = (search.deepening if self._cycle else search.within)(self._store)
        found = list(islice(computations, None if limit is None else limit + 1))
        kept = sorted(found[:limit], key=lambda computation: computation.memory)
        overflow = search.overflow
        if overflow and overflow.store != self._store:  # a pass of the deepening
            overflow = None
        message = "" if found else str(overflow or "The grammar gives these words no tree.")
        return Parses(tuple(kept), len(kept) == len(found), overflow, message)

    def _read(self, pf: str | Sequence[str], limit: int | None) -> Parses:
        """`accept` a bracketing, and `parse` anything else."""
        if isinstance(pf, str) and (first := "".join(tape(pf)[:1])).startswith("["):
            nested = pf.count("[") > 1 and "[" not in self._terminals
            if nested or first[1:] in self._machine.daughters:
                return self.accept(pf)
        return self.parse(pf, limit)


def _unit_cycle(grammar: Grammar) -> list[str]:
    """Categories that lead back to the first by productions with one daughter, if any do."""
    units = {
        mother: [side[0] for side in sides if len(side) == 1]
        for mother, sides in grammar.phrases.items()
    }
    try:
        TopologicalSorter(units).prepare()
    except CycleError as error:
        return list(reversed(error.args[1]))
    return []
