"""The axioms' attributes say what a textbook's configurations say. All model-labelled."""

from pathlib import Path

import pytest

import pad

TESTS = Path(__file__).parents[1]
TEXTBOOK = TESTS.parent / "examples" / "textbook.grammar"
LINES = (TESTS / "english" / "judgements.txt").read_text("utf-8").splitlines()
GOOD = [line.lstrip("#") for line in LINES if line and line[0] not in "%*"]
BOUND = [
    "Ann_i said that Tom admires her_i.",
    "Tom_i's mother admires him_i.",
    "His_i mother admires Tom_i.",
    "Eric imagines himself taking the rug.",
    "Tom considers himself clever.",
    "Who_i thinks that Ann admires him_i?",
]
STARRED = {
    ("Case Filter", "case-filter"): [
        "It seems the baby to be asleep.",
        "It was believed the duke to be rich.",
        "Them admire the poet.",
        "Susan is fond her garden.",
    ],
    ("Theta Criterion", "theta-criterion"): [
        "The goat devoured.",
        "The roof seems that it leaks.",
        "There admires the poet.",
    ],
    ("ECP", "ecp"): [
        "Which goat did Ann say that devoured the roses?",
        "Who is it important for to be honest?",
        "What did who devour?",
    ],
    ("Subjacency", "subjacency"): [
        "What do you wonder who devoured?",
        "What did Ann ask whether the goat devoured?",
        "Which roses did you believe the rumour that the goat devoured?",
        "Who did a picture of frighten the baby?",
    ],
    ("Principle A", "binding-a"): [
        "Herself admires Ann.",
        "Tom_i thinks that Peter_j admires himself_i.",
        "Tom's mother admires himself.",
    ],
    ("Principle B", "binding-b"): ["Ann_i admires her_i.", "Tom_i believes him_i to be clever."],
    ("Principle C", "binding-c"): [
        "She_i said that Ann_i had won.",
        "Who_i does he_i think that Ann admires?",
    ],
}


def test_no_reading_of_the_suite_breaks_them(english):
    with pad.Parser(TEXTBOOK) as textbook:
        fewer = [s for s in GOOD + BOUND if len(textbook.parse(s)) != len(english.parse(s))]
        assert all(textbook.parse(sentence) for sentence in BOUND)
    assert fewer == []


@pytest.mark.parametrize(
    ("restated", "built_in", "sentence"),
    [(*names, sentence) for names, sentences in STARRED.items() for sentence in sentences],
)
def test_each_takes_over_from_the_built_in_constraint(english, restated, built_in, sentence):
    assert pad.judge(sentence, disable=built_in).status == "grammatical"
    verdict = pad.judge(sentence, grammar=TEXTBOOK, disable=built_in)
    assert verdict.status != "grammatical"
    assert restated in {violation.principle for violation in verdict.violations}
