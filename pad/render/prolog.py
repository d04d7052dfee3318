"""A tree as a Prolog term, in the notation of Johnson (1988).

    everybody::i^infl2:[np:i,infl1:[infl: #(-s),vp:[v1:[v: #love,np:[]]]]]

`Label:Daughters` is a phrase, `Label: #Word` a word, `Label:[]` an empty category, `Label:i` a
variable, and `Operator::i^Scope` a raised operator. The term reads back with `OPERATORS`.
"""

from __future__ import annotations

import re

from pad.render.nodes import addressed, is_empty, room_to_recurse
from pad.tree import Tree

OPERATORS = ":- op(100, fy, #), op(150, xfx, ::)."

_LABELS = {"IP": "infl2", "I''": "infl2", "I'": "infl1", "I": "infl"}
_NAMED = ("PRO", "pro", "Op")
_INDICES = "ijklmn"


def render(tree: Tree) -> str:
    """The tree as a ground term, without a final full stop."""
    with room_to_recurse(tree):
        return _term(tree)


def _atom(text: str) -> str:
    if re.fullmatch(r"[a-z][a-zA-Z0-9_]*", text):
        return text
    escaped = (c if c.isprintable() and c not in "\\'" else f"\\x{ord(c):x}\\" for c in text)
    return "'" + "".join(escaped).replace("\\x27\\", "\\'") + "'"


def _label(node: Tree) -> str:
    bare = node.label.rstrip("'")
    bars = len(node.label) - len(bare)
    return _atom(_LABELS.get(node.label) or bare.lower() + (str(bars) if bars else ""))


def _index(number: int) -> str:
    return _INDICES[number - 1] if 0 < number <= len(_INDICES) else f"i{number}"


def _word(node: Tree) -> str:
    text = (node.text or "").lower()
    return f"({text})" if re.fullmatch(r"-[a-z]+", text) else _atom(text)


def _term(node: Tree, *, indexed: bool = True) -> str:
    if len(node.children) == 2 and node.children[1].label == node.label:
        operator, scope = node.children
        if operator.force and operator.index is not None:
            words = [n for _, n in addressed(operator) if n.text and not is_empty(n)]
            shown = _word(words[0]) if len(words) == 1 else f"({_term(operator, indexed=False)})"
            return f"{shown}::{_index(operator.index)}^{_term(scope)}"
    label = _label(node)
    if is_empty(node) and node.index is not None and node.text not in _NAMED:
        return f"{label}:{_index(node.index)}"
    if indexed and node.index is not None:
        label += f"::{_index(node.index)}"
    if node.children:
        return f"{label}:[{','.join(_term(child) for child in node.children)}]"
    if is_empty(node):
        return f"{label}:{_atom(node.text) if node.text in _NAMED else '[]'}"
    return f"{label}: #{_word(node)}"
