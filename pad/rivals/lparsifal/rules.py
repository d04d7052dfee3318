"""What is learned: packets of pattern-action rules, and the phrase structure that they imply."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Literal, NamedTuple

from pad.rivals.lparsifal.categories import GIVEN

Order = Literal["first", "last"]

ACTIONS = ("attach", "switch", "insert", "trace")
"""The four actions, in the order in which they are tried."""

DOTS = (
    "",
    "marker",
    "operator",
    "specifier",
    "modifier",
    "adjunct",
    "subject",
    "complement",
    "predicate",
    "head",
    "head modifier",
    "head complement",
    "head adjunct",
)
"""The places in a schema, in their order. Each is named for the last daughter attached."""

FUNCTIONS = tuple(dot for dot in DOTS if dot and " " not in dot)

CELLS = ("first", "second", "third", "active", "cyclic")


class Packet(NamedTuple):
    """A place in the schema of a phrase. Its rules are on while the active node is there."""

    phrase: str
    dot: str

    def __str__(self) -> str:
        return f"{self.phrase} after {self.dot}" if self.dot else f"{self.phrase} at start"


class Action(NamedTuple):
    """One of `ACTIONS`. `what` is a category, the word to insert, or the kind of trace."""

    name: str
    what: str = ""
    function: str = ""

    def __str__(self) -> str:
        return f"{self.name} {self.what} as {self.function}" if self.what else self.name


class Move(NamedTuple):
    """An action in a packet. There is at most one rule for each."""

    packet: Packet
    action: Action

    def __str__(self) -> str:
        return f"{self.packet}: {self.action}"

    @property
    def order(self) -> Order | None:
        """Where heads stand among their dependent phrases, if this move shows it."""
        if self.action.name != "attach" or self.action.function not in ("complement", "adjunct"):
            return None
        return "first" if self.packet.dot.startswith("head") else "last"


class Pattern(NamedTuple):
    """Features of the three cells, the active node and the nearest cyclic node."""

    first: frozenset[str] = frozenset()
    second: frozenset[str] = frozenset()
    third: frozenset[str] = frozenset()
    active: frozenset[str] = frozenset()
    cyclic: frozenset[str] = frozenset()

    def matches(self, seen: Pattern) -> bool:
        """Whether the machine shows every feature of this pattern."""
        return all(map(frozenset.issubset, self, seen))

    def __and__(self, other: Pattern | None) -> Pattern:
        return self if other is None else Pattern(*map(frozenset.intersection, self, other))

    def __str__(self) -> str:
        named = zip(CELLS, self, strict=True)
        return " ".join(f"{cell}[{' '.join(sorted(seen))}]" for cell, seen in named if seen)


Table = Mapping[Move, Pattern]


def rule_text(action: Action, pattern: Pattern) -> str:
    """A rule, without its packet."""
    return f"{action} if {pattern}" if any(pattern) else str(action)


def head_order(table: Table) -> Order | None:
    """The setting of the head parameter, once a rule has fixed it."""
    return next((move.order for move in table if move.order), None)


def phrases(table: Table) -> tuple[str, ...]:
    """The categories that are given, and then those that the rules have made."""
    return (*GIVEN, *sorted({move.packet.phrase for move in table}.difference(GIVEN)))


def in_order(table: Table) -> list[Move]:
    """The moves by phrase, place in the schema and action."""
    known = phrases(table)
    return sorted(
        table,
        key=lambda move: (
            known.index(move.packet.phrase),
            DOTS.index(move.packet.dot),
            ACTIONS.index(move.action.name),
            move.action,
        ),
    )


def dot_after(dot: str, function: str) -> str:
    """The place reached by attaching a daughter."""
    return f"head {function}" if dot.startswith("head") else function


def schemas(table: Table) -> Iterator[str]:
    """The X-bar schemas as far as they are filled in: `VP → verb (NP | PP)*`."""
    for phrase in phrases(table):
        places: dict[str, set[str]] = {dot: set() for dot in DOTS}
        repeated = set()
        for packet, action in table:
            if packet.phrase == phrase and action.name == "attach":
                dot = dot_after(packet.dot, action.function)
                places[dot].add("NP" if action.what == "trace" else action.what)
                if dot == packet.dot:
                    repeated.add(dot)
        parts = []
        for dot, fillers in places.items():
            choice = " | ".join(sorted(fillers))
            if choice and dot in ("subject", "predicate", "head"):
                parts.append(choice if len(fillers) == 1 else f"{{{choice}}}")
            elif choice:
                parts.append(f"({choice}){'*' if dot in repeated else ''}")
        if parts:
            yield f"{phrase} → {' '.join(parts)}"
