"""The machine's state: a stack of unfinished nodes, a three-cell buffer and the wh store.

States are immutable and share their parts, so a step costs the same whatever the depth of the
stack, and the learner can try an action without having to undo it.
"""

from __future__ import annotations

from typing import NamedTuple

from pad.rivals.lparsifal.constituents import (
    Daughter,
    Item,
    Phrase,
    Sense,
    Slot,
    features_of,
)
from pad.rivals.lparsifal.rules import Packet, Pattern

BUFFER = 3

# The further a thing is from the first cell, the less of it a pattern can name. Every further
# feature would be one more accident for the examples to wash out of every rule.
FIRST = frozenset({"aux", "finite", "plain", "to", "nom", "acc", "wh", "negative"})
AHEAD = frozenset({"+N", "verb"})
ACTIVE = frozenset({"aux", "passive"})
CYCLIC = frozenset({"inverted", "wh"})
_NOTHING: frozenset[str] = frozenset()


class Clause(NamedTuple):
    """The nearest cyclic node, as the phrases inside it see it.

    `awaited` has what its verb may select once the phrase now being built is finished.
    """

    features: frozenset[str] = frozenset()
    subject: Phrase | None = None
    awaited: tuple[Slot, ...] = ()


class Node(NamedTuple):
    """An unfinished phrase.

    Attributes:
        wanted: The slots that it may go on to fill.
        senses: Those still open to its head.
        filled: How many complements it has.
        held: A switched word, which waits for the noun phrase after it to be built.
        below: The rest of the stack, which no rule sees.
    """

    category: str
    wanted: tuple[Slot, ...] = ()
    clause: Clause = Clause()
    dot: str = ""
    daughters: tuple[Daughter, ...] = ()
    senses: tuple[Sense, ...] = ()
    filled: int = 0
    held: Item | None = None
    switched: Item | None = None
    below: Node | None = None

    @property
    def packet(self) -> Packet:
        """The packet that its schema switches on."""
        return Packet(self.category, self.dot)

    @property
    def is_clause(self) -> bool:
        """Whether it is the root `S` or an embedded `S'`."""
        return self.category in ("S", "S'")

    @property
    def headed(self) -> bool:
        """Whether its head has been attached."""
        return self.dot.startswith("head")

    @property
    def predicative(self) -> bool:
        """Whether its head is said of a subject."""
        return self.headed and any(sense.subjects for sense in self.senses)

    @property
    def next_slots(self) -> tuple[Slot, ...]:
        """What its head may select next."""
        ahead = (s.slots[self.filled] for s in self.senses if len(s.slots) > self.filled)
        return tuple(dict.fromkeys(ahead)) if self.headed else ()

    @property
    def saturated(self) -> tuple[Sense, ...]:
        """The senses of its head that lack no complement."""
        return tuple(sense for sense in self.senses if len(sense.slots) <= self.filled)


class State(NamedTuple):
    """`cells` are the built or moved items at the front of the buffer; words follow them."""

    words: tuple[Item, ...]
    active: Node = Node("S")
    cells: tuple[Item | Phrase, ...] = ()
    position: int = 0
    store: Phrase | None = None

    @property
    def buffer(self) -> tuple[Item | Phrase, ...]:
        """The three cells, or fewer at the end of the sentence."""
        return (*self.cells, *self.words[self.position : self.position + BUFFER])[:BUFFER]

    def without_first(self) -> State:
        """The state once the first cell is emptied."""
        if self.cells:
            return self._replace(cells=self.cells[1:])
        return self._replace(position=self.position + 1)

    def seen(self) -> Pattern:
        """All that a rule can see."""
        first, second, third = (*(item.features for item in self.buffer), *[_NOTHING] * 3)[:BUFFER]
        node = self.active
        active = features_of(node.senses) & ACTIVE if node.headed else _NOTHING
        cyclic = node.clause.features | {"wh"} if self.store else node.clause.features
        return Pattern(first & (FIRST | AHEAD), second & AHEAD, third & AHEAD, active, cyclic)
