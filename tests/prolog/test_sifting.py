"""The chart drops the senses that a sentence cannot satisfy, and loses nothing by it."""

import pytest

import pad


@pytest.fixture(scope="module")
def parsers():
    return [pad.Parser(strategy=name, timeout=None) for name in ("chart", "left-corner")]


@pytest.mark.parametrize(
    "sentence",
    [
        "Mary looked.",
        "Mary looked the word up.",
        "Mary looked at him.",
        "On whom does Mary rely?",
        "Mary was relied on.",
        "Mary wants to leave.",
        "Mary wants it.",
    ],
)
def test_the_readings_are_those_of_a_strategy_that_keeps_every_sense(parsers, sentence):
    sifted, whole = (parser.parse(sentence, None) for parser in parsers)
    assert sifted
    assert sifted == whole


def test_a_missing_preposition_can_be_blamed_or_waived():
    sentence = "Mary relies."
    assert [each.principle for each in pad.judge(sentence).violations] == ["theta-criterion"]
    assert pad.judge(sentence, disable=["theta-criterion"]).status == "grammatical"
