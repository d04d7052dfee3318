"""Attaching a projection: it licenses unattached phrases to its left, then seeks its own licenser.

Each function yields every way to go on, the lowest attachment first. A phrase that nothing on the
right frontier licenses may wait, unattached, for a head to its right.
"""

from __future__ import annotations

from collections.abc import Iterator

from pad.results import Role
from pad.rivals.licensing import ranking, reduction, silent, subjects, theta
from pad.rivals.licensing.relations import Give, Grid, Phrase, has, having, match
from pad.rivals.licensing.space import UNLICENSED, Elementary, Projection, Space


def enter(space: Space, head: Projection) -> Iterator[Space]:
    """Add a projection to the analysis."""
    for after, tree in _leftward(space, head.numbered(space.context.nodes)):
        if head.category == "i":
            yield from _clause(after, tree)
        elif head.category == "n" or "before-n" in head.phrase.modifies:
            yield from _nominal(after, tree)
        elif head.category == "d" and head.function:
            # A DP is attached when its noun comes, and so takes one word of the wait.
            yield from [] if _determiner(after) else [after.pushed(tree)]
        elif head.category == "conj":
            yield from _conjoin(after, tree)
        else:
            yield from _place(after, tree)


# Leftward licensing


def _leftward(space: Space, head: Projection) -> Iterator[tuple[Space, Elementary]]:
    give = head.specifier
    for after, inner in _premodify(space, head, head.left_hosts - {"before-clause"}):
        if give and give.satisfier is None:
            for rest, phrase in reduction.unattached(after):
                if give.accepts(phrase, "left"):
                    # `Who has ...` is sooner an inversion than a question about the subject.
                    in_situ = head.category == "i" and "wh" in phrase.labels
                    move = f"attach {phrase} as {give.type} of {head}"
                    rest = rest.after(move, ranking.IN_SITU * in_situ)
                    yield from _specify(rest, inner, give, phrase)
                elif give.selects & phrase.labels:
                    rest.refuse_give(head, give)
            if head.category != "i":
                continue
        for rest, outer in _premodify(after, inner, head.left_hosts & {"before-clause"}):
            yield rest, _tree(rest, outer)


def _premodify(
    space: Space, head: Projection, hosts: frozenset[str]
) -> Iterator[tuple[Space, Projection]]:
    if hosts:
        for rest, phrase in reduction.unattached(space):
            operator = phrase.labels & {"wh", "relative"}
            # A wh-word makes an operator of the DP that it modifies: how many books.
            if phrase.modifies & hosts and (not operator or head.category == "d"):
                modified = head._replace(
                    phrase=head.phrase._replace(labels=head.phrase.labels | operator),
                    premodifiers=(phrase, *head.premodifiers),
                )
                rest = rest.after(f"attach {phrase} as modifier of {head}", ranking.MODIFIER)
                yield from _premodify(rest, modified, hosts)
    yield space, head


def _specify(
    space: Space, head: Projection, give: Give, phrase: Phrase
) -> Iterator[tuple[Space, Elementary]]:
    if head.category == "d":
        head = _under_determiner(head, give, phrase)
        if "theta" not in phrase.needs or (
            give.type == "possessor" and not phrase.shows("possessive")
        ):
            return
    head = head._replace(specifier=give.given(phrase))
    for rest, outer in _premodify(space, head, head.left_hosts & {"before-clause"}):
        yield rest, _tree(rest, outer)


def _under_determiner(head: Projection, give: Give, phrase: Phrase) -> Projection:
    """A possessor passes `wh` up to its DP, and a first conjunct its heads."""
    outer = head.phrase._replace(labels=head.phrase.labels | (phrase.labels & {"wh", "relative"}))
    if give.type == "conjunct":
        outer = outer._replace(heads=phrase.heads, features=_joint(outer, phrase))
    return head._replace(phrase=outer)


def _joint(whole: Phrase, conjunct: Phrase) -> dict[str, frozenset[str]]:
    shared = {k: v for k, v in conjunct.features.items() if k in ("case", "animate", "concrete")}
    person = min(*whole.features.get("person", "3"), *conjunct.features.get("person", "3"))
    return {**shared, **whole.features, **having(person=person)}


