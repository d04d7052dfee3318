"""The axioms as written are the oracle for the derived strategies.

Plain resolution checks each reading that they find, and `pad2`, which interprets the axioms,
shows that they miss none.
"""

import random
import shutil
import subprocess
import sys
from contextlib import ExitStack
from functools import cache
from pathlib import Path

import pytest

import pad
from pad.paths import LANGUAGES, PROLOG
from pad.text import suite

TESTS = Path(__file__).parents[1]
SUITES = {
    "english": TESTS / "english" / "judgements.txt",
    **{
        name: LANGUAGES / name / "sentences.txt"
        for name in ("japanese", "german", "french", "italian")
    },
}
LONGEST_STRETCH = 100  # the premise of size_bound/3 in gb/declarations.pl


@pytest.fixture(scope="module")
def parser():
    with ExitStack() as parsers:
        yield cache(
            lambda grammar, strategy, *disable: parsers.enter_context(
                pad.Parser(grammar, strategy, disable=disable, timeout=300)
            )
        )


def examples(language):
    return [each for line in suite.read_file(SUITES[language]) for each in line.expanded()]


def sentences(language):
    return [each.sentence for each in examples(language)]


def sample(language, size):
    """Short sentences of the suite, good and starred, each also with two words exchanged."""
    chance = random.Random(language)
    short = [
        each
        for each in examples(language)
        if 2 <= len(each.sentence.split()) <= 4 and "[" not in each.sentence
    ]
    good = [each.sentence for each in short if each.mark == ""]
    starred = [each.sentence for each in short if each.mark == "*"]
    questions = ["Who left?"] if language == "english" else []
    for sentence in [*questions, *chance.sample(good, size), *chance.sample(starred, size)]:
        yield sentence
        words = sentence[:-1].split() if sentence[-1] in ".?!" else sentence.split()
        place = chance.randrange(len(words) - 1)
        words[place : place + 2] = words[place + 1], words[place]
        yield " ".join(words)


def outcome(readings):
    """The status, and in their order the LFs, with their indices, and the roles."""
    return readings.status, [(reading.lf, reading.roles) for reading in readings]


def stretch(tree):
    """The words under a node, how many nodes in a row from it have them all, and the most below."""
    below = [stretch(child) for child in tree.children]
    words = frozenset([tree.word] if tree.word else []).union(*(each[0] for each in below))
    own = 1 + max((length for same, length, _ in below if same == words), default=0)
    return words, own, max([own, *(longest for _, _, longest in below)])


@pytest.mark.parametrize("language", SUITES)
def test_the_axioms_confirm_every_reading_of_the_suite(parser, language):
    chart, checked = parser(language, "chart"), 0
    for sentence in sentences(language):
        readings = chart.parse(sentence, None)
        if readings:
            confirmed = chart._confirmed(sentence)
            assert outcome(confirmed) == outcome(readings), f"refuted: {sentence}"
        for reading in readings:
            assert stretch(reading.d_structure)[2] <= LONGEST_STRETCH
            assert stretch(reading.s_structure)[2] <= LONGEST_STRETCH
        checked += len(readings)
    assert checked >= 25


@pytest.mark.parametrize(
    "language",
    [pytest.param(each, marks=() if each == "english" else pytest.mark.slow) for each in SUITES],
)
def test_pad2_and_the_chart_agree_on_short_strings(parser, language):
    statuses = set()
    for string in sample(language, 4 if language == "english" else 1):
        expected = parser(language, "pad2").parse(string, None)
        found = parser(language, "chart").parse(string, None)
        assert outcome(found) == outcome(expected), f"not as pad2: {string}"
        assert list(found) == list(expected)
        statuses.add(expected.status)
    assert "grammatical" in statuses
    assert len(statuses) > 1


@pytest.mark.parametrize("strategy", ["pad3", "pad4", "pad5", "left-corner"])
def test_the_other_derived_strategies_agree_too(parser, strategy):
    for string in sample("english", 4):
        expected = parser("english", "chart").parse(string, None)
        assert outcome(parser("english", strategy).parse(string, None)) == outcome(expected), string


@pytest.mark.parametrize(
    "sentence",
    [
        "Ann saw dogs with Tom.",
        "Somebody didn't give everybody a book.",
        "Mary showed Sue herself.",
        "Sincerity admires dogs in Rome.",
    ],
)
def test_readings_come_in_one_order(parser, sentence):
    expected = parser("english", "chart").parse(sentence, None)
    assert len(expected) > 1
    assert list(parser("english", "chart").parse(sentence, 1)) == [expected[0]]
    for strategy in ("pad2", "pad3", "pad5", "left-corner"):
        assert outcome(parser("english", strategy).parse(sentence, None)) == outcome(expected)


@pytest.mark.parametrize("sentence", ["Him saw she.", "They sleeps.", "Who does them like?"])
def test_pad2_and_the_chart_agree_under_waivers(parser, sentence):
    assert not parser("english", "pad2").parse(sentence)
    expected, found = (
        parser("english", strategy, "agreement", "case-filter").parse(sentence, None)
        for strategy in ("pad2", "chart")
    )
    assert outcome(found) == outcome(expected)
    assert found


@pytest.mark.parametrize(
    ("step", "broken", "test", "complaint"),
    [
        (  # A trace no longer asks anything of the phrase that has moved.
            "Carrying =.. [Carrier, Tree, Carried].",
            "functor(Carried, Name, Size), functor(Lost, Name, Size),"
            " Carrying =.. [Carrier, Tree, Lost].",
            "test_the_axioms_confirm_every_reading_of_the_suite",
            "refuted: ",
        ),
        pytest.param(  # Fusion loses its last clauses, those of a trace.
            "fused_clause(Grammar, Template, Clause), Clauses).",
            "fused_clause(Grammar, Template, Clause), All),"
            " once(lists:append(Clauses, [_, _], All)).",
            "test_pad2_and_the_chart_agree_on_short_strings",
            "not as pad2: ",
            marks=pytest.mark.slow,
        ),
    ],
    ids=["too many readings", "too few"],
)
def test_a_broken_transformer_is_caught(tmp_path, step, broken, test, complaint):
    shutil.copytree(Path(pad.__file__).parent, tmp_path / "pad")
    fusion = shutil.copytree(PROLOG, tmp_path / "prolog") / "transform" / "fusion.pl"
    text = fusion.read_text("utf-8")
    assert text.count(step) == 1
    fusion.write_text(text.replace(step, broken), "utf-8")
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-p", "no:cacheprovider", f"{__file__}::{test}[english]"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        timeout=600,
    )
    assert f"AssertionError: {complaint}" in done.stdout, done.stdout + done.stderr
