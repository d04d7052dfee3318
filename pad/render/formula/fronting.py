"""The operators within a phrase that has moved, and what a parenthesis holds."""

from __future__ import annotations

from pad.render.formula import words
from pad.render.formula.determiners import spine
from pad.render.nodes import is_empty
from pad.render.projections import category, head_and_sister, head_of, is_nominal, specifier
from pad.tree import Tree


def _outside_clauses(phrase: Tree) -> list[Tree]:
    found, pending = [], [phrase]
    while pending:
        found.append(node := pending.pop())
        pending += [each for each in reversed(node.children) if category(each) not in ("C", "I")]
    return found


def relative_operators(phrase: Tree) -> list[Tree]:
    """The relative pronouns and adverbs of a fronted phrase, and its empty operator."""

    def is_relative(word: Tree) -> bool:
        return words.has(word, "wh", "relative") or (is_empty(word) and word.text == "Op")

    return [
        node
        for node in _outside_clauses(phrase)
        if ((is_nominal(node) and not specifier(node)) or not node.children)
        and is_relative(head_of(node))
    ]


def relative_operator(clause: Tree) -> Tree | None:
    """The operator of a relative clause; None for any other phrase."""
    fronted = specifier(clause) if category(clause) == "C" else None
    return next(iter(relative_operators(fronted)), None) if fronted else None


def parenthesised(phrase: Tree) -> Tree:
    """What a ParP sets off."""
    while category(phrase) == "Par" and phrase.children:
        head, sister = head_and_sister(phrase)
        phrase = sister or head
    return phrase


def operators_in(phrase: Tree) -> list[Tree]:
    """The question words inside a moved phrase, and the quantifiers if it is not a noun phrase."""
    found: list[Tree] = []
    taken: set[int] = set()
    for node in _outside_clauses(phrase):
        if id(node) in taken:
            continue
        if node.label == "DP" and node.children:
            parts = spine(node)
            taken.update(id(leaf) for each in parts.determiners for leaf in each.leaves())
            asks = any(leaf.force == "wh" for each in parts.determiners for leaf in each.leaves())
            outermost = not is_nominal(phrase) and parts.force and parts.determiners
            if node is not phrase and (asks or outermost):
                found.append(node)
                taken.update(map(id, node.walk()))
            elif asks:
                break
        elif not node.children and node.force == "wh" and not is_nominal(node):
            found.append(node)
    return found
