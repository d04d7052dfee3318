"""The open classes of English, judged through sentences that tell them apart."""

import pytest

JUDGEMENTS = {
    "grammatical": [
        "The company hired a clerk.",
        "The essay discusses syntax.",
        "The book describes the village.",
        "The storm brought snow.",
        "The family swam.",
        "Mary muttered an apology.",
        "Mary gave the door a kick.",
        "The wind forced the door to open.",
        "Ann went to the shop to buy milk.",
        "The truck rumbled into the yard.",
        "The river froze solid.",
        "The baby cried herself to sleep.",
        "This poem translates easily.",
        "The soup tastes good to me.",
        "She bought a strong glue.",
    ],
    "odd": [
        "The goat hired a clerk.",
        "The ministry hugged the clerk.",
        "The spoon described the village.",
        "Mary muttered her uncle.",
        "Mary handed the door a letter.",
        "Mary persuaded the door to creak.",
        "The table strolled to the station.",
    ],
    "ungrammatical": [
        "Mary put the book to John.",
        "Mary hard works.",
    ],
}


@pytest.mark.parametrize(
    ("sentence", "status"),
    [(sentence, status) for status, sentences in JUDGEMENTS.items() for sentence in sentences],
)
def test_a_class_allows_its_frames_and_kinds_alone(english, sentence, status):
    assert english.judge(sentence).status == status
