"""Attaching a phrase that no give calls for: a modifier, a stranded preposition or a conjunct."""

from __future__ import annotations

from collections.abc import Iterator

from pad.rivals.licensing import complements, ranking, reduction
from pad.rivals.licensing.relations import Phrase, has, match
from pad.rivals.licensing.space import Elementary, Projection, Space


def hosts(tree: Elementary) -> frozenset[str]:
    """The modifiers that the lowest node licenses here: before its complement, or after it."""
    if not tree.frontier:
        return frozenset({"n"} if has(tree.root.features, "common") else ())
    head = tree.lowest
    if head.function and head.function.satisfier is None:
        return head.hosts & {"before-n", "before-v"}
    started = any(give.satisfier for grid in head.grids[:1] for give in grid.internal)
    return head.hosts - {"before-n"} - ({"before-v"} if started or head.function else set())


def attach(space: Space, tree: Elementary) -> Iterator[Space]:
    upper, head = space.top, space.lowest
    early = bool(tree.root.modifies & hosts(upper) & {"before-n", "before-v"})
    if head and head.grids and not early:
        space = space.with_top(upper.with_lowest(head._replace(modified=True)))
    tree = tree._replace(attached=True, host=head.node if head else upper.root.node)
    if tree.is_clause:
        operator = tree.traces[0] if tree.traces else None
        if operator and not _suits(operator, upper.root):
            reason = f"{operator} does not agree with {upper.root}"
            space.refuse("agreement", operator.heads + upper.root.heads, reason)
            return
        tree = complements.identify(tree, upper.root)._replace(
            controller=upper.subject or upper.root
        )
    else:
        tree = tree._replace(binders=complements.binders(upper))
    move = f"attach {tree.lowest} as modifier of {head or upper.root}"
    for after in reduction.descend(space.after(move, ranking.MODIFIER), tree):
        yield from complements.inflected(after) if tree.root.category == "i" else [after]


def strand(space: Space, preposition: Projection) -> Iterator[Space]:
    """Where a verb's adjunct is a preposition and the trace alone: what did he arrive at?"""
    upper, verb, trace = space.top, space.top.lowest, space.top.trace("A-bar")
    others = tuple(grid for grid in verb.grids if not grid.gap)
    for grid in preposition.grids:
        if trace and others and "v" in verb.hosts and grid.internal[0].accepts(trace, "right"):
            filled = grid.given(0, trace.with_case("acc", governed=True))
            host = verb._replace(grids=others, modified=True, stranded=(preposition.phrase,))
            tree = upper.popped().with_lowest(host)
            tree = tree._replace(closed=(*tree.closed, preposition._replace(grids=(filled,))))
            move = f"attach {preposition} as modifier of {verb}; pop the trace of {trace} for it"
            yield space.with_top(tree).after(move, ranking.MODIFIER)


def _suits(operator: Phrase, noun: Phrase) -> bool:
    possessed = has(operator.features, "possessed")
    return possessed or match(operator.features, noun.features, ("animate", "gender"))


def conjoin(space: Space, tree: Elementary) -> Iterator[Space]:
    """A conjunction adjoins to a clause or a predicate, and selects another of the same form.

    Where the second has no subject, it starts with a trace of the first's.
    """
    head = tree.lowest
    assert head.function
    for exposed in reduction.frontier(space):
        host = exposed.lowest
        if host is None or host.category not in ("i", "v", "a") or not exposed.top.subject:
            continue
        upper, subject = exposed.top, exposed.top.subject
        assert subject
        alike = host.phrase.labels - {"root", "v.bare"}
        if alike & {"i.moved", "v.tensed"}:
            continue
        second = Elementary.of(head._replace(function=head.function._replace(selects=alike)))
        second = second._replace(
            attached=True, host=host.node, agreement=upper.agreement, bears=host.bears
        )
        shared = second._replace(
            traces=(subject.trace(space.node(), "A"),), subject=subject, binders=(subject,)
        )
        move = f"attach {head} as modifier of {host}"
        for after in reduction.release(exposed.after(move, ranking.MODIFIER)):
            if "i.finite" in alike:
                yield after.pushed(second)
            yield after.pushed(shared)
