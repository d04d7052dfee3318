"""Text stays text on its way to Prolog and back, and no reply crashes the reader."""

import contextlib

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import pad
from pad.engine import explanations, replies, terms
from pad.engine.pool import POOL

DATA = st.recursive(st.text() | st.integers(), lambda items: st.lists(items, max_size=4))
PIECES = ["t(", "'V'", "v", ",", "[", "]", ")", "word(0,0)", "word(9,9)", "index(1)", "index"]
PIECES += ["empty(t)", "'", '"', "\\", "\\x110000\\", "role(a,0,1)", "dict(", "none", "-1", "1.5"]
PIECES += ["t(v,[],[", "])", "violation(ecp,[0],[words([7])])", "word(a,b)", "word(-9,0)"]
REPLIES = st.lists(st.sampled_from(PIECES), max_size=14).map("".join) | st.text()


@given(DATA)
def test_reads_what_it_writes(data):
    assert terms.read(terms.write(data)) == data


@given(st.text(min_size=1, max_size=30))
@example("'). halt. %")
@example("a\\b\x00c\td\ne\"f'g\x1b\x85\u2028")
@example("Variable")
def test_text_comes_back_from_prolog_as_it_went(classic, text):
    with pytest.raises(pad.InputError) as refusal:
        pad.Parser("classic", "pad2", disable=[f"<{text}>"])
    assert f"`<{text}>`" in str(refusal.value)


@pytest.mark.parametrize("word", ["'). halt. %", "a\\b", "x\x00y", '"', "Foo(Bar)", "_", "\ud800"])
def test_words_are_only_data(parser, word):
    parser.parse("Harry laughs.")
    workers = set(POOL.workers())
    for pf in (["harry", "loves", word], f"Harry loves {word}"):
        with contextlib.suppress(pad.InputError, pad.UnknownWordError):
            assert len(parser.parse(pf)) == 0
    assert set(POOL.workers()) == workers


def test_a_lemma_with_quotes_is_only_data(tmp_path):
    (tmp_path / "words.lex").write_text("form Bob o'x').halt.\\ name\n")
    (reading,) = pad.parse(
        "Bob laughs", grammar="classic", strategy="pad2", lexicon=tmp_path / "words.lex"
    )
    assert reading.pf[0].lemma == "o'x').halt.\\"


def test_reads_compounds_and_escapes():
    text = r"""f('I\'',"a\nb\x1B\",[-(1,2.5e-3),[]],dict([-(k,v)]),-3)"""
    assert terms.read(text) == ("f", "I'", "a\nb\x1b", [("-", 1, 0.0025), []], {"k": "v"}, -3)


@given(REPLIES)
def test_a_garbled_reply_is_an_engine_error(classic, text):
    lattice = classic._language.lexicon.analyse("Harry laughs")
    (reading,) = replies.readings(["grammatical", "complete", *[text] * 5], lattice)
    for field, kind in {"lf": pad.Tree | None, "pf": tuple, "scope": tuple, "roles": tuple}.items():
        with contextlib.suppress(pad.EngineError):
            assert isinstance(getattr(reading, field), kind)
    with contextlib.suppress(pad.EngineError):
        assert explanations.diagnosis([text, "none"], lattice).tree is None


def test_reads_a_tree_of_any_depth(classic):
    lattice = classic._language.lexicon.analyse("Harry")
    text = "t('X\\'',[index(1)],[" * 20_000 + "t('N',[word(0,0)],[])" + "])" * 20_000
    tree = replies.tree(text, lattice, replies.words(text, lattice))
    assert str(tree) == "[X'_1 " * 20_000 + "[N Harry]" + "]" * 20_000
