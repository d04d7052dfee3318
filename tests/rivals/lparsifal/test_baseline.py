"""What learning adds to an interpreter that is allowed every move, and what it must cover."""

import pytest

import pad
from pad.rivals.lparsifal.baseline import Untaught


@pytest.fixture(scope="module")
def taught():
    return pad.Parser(strategy="lparsifal")


@pytest.mark.parametrize(
    "starred", ["Him hugged Emma.", "Emma hugged he.", "Emma not sneezed.", "Emma sneezed not."]
)
def test_learning_refuses_what_the_interpreter_allows(taught, starred):
    language = taught._language
    assert Untaught(language, {}).parse(language.lexicon.analyse(starred), 1, None)
    assert not taught.parse(starred)


@pytest.mark.parametrize(
    ("sentence", "roles"),
    [
        ("Where did Olga put the book?", "location(put, Where) agent(put, Olga) theme(put, book)"),
        ("Take the dog to the park.", "theme(Take, dog) goal(Take, park)"),
        ("Where did Emma give up?", "agent(give, Emma)"),
    ],
)
def test_a_verb_finds_its_prepositional_phrase(taught, sentence, roles):
    (reading,) = taught.parse(sentence)
    assert " ".join(map(str, reading.roles)) == roles


@pytest.mark.parametrize(
    ("sentence", "subject"),
    [
        ("Is the book on the table?", "the book"),
        ("Is the book on the table today?", "the book"),
        ("Is the book on the table in the kitchen?", "the book"),
        ("What is the book on?", "the book"),
        ("Is the man in the garden sleeping?", "the man in the garden"),
        ("Is the man in the garden not sleeping?", "the man in the garden"),
        ("Is the man in the garden very happy?", "the man in the garden"),
        ("Is the man in the garden a doctor?", "the man in the garden"),
        ("Is the letter from Mary on the table?", "the letter from Mary"),
        ("Was the book on the table written by Mary?", "the book on the table"),
        ("Where is the man in the hat?", "the man in the hat"),
    ],
)
def test_an_inverted_subject_leaves_its_verb_a_predicate(taught, sentence, subject):
    (reading,) = taught.parse(sentence)
    *_, found, _ = reading.s_structure.children
    assert " ".join(leaf.text for leaf in found.leaves()) == subject
