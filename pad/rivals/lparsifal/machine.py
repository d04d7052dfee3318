"""The machine: its four actions, and when each is allowed.

It has the phrases S, S', NP and VP, and leaves any other category to the learner. With `schemas`,
`expectation` and `attachment` it is most of a grammar (see `baseline.py`), which the learned rules
restrict. No move is made without a rule, except that a complete phrase is dropped into the buffer
when none fires.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from pad.rivals.lparsifal.attachment import attached
from pad.rivals.lparsifal.constituents import Item, Phrase, bearing, features_of
from pad.rivals.lparsifal.expectation import opened
from pad.rivals.lparsifal.rules import Action, Move, Order, Packet, Pattern
from pad.rivals.lparsifal.schemas import attachments
from pad.rivals.lparsifal.selection import fitting
from pad.rivals.lparsifal.senses import ANY_ARGUMENT
from pad.rivals.lparsifal.state import BUFFER, State

_TRACES = tuple(
    Action("trace", store, function)
    for store in ("NP", "wh")
    for function in ("subject", "complement")
)
_INVERTED = frozenset({"inverted"})
_TRACE_FEATURES = frozenset({"+N", "nom", "acc"})
_PHRASE_FEATURES = frozenset({"+N", "nom", "acc", "wh"})


@dataclass(frozen=True)
class Machine:
    """`order` is the head parameter, if it is set yet; `insertable` the words it may supply."""

    order: Order | None = None
    insertable: Mapping[str, Item] = field(default_factory=dict)

    def moves(self, state: State) -> Iterator[Move]:
        """Every move that the first cell suggests, in the order of `ACTIONS`."""
        here = state.active.packet
        first = state.buffer[0] if state.buffer else None
        if first is not None:
            yield from attachments(state)
        if isinstance(first, Item):
            yield Move(here, Action("switch"))
        if not state.cells:
            yield from (Move(here, Action("insert", word, "subject")) for word in self.insertable)
            yield from (Move(here, action) for action in _TRACES)

    def apply(self, state: State, move: Move, pattern: Pattern) -> State | None:
        """The state after a move, or None if the schemas or selection forbid it."""
        packet, action = move
        if self.order and move.order not in (None, self.order):
            return None
        if state.active.held and (packet != ("NP", "") or isinstance(state.buffer[0], Phrase)):
            return None
        if action.name == "switch":
            return self._switch(state, pattern)
        if action.name == "insert":
            return self._insert(state, self.insertable[action.what])
        if action.name == "trace":
            return self._trace(state, action)
        if packet != state.active.packet:
            node = opened(state, packet.phrase, self.order)
            if node is None:
                return None
            state = state._replace(active=node)
        if action.what == "negation":
            # The rule settles whether the `did` before it is the auxiliary or the main verb.
            named = tuple(s for s in state.active.senses if pattern.active <= s.features)
            state = state._replace(
                active=state.active._replace(senses=named or state.active.senses)
            )
        after = attached(state, action, self.order)
        if after and action.function == "marker" and not self._nominal_next(after):
            return None
        return after

    def drop(self, state: State) -> State | None:
        """Put the active node in the first cell, if it is complete and there is room."""
        node, below = state.active, state.active.below
        phrase = finished(state)
        if phrase is None or below is None:
            return None
        if any(fitting(slot, cell) for cell in state.cells[:1] for slot in node.next_slots):
            return None  # what a head selects is not left for a higher phrase
        cells = (phrase, below.held, *state.cells) if below.held else (phrase, *state.cells)
        if len(cells) > BUFFER or node.held:
            return None
        store = None if _own_store(state) else state.store
        return state._replace(active=below._replace(held=None), cells=cells, store=store)

    def _switch(self, state: State, pattern: Pattern) -> State | None:
        """A local rule moves a formative, never a content word, past a noun phrase."""
        node, first = state.active, state.buffer[0]
        assert isinstance(first, Item)
        senses = [s for s in first.senses if "formative" in s.features]
        awaits = node.headed or (node.is_clause and not node.clause.subject)
        if node.switched or state.cells or not (awaits and senses) or len(state.buffer) < 2:
            return None
        best = max(len(sense.features & pattern.first) for sense in senses)
        word = replace(
            first, senses=tuple(s for s in senses if len(s.features & pattern.first) == best)
        )
        clause = node.clause._replace(features=_INVERTED) if node.is_clause else node.clause
        if node.is_clause:
            # The verb may select what follows its subject: is the book on the table?
            clause = clause._replace(awaited=tuple(s for v in word.senses for s in v.slots[:1]))
        after = state.without_first()._replace(
            active=node._replace(held=word, switched=word, clause=clause)
        )
        # The attention shift: the second cell must be the start of a noun phrase.
        return after if self._nominal_next(after) else None

    def _nominal_next(self, state: State) -> bool:
        """Whether the first cell can open a noun phrase."""
        openings = (move for move in self.moves(state) if move.packet == ("NP", ""))
        return any(self.apply(state, move, Pattern()) for move in openings)

    def _insert(self, state: State, word: Item) -> State | None:
        """What is left out must be recoverable, and discourse supplies only the root's subject."""
        node = state.active
        if node.below or node.clause.subject or state.store or not state.buffer:
            return None
        return state._replace(cells=(word,))

    def _trace(self, state: State, action: Action) -> State | None:
        """A trace needs an antecedent, and a slot to fill."""
        node = state.active
        if action.what == "wh":
            if state.store is None:
                return None
            category, senses = state.store.category, state.store.senses
            if category != "NP" and action.function == "subject":
                return None
        else:
            category = "NP"
            # A controlled subject is an argument; a raised one may be an expletive.
            raised = any(slot.subject == "raised" for slot in node.next_slots)
            senses = node.clause.subject.senses if raised and node.clause.subject else ANY_ARGUMENT
        trace = Phrase(category, (), senses, _TRACE_FEATURES, action.what)
        after = state._replace(cells=(trace,), store=None if action.what == "wh" else state.store)
        if action.function == "subject":
            packet = node.packet if node.is_clause else Packet("S'", "")
            if node.is_clause and action.what == "NP" and not node.below:
                return None
        elif node.headed:
            packet = node.packet
        else:
            passive = any("passive" in word.features for word in state.buffer[:1])
            if not passive or action.what == "wh" or any(_is_gap(d) for _, d in node.daughters):
                return None
            packet = node.packet if node.category == "VP" else Packet("VP", "")
        move = Move(packet, Action("attach", category, action.function))
        if node.is_clause and action.function == "complement" and node.dot != "subject":
            return None
        return after if self.apply(after, move, Pattern()) else None


def finished(state: State) -> Phrase | None:
    """The active node as a phrase, if it lacks nothing."""
    node = state.active
    if node.is_clause:
        # `where` may be an adjunct, which leaves no trace.
        unused = _own_store(state) and state.store is not None and state.store.category == "NP"
        senses = node.senses if node.dot == "predicate" and not unused else ()
    else:
        senses = node.saturated if node.headed else ()
    if not senses:
        return None
    features = features_of(senses) & _PHRASE_FEATURES
    specifier = bearing(node.daughters[:1], "specifier")
    if specifier is not None:
        features |= specifier.features & {"wh"}
    return Phrase(node.category, node.daughters, senses, features, switched=node.switched)


def _own_store(state: State) -> bool:
    """Whether the store still holds the operator of the active node."""
    return state.store is not None and state.store is bearing(state.active.daughters, "operator")


def _is_gap(item: Item | Phrase) -> bool:
    return isinstance(item, Phrase) and item.trace == "NP"
