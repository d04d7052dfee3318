"""Leftward licensing: a head takes the unattached phrases before it as specifier or modifiers."""

from __future__ import annotations

from collections.abc import Iterator

from pad.rivals.licensing import ranking, reduction
from pad.rivals.licensing.relations import Give, Phrase, having
from pad.rivals.licensing.space import Elementary, Projection, Space


def trees(space: Space, head: Projection) -> Iterator[tuple[Space, Elementary]]:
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
        outer = outer._replace(heads=phrase.heads, features=joint(outer, phrase))
    return head._replace(phrase=outer)


def joint(whole: Phrase, conjunct: Phrase) -> dict[str, frozenset[str]]:
    shared = {k: v for k, v in conjunct.features.items() if k in ("case", "animate", "concrete")}
    person = min(*whole.features.get("person", "3"), *conjunct.features.get("person", "3"))
    return {**shared, **whole.features, **having(person=person)}


def _tree(space: Space, head: Projection) -> Elementary:
    """The tree of one projection. An operator has its needs satisfied only through a trace."""
    tree, phrase = Elementary.of(head), head.subject
    if phrase and head.category == "c":
        return tree._replace(traces=(phrase.trace(space.node(), "A-bar"),))
    return tree._replace(binders=(phrase,)) if phrase and head.category == "d" else tree
