"""What a word contributes to a formula, as its lexical entry says.

The feature `means` names a logical constant or a sort, or is `nothing`. A word without it is a
predicate or an operator named by its lemma. docs/lf.md lists the values.
"""

from __future__ import annotations

from functools import cache

from pad.lexicon import Lexicon
from pad.paths import LANGUAGES
from pad.render.nodes import is_empty, printable
from pad.tree import Sense, Tree

_ASPECTS = {"v.en", "v.en_be", "v.ing", "v.gerund", "v.passive"}
_SORTS = {"person": "person", "animate": "person", "place": "place"}


def sense(terminal: Tree) -> Sense:
    """The entry of a word. A tree that was stored without its entries is read as English."""
    if terminal._sense is not None:
        return terminal._sense
    text, category = terminal.text or "", terminal.label.lower().removesuffix("p") or "p"
    if terminal.word is None:
        return Sense(text, category, {})
    entries = _english().entries(text)
    lemma = terminal.word.lemma
    fitting = [e for e in entries if e.category == category] or [
        e for e in entries if e.lemma == lemma
    ]
    if entry := max(fitting, key=lambda each: each.lemma == lemma, default=None):
        return Sense(entry.lemma, entry.category, entry.features)
    whole = terminal.word.text.lower().startswith(text.lower())
    return Sense(lemma if whole else text, "name" if lemma[:1].isupper() else category, {})


@cache
def _english() -> Lexicon:
    return Lexicon.load(LANGUAGES / "english")


def values(terminal: Tree, feature: str) -> tuple[str, ...]:
    value = sense(terminal).features.get(feature, ())
    return (value,) if isinstance(value, str) else value


def has(terminal: Tree, feature: str, value: str = "yes") -> bool:
    return value in values(terminal, feature)


def meaning(terminal: Tree) -> str | None:
    return next(iter(values(terminal, "means")), None)


def name(terminal: Tree) -> str:
    """The lemma, or the word itself where that shows a degree or a voice: "taller", "stolen"."""
    graded = has(terminal, "degree", "comparative") or has(terminal, "degree", "superlative")
    participle = terminal.label in ("A", "N") and sense(terminal).category == "v"
    text = terminal.text if (graded or participle) and terminal.text else sense(terminal).lemma
    return printable("_".join(text.lower().split()))


def names(phrase: Tree) -> str:
    return "_".join(name(leaf) for leaf in phrase.leaves() if not is_vacuous(leaf))


def is_vacuous(terminal: Tree) -> bool:
    """Whether the word marks only tense, aspect, voice, Case or a kind of clause."""
    if is_empty(terminal) or meaning(terminal) == "nothing":
        return True
    if has(terminal, "auxiliary"):
        return not _ASPECTS.isdisjoint(values(terminal, "takes"))
    return (
        is_copula(terminal)
        or has(terminal, "particle")
        or has(terminal, "clause", "to")
        or has(terminal, "clause", "purpose")
        or (has(terminal, "type", "possessive") and sense(terminal).category == "d")
        or (sense(terminal).category == "i" and not sense(terminal).lemma[:1].isalpha())  # "-s"
        or not any(map(str.isalnum, terminal.text or ""))
    )


def is_copula(terminal: Tree) -> bool:
    return has(terminal, "auxiliary", "copula") and meaning(terminal) is None


def is_name(terminal: Tree) -> bool:
    return sense(terminal).category == "name"


def is_content(terminal: Tree) -> bool:
    """Whether a formula that lacks the word's name has lost it."""
    lexical = sense(terminal).category in ("n", "name", "v", "a", "adv", "q")
    return lexical and not is_vacuous(terminal) and meaning(terminal) is None


def sort(terminal: Tree) -> str:
    """What a quantifier or question word with no noun ranges over."""
    if (stated := meaning(terminal)) and stated != "other":
        return stated
    kinds = (_SORTS[kind] for kind in values(terminal, "kind") if kind in _SORTS)
    return next(kinds, "person" if has(terminal, "possessor") else "thing")
