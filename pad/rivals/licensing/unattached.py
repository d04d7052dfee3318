"""When a phrase that nothing licenses may wait for a head to its right."""

from __future__ import annotations

from pad.rivals.licensing import reduction
from pad.rivals.licensing.relations import Phrase
from pad.rivals.licensing.space import UNLICENSED, Elementary, Space


def may_wait(space: Space, phrase: Phrase) -> bool:
    """Whether a later head could license the phrase, and be licensed itself."""
    head = space.lowest
    if phrase.category in ("adv", "neg"):
        return True
    if open_determiner(space):
        return False
    if phrase.category == "c":
        fronted = "c" in phrase.labels or "before-clause" in phrase.modifies
        begins = not space.stack or space.top.root.category != "d"
        return fronted and begins and not (head and head.grids)
    if phrase.category != "d":
        return phrase.category == "p"
    # An open give for a DP may yet be satisfied by a larger one: John's mother, John and Mary.
    if _may_begin_clause(space, phrase, space.stack) or any(
        give.takes("d") for tree in space.stack for give in tree.open_gives()
    ):
        return True
    space.refuse_need(phrase, UNLICENSED - 2)
    return False


def _may_begin_clause(space: Space, phrase: Phrase, before: tuple[Elementary, ...]) -> bool:
    """Whether a DP could be the subject or the operator of a clause that these trees license."""
    if not space.rooted or phrase.labels & {"wh", "relative"}:
        return True
    return any(
        not tree.attached
        or any(head.category == "n" for head in tree.frontier)
        or any(give.takes("c", "i", "pred") for give in tree.open_gives())
        for tree in before
    )


def is_hopeless(space: Space) -> bool:
    """Whether the last tree was begun after a waiting DP that no clause could now license."""
    if len(space.stack) < 2:
        return False
    *before, waiting, _ = space.stack
    if waiting.attached or waiting.root.category != "d" or any(waiting.open_gives()):
        return False
    if _may_begin_clause(space, waiting.root, tuple(before)):
        return False
    # A coordination is not over until its last conjunct is.
    return space.top.root.category != "d" or not space.top.attached


def open_determiner(space: Space) -> Space | None:
    """The space with a D exposed that has yet to get its noun, if there is one."""
    exposed = reduction.deepest(space)
    give = exposed.lowest.function if exposed.lowest else None
    return exposed if give and give.satisfier is None and give.takes("n") else None
