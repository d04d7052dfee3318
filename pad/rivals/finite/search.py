"""The machine on plain words: a search for every bracketing that it would accept."""

from __future__ import annotations

import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

from pad.errors import SearchTimeout
from pad.rivals.finite.computation import Computation, Overflow
from pad.rivals.finite.lookahead import Lookahead
from pad.rivals.finite.machine import FINAL, INITIAL, Instruction, Machine, Path, State
from pad.tree import Word


@dataclass(eq=False)
class _Store:
    """A content of the store. Equal contents are one object, so they compare at once."""

    top: Path = ()
    below: _Store | None = None
    depth: int = 0
    above: dict[Path, _Store] = field(default_factory=dict)

    def after(self, move: Instruction) -> _Store:
        store = self.below if move.erase and self.below else self
        if not move.write:
            return store
        if move.write not in store.above:
            store.above[move.write] = _Store(move.write, store, store.depth + 1)
        return store.above[move.write]


@dataclass(frozen=True, eq=False)
class _Promise:
    """Where the innermost open phrase may end, and likewise those around it."""

    category: str
    ends: int
    outer: _Promise | None


class _Configuration(NamedTuple):
    state: State
    store: _Store
    position: int


_Step = tuple[Instruction, _Configuration, _Promise | None]


class Search:
    """One sentence. `overflow` is the furthest place where the last pass found the store full."""

    def __init__(self, machine: Machine, words: Sequence[Word], timeout: float | None) -> None:
        self._machine, self._words, self._timeout = machine, words, timeout
        self._started = time.monotonic()
        self._lookahead = Lookahead(machine, [word.lemma for word in words], self._tick)
        self.overflow: Overflow | None = None

    def deepening(self, bound: int | None) -> Iterator[Computation]:
        """The computations in order of their memory, which is fair to infinitely many."""
        for memory in count():
            yield from (each for each in self.within(memory) if each.memory == memory)
            if self.overflow is None or memory == bound:
                return

    def within(self, bound: int | None) -> Iterator[Computation]:
        """The accepting computations that keep at most `bound` strings on the store.

        A bounded machine has finitely many configurations, and none is tried twice in vain.
        """
        self.overflow = None
        hopeless: set[_Configuration] = set()
        found = 0
        start = _Configuration(INITIAL, _Store(), 0)
        made: list[Instruction] = []
        choices = [(start, self._steps(start, None, bound), found)]
        while choices:
            self._tick()
            configuration, steps, found_before = choices[-1]
            step = next(steps, None)
            if step is None:
                choices.pop()
                del made[-1:]
                if found == found_before:
                    hopeless.add(configuration)
                continue
            move, reached, promise = step
            if reached.state == FINAL:
                found += 1
                yield Computation((*made, move), self._words)
            elif reached not in hopeless:
                made.append(move)
                choices.append((reached, self._steps(reached, promise, bound), found))

    def _steps(
        self, configuration: _Configuration, promise: _Promise | None, bound: int | None
    ) -> Iterator[_Step]:
        state, store, position = configuration
        word = self._words[position] if position < len(self._words) else None
        for move in self._machine.moves(state, store.top, word.lemma if word else None):
            reached = _Configuration(move.target, store.after(move), position + bool(move.word))
            if move.target == FINAL:
                yield move, reached, None
            elif move.target.side == "R":
                if promise and promise.ends >> reached.position & 1:
                    yield move, reached, promise.outer
            elif word and (ends := self._ends(promise, move, position)):
                if bound is None or reached.store.depth <= bound:
                    yield move, reached, _Promise(move.target.path[-1].category, ends, promise)
                elif self.overflow is None or position > self.overflow.word.index:
                    self.overflow = Overflow(word, move, bound)

    def _ends(self, mother: _Promise | None, move: Instruction, position: int) -> int:
        daughter = move.target.path[-1]
        if mother is None:
            return self._lookahead.spans(daughter.category, 0) & 1 << len(self._words)
        return self._lookahead.ends(mother.category, mother.ends, daughter, position)

    def _tick(self) -> None:
        if self._timeout is not None and time.monotonic() - self._started > self._timeout:
            raise SearchTimeout(f"The search did not finish in {self._timeout:g} s.")
