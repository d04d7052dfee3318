"""Drawing projections as trees: one elementary tree, or the S-structure that they all make up."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from pad.rivals.licensing.relations import Phrase
from pad.rivals.licensing.space import Elementary, Excised, Projection
from pad.tree import Tree, Word


class _Sister(NamedTuple):
    """A phrase that a head licenses, and the role that it gets there."""

    phrase: Phrase
    role: str | None = None


def elementary_tree(excised: Excised) -> Tree:
    """One tree. `↓` marks the place of an unsubstituted phrase, and `*` the foot."""
    tree = excised.tree
    heads = (*tree.closed, *reversed(tree.frontier))
    if not heads:
        return _site(tree.root)
    drawing = _Drawing({head.stands_for or head.node: head for head in heads}, excised)
    return _numbered(drawing.draw(heads[-1].stands_for or heads[-1].node))


def s_structure(trees: Iterable[Elementary], pf: Sequence[Word]) -> Tree:
    """Undo every reduction, which gives the phrases back to the heads that licensed them."""
    drawing = _Drawing({}, None)
    root = 0
    for tree in trees:
        for head in tree.closed:
            drawing.heads[head.node] = head._replace(word=head.word and pf[head.word.index])
        if tree.host:
            drawing.modifiers[tree.host].append(tree.root)
        if "root" in tree.root.features:
            root = tree.root.node
    return _numbered(drawing.draw(root))


def _label(category: str) -> str:
    return category.capitalize()


def _site(phrase: Phrase) -> Tree:
    return Tree(f"{_label(phrase.category)}P", text=f"{phrase.heads[0] if phrase.heads else ''}↓")


class _Drawing:
    """Builds daughters before mothers, with no recursion, as a sentence may be of any depth."""

    def __init__(self, heads: dict[int, Projection], part: Excised | None) -> None:
        self.heads = heads
        self.modifiers: dict[int, list[Phrase]] = defaultdict(list)
        self._part = part
        self._drawn: dict[int, Tree] = {}

    def draw(self, root: int) -> Tree:
        order = [root]
        for node in order:
            order += (p.node for p in self._dependents(self.heads[node]) if self._is_here(p))
        for node in reversed(order):
            self._drawn[node] = self._project(self.heads[node], is_root=node == root)
        return self._drawn[root]

    def _is_here(self, phrase: Phrase) -> bool:
        return phrase.empty is None and phrase.node in self.heads

    def _specifier(self, head: Projection) -> Phrase | None:
        return (self._part and head.stretched) or head.subject

    def _dependents(self, head: Projection) -> Iterator[Phrase]:
        specifier = self._specifier(head)
        yield from [specifier] if specifier else []
        yield from (sister.phrase for sister in _complements(head))
        yield from head.premodifiers + head.stranded
        yield from self.modifiers.get(head.node, ())

    def _phrase(self, phrase: Phrase, role: str | None = None) -> Tree:
        label = f"{_label(phrase.category)}P"
        if self._part and phrase.node == self._part.foot:
            return Tree(label[:-1] + "'" if self._part.bar else label, text="*")
        if phrase.empty:
            tree = Tree(label, text=phrase.empty, movement=phrase.movement)
        else:
            tree = self._drawn.get(phrase.node) or _site(phrase)
        # PRO shares an index with its controller, but heads a chain of its own.
        index = phrase.chain or phrase.node
        chain = None if phrase.empty == "PRO" else index
        case = phrase.case if phrase.movement != "A" else None
        return replace(tree, index=index, chain=chain, role=role, case=case)

    def _project(self, head: Projection, *, is_root: bool) -> Tree:
        name = _label(head.category)
        bar = f"{name}'"
        terminal = Tree(name, text=head.text, word=head.word)
        if head.moved or head.text == "t":
            link = head.node if head.moved else head.phrase.chain
            movement = None if head.moved else "head"
            terminal = replace(terminal, word=head.word if head.moved else None)
            terminal = replace(terminal, index=-(link or 0), chain=-(link or 0), movement=movement)

        # Modifiers and complements keep their spoken order; a trace stays by the sister before it.
        modifiers = sorted(
            (*self.modifiers.get(head.node, ()), *head.stranded), key=lambda phrase: phrase.node
        )
        daughters = [terminal]
        for phrase, role in _complements(head):
            earlier = []
            while modifiers and not phrase.empty and modifiers[0].node < phrase.node:
                earlier.append(self._phrase(modifiers.pop(0)))
            sister = self._phrase(phrase, role)
            for modifier in reversed(earlier):
                sister = Tree(sister.label, (modifier, sister))
            daughters.append(sister)
        tree = Tree(bar, tuple(daughters))
        for modifier_phrase in modifiers:
            tree = Tree(bar, (tree, self._phrase(modifier_phrase)))

        external = head.grids[0].external if head.grids else None
        if external and external.satisfier:
            role = external.value
            tree = Tree(bar, (self._phrase(external.satisfier, role), tree))
        specifier = self._specifier(head)
        outer = [p for p in head.premodifiers if specifier and p.node < specifier.node]
        for phrase in reversed(head.premodifiers[len(outer) :]):
            tree = Tree(bar, (self._phrase(phrase), tree))
        if is_root and self._part and self._part.bar:
            return tree
        if specifier:
            tree = Tree(f"{name}P", (self._phrase(specifier), tree))
        elif head.category not in ("v", "i"):
            tree = replace(tree, label=f"{name}P")
        for phrase in reversed(outer):
            tree = Tree(tree.label, (self._phrase(phrase), tree))
        return tree


def _complements(head: Projection) -> list[_Sister]:
    if head.function:
        return [_Sister(head.function.satisfier)] if head.function.satisfier else []
    if not head.grids:
        return []
    grid = head.grids[0]
    sisters = [
        _Sister(give.satisfier, give.value if give.type == "theta" else None)
        for give in grid.internal
        if give.satisfier
    ]
    if grid.by_phrase and (agent := grid.by_phrase.satisfier):
        later = (
            n for n, s in enumerate(sisters) if not s.phrase.empty and s.phrase.node > agent.node
        )
        sisters.insert(next(later, len(sisters)), _Sister(agent, grid.by_phrase.value))
    return sisters


def _numbered(tree: Tree) -> Tree:
    """Number from 1 the indices that are shared or on an empty category, and drop the others."""
    nodes = list(tree.walk())
    linked = {node.index for node in nodes if node.index and node.text in ("t", "PRO")}
    uses: dict[int | None, int] = defaultdict(int)
    for node in nodes:
        uses[node.index] += 1
    numbers: dict[int | None, int] = {}
    for node in nodes:
        if node.index in linked and uses[node.index] > 1:
            numbers.setdefault(node.index, len(numbers) + 1)
    built: list[Tree] = []
    for node in reversed(nodes):
        children = tuple(built.pop() for _ in node.children)
        index, chain = numbers.get(node.index), numbers.get(node.chain)
        built.append(replace(node, children=children, index=index, chain=chain))
    return built[0]
