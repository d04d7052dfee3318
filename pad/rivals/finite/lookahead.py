"""Where each category can end in a string of words.

On plain words the machine has to guess its brackets. This table tells the search which guesses
can still succeed, so that it meets no dead end, and left recursion stops. It adds no analysis
and removes none. A set of positions is an integer with one bit for each.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from pad.rivals.finite.machine import Machine
from pad.rivals.finite.symbols import Symbol


class Lookahead:
    def __init__(self, machine: Machine, words: Sequence[str], tick: Callable[[], None]) -> None:
        """Fill the table from right to left, calling `tick` now and then."""
        size = len(words) + 1
        # From each position: where a category ends, and where a mother does after a daughter.
        self._spans = {name: [0] * size for name in machine.daughters}
        self._rests = {
            (name, daughter): [0] * size
            for name, sides in machine.daughters.items()
            for daughter in sides.after
        }
        corners: dict[str, list[tuple[str, Symbol]]] = {name: [] for name in machine.daughters}
        for name, sides in machine.daughters.items():
            for first in sides.first:
                corners[first.category].append((name, first))
        for start in reversed(range(size)):
            tick()
            found = [
                (name, 2 << start)
                for name, vocabulary in machine.vocabulary.items()
                if start < len(words) and words[start] in vocabulary
            ]
            for name, ends in found:  # grows as it is read
                if new := ends & ~self._spans[name][start]:
                    self._spans[name][start] |= new
                    found.extend((key[0], self._finishing(key, new)) for key in corners[name])
            for (name, daughter), rests in self._rests.items():
                sides = machine.daughters[name]
                rests[start] = (daughter in sides.last) << start
                for sister in sides.after[daughter]:
                    ends = self._spans[sister.category][start]
                    rests[start] |= self._finishing((name, sister), ends)

    def spans(self, category: str, start: int) -> int:
        """Where a category that begins at `start` can end."""
        return self._spans[category][start]

    def ends(self, mother: str, mother_ends: int, daughter: Symbol, start: int) -> int:
        """Where a daughter must end, if her mother is to end at one of `mother_ends`."""
        rests = self._rests[mother, daughter]
        possible = _positions(self._spans[daughter.category][start])
        return sum(1 << end for end in possible if rests[end] & mother_ends)

    def _finishing(self, key: tuple[str, Symbol], daughter_ends: int) -> int:
        rests, ends = self._rests[key], 0
        for end in _positions(daughter_ends):
            ends |= rests[end]
        return ends


def _positions(bits: int) -> Iterator[int]:
    while bits:
        position = bits.bit_length() - 1
        yield position
        bits ^= 1 << position