def _tree(space: Space, head: Projection) -> Elementary:
    """The tree of one projection. An operator has its needs satisfied only through a trace."""
    tree, phrase = Elementary.of(head), head.subject
    if phrase and head.category == "c":
        return tree._replace(traces=(phrase.trace(space.node(), "A-bar"),))
    return tree._replace(binders=(phrase,)) if phrase and head.category == "d" else tree


# Rightward licensing


def _place(space: Space, tree: Elementary) -> Iterator[Space]:
    yield from _attach(space, tree)
    for inflection, cost in silent.inflections(space, tree.root):
        for after in enter(space.after(f"posit {inflection}", cost), inflection):
            yield from _attach_here(after, tree)
    if _may_wait(space, tree.root):
        yield space.pushed(tree).after(f"leave {tree.root} unattached")


def _may_wait(space: Space, phrase: Phrase) -> bool:
    """Whether a later head could license the phrase, and be licensed itself."""
    head = space.lowest
    if phrase.category in ("adv", "neg"):
        return True
    if _determiner(space):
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


def _attach(space: Space, tree: Elementary) -> Iterator[Space]:
    if "root" in tree.root.labels and not space.stack and not space.rooted:
        root = tree.root._replace(features={**tree.root.features, **having(root="yes")})
        main = space._replace(rooted=True).pushed(tree._replace(root=root, attached=True))
        yield from _inflected(main) if root.category == "i" else [main]
    for exposed in reduction.frontier(space):
        if exposed.stack:
            yield from _attach_here(exposed, tree)


def _attach_here(space: Space, tree: Elementary) -> Iterator[Space]:
    """Attach as the sister of the lowest node on the frontier."""
    head = space.lowest
    if head and head.function and head.function.accepts(tree.root, "right"):
        yield from _select(space, head.function, tree)
    if head and head.grids and (grids := theta.narrow(space, tree.root)):
        yield from _complement(space, grids, tree)
    if tree.root.modifies & _hosts(space.top):
        yield from _modify(space, tree)
        if head and head.grids and tree.root.category == "p":
            yield from _strand(space, tree.lowest)


