"""Degrees of embedding.

A phrase inside another of its category is left-embedded if the two begin together,
right-embedded if they end together, and centre-embedded if the outer one has words on both
sides. The degree is the length of the longest chain of embeddings of one kind and category.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import asdict, dataclass

from pad.errors import InputError
from pad.rivals.finite.layout import Layout
from pad.tree import Tree

MAX_DEGREE = 2
"""The default limit: the paper's (13) has degree 2 and can be mastered."""


@dataclass(frozen=True)
class Degrees:
    """The degrees of left, right and centre embedding of a tree."""

    left: int
    right: int
    centre: int

    def beyond(self, max_degree: int = MAX_DEGREE) -> tuple[str, ...]:
        """Those of `left`, `right` and `centre` whose degree passes the limit."""
        checked_count("max_degree", max_degree)
        return tuple(kind for kind, degree in asdict(self).items() if degree > max_degree)


def embedding(tree: Tree, cyclic: str | Iterable[str] | None = None) -> Degrees:
    """The degrees of any tree, for the labels in `cyclic`: by default, clauses and noun phrases."""
    layout = Layout(tree, cyclic)
    starts = Counter((category, layout.start[n]) for n, category in layout.category.items())
    ends = Counter((category, layout.end[n]) for n, category in layout.category.items())
    centre: dict[int, int] = {}
    for node in layout.category:
        outer = layout.host[node]
        while outer is not None and not (
            layout.start[outer] < layout.start[node] and layout.end[node] < layout.end[outer]
        ):
            outer = layout.host[outer]
        centre[node] = 0 if outer is None else centre[outer] + 1
    return Degrees(
        max(starts.values(), default=1) - 1,
        max(ends.values(), default=1) - 1,
        max(centre.values(), default=0),
    )


def checked_count(name: str, value: int) -> int:
    """A setting that must be a whole number from 0 up."""
    if not isinstance(value, int) or isinstance(value, bool):
        raise TypeError(f"{name} must be an int, not {type(value).__name__}.")
    if value < 0:
        raise InputError(f"{name} must be at least 0, not {value}.")
    return value
