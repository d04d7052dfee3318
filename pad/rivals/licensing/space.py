"""The state of one analysis. It is immutable, so that analyses share what they have in common."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

from pad.results import Role, Violation
from pad.rivals.licensing.relations import (
    FEATURELESS,
    NONE,
    Directions,
    Features,
    Give,
    Grid,
    Phrase,
)
from pad.tree import Word


class Projection(NamedTuple):
    """A head, projected as far as its gives require.

    Attributes:
        phrase: Its maximal projection.
        specifier: Its subject, operator or possessor give.
        function: Its functional selection give.
        hosts: What kinds of modifier it licenses after its head.
        left_hosts: What kinds it licenses before its head.
        premodifiers: Phrases that it licensed leftwards as modifiers.
        modified: Whether a modifier follows it, so that it is no longer adjacent to an object.
        moved: For a C that holds an auxiliary, each I that the auxiliary may have come from.
        bears: The role of the clause or predicate that it heads, which a conjunct shares.
        stranded: An adjunct preposition whose object is a trace, and so is in this tree.
        stands_for: After unadjunction, the node whose place it has taken in the elementary tree.
        stretched: The specifier that it took over with that place.
    """

    phrase: Phrase
    text: str
    word: Word | None = None
    specifier: Give | None = None
    function: Give | None = None
    grids: tuple[Grid, ...] = ()
    hosts: frozenset[str] = NONE
    left_hosts: frozenset[str] = NONE
    premodifiers: tuple[Phrase, ...] = ()
    modified: bool = False
    moved: tuple[Projection, ...] = ()
    bears: tuple[str, Word] | None = None
    stranded: tuple[Phrase, ...] = ()
    stands_for: int | None = None
    stretched: Phrase | None = None

    def __str__(self) -> str:
        if self.text in ("∅", "t"):
            return f"the silent {self.category.upper()}"
        return f"`{self.text}`"

    @property
    def node(self) -> int:
        return self.phrase.node

    @property
    def category(self) -> str:
        return self.phrase.category

    @property
    def features(self) -> Features:
        return self.phrase.features

    @property
    def subject(self) -> Phrase | None:
        """The phrase in its specifier."""
        return self.specifier.satisfier if self.specifier else None

    @property
    def words(self) -> tuple[Word, ...]:
        return (self.word,) if self.word else ()

    def numbered(self, nodes: Iterator[int]) -> Projection:
        """The projection with numbers for its own node, and for a silent specifier."""
        head = self._replace(phrase=self.phrase._replace(node=next(nodes)))
        if self.specifier and self.subject:
            silent = self.subject._replace(node=next(nodes))
            return head._replace(specifier=self.specifier.given(silent))
        return head

    def open_gives(self) -> Iterator[Give]:
        """The gives that a phrase still to come could satisfy."""
        if self.function and self.function.satisfier is None:
            yield self.function
        for grid in self.grids:
            yield from (give for give in grid.gives() if give.satisfier is None)


class Sense(NamedTuple):
    """One way to project a token: a finite verb is tns/agr and then V, and a comma is nothing."""

    heads: tuple[Projection, ...]
    cost: int = 0


class Elementary(NamedTuple):
    """An elementary tree: a lexical head with its functional heads and selected prepositions.

    Attributes:
        root: The tree as a phrase. A tree with no projections is a phrase that was excised before
            anything licensed it.
        frontier: The projections on the right frontier, from the root down.
        closed: Those that have left the frontier.
        attached: Whether the root is licensed.
        host: The node that it modifies.
        traces: The trace stack, whose top is last. No chain leaves its tree.
        subject: The subject of the clause, or what stands for it.
        agreement: The features of the finite I of that subject.
        bears: The role that this clause bears, until its own lexical head is known.
        control: Whether PRO in this clause must have a controller, which is `controller`.
        binders: The possible antecedents that were checked in another tree.
        nominals: The DPs to be checked here, each c-commanding the later ones.
    """

    root: Phrase
    frontier: tuple[Projection, ...] = ()
    closed: tuple[Projection, ...] = ()
    attached: bool = False
    host: int | None = None
    traces: tuple[Phrase, ...] = ()
    subject: Phrase | None = None
    agreement: Features = FEATURELESS
    bears: tuple[str, Word] | None = None
    control: bool = False
    controller: Phrase | None = None
    binders: tuple[Phrase, ...] = ()
    nominals: tuple[Phrase, ...] = ()
    roles: tuple[Role, ...] = ()
    oddities: tuple[Violation, ...] = ()

    @classmethod
    def of(cls, head: Projection) -> Elementary:
        return cls(head.phrase, (head,))

    @property
    def lowest(self) -> Projection:
        return self.frontier[-1]

    @property
    def is_clause(self) -> bool:
        return self.root.category in ("c", "i") or self.subject is not None

    def with_lowest(self, head: Projection) -> Elementary:
        return self._replace(frontier=(*self.frontier[:-1], head))

    def trace(self, movement: str) -> Phrase | None:
        """The top of the trace stack, if it is of that kind."""
        return self.traces[-1] if self.traces and self.traces[-1].movement == movement else None

    def popped(self) -> Elementary:
        return self._replace(traces=self.traces[:-1])

    def open_gives(self) -> Iterator[Give]:
        return (give for head in self.frontier for give in head.open_gives())


class Excised(NamedTuple):
    """A finished tree. An unadjoined one has a foot, at the bar level `X'` or `XP`."""

    tree: Elementary
    foot: int | None = None
    bar: bool = False


class Snapshot(NamedTuple):
    """What one token did, and the state that it left."""

    token: str
    word: Word | None
    moves: tuple[str, ...]
    excised: tuple[Excised, ...]
    stack: tuple[Elementary, ...]


class Refusal(NamedTuple):
    """Why an analysis ended. The lower its `rank`, the better it explains a refusal."""

    rank: int
    principle: str
    words: tuple[Word, ...]
    reason: str


# How much each way of ending adds to the rank of a refusal.
VIOLATED, CLOSED_EARLY, UNLICENSED = 0, 6, 5


@dataclass
class Context:
    """What the analyses of one sentence share."""

    directions: Directions
    nodes: Iterator[int] = field(default_factory=lambda: count(1))
    refusals: list[Refusal] = field(default_factory=list)
    closures: dict[tuple[int, ...], list[Space]] = field(default_factory=dict)
    ended: bool = False


class Space(NamedTuple):
    """One analysis. The last tree of `stack` is the working space; the others are held.

    Attributes:
        rooted: Whether the main clause has been found.
        moves: What has been done for the present token, and `excised` what that has finished.
        snapshots: The tokens of the present word.
        history: The snapshots of each earlier word that is not yet final.
        position: The node of the word lattice that it has reached.
    """

    context: Context
    stack: tuple[Elementary, ...] = ()
    rooted: bool = False
    cost: int = 0
    moves: tuple[str, ...] = ()
    excised: tuple[Excised, ...] = ()
    snapshots: tuple[Snapshot, ...] = ()
    history: tuple[list[Snapshot], ...] = ()
    position: int = 0

    @property
    def top(self) -> Elementary:
        return self.stack[-1]

    @property
    def lowest(self) -> Projection | None:
        """The lowest projection on the frontier of the working space."""
        return self.stack[-1].lowest if self.stack and self.stack[-1].frontier else None

    def node(self) -> int:
        return next(self.context.nodes)

    def with_top(self, tree: Elementary) -> Space:
        return self._replace(stack=(*self.stack[:-1], tree))

    def pushed(self, tree: Elementary) -> Space:
        return self._replace(stack=(*self.stack, tree))

    def popped(self) -> Space:
        return self._replace(stack=self.stack[:-1])

    def after(self, move: str, cost: int = 0) -> Space:
        return self._replace(moves=(*self.moves, move), cost=self.cost + cost)

    def snapshot(self, token: str, word: Word | None) -> Space:
        taken = Snapshot(token, word, self.moves, self.excised, self.stack)
        return self._replace(moves=(), excised=(), snapshots=(*self.snapshots, taken))

    def refuse(
        self, principle: str, words: tuple[Word, ...], reason: str, how: int = VIOLATED
    ) -> None:
        """Record why this analysis goes no further."""
        if how == CLOSED_EARLY and self.context.ended:
            how = VIOLATED
        waiting = sum(not tree.attached for tree in self.stack[1:])
        self.context.refusals.append(Refusal(self.cost + waiting + how, principle, words, reason))

    def refuse_need(self, phrase: Phrase, how: int = VIOLATED, need: str | None = None) -> None:
        """Record that a need of `phrase` can no longer be satisfied."""
        need = need or max(phrase.needs, default="modification")
        principle = {"case": "case-filter", "modification": "licensing"}.get(
            need, "theta-criterion"
        )
        self.refuse(principle, phrase.heads, f"the {need} need of {phrase} is unsatisfied", how)

    def refuse_give(self, head: Projection, give: Give, how: int = VIOLATED) -> None:
        """Record that a give of `head` can no longer be satisfied."""
        principle = {"theta": "theta-criterion", "subject": "epp"}.get(
            give.type, "subcategorization"
        )
        self.refuse(principle, head.words, f"the give {give} of {head} is unsatisfied", how)
