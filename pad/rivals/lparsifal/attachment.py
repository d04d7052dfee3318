"""The action `attach`: what selection and agreement ask of each kind of daughter."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from pad.rivals.lparsifal.constituents import Item, Phrase, Sense, Slot
from pad.rivals.lparsifal.expectation import governing, predicates
from pad.rivals.lparsifal.lookahead import (
    adverbial,
    determines,
    is_predicate,
    modifiable,
    modifies,
    opens_more,
    precedes_verb,
    verb_follows,
)
from pad.rivals.lparsifal.rules import Action, Order, dot_after
from pad.rivals.lparsifal.selection import (
    assignment,
    fitting,
    having_form,
    predicable,
    takes_subject,
)
from pad.rivals.lparsifal.state import Node, State

_OPERATORS = frozenset({"wh", "negative"})
# The lexicon marks the heads that can be selected, and says by these forms where else they occur.
_FREE = {"NP": {"place", "nominal"}, "VP": {"place", "modifier", "location"}}


def attached(state: State, action: Action, order: Order | None) -> State | None:
    """The state once the first cell is a daughter of the active node, if selection allows it."""
    node, first = state.active, state.buffer[0]
    if isinstance(first, Item) and len(first.by_category) > 1:
        first = replace(first, senses=first.by_category[action.what])
    function = action.function
    after = state.without_first()
    if node.is_clause:
        changed = _join_clause(after, function, first)
    elif function == "head":
        assert isinstance(first, Item)
        if order == "last" and node.category == "VP":
            node = node._replace(wanted=governing(after))
        changed = _join_head(node, first, final=order == "last" or node.filled > 0)
    elif function == "modifier" and not node.headed:
        changed = node if modifies(node, first, after.buffer[:1]) else None
    elif function == "specifier":
        changed = node if node.dot in ("", "adjunct") and determines(state) else None
    elif opens_more(state, action) or (function == "adjunct" and is_predicate(state)):
        changed = None
    else:
        changed = _join_phrase(node, function, first)
    if changed is None:
        return None
    if function == "operator" and isinstance(first, Item):
        first = _proform(first) or first
    changed = changed._replace(
        dot=dot_after(node.dot, function), daughters=(*node.daughters, (function, first))
    )
    stored = function == "operator" and isinstance(first, Phrase)
    store = first if stored and isinstance(first, Phrase) else after.store
    return after._replace(active=changed, store=store)


def _join_clause(state: State, function: str, item: Item | Phrase) -> Node | None:
    node = state.active
    if function == "predicate":
        slots = predicates(node) if node.dot == "subject" else ()
        senses = tuple(dict.fromkeys(s for slot in slots for s in fitting(slot, item)))
        return node._replace(senses=senses) if senses else None
    if node.clause.subject:
        return None
    if function == "modifier":
        plain = precedes_verb(item) and not item.features & _OPERATORS
        return node if plain and node.dot in ("", "modifier") else None
    if function == "subject":
        assert isinstance(item, Phrase)
        if "wh" in item.features and not node.dot:
            return None
        wanted = _clauses_with(state, item)
        if node.below and not wanted:
            return None
        return node._replace(wanted=wanted, clause=node.clause._replace(subject=item))
    if node.dot:
        return None
    if function == "marker":
        markers = {sense.lemma for sense in item.senses}
    elif item.features & _OPERATORS and not state.store:
        markers = {"wh"} & item.features
        if isinstance(item, Phrase) and not markers:
            return None
    else:
        return None
    wanted = tuple(slot for slot in node.wanted if slot.markers & markers)
    return node._replace(wanted=wanted) if wanted or not node.below else None


def _clauses_with(state: State, subject: Phrase) -> tuple[Slot, ...]:
    """The slots that the active clause can still fill if it has this subject."""
    node = state.active
    slots = tuple(slot for slot in node.wanted if takes_subject(slot, subject))
    if node.dot:
        return slots
    # With nothing to introduce the clause, its verb must be in sight.
    ahead = [word for word in state.buffer[:2] if isinstance(word, Item)]
    if ahead and ahead[0].features & {"adverb", "negation"}:
        verbs = [s for word in ahead for s in word.by_category.get("verb", ())]
    else:
        verbs = [s for word in ahead[:1] for s in word.by_category.get("verb", ())]
    verbs = [verb for verb in verbs if predicable(verb, subject)]
    if len(ahead) > 1 and "to" in ahead[0].features and not verb_follows(verbs, ahead[1]):
        return ()
    return tuple(slot for slot in slots if "" in slot.markers and having_form(slot, verbs))


def _join_head(node: Node, word: Item, *, final: bool) -> Node | None:
    senses: Sequence[Sense] = word.senses
    if not any(not slot.forms for slot in node.wanted):
        senses = [s for s in senses if any(slot.forms & s.forms for slot in node.wanted)]
    if node.category != "NP" and (subject := node.clause.subject):
        senses = [sense for sense in senses if sense.oblique or predicable(sense, subject)]
    if node.category == "NP":
        before = [item for _, item in node.daughters if isinstance(item, Item)]
        for item in before:
            senses = [s for s in senses if any(s.agreement & d.agreement for d in item.senses)]
            senses = [s for s in senses if s.category == "noun" or s.needs_specifier]
        if not any(item.features & {"determiner", "numeral"} for item in before):
            senses = [sense for sense in senses if not sense.needs_specifier]
    if final:
        complements = [item for function, item in node.daughters if function == "complement"]
        senses = [sense for sense in senses if assignment(sense, complements) is not None]
    return node._replace(senses=tuple(senses)) if senses else None


def _join_phrase(node: Node, function: str, item: Item | Phrase) -> Node | None:
    if function == "modifier":
        return node if node.category == "VP" and adverbial(item) else None
    if function == "adjunct":
        if not node.headed:
            return node
        selected = any(fitting(slot, item) for slot in node.next_slots)
        if selected or not (node.saturated and modifiable(node)):
            return None
        free = _FREE["NP" if node.category == "NP" else "VP"]
        return (
            node if any("selected" not in s.forms or s.forms & free for s in item.senses) else None
        )
    if not node.headed:
        return node._replace(filled=node.filled + 1) if node.category != "NP" else None
    fits = {slot for slot in node.next_slots if fitting(slot, item)}
    senses = tuple(s for s in node.senses if fits.intersection(s.slots[node.filled :][:1]))
    return node._replace(senses=senses, filled=node.filled + 1) if senses else None


def _proform(word: Item) -> Phrase | None:
    """`where` as a phrase, whose trace can fill the slot of a verb like `put`."""
    senses = tuple(sense for sense in word.senses if sense.stands_for)
    if not senses:
        return None
    return Phrase(senses[0].stands_for, (("head", word),), senses, frozenset({"wh"}))
