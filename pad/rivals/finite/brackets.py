"""Labelled bracketings as the paper writes them: `[NP [D the]D [N boy]N]NP`.

The label of a right bracket may be left out, as in `str(tree)`.
"""

from __future__ import annotations

import re

from pad.errors import InputError
from pad.tree import Tree, Word

_SYMBOL = re.compile(r"[\[\]][^\s\[\]]*|[^\s\[\]]+")


def tape(text: str) -> list[str]:
    """The brackets and words of a bracketing, without the boundaries `#`."""
    if not isinstance(text, str):
        raise TypeError(f"A bracketing is a string, not {type(text).__name__}.")
    symbols: list[str] = _SYMBOL.findall(text.strip().strip("#"))
    return symbols


def is_word(symbol: str) -> bool:
    return symbol[0] not in "[]"


def read_brackets(text: str) -> Tree:
    """The tree of a bracketing. A word with no bracket of its own gets the empty label."""
    unclosed: list[tuple[str, list[Tree]]] = [("", [])]
    count = 0
    for symbol in tape(text):
        if is_word(symbol):
            unclosed[-1][1].append(Tree("", text=symbol, word=Word(count, symbol, symbol)))
            count += 1
        elif symbol == "[":
            raise InputError(f"The left bracket after word {count} has no label.")
        elif symbol[0] == "[":
            unclosed.append((symbol[1:], []))
        elif len(unclosed) == 1 or symbol[1:] not in ("", unclosed[-1][0]):
            raise InputError(f"`{symbol}` after word {count} matches no left bracket.")
        else:
            label, children = unclosed.pop()
            node = Tree(label, tuple(children))
            if len(children) == 1 and not children[0].label:
                node = Tree(label, text=children[0].text, word=children[0].word)
            unclosed[-1][1].append(node)
    if len(unclosed) > 1:
        raise InputError(f"`[{unclosed[-1][0]}` is never closed.")
    trees = unclosed[0][1]
    if len(trees) != 1 or not trees[0].label:
        raise InputError("A bracketing is one phrase, such as `[S [NP Harry] [VP laughs]]`.")
    return trees[0]


def write_brackets(tree: Tree) -> str:
    """A tree with labels on both brackets."""
    parts = []
    pending: list[Tree | str] = [tree]
    while pending:
        node = pending.pop()
        if isinstance(node, str):
            parts.append(node)
            continue
        if node.label:
            parts.append(f" [{node.label}")
            pending.append(f"]{node.label}")
        if node.text is not None:
            parts.append(f" {node.text}")
        pending.extend(reversed(node.children))
    return "".join(parts).lstrip()
