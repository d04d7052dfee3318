"""Typed brackets, empty categories and indices constrain the analysis. Model-labelled."""

from pathlib import Path

import pytest

import pad
from pad.text import suite

HERE = Path(__file__).parent


@pytest.mark.parametrize(
    "sentence",
    [
        "Who_i did you see t_i?",
        "Who did you see __?",
        "John_i seems [t_i to be happy].",
        "John seems [<John> to be happy].",
        "Tom_i hopes [PRO_i to win].",
        "John_i promised Mary_j [PRO_i to leave].",
        "John_i thinks that it is hard [PRO_i to admire himself_i].",
        "The pro hopes PRO to win.",
        "[DP The dogs]' owner left.",
        "Did_j John t_j leave?",
        "The man_i [Op_i that I saw t_i] left.",
        "I read [the book]_i [which_i Ann wrote t_i].",
        "Who_i do you think [CP t'_i [IP t_i arrived]]?",
        "How_i do you think [John fixed the car t_i]?",
        "[Which picture of himself_i]_j did John_i see t_j?",
        "Tom said [CP that Ann sang].",
        "I think [CP ∅ [TP Tom left]].",
        "[_TP Tom [_VP admires [_DP Ann]]].",
        "[S [NP The dog] [VP [V chased] [NP [Det the] [N cat]]]]",
        "John [VP is happy].",
        "[Tom left]; [Ann stayed].",
        "Tom [VP left]; Ann stayed.",
        "Tom [VP ate the cake] yesterday.",
        "[The old man]_i admires himself_i.",
        "[John_j's mother]_i admires him_j.",
        "[John and Mary]_i admire each other_i.",
        "Every_i girl loves her_i mother.",
        "Which_i boy admires himself_i?",
        "Two_i boys admire themselves_i.",
        "Ann_i Smith admires herself_i.",
        "John$_i$ admires himself$_{i}$.",
        "Tom earned a Ph.D. in physics.",
        "Tom arrived on Oct. 3.",
        "Tom lives on Elm Rd. in Boston.",
    ],
)
def test_good_as_typed(english, sentence):
    assert english.judge(sentence).status == "grammatical"


@pytest.mark.parametrize(
    ("sentence", "principles"),
    [
        ("How_i do you wonder [whether John fixed the car t_i]?", {"ecp", "subjacency"}),
        ("Who_i did Ann say that t_i won?", {"ecp"}),
        ("Tom believes [PRO to be honest].", {"control"}),
        ("John_i persuaded Mary_j [PRO_i to leave].", {"control"}),
        ("Which girl_i do you think that t_i has read the book about the war?", {"ecp"}),
        ("What_i did John eat [beans and t_i]?", {"subjacency", "coordination"}),
        ("[The man]_i [Op_i that he_i saw t_i] left.", {"binding-c"}),
        ("Who_i does he_i like t_i?", {"binding-c"}),
        ("Ann_i Smith admires her_i.", {"binding-b"}),
        ("Many_i boys admire them_i.", {"binding-b"}),
        ("[The old man]_i admires him_i.", {"binding-b"}),
        ("He_i admires [the old man]_i.", {"binding-c"}),
        ("He_i admires every_i boy.", {"binding-c"}),
        ("[John_j's mother]_i admires himself_j.", {"binding-a"}),
        ("[The girls]_i think that he_i won.", {"agreement"}),
        ("[These dog] barks.", {"agreement"}),
    ],
)
def test_blame_is_for_the_typed_structure(english, sentence, principles):
    verdict = english.judge(sentence)
    assert verdict.status == "ungrammatical"
    assert set() < {violation.principle for violation in verdict.violations} <= principles


@pytest.mark.parametrize(
    ("sentence", "message"),
    [
        ("[Tom admires] Ann.", "`Tom admires` is not a constituent: it cuts across the VP"),
        ("Tom [PP admires Ann].", "`admires Ann` is a constituent, but its label is VP, not PP"),
        ("Who_i did [you see] t_i?", "the trace after `see` is out of order, or on the wrong side"),
        ("[PP The dogs]' owner left.", "its label is DP, not PP"),
        ("Tom admires PRO.", "PRO"),
    ],
)
def test_a_wrong_item_is_named(english, sentence, message):
    verdict = english.judge(sentence)
    assert verdict.status == "ungrammatical"
    assert message in verdict.violations[-1].message


def test_the_right_brackets_are_shown(english):
    tree = english.judge("[Tom admires] Ann.").tree
    assert str(tree) == str(english.parse("Tom admires Ann.")[0].s_structure)
    assert [node.label for node in tree.walk() if node.violation == "notation"] == ["VP"]


@pytest.mark.parametrize(
    "sentence", ["Who_i did you see t_j?", "The_i man_j left.", "[The man_j]_i left."]
)
def test_different_indices_are_different_referents(english, sentence):
    assert english.judge(sentence).status == "ungrammatical"


@pytest.mark.parametrize(
    "typed", ["Mary frightened [the man with the telescope].", "[Old men] and women left."]
)
def test_brackets_choose_a_reading(english, typed):
    everything = [str(r.lf) for r in english.parse(typed.replace("[", "").replace("]", ""))]
    (chosen,) = english.parse(typed)
    assert len(everything) > 1
    assert str(chosen.lf) in everything


def test_brackets_find_the_least_likely_of_very_many_readings(english):
    places = ["in the park", "by the river", "near the house", "on the hill"] * 3
    typed = f"Tom {'[' * len(places)}slept {'] '.join(places)}]."
    reading = english.parse(typed, limit=1)[0]
    assert not [n for n in reading.s_structure.walk() if n.label == "NP" and len(n.children) > 1]


def test_a_printed_tree_gives_its_reading_again(english):
    constraints = [name for name, _ in english._prover.description.constraints]
    examples = suite.read_file(HERE / "judgements.txt", constraints)
    good = [each.sentence for each in examples if each.expected == "grammatical"]
    sentences = [*good[:: len(good) // 40], "The dogs' owner paid $5.", "Ann, Tom and I can't."]
    readings = [reading for sentence in sentences for reading in english.parse(sentence, 2)]
    assert len(readings) >= 40
    for reading in readings:
        again = english.parse(str(reading.s_structure))
        assert str(reading.lf) in [str(each.lf) for each in again]


@pytest.mark.parametrize("strategy", ["pad2", "pad3", "pad4", "pad5", "left-corner", "chart"])
def test_every_strategy_honours_structure(strategy):
    parser = pad.Parser("classic", strategy, timeout=60)
    assert len(parser.parse("Everybody_i is [VP loved t_i].")) == 1
    assert not parser.parse("Everybody is [VP loved] t.")
    assert not parser.parse("[Harry loves] Sue.")


def test_each_theory_has_its_own_names_for_labels(english, classic):
    assert classic.parse("[S Harry [Infl -s] [VP love Sue]]")
    assert english.parse("[SC Harry] laughs.").status == "ungrammatical"
    assert english.parse("Sue considers [SC Harry happy].")


def test_notation_can_be_disabled():
    assert pad.Parser("classic", disable="notation").parse("[Harry loves] Sue.")


@pytest.mark.parametrize("rival", ["licensing", "lparsifal"])
def test_a_rival_says_that_it_cannot(rival):
    with pytest.raises(pad.InputError, match=f"`{rival}` cannot honour brackets"):
        pad.Parser(strategy=rival).judge("[Tom admires] Ann.")


def test_labels_and_indices_are_data(english):
    assert not english.parse("[_{X'} Tom]_{'),halt,('} left t_{\\}.")
    assert english.parse("[" * 500 + "Tom" + "]" * 500 + " left.")
