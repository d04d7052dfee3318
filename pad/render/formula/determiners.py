"""What the determiners of a noun phrase make of it, and what conjunctions make of formulas."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from pad.render.formula import logic, words
from pad.render.formula.logic import Formula
from pad.render.nodes import is_empty
from pad.render.projections import category, conjuncts, head_and_sister, specifier
from pad.tree import Tree

_LOGICAL = ("universal", "existential", "negative", "not_every", "wh")


@dataclass(frozen=True)
class Spine:
    """A noun phrase from D down to N.

    Attributes:
        heads: Its D and Q heads, silent ones included.
        determiners: Those that mean something, with their adverbs.
        definite: Whether an article or a possessor comes before any of those.
        noun: Its N, which may be elided.
        clause: The clause or gerund that takes the place of a noun.
        plain: Whether it has no modifier or possessor.
    """

    heads: tuple[Tree, ...]
    determiners: tuple[Tree, ...]
    definite: bool
    noun: Tree | None
    clause: Tree | None
    owner: Tree | None
    plain: bool

    @property
    def word(self) -> Tree:
        """The first head that is heard, or else the first."""
        every = (*self.heads, *filter(None, [self.noun]))
        return next((head for head in every if not words.is_vacuous(head)), every[0])

    @property
    def is_name(self) -> bool:
        return self.noun is not None and words.is_name(self.noun)

    @property
    def is_free_relative(self) -> bool:
        return words.has(self.word, "takes", "c.relative.free")

    @property
    def force(self) -> str | None:
        """A logical force or the name of a determiner; None if the phrase refers."""
        if self.definite or self.clause or self.is_free_relative:
            return None
        said = [leaf for each in self.determiners for leaf in each.leaves() if leaf.word]
        if not said:
            overt = any(not is_empty(head) for head in self.heads)
            return None if overt or self.is_name or not self.noun else "existential"
        first = said[0]
        counts = first.force == "existential" and words.has(first, "number", "pl")
        if len(said) == 1 and first.label != "Q" and first.force in _LOGICAL and not counts:
            return first.force
        if self.is_name and first.label == "Adv":
            return None
        indefinite = words.has(first, "definite", "no") and words.has(first, "type", "determiner")
        if any(leaf.force or leaf.label == "Q" for leaf in said[:2]) and not self._points(first):
            return "_".join(map(words.name, said))
        if indefinite or (first.label == "Adv" and len(said) == 1 and self._is_bare()):
            return "_".join(map(words.name, said))
        return None

    def _points(self, first: Tree) -> bool:
        return first.label == "D" and not first.force and not words.has(first, "definite", "no")

    def _is_bare(self) -> bool:
        return self.noun is not None and all(map(is_empty, self.heads))


def spine(phrase: Tree) -> Spine:
    heads: list[Tree] = []
    determiners: list[Tree] = []
    noun = clause = owner = None
    definite, plain = False, True
    node: Tree | None = phrase
    while node is not None:
        if coordinated := conjuncts(node):
            node, plain = coordinated[0], False
            continue
        head, sister = head_and_sister(node)
        if sister is not None and sister.label == head.label == "DP" and not sister.force:
            head, sister = node.children
        if head.children:
            if sister is not None and category(sister) == "Adv" and category(node) != "N":
                determiners += [sister] if words.names(sister) else []
            elif sister is not None and sister is specifier(node) and category(sister) == "D":
                owner, definite, plain = sister, definite or not determiners, False
            elif sister is not None and node.label != "N":
                plain = False
            node = head
        elif category(head) == "N" and not head.force:
            noun, node = head, None
        else:
            heads.append(head)
            if not words.is_vacuous(head):
                determiners.append(head)
            elif words.has(head, "article") and all(category(d) == "Adv" for d in determiners):
                definite = True
            node = sister if sister and category(sister) in ("D", "Q", "N") else None
            if sister and category(sister) in ("C", "Pred") and words.is_vacuous(head):
                clause = sister
    return Spine(tuple(heads), tuple(determiners), definite, noun, clause, owner, plain)


def connective(node: Tree) -> str:
    """`and`, `or` or `nor`. A comma means what the conjunction that ends its list does."""
    while coordinated := conjuncts(node):
        _, conjunction, node = coordinated
        if not words.has(conjunction, "type", "comma"):
            return words.meaning(conjunction) or "and"
    return "and"


def joining(node: Tree) -> Callable[[Formula, Formula], Formula]:
    return {"or": logic.either, "nor": logic.neither}.get(connective(node), logic.both)
