"""What a page holds, apart from how it is written out.

A result that builds a `Page` gets an HTML file from `html.render` and a notebook display from
`html.fragment`. All strings are plain text, but for `Figure.svg`.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Literal

from pad.tree import Tree

Tone = Literal["plain", "good", "warning", "bad"]


@dataclass(frozen=True)
class Text:
    """A paragraph, perhaps led by a short label. Text in backquotes is cited."""

    text: str
    label: str = ""
    tone: Tone = "plain"


@dataclass(frozen=True)
class Formula:
    """A line of logic or of words, set in a serif face."""

    text: str
    caption: str = ""


@dataclass(frozen=True)
class Table:
    """Rows under a header. The first cell of a row names it."""

    header: Sequence[str]
    rows: Sequence[Sequence[object]]
    caption: str = ""
    marked: Collection[tuple[int, int]] = ()  #: the row and column of cells to draw the eye to


@dataclass(frozen=True)
class Figure:
    """An `<svg>` element made by the program, such as a plot. It is included as it is."""

    svg: str
    caption: str = ""


@dataclass(frozen=True)
class Diagram:
    """A tree, drawn with its chains."""

    tree: Tree
    caption: str = ""


@dataclass(frozen=True)
class Section:
    """Blocks under a title, with a word on the outcome."""

    title: str
    blocks: Sequence[Block]
    status: str = ""
    tone: Tone = "plain"


@dataclass(frozen=True)
class Steps:
    """Sections to step through one at a time."""

    sections: Sequence[Section]


@dataclass(frozen=True)
class Levels:
    """Levels of representation, shown together or chosen by their captions."""

    levels: Sequence[Diagram | Formula]
    first: str = ""  #: the caption of the level that a page opens with


Block = Text | Formula | Table | Figure | Diagram | Section | Steps | Levels


class Page(Section):
    """The outermost section."""
