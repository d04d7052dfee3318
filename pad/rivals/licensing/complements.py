"""Attaching a phrase by a theta give, and finding the lexical head of its tree."""

from __future__ import annotations

from collections.abc import Iterator

from pad.results import Role
from pad.rivals.licensing import ranking, reduction, subjects, theta
from pad.rivals.licensing.relations import Grid, Phrase, has
from pad.rivals.licensing.space import Elementary, Projection, Space


def attach(space: Space, grids: list[Grid], tree: Elementary) -> Iterator[Space]:
    upper, head, phrase = space.top, space.top.lowest, tree.root
    in_situ = "wh" in phrase.labels and upper.is_clause
    space = space.after(f"attach {tree.lowest} as complement of {head}", ranking.IN_SITU * in_situ)
    tree = tree._replace(attached=True)
    if phrase.category in ("c", "i"):
        yield from _embed(space, grids, tree)
        return
    upper = upper.with_lowest(head._replace(grids=tuple(grids)))
    if phrase.category in ("p", "prt"):
        if _outbid(space, grids, phrase):
            space = space._replace(cost=space.cost + ranking.OUTBID)
        yield from _coanchor(space, upper, tree.lowest)
        return
    if phrase.category == "d":
        clausal = any("c.that" in give.selects for grid in head.grids for give in grid.internal[:1])
        if clausal and all(grid.pending() for grid in grids):
            # `I think the girl ...` is sooner a clause than the start of `think the plan over`.
            space = space._replace(cost=space.cost + ranking.MARKED)
        # Nothing in its own tree can bind a possessor: each other's friends.
        possessors = (each for each in tree.binders if has(each.features, "type", "anaphor"))
        nominals = (*upper.nominals, *possessors, phrase)
    else:
        nominals = upper.nominals
    tree = tree._replace(binders=tree.binders or binders(upper))
    upper = upper._replace(nominals=nominals)
    yield from reduction.descend(space.with_top(upper), tree)


def _outbid(space: Space, grids: list[Grid], phrase: Phrase) -> bool:
    """In `sold the ring that Emma carried to Olivia`, only `sold` asks for `to` by name."""
    names = phrase.labels - {"p", "p.path", "p.place"}
    own = (give for grid in grids for give in grid.gives() if give.satisfier is phrase)
    above = (give for tree in space.stack[:-1] for give in tree.open_gives())
    return not any(give.selects & names for give in own) and any(
        give.selects & names for give in above
    )


def _coanchor(space: Space, upper: Elementary, head: Projection) -> Iterator[Space]:
    """A selected preposition joins the verb's tree, so that a chain may end inside its phrase."""
    verb, trace = upper.lowest, upper.trace("A")
    if trace and has(verb.features, "form", "passive") and head.grids:
        # The bed was slept in. A passive leaves its preposition no Case to give.
        caseless = tuple(
            grid._replace(internal=(grid.internal[0]._replace(case=None),))
            for grid in head.grids
            if grid.internal and "d" in grid.internal[0].selects
        )
        joined = upper._replace(frontier=(*upper.frontier, head._replace(grids=caseless)))
        if caseless:
            yield from theta.saturate(space.with_top(joined))
    if upper.trace("A-bar") and any(grid.gap for grid in verb.grids):
        # The one trace cannot serve both the verb and the preposition.
        gapped = tuple(grid._replace(gap=False) for grid in verb.grids if grid.gap)
        used = upper.popped().with_lowest(verb._replace(grids=gapped))
        after = space.after(f"pop the trace of {upper.traces[-1]} for {verb}")
        yield after.with_top(used._replace(frontier=(*used.frontier, head)))
        upper = upper.with_lowest(verb._replace(grids=tuple(g for g in verb.grids if not g.gap)))
    if upper.lowest.grids:
        yield space.with_top(upper._replace(frontier=(*upper.frontier, head)))


def _embed(space: Space, grids: list[Grid], lower: Elementary) -> Iterator[Space]:
    """A complement clause ends the tree above it, which is unsubstituted or unadjoined."""
    head = space.top.lowest
    ended = tuple(grid for grid in grids if grid.internal[-1].satisfier is lower.root)
    if not ended:
        return
    narrowed = space.top.with_lowest(head._replace(grids=ended))
    for after, upper in theta.complete(space, narrowed):
        (grid,) = upper.lowest.grids
        give = grid.internal[-1]
        # The roles are counted once more when the head is closed.
        after = after._replace(cost=space.cost)
        upper = upper._replace(roles=narrowed.roles, oddities=narrowed.oddities)
        upper = upper.with_lowest(upper.lowest._replace(grids=(grid._replace(gap=False),)))
        clause = lower._replace(
            bears=(give.value, head.word) if give.type == "theta" and head.word else None,
            control=give.controller is not None,
            controller=_controller(upper, grid),
        )
        if "c.gap" in lower.root.labels:
            clause = identify(clause, grid.external.satisfier if grid.external else None)
        subject = lower.lowest.subject
        if subject and lower.root.category == "i":
            upper = upper._replace(nominals=(*upper.nominals, subject))
        after = after.with_top(upper)
        reduced = []
        # The trace of an adjunct has no needs, and may end here or go on down.
        if not any(trace.needs for trace in upper.traces):
            reduced += [rest.pushed(clause) for rest in reduction.release(after)]
        if upper.traces:
            reduced += reduction.unadjoin(after, clause)
        for each in reduced:
            if lower.root.category == "i" and give.type == "oblique" and not subject:
                yield from inflected(each)  # before leaving
            elif lower.root.category == "i":
                yield from inflected(each, give.case, governed=True)
            else:
                yield each


def _controller(tree: Elementary, grid: Grid) -> Phrase | None:
    give = {"subject": grid.external, "object": grid.internal[0]}.get(
        grid.internal[-1].controller or ""
    )
    phrase = give and give.satisfier and theta.bearer(tree, give.satisfier)
    return phrase if phrase and phrase.category == "d" else None


def identify(clause: Elementary, antecedent: Phrase | None) -> Elementary:
    """An operator that is a whole DP refers to what the clause is predicated of."""
    if not antecedent or not clause.traces or has(clause.traces[0].features, "possessed"):
        return clause
    trace = clause.traces[0]
    kept = {k: v for k, v in antecedent.features.items() if k not in ("case", "type")}
    features = {**kept, **{k: v for k, v in trace.features.items() if k == "case"}}
    return clause._replace(traces=(trace._replace(heads=antecedent.heads, features=features),))


def binders(tree: Elementary) -> tuple[Phrase, ...]:
    return (*tree.binders, *tree.nominals) if tree.is_clause else tree.binders


def anchor(tree: Elementary) -> Elementary:
    """If the lowest head is lexical, the tree is known by it, and it bears the tree's role."""
    head = tree.lowest
    tree = tree.with_lowest(head._replace(bears=tree.bears))
    copula = min(head.features.get("copula", ()), default=None)
    if not head.word or not (head.phrase.heads or copula or (head.grids and not _small(head))):
        return tree
    if tree.bears:
        tree = tree._replace(roles=(*tree.roles, Role(*tree.bears, head.word)))
    if head.category == "n" or not tree.root.heads:
        tree = tree._replace(root=tree.root._replace(heads=(head.word,)))
    return tree._replace(bears=(copula, head.word) if copula else None)


def _small(head: Projection) -> bool:
    return any(label.startswith("pred.") for label in head.phrase.labels)


def inflected(space: Space, case: str | None = None, *, governed: bool = False) -> Iterator[Space]:
    if settled := subjects.settle(space, case, governed=governed):
        yield from theta.saturate(settled.with_top(anchor(settled.top)))
