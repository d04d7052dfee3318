"""The structural description of the schema (25): which phrases may move, and what goes along.

Conditions (a) to (d) are universal. Pied-piping, condition (e), is all that is English: a phrase
takes its preposition, complementiser or conjunction, and a possessor takes its `'s`.
"""

from __future__ import annotations

import re
from dataclasses import dataclass

from pad.rivals.finite.layout import CLAUSE, NOUN_PHRASE, Layout

LEFT, RIGHT = "left", "right"
RULES = {"ESR": (CLAUSE, RIGHT), "ENR": (NOUN_PHRASE, RIGHT), "LENR": (NOUN_PHRASE, LEFT)}

_PIPED = re.compile(r"(P|Conj)(P|'|''|-?bar)", re.IGNORECASE)
_MARKER = re.compile(r"P|Pr|Prep|IN|C|Comp|Conj|CC|Rel|RelPro(n|noun)?", re.IGNORECASE)
_CONJUNCTIONS = ("and", "or", "but", "nor", ",")
_BE = re.compile(r"(am|is|are|was|were)(n't)?|be|been|being")
_AUXILIARY = re.compile(
    rf"{_BE.pattern}|not|n't|won't|can't|cannot"
    r"|(can|could|may|might|must|shall|should|will|would|has|have|had)(n't)?"
)


@dataclass(frozen=True)
class Site:
    """An embedded phrase on a `side` branch, and the nodes that move with it, left to right."""

    phrase: int
    side: str
    movers: tuple[int, ...]


def find_sites(layout: Layout, *, pipe_be: bool = False) -> tuple[dict[int, Site], set[int]]:
    """The site of each phrase that may move, and the phrases that others are stacked on.

    In `[[the cat S] S]` the inner noun phrase is on a left branch, but it is what remains when
    the clauses have gone, and the recursive category is really S (the paper's note 19).
    """
    embedded = [phrase for phrase in layout.category if _may_leave(layout, phrase)]
    edge = list(layout.end)  # where each node ends, once its last daughters have moved
    sites, stacked = {}, set()
    for phrase in reversed(embedded):
        branch = layout.outermost(phrase)
        mother = layout.mother[branch]
        if layout.start[mother] < layout.start[branch] and layout.end[branch] == edge[mother]:
            movers = _rightward(layout, phrase, edge, pipe_be)
            sites[phrase] = Site(phrase, RIGHT, movers)
            mother = layout.mother[layout.outermost(movers[-1])]
            if edge[mother] == layout.end[movers[-1]]:
                edge[mother] = layout.start[movers[0]]
    for phrase in embedded:
        branch = layout.outermost(phrase)
        mother = layout.mother[branch]
        if layout.start[mother] != layout.start[branch]:
            continue
        if layout.phrase[mother] == layout.host[phrase] and edge[mother] == layout.end[branch]:
            stacked.add(phrase)
        else:
            sites[phrase] = Site(phrase, LEFT, _leftward(layout, phrase))
    return sites, stacked


def _may_leave(layout: Layout, phrase: int) -> bool:
    """Conditions (b) and (d): it is inside its own category, with no clause in between.

    A noun phrase that is spoken alone, as (5a) is, stands in for the clause that is not there.
    """
    host, clause = layout.host[phrase], layout.clause[phrase]
    if host is None and layout.category[phrase] == CLAUSE:
        return layout.category.get(0) == NOUN_PHRASE
    return host is not None and (clause is None or clause <= host)


def _rightward(layout: Layout, phrase: int, edge: list[int], pipe_be: bool) -> tuple[int, ...]:
    carrier = phrase
    if pipe_be and layout.category[phrase] == CLAUSE:
        carrier = _with_be(layout, phrase)
    while True:
        branch = layout.outermost(carrier)
        mother = layout.mother[branch]
        before = [each for each in layout.sisters(branch) if each < branch]
        markers: list[int] = []
        while before and _is_marker(layout, before[-1]):
            markers.insert(0, before.pop())
        free = layout.phrase[layout.outermost(mother)] is None and layout.phrase[mother] is None
        whole = not before or _PIPED.fullmatch(layout.nodes[mother].label)
        if free and whole and mother and edge[mother] == layout.end[mother] == layout.end[branch]:
            carrier = _projection(layout, mother)
        else:
            return (*(markers if before else ()), carrier)


def _projection(layout: Layout, node: int) -> int:
    """The PP of a P′ that has no specifier, and likewise; otherwise the node itself."""
    for above in layout.ancestors(node):
        if layout.span(above) != layout.span(node):
            break
        if not _PIPED.fullmatch(layout.nodes[above].label):
            break
        node = above
    return node


def _is_marker(layout: Layout, node: int) -> bool:
    """Whether a node is one word that introduces the phrase after it."""
    start, end = layout.span(node)
    label = layout.nodes[layout.spoken[start]].label
    return end - start == 1 and (
        layout.text(start) in _CONJUNCTIONS or bool(_MARKER.fullmatch(label))
    )


def _with_be(layout: Layout, clause: int) -> int:
    """The phrase of `be` and its auxiliaries that a clause ends, as in (9); or the clause."""
    carrier, (start, end) = clause, layout.span(clause)
    if _BE.fullmatch(layout.text(start - 1)):
        for node in layout.ancestors(clause):
            verbs = (layout.text(offset) for offset in range(layout.start[node], start))
            if layout.phrase[node] is not None or layout.end[node] != end:
                break
            if not all(map(_AUXILIARY.fullmatch, verbs)):
                break
            carrier = node if layout.start[node] < start else carrier
    return carrier


def _leftward(layout: Layout, phrase: int) -> tuple[int, ...]:
    end = layout.end[phrase]
    mother = layout.mother[layout.outermost(phrase)]
    if not layout.is_possessive(end):
        return (phrase,)
    if layout.end[mother] == end + 1 and layout.end[mother] < layout.end[layout.host[phrase] or 0]:
        return (mother,)
    # Where 's heads the larger phrase, it makes no constituent with the possessor.
    return phrase, layout.spoken[end]
