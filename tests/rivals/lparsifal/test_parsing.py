"""Parsing with the rules of the curriculum, on sentences that are not in it."""

import random

import pytest

import pad
from pad.rivals.lparsifal.interpreter import run
from pad.rivals.lparsifal.learning import curriculum
from pad.rivals.lparsifal.senses import items
from pad.rivals.lparsifal.state import BUFFER, State

ROLES = {
    "Emma hugged the farmer.": "agent(hugged, Emma) theme(hugged, farmer)",
    "The clever nurse near the castle wept.": "agent(wept, nurse)",
    "Emma must have been sneezing.": "agent(sneezing, Emma)",
    "Has the king chosen a lawyer?": "agent(chosen, king) theme(chosen, lawyer)",
    "Will the pilots sneeze?": "agent(sneeze, pilots)",
    "Hug the rabbit.": "theme(Hug, rabbit)",
    "Help Emma.": "theme(Help, Emma)",
    "There is a coin in the castle.": "theme(is, coin)",
    "There remained a coin.": "theme(remained, coin)",
    "Emma refused to sneeze.": "agent(refused, Emma) proposition(refused, sneeze)"
    " agent(sneeze, Emma)",
    "They urged him to yawn.": "agent(urged, They) theme(urged, him) proposition(urged, yawn)"
    " agent(yawn, him)",
    "Emma appears to have wept.": "proposition(appears, wept) agent(wept, Emma)",
    "The farmer doesn't cough.": "agent(cough, farmer)",
    "Oliver was bitten by a rabbit.": "theme(bitten, Oliver) agent(bitten, rabbit)",
    "Emma was sold a lamp in a box by Oliver.": "recipient(sold, Emma) theme(sold, lamp)"
    " agent(sold, Oliver)",
    "Who did Emma hug?": "theme(hug, Who) agent(hug, Emma)",
    "Who was Emma described to?": "recipient(described, Who) theme(described, Emma)",
    "Seldom has Emma wept.": "agent(wept, Emma)",
}


@pytest.fixture(scope="module")
def learned():
    with pad.Parser(strategy="lparsifal") as parser:
        yield parser


@pytest.mark.parametrize("sentence", ROLES)
def test_gives_the_roles(learned, sentence):
    (reading,) = learned.parse(sentence)
    assert " ".join(map(str, reading.roles)) == ROLES[sentence]


@pytest.mark.parametrize("sentence", ROLES)
def test_the_roles_are_the_provers(learned, english, sentence):
    def roles(parser):
        first = parser.parse(sentence, limit=1)[0]
        return {(role.name, role.predicate.index, role.argument.index) for role in first.roles}

    assert roles(learned) == roles(english)


@pytest.mark.parametrize(
    "sentence",
    [
        "Emma the farmer hugged.",
        "Emma sneezed the farmer a lamp.",
        "The farmers sneezes.",
        "Him wept.",
        "Emma hugged they.",
        "Emma has must weep.",
        "Emma not wept.",
        "Emma hugged not Oliver.",
        "Hugged Emma the farmer?",
        "What Emma has chosen?",
        "Never Emma has wept.",
        "Who did Emma hug the farmer?",
        "Who do you suppose that wept?",
        "What did Emma sell the lamp to Oliver?",
        "Emma did not yawns.",
        "Emma to weep.",
        "the farmer",
        "Himself laughed.",
    ],
)
def test_refuses(learned, sentence):
    assert learned.judge(sentence).status == "ungrammatical"


@pytest.mark.parametrize(
    ("sentence", "part"),
    [
        ("Mary sent a book to Bill.", "[PP [P to] [NP [N Bill]]]"),
        ("Close the door!", "[V Close]"),
        ("That kind of music annoys me.", "[N kind] [PP [P of]"),
        ("The vase stood on the table in the hall.", "[N table] [PP [P in]"),
        ("Emma was hugged in the castle by Oliver.", "[N castle]]] [PP [P by]"),
    ],
)
def test_a_less_likely_use_of_a_word_is_no_garden_path(learned, sentence, part):
    assert part in str(learned.parse(sentence)[0].s_structure)


def test_keeps_a_wh_chain_apart_from_an_np_chain(learned):
    tree = learned.parse("Who was Mary introduced to?")[0].s_structure
    assert str(tree) == (
        "[S [NP_2 [N Who]] [V was] [NP_1 [N Mary]]"
        " [VP [V t] [VP [V introduced] [NP_1 t] [PP [P to] [NP_2 t]]]]]"
    )
    traces = [leaf for leaf in tree.leaves() if leaf.movement]
    assert [trace.movement for trace in traces] == ["head", "A", "A-bar"]
    who, was, mary, _ = tree.children
    assert [trace.chain for trace in traces] == [was.chain, mary.chain, who.chain]


def test_a_refusal_says_where_the_parser_stuck(learned):
    (violation,) = learned.judge("Emma not wept.").violations
    assert violation.principle == "no-rule"
    assert "`S after subject` with [not][wept]" in violation.message


def test_a_breach_of_selection_is_odd(learned):
    verdict = learned.judge("The lamp hugged Emma.")
    assert (verdict.status, len(verdict.readings)) == ("odd", 1)


@pytest.mark.parametrize("typed", ["did emma hug the farmer", "DID EMMA HUG THE FARMER ?"])
def test_case_and_punctuation_do_not_matter(learned, typed):
    roles = learned.parse(typed)[0].roles
    assert [(role.name, role.argument.index) for role in roles] == [("agent", 1), ("theme", 4)]


def steps(parser, sentence):
    processor = parser._processor
    words = items(parser._language.lexicon.analyse(sentence))
    return run(processor._machine, [processor._rules], State(words)).steps


def test_steps_are_linear_in_length_and_depth_is_no_obstacle(learned):
    sentences = ["Mary said that " * depth + "the dog barked" for depth in (1, 2, 330)]
    one, two, many = (len(steps(learned, sentence)) for sentence in sentences)
    assert many == one + 329 * (two - one)
    assert len(learned.parse(sentences[-1])[0].roles) == 2 * 330 + 1


def test_word_salad_never_overfills_the_buffer_or_loses_a_word(learned):
    chance, accepted = random.Random(0), 0
    for sentence in curriculum(learned._language) * 3:
        words = sentence.rstrip(".?").split()
        words.insert(chance.randrange(len(words)), words.pop(chance.randrange(len(words))))
        assert all(len(step.state.cells) <= BUFFER for step in steps(learned, words))
        for reading in learned.parse(words):
            accepted += 1
            spoken = [leaf.word.index for leaf in reading.s_structure.leaves() if leaf.word]
            assert spoken == list(range(len(words))), words
    assert accepted > 100


def test_takes_part_in_compare_as_a_rival(learned):
    run = pad.compare("John kissed Mary.", ["chart", "lparsifal"]).runs["lparsifal"]
    assert (run.status, run.rival, len(run.readings)) == ("finished", True, 1)


def test_takes_part_in_bench_as_a_rival(shell):
    outcome = shell(
        "bench", "John kissed Mary.", "--strategy=lparsifal", "--no-peers", "--repeats=1"
    )
    assert outcome.status == 0
    assert "lparsifal" in outcome.out


def test_traces_its_steps(shell):
    outcome = shell("trace", "Did Mary sleep?", "--strategy", "lparsifal")
    assert "S at start [Did][Mary][sleep] switch" in " ".join(outcome.out.split())
    assert "S at start [NP][Did][sleep] attach NP as subject" in " ".join(outcome.out.split())
