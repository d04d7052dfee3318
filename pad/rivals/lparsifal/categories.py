"""The categories that the learner starts from: noun, verb, the specified formatives, and other.

Nouns head NP and verbs VP, and a formative heads nothing. A word of any other class may head a
phrase of a new category, which exists once the learner has a rule for it. To the machine such a
class is an arbitrary label, and only serves to name the phrase.
"""

from __future__ import annotations

from functools import lru_cache

NOUNS = ("noun", "name", "pronoun")
FORMATIVES = ("determiner", "numeral", "particle", "adverb", "negation", "complementiser")
GIVEN = ("S", "S'", "NP", "VP")
"""The phrases of the two schemas that the learner has before it hears anything."""

LABELS = {
    "noun": "N",
    "name": "N",
    "pronoun": "N",
    "determiner": "Det",
    "numeral": "Q",
    "adjective": "A",
    "verb": "V",
    "preposition": "P",
    "particle": "Prt",
    "adverb": "Adv",
    "negation": "Neg",
    "complementiser": "C",
}
"""The customary abbreviations."""


def label(word_class: str) -> str:
    """How a word of the class is labelled in a tree."""
    return LABELS.get(word_class) or word_class.capitalize()


@lru_cache(maxsize=256)
def phrase_of(word_class: str) -> str:
    """The name of the phrase that a word of the class would head; '' for a formative."""
    return "" if word_class in FORMATIVES else f"{label(word_class)}P"


def is_other(word_class: str) -> bool:
    """Whether a class is neither noun, verb nor formative."""
    return phrase_of(word_class) not in ("", *GIVEN)
