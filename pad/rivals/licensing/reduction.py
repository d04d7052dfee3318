"""Keeping the working space to one elementary tree: closure, unsubstitution and unadjunction."""

from __future__ import annotations

from collections.abc import Iterator

from pad.rivals.licensing import constraints, ranking, theta
from pad.rivals.licensing.relations import Phrase
from pad.rivals.licensing.space import CLOSED_EARLY, Elementary, Excised, Space


def close(space: Space, tree: Elementary) -> Iterator[tuple[Space, Elementary]]:
    """Take the lowest projection off the frontier, if its gives are or can now be satisfied."""
    head = tree.lowest
    if head.function and head.function.satisfier is None:
        space.refuse_give(head, head.function, CLOSED_EARLY)
        return
    for after, done in theta.complete(space, tree) if head.grids else [(space, tree)]:
        yield after, done._replace(frontier=done.frontier[:-1], closed=(*done.closed, done.lowest))


def excise(space: Space, excised: Excised) -> Space | None:
    """Check a finished tree, and send it off."""
    tree = excised.tree
    for trace in tree.traces:
        if trace.needs:
            space.refuse_need(trace, CLOSED_EARLY)
            return None
    for violation in constraints.violations(tree):
        space.refuse(violation.principle, violation.words, violation.message)
        return None
    # Only the sense speaks for a reduced relative, so `the man laughed` is not one.
    reduced = tree.root.category == "i" and "n" in tree.root.modifies
    noun = tree.subject.heads if reduced and tree.subject else ()
    if any(word in oddity.words for oddity in tree.oddities for word in noun):
        return None
    head = tree.closed[0]
    if excised.foot or tree.host:
        move = "unadjoin"
    else:
        move = "finish" if "root" in tree.root.features else "unsubstitute"
    return space.after(f"{move} the tree of {head}")._replace(excised=(*space.excised, excised))


def _remains(tree: Elementary) -> tuple[Elementary, ...]:
    """What an excised tree leaves behind: its root, if that has yet to be licensed."""
    if tree.attached:
        return ()
    root = tree.root
    if root.category == "p":
        # A fronted PP is known by its object: to whom.
        inner = theta.bearer(tree, root)
        labels = root.labels | (inner.labels & {"wh", "relative"})
        root = root._replace(labels=labels, heads=inner.heads, features=inner.features)
        if "v" not in root.modifies:
            root = root._replace(needs=frozenset({"theta"}))
    return (Elementary(root),)


def release(space: Space, depth: int = -1) -> Iterator[Space]:
    """Close and excise the whole tree at that place in the stack."""
    depth %= len(space.stack)
    for after, tree in _close_to(space, space.stack[depth], 0):
        if sent := excise(after, Excised(tree)):
            stack = (*space.stack[:depth], *_remains(tree), *space.stack[depth + 1 :])
            yield sent._replace(stack=stack)


def _close_to(space: Space, tree: Elementary, height: int) -> Iterator[tuple[Space, Elementary]]:
    if len(tree.frontier) == height:
        yield space, tree
    else:
        for after, rest in close(space, tree):
            yield from _close_to(after, rest, height)


def frontier(space: Space) -> Iterator[Space]:
    """The space with each node of its right frontier exposed in turn, the lowest first."""
    yield space
    for closed in _closures(space)[1:]:
        yield _followed(space, closed)


def _followed(space: Space, closed: Space) -> Space:
    return space._replace(
        stack=closed.stack,
        cost=space.cost + closed.cost,
        moves=space.moves + closed.moves,
        excised=space.excised + closed.excised,
    )


def _closures(space: Space) -> list[Space]:
    """What closing adds to a space. Analyses that hold the same trees share the work."""
    key = tuple(map(id, space.stack))
    known = space.context.closures
    if key not in known:
        start = space._replace(moves=(), excised=())
        if start.lowest is None:
            steps = []
        elif len(start.top.frontier) == 1:
            steps = list(release(start))
        else:
            steps = [after.with_top(tree) for after, tree in close(start, start.top)]
        # The list holds the stack itself, which keeps the ids in the key from being used again.
        found = [start, *(each for step in steps for each in frontier(step))]
        known[key] = [each._replace(cost=each.cost - space.cost) for each in found]
    return known[key]


