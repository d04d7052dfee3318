"""The server's answers as results. A tree is read only when it is first used."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

from pad.engine import terms
from pad.results import Reading, Readings, Role
from pad.tree import Sense, Tree, Word

if TYPE_CHECKING:
    from pad.lexicon import Lattice

_QUOTED = r"'(?:[^'\\]++|\\(?:x[0-9a-fA-F]+\\|\d+\\|.))*+'"
# `t(Label,[Marks],[`, and the brackets of all the nodes that end with this one.
_NODE = re.compile(rf"t\(((?:{_QUOTED}|[^',]++),\[(?:[^'\]]++|{_QUOTED})*+\]),\[([\])]*+)")
_WORD = re.compile(r"word\((\d+),(\d+)\)")
_MARKS = {name: name for name in ("index", "chain", "movement", "role", "case", "force")}
_MARKS |= {"empty": "text", "violation": "violation"}
_FIELDS = 5
MALFORMED = (ValueError, IndexError, TypeError, KeyError)


def readings(fields: Sequence[str], lattice: Lattice) -> Readings:
    """From a status, `complete` or `cut`, and five fields for each reading."""
    if len(fields) % _FIELDS != 2:
        raise terms.garbled("\t".join(fields))
    items = [
        Reading._deferred(_Unread(fields[start : start + _FIELDS], lattice))
        for start in range(2, len(fields), _FIELDS)
    ]
    return Readings(tuple(items), fields[1] == "complete", fields[0] == "odd")


def logical_forms(
    fields: Sequence[str], lattice: Lattice, in_full: Callable[[], Readings]
) -> Readings:
    """As `readings`, from a reply that has only the LFs. `in_full` asks for the other levels."""
    found, whole = readings(fields, lattice), cache(in_full)
    items = [
        Reading._deferred(_Unsent(reading, whole, number)) for number, reading in enumerate(found)
    ]
    return Readings(tuple(items), found.complete, found.odd)


def left_open(found: Readings, fields: Sequence[str], settle: Callable[[], Readings]) -> Readings:
    """`found`, where `settle` gives what the reply's first two `fields` leave `open`."""
    if fields[1] != "open":
        return found
    known = {} if fields[0] == "open" else {"odd": found.odd}
    return Readings._deferred(found._items, known, settle)


class _Unsent:
    """A reading whose S-structure and D-structure are fetched when one is first used."""

    def __init__(self, sent: Reading, whole: Callable[[], Readings], number: int) -> None:
        self._sent, self._whole, self._number = sent, whole, number

    def __getattr__(self, name: str) -> Any:
        unsent = name in ("s_structure", "d_structure")
        return getattr(self._whole()[self._number] if unsent else self._sent, name)


class _Unread:
    """The text of a reading, with a property for each field of `Reading`."""

    def __init__(self, fields: Sequence[str], lattice: Lattice) -> None:
        self._lf, self._ss, self._ds, self._scope, self._roles = fields
        self._lattice = lattice
        self._pf: tuple[Word, ...] | None = None

    @property
    def pf(self) -> tuple[Word, ...]:
        if self._pf is None:
            self._pf = words(self._lf, self._lattice)
        return self._pf

    @property
    def lf(self) -> Tree | None:
        return tree(self._lf, self._lattice, self.pf)

    @property
    def s_structure(self) -> Tree | None:
        return tree(self._ss, self._lattice, self.pf)

    @property
    def d_structure(self) -> Tree | None:
        return tree(self._ds, self._lattice, self.pf)

    @property
    def scope(self) -> tuple[Word, ...]:
        try:
            return tuple(self.pf[index] for index in terms.read(self._scope))
        except MALFORMED:
            raise terms.garbled(self._scope) from None

    @property
    def roles(self) -> tuple[Role, ...]:
        pf = self.pf
        try:
            return tuple(Role(name, pf[i], pf[j]) for _, name, i, j in terms.read(self._roles))
        except MALFORMED:
            raise terms.garbled(self._roles) from None


def words(text: str, lattice: Lattice) -> tuple[Word, ...]:
    """The typed words, each with the lemma of the entry that the tree in `text` uses for it.

    A word of several tokens (`John's`, `-s` and `love`) takes the lemma of its stem.
    """
    stems: dict[int, tuple[int, str, bool]] = {}
    try:
        for number, choice in _WORD.findall(text):
            token = lattice.tokens[int(number)]
            entry = token.entries[int(choice)]
            weight = len(token.text) if token.text[:1].isalnum() else 0
            for index in range(token.word, token.last + 1):
                if index not in stems or stems[index][0] < weight:
                    stems[index] = weight, entry.lemma, entry.guessed
    except MALFORMED:
        raise terms.garbled(text) from None
    return tuple(
        [
            _word(index, typed, *stems[index][1:])
            if index in stems
            else _word(index, typed, typed.lower(), False)
            for index, typed in enumerate(lattice.words)
        ]
    )


_word = lru_cache(maxsize=20_000)(Word)


def tree(text: str, lattice: Lattice, pf: Sequence[Word]) -> Tree | None:
    """Read `t(Label, Marks, Children)` or `none`.

    This is on the path of every parse, so it reads a node at a time rather than a token at a
    time, and fills in each `Tree` without its constructor.
    """
    if text == "none":
        return None
    sisters: list[Tree] = []
    above: list[tuple[dict[str, Any], list[Tree]]] = []
    new, tokens = object.__new__, lattice.tokens
    try:
        for head, closers in _NODE.findall(text):
            attributes, number = _attributes(head)
            node = new(Tree)
            values = node.__dict__
            values.update(attributes)
            sisters.append(node)
            if number is not None:
                token = tokens[number[0]]
                entry = token.entries[number[1]]
                values["_sense"] = Sense(entry.lemma, entry.category, entry.features)
                values["text"], values["word"] = token.text, pf[token.word]
            if not closers:
                above.append((values, sisters))
                sisters = []
                continue
            for _ in range(len(closers) // 2 - 1):
                values, aunts = above.pop()
                values["children"] = tuple(sisters)
                sisters = aunts
    except MALFORMED:
        raise terms.garbled(text) from None
    if above or len(sisters) != 1:
        raise terms.garbled(text)
    return sisters[0]


@lru_cache(maxsize=20_000)
def _attributes(head: str) -> tuple[dict[str, Any], tuple[int, int] | None]:
    """The fields of a node from its `Label,[Marks]`, and the numbers of any token and entry."""
    label, marks = terms.read(f"[{head}]")
    attributes, token = {"label": str(label)}, None
    for name, value, *more in marks:
        if name == "word":
            token = value, more[0]
        elif name in _MARKS:
            attributes[_MARKS[name]] = value
    return attributes, token
