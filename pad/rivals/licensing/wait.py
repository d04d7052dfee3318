"""The bounded wait: what the parser does when a word allows several attachments.

The ways to attach the newest word are a disjunction, which the next word narrows to `width`. At
width 1 the parser is thus deterministic, with one word of lookahead. Otherwise it is bounded
parallel.

The few best analyses advance together. What was done at a word becomes final as soon as they all
share it, and at the latest `ranking.WAIT` words on, when the best decides and the others are gone
for good. No word is read twice, and the work for a word has a constant bound.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Sequence
from operator import itemgetter
from typing import NamedTuple

from pad.results import Violation
from pad.rivals.licensing import attachment, ranking, reduction, silent, unattached
from pad.rivals.licensing.relations import Directions
from pad.rivals.licensing.space import (
    CLOSED_EARLY,
    UNLICENSED,
    Context,
    Refusal,
    Sense,
    Snapshot,
    Space,
)
from pad.tree import Word

# In choosing the refusal to report, one step of rank outweighs this many words of age.
_RANK_OVER_AGE = 3


class Arc(NamedTuple):
    """A token, between two nodes of the word lattice."""

    start: int
    end: int
    senses: Sequence[Sense]

    @property
    def is_pause(self) -> bool:
        return any(not sense.heads for sense in self.senses)


class Wait:
    """The analyses of one sentence, from left to right. `violation` is set once none is left."""

    def __init__(self, directions: Directions, width: int = ranking.WIDTH) -> None:
        self._width = width
        self._choices = max(width, ranking.WIDTH)
        self._context = Context(directions)
        self._spaces = [Space(self._context)]
        self._recent: deque[tuple[Word, Refusal]] = deque()
        self._lost_clause: tuple[Word, Refusal] | None = None
        self._last: Word | None = None
        self.violation: Violation | None = None

    def resume_at(self, node: int) -> None:
        """The next word's arcs belong to a new lattice, and start at this node of it."""
        self._spaces = [space._replace(position=node) for space in self._spaces]

    def read(self, word: Word, arcs: Sequence[Arc]) -> list[Snapshot]:
        """Take the tokens that begin in one word, and return what has become final."""
        self._last = word
        at: dict[int, list[Space]] = defaultdict(list)
        for space in self._spaces:
            at[space.position].append(space)
        for start in sorted({arc.start for arc in arcs}):
            for space in _best(at.pop(start, ()), self._choices):
                for arc in arcs:
                    if arc.start == start:
                        at[arc.end] += (s._replace(position=arc.end) for s in _shift(space, arc))
        spaces = self._narrowed(space for waiting in at.values() for space in waiting)
        self._note(word, spaces)
        if not spaces:
            return self._refuse(word, f"`{word}`")
        self._spaces = [
            space._replace(history=(*space.history, list(space.snapshots)), snapshots=())
            for space in spaces
        ]
        return self._commit()

    def finish(self) -> list[Snapshot]:
        """Close every tree, and return all that was not yet final."""
        assert self._last
        self._context.ended = True
        ended = _best((end for space in self._spaces for end in _end(space)), 1)
        self._note(self._last, ended)
        if not ended:
            return self._refuse(self._last, f"the end of the sentence, after `{self._last}`")
        return _unsettled(ended[0].snapshot("(end)", None))

    def _narrowed(self, spaces: Iterable[Space]) -> list[Space]:
        """The best, so far as they continue at most `width` analyses of the earlier words."""
        best = _best(spaces, self._choices)
        kept = list(dict.fromkeys(id(space.history) for space in best))[: self._width]
        return [space for space in best if id(space.history) in kept]

    def _commit(self) -> list[Snapshot]:
        final: list[Snapshot] = []
        while history := self._spaces[0].history:
            agreed = [space for space in self._spaces if space.history[0] is history[0]]
            if len(agreed) < len(self._spaces) and len(history) <= ranking.WAIT:
                break
            final += history[0]
            self._spaces = [space._replace(history=space.history[1:]) for space in agreed]
        return final

    def _note(self, word: Word, survivors: list[Space]) -> None:
        """Keep each word's best refusal during the wait, unless a survivor outranks it."""
        context = self._context
        refusal = min(context.refusals, key=lambda refusal: refusal.rank, default=None)
        if refusal and (not survivors or refusal.rank <= ranking.rank(survivors[0])):
            self._recent.append((word, refusal))
            if refusal.principle == "agreement" and not any(each.rooted for each in survivors):
                self._lost_clause = word, refusal
        while self._recent and self._recent[0][0].index < word.index - ranking.WAIT:
            self._recent.popleft()
        context.refusals.clear()
        context.closures.clear()

    def _refuse(self, word: Word, place: str) -> list[Snapshot]:
        best = self._spaces[0]
        unlicensed = Refusal(
            best.cost + UNLICENSED, "licensing", (), f"no give on the frontier licenses `{word}`"
        )
        wanted = next((g for tree in best.stack[-1:] for g in tree.open_gives()), None)
        if wanted:
            unlicensed = unlicensed._replace(reason=f"{unlicensed.reason}, and {wanted} is open")
        found, refusal = min(
            [*reversed(self._recent), (word, unlicensed)],
            key=lambda pair: _RANK_OVER_AGE * pair[1].rank + word.index - pair[0].index,
        )
        if self._lost_clause and self._context.ended and not best.rooted:
            # No main verb ever came, so the fault is with the one that did not agree.
            found, refusal = self._lost_clause
        reason = refusal.reason[0].upper() + refusal.reason[1:]
        if found.index == word.index:
            message = f"{reason}. This is certain at {place}."
        else:
            message = (
                f"{reason}. This is certain at `{found}`; no other analysis gets past {place}."
            )
        words = {each.index: each for each in (*refusal.words, found)}
        self.violation = Violation(refusal.principle, tuple(words.values()), message)
        self._spaces = []
        return _unsettled(best)


