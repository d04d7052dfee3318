"""A tree for the terminal: the root at the left, and one line for each terminal node.

    IP─┬─NP₁ Harry
       └─I'─┬─I be
            └─VP─V'─┬─V loved
                    └─NP₁ t

A phrase that would pass the right margin gets a number, and is drawn below under that number.
"""

from __future__ import annotations

import os
import shutil
import sys
from dataclasses import dataclass, field
from typing import TextIO

from pad.render.nodes import columns, is_empty, is_phrase, printable, room_to_recurse
from pad.tree import Tree

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_TO_ASCII = str.maketrans("─┬├└│", "-+|`|")
_BOLD, _DIM, _RED, _CYAN = "1", "2", "1;31", "36"
_FORK = len("─┬─")
_REFERENCE = len(" (99)")


def wants_colour(stream: TextIO) -> bool:
    """Whether the stream is a terminal whose user has not declined colour."""
    return stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def render(tree: Tree, *, width: int | None = None, stream: TextIO | None = None) -> str:
    """Draw the tree in `width` columns, by default the terminal's.

    Colour and the character set suit `stream`, by default standard output.
    """
    stream = stream or sys.stdout
    drawing = _Drawing(
        width or shutil.get_terminal_size((100, 24)).columns,
        colour=wants_colour(stream),
        unicode=(getattr(stream, "encoding", None) or "utf").lower().startswith("utf"),
    )
    with room_to_recurse(tree):
        lines = drawing.lines(tree, 0, may_defer=False)
        for number, phrase in enumerate(drawing.deferred, 1):  # grows as it is read
            reference = f"({number}) "
            first, *rest = drawing.lines(phrase, len(reference), may_defer=False)
            lines += [reference + first, *(" " * len(reference) + line for line in rest)]
    return "\n".join(lines)


@dataclass
class _Drawing:
    width: int
    colour: bool
    unicode: bool
    deferred: list[Tree] = field(default_factory=list)

    def lines(self, node: Tree, column: int, *, may_defer: bool = True) -> list[str]:
        if may_defer and column + self.needed(node) > self.width and self.worth_deferring(node):
            self.deferred.append(node)
            return [f"{self.paint(self.label(node))} ({len(self.deferred)})"]
        pieces = self.caption(node)
        caption, used = self.paint(pieces), _length(pieces)
        if not node.children:
            return [caption]
        last = len(node.children) - 1
        lines = []
        for n, child in enumerate(node.children):
            if last == 0:
                branch, trunk = "─", " "
            elif n == last:
                branch, trunk = " └─", "   "
            else:
                branch, trunk = " ├─" if n else "─┬─", " │ "
            first, *rest = self.lines(child, column + used + len(branch))
            lines.append((" " * used if n else caption) + self.rule(branch) + first)
            lines += [" " * used + self.rule(trunk) + line for line in rest]
        return lines

    def needed(self, node: Tree) -> int:
        """The columns that a node takes if all the phrases inside it are drawn elsewhere."""
        joint = _FORK if len(node.children) > 1 else 1
        below = (
            joint
            + (self.stub(child) if is_phrase(child) and child.children else self.needed(child))
            for child in node.children
        )
        return _length(self.caption(node)) + max(below, default=0)

    def stub(self, node: Tree) -> int:
        return _length(self.label(node)) + _REFERENCE

    def worth_deferring(self, node: Tree) -> bool:
        return bool(node.children) or self.needed(node) > self.stub(node)

    def label(self, node: Tree) -> list[tuple[str, str]]:
        pieces = [(printable(node.label), "")]
        if node.index is not None:
            index = str(node.index).translate(_SUBSCRIPTS) if self.unicode else f"_{node.index}"
            pieces.append((index, _CYAN))
        return pieces

    def caption(self, node: Tree) -> list[tuple[str, str]]:
        pieces = self.label(node)
        if node.text:
            text = "0" if node.text == "∅" and not self.unicode else printable(node.text)
            style = _CYAN if node.movement else _DIM if is_empty(node) else _BOLD
            pieces.append((f" {text}", style))
        if node.violation:
            pieces.append((f" *{printable(node.violation)}", _RED))
        return pieces

    def rule(self, text: str) -> str:
        return self.paint([(text if self.unicode else text.translate(_TO_ASCII), _DIM)])

    def paint(self, pieces: list[tuple[str, str]]) -> str:
        return "".join(
            f"\x1b[{style}m{text}\x1b[0m" if self.colour and style and text.strip() else text
            for text, style in pieces
        )


def _length(pieces: list[tuple[str, str]]) -> int:
    return sum(columns(text) for text, _ in pieces)
