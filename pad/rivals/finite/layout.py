"""A tree as it is heard: the words that each node spans, and which nodes are cyclic.

The paper counts and readjusts the cyclic categories, S and the noun phrase (its note 26). Here
they are found by their usual labels. The layers of one clause, such as CP, C′ and IP, are one S.
Nodes are numbered, mothers first, so that nothing recurses.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from pad.errors import InputError
from pad.render.nodes import is_empty
from pad.tree import Tree

CLAUSE, NOUN_PHRASE = "S", "NP"

# The layers of a clause, from the outside in.
_LAYERS = (
    re.compile(r"CP|C''|[CS]-?bar|S'|RC|Rel[-_]?(C|Cl|Clause|P)", re.IGNORECASE),
    re.compile(r"C'"),
    re.compile(r"IP|I''|TP|S"),
)
_NOUN_PHRASES = ("DP", "NP", "N''", "Nbar", "N-bar")
_ADJOINED_TO = ("CP", "IP", "TP")
_POSSESSIVE = ("'s", "'")


class Layout:
    """The nodes of a tree, by number.

    Attributes:
        start, end: The offsets, in spoken terminals, between which a node lies.
        spoken: The numbers of those terminals.
        phrase: For each layer of a cyclic phrase, its outermost node; otherwise None.
        category: The cyclic category of each such outermost node.
        host: The nearest phrase of the same category above it, if there is one.
        clause: The nearest clause above it, if there is one.
    """

    def __init__(self, tree: Tree, cyclic: str | Iterable[str] | None = None) -> None:
        if not isinstance(tree, Tree):
            raise TypeError(f"Expected a pad.Tree, not {type(tree).__name__}.")
        self.nodes: list[Tree] = []
        self.mother: list[int] = []
        self.daughters: list[list[int]] = []
        self.start: list[int] = []
        self.spoken: list[int] = []
        pending = [(tree, -1)]
        while pending:
            node, mother = pending.pop()
            number = len(self.nodes)
            self.nodes.append(node)
            self.mother.append(mother)
            self.daughters.append([])
            self.start.append(len(self.spoken))
            if mother >= 0:
                self.daughters[mother].append(number)
            if not node.children and not is_empty(node):
                self.spoken.append(number)
            pending.extend((child, number) for child in reversed(node.children))
        self.end = [*self.start[1:], len(self.spoken)]
        for number in reversed(range(len(self.nodes))):
            if self.daughters[number]:
                self.end[number] = self.end[self.daughters[number][-1]]
        self.phrase: list[int | None] = [None] * len(self.nodes)
        self.category: dict[int, str] = {}
        self.host: dict[int, int | None] = {}
        self.clause: dict[int, int | None] = {}
        self._has_bars = any(node.label == "D'" for node in self.nodes)
        self._find_phrases(self._categories(cyclic))

    def span(self, node: int) -> tuple[int, int]:
        return self.start[node], self.end[node]

    def is_spoken(self, node: int) -> bool:
        return self.end[node] > self.start[node]

    def text(self, offset: int) -> str:
        """The spoken terminal at an offset, in small letters; nothing beyond the sentence."""
        inside = 0 <= offset < len(self.spoken)
        return (self.nodes[self.spoken[offset]].text or "").casefold() if inside else ""

    def is_possessive(self, offset: int) -> bool:
        return self.text(offset).replace("’", "'") in _POSSESSIVE

    def sisters(self, node: int) -> list[int]:
        """The other spoken daughters of a node's mother."""
        return [n for n in self.daughters[self.mother[node]] if n != node and self.is_spoken(n)]

    def outermost(self, node: int) -> int:
        """The highest node with the same words."""
        while node and self.span(self.mother[node]) == self.span(node):
            node = self.mother[node]
        return node

    def ancestors(self, node: int) -> Iterator[int]:
        while node:
            node = self.mother[node]
            yield node

    def _categories(self, cyclic: str | Iterable[str] | None) -> dict[str, str]:
        """The category of each label that is cyclic. With no usual label, every label is."""
        labels = {node.label for node in self.nodes} - {""}
        clauses = {label for label in labels if _layer(label) is not None}
        nominal = next((label for label in _NOUN_PHRASES if label in labels), None)
        if cyclic is None:
            chosen = {*clauses, nominal} if nominal else clauses if "I'" in labels else labels
        else:
            chosen = {cyclic} if isinstance(cyclic, str) else set(cyclic)
            if not chosen:
                raise InputError("Name at least one cyclic category.")
        return {
            label: CLAUSE
            if label in clauses
            else NOUN_PHRASE
            if label == nominal
            else f"{label} phrase"
            for label in chosen
        }

    def _find_phrases(self, categories: dict[str, str]) -> None:
        above: list[dict[str, int]] = []  # for each node, the nearest phrase of each category
        for number, node in enumerate(self.nodes):
            nearest = above[self.mother[number]] if number else {}
            category = categories.get(node.label)
            if category and self.is_spoken(number):
                host = nearest.get(category)
                if host is not None and self._is_layer(number, host):
                    self.phrase[number] = host
                else:
                    self.phrase[number], self.category[number] = number, category
                    self.host[number], self.clause[number] = host, nearest.get(CLAUSE)
                    nearest = {**nearest, category: number}
            above.append(nearest)

    def _is_layer(self, node: int, host: int) -> bool:
        """Whether a node is part of the phrase above it, and not embedded in that."""
        if self.span(node) == self.span(host):
            return True
        mother = self.mother[node]
        label, outer = self.nodes[node].label, self.nodes[mother].label
        if label == "DP" and outer in ("DP", "D'") and self._has_bars:
            # `all the men`, `only Harry`, `my friend`: there is no second phrase without an 's.
            return not (self.is_possessive(self.end[node]) and self.end[node] < self.end[mother])
        inside, outside = _layer(label), _layer(outer)
        if self.phrase[mother] != host or inside is None or outside is None:
            return False
        if label == "C'":
            return True
        alone = all(_layer(self.nodes[each].label) is None for each in self.sisters(node))
        return alone and (inside > outside or (label == outer and label in _ADJOINED_TO))


def _layer(label: str) -> int | None:
    return next((n for n, pattern in enumerate(_LAYERS) if pattern.fullmatch(label)), None)
