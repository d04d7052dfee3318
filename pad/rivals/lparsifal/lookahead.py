"""What the buffer and selection say of an ambiguous first cell. These only ever forbid a move."""

from __future__ import annotations

from collections.abc import Sequence

from pad.rivals.lparsifal.categories import NOUNS, phrase_of
from pad.rivals.lparsifal.constituents import Item, Phrase, Sense, Slot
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
    """Common nouns and predicates take adjuncts; names, pronouns and oblique heads do not."""
    return node.predicative or any(sense.category == "noun" for sense in node.senses)


def takes_adjunct(state: State, category: str) -> bool:
    """Selection comes before adjunction: what the clause's verb awaits is no adjunct."""
    node, (first, *ahead) = state.active, state.buffer
    if not modifiable(node) or not node.saturated:
        return False
    if "verb" in first.features and not node.clause.subject and not _has(first, "place"):
        return False  # the clause still lacks its verb: children like apples
    if _inverted_subject(node) and any("+N" in item.features for item in ahead[:1]):
        return True  # `is_predicate` decides, once the phrase fits into one cell
    awaited = node.clause.awaited if node.category == "NP" else ()
    return not any(
        slot.category in (category, "particle") and having_form(slot, first.senses)
        for slot in awaited
    )


def is_predicate(state: State) -> bool:
    """Whether the phrase after an inverted subject is all that the verb will get.

    It is in `Is the man in the garden?`, but not in `Is the man in the garden sleeping?`
    """
    node, (first, *ahead) = state.active, state.buffer
    awaited = node.clause.awaited
    if not _inverted_subject(node) or not any(fitting(slot, first) for slot in awaited):
        return False
    if state.store and any(fitting(slot, state.store) for slot in awaited):
        return False
    later = [word for word in ahead if not word.features & {"adverb", "negation"}]
    return not any(_begins(slot, word) for word in later[:1] for slot in awaited)


def _inverted_subject(node: Node) -> bool:
    return bool(node.below and node.below.is_clause and node.below.held)


def _begins(slot: Slot, word: Item | Phrase) -> bool:
    heads = [sense for sense in word.senses if phrase_of(sense.category) == slot.category]
    specifier = slot.category == "NP" and "determiner" in word.features
    return specifier or bool(having_form(slot, heads))


def _has(word: Item | Phrase, form: str) -> bool:
    return any(form in sense.forms for sense in word.senses)


def _oblique(word: Item | Phrase) -> bool:
    return isinstance(word, Item) and any(sense.oblique for sense in word.senses)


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
    """Whether a word can begin the verb phrase after `to`, which otherwise takes a noun phrase."""
    slots = (slot for marker in markers for slot in marker.slots)
    modifier = word.features & {"adverb", "negation"}
    return bool(modifier) or any(having_form(slot, word.senses) for slot in slots)


def two_nominals(state: State) -> bool:
    """Whether to take a verb as the subject would put two noun phrases side by side."""
    node, (first, *ahead) = state.active, state.buffer
    if not node.is_clause or node.held or not ahead or "verb" not in first.features:
        return False
    if "+N" not in ahead[0].features or "adverb" in ahead[0].features or _oblique(ahead[0]):
        return False
    if _has(first, "gradable") and ("noun" in ahead[0].features or _has(ahead[0], "gradable")):
        return False
    return not any(
        "finite" in verb.forms and verb.agreement & noun.agreement
        for noun in first.senses
        if noun.category in NOUNS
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
    """Whether the first cell is no daughter by itself, since it opens a question or a phrase."""
    if action.what == "particle":
        return _has_own_object(state)
    first, *ahead = state.buffer
    question = any("wh" in slot.markers for slot in state.active.next_slots)
    return question and "wh" in first.features and bool(ahead)


def _has_own_object(state: State) -> bool:
    """Whether a particle that could head a phrase has an object, which the verb cannot take."""
    node, (first, *ahead) = state.active, state.buffer
    if not _oblique(first):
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


def precedes_verb(word: Item | Phrase) -> bool:
    """Whether an adverb can also come before the verb, as a bare adjective cannot: stand close."""
    return any(not sense.forms or sense.forms - {"degree", "flat"} for sense in word.senses)


def modifies(node: Node, word: Item | Phrase, ahead: Sequence[Item | Phrase]) -> bool:
    """Whether a word can stand before the head, which it or a further modifier must follow."""
    senses = [sense for item in ahead for sense in item.senses]
    if node.category == "VP":
        verbs = [sense for sense in senses if sense.category == "verb"]
        heads = any(having_form(slot, verbs) for slot in node.wanted)
        return precedes_verb(word) and (heads or any("adverb" in item.features for item in ahead))
    if "adverb" in word.features:
        graded = {phrase_of(sense.category) for sense in senses if "gradable" in sense.forms}
        return _has(word, "degree") and (node.category in graded or bool(graded and node.dot))
    return _noun_follows(senses) and _has(word, "attributive")
