"""Readjustment of the S-structures that the english grammar gives."""

import json
import pickle

import pytest

import pad

CHEESE = "This is the cat that caught the rat that stole the cheese."
RAT = "The rat that the cat that the dog that the man owned chased bit died."

pytestmark = pytest.mark.usefixtures("english")


@pytest.mark.parametrize(
    "spoken",
    [
        "My friend's | oldest nephew's | favorite teacher's | idea is strange",
        "I don't think | he's said | she can't go",
        "Harry left | because Mary cried",
        "Harry | who left | laughed",
        "Harry's sister laughed",
        "Harry tried to leave",
    ],
)
def test_intonation_phrases(spoken):
    phrasing = pad.phrase(spoken.replace(" | ", " "), limit=1)
    assert (str(phrasing), phrasing.too_deep) == (spoken, ())


def test_the_trees_before_and_after(english):
    phrasing = pad.phrase(CHEESE, limit=1)
    assert phrasing.before == english.parse(CHEESE, limit=1)[0].s_structure
    assert [daughter.label for daughter in phrasing.after.children] == ["CP", "CP", "CP"]
    assert (phrasing.degrees_before.right, phrasing.degrees_after.right) == (2, 1)
    assert pickle.loads(pickle.dumps(phrasing)) == phrasing


def test_a_preposition_phrase_moves_whole():
    after = pad.phrase("The friend of the daughter of the ambassador laughed.").after
    labels = [[daughter.label for daughter in node.children] for node in after.walk()]
    assert ["DP", "PP", "PP"] in labels


@pytest.mark.parametrize(
    ("sentence", "kind", "degree"),
    [
        ("My friend's nephew's teacher's idea is strange.", "left", 3),
        ("Harry said Mary thinks Sue knows Bill laughed.", "right", 3),
        ("The rat the cat the dog chased bit died.", "centre", 2),
        ("Harry might have been being followed.", "right", 0),
    ],
)
def test_degrees(sentence, kind, degree):
    phrasing = pad.phrase(sentence, limit=1)
    assert (getattr(phrasing.degrees_before, kind), phrasing.too_deep) == (degree, ())


def test_centre_embedding_cannot_be_mended():
    phrasing = pad.phrase(RAT, limit=1)
    assert (phrasing.status, phrasing.too_deep) == ("grammatical", ("centre",))
    assert phrasing.degrees_before.centre == phrasing.degrees_after.centre == 3
    assert pad.phrase(RAT, limit=1, max_degree=3).too_deep == ()


def test_an_ungrammatical_string_has_no_phrases():
    phrasing = pad.phrase("Him laughs the.")
    assert (phrasing.status, phrasing.phrases, phrasing.after) == ("ungrammatical", (), None)


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"store": 2}, "give cfg"),
        ({"cfg": "mine.cfg", "grammar": "classic"}, "takes no `grammar`"),
        ({"grammar": "classic", "strategy": "pad5"}, "no S-structure"),
        ({"max_degree": -1}, "at least 0"),
    ],
)
def test_settings_that_make_no_sense(keywords, message):
    with pytest.raises(pad.InputError, match=message):
        pad.phrase("Harry laughs.", **keywords)


def test_the_command(shell):
    run = shell("phrase", "--limit=1", CHEESE, RAT)
    assert run.status == 0
    assert run.out.startswith("This is the cat | that caught the rat | that stole the cheese\n")
    assert "too deeply centre-embedded (degree 3, limit 2), which no readjustment" in run.out
    assert run.out.count("\nbefore\nCP") == run.out.count("\nafter\nCP") == 2


def test_the_commands_json(shell):
    record = json.loads(shell("phrase", "--json", "--limit=1", RAT).out)
    assert (record["status"], record["too_deep"]) == ("grammatical", ["centre"])
    assert set(record) == set(pad.Phrasing.__dataclass_fields__) - {"computation"}


@pytest.mark.parametrize("text", ["my friend's | nephew's | idea", "The cat | that caught the rat"])
def test_a_noun_phrase_is_phrased_by_itself(text):
    phrasing = pad.phrase(text.replace(" | ", " "), limit=1)
    assert (str(phrasing), phrasing.before.label) == (text, "DP")
    assert phrasing.message == "It is read as a noun phrase."
    words = {leaf.word.index: leaf.word.text for leaf in phrasing.before.leaves() if leaf.word}
    assert words == dict(enumerate(text.replace(" | ", " ").split()))


def test_a_noun_phrase_is_the_last_resort():
    assert pad.phrase("the horse raced past the barn", limit=1).before.label == "CP"
    assert pad.phrase("The idea of my friend.").status == "ungrammatical"
    assert pad.phrase("the idea of my friend", strategy="licensing").status == "ungrammatical"


def test_a_chain_of_infinitives_is_flattened_without_a_pause():
    phrasing = pad.phrase("John wants to try to begin to learn to swim.", limit=1)
    assert (len(phrasing.phrases), phrasing.too_deep) == (1, ())
