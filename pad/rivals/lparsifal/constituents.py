"""What a cell of the buffer can hold: a word, an empty category or a finished phrase."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from pad.rivals.lparsifal.categories import GIVEN, is_other

Understood = Literal["overt", "raised", "subject", "object", "arbitrary"]


@dataclass(frozen=True)
class Slot:
    """An argument that a head selects.

    Attributes:
        forms: The argument's head has one of these forms, if any are listed.
        kind: The semantic kind asked for.
        markers: For a clause, what may introduce it: a complementiser, `wh`, or '' for nothing.
        subject: For a clause, or a predicate that gives no role, how its subject is understood.
        gap: The argument is a trace of the subject, as the object of a passive is.
    """

    category: str
    role: str | None = None
    forms: frozenset[str] = frozenset()
    kind: str | None = None
    markers: frozenset[str] = frozenset()
    subject: Understood = "overt"
    gap: bool = False


@dataclass(frozen=True, eq=False)
class Sense:
    """One reading of a word. Rules see its `features`; selection sees the rest.

    Attributes:
        forms: What a `Slot` may ask for. For a nominal: `argument`, or the expletive that it is.
        agreement: The pairs of person and number that it bears or agrees with.
        kinds: The semantic kinds that it belongs to.
        subject: The argument that its subject is, if it gives the subject a role.
        subjects: The `forms` that it allows in its subject.
        needs_specifier: It cannot stand alone, as a singular count noun cannot.
        stands_for: The phrase that it questions, if it is a wh-adverb whose trace can be selected.
    """

    category: str
    lemma: str
    features: frozenset[str]
    forms: frozenset[str]
    agreement: frozenset[tuple[str, str]]
    kinds: frozenset[str] = frozenset()
    subject: Slot | None = None
    subjects: frozenset[str] = frozenset()
    slots: tuple[Slot, ...] = ()
    needs_specifier: bool = False
    stands_for: str = ""
    guessed: bool = False

    @cached_property
    def oblique(self) -> bool:
        """Whether it could head a new category that needs no subject, and so no selector."""
        return is_other(self.category) and not self.subjects and "attributive" not in self.forms


def features_of(senses: tuple[Sense, ...]) -> frozenset[str]:
    """The features that any of the senses has."""
    return frozenset().union(*(sense.features for sense in senses))


@dataclass(frozen=True, eq=False)
class Item:
    """A word with the senses still open to it. `index` is its typed word, or None if inserted."""

    text: str
    index: int | None
    senses: tuple[Sense, ...]

    @cached_property
    def by_category(self) -> dict[str, tuple[Sense, ...]]:
        """Its senses, grouped."""
        names = dict.fromkeys(sense.category for sense in self.senses)
        return {name: tuple(s for s in self.senses if s.category == name) for name in names}

    @cached_property
    def features(self) -> frozenset[str]:
        """What a pattern sees."""
        return features_of(self.senses)

    @cached_property
    def others(self) -> tuple[str, ...]:
        """Those of its classes that are neither noun, verb nor formative."""
        return tuple(filter(is_other, self.by_category))

    def features_as(self, category: str) -> frozenset[str]:
        """What a pattern sees once the category is chosen."""
        return features_of(self.by_category[category])

    def __str__(self) -> str:
        return self.text


Daughter = tuple[str, "Item | Phrase"]
"""A function, such as `complement`, and what bears it."""


@dataclass(frozen=True, eq=False)
class Phrase:
    """A finished phrase, with the senses still open to its head.

    A trace has no daughters; `trace` says whether it stands for an `NP` or for the `wh` store.
    `switched` is the word that changed places with this clause's subject.
    """

    category: str
    daughters: tuple[Daughter, ...]
    senses: tuple[Sense, ...]
    features: frozenset[str]
    trace: str | None = None
    switched: Item | None = None

    @property
    def oblique(self) -> bool:
        """Whether it is of a new category and needs no subject. Only then can it be an adjunct."""
        return self.category not in GIVEN and not any(sense.subjects for sense in self.senses)

    def __str__(self) -> str:
        return self.category if self.trace is None else f"{self.trace}-trace"


def bearing(daughters: tuple[Daughter, ...], function: str) -> Item | Phrase | None:
    """The first daughter that has a function."""
    return next((daughter for name, daughter in daughters if name == function), None)
