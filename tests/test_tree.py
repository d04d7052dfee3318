import copy
import dataclasses
import pickle

import pytest

from pad import Tree, Word

HARRY = Word(0, "Harry", "Harry")


def tower(depth, text="t"):
    tree = Tree("DP", text=text, index=1)
    for _ in range(depth):
        tree = Tree("VP", (Tree("V", text="e"), tree))
    return tree


def test_prints_as_labelled_brackets():
    subject = Tree("DP", [Tree("D", text="Harry", word=HARRY)], index=1)
    tree = Tree("IP", [subject, Tree("DP", text="t", index=1)])
    assert str(tree) == "[IP [DP_1 [D Harry]] [DP_1 t]]"
    assert [leaf.text for leaf in tree.leaves()] == ["Harry", "t"]


def test_equality_sees_shape_and_every_field():
    leaf = Tree("X")
    assert Tree("X", [leaf, leaf]) != Tree("X", [Tree("X", [leaf])])
    assert Tree("X", case="nom") != Tree("X", case="acc")
    assert leaf != "[X]"


def test_is_frozen():
    with pytest.raises(dataclasses.FrozenInstanceError):
        Tree("X").label = "Y"


def test_a_very_deep_tree_needs_no_recursion():
    tree = tower(5000)
    assert tree == tower(5000) != tower(5000, "PRO")
    assert hash(tree) == hash(tower(5000))
    assert pickle.loads(pickle.dumps(tree)) == copy.deepcopy(tree) == tree
    assert repr(tree).count("[VP") == 5000
