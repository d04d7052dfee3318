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


def test_an_inverted_copula_takes_the_phrase_after_its_subject(taught):
    (reading,) = taught.parse("Is the book on the table?")
    assert "[NP [Det the] [N book]] [VP [V t] [PP" in str(reading.s_structure)
