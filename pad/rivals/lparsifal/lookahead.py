"""What the buffer and selection say of an ambiguous first cell. These only ever forbid a move."""

from __future__ import annotations

from collections.abc import Sequence

from pad.rivals.lparsifal.constituents import PROJECTION, Item, Phrase, Sense
from pad.rivals.lparsifal.rules import Action
from pad.rivals.lparsifal.selection import fitting, having_form
from pad.rivals.lparsifal.state import Node, State

_PRENOMINAL = frozenset({"attributive", "degree"})


def gap_here(state: State) -> bool:
    """Whether the stored wh-phrase has no later place to go than the active node's next slot."""
    if state.store is None or state.active.category != "VP":
        return False
    has_object = any("+N" in item.features for item in state.buffer[1:2])
    return has_object and any(fitting(slot, state.store) for slot in state.active.next_slots)


def modifiable(node: Node) -> bool:
    """Predicates take adjuncts; names, pronouns and prepositions do not."""
    return any(sense.category in ("noun", "verb", "adjective") for sense in node.senses)


def takes_adjunct(state: State) -> bool:
    """Selection comes before adjunction: what the clause's verb awaits is no adjunct."""
    node, first = state.active, state.buffer[0]
    if not modifiable(node) or not node.saturated:
        return False
    locative = any("place" in sense.forms for sense in first.senses)
    if "verb" in first.features and not node.clause.subject and not locative:
        return False  # the clause still lacks its verb: children like apples
    awaited = node.clause.awaited if node.category == "NP" else ()
    return not any(
        slot.category in ("PP", "particle") and having_form(slot, first.senses) for slot in awaited
    )


def infinitive_next(state: State) -> bool:
    """Whether the first two cells can begin a clause that is selected here."""
    node, (first, *ahead) = state.active, state.buffer
    if not ahead or not isinstance(first, Item) or "verb" not in first.by_category:
        return False
    return any(
        having_form(wanted, ahead[0].senses)
        for slot in (*node.next_slots, *node.clause.awaited)
        if slot.category == "S'"
        for verb in having_form(slot, first.by_category["verb"])
        for wanted in verb.slots
    )


def verb_follows(markers: Sequence[Sense], word: Item) -> bool:
    """Whether a word can begin the verb phrase after `to`, which is otherwise a preposition."""
    slots = (slot for marker in markers for slot in marker.slots)
    modifier = word.features & {"adverb", "negation"}
    return bool(modifier) or any(having_form(slot, word.senses) for slot in slots)


def two_nominals(state: State) -> bool:
    """Whether to take a verb as the subject would put two noun phrases side by side."""
    node, (first, *ahead) = state.active, state.buffer
    if not node.is_clause or node.held or not ahead or "verb" not in first.features:
        return False
    if "+N" not in ahead[0].features or ahead[0].features & {"adverb", "preposition"}:
        return False
    if "adjective" in first.features and ahead[0].features & {"noun", "adjective"}:
        return False
    return not any(
        "finite" in verb.forms and verb.agreement & noun.agreement
        for noun in first.senses
        if PROJECTION.get(noun.category) == "NP"
        for verb in ahead[0].senses
    )


def determines(state: State) -> bool:
    """Whether the first word is a determiner. Before its verb, `what` is a pronoun."""
    first, *ahead = state.buffer
    second, third = (*(item.features for item in ahead), frozenset(), frozenset())[:2]
    inflected = "finite" in second and "plain" not in second
    transitive = inflected and third & {"determiner", "name"} and "verb" not in third
    if "pronoun" in first.features and ("aux" in second or transitive):
        return False
    return _noun_follows([sense for item in ahead[:1] for sense in item.senses])


def _noun_follows(senses: Sequence[Sense]) -> bool:
    return any(s.category == "noun" or s.needs_specifier or s.forms & _PRENOMINAL for s in senses)


def opens_more(state: State, action: Action) -> bool:
    """Whether the first cell is no daughter by itself, since it opens a question or a PP."""
    if action.what == "particle":
        return _prepositional(state)
    first, *ahead = state.buffer
    question = any("wh" in slot.markers for slot in state.active.next_slots)
    return question and "wh" in first.features and bool(ahead)


def _prepositional(state: State) -> bool:
    """Whether a particle that is also a preposition has an object, which the verb cannot take."""
    node, (first, *ahead) = state.active, state.buffer
    if "preposition" not in first.features:
        return False
    stranded = state.store is not None and state.store.category == "NP"
    if not stranded and not any("+N" in item.features for item in ahead[:1]):
        return False
    return gap_here(state) or not any(
        len(slots) > 1 and fitting(slots[0], first) and slots[1].category == "NP"
        for slots in (sense.slots[node.filled :] for sense in node.senses)
    )


def adverbial(word: Item | Phrase) -> bool:
    """Whether a word can modify a verb or a clause, as one of degree alone cannot."""
    return any(sense.forms != {"degree"} for sense in word.senses)


def modifies(node: Node, word: Item | Phrase, ahead: Sequence[Item | Phrase]) -> bool:
    """Whether a word can stand before the head, which it or a further modifier must follow."""
    senses = [sense for item in ahead for sense in item.senses]
    if node.category == "VP":
        verbs = [sense for sense in senses if sense.category == "verb"]
        heads = any(having_form(slot, verbs) for slot in node.wanted)
        return adverbial(word) and (heads or any("adverb" in item.features for item in ahead))
    if "adverb" in word.features:
        graded = any(sense.category == "adjective" for sense in senses)
        graded &= any("degree" in sense.forms for sense in word.senses)
        return graded and (node.category == "AP" or node.dot != "")
    return _noun_follows(senses) and any("attributive" in sense.forms for sense in word.senses)
