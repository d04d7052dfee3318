"""A sentence as typed, cut into the terminals of a user's grammar."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from pad.errors import InputError, UnknownWordError
from pad.text.spelling import fold, near_spellings, normalise
from pad.text.tokeniser import MAX_CHARACTERS, MAX_WORDS, tokenise
from pad.tree import Word

_PIECE = re.compile(r"\w+?(?=n't\b)|n't\b|'?\w+(?:-\w+)*|\S", re.IGNORECASE)


class Terminals:
    """Letter case counts only between terminals that differ in nothing else."""

    def __init__(self, terminals: Iterable[str]) -> None:
        self._exact = frozenset(terminals)
        self._folded = {fold(each): each for each in sorted(self._exact)}
        self._longest = max((each.count(" ") + 1 for each in self._exact), default=1)
        self._punctuated = any(not re.search(r"[\w']", each) for each in self._exact)

    def __contains__(self, typed: str) -> bool:
        return fold(typed) in self._folded

    def words(self, pf: str | Sequence[str]) -> tuple[Word, ...]:
        """The words of a sentence, each with its terminal as its lemma."""
        pieces = [piece for chunk in self._chunks(pf) for piece in self._pieces(chunk)]
        if len(pieces) > MAX_WORDS:
            raise InputError(f"The sentence has more than {MAX_WORDS:,} words.")
        words: list[Word] = []
        unknown = {}
        position = 0
        while position < len(pieces):
            longest = min(self._longest, len(pieces) - position)
            runs = (" ".join(pieces[position : position + n]) for n in range(longest, 0, -1))
            typed = next((run for run in runs if run in self), pieces[position])
            position += typed.count(" ") + 1
            if typed in self:
                terminal = typed if typed in self._exact else self._folded[fold(typed)]
                words.append(Word(len(words), typed, terminal))
            elif typed not in '.?!,;:"':
                unknown[typed] = fold(typed)
        if unknown:
            near = {word: near_spellings(key, self._folded) for word, key in unknown.items()}
            raise UnknownWordError(unknown, near)
        if not words:
            raise InputError("The sentence is empty: it has no words.")
        return tuple(words)

    def _chunks(self, pf: str | Sequence[str]) -> Sequence[str]:
        """What stands between spaces. The tokeniser would drop punctuation that is a terminal."""
        if isinstance(pf, list | tuple) and all(isinstance(word, str) for word in pf):
            pf = " ".join(pf)
        if isinstance(pf, str) and len(pf) <= MAX_CHARACTERS:
            chunks = normalise(pf).split()
            if self._punctuated or all(chunk in self for chunk in chunks):
                return chunks
        return tokenise(pf, self.__contains__).words

    def _pieces(self, chunk: str) -> Iterator[str]:
        """A chunk without its clitics and punctuation, and then those."""
        if chunk in self:
            yield chunk
        elif chunk[:-1] in self and not chunk[-1].isalnum():
            yield from (chunk[:-1], chunk[-1])
        else:
            yield from _PIECE.findall(chunk)
