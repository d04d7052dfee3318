import shutil
from pathlib import Path

import pytest

from pad.lexicon import Lexicon
from pad.paths import LANGUAGES

FIXTURE = Path(__file__).parents[1] / "fixtures" / "lexicon-1"


@pytest.fixture(scope="session")
def small_folder(tmp_path_factory):
    """The fixture's few words, with the guessing and the inflection of `english`."""
    folder = shutil.copytree(FIXTURE, tmp_path_factory.mktemp("lexicon") / "small")
    for name in ("guessed.lex", "inflection.lex"):
        shutil.copy(LANGUAGES / "english" / name, folder)
    return folder


@pytest.fixture(scope="session")
def small(small_folder):
    return Lexicon.load(small_folder)


@pytest.fixture
def lexicon_of(tmp_path, monkeypatch):
    """Loads a lexicon from its text, with a cache of its own."""
    monkeypatch.setenv("PAD_CACHE", str(tmp_path / "cache"))

    def load(text):
        (tmp_path / "words.lex").write_text(text, encoding="utf-8")
        return Lexicon.load(tmp_path)

    return load


@pytest.fixture(scope="session")
def paths():
    """Every way through a lattice, as the texts of its tokens joined by `|`."""

    def through(lattice, node=0):
        if node == lattice.end:
            return [()]
        leaving = [token for token in lattice.tokens if token.start == node]
        return [(token.text, *rest) for token in leaving for rest in through(lattice, token.end)]

    return lambda lattice: sorted("|".join(path) for path in through(lattice))
