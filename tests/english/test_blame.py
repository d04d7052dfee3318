"""The constraint that a bad sentence breaks, and what waiving it does. All model-labelled."""

import pytest

import pad

STARRED = {
    "theta-criterion": [
        "The goat devoured.",
        "The baby slept the blanket.",
        "Alice put the keys.",
        "Ann admires Tom Helen the king.",
        "The roof seems that it leaks.",
        "There admires the poet.",
        "There tried to be a storm.",
        "The farmer snowed.",
    ],
    "subcategorization": [
        "The village depends at the river.",
        "Ann is fond at Tom.",
        "The children have eating.",
        "The children will slept.",
        "Helen enjoys to read novels.",
    ],
    "case-filter": [
        "It seems the baby to be asleep.",
        "It is likely the roof to collapse.",
        "Them admire the poet.",
        "The poet admires they.",
        "We believe he to be honest.",
        "Ann spoke to she.",
        "It was believed the duke to be rich.",
        "Him to resign would be foolish.",
        "Susan is fond her garden.",
    ],
    "epp": [
        "Snows.",
        "Seems that the roof leaks.",
        "Ann said that seems that Tom won.",
    ],
    "ecp": [
        "Who do you believe that has broken the vase?",
        "Which goat did Ann say that devoured the roses?",
        "Who is it important for to be honest?",
        "The man who I think that has arrived is rich.",
        "What did who devour?",
    ],
    "subjacency": [
        "What do you wonder who devoured?",
        "What did Ann ask whether the goat devoured?",
        "What did you meet the boy who devoured?",
        "What did you believe the rumour that the goat devoured?",
        "What did Ann cry because the goat devoured?",
        "Who did a picture of frighten the baby?",
        "What did the goat devour the roses and?",
        "These roses, I know the goat that devoured.",
    ],
    "head-movement": [
        "Peter smokes not.",
        "Peter not smokes.",
        "Admires Ann the poet?",
        "What devoured the goat the roses with?",
        "Have they could arrived?",
        "Which poet Ann has admired?",
    ],
    "wh-criterion": [
        "I wonder what that the goat devoured.",
        "I wonder who whether Ann admires.",
        "The woman who that we admire laughed.",
    ],
    "binding-a": [
        "Herself admires Ann.",
        "Tom thinks that Ann admires himself.",
        "Tom's mother admires himself.",
        "The girls think that each other laughed.",
        "Tom_i thinks that Peter_j admires himself_i.",
        "Helen persuaded Tom to admire herself.",
    ],
    "binding-b": [
        "Ann_i admires her_i.",
        "Tom_i believes him_i to be clever.",
        "Tom_i seems to admire him_i.",
        "Tom_i tried to admire him_i.",
        "Every poet_i admires him_i.",
    ],
    "binding-c": [
        "She_i admires Ann_i.",
        "She_i said that Ann_i had won.",
        "He_i admires Tom_i's mother.",
        "He_i laughed because Tom_i had won.",
        "Who_i does he_i think that Ann admires?",
    ],
    "control": [
        "We believe to be honest.",
        "Ann arranged for to leave.",
    ],
    "agreement": [
        "The goats devours the roses.",
        "The key to the cabinets are lost.",
        "These goat slept.",
        "Does the goats sleep?",
        "There are a wasp in the kitchen.",
        "The goats seems to sleep.",
        "Which goats do you think is sleeping?",
    ],
    "polarity": [
        "Ann has ever complained.",
        "Ann admired anybody.",
        "Anybody didn't complain.",
        "The man who nobody likes has ever complained.",
    ],
    "definiteness": [
        "There is every wasp in the kitchen.",
        "There arrived the stranger.",
        "There seem to be most wasps in the kitchen.",
    ],
    "selection": [
        "The pebble admires the poet.",
        "The horse frightened the thunder.",
        "The poet persuaded the pebble to be quiet.",
    ],
}


@pytest.mark.parametrize(
    ("constraint", "sentence"),
    [(constraint, sentence) for constraint in STARRED for sentence in STARRED[constraint]],
)
def test_names_the_constraint(english, constraint, sentence):
    named = {violation.principle for violation in english.judge(sentence).violations}
    assert named - {"markedness"} == {constraint}


@pytest.mark.parametrize(
    ("sentence", "message"),
    [
        (
            "It seems the baby to be asleep.",
            "`the baby` has no Case: `seems` assigns none, and neither does `to`",
        ),
        ("The goats devours the roses.", "`The goats` does not agree with `devours`"),
        ("Ann_i admires her_i.", "`her` is a pronoun, and is bound within its own clause"),
        (
            "Which goat did Ann say that devoured the roses?",
            "the trace of `Which goat` is a subject after `that`, "
            "which does not properly govern it",
        ),
        (
            "The horse frightened the thunder.",
            "`frightened` asks for something animate, and `the thunder` is not",
        ),
    ],
)
def test_explains(english, sentence, message):
    assert [violation.message for violation in english.judge(sentence).violations] == [message]


def test_marks_the_words_and_the_node_at_fault(english):
    verdict = english.judge("The poet admires they.")
    assert "they" in [word.text for word in verdict.violations[0].words]
    (node,) = [node for node in verdict.tree.walk() if node.violation]
    assert (node.violation, [leaf.text for leaf in node.leaves()]) == ("case-filter", ["they"])


def test_two_faults_are_both_named(english):
    violations = english.judge("The goats devours they.").violations
    assert {violation.principle for violation in violations} == {"agreement", "case-filter"}


def test_word_salad_is_blamed_on_nothing(english):
    verdict = english.judge("The of the and whether the.")
    assert (verdict.status, list(verdict.violations)) == ("ungrammatical", [])


@pytest.mark.parametrize(
    "sentence",
    [
        "Ann_i admires herself_i.",
        "Ann_i admires her_j.",
        "Ann_i said that Tom admires her_i.",
        "Ann_i admires her_i mother.",
        "Ann_i's mother admires her_i.",
        "Her_i mother admires Ann_i.",
        "Every poet_i thinks that he_i is clever.",
        "Who_i thinks that Ann admires him_i?",
        "After she_i arrived, Ann_i laughed.",
    ],
)
def test_a_permitted_indexing(english, sentence):
    assert english.judge(sentence).status == "grammatical"


@pytest.mark.parametrize("constraint", STARRED)
def test_disabling_a_constraint_admits_its_violations_alone(english, constraint):
    other = "polarity" if constraint == "agreement" else "agreement"
    with pad.Parser(disable=[constraint]) as parser:
        assert parser.judge(STARRED[constraint][0]).status == "grammatical"
        assert parser.judge(STARRED[other][0]).status == "ungrammatical"
