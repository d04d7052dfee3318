"""The axioms run backwards."""

import json
from itertools import product

import pytest

import pad

WORDS = ["harry", "somebody", "-s", "be", "love", "loved", "laugh"]
MIRRORED = {"head": "last", "specifier": "last", "case": "leftward"}


@pytest.mark.parametrize("strategy", ["pad2", "pad5", "chart"])
def test_gives_just_the_grammatical_strings_shortest_first(classic, strategy):
    strings = (" ".join(each) for length in range(1, 5) for each in product(WORDS, repeat=length))
    expected = [string for string in strings if classic.judge(string).status == "grammatical"]
    found = pad.generate(WORDS, grammar="classic", strategy=strategy, max_words=4)
    assert list(found) == expected
    assert found.complete
    assert "somebody be loved" in found


def test_a_limit_is_reported(classic):
    found = pad.generate("harry -s believe laugh", 2, grammar="classic", max_words=9)
    assert list(found) == ["harry -s laugh", "harry -s believe harry -s laugh"]
    assert not found.complete


def test_follows_the_parameters(classic):
    found = pad.generate("harry -s laugh", grammar="classic", parameters=MIRRORED)
    assert list(found) == ["laugh -s harry"]


def test_english(english):
    found = pad.generate(["she", "her", "sleeps"], max_words=2)
    assert list(found) == ["she sleeps"]


@pytest.mark.parametrize(
    ("grammar", "sentence"),
    [
        ("classic", "Everybody loves somebody"),
        ("classic", "everybody -s seem to be believed to love somebody"),
        ("english", "Everybody loves somebody"),
        ("english", "Who did Mary say John's friend saw"),
        ("english", "A poet must resign"),
        ("english", "Everybody -s love somebody"),
        ("english", "He, she and Sue can't leave"),
        ("english", "John_i thinks that Mary likes him_i"),
    ],
)
def test_each_lf_leads_back_to_its_pf(english, grammar, sentence):
    readings = pad.parse(sentence, 3, grammar=grammar)
    assert readings
    for reading in readings:
        assert list(pad.generate(reading, grammar=grammar)) == [sentence]
        assert list(pad.generate(reading.lf, grammar=grammar)) == [sentence]


def test_the_lf_of_another_grammar_is_refused(classic):
    (reading,) = classic.parse("harry -s laugh")
    with pytest.raises(pad.InputError, match="not an LF"):
        pad.generate(reading, grammar="classic", parameters=MIRRORED)


@pytest.mark.parametrize(
    ("source", "keywords", "error"),
    [
        ([], {}, pad.InputError),
        (["harry"], {"max_words": 0}, pad.InputError),
        (["harry", "blick"], {}, pad.UnknownWordError),
    ],
)
def test_bad_input(classic, source, keywords, error):
    with pytest.raises(error):
        pad.generate(source, grammar="classic", **keywords)


def test_the_command(shell):
    done = shell("generate", "--grammar", "classic", "harry", "mary", "laughs", "--limit", 1)
    assert (done.status, done.out) == (0, "harry laughs\n")
    assert "there are more" in done.err
    done = shell("generate", "--grammar", "classic", "--json", "--lf-of", "Harry is loved.")
    assert json.loads(done.out) == {"sentence": "Harry is loved", "status": "grammatical"}
    assert shell("generate", "--grammar", "classic", "harry", "mary").status == 1
    assert shell("generate", "--grammar", "classic").status == 2
    assert shell("generate", "--grammar", "classic", "--lf-of", "harry -s love").status == 2
