"""The lattice of a sentence: every way to read its typed words as words of the lexicon."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from pad.errors import InputError
from pad.lexicon.entries import Entry
from pad.text.notation import Structure


class Token(NamedTuple):
    """An edge from node `start` to node `end`, within the typed words `word` to `last`."""

    start: int
    end: int
    text: str
    word: int
    last: int
    subscript: str | None
    key: str  # equal keys have equal entries, even in two lexicons
    entries: tuple[Entry, ...]


@dataclass(frozen=True, slots=True)
class Lattice:
    """Tokens sorted by `start`. Each lies on a path from node 0 to node `end`."""

    words: tuple[str, ...]
    tokens: tuple[Token, ...]
    end: int
    mark: str
    commas: frozenset[int] = frozenset()  # the words that a comma follows
    structure: Structure = ()  # the brackets and empty categories that were typed

    def unstructured(self, reader: str) -> Lattice:
        """The lattice, for a `reader` that cannot honour typed structure."""
        if self.structure:
            raise InputError(
                f"{reader} cannot honour brackets and empty categories. Give the words alone."
            )
        return self


class Piece(NamedTuple):
    """A typed word or a part of one, looked up. It has no entries if it is unknown."""

    text: str
    spelling: str
    key: str
    entries: tuple[Entry, ...]


def long_spellings(
    tokens: Sequence[Token],
    spellings: Sequence[str],
    openings: Collection[str],
    look_up: Callable[[str], Piece],
) -> Iterator[Token]:
    """An edge for each run of tokens that spells one word, such as `each other`."""
    leaving: dict[int, list[tuple[Token, str]]] = {}
    for token, spelling in zip(tokens, spellings, strict=True):
        leaving.setdefault(token.start, []).append((token, spelling))
    runs = [pair for pair in zip(tokens, spellings, strict=True) if pair[1] in openings]
    for run, opening in runs:
        for token, spelling in leaving.get(run.end, ()):
            piece = look_up(f"{opening}_{spelling}")
            if piece.entries or piece.spelling in openings:
                text = run.text + (" " if token.word > run.last else "") + token.text
                subscript = run.subscript or token.subscript
                place = run.start, token.end, text, run.word, token.last, subscript
                longer = Token(*place, piece.key, piece.entries)
                if piece.entries:
                    yield longer
                if piece.spelling in openings:
                    runs.append((longer, piece.spelling))


def with_commas(tokens: Sequence[Token], commas: dict[int, tuple[int, str, Piece]]) -> list[Token]:
    """Add a way through a comma, or a stronger mark, before each node of `commas`.

    It gives the word before that node, the mark as typed, and its entries.
    """
    before = sorted(commas)
    shifted = {
        node: node + sum(each <= node for each in before)
        for node in {node for token in tokens for node in token[:2]}
    }
    result = []
    for token in tokens:
        moved = token._replace(start=shifted[token.start], end=shifted[token.end])
        result.append(moved)
        if token.end in commas:
            result.append(moved._replace(end=moved.end - 1))
    for node, (word, text, comma) in commas.items():
        if node in shifted:
            end = shifted[node]
            result.append(Token(end - 1, end, text, word, word, None, comma.key, comma.entries))
    return result


def connected(tokens: Sequence[Token], end: int) -> list[Token]:
    """The tokens with entries that lie on a path from 0 to `end`, sorted by their nodes."""
    ordered = sorted((token for token in tokens if token.entries), key=lambda token: token[:2])
    reached, reaching = {0}, {end}
    for token in ordered:
        if token.start in reached:
            reached.add(token.end)
    for token in reversed(ordered):
        if token.end in reaching:
            reaching.add(token.start)
    return [token for token in ordered if token.start in reached and token.end in reaching]
