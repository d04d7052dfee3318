"""What a word's entries gain in a sentence: their rarity and their onset."""

import pytest

from pad.errors import GrammarError
from pad.lexicon import Lexicon
from pad.paths import LANGUAGES


@pytest.fixture(scope="module")
def words():
    return Lexicon.load(LANGUAGES / "english")


def rarity(words, sentence, word, category):
    (token,) = (token for token in words.analyse(sentence).tokens if token.text == word)
    return min(int(e.features.get("rarity", 0)) for e in token.entries if e.category == category)


@pytest.mark.parametrize(
    ("sentence", "word", "common", "rare"),
    [
        ("These dog barks", "dog", "n", "v"),
        ("It will win", "will", "i", "n"),
        ("It can swim", "can", "i", "n"),
        ("Bill hopes", "Bill", "name", "v"),
        ("Ann met Mark", "Mark", "name", "v"),
        ("Ann saw Tom", "saw", "v", "n"),
    ],
)
def test_a_rare_use(words, sentence, word, common, rare):
    assert rarity(words, sentence, word, common) == 0
    assert rarity(words, sentence, word, rare) >= 4


@pytest.mark.parametrize(
    ("word", "categories"), [("love", "nv"), ("hopes", "nv"), ("like", "vp"), ("that", "cd")]
)
def test_two_ordinary_uses(words, word, categories):
    assert all(rarity(words, f"Ann {word}", word, each) <= 1 for each in categories)


def test_counted_rarity_adds_to_stated(lexicon_of, tmp_path):
    (tmp_path / "usage.tsv").write_text("# counts\nx\t1023\t0\t0\t0\t0\t0\t0\n")
    (token,) = lexicon_of("x n\nx a rarity=2").analyse("x").tokens
    assert [entry.features.get("rarity") for entry in token.entries] == [None, "11"]


def test_a_seldom_used_valency_is_marked(lexicon_of, tmp_path):
    (tmp_path / "usage.tsv").write_text("x\t0\t100\t0\t0\t20\t100\t0\n")
    frames = "[agent _] [- _ theme] [agent _ theme] [agent _ goal theme] [agent _ goal:p.to]"
    (token,) = lexicon_of(f"x v {frames}").analyse("x").tokens
    marks = [entry.features.get("valency") for entry in token.entries]
    assert marks == ["unusual", "unusual", None, "rare", None]


def test_a_wrong_row_of_counts(lexicon_of, tmp_path):
    (tmp_path / "usage.tsv").write_text("x\t1\t0\t0\t0\t0\t0\t0\ny\tmany\n")
    with pytest.raises(GrammarError, match="counts as n, v, a, adv") as caught:
        lexicon_of("x n")
    assert caught.value.line == 2


ONSETS = {
    "vowel": "apple hour honest umbrella unimportant unusual onerous FBI MP X-ray 8 18 11th",
    "consonant": "pear house university useful one European unanimous U.S. CD 180 7 year",
    None: "herb historic NASA",
}


@pytest.mark.parametrize(("word", "onset"), [(w, o) for o in ONSETS for w in ONSETS[o].split()])
def test_onset(words, word, onset):
    token = words.analyse(["the", word, "one"]).tokens[1]
    assert {entry.features.get("onset") for entry in token.entries} == {onset}
