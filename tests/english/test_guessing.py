"""Words that the lexicon lacks. All model-labelled."""

import pytest


@pytest.mark.parametrize(
    ("sentence", "guessed"),
    [
        ("Zorblat admires Ann.", ["Zorblat"]),
        ("Ann admires the snorfification.", ["snorfification"]),
        ("Ann glorpified the fence.", ["glorpified"]),
        ("Ann laughed florpishly.", ["florpishly"]),
        ("The blarkous goat slept.", ["blarkous"]),
        ("Ann admires Tom.", []),
    ],
)
def test_a_guess_is_marked(english, sentence, guessed):
    reading = english.parse(sentence, limit=1)[0]
    assert [word.text for word in reading.pf if word.guessed] == guessed


@pytest.mark.parametrize(
    "sentence", ["Zorblat admire Ann.", "These snorfification slept.", "Ann will glorpified it."]
)
def test_a_guessed_word_obeys_the_principles(english, sentence):
    assert english.judge(sentence).status == "ungrammatical"


@pytest.mark.parametrize("sentence", ["Ann goed home.", "The childs slept.", "Ann has eated."])
def test_a_wrong_form_is_not_guessed_into_being_right(english, sentence):
    assert english.judge(sentence).status in {"ungrammatical", "unknown-word"}


@pytest.mark.parametrize("sentence", ["Ann zorped Tom the ball.", "Ann zorped the ball away."])
def test_a_guessed_verb_may_have_any_common_frame(english, sentence):
    assert english.parse(sentence, limit=1)
