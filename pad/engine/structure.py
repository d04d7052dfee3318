"""Typed brackets and empty categories as a Prolog term, in the form of `notation/matching.pl`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from pad.engine import punctuation, terms
from pad.text.notation import Empty, Structure

if TYPE_CHECKING:
    from pad.lexicon import Lattice


def with_structure(question: str, lattice: Lattice | None) -> str:
    """A question about a sentence, to be answered for the structure that was typed."""
    if lattice is None or not lattice.structure:
        return question
    places = _places(lattice)
    spans = ",".join(f"{places[token.start]}-{places[token.end]}" for token in lattice.tokens)
    return f"typed([{spans}],{_items(lattice.structure)},{question})"


def _places(lattice: Lattice) -> dict[int, int]:
    """Each node's place: twice the number of the word that follows, or odd inside a word."""
    places = {lattice.end: 2 * len(lattice.words)}
    before = {token.end: token.last for token in lattice.tokens}
    for token in lattice.tokens:
        if punctuation.is_separator(token):
            places[token.start] = 2 * token.word + 2
        elif before.get(token.start) == token.word:
            places[token.start] = 2 * token.word + 1
        else:
            places[token.start] = 2 * before.get(token.start, -1) + 2
    return places


def _items(items: Structure) -> str:
    written = []
    for item in items:
        name = "none" if item.name is None else f"name({terms.atom(item.name)})"
        if isinstance(item, Empty):
            written.append(f"empty({terms.atom(item.symbol)},{name},{2 * item.start})")
        else:
            label = "any" if item.label is None else f"label({terms.atom(item.label)})"
            places = f"{2 * item.start},{2 * item.end}"
            written.append(f"bracket({label},{name},{places},{_items(item.items)})")
    return f"[{','.join(written)}]"
