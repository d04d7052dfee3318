"""How many readings a sentence has, their order, and their indices. All model-labelled."""

import pytest


def phrases(tree, label):
    """The words of each phrase with that label."""
    return [
        " ".join(leaf.text for leaf in node.leaves() if leaf.word)
        for node in tree.walk()
        if node.label == label
    ]


def index(tree, word):
    """The index of the smallest DP over a word."""
    over = [
        node
        for node in tree.walk()
        if node.label == "DP" and word in [leaf.text for leaf in node.leaves()]
    ]
    return over[-1].index


@pytest.mark.parametrize(
    ("sentence", "count"),
    [
        ("Harry loves Mary.", 1),
        ("The baby slept.", 1),
        ("A letter arrived.", 1),
        ("Alice lent her sister a ladder.", 1),
        ("Alice handed it to Tom.", 1),
        ("Tom picked the parcel up.", 1),
        ("Peter does not smoke.", 1),
        ("Has the train arrived?", 1),
        ("The children will have been laughing.", 1),
        ("The roses were devoured.", 1),
        ("The baby seems to sleep.", 1),
        ("We believe him to be honest.", 1),
        ("Helen persuaded Tom to laugh.", 1),
        ("Mary thinks that Alice arrived.", 1),
        ("Who admires Tom?", 1),
        ("Who does Tom admire?", 1),
        ("Who do you think that Alice admires?", 1),
        ("The woman who Tom admires laughed.", 1),
        ("Harry's sister laughed.", 1),
        ("Ann and Tom laughed.", 1),
        ("Tom admires himself.", 1),
        ("Everybody laughed.", 1),
        ("Everybody thinks that somebody laughed.", 1),
        ("Everybody loves somebody.", 2),
        ("Mary frightened the man with the telescope.", 2),
        ("Old men and women laughed.", 2),
        ("Ann said that Tom arrived yesterday.", 2),
        ("Everybody gave somebody something.", 6),
    ],
)
def test_no_spurious_ambiguity(english, sentence, count):
    assert len(english.parse(sentence)) == count


def test_a_fronted_adverb_has_an_index_of_its_own(english):
    tree = english.parse("How did Tom leave?")[0].s_structure
    (adverb,) = {node.index for node in tree.walk() if node.label == "AdvP"}
    assert adverb not in (None, index(tree, "Tom"))


@pytest.mark.parametrize(
    ("sentence", "label", "phrase"),
    [
        ("Mary frightened the man in the garden.", "DP", "the man in the garden"),
        ("Ann said that Tom arrived yesterday.", "CP", "that Tom arrived yesterday"),
        ("I know the friend of the king who laughed.", "DP", "the king who laughed"),
        ("We met the friend of the ambassador.", "DP", "the friend of the ambassador"),
        ("This is the cat that caught the rat.", "DP", "the cat that caught the rat"),
        ("If Tom leaves, Ann will stay.", "PP", "If Tom leaves"),
        ("Ann ate the peach with a fork.", "DP", "the peach"),
        ("Tom will leave on Monday.", "PP", "on Monday"),
        ("I want to learn how to play the guitar.", "CP", "how to play the guitar"),
        ("The man standing by the window is my uncle.", "NP", "man standing by the window"),
        ("A man came in who was wearing a hat.", "V'", "came in"),
        ("Tom read Ann's book, and I read Bill's.", "IP", "I read Bill 's"),
    ],
)
@pytest.mark.parametrize("limit", [1, None])
def test_the_first_reading_has_the_phrase_that_is_heard(english, sentence, label, phrase, limit):
    assert phrase in phrases(english.parse(sentence, limit=limit)[0].s_structure, label)


@pytest.mark.parametrize(
    ("sentence", "role"),
    [
        ("Ann sent the letter to the king.", "recipient(sent, king)"),
        ("The fence was painted by the twins.", "agent(painted, twins)"),
        ("Which book has Mary read?", "agent(read, Mary)"),
    ],
)
def test_arguments_come_before_adjuncts(english, sentence, role):
    assert role in map(str, english.parse(sentence, limit=1)[0].roles)


@pytest.mark.parametrize(
    ("sentence", "scopes"),
    [
        ("Everybody loves somebody.", ["Everybody somebody", "somebody Everybody"]),
        ("Some critic admires every poet.", ["Some every", "every Some"]),
        ("Nobody admires Tom.", ["Nobody"]),
        ("Who devoured what?", ["Who what"]),
        ("Harry loves Mary.", [""]),
    ],
)
def test_surface_scope_comes_first(english, sentence, scopes):
    readings = english.parse(sentence)
    assert [" ".join(word.text for word in reading.scope) for reading in readings] == scopes


@pytest.mark.parametrize(
    ("sentence", "anaphor", "antecedent", "other"),
    [
        ("Tom thinks that Peter admires himself.", "himself", "Peter", "Tom"),
        ("Tom persuaded Peter to admire himself.", "himself", "Peter", "Tom"),
        ("Tom promised Peter to admire himself.", "himself", "Tom", "Peter"),
        ("Tom said that Peter seems to admire himself.", "himself", "Peter", "Tom"),
        ("Tom_i told Peter that Ann admires him_i.", "him", "Tom", "Peter"),
    ],
)
def test_the_lf_shows_binding(english, sentence, anaphor, antecedent, other):
    lf = english.parse(sentence, limit=1)[0].lf
    assert index(lf, anaphor) is not None
    assert index(lf, anaphor) == index(lf, antecedent) != index(lf, other)


def test_a_passive_subject_is_an_object_at_d_structure(english):
    (reading,) = english.parse("The roses were devoured.")
    assert "devoured The roses" in phrases(reading.d_structure, "VP")
    assert "devoured The roses" not in phrases(reading.s_structure, "VP")


def test_long_movement_is_successive_cyclic(english):
    tree = english.parse("Who do you think that Ann said that Tom admires?")[0].s_structure
    traces = [node for node in tree.walk() if node.movement == "A-bar"]
    assert len(traces) == 3
    assert len({trace.chain for trace in traces}) == 1


def test_thirty_stacked_pps_have_a_first_reading(english):
    readings = english.parse("Ann admires the box" + " near the table" * 30, limit=1)
    assert (len(readings), readings.complete) == (1, False)
