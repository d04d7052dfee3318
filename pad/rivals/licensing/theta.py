"""Theta grids: the subject's trace enters them, complements narrow them, and closing picks one."""

from __future__ import annotations

from collections.abc import Iterator

from pad.results import Role, Violation
from pad.rivals.licensing import ranking
from pad.rivals.licensing.relations import Give, Grid, Phrase, has, match
from pad.rivals.licensing.space import CLOSED_EARLY, VIOLATED, Elementary, Projection, Space


def saturate(space: Space) -> Iterator[Space]:
    """Let the head that was just attached take the A-trace from the stack, or leave it there."""
    tree, head = space.top, space.top.lowest
    trace = tree.trace("A")
    if trace is None or not head.grids:
        yield space
        return
    taking = tuple(taken for grid in head.grids if (taken := _take(grid, trace, head)))
    leaving = tuple(grid for grid in head.grids if _leaves_trace(grid, head))
    if taking:
        saturated = tree.popped().with_lowest(head._replace(grids=taking))
        yield space.with_top(saturated).after(f"pop the trace of {trace} for {head}")
    if leaving:
        yield space.with_top(tree.with_lowest(head._replace(grids=leaving)))
    if not taking:
        space.refuse_need(trace, CLOSED_EARLY if leaving else VIOLATED)


def _object(grid: Grid) -> int | None:
    """The place of the first DP complement."""
    return next((n for n, give in enumerate(grid.internal) if "d" in give.selects), None)


def _leaves_trace(grid: Grid, head: Projection) -> bool:
    """Whether the trace must find its role lower down: under a preposition, or in a clause."""
    if grid.external or grid.expletive or not grid.internal:
        return False
    if has(head.features, "form", "passive"):
        last = grid.internal[-1]
        return _object(grid) is None and last.takes("i", "pred", "p") and not last.controller
    return grid.internal[-1].takes("i", "pred", "c")


def _associates(grid: Grid, trace: Phrase, head: Projection) -> bool:
    """Whether the grid has a use for the expletive whose trace this is."""
    if grid.external or "expletive" not in trace.features:
        return False
    if grid.expletive:
        return has(trace.features, "expletive", grid.expletive)
    # It seems that...; a passive has no Case for an object that stays.
    caseless = _object(grid) is not None and has(head.features, "form", "passive")
    extraposed = any(give.takes("c") for give in grid.internal)
    return extraposed and not caseless and has(trace.features, "expletive", "it")


def _take(grid: Grid, trace: Phrase, head: Projection) -> Grid | None:
    """The grid, with the need of the trace satisfied in it."""
    if _associates(grid, trace, head):
        return grid
    if "theta" not in trace.needs or grid.expletive or _leaves_trace(grid, head):
        return None
    place = _object(grid)
    if grid.external:
        fits = grid.external.selects & trace.labels
        return grid._replace(external=grid.external.given(trace)) if fits else None
    if trace.category == "c":
        place = next((n for n, g in enumerate(grid.internal) if g.selects & trace.labels), None)
    return None if place is None else grid.given(place, trace)


def narrow(space: Space, phrase: Phrase) -> list[Grid]:
    """The grids of the lowest head that license `phrase` next, each with the give satisfied.

    A give that is passed over leaves the frontier, and so takes the A-bar trace.
    """
    tree, head = space.top, space.top.lowest
    grids = []
    for grid in head.grids:
        if grid.by_phrase and grid.by_phrase.accepts(phrase, "right"):
            grids.append(grid._replace(by_phrase=grid.by_phrase.given(phrase)))
        for place in grid.pending():
            give = grid.internal[place]
            if give.accepts(phrase, "right") and (marked := _mark(space, grid, give, phrase)):
                grids.append(grid.given(place, marked))
            elif give.direction == "left" and give.selects & phrase.labels:
                space.refuse_give(head, give)
            gapped = _gap(tree, grid, place)
            if gapped is None:
                break
            grid = gapped
    return grids


