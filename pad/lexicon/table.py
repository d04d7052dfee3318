"""A compiled lexicon: plain data that loads quickly, from which entries are made on demand."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from pad.lexicon.english import Forms
from pad.lexicon.entries import Entry, Features, distinct
from pad.lexicon.frames import read_frame

Sense = tuple[str, Features, tuple[str, ...]]
"""A category, its features and the text of its frames."""


class Table(NamedTuple):
    """Spellings are folded, and `_` joins their words."""

    words: dict[str, tuple[tuple[str, int, int], ...]]  # spelling: lemma, sense, cell
    senses: list[Sense]
    cells: list[Features]  # what inflection adds to a sense
    spelled: dict[str, tuple[tuple[str, ...], ...]]  # one typed word: the words it stands for
    openings: set[str]  # every proper beginning of a spelling of several words
    digits: dict[str, Sense]  # `numeral`, `ordinal` and the `figure-` classes
    guesses: dict[str, list[Sense]]  # by shape
    irregular: dict[str, Forms]  # by "lemma category"
    english: bool
    usage: dict[str, int]  # uses in a million words, by "lemma category"
    reserve: dict[str, str]  # shape: rare lemmas, with a space before and after each

    def entries(self, spelling: str) -> tuple[Entry, ...]:
        return distinct(
            entry
            for lemma, sense, cell in self.words.get(spelling, ())
            for entry in sense_entries(lemma, self.senses[sense], self.cells[cell])
        )


def sense_entries(
    lemma: str, sense: Sense, cell: Features = (), guessed: bool = False
) -> Iterator[Entry]:
    """An entry for each frame of a sense."""
    category, features, frames = sense
    for frame in frames or (None,):
        parsed = read_frame(frame) if frame else None
        yield Entry(lemma, category, dict(features + cell), parsed, guessed)
