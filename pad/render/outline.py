"""A tree with less detail: empty projections hidden, and phrases folded into triangles."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from pad.render.chains import links
from pad.render.nodes import (
    Address,
    addressed,
    dominates,
    is_bar,
    is_empty,
    is_phrase,
    room_to_recurse,
)
from pad.tree import Tree


class Triangle(Tree):
    """A phrase whose `text` stands for all that it contains."""


def outline(tree: Tree, *, hide_empty: bool = False, fold: str | Iterable[str] = ()) -> Tree:
    """The tree without its empty projections, and with the phrases labelled in `fold` folded.

    No trace, antecedent or violation is lost: a phrase that holds one end of a movement, or a
    violation, stays open.
    """
    labels = {fold} if isinstance(fold, str) else set(fold)
    if not hide_empty and not labels:
        return tree
    with room_to_recurse(tree):
        if hide_empty:
            tree = _pruned(tree) or tree
        if labels:
            pairs = list(links(tree).items())
            pairs += [(address, ()) for address, node in addressed(tree) if node.violation]
            tree = _folded(tree, (), labels, pairs)
    return tree


def _is_marked(node: Tree) -> bool:
    marks = (node.index, node.chain, node.role, node.case, node.force, node.violation)
    return any(mark is not None for mark in marks)


def _pruned(node: Tree) -> Tree | None:
    if not node.children:
        silent = is_empty(node) and node.text in ("∅", "e", None) and not _is_marked(node)
        return None if silent else node
    children = tuple(kept for child in node.children if (kept := _pruned(child)))
    if not children:
        return replace(node, children=(), text="e") if _is_marked(node) else None
    if len(children) == 1 and not _is_marked(node):
        only = children[0]
        if is_bar(node) or only.label == node.label or (is_phrase(node) and is_phrase(only)):
            return only
    if len(children) == 1 and is_bar(children[0]) and not _is_marked(children[0]):
        children = children[0].children or children
    return replace(node, children=children)


def _folded(
    node: Tree, address: Address, labels: set[str], pairs: list[tuple[Address, Address]]
) -> Tree:
    def inside(end: Address) -> bool:
        return end != address and dominates(address, end)

    if node.label in labels and node.children and all(inside(a) == inside(b) for a, b in pairs):
        words = [n.text for _, n in addressed(node) if n.text and not is_empty(n)]
        if words:
            marks = ("index", "chain", "movement", "role", "case", "force", "violation")
            return Triangle(
                node.label, text=" ".join(words), **{m: getattr(node, m) for m in marks}
            )
    children = (_folded(c, (*address, n), labels, pairs) for n, c in enumerate(node.children))
    return replace(node, children=tuple(children))
