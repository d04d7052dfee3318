"""Numbers, dates, labels, abbreviations and informal spellings. All model-labelled."""

import pytest

from pad.errors import SeveralSentences, UnknownWordError
from pad.lexicon import Lexicon
from pad.paths import LANGUAGES


@pytest.fixture(scope="module")
def words():
    return Lexicon.load(LANGUAGES / "english")


def categories(words, sentence, text):
    tokens = words.analyse(sentence).tokens
    return {entry.category for token in tokens if token.text == text for entry in token.entries}


FIGURES = {
    "q": "forty five|two hundred and six|one hundred million|1.1 million|3 1/2|two thirds|3/4|-37"
    "|200-250|two and a half",
    "name": "Oct. 3|3 October 1999|Monday, December 26, 1997|1/3/84|5 pm|5pm|4:52 p.m.|seven thirty"
    "|Thursday morning|chapter 3|plan B|plan A|Henry VIII|example.org|R2D2",
    "a": "twenty first|8 year old|$5",
}


@pytest.mark.parametrize(
    ("text", "category"), [(text, c) for c in FIGURES for text in FIGURES[c].split("|")]
)
def test_a_figure_is_one_word(words, text, category):
    assert category in categories(words, f"Ann saw {text} there", text.replace(",", ""))


@pytest.mark.parametrize(
    "text", ["five forty hundred", "two and six", "forty, five", "dog 3", "plan a", "may 3", "2 3"]
)
def test_other_runs_of_words_are_not(words, text):
    spelt = text.replace(",", "")
    assert not categories(words, f"Ann saw {text} there", spelt)


@pytest.mark.parametrize(
    "sentence",
    ["Ann has a Ph.D. in physics.", "Ann lives on Abbey Rd. in London.", "We met on Sat. at noon."],
)
def test_an_abbreviation_ends_no_sentence(words, sentence):
    assert words.analyse(sentence).mark == "."


def test_the_word_that_it_resembles_does(words):
    with pytest.raises(SeveralSentences):
        words.analyse("Ann sat. Tom stood.")


@pytest.mark.parametrize(
    ("typed", "path"),
    [("We hafta go", "We|have|to|go"), ("It took 40mins", "It|took|40|minutes")],
)
def test_one_typed_word_for_two(words, paths, typed, path):
    assert path in paths(words.analyse(typed))


def test_a_rare_word_comes_from_the_reserve(words):
    (entry,) = words.entries("loaches")
    assert (entry.lemma, entry.features["kind"], entry.guessed) == ("loach", "animal", True)
    with pytest.raises(UnknownWordError):
        words.analyse("The blick swam")