def _select(space: Space, give: Give, tree: Elementary) -> Iterator[Space]:
    """Functional selection, which adds to the same elementary tree."""
    upper, above, head = space.top, space.top.lowest, tree.lowest
    space = space.after(f"attach {head} by functional selection of {above}")
    upper = upper.with_lowest(above._replace(function=give.given(tree.root)))
    if tree.root.category == "d":
        # The second conjunct is a tree of its own, and completes the coordination.
        root = upper.root
        whole = root._replace(heads=root.heads + tree.root.heads, features=_joint(root, tree.root))
        for after in _place(space.popped(), upper._replace(root=whole)):
            yield from reduction.descend(after, tree._replace(attached=True))
        return
    upper = upper._replace(frontier=(*upper.frontier, head))
    if head.category != "i":
        upper = _anchor(upper)
    if head.category == "i":
        yield from _inflected(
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


def _anchor(tree: Elementary) -> Elementary:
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


def _inflected(space: Space, case: str | None = None, *, governed: bool = False) -> Iterator[Space]:
    if settled := subjects.settle(space, case, governed=governed):
        yield from theta.saturate(settled.with_top(_anchor(settled.top)))


def _complement(space: Space, grids: list[Grid], tree: Elementary) -> Iterator[Space]:
    upper, head, phrase = space.top, space.top.lowest, tree.root
    in_situ = "wh" in phrase.labels and upper.is_clause
    space = space.after(f"attach {tree.lowest} as complement of {head}", ranking.IN_SITU * in_situ)
    tree = tree._replace(attached=True)
    if phrase.category in ("c", "i"):
        yield from _embed(space, grids, tree)
        return
    upper = upper.with_lowest(head._replace(grids=tuple(grids)))
    if phrase.category in ("p", "prt"):
        yield from _coanchor(space, upper, tree.lowest)
        return
    tree = tree._replace(binders=tree.binders or _binders(upper))
    if phrase.category == "d":
        upper = upper._replace(nominals=(*upper.nominals, phrase))
    yield from reduction.descend(space.with_top(upper), tree)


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
            clause = _identify(clause, grid.external.satisfier if grid.external else None)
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
                yield from _inflected(each)  # before leaving
            elif lower.root.category == "i":
                yield from _inflected(each, give.case, governed=True)
            else:
                yield each


def _controller(tree: Elementary, grid: Grid) -> Phrase | None:
    give = {"subject": grid.external, "object": grid.internal[0]}.get(
        grid.internal[-1].controller or ""
    )
    phrase = give and give.satisfier and theta.bearer(tree, give.satisfier)
    return phrase if phrase and phrase.category == "d" else None


def _identify(clause: Elementary, antecedent: Phrase | None) -> Elementary:
    """An operator that is a whole DP refers to what the clause is predicated of."""
    if not antecedent or not clause.traces or has(clause.traces[0].features, "possessed"):
        return clause
    trace = clause.traces[0]
    kept = {k: v for k, v in antecedent.features.items() if k not in ("case", "type")}
    features = {**kept, **{k: v for k, v in trace.features.items() if k == "case"}}
    return clause._replace(traces=(trace._replace(heads=antecedent.heads, features=features),))


def _binders(tree: Elementary) -> tuple[Phrase, ...]:
    return (*tree.binders, *tree.nominals) if tree.is_clause else tree.binders


# Modification


def _hosts(tree: Elementary) -> frozenset[str]:
    """The modifiers that the lowest node licenses here: before its complement, or after it."""
    if not tree.frontier:
        return frozenset({"n"} if has(tree.root.features, "common") else ())
    head = tree.lowest
    if head.function and head.function.satisfier is None:
        return head.hosts & {"before-n", "before-v"}
    started = any(give.satisfier for grid in head.grids[:1] for give in grid.internal)
    return head.hosts - {"before-n"} - ({"before-v"} if started or head.function else set())


def _modify(space: Space, tree: Elementary) -> Iterator[Space]:
    upper, head = space.top, space.lowest
    early = bool(tree.root.modifies & _hosts(upper) & {"before-n", "before-v"})
    if head and head.grids and not early:
        space = space.with_top(upper.with_lowest(head._replace(modified=True)))
    tree = tree._replace(attached=True, host=head.node if head else upper.root.node)
    if tree.is_clause:
        operator = tree.traces[0] if tree.traces else None
        if operator and not _suits(operator, upper.root):
            reason = f"{operator} does not agree with {upper.root}"
            space.refuse("agreement", operator.heads + upper.root.heads, reason)
            return
        tree = _identify(tree, upper.root)._replace(controller=upper.subject or upper.root)
    else:
        tree = tree._replace(binders=_binders(upper))
    move = f"attach {tree.lowest} as modifier of {head or upper.root}"
    for after in reduction.descend(space.after(move, ranking.MODIFIER), tree):
        yield from _inflected(after) if tree.root.category == "i" else [after]


def _strand(space: Space, preposition: Projection) -> Iterator[Space]:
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


def _conjoin(space: Space, tree: Elementary) -> Iterator[Space]:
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


# Heads that may need a silent head above them


def _clause(space: Space, tree: Elementary) -> Iterator[Space]:
    yield from _attach(space, tree)
    for complementiser, cost in silent.complementisers(space, tree.lowest):
        for after in enter(space.after(f"posit {complementiser}", cost), complementiser):
            give = after.top.lowest.function
            if give and give.accepts(tree.root, "right"):
                yield from _select(after, give, tree)


def _determiner(space: Space) -> Space | None:
    """The space with a D exposed that has yet to get its noun, if there is one."""
    exposed = reduction.deepest(space)
    give = exposed.lowest.function if exposed.lowest else None
    return exposed if give and give.satisfier is None and give.takes("n") else None


def _nominal(space: Space, tree: Elementary) -> Iterator[Space]:
    if exposed := _determiner(space):
        yield from _attach_here(exposed, tree)
        return
    determiner = silent.determiner(space).numbered(space.context.nodes)
    posited = space.after(f"posit {determiner}", ranking.SILENT_HEAD)
    yield from _attach_here(posited.pushed(Elementary.of(determiner)), tree)
