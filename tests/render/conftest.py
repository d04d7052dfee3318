"""Trees written out for the tests of the formats, so that these do not depend on a grammar."""

import itertools
import re

import pytest

from pad.tree import Tree, Word


def read(brackets):
    """`[DP:chain=1 [D who]]` as a tree. A chain of phrases is also printed as an index."""
    tokens = re.findall(r"\[|\]|[^\s\[\]]+", brackets)[::-1]
    numbers = itertools.count()

    def node():
        assert tokens.pop() == "["
        label, *pairs = tokens.pop().split(":")
        marks = {k: int(v) if v.isdigit() else v for k, v in (p.split("=") for p in pairs)}
        if label.endswith("P"):
            marks.setdefault("index", marks.get("chain"))
        children = []
        while tokens[-1] == "[":
            children.append(node())
        if not children:
            text = marks["text"] = tokens.pop()
            if text not in ("t", "e", "∅", "PRO", "Op"):
                marks["word"] = Word(next(numbers), text, text.lower())
        assert tokens.pop() == "]"
        return Tree(label, tuple(children), **marks)

    return node()


@pytest.fixture(scope="session")
def tree_of():
    return read


@pytest.fixture(scope="session")
def question():
    """`Which old book was Mary given?`, with all three kinds of movement."""
    return read("""
        [CP [DP:chain=1 [D' [D Which] [NP [N' [AP [A' [A old]]] [N' [N book]]]]]]
          [C' [C:chain=3 was]
            [IP [DP:chain=2:case=nominative [D' [D ∅] [NP [N' [N Mary]]]]]
              [I' [I:chain=3:movement=head t]
                [VP [V' [V:chain=3:movement=head t]
                  [VP [DP:chain=2:movement=A t]
                    [V' [V' [V given] [DP:chain=2:movement=A:role=recipient t]]
                      [DP:chain=1:movement=A-bar:role=theme:case=accusative t]]]]]]]]]
    """)
