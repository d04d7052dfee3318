"""A user's lexicon keeps working while the language's grows."""

from pathlib import Path

import pytest

from pad.errors import GrammarError
from pad.lexicon import Lexicon
from pad.lexicon.reader import read_lines
from pad.paths import LANGUAGES

FIXTURES = Path(__file__).parents[1] / "fixtures"


@pytest.fixture
def extended(tmp_path):
    def load(text, folder=FIXTURES / "lexicon-1"):
        (tmp_path / "mine.txt").write_text(text, encoding="utf-8")
        return Lexicon.load(folder, [tmp_path / "mine.txt"])

    return load


def frames(lexicon, word):
    return [str(entry.frame) for entry in lexicon.entries(word)]


def test_a_users_class_shadows_the_languages(extended):
    lexicon = extended("class transitive [theme _ goal]\nzork v transitive")
    assert frames(lexicon, "zorks") == ["[theme _ goal]"]
    assert frames(lexicon, "gives")[0] == "[agent/animate _ theme]"


def test_a_shadowing_class_may_extend_the_languages(extended):
    lexicon = extended("class transitive transitive [agent _]\nzork v transitive")
    assert frames(lexicon, "zorks") == ["[agent/animate _ theme]", "[agent _]"]


def test_a_model_keeps_the_languages_class(extended):
    lexicon = extended("class transitive [theme _ goal]\nzork is a verb like give")
    assert frames(lexicon, "zorks") == frames(lexicon, "gives")


def test_digits_keep_the_languages_class(extended):
    assert extended("class numeral +mine").entries("12") == extended("").entries("12")


def test_a_users_class_is_defined_once(extended):
    with pytest.raises(GrammarError, match=r"already defined, at .*mine.txt:1"):
        extended("class transitive\nclass transitive")


def test_a_users_word_replaces_wordnets_and_is_not_rare(extended, tmp_path):
    (tmp_path / "words.lex").write_text("table n\ntable v source=wordnet [agent _ theme]")
    (tmp_path / "usage.tsv").write_text("table\t200\t0\t0\t0\t0\t0\t0\n")
    (token,) = extended("table v [agent _]", tmp_path).analyse("table").tokens
    assert list(map(str, token.entries)) == ["table n", "table v [agent _]"]


def test_released_classes_and_paradigms_are_kept():
    defined = {
        f"{file.parent.name} {line.fields[0]}"
        for file in LANGUAGES.glob("*/*.lex")
        for line in read_lines(file.read_text("utf-8"), file.name, [])
        if line.kind in ("class", "paradigm")
    }
    released = (FIXTURES / "lexicon-names-1.txt").read_text("utf-8").splitlines()
    assert set(released) - defined == set()
