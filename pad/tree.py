"""Words and phrase structure. Nothing here recurses, so a tree may be of any depth."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, fields
from operator import attrgetter
from typing import Any, NamedTuple


@dataclass(frozen=True)
class Word:
    """A word as typed. `index` counts from 0; `guessed` is true if the lexicon had no entry."""

    index: int
    text: str
    lemma: str
    guessed: bool = False

    def __str__(self) -> str:
        return self.text


class Sense(NamedTuple):
    """The lexical entry of a terminal, as far as formulas need it."""

    lemma: str
    category: str
    features: Mapping[str, str | tuple[str, ...]]


@dataclass(frozen=True, eq=False, repr=False)
class Tree:
    """A node with all that it dominates; `str` gives labelled brackets.

    Attributes:
        label: The category and bar level, such as `DP`, `V'` or `V`.
        children: The daughters, in their spoken order. A terminal has none.
        text: A terminal's word or morpheme, or `t`, `PRO`, `pro`, `Op`, `e` or `∅`.
        word: The typed word that an overt terminal belongs to.
        index: The printed subscript.
        chain: A number shared by a moved phrase or head and its traces.
        movement: How a trace is linked to the member above it: `head`, `A` or `A-bar`.
        role: The theta role that the phrase receives here.
        case: The Case that the phrase receives here.
        force: The kind of a raised operator at LF, such as `universal` or `wh`.
        violation: The constraint that this node breaks, in a nearest analysis.
    """

    label: str
    children: tuple[Tree, ...] = ()
    _: KW_ONLY
    text: str | None = None
    word: Word | None = None
    index: int | None = None
    chain: int | None = None
    movement: str | None = None
    role: str | None = None
    case: str | None = None
    force: str | None = None
    violation: str | None = None
    _sense: Sense | None = None  # no part of a tree's identity

    def __post_init__(self) -> None:
        object.__setattr__(self, "children", tuple(self.children))

    def walk(self) -> Iterator[Tree]:
        """Every node, mothers before daughters and left to right."""
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending.extend(reversed(node.children))

    def leaves(self) -> Iterator[Tree]:
        """The terminals, left to right, empty ones included."""
        return (node for node in self.walk() if not node.children)

    def to_svg(self, *, hide_empty: bool = False, fold: str | Iterable[str] = ()) -> str:
        """A picture, without empty projections if `hide_empty`; labels in `fold` get triangles."""
        from pad.render import outline, svg

        return svg.render(outline.outline(self, hide_empty=hide_empty, fold=fold))

    def to_forest(self, *, hide_empty: bool = False, fold: str | Iterable[str] = ()) -> str:
        """The picture of `to_svg` as a LaTeX `forest` environment."""
        from pad.render import forest, outline

        return forest.render(outline.outline(self, hide_empty=hide_empty, fold=fold))

    def to_penn(self) -> str:
        """Penn Treebank brackets."""
        from pad.render import penn

        return penn.render(self)

    def to_nltk(self) -> Any:
        """The `nltk.Tree` that `to_penn` describes."""
        from pad.render import penn

        return penn.to_nltk(self)

    def to_prolog(self) -> str:
        """A Prolog term in the notation of Johnson (1988)."""
        from pad.render import prolog

        return prolog.render(self)

    def _repr_svg_(self) -> str:
        return self.to_svg()

    def _rows(self) -> tuple[_Row, ...]:
        return tuple((len(node.children), _values(node)) for node in self.walk())

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Tree):
            return NotImplemented
        return self is other or self._rows() == other._rows()

    def __hash__(self) -> int:
        return hash(self._rows())

    def __reduce__(self) -> tuple[Any, ...]:
        senses = (node._sense for node in self.walk())
        plain = tuple(sense and (*sense[:2], dict(sense.features)) for sense in senses)
        return _from_rows, (self._rows(), plain)

    def __str__(self) -> str:
        parts = []
        pending: list[Tree | None] = [self]
        while pending:
            node = pending.pop()
            if node is None:
                parts.append("]")
                continue
            parts.append(f" [{node.label}")
            if node.index is not None:
                parts.append(f"_{node.index}")
            if node.text is not None:
                parts.append(f" {node.text}")
            pending.append(None)
            pending.extend(reversed(node.children))
        return "".join(parts)[1:]

    def __repr__(self) -> str:
        return f"<Tree {self}>"


# A node without its daughters: how many it has, and the values of its other fields.
_Row = tuple[int, tuple[Any, ...]]
_NAMES = tuple(field.name for field in fields(Tree) if field.name not in ("children", "_sense"))
_values = attrgetter(*_NAMES)


def _from_rows(rows: Iterable[_Row], senses: Iterable[tuple[Any, ...] | None] = ()) -> Tree:
    built: list[Tree] = []
    unread = list(senses)  # older pickles have none
    for count, values in reversed(tuple(rows)):
        children = tuple(built.pop() for _ in range(count))
        sense = unread.pop() if unread else None
        named = dict(zip(_NAMES, values, strict=True))
        built.append(Tree(children=children, **named, _sense=Sense(*sense) if sense else None))
    return built[0]
