"""Running rules. The first one that matches and is allowed fires, and nothing is ever undone."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from pad.rivals.lparsifal.constituents import Item, Phrase
from pad.rivals.lparsifal.machine import Machine, finished
from pad.rivals.lparsifal.rules import Move, Pattern, Table
from pad.rivals.lparsifal.state import FIRST, State


class Step(NamedTuple):
    """A state, and the move made in it; None if a complete phrase was dropped."""

    state: State
    move: Move | None


@dataclass(frozen=True)
class Parse:
    """The steps of a run, and the state in which no more could be taken."""

    steps: tuple[Step, ...]
    last: State

    @property
    def sentence(self) -> Phrase | None:
        """The root, if it is complete and spans the input."""
        return None if self.last.buffer or self.last.active.below else finished(self.last)

    @property
    def fragment(self) -> Phrase | None:
        """The noun phrase that is the whole input, if there is one."""
        return _fragment(self.last)


def _fragment(state: State) -> Phrase | None:
    node, buffer = state.active, state.buffer
    if node.below or node.dot or node.switched or len(buffer) != 1:
        return None
    return buffer[0] if isinstance(buffer[0], Phrase) and buffer[0].category == "NP" else None


def seen_by(move: Move, state: State, seen: Pattern) -> Pattern:
    """What the rule for `move` sees: a word in the category asked for, a new node as empty."""
    if move.action.name != "attach":
        return seen
    first = state.buffer[0]
    features = first.features_as(move.action.what) if isinstance(first, Item) else first.features
    seen = seen._replace(first=features & FIRST)
    return seen if move.packet == state.active.packet else seen._replace(active=frozenset())


def allowed(machine: Machine, state: State) -> Iterator[tuple[Move, Pattern, State]]:
    """Each move that the machine allows, what its rule would see, and where it leads."""
    seen = state.seen()
    for move in machine.moves(state):
        pattern = seen_by(move, state, seen)
        after = machine.apply(state, move, pattern)
        if after is not None:
            yield move, pattern, after


def run(machine: Machine, tables: Sequence[Table], state: State) -> Parse:
    """Go on from `state`, with the rules of all the tables, until finished or stuck."""
    steps = []
    while not _fragment(state):
        move, after = _fire(machine, tables, state)
        if after is None:
            break
        steps.append(Step(state, move))
        state = after
    return Parse(tuple(steps), state)


def _fire(
    machine: Machine, tables: Sequence[Table], state: State
) -> tuple[Move | None, State | None]:
    seen = state.seen()
    for move in machine.moves(state):
        for table in tables:
            pattern = table.get(move)
            if pattern is not None and pattern.matches(seen_by(move, state, seen)):
                after = machine.apply(state, move, pattern)
                if after is not None:
                    return move, after
    return None, machine.drop(state)
