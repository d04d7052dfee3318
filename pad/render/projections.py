"""X-bar structure, as far as a tree's labels show it: heads, specifiers and conjuncts."""

from __future__ import annotations

from pad.render.nodes import is_bar, is_phrase
from pad.tree import Tree


def category(node: Tree) -> str:
    """`V` for any of V, V' and VP."""
    return node.label.removesuffix("P") if is_phrase(node) else node.label.rstrip("'")


def is_nominal(phrase: Tree) -> bool:
    return phrase.label in ("DP", "NP")


def head_and_sister(node: Tree) -> tuple[Tree, Tree | None]:
    """The daughter that projects, and the other. A terminal is its own head."""
    if len(node.children) < 2:
        return (node.children or (node,))[0], None
    first, last = node.children[0], node.children[-1]

    def fitness(daughter: Tree) -> tuple[bool, bool, bool]:
        return category(daughter) == category(node), not is_phrase(daughter), not daughter.force

    return (first, last) if fitness(first) > fitness(last) else (last, first)


def specifier(node: Tree) -> Tree | None:
    """The sister of X' under XP."""
    head, sister = head_and_sister(node)
    return sister if is_phrase(node) and is_bar(head) else None


def conjuncts(node: Tree) -> tuple[Tree, Tree, Tree] | None:
    """The first conjunct, the conjunction and the second conjunct, if the node has them."""
    for first, joined in (node.children, node.children[::-1]) if len(node.children) == 2 else ():
        for word, second in (joined.children, joined.children[::-1]) if joined.children[1:] else ():
            if word.label == "Conj":
                return first, word, second
    return None


def head_of(node: Tree) -> Tree:
    """The terminal that projects a phrase, or its first conjunct."""
    while node.children:
        coordinated = conjuncts(node)
        node = coordinated[0] if coordinated else head_and_sister(node)[0]
    return node
