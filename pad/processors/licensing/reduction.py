"""Keeping the working space to one elementary tree: closure, unsubstitution and unadjunction."""

from __future__ import annotations

from collections.abc import Iterator

from pad.processors.licensing import constraints, ranking, theta
from pad.processors.licensing.relations import Phrase
from pad.processors.licensing.space import CLOSED_EARLY, Elementary, Excised, Space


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


def frontier(space: Space) -> list[Space]:
    """The space with each node of its right frontier exposed in turn, the lowest first."""
    known = space.context.frontiers
    if id(space) not in known:
        # The list holds the space itself, which keeps its id from being used again.
        exposed = [space]
        for each in exposed:
            if each.lowest is None:
                continue
            if len(each.top.frontier) == 1:
                exposed += release(each)
            else:
                exposed += (after.with_top(tree) for after, tree in close(each, each.top))
        known[id(space)] = exposed
    return known[id(space)]


def unattached(space: Space) -> Iterator[tuple[Space, Phrase]]:
    """Finish the nearest phrase that nothing has licensed, and take it off the stack."""
    if not all(tree.attached for tree in space.stack):
        for each in frontier(space):
            if each.stack and not each.top.frontier:
                yield each.popped(), each.top.root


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
    if len(space.stack) <= ranking.STORE + 1:
        return space
    recorded = len(space.context.refusals)
    for depth, tree in enumerate(space.stack[:-1]):
        if tree.frontier and tree.attached:
            for smaller in release(space, depth):
                return within_bounds(smaller)
    del space.context.refusals[recorded:]
    reason = f"more than {ranking.STORE} unfinished phrases must be held, which the model cannot do"
    space.refuse("working-space", (), reason)
    return None
