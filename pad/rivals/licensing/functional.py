"""The projections of D, I and C, which overt and silent heads share."""

from __future__ import annotations

from pad.rivals.licensing.relations import Directions, Features, Give, Grid, Phrase, having
from pad.rivals.licensing.space import Projection

ARGUMENT = frozenset({"theta", "case"})
"""The needs that the Theta Criterion and the Case Filter put on a DP."""


def labels(text: str) -> frozenset[str]:
    return frozenset(text.split())


def selection(sides: Directions, selects: str) -> Give:
    """A functional selection give, whose value is a category."""
    value = "|".join(dict.fromkeys(label[0].upper() for label in selects.split()))
    return Give(sides.complement, "function", value, labels(selects))


def predication(sides: Directions, selects: str, role: str | None = None) -> Grid:
    """A DP or PP as the predicate of a subject, its theme. The copula gives the whole a role."""
    subject = Give(sides.specifier, "predication", "theme", labels("d c"))
    relation = ("theta", role) if role else ("selection", "predicate")
    predicate = Give(sides.complement, *relation, labels(selects), case="acc")
    return Grid(subject, (predicate,))


def determiner(sides: Directions, text: str, features: Features, selects: str = "n") -> Projection:
    phrase = Phrase(0, "d", labels("d d.heavy"), features=features, needs=ARGUMENT)
    return Projection(phrase, text, function=selection(sides, selects), hosts=labels("before-n"))


def inflection(sides: Directions, text: str, label: str, features: Features) -> Projection:
    """An I, with the subject give of the Extended Projection Principle."""
    finite = "finite" in features
    return Projection(
        Phrase(0, "i", labels(label), features=features),
        text,
        specifier=Give(
            sides.specifier, "subject", "D", labels("d c"), case="nom" if finite else None
        ),
        hosts=labels("before-v"),
        left_hosts=labels("before-i before-clause" if finite else "before-to"),
    )


def small_inflection(sides: Directions, predicate: str, form: str) -> Projection:
    head = inflection(sides, "∅", f"pred.{form}", {})
    if predicate[0] in "dp":
        return head._replace(grids=(predication(sides, predicate),), hosts=labels("v"))
    return head._replace(function=selection(sides, predicate))


def mood(sides: Directions, label: str) -> Projection:
    """A finite I that agrees with any subject, and selects a bare verb."""
    head = inflection(sides, "∅", label, having(finite="yes"))
    return head._replace(function=selection(sides, "v.base"))


def imperative(sides: Directions) -> Projection:
    head = mood(sides, "root")
    assert head.specifier
    hearer = Phrase(0, "d", labels("d"), (), having(person="2"), ARGUMENT, empty="pro")
    return head._replace(specifier=head.specifier.given(hearer))


def complementiser(
    sides: Directions,
    text: str,
    label: str,
    selects: str,
    operator: str | None = None,
    modifies: str = "",
) -> Projection:
    """A C. `operator` is the label of the phrase that must fill its specifier."""
    needs = labels("theta" if "c" in labels(label) else "")
    return Projection(
        Phrase(0, "c", labels(label), needs=needs, modifies=labels(modifies)),
        text,
        specifier=Give(sides.specifier, "operator", operator, labels(operator))
        if operator
        else None,
        function=selection(sides, selects),
    )


def with_operator(head: Projection, sides: Directions) -> Projection:
    """The C with the silent operator in its specifier."""
    operator = Phrase(0, "d", labels("d"), needs=ARGUMENT, empty="Op")
    return head._replace(specifier=Give(sides.specifier, "operator", "Op", labels("d"), operator))
