"""What a silent verb stands for, where the structure itself says so."""

from __future__ import annotations

from pad.render.formula import words
from pad.render.nodes import is_empty
from pad.render.projections import category, head_and_sister, head_of, specifier
from pad.tree import Tree


def is_fronted_predicate(adjunct: Tree, clause: Tree) -> bool:
    """Whether an adjunct is the verb phrase that its clause lacks: "and leave she did"."""
    elided = any(leaf.label == "V" and leaf.text == "e" for leaf in clause.leaves())
    verb = next((leaf for leaf in adjunct.leaves() if leaf.word), None)
    is_bare = verb is not None and words.has(verb, "form", "base")
    return category(adjunct) == "Pred" and elided and is_bare


def main_verb(conjunct: Tree) -> tuple[Tree, tuple[str, ...]] | None:
    """The verb that a gapped conjunct may copy from this one, with the roles of its complements."""
    for phrase in conjunct.walk():
        verb = head_of(phrase)
        if phrase.label == "VP" and not is_empty(verb) and not words.is_vacuous(verb):
            roles = []
            node = phrase
            while node.children:
                head, sister = head_and_sister(node)
                if sister is not None and sister.role and sister is not specifier(node):
                    roles.append(sister.role)
                node = head
            return verb, tuple(reversed(roles))
    return None
