"""Attaching a projection: it licenses unattached phrases to its left, then seeks its own licenser.

Each function yields every way to go on, the lowest attachment first. A phrase that nothing on the
right frontier licenses may wait, unattached, for a head to its right.
"""

from __future__ import annotations

from collections.abc import Iterator

from pad.rivals.licensing import (
    complements,
    leftward,
    modifiers,
    ranking,
    reduction,
    silent,
    theta,
    unattached,
)
from pad.rivals.licensing.relations import Give, having, match
from pad.rivals.licensing.space import Elementary, Projection, Space


def enter(space: Space, head: Projection) -> Iterator[Space]:
    """Add a projection to the analysis."""
    for after, tree in leftward.trees(space, head.numbered(space.context.nodes)):
        if head.category == "i":
            yield from _clause(after, tree)
        elif head.category == "n" or "before-n" in head.phrase.modifies:
            yield from _nominal(after, tree)
        elif head.category == "d" and head.function:
            # A DP is attached when its noun comes, and so takes one word of the wait.
            yield from [] if unattached.open_determiner(after) else [after.pushed(tree)]
        elif head.category == "conj":
            yield from modifiers.conjoin(after, tree)
        else:
            yield from _place(after, tree)


def _place(space: Space, tree: Elementary) -> Iterator[Space]:
    yield from _attach(space, tree)
    for inflection, cost in silent.inflections(space, tree.root):
        for after in enter(space.after(f"posit {inflection}", cost), inflection):
            yield from _attach_here(after, tree)
    if unattached.may_wait(space, tree.root):
        yield space.pushed(tree).after(f"leave {tree.root} unattached")


def _attach(space: Space, tree: Elementary) -> Iterator[Space]:
    if "root" in tree.root.labels and not space.stack and not space.rooted:
        root = tree.root._replace(features={**tree.root.features, **having(root="yes")})
        main = space._replace(rooted=True).pushed(tree._replace(root=root, attached=True))
        yield from complements.inflected(main) if root.category == "i" else [main]
    for exposed in reduction.frontier(space):
        if exposed.stack:
            yield from _attach_here(exposed, tree)


def _attach_here(space: Space, tree: Elementary) -> Iterator[Space]:
    """Attach as the sister of the lowest node on the frontier."""
    head = space.lowest
    if head and head.function and head.function.accepts(tree.root, "right"):
        yield from _select(space, head.function, tree)
    if head and head.grids and (grids := theta.narrow(space, tree.root)):
        yield from complements.attach(space, grids, tree)
    if tree.root.modifies & modifiers.hosts(space.top):
        yield from modifiers.attach(space, tree)
        if head and head.grids and tree.root.category == "p":
            yield from modifiers.strand(space, tree.lowest)


def _select(space: Space, give: Give, tree: Elementary) -> Iterator[Space]:
    """Functional selection, which adds to the same elementary tree."""
    upper, above, head = space.top, space.top.lowest, tree.lowest
    space = space.after(f"attach {head} by functional selection of {above}")
    upper = upper.with_lowest(above._replace(function=give.given(tree.root)))
    if tree.root.category == "d":
        # The second conjunct is a tree of its own, and completes the coordination.
        root = upper.root
        whole = root._replace(
            heads=root.heads + tree.root.heads, features=leftward.joint(root, tree.root)
        )
        for after in _place(space.popped(), upper._replace(root=whole)):
            yield from reduction.descend(after, tree._replace(attached=True))
        return
    upper = upper._replace(frontier=(*upper.frontier, head))
    if head.category != "i":
        upper = complements.anchor(upper)
    if head.category == "i":
        yield from complements.inflected(
            space.with_top(upper), min(above.features.get("assigns", ()), default=None)
        )
    elif head.category != "n":
        yield from theta.saturate(space.with_top(upper))
    elif match(above.features, head.features, ("number",)):
        features = {**upper.root.features, **head.features}
        root = upper.root._replace(features=features, modifies=head.phrase.modifies)
        yield from _place(space.popped(), upper._replace(root=root))
    else:
        space.refuse("agreement", above.words + head.words, f"{head} does not agree with {above}")


# Heads that may need a silent head above them


def _clause(space: Space, tree: Elementary) -> Iterator[Space]:
    yield from _attach(space, tree)
    for complementiser, cost in silent.complementisers(space, tree.lowest):
        for after in enter(space.after(f"posit {complementiser}", cost), complementiser):
            give = after.top.lowest.function
            if give and give.accepts(tree.root, "right"):
                yield from _select(after, give, tree)


def _nominal(space: Space, tree: Elementary) -> Iterator[Space]:
    if exposed := unattached.open_determiner(space):
        yield from _attach_here(exposed, tree)
        return
    determiner = silent.determiner(space).numbered(space.context.nodes)
    posited = space.after(f"posit {determiner}", ranking.SILENT_HEAD)
    yield from _attach_here(posited.pushed(Elementary.of(determiner)), tree)
