"""Where a new phrase can begin: where a head selects it, or the schemas have room for it."""

from __future__ import annotations

from pad.rivals.lparsifal.categories import GIVEN, phrase_of
from pad.rivals.lparsifal.constituents import Item, Phrase, Slot, bearing
from pad.rivals.lparsifal.lookahead import gap_here, infinitive_next, takes_adjunct, two_nominals
from pad.rivals.lparsifal.rules import Order
from pad.rivals.lparsifal.selection import fitting, having_form
from pad.rivals.lparsifal.state import Clause, Node, State

_FINITE = Slot("VP", forms=frozenset({"finite"}))
_UNINFLECTED = Slot("VP", forms=frozenset({"finite", "base", "imperative"}))


def opened(state: State, category: str, order: Order | None) -> Node | None:
    """A new node above the active one, for the first cell to be attached to."""
    node, (first, *ahead) = state.active, state.buffer
    wanted = _wanted(state, category, order)
    if isinstance(first, Phrase) and category not in ("NP", "S'"):
        # Only a verb's arguments can be gathered before their head is in sight.
        in_sight = any(_selects(item, category, first) for item in ahead[:1])
        if not in_sight and (category != "VP" or first.category == "VP"):
            return None
        wanted = wanted and (Slot(category),)
    if not wanted or (category == "NP" and order != "last" and two_nominals(state)):
        return None
    clause = node.clause
    if category == "S'":
        clause = Clause()
    elif node.predicative:
        clause = clause._replace(awaited=_awaited(node, category, first))
    elif node.headed and not clause.subject:
        clause = clause._replace(awaited=())  # only a sister of the subject can be its predicate
    return Node(category, wanted, clause, below=node)


def _awaited(node: Node, category: str, first: Item | Phrase) -> tuple[Slot, ...]:
    """What a predicate may select after the phrase that `first` begins, or in its place."""
    if category == "VP":
        return ()
    rests = (sense.slots[node.filled :] for sense in node.senses)
    later = [rest[1] for rest in rests if len(rest) > 1 and rest[0].category == category]
    slots = node.next_slots
    selected = any(slot.category == category and having_form(slot, first.senses) for slot in slots)
    adjunct = category not in GIVEN and not selected
    passed = ("S'", category) if adjunct else ("S'",)
    return (*later, *(slot for slot in slots if slot.category in passed))


def _wanted(state: State, category: str, order: Order | None) -> tuple[Slot, ...]:
    """The slots that a new phrase could fill in the active node, or in a phrase it opens."""
    node = state.active
    free = (Slot(category),)
    before_head = order != "first" and category not in ("VP", "S'")
    oblique = category not in GIVEN and _heads_oblique(state, category)
    if node.is_clause:
        if node.dot == "subject":
            if category == "VP":
                return free if order == "last" else predicates(node)
            return free if before_head else ()
        opens = category == "NP" or (oblique and order == "last")
        return free if opens and node.dot != "predicate" else ()
    if not node.headed:
        return free if before_head and node.category == "VP" else ()
    if order == "last":
        return ()
    slots = node.next_slots
    if category == "NP":
        clause = any(s.subject == "overt" and s.markers & {"", "wh"} for s in slots)
        return free if clause or any(s.category == "NP" and not s.gap for s in slots) else ()
    if oblique and (gap_here(state) or infinitive_next(state)):
        return ()
    selected = tuple(slot for slot in slots if slot.category == category)
    return (*selected, *free) if oblique and takes_adjunct(state, category) else selected


def _heads_oblique(state: State, category: str) -> bool:
    """Whether the next word would head a phrase of the category that can be an adjunct."""
    words = [item for item in state.buffer[:2] if isinstance(item, Item)]
    senses = (sense for word in words[:1] for sense in word.senses)
    return any(sense.oblique and phrase_of(sense.category) == category for sense in senses)


def _selects(word: Item | Phrase, category: str, complement: Phrase) -> bool:
    return isinstance(word, Item) and any(
        phrase_of(sense.category) == category and fitting(slot, complement)
        for sense in word.senses
        for slot in sense.slots
    )


def predicates(clause: Node) -> tuple[Slot, ...]:
    """The verb phrases that can complete a clause."""
    if clause.below:
        return tuple(Slot("VP", forms=slot.forms) for slot in clause.wanted)
    subject = clause.clause.subject
    head = subject and bearing(subject.daughters, "head")
    return (_UNINFLECTED if isinstance(head, Item) and head.index is None else _FINITE,)


def governing(state: State) -> tuple[Slot, ...]:
    """What is asked of a final verb: by the auxiliary after it, or else by its clause."""
    slots = (slot for item in state.buffer[:1] for sense in item.senses for slot in sense.slots)
    auxiliary = any("aux" in item.features for item in state.buffer[:1])
    return tuple(s for s in slots if s.category == "VP") if auxiliary else (_UNINFLECTED,)
