"""Brackets and empty categories, taken out of a typed sentence and kept as data.

Nothing here knows which structures are right. The usual labels are listed only to tell a label
from a word.
"""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from pad.errors import InputError

MAX_DEPTH = 500
"""The most brackets that may be open at once."""

SYMBOLS = {"t": "t", "PRO": "PRO", "pro": "pro", "Op": "Op", "OP": "Op", "e": "any"}
"""The empty categories that are written in letters."""

_NAME = r"(?:\{[^{}]*\}|[^\W_]+(?:\+\w)*(?:'(?!s))*)"
_EMPTY = re.compile(
    rf"""(?: (?P<letters>{"|".join(SYMBOLS)})(?P<primes>'*) | (?P<null>[∅Øø])
           | [<⟨][^<>⟨⟩\[\]]+?(?:_(?P<inner>{_NAME}))?[>⟩] | (?P<gap>_+?) )
         (?: (?:_|(?<=__))(?P<index>{_NAME}) | (?<=t)(?P<joined>\d) )? '*
         (?=[\s\[\],;:?!]|\.(?![^\W\d_])|$)""",
    re.VERBOSE,
)
_HINT = re.compile(rf"[\[∅Øø<⟨]|(?<!\S)(?:_|(?:{'|'.join(SYMBOLS)})(?![^\W\d_]))")
_PIECE = re.compile(r"\[[+±-]\w+\]|[\[\]]|[^\s\[\]]")
_PHRASE = r"(?:[A-Z][a-z]{0,5}|v)(?:P|'{1,2}|-?bar)|S|SC"
_HEAD = r"[A-Z]|v|Adj|Adv|Aux|Comp|COMP|Conj|Det|Infl|INFL|Neg|Num|Pred|Prt"
_LABEL = re.compile(
    rf"""\s?(?: _\{{\s?(?P<braced>[^\W\d_]+'*)(?:[_,\s-]\s?(?P<inner>{_NAME})|\d)?\s?\}}
              | [_.](?P<lowered>[^\W\d_]+'*)(?![^\W_])
              | (?P<bare>[^\W\d_]+(?:'+|-bar)?) (?=[\s\[_]|\d[\s\[]) )
         (?:_(?P<index>{_NAME})|\d)?""",
    re.VERBOSE,
)
_AFTER_BRACKET = re.compile(
    rf"_(?P<name>{_NAME})|(?P<phrase>{_PHRASE})\b|(?P<index>[i-n\d])\b(?!'t)"
)
_HEAD_LABEL = re.compile(r"\[_?\{?(?:[B-HJ-Z]|Det)\}?[\s_]")
_ONE_ITEM = re.compile(r"\s*[^\s\[\]]+\s*\]")
_WORD_INDEX = re.compile(r"(?<=[^\s_])_(?:\{[\w+']+\}|(?:[^\W\d_]\d*|\d+)(?:\+\w)*)(?![^\W_])")


Place = int | Fraction
"""How many words precede. A half stands before a genitive's apostrophe, in `[the dogs]' owner`."""


class Empty(NamedTuple):
    """An empty category before the word numbered `start`."""

    symbol: str
    name: str | None
    start: Place


class Bracket(NamedTuple):
    """A constituent from the word `start` up to the word `end`. `name` is its index."""

    label: str | None
    name: str | None
    start: Place
    end: Place
    items: tuple[Bracket | Empty, ...]


Structure = tuple[Bracket | Empty, ...]


def may_occur(text: str) -> bool:
    """False if the text surely has no bracket and no empty category."""
    return bool(_HINT.search(text))


def check_brackets(text: str, offset: int) -> None:
    """Refuse brackets that do not pair up, and say where. The text begins at `offset`."""
    opened: list[int] = []
    for found in re.finditer(r"[][]", text):
        if found[0] == "[":
            opened.append(found.start())
            if len(opened) > MAX_DEPTH:
                raise InputError(f"Brackets are nested more than {MAX_DEPTH} deep.")
        elif opened:
            opened.pop()
        else:
            near = text[max(0, found.start() - 30) : found.end()].strip()
            place = offset + found.end()
            raise InputError(f"The `]` at character {place} closes nothing: `{near}`")
    if opened:
        near = text[opened[-1] : opened[-1] + 30].strip()
        place = offset + opened[-1] + 1
        raise InputError(f"The `[` at character {place} is never closed: `{near}`")


@dataclass
class _Open:
    """A bracket that is being read. Its places count the characters of words."""

    label: str | None = None
    name: str | None = None
    start: int = 0
    items: list[Bracket | Empty] = field(default_factory=list)


