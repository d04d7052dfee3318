"""Gives, and the phrases whose needs they satisfy.

A give is Frank's <direction, type, value, satisfier>. A need has no direction, and is one name in
`Phrase.needs`: `theta`, `case`, or `associate` for an expletive.
"""

from __future__ import annotations

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from pad.tree import Word

Features = Mapping[str, frozenset[str]]
NONE: frozenset[str] = frozenset()
FEATURELESS: Features = MappingProxyType({})
PHI = ("person", "number", "gender")


def having(**values: str) -> dict[str, frozenset[str]]:
    """Features from text, in which spaces separate alternatives."""
    return {name: frozenset(value.split()) for name, value in values.items()}


def has(features: Features, name: str, value: str = "yes") -> bool:
    return value in features.get(name, NONE)


def match(one: Features, other: Features, names: tuple[str, ...]) -> bool:
    """Whether the two share a value for each of `names` that both have."""
    return all(one[name] & other[name] for name in names if name in one and name in other)


class Phrase(NamedTuple):
    """A maximal projection seen from outside: all that stays of it once its tree is excised.

    Attributes:
        node: The number of its topmost projection, or of the empty category.
        labels: What a give can select it as: `d`, `v.ing`, `p.to`, `c.that`.
        heads: Its lexical head, or that of each conjunct. An empty category has its antecedent's.
        modifies: The hosts that can license it as a modifier.
        empty: `t`, `PRO`, `pro` or `Op`, if it is not spoken.
        chain: The node of the head of its chain.
        governed: Whether a lexical head gave it Case.
    """

    node: int
    category: str
    labels: frozenset[str] = NONE
    heads: tuple[Word, ...] = ()
    features: Features = FEATURELESS
    needs: frozenset[str] = NONE
    modifies: frozenset[str] = NONE
    empty: str | None = None
    chain: int | None = None
    movement: str | None = None
    case: str | None = None
    governed: bool = False

    def __str__(self) -> str:
        if self.heads:
            return f"`{self.heads[0]}`"
        return self.empty or f"the {self.category.upper()}P"

    def trace(self, node: int, movement: str) -> Phrase:
        """The next member of this phrase's chain, with the needs that are still unsatisfied."""
        chain = self.chain or self.node
        return self._replace(node=node, empty="t", chain=chain, movement=movement)

    def with_case(self, case: str, *, governed: bool = False) -> Phrase:
        return self._replace(needs=self.needs - {"case"}, case=case, governed=governed)

    def shows(self, case: str) -> bool:
        """Whether its form suits that Case."""
        return case in self.features.get("case", (case,))


class Give(NamedTuple):
    """A licensing relation that a node offers to one sister.

    Attributes:
        selects: The labels of which the satisfier must have one.
        case: The value of a Case give to the same sister.
        kind: A selectional restriction.
        controller: Which argument controls the PRO of a clause that satisfies it.
    """

    direction: str
    type: str
    value: str
    selects: frozenset[str]
    satisfier: Phrase | None = None
    case: str | None = None
    kind: str | None = None
    controller: str | None = None

    def __str__(self) -> str:
        value = self.value
        if self.type == "theta" and "d" not in self.selects:
            value += ":" + "|".join(sorted(self.selects))
        return f"<{self.direction}, {self.type}, {value}, {self.satisfier or '?'}>"

    def accepts(self, phrase: Phrase, side: str) -> bool:
        return (
            self.satisfier is None
            and self.direction == side
            and not self.selects.isdisjoint(phrase.labels)
        )

    def given(self, phrase: Phrase) -> Give:
        return self._replace(satisfier=phrase)

    def takes(self, *categories: str) -> bool:
        """Whether it selects a phrase of one of these categories."""
        return any(label.partition(".")[0] in categories for label in self.selects)


class Grid(NamedTuple):
    """The theta gives of one frame. A head keeps its grids as a disjunction, which narrows.

    Attributes:
        expletive: The expletive that the frame needs as its subject.
        by_phrase: The external role of a passive, which need not be given.
        gap: Whether the A-bar trace on the stack satisfies one of the gives.
    """

    external: Give | None
    internal: tuple[Give, ...]
    expletive: str | None = None
    by_phrase: Give | None = None
    gap: bool = False

    def pending(self) -> list[int]:
        """The places of the internal gives that are unsatisfied."""
        return [place for place, give in enumerate(self.internal) if give.satisfier is None]

    def given(self, place: int, phrase: Phrase) -> Grid:
        gives = self.internal
        return self._replace(
            internal=(*gives[:place], gives[place].given(phrase), *gives[place + 1 :])
        )

    def gives(self) -> list[Give]:
        return [give for give in (self.external, *self.internal, self.by_phrase) if give]


class Directions(NamedTuple):
    """On which side of a head its complements and its specifier lie. Case goes the same way."""

    complement: str
    specifier: str
    verb_complement: str

    @classmethod
    def of(cls, parameters: Mapping[str, str]) -> Directions:
        complement = "right" if parameters["head_first"] == "yes" else "left"
        return cls(
            complement,
            "left" if parameters["specifier_first"] == "yes" else "right",
            "left" if parameters.get("verb_final") == "yes" else complement,
        )