def _unsettled(space: Space) -> list[Snapshot]:
    return [snapshot for word in (*space.history, space.snapshots) for snapshot in word]


def _best(spaces: Iterable[Space], width: int) -> list[Space]:
    ranked = sorted(((ranking.rank(space), space) for space in spaces), key=itemgetter(0))
    kept = ranked[:width]
    return [space for rank, space in kept if rank < kept[0][0] + ranking.MARGIN]


def _shift(space: Space, arc: Arc) -> Iterator[Space]:
    for sense in arc.senses:
        spaces = [space._replace(cost=space.cost + sense.cost) if sense.cost else space]
        for head in sense.heads:
            spaces = [
                bounded.snapshot(head.text, head.word)
                for before in spaces
                for after in attachment.enter(before, head)
                if not unattached.is_hopeless(after) and (bounded := reduction.within_bounds(after))
            ]
        yield from spaces if sense.heads else _pause(space)


def _pause(space: Space) -> Iterator[Space]:
    """A comma ends a fronted phrase, and is otherwise passed over."""
    ended = [
        each
        for each in reduction.frontier(space)
        if each.stack and not each.top.frontier and each.top.root.category != "d"
    ]
    grids = space.lowest.grids if space.lowest else ()
    if grids and all(grid.pending() for grid in grids):
        space = space._replace(cost=space.cost + ranking.MARKED)
    yield from ended or [space]


def _end(space: Space) -> Iterator[Space]:
    # Where is he? The trace of the auxiliary has no later word to call for it.
    posited = [
        after
        for head, _ in silent.inflections(space, None)
        for after in attachment.enter(space.after(f"posit {head}"), head)
    ]
    for each in (space, *posited):
        for closed in reduction.frontier(each):
            if not closed.stack and closed.rooted:
                yield closed
            elif closed.stack and not closed.top.frontier:
                closed.refuse_need(closed.top.root, CLOSED_EARLY)
