"""The grammar G′, in which a daughter's symbol says what may follow it.

A state of the parser names the daughter that it has finished, but not her production. So the
paper indexes a category that recurs in one right side: `B¹` and `B²`, each with all the
productions of `B`. The same is needed across the right sides of one mother: from `S -> A B | C A`
the parser would otherwise accept `C A B`. Occurrences of a category therefore share a symbol
just when the same daughters may follow them, and a category with one such class has no index.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")

_Sides = frozenset[tuple[str, ...]]


class Symbol(NamedTuple):
    """A category, and which copy of it this is; 0 is the category itself."""

    category: str
    copy: int = 0

    def __str__(self) -> str:
        return self.category + (str(self.copy).translate(_SUPERSCRIPTS) if self.copy else "")


@dataclass(frozen=True)
class Daughters:
    """The right sides of one category: who may come first, who after whom, and who last."""

    first: tuple[Symbol, ...]
    after: Mapping[Symbol, tuple[Symbol, ...]]
    last: frozenset[Symbol]


def daughters(sides: Iterable[tuple[str, ...]]) -> Daughters:
    """The right sides of a category, with indices where they are needed."""
    first = _occurrences(frozenset(sides))
    after: dict[tuple[str, _Sides], list[tuple[str, _Sides]]] = {}
    pending = list(first)
    for occurrence in pending:  # grows as it is read
        if occurrence not in after:
            after[occurrence] = _occurrences(occurrence[1])
            pending.extend(after[occurrence])
    classes, copies = Counter(category for category, _ in after), Counter[str]()
    symbols = {}
    for category, rests in after:
        copies[category] += classes[category] > 1
        symbols[category, rests] = Symbol(category, copies[category])
    return Daughters(
        tuple(symbols[each] for each in first),
        {symbols[each]: tuple(symbols[later] for later in after[each]) for each in after},
        frozenset(symbols[each] for each in after if () in each[1]),
    )


def _occurrences(sides: _Sides) -> list[tuple[str, _Sides]]:
    """Each category that begins one of the sides, with all that may follow it there."""
    rests: dict[str, set[tuple[str, ...]]] = {}
    for side in sides:
        if side:
            rests.setdefault(side[0], set()).add(side[1:])
    return [(category, frozenset(rests[category])) for category in sorted(rests)]