def _mark(space: Space, grid: Grid, give: Give, phrase: Phrase) -> Phrase | None:
    """A complement with its needs satisfied, if this give can satisfy them all."""
    if phrase.category != "d":
        return phrase
    if "associate" in phrase.needs or ("relative" in phrase.labels and give.type != "oblique"):
        return None
    if not give.case or space.top.lowest.modified:
        space.refuse_need(phrase, need="case")
        return None
    if not phrase.shows(give.case):
        space.refuse("case-filter", phrase.heads, f"{phrase} does not show the Case {give.case}")
        return None
    if grid.expletive == "there" and not agrees(phrase, space.top):
        space.refuse("agreement", phrase.heads, f"the verb does not agree with {phrase}")
        return None
    return phrase.with_case(give.case, governed=True)


def agrees(subject: Phrase, tree: Elementary) -> bool:
    """Whether the finite I of the tree has the person and number of `subject`."""
    if has(tree.agreement, "agreement", "plain"):
        features = subject.features
        return bool(features.get("person", {"1"}) - {"3"} or "pl" in features.get("number", {"pl"}))
    return match(subject.features, tree.agreement, ("person", "number"))


def _gap(tree: Elementary, grid: Grid, place: int) -> Grid | None:
    trace, give = tree.trace("A-bar"), grid.internal[place]
    if trace is None or grid.gap or not give.accepts(trace, "right"):
        return None
    if trace.category == "d":
        if not give.case or not trace.shows(give.case):
            return None
        trace = trace.with_case(give.case, governed=True)
    return grid.given(place, trace)._replace(gap=True)


def complete(space: Space, tree: Elementary) -> Iterator[tuple[Space, Elementary]]:
    """Fix the grid of the lowest head: the best with the A-bar trace, and the best without."""
    head = tree.lowest
    best: dict[bool, tuple[Grid, list[Role], list[Violation]]] = {}
    for grid in head.grids:
        pending = grid.pending()
        full = grid if not pending else _gap(tree, grid, pending[0]) if len(pending) == 1 else None
        if full is not None and (full.gap not in best or best[full.gap][2]):
            roles, oddities = _roles(tree, full)
            if full.gap not in best or len(oddities) < len(best[full.gap][2]):
                best[full.gap] = full, roles, oddities
    if not best:
        grid = min(head.grids, key=lambda grid: len(grid.pending()))
        space.refuse_give(head, grid.internal[grid.pending()[0]], CLOSED_EARLY)
    for gap in sorted(best, reverse=True):
        grid, roles, oddities = best[gap]
        done = tree.with_lowest(head._replace(grids=(grid,)))._replace(
            roles=(*tree.roles, *roles), oddities=(*tree.oddities, *oddities)
        )
        paid = space._replace(cost=space.cost + ranking.SELECTION * len(oddities))
        if gap:
            yield paid.after(f"pop the trace of {tree.traces[-1]} for {head}"), done.popped()
        else:
            yield paid, done


def bearer(tree: Elementary, phrase: Phrase) -> Phrase:
    """The phrase that bears a role: for a selected preposition, its object."""
    if phrase.category == "p":
        for head in tree.closed:
            if head.node == phrase.node and head.grids and head.grids[0].internal:
                return head.grids[0].internal[0].satisfier or phrase
    return phrase


def _roles(tree: Elementary, grid: Grid) -> tuple[list[Role], list[Violation]]:
    roles, oddities = [], []
    predicate = tree.lowest.word
    for give in grid.gives():
        if predicate and give.type == "theta" and give.satisfier:
            argument = bearer(tree, give.satisfier)
            roles += [Role(give.value, predicate, word) for word in argument.heads]
            if give.kind and "yes" not in argument.features.get(give.kind, ("yes",)):
                reason = f"`{predicate}` wants its {give.value} {give.kind}, and {argument} is not."
                oddities.append(Violation("selection", (predicate, *argument.heads), reason))
    if grid.external and grid.external.type == "predication":
        subject, complement = grid.external.satisfier, grid.internal[0].satisfier
        for word in bearer(tree, complement).heads if complement else ():
            roles += [Role(grid.external.value, word, w) for w in subject.heads] if subject else []
            roles += [Role(*tree.bears, word)] if tree.bears else []
    return roles, oddities
