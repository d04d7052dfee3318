"""What every format needs to know about the nodes of a tree."""

from __future__ import annotations

import sys
import threading
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager

from pad.tree import Tree

#: The daughters to follow from the root to a node, counting from 0.
Address = tuple[int, ...]

_FRAMES_A_LEVEL = 8
_recursion_lock = threading.RLock()


def addressed(tree: Tree) -> Iterator[tuple[Address, Tree]]:
    """Every node with its address, mothers first and left to right."""
    stack: list[tuple[Address, Tree]] = [((), tree)]
    while stack:
        address, node = stack.pop()
        yield address, node
        stack.extend(((*address, n), c) for n, c in reversed(list(enumerate(node.children))))


def dominates(upper: Address, lower: Address) -> bool:
    """Whether the node at `upper` is the node at `lower` or contains it."""
    return lower[: len(upper)] == upper


def is_bar(node: Tree) -> bool:
    """Whether the node is an intermediate projection, such as V'."""
    return node.label.endswith("'") and not node.label.endswith("''")


def is_phrase(node: Tree) -> bool:
    """Whether the node is a maximal projection, such as VP or V''."""
    return len(node.label) > 1 and node.label.endswith(("P", "''"))


def is_empty(node: Tree) -> bool:
    """Whether the node is an empty category: a trace, PRO, a silent head and so on."""
    return not node.children and node.word is None and node.text in _EMPTY


_EMPTY = frozenset({None, "", "t", "e", "PRO", "pro", "Op", "∅"})


def printable(text: str) -> str:
    """The text with its control characters spelt out, so that no format obeys them."""
    return "".join(
        ascii(c)[1:-1] if unicodedata.category(c) in ("Cc", "Cs", "Cn", "Zl", "Zp") else c
        for c in text
    )


def columns(text: str) -> int:
    """How many columns of a terminal the text takes."""
    return sum(
        2 if unicodedata.east_asian_width(c) in "WF" else 1
        for c in text
        if not unicodedata.combining(c)
    )


@contextmanager
def room_to_recurse(tree: Tree, depth: int = 0) -> Iterator[None]:
    """Lift Python's recursion limit by what a walk of this tree, or this deep, needs."""
    depth = depth or max(len(address) for address, _ in addressed(tree))
    with _recursion_lock:
        limit = sys.getrecursionlimit()
        sys.setrecursionlimit(limit + _FRAMES_A_LEVEL * depth)
        try:
            yield
        finally:
            sys.setrecursionlimit(limit)
