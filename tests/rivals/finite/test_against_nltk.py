"""Seeded random grammars, with NLTK's chart parser as the judge."""

import random
from itertools import product

import nltk
import pytest

from pad.rivals.finite import FiniteParser, read_brackets, write_brackets

CATEGORIES = "SABC"
MOST_TREES = 100
STRINGS = [list(words) for length in range(1, 5) for words in product("ab", repeat=length)]


def random_grammar(seed):
    """Left, right and centre recursion, repeated symbols, and unit productions with no cycle."""
    chance = random.Random(seed)
    lines = []
    for position, mother in enumerate(CATEGORIES):
        sides = {" ".join(chance.choices(CATEGORIES, k=chance.randint(2, 3))) for _ in range(2)}
        sides |= {each for each in CATEGORIES[position + 1 :] if chance.random() < 0.15}
        sides.add(repr(chance.choice("ab")))
        lines.append(f"{mother} -> {' | '.join(sorted(sides))}")
    return "\n".join([*lines, "Unused -> 'a' | 'b'"])


def brackets(tree):
    return tree.pformat(margin=10**6, parens="[]")


@pytest.mark.parametrize("seed", range(40))
def test_same_trees_as_the_chart_parser(seed):
    text = random_grammar(seed)
    ours, theirs = FiniteParser(text), nltk.ChartParser(nltk.CFG.fromstring(text))
    bounded = FiniteParser(text, store=1)
    for words in STRINGS:
        parses = ours.parse(words, limit=MOST_TREES)
        if not parses.complete:
            assert len(list(theirs.parse(words))) > MOST_TREES
            continue
        assert sorted(map(str, parses.trees)) == sorted(map(brackets, theirs.parse(words)))
        for computation in parses.computations[:3]:
            assert ours.accept(write_brackets(computation.tree)).computations == (computation,)
        fitting = [str(each.tree) for each in parses.computations if each.memory <= 1]
        within = bounded.parse(words, limit=None)
        assert sorted(map(str, within.trees)) == sorted(fitting)
        assert (within.overflow is None) == (len(fitting) == len(parses.trees))


def test_the_random_grammars_are_recursive_and_ambiguous():
    found = [FiniteParser(random_grammar(n)).parse(STRINGS[-1 - n % 16]) for n in range(60)]
    assert sum(len(parses.trees) > 1 for parses in found) >= 10
    assert sum(not parses.trees for parses in found) >= 10
    assert max(each.memory for parses in found for each in parses.computations) >= 2


@pytest.mark.parametrize("seed", range(20))
def test_accepts_a_bracketing_just_when_its_productions_are_the_grammars(seed):
    text = random_grammar(seed)
    parser, productions = FiniteParser(text), set(nltk.CFG.fromstring(text).productions())
    for other in seed, seed + 1:
        for words in STRINGS[::3]:
            for tree in FiniteParser(random_grammar(other)).parse(words, limit=3).trees:
                used = set(nltk.Tree.fromstring(str(tree), brackets="[]").productions())
                expected = (read_brackets(str(tree)),) if used <= productions else ()
                assert parser.accept(str(tree)).trees == expected