def deepest(space: Space) -> Space:
    """The space with as much closed as can be."""
    return _followed(space, _closures(space)[-1])


def unattached(space: Space) -> Iterator[tuple[Space, Phrase]]:
    """Finish the nearest phrase that nothing has licensed, and take it off the stack."""
    if not all(tree.attached for tree in space.stack):
        for closed in _closures(space):
            if closed.stack and not closed.top.frontier:
                yield _followed(space, closed).popped(), closed.top.root


def descend(space: Space, lower: Elementary) -> Iterator[Space]:
    """Make `lower` the working space. A tree above it is held only while it has a use.

    That is while it has an open give or a trace. A clause is also held until another begins, for
    the sake of modifiers that follow its object.
    """
    upper = space.top if space.stack else None
    if (
        upper is None
        or not upper.frontier
        or upper.traces
        or any(upper.open_gives())
        or (upper.is_clause and not lower.is_clause)
    ):
        yield space.pushed(lower)
    else:
        for after in release(space):
            yield from descend(after, lower) if upper.attached else [after.pushed(lower)]


def unadjoin(space: Space, lower: Elementary) -> Iterator[Space]:
    """Cut out what lies between the head of a chain and the clause that must hold its trace.

    The piece is recursive on C' for wh-movement, on I' for raising, and on IP for wh-movement out
    of a clause with no C. The lower clause takes its place, so the chain stays in one tree and
    needs no intermediate trace.
    """
    upper, foot = space.top, lower.frontier[0]
    raised = upper.trace("A")
    if raised and foot.category == "c":
        space.refuse_need(raised)
        return
    if raised and foot.subject:
        # A head that assigns no external role has no Case for the subject below it.
        space.refuse_need(foot.subject, need="case")
        return
    if foot.category == "c" and foot.subject:
        trace = upper.traces[-1]
        reason = f"the theta need of {trace} is unsatisfied, as {foot.subject} fills the lower C"
        space.refuse("subjacency", (*trace.heads, *foot.subject.heads), reason)
        return
    levels = [head.category for head in upper.frontier]
    cut = levels.index(foot.category) if foot.category in levels else len(levels) - 1
    top, bar = upper.frontier[cut], foot.category == "c" or raised is not None
    for after, rest in _close_to(space, upper, cut):
        if [trace.node for trace in rest.traces] != [trace.node for trace in upper.traces]:
            continue
        piece = rest._replace(
            root=top.phrase,
            frontier=(),
            traces=(),
            host=None,
            subject=None if raised else rest.subject,
        )
        if sent := excise(after, Excised(piece, foot.node, bar)):
            moved_up = foot._replace(
                stands_for=top.stands_for or top.node,
                stretched=(top.stretched or top.subject) if bar else None,
            )
            kept = lower._replace(
                root=upper.root,
                frontier=(*rest.frontier, moved_up),
                attached=upper.attached,
                host=upper.host,
                traces=upper.traces,
            )
            if raised:
                kept = kept._replace(
                    subject=upper.subject,
                    agreement=upper.agreement,
                    control=upper.control,
                    controller=upper.controller,
                )
            yield sent.with_top(kept)


def within_bounds(space: Space) -> Space | None:
    """When too much is held, the oldest tree that can do without more words is given up."""
    if len(space.stack) <= ranking.OPTIONAL + 1:
        return space
    optional = [depth for depth, tree in enumerate(space.stack[:-1]) if _could_end(tree)]
    full = len(space.stack) > ranking.STORE + 1
    if not full and len(optional) <= ranking.OPTIONAL:
        return space
    for depth in optional:
        for smaller in release(space, depth):
            return within_bounds(smaller)
    if full:
        reason = f"more than {ranking.STORE} unfinished phrases must be held, which is too many"
        space.refuse("working-space", (), reason)
    return None if full else space


def _could_end(tree: Elementary) -> bool:
    """Whether a licensed tree is held only for gives that need not be satisfied."""
    return (
        tree.attached
        and not any(trace.needs for trace in tree.traces)
        and all(head.function is None or head.function.satisfier for head in tree.frontier)
        and all(
            not head.grids or any(not grid.pending() for grid in head.grids)
            for head in tree.frontier
        )
    )
