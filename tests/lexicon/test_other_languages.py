"""A guess leaves open what the spelling does not tell. All model-labelled."""

import pytest

import pad


@pytest.mark.parametrize(
    ("grammar", "sentence"),
    [
        ("german", "Die Kunden bleiben."),
        ("german", "Der Kunde bleibt."),
        ("french", "Les Dupont dorment."),
        ("french", "Dupont dort."),
    ],
)
def test_a_guessed_noun_has_either_number(grammar, sentence):
    verdict = pad.judge(sentence, grammar=grammar)
    assert verdict.status == "grammatical"
    assert verdict.guessed
