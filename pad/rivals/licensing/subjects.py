"""The subject give of I, and the Case and agreement that go with it."""

from __future__ import annotations

from pad.rivals.licensing import ranking, theta
from pad.rivals.licensing.relations import Phrase, has, having
from pad.rivals.licensing.space import UNLICENSED, Space


def settle(space: Space, case: str | None = None, *, governed: bool = False) -> Space | None:
    """License the subject of the I that was just attached, and push its trace.

    `case` is what the head above gives to that subject, and `governed` says that this head is
    lexical. A missing subject is the top of the trace stack if that fits, and PRO if not.
    """
    tree, head = space.top, space.top.lowest
    assert head.specifier
    finite = has(head.features, "finite")
    if finite:
        tree, case = tree._replace(agreement=head.features), "nom"

    subject, raised, operator = head.subject, tree.trace("A"), tree.trace("A-bar")
    if "relative" in subject.labels if subject else "i.moved" in head.phrase.labels:
        # A relative pronoun belongs in C, and an auxiliary moves only across a subject.
        return None
    if raised:
        if subject:
            space.refuse_need(raised)
        elif not finite or theta.agrees(raised, tree):
            return space.with_top(tree._replace(binders=(raised,)))
        return None
    if subject is None:
        if case and operator and operator.category == "d":
            subject, tree = operator, tree.popped()
            space = space.after(f"pop the trace of {subject} as subject")
        elif (case and not governed) or (governed and not tree.control and head.text == "∅"):
            space.refuse_give(head, head.specifier, UNLICENSED)
            return None
        else:
            subject = _pro(space, governed=governed and not tree.control)
            space = space.after("posit PRO as subject", ranking.MARKED * subject.governed)

    if "case" in subject.needs:
        if case is None:
            space.refuse_need(subject, need="case")
            return None
        if not subject.shows(case):
            space.refuse("case-filter", subject.heads, f"{subject} does not show the Case {case}")
            return None
        subject = subject.with_case(case, governed=governed)
    if finite and not theta.agrees(subject, tree):
        reason = f"the verb does not agree with {subject}"
        space.refuse("agreement", (*subject.heads, *head.words), reason)
        return None

    # The subject of an infinitive is bound in the tree of the verb that gives it Case.
    local = finite and subject.empty is None
    tree = tree.with_lowest(head._replace(specifier=head.specifier.given(subject)))._replace(
        subject=subject,
        traces=(*tree.traces, subject.trace(space.node(), "A")),
        binders=() if local else (subject,),
        nominals=(subject,) if local else (),
    )
    return space.with_top(tree).after(f"push a trace of {subject}")


def _pro(space: Space, *, governed: bool) -> Phrase:
    controller = space.top.controller
    return Phrase(
        space.node(),
        "d",
        frozenset({"d"}),
        controller.heads if controller else (),
        controller.features if controller else having(),
        frozenset({"theta"}),
        empty="PRO",
        chain=(controller.chain or controller.node) if controller else None,
        governed=governed,
    )
