"""Projection: from a word's lexical entries to nodes with gives and needs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache

from pad.lexicon import Entry, Lattice, Token
from pad.rivals.licensing import closed_class, open_class, ranking
from pad.rivals.licensing.relations import Directions
from pad.rivals.licensing.space import Projection, Sense
from pad.rivals.licensing.wait import Arc
from pad.rivals.vocabulary import core
from pad.tree import Word

_REMEMBERED = 4096
_OF_A_FRAME = ("there", "passive", "rarity", "reports")


class Projector:
    """Projects the tokens of one language."""

    def __init__(self, sides: Directions) -> None:
        self._sides = sides
        self._senses = lru_cache(_REMEMBERED)(self._project)

    def arcs(self, lattice: Lattice, offset: int = 0) -> Iterator[tuple[Word, list[Arc]]]:
        """Each typed word, numbered from `offset`, with the tokens that begin in it."""
        commas = {token.end for token in lattice.tokens if token.text == ","}
        beginning: dict[int, list[Token]] = defaultdict(list)
        for token in lattice.tokens:
            # The lattice offers a way round each comma, which this parser does not take.
            if token.text == "," or token.end not in commas:
                beginning[token.word].append(token)
        for index, text in enumerate(lattice.words):
            word = Word(index + offset, text, text.lower())
            yield word, [self._arc(token, word) for token in beginning[index]]

    def _arc(self, token: Token, typed: Word) -> Arc:
        senses = []
        for entry, sense in self._senses(token.entries):
            word = Word(typed.index, typed.text, entry.lemma, entry.guessed)
            heads = tuple(_spoken(head, token, word) for head in sense.heads)
            senses.append(Sense(heads, sense.cost))
        return Arc(token.start, token.end, senses)

    def _project(self, entries: Sequence[Entry]) -> list[tuple[Entry, Sense]]:
        """Entries that differ only in their frames make one projection, with several grids."""
        alike: dict[object, list[Entry]] = defaultdict(list)
        for entry in closed_class.with_disjunctive_needs(core(entries)):
            used = frozenset(p for p in entry.features.items() if p[0] not in _OF_A_FRAME)
            alike[entry.lemma, entry.category, used].append(entry)
        found = [
            (
                group[0],
                sense._replace(cost=sense.cost + ranking.MARKED * ("rare" in group[0].features)),
            )
            for group in alike.values()
            for project in (open_class.senses, closed_class.senses)
            for sense in project(group, self._sides)
        ]
        auxiliaries: dict[str, list[tuple[Entry, Projection]]] = defaultdict(list)
        for entry, sense in found:
            if len(sense.heads) == 1 and "i.finite" in sense.heads[0].phrase.labels:
                auxiliaries[entry.lemma].append((entry, sense.heads[0]))
        for uses in auxiliaries.values():
            moved = closed_class.inverted([head for _, head in uses], self._sides)
            found += ((uses[0][0], sense) for sense in moved)
        return found


def _spoken(head: Projection, token: Token, word: Word) -> Projection:
    """The projection as that of this token. One that has a text already stays silent."""
    if head.text:
        return head
    phrase = head.phrase
    if "lexical" in phrase.features:
        phrase = phrase._replace(heads=(word,))
    if token.subscript and "possessed" not in phrase.features:
        features = {**phrase.features, "subscript": frozenset({token.subscript})}
        phrase = phrase._replace(features=features)
    return head._replace(phrase=phrase, text=token.text, word=word)
