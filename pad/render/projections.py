"""X-bar structure, as far as a tree's labels show it: heads, specifiers and conjuncts."""

from __future__ import annotations

from dataclasses import replace

from pad.render.chains import links, members
from pad.render.nodes import Address, is_bar, is_phrase
from pad.tree import Tree


def category(node: Tree) -> str:
    """`V` for any of V, V' and VP."""
    return node.label.removesuffix("P") if is_phrase(node) else node.label.rstrip("'")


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


def heads(phrase: Tree) -> list[Tree]:
    """The heads of a noun phrase's extended projection, from D down to N."""
    found = []
    node: Tree | None = phrase
    while node is not None:
        if coordinated := conjuncts(node):
            node = coordinated[0]
            continue
        head, sister = head_and_sister(node)
        if head.children:
            node = head
            continue
        found.append(head)
        node = sister if sister and sister.label in ("QP", "NP") else None
    return found


def reconstructed(tree: Tree) -> Tree:
    """The tree with every moved head, and every moved phrase but a noun phrase, back in place.

    So is a polarity item, which must stay under its licenser. A preposition goes back without its
    object, which stays in front to bind a trace. A Comp that inversion has filled, and that has no
    specifier, is marked as a question.
    """
    chains, linked = members(tree), links(tree)
    changes: dict[Address, tuple[Address, Tree]] = {}
    for chain in chains.values():
        moved = next((address for address, node in chain.items() if not node.movement), None)
        bases = [a for a, node in chain.items() if node.movement and a not in linked.values()]
        if moved is None or not bases:
            continue
        if chain[moved].label not in ("DP", "NP") or (
            _is_polarity_item(chain[moved]) and chain[bases[0]].movement == "A-bar"
        ):
            changes |= dict.fromkeys([moved, *bases], (moved, chain[moved]))

    def rebuilt(node: Tree, address: Address, fronted: bool = False) -> Tree:
        if address in changes:
            site, phrase = changes[address]
            if address != site:
                base = _stranded(descend(phrase, site)) if phrase.label == "PP" else None
                restored = base[0] if base else descend(phrase, site)
                return replace(restored, label=node.label, role=node.role or restored.role)
            if phrase.label == "PP" and (base := _stranded(descend(phrase, site))):
                return base[1]
            inverted = node.label == "C" and not fronted
            label = node.label if node.label != "DP" else "XP"  # a vacant site binds nothing
            return Tree(label, text="e", force="wh" if inverted else None)
        return descend(node, address, fronted)

    def descend(node: Tree, address: Address, fronted: bool = False) -> Tree:
        fronted = specifier(node) is not None if is_phrase(node) else fronted
        daughters = (rebuilt(c, (*address, n), fronted) for n, c in enumerate(node.children))
        return replace(node, children=tuple(daughters))

    return rebuilt(tree, ())


def _is_polarity_item(phrase: Tree) -> bool:
    word = heads(phrase)[0].word
    return word is not None and word.lemma.startswith("any")


def _stranded(phrase: Tree) -> tuple[Tree, Tree] | None:
    """A fronted PP as if its preposition had been stranded, and its object."""
    moved = next((node for node in phrase.walk() if node.label == "DP"), None)
    if moved is None:
        return None

    def emptied(node: Tree) -> Tree:
        if node is moved:
            return Tree("DP", text="t", chain=phrase.chain, movement="A-bar")
        return replace(node, children=tuple(map(emptied, node.children)))

    return emptied(phrase), replace(moved, chain=phrase.chain, force=moved.force or phrase.force)
