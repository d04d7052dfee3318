"""A tree in the brackets of the Penn Treebank, as text or as an NLTK tree."""

from __future__ import annotations

from typing import Any

from pad.errors import PadError
from pad.render.nodes import is_empty, printable, room_to_recurse
from pad.tree import Tree

_ESCAPES = str.maketrans({"(": "-LRB-", ")": "-RRB-"})
_TRACES = {"A": "*", "A-bar": "*T*", "head": "*H*"}
_SILENT = {"∅": "0", "t": "*"}


def render(tree: Tree) -> str:
    """The tree on one line, with the Treebank's `-NONE-` over each empty category."""
    with room_to_recurse(tree):
        return _brackets(tree)


def to_nltk(tree: Tree) -> Any:
    """The same tree as an `nltk.Tree`."""
    try:
        import nltk
    except ImportError:
        raise PadError("to_nltk() needs NLTK: pip install nltk") from None

    def convert(node: Tree) -> Any:
        if is_empty(node):
            return nltk.Tree(_label(node), [nltk.Tree("-NONE-", [_null_element(node)])])
        daughters = [convert(child) for child in node.children]
        return nltk.Tree(_label(node), daughters or _tokens(node))

    with room_to_recurse(tree):
        return convert(tree)


def _brackets(node: Tree) -> str:
    if is_empty(node):
        return f"({_label(node)} (-NONE- {_null_element(node)}))"
    daughters = [_brackets(child) for child in node.children]
    return f"({_label(node)} {' '.join(daughters or _tokens(node))})"


def _label(node: Tree) -> str:
    label = "_".join(printable(node.label).translate(_ESCAPES).split()) or "X"
    return label if node.index is None or node.movement else f"{label}-{node.index}"


def _tokens(node: Tree) -> list[str]:
    # NLTK takes a backslash before a bracket as an escape, so none may end a token.
    tokens = printable(node.text or "").translate(_ESCAPES).split()
    return [t.removesuffix("\\") + "-BSL-" if t.endswith("\\") else t for t in tokens]


def _null_element(node: Tree) -> str:
    if node.movement:
        return _TRACES.get(node.movement, "*") + ("" if node.index is None else f"-{node.index}")
    text = node.text or "e"
    return _SILENT.get(text, f"*{text}*")
