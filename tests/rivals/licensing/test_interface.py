"""The incremental interface, and the strategy in `compare`."""

import pickle

import pytest

import pad


def fed(words):
    parser = pad.Incremental()
    trees = [tree for word in words for tree in parser.feed(word)]
    return parser, [*trees, *parser.finish()]


def roles(trees):
    return {(r.name, r.predicate.index, r.argument.index) for tree in trees for r in tree.roles}


@pytest.mark.parametrize(
    "sentence",
    [
        "Boris knew that Tom ate lunch.",
        "The girls like each other.",
        "After John ate, the man in the old hat laughed.",
        "After John ate , the man in the old hat laughed .",
        "Mr. Smith visited New York.",
        "Who didn't Mary's friend kiss?",
        "That Bill loves chocolate is likely.",
        "john likes mary",
        "harry -s love mary",
    ],
)
def test_word_by_word_gives_the_roles_of_parse(licensing, sentence):
    parser, trees = fed(sentence.split())
    assert parser.status == "grammatical"
    assert roles(trees) == roles(licensing.parse(sentence))


def test_a_clause_is_emitted_before_the_sentence_ends():
    parser = pad.Incremental()
    early = [
        tree
        for word in ["Boris", "knew", "that", "Tom", "said", "that"]
        for tree in parser.feed(word)
    ]
    assert "experiencer(knew, Boris)" in [str(role) for tree in early for role in tree.roles]
    assert parser.status is None
    assert pickle.loads(pickle.dumps(early)) == early


def test_refuses_before_the_sentence_ends():
    parser = pad.Incremental()
    for word in ["The", "boys", "devours"]:
        parser.feed(word)
    assert parser.status == "ungrammatical"
    assert parser.violations[0].principle == "agreement"
    assert parser.feed("cakes") == parser.finish() == ()


def test_has_no_limit_of_length():
    parser, trees = fed(["Mary", "said", "that"] * 400 + ["Harry", "laughed"])
    assert parser.status == "grammatical"
    assert len(roles(trees)) == 801


def test_reports_an_odd_sentence():
    parser, _ = fed(["The", "table", "admires", "Mary"])
    assert (parser.status, parser.violations[0].principle) == ("odd", "selection")


def test_an_unknown_word_can_be_replaced():
    parser = pad.Incremental()
    parser.feed("Harry")
    with pytest.raises(pad.UnknownWordError):
        parser.feed("qzx")
    trees = [*parser.feed("laughs"), *parser.finish()]
    assert roles(trees) == {("agent", 1, 0)}


@pytest.mark.parametrize("word", ["", "two words"])
def test_takes_one_word(word):
    with pytest.raises(pad.InputError, match="one word"):
        pad.Incremental().feed(word)


def test_needs_a_word_before_the_end_and_takes_none_after_it():
    with pytest.raises(pad.InputError, match="empty"):
        pad.Incremental().finish()
    parser, _ = fed(["Harry", "laughs"])
    with pytest.raises(pad.InputError, match="has ended"):
        parser.feed("again")


def test_takes_the_lexicon_of_a_parser(tmp_path):
    words = tmp_path / "words.lex"
    words.write_text("format 1\nqzx v [experiencer _]\n")
    with pad.Parser(strategy="licensing", lexicon=words) as own:
        parser = pad.Incremental(own)
    trees = [*parser.feed("They"), *parser.feed("qzx"), *parser.finish()]
    assert roles(trees) == {("experiencer", 1, 0)}


def test_asks_the_prover_nothing(licensing, monkeypatch):
    monkeypatch.setattr(licensing, "_prover", None)
    assert licensing.parse("Harry laughs.")
    assert licensing.judge("Harry devours.").violations


def test_a_timeout_is_no_refusal():
    verdict = pad.judge("Mary said that " * 300 + "Tom left", strategy="licensing", timeout=1e-6)
    assert verdict.status == "timeout"


def test_compare_sets_it_beside_the_prover():
    same = pad.compare("Harry seemed to kiss Sally.", ["chart", "licensing"])
    assert not same.agree
    assert "its verdict and roles match the prover's" in str(same)
    path = pad.compare("The horse raced past the barn fell.", ["chart", "licensing"])
    assert "its verdict differs from the prover's" in str(path)
