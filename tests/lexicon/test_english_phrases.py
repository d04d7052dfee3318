"""Fixed phrases, idioms and figures in sentences, beside starred neighbours. All model-labelled."""

import pytest

GOOD = [
    "Oh, the bus is late.",
    "The bus is late, huh.",
    "The box at once fell open.",
    "The strikers went back to work.",
    "Tom kicked open the gate.",
    "Advantage was taken of Tom.",
    "Tabs seem to have been kept on Tom.",
    "Ann made headway.",
    "Tom read chapter 3.",
    "Forty five women laughed.",
    "We meet on Monday at 5 pm.",
    "The price fell ten percent.",
    "Ann cried herself to sleep.",
    "Ann gave Tom back his book.",
    "It looks as if it will rain.",
    "The meek will inherit the earth.",
    "I remember the day I met Ann.",
    "We hafta leave.",
    "Ann gainsaid the claim.",
]
BAD = [
    "Tom kicked open it.",
    "Tabs try to be kept on Tom.",
    "Ann devoured headway.",
    "The price fell the vase.",
    "Ann perjured Tom.",
    "Tom is laughed by Ann.",
    "Sue put.",
    "Tom handed the ball.",
    "Tom picked up it.",
    "Ann gave a book Tom.",
]


@pytest.mark.parametrize("sentence", GOOD)
def test_a_listed_use(english, sentence):
    assert english.judge(sentence).status == "grammatical"


@pytest.mark.parametrize("sentence", BAD)
def test_a_use_that_is_not(english, sentence):
    assert english.judge(sentence).status in {"ungrammatical", "odd"}


def test_a_use_from_wordnet_rescues_a_good_sentence_and_strains_a_bad_one(english):
    assert english.judge("Ann sulfured the vine.").status == "grammatical"
    assert english.judge("These hat barks.").status == "odd"
