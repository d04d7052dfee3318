"""Heads with no word. One is posited only when an overt head needs it as its licenser."""

from __future__ import annotations

from collections.abc import Iterator

from pad.rivals.licensing import functional, ranking
from pad.rivals.licensing.relations import Phrase, has, having
from pad.rivals.licensing.space import Projection, Space

Posited = tuple[Projection, int]
"""A silent head, and what it costs."""

_SMALL_CLAUSES = {
    "v.base": "base",
    "v.ing": "ing",
    "v.passive": "passive",
    "a": "a",
    "d": "d",
    "p": "p",
}


def determiner(space: Space) -> Projection:
    """The D of a name, a plural or a mass noun."""
    return functional.determiner(space.context.directions, "∅", having(), "n.bare")


def inflections(space: Space, predicate: Phrase | None) -> Iterator[Posited]:
    """The trace of an inverted auxiliary, and the I of a clause that shows no tense."""
    sides = space.context.directions
    wanted: set[str] = set()
    after_noun = False
    for tree in space.stack:
        head = tree.lowest if tree.frontier else None
        if head and head.function and head.function.satisfier is None:
            for moved in head.moved:
                trace = moved.phrase._replace(labels=frozenset({"i.moved"}), chain=head.node)
                yield moved._replace(phrase=trace, text="t", word=head.word), 0
        wanted.update(label for give in tree.open_gives() for label in give.selects)
        after_noun |= has(tree.root.features, "common")
    if predicate is None:
        return
    for label, form in _SMALL_CLAUSES.items():
        if label not in predicate.labels:
            continue
        small = functional.small_inflection(sides, label, form)
        if f"pred.{form}" in wanted:
            yield small, ranking.SILENT_HEAD
        if form in ("ing", "passive") and after_noun:
            # the horse ridden past the barn
            reduced = small.phrase._replace(labels=frozenset(), modifies=frozenset({"n"}))
            yield small._replace(phrase=reduced), ranking.MARKED
    if "v.base" in predicate.labels:
        if "i.subjunctive" in wanted:
            yield functional.mood(sides, "i.subjunctive"), ranking.MARKED
        if not space.rooted and not any(tree.frontier and tree.is_clause for tree in space.stack):
            yield functional.imperative(sides), ranking.MARKED


def complementisers(space: Space, inflection: Projection) -> Iterator[Posited]:
    """The Cs that could select an I which nothing on the frontier licenses."""
    sides, labels = space.context.directions, inflection.phrase.labels
    finite, infinitive = "i.finite" in labels, "i.to" in labels
    if not space.stack or not (finite or infinitive):
        if infinitive:
            yield functional.complementiser(sides, "∅", "c c.to", "i.to"), ranking.SILENT_HEAD
        return
    wanted = {s for tree in space.stack for give in tree.open_gives() for s in give.selects}
    fronted = {label for tree in space.stack if not tree.attached for label in tree.root.labels}
    form = "i.finite" if finite else "i.to"

    def silent(label: str, operator: str | None = None, modifies: str = "") -> Projection:
        return functional.complementiser(sides, "∅", label, form, operator, modifies)

    complement = "c.that" if finite else "c.to"
    if complement in wanted:
        yield silent(complement), ranking.SILENT_HEAD
    if "wh" in fronted:
        yield silent("c c.q" if finite else "c.q", "wh"), ranking.SILENT_HEAD
    if infinitive:
        if "c.gap" in wanted:
            yield functional.with_operator(silent("c.gap"), sides), ranking.SILENT_HEAD
        return
    if "relative" in fronted:
        yield silent("", "relative", "n name"), ranking.SILENT_HEAD
    if inflection.subject:
        if any(has(tree.root.features, "common") for tree in space.stack):
            relative = functional.with_operator(silent("", None, "n"), sides)
            yield relative, ranking.MARKED
        if not space.rooted and len(space.stack) == 1 and "wh" not in fronted:
            yield silent("root", "d"), ranking.MARKED
