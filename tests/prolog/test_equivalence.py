"""Every strategy gives the same readings. tests/prolog/equivalence.plt tries all short strings."""

from functools import cache

import pytest
from hypothesis import event, given, settings
from hypothesis import strategies as st

import pad

DERIVED = ["pad3", "pad4", "pad5", "left-corner", "chart"]
WORDS = ["harry", "everybody", "-s", "be", "to", "love", "loved", "seem", "believe", "laugh"]

changes = st.tuples(
    st.fixed_dictionaries(
        {
            "head": st.sampled_from(["first", "last"]),
            "specifier": st.sampled_from(["first", "last"]),
            "moves": st.sampled_from(["np", "none"]),
            "case": st.sampled_from(["rightward", "leftward"]),
        }
    ).map(lambda parameters: tuple(parameters.items())),
    st.sampled_from([(), ("case-filter",)]),
)


@cache
def parser(grammar, strategy, parameters=(), disable=()):
    return pad.Parser(grammar, strategy, parameters=dict(parameters), disable=disable, timeout=120)


@pytest.fixture(scope="module", autouse=True)
def _forget_parsers():
    yield
    parser.cache_clear()


def agreed(grammar, strategies, pf, parameters=(), disable=()):
    """The status and the number of readings, once every level built has been compared."""
    first, *others = (
        parser(grammar, strategy, parameters, disable).parse(pf, None) for strategy in strategies
    )
    expected = {reading.lf: reading for reading in first}
    assert len(expected) == len(first)
    for strategy, readings in zip(strategies[1:], others, strict=True):
        assert (readings.status, len(readings)) == (first.status, len(first)), strategy
        assert {reading.lf for reading in readings} == set(expected), strategy
        for reading in readings:
            model = expected[reading.lf]
            assert (reading.scope, reading.roles) == (model.scope, model.roles), strategy
            assert reading.s_structure in (None, model.s_structure), strategy
            assert reading.d_structure in (None, model.d_structure), strategy
    return first.status, len(first)


def affordable(words):
    """All strategies up to five morphemes, of which `loved` may be two."""
    return ["pad2", "pad1", *DERIVED] if len(words) + words.count("loved") <= 5 else DERIVED


@cache
def sentences(parameters, disable):
    """What the axioms give when they run backwards."""
    keywords = {"parameters": dict(parameters), "disable": disable}
    return list(pad.generate(WORDS, None, max_words=5, grammar="classic", **keywords))


@settings(max_examples=40)
@given(changes, st.lists(st.sampled_from(WORDS), min_size=1, max_size=5))
def test_any_string_under_any_parameters(change, words):
    event(agreed("classic", affordable(words), words, *change)[0])


@settings(max_examples=20)
@given(changes, st.data())
def test_generated_sentences_and_their_neighbours(change, data):
    words = data.draw(st.sampled_from(sentences(*change))).split()
    assert agreed("classic", affordable(words), words, *change)[0] == "grammatical"
    place = data.draw(st.integers(0, len(words) - 1))
    words[place] = data.draw(st.sampled_from(WORDS))
    event(agreed("classic", affordable(words), words, *change)[0])


@pytest.mark.parametrize(
    ("sentence", "status"),
    [
        ("Everybody loves somebody.", "grammatical"),
        ("Harry was arrested.", "grammatical"),
        ("What did John buy?", "grammatical"),
        ("Mary tried to sleep.", "grammatical"),
        ("She likes herself.", "grammatical"),
        ("Has the dog slept?", "grammatical"),
        ("John and Mary arrived.", "grammatical"),
        ("There arrived a man.", "grammatical"),
        ("Nobody ever left.", "grammatical"),
        ("Everyone didn't admire a poet.", "grammatical"),
        ("A poet seems to laugh.", "grammatical"),
        ("What did everyone buy?", "grammatical"),
        ("What did who devour?", "ungrammatical"),
        ("His_i mother admires everyone_i.", "ungrammatical"),
        ("Sincerity admires Mary.", "odd"),
        ("He likes herself.", "ungrammatical"),
        ("They sleeps.", "ungrammatical"),
        ("Mary devoured.", "ungrammatical"),
        ("John_i likes him_i.", "ungrammatical"),
    ],
)
def test_english(sentence, status):
    assert agreed("english", DERIVED, sentence)[0] == status


@pytest.mark.slow
@pytest.mark.parametrize(
    ("sentence", "parameters", "disable"),
    [
        ("They sleeps.", (), ("agreement",)),
        ("Him slept.", (), ("case-filter",)),
        ("John_i likes him_i.", (), ("binding-b",)),
        ("They kiss often Mary.", (("verb_raising", "all"),), ()),
    ],
)
def test_english_with_a_waiver_or_another_parameter(sentence, parameters, disable):
    assert parser("english", "chart").judge(sentence).status == "ungrammatical"
    sharing_a_derivation = ["pad3", "left-corner", "chart"]
    assert (
        agreed("english", sharing_a_derivation, sentence, parameters, disable)[0] == "grammatical"
    )


def test_english_run_backwards():
    generated = pad.generate(["she", "him", "saw", "was", "seen", "who"], 12, max_words=3)
    assert len(generated) == 12
    assert {agreed("english", DERIVED, sentence)[0] for sentence in generated} == {"grammatical"}
