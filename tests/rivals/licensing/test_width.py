"""The option `width`: at 1 the parser is deterministic, and above that bounded parallel."""

import pytest

import pad
from pad.rivals.licensing.wait import Wait

PAPER = [
    "Harry laughs.",
    "Harry seemed to kiss Sally.",
    "It seems that the pigeon is dead.",
    "Boris knew that Tom ate lunch.",
    "Carol asked Ben to swat the fly.",
]


@pytest.fixture(scope="module")
def deterministic():
    return pad.Parser(strategy="licensing", options={"width": 1})


@pytest.mark.parametrize("sentence", PAPER)
def test_width_1_parses_the_papers_sentences(deterministic, licensing, sentence):
    (reading,) = deterministic.parse(sentence)
    assert reading.roles == licensing.parse(sentence)[0].roles


@pytest.mark.parametrize(
    ("sentence", "principle"),
    [
        ("Joe seems that the pigeon is dead.", "theta-criterion"),
        ("Carol tried Ben to swat the fly.", "case-filter"),
    ],
)
def test_width_1_refuses_what_the_paper_refuses(deterministic, sentence, principle):
    assert [each.principle for each in deterministic.judge(sentence).violations] == [principle]


@pytest.mark.parametrize("sentence", PAPER)
def test_at_width_1_a_word_is_final_once_the_next_is_read(deterministic, sentence):
    model = deterministic._processor
    wait = Wait(model.directions, model.width)
    final = set()
    for word, arcs in model.projector.arcs(model.language.lexicon.analyse(sentence)):
        final |= {snapshot.word.index for snapshot in wait.read(word, arcs) if snapshot.word}
        assert final >= set(range(word.index))


@pytest.mark.parametrize(
    "sentence",
    [
        "When Mary arrived, John laughed.",
        "If it rains, we will stay.",
        "When the guests appeared, the dog barked.",
        pytest.param(
            "After the vase fell, the dog barked.",
            marks=pytest.mark.xfail(strict=True, reason="`the` is final as the object of `after`"),
        ),
    ],
)
def test_at_width_1_a_comma_ends_a_fronted_clause(deterministic, licensing, sentence):
    assert deterministic.parse(sentence)[0].roles == licensing.parse(sentence)[0].roles


def test_a_greater_width_survives_a_longer_ambiguity(deterministic, licensing):
    sentence = "Mary knew the man often laughed."
    assert licensing.parse(sentence)
    assert not deterministic.parse(sentence)
    incremental = pad.Incremental(deterministic)
    for word in sentence.split():
        incremental.feed(word)
    incremental.finish()
    assert incremental.status == "ungrammatical"


def test_the_width_on_the_command_line(shell):
    command = ("parse", "Mary knew the man often laughed.", "--strategy=licensing", "--option")
    assert [shell(*command, f"width={width}").status for width in (1, 10)] == [1, 0]


@pytest.mark.parametrize("width", [0, -1, "wide", 1.5, True])
def test_a_width_that_makes_no_sense(width):
    with pytest.raises(pad.InputError, match="`width` must be a whole number"):
        pad.Parser(strategy="licensing", options={"width": width}).parse("Harry laughs.")
