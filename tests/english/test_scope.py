"""Scope and binding at LF. All model-labelled."""

from pathlib import Path

import pytest

import pad

LINES = (Path(__file__).parent / "scope.tsv").read_text("utf-8").splitlines()
CASES = [line.split("\t") for line in LINES if line and not line.startswith("#")]
COUNTED = [(sentence, int(label)) for label, sentence in CASES if label.isdigit()]
GOOD = [sentence for label, sentence in CASES if label == "ok"]
STARRED = [(sentence, label) for label, sentence in CASES if label != "ok" and not label.isdigit()]


def scopes(readings):
    return [" ".join(word.text for word in reading.scope) for reading in readings]


@pytest.mark.parametrize(("sentence", "count"), COUNTED)
def test_each_scope_is_one_reading_with_its_own_formula(english, sentence, count):
    readings = english.parse(sentence)
    assert len(readings) == count
    assert len(set(scopes(readings))) == count
    assert len({reading.to_formula() for reading in readings}) == count


@pytest.mark.parametrize("sentence", GOOD)
def test_good(english, sentence):
    assert english.judge(sentence).status == "grammatical"


@pytest.mark.parametrize(("sentence", "constraint"), STARRED)
def test_starred(english, sentence, constraint):
    verdict = english.judge(sentence)
    assert verdict.status != "grammatical"
    assert {v.principle for v in verdict.violations} - {"markedness"} == {constraint}


@pytest.mark.parametrize(
    ("sentence", "orders"),
    [
        ("Everyone didn't leave.", ["Everyone didn't", "didn't Everyone"]),
        ("Didn't everyone leave?", ["Didn't everyone", "everyone Didn't"]),
        ("John did not read a book.", ["not a", "a not"]),
        ("A student must resign.", ["A must", "must A"]),
        ("A unicorn seems to be in the garden.", ["A seems", "seems A"]),
        ("Mary wants to marry a doctor.", ["wants a", "a wants"]),
        ("What did everyone buy?", ["What everyone", "everyone What"]),
        ("John didn't read any book.", ["didn't any"]),
        ("Ann doesn't admire somebody.", ["somebody doesn't"]),
        ("There seems to be a unicorn.", ["seems a"]),
        ("Never has Ann admired every poet.", ["Never every"]),
        ("Mary wants to leave.", [""]),
        ("Mary seems to be happy.", [""]),
    ],
)
def test_the_order_of_the_surface_comes_first(english, sentence, orders):
    assert scopes(english.parse(sentence)) == orders


@pytest.mark.parametrize(
    ("constraint", "sentence", "gained"),
    [
        ("polarity", "John didn't read any book.", "any didn't"),
        ("polarity", "Nobody admires anybody.", "anybody Nobody"),
        ("polarity", "Somebody didn't laugh.", "didn't Somebody"),
        ("definiteness", "There seems to be a unicorn.", "a seems"),
        ("bound-variable", "Every boy_i admires a poet who admires him_i.", "a Every"),
    ],
)
def test_a_missing_reading_is_a_named_constraints_doing(english, constraint, sentence, gained):
    assert gained not in scopes(english.parse(sentence))
    assert gained in scopes(pad.parse(sentence, disable=[constraint]))


def test_a_lowered_subject_keeps_its_role(english):
    high, low = english.parse("A unicorn seems to be in the garden.")
    assert set(map(str, high.roles)) == set(map(str, low.roles)) != set()


def test_scope_orders_are_listed_lazily(english):
    sentence = "Every boy didn't" + " persuade a poet to" * 12 + " laugh."
    readings = english.parse(sentence, limit=2)
    assert (len(readings), readings.complete) == (2, False)