class Annotated:
    """A sentence with notation. `text` is the sentence without it."""

    def __init__(self, typed: str, is_listed: Callable[[str], bool]) -> None:
        self._typed, self._is_listed = typed, is_listed
        self._pieces: list[str] = []
        self._since = self._length = 0
        self._open = [_Open()]
        position = 0
        while piece := _PIECE.search(typed, position):
            position = self._read(piece)
        self._keep(len(typed), len(typed))
        self.text = " ".join(" ".join(self._pieces).split())

    def structure(self, words: Sequence[str]) -> Structure:
        """What was typed, placed among the `words` that `text` was divided into."""
        letters = "".join(_letters(piece) for piece in self._pieces)
        starts, ends = [], [0]
        for word in words:
            found = letters.find(_letters(word), ends[-1])
            starts.append(max(found, ends[-1]))
            ends.append(starts[-1] + (len(_letters(word)) if found >= 0 else 0))

        def word_at(place: Place) -> Place:
            number = bisect_left(starts, place)
            if place >= ends[number]:
                return number
            if place == ends[number] - 1 and words[number - 1].endswith("'"):
                return number - Fraction(1, 2)
            raise InputError(
                f"The notation divides `{words[number - 1]}`, which is one word in a tree. "
                "Put the bracket or empty category beside it, or write it as two words."
            )

        return tuple(_placed(self._open[0].items, word_at))

    def _read(self, piece: re.Match[str]) -> int:
        """Take in any notation that begins with `piece`, and return where to go on."""
        start, end = piece.span()
        if piece[0] == "[":
            bracket = _Open()
            end = self._label(bracket, end)
            self._keep(start, end)
            bracket.start = self._length
            self._open.append(bracket)
        elif piece[0] == "]" and len(self._open) > 1:
            bracket = self._open.pop()
            end = self._label_behind(bracket, end)
            self._keep(start, end)
            items = tuple(bracket.items)
            closed = Bracket(bracket.label, bracket.name, bracket.start, self._length, items)
            self._open[-1].items.append(closed)
        elif len(piece[0]) > 1:  # a feature, such as [+wh]
            self._keep(start, end)
        elif (start == self._since or self._typed[start - 1].isspace()) and (
            empty := self._empty(start)
        ):
            end = empty.end()
            self._keep(start, end)
            symbol = "null" if empty["null"] else SYMBOLS.get(empty["letters"], "any")
            name = _name(empty["index"] or empty["inner"] or empty["joined"])
            self._open[-1].items.append(Empty(symbol, name, self._length))
        return end

    def _keep(self, start: int, end: int) -> None:
        """Keep the words before the notation that stands from `start` to `end`."""
        words = self._typed[self._since : start]
        self._pieces.append(words)
        self._length += len(_letters(words))
        self._since = end

    def _empty(self, start: int) -> re.Match[str] | None:
        """The empty category at `start`. With no index, a word of the language is that word."""
        empty = _EMPTY.match(self._typed, start)
        if not empty or not empty["letters"] or empty["index"]:
            return empty
        shouted = self._typed.isupper() and "[" not in self._typed
        alone = start == self._since > 0 and self._typed.startswith("]", empty.end())
        if alone and empty["letters"] != "e" and not empty["primes"]:
            return empty
        if empty[0] == "pro":  # but "He is a pro"
            before = self._typed[self._since : start].lower().split()[-1:]
            return (
                None if before in (["a"], ["the"]) or (before and self._is_listed("pro")) else empty
            )
        is_word = empty[0] != "PRO" and self._is_listed(empty[0].casefold())
        return None if shouted or is_word else empty

    def _label(self, bracket: _Open, start: int) -> int:
        found = _LABEL.match(self._typed, start)
        if not found or (found["bare"] and not self._is_label(found["bare"], found.end())):
            return start
        bracket.label = _label(found["braced"] or found["lowered"] or found["bare"])
        bracket.name = _name(found["index"] or found["inner"])
        return found.end()

    def _is_label(self, word: str, end: int) -> bool:
        """Whether the first word of a bracket is its label: `[I will]`, but not `[I left]`."""
        mother = self._open[-1].label or ""
        if self._typed.startswith("]", end):
            return False
        if word not in ("I", "A"):
            projects = mother in (f"{word}'", f"{word}P") and word not in SYMBOLS
            return projects or bool(re.fullmatch(f"{_PHRASE}|{_HEAD}", word))
        if mother in (f"{word}'", f"{word}P"):
            return True
        if not (item := _ONE_ITEM.match(self._typed, end)):
            return False
        silent = self._empty(end + 1) or item[0].strip(" ]") == "to"
        return bool(silent or _HEAD_LABEL.search(self._typed))

    def _label_behind(self, bracket: _Open, end: int) -> int:
        """Read `]_i`, `]_NP` or both."""
        while found := _AFTER_BRACKET.match(self._typed, end):
            written = (found["name"] or found["phrase"] or found["index"]).strip("{}")
            label, _, index = written.partition("_")
            if re.fullmatch(f"{_PHRASE}|{_HEAD}", label):
                bracket.label = _label(label)
                bracket.name = _name(index) or bracket.name
            else:
                bracket.name = _name(written)
            end = found.end()
        return end


def _label(written: str) -> str:
    return re.sub(r"-?bar$", "'", written).replace("''", "P")


def _name(written: str | None) -> str | None:
    return written.strip("{} '").casefold() if written else None


def _letters(text: str) -> str:
    """What the tokeniser keeps of any text, by which a place is found again among its words."""
    return "".join(c for c in _WORD_INDEX.sub("", text) if c.isalnum() or c in "'&$%")


def _placed(
    items: Sequence[Bracket | Empty], word_at: Callable[[Place], Place]
) -> Iterator[Bracket | Empty]:
    """Items with their places as numbers of words."""
    for item in items:
        if isinstance(item, Empty):
            yield item._replace(start=word_at(item.start))
        else:
            inner = tuple(_placed(item.items, word_at))
            yield item._replace(start=word_at(item.start), end=word_at(item.end), items=inner)
