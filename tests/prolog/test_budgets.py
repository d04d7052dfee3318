"""The chart searches with small budgets of strain first, and loses nothing by it."""

import pytest

import pad


@pytest.fixture(scope="module")
def parsers():
    """With `markedness` off every reading is listed, whatever budget it needs."""
    names = ("chart", "left-corner")
    return [pad.Parser(strategy=name, timeout=None, disable="markedness") for name in names]


@pytest.mark.parametrize(
    "sentence",
    [
        "Ann saw her duck.",  # rare senses
        "Ann likes these.",  # a silent head that has a cost
        "Roses Ann likes.",  # a marked position
        "Roses, Ann likes.",  # a comma, which takes strain away
        "Smiling, Ann left.",
        "Mary Ann Smith left.",  # a rule that costs less when its daughters measure more
        "Reporters dog the stone minister.",
    ],
)
def test_the_readings_are_those_of_a_strategy_with_no_budget(parsers, sentence):
    budgeted, whole = (parser.parse(sentence, None) for parser in parsers)
    assert budgeted
    assert budgeted == whole
