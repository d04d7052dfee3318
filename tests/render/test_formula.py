"""The LF as predicate logic."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

import pad

MANUAL = (Path(__file__).parents[2] / "docs" / "trees.md").read_text(encoding="utf-8")
IN_THE_MANUAL = re.findall(r"^\| [^|]+ \| ([A-Z][^|]+[.?]) \| `(.+)` \|$", MANUAL, re.MULTILINE)


def formulas(parser, sentence):
    return [reading.to_formula() for reading in parser.parse(sentence, limit=20)]


def test_the_manuals_examples(english):
    assert len(IN_THE_MANUAL) > 10
    for sentence, formula in IN_THE_MANUAL:
        assert formula in formulas(english, sentence)


@pytest.mark.parametrize("grammar", ["classic", "english"])
def test_each_scope_has_its_formula(request, grammar):
    assert formulas(request.getfixturevalue(grammar), "Everybody loves somebody.") == [
        "∀x[person(x) → ∃y[person(y) ∧ love(x, y)]]",
        "∃x[person(x) ∧ ∀y[person(y) → love(y, x)]]",
    ]


@pytest.mark.parametrize(
    ("sentence", "formula"),
    [
        ("John did not leave.", "¬leave(john)"),
        ("John isn't happy.", "¬happy(john)"),
        ("Can't John swim?", "?[¬can[swim(john)]]"),
        ("He'll leave.", "will[leave(he)]"),
        ("Nobody saw a cat.", "¬∃x[person(x) ∧ ∃y[cat(y) ∧ see(x, y)]]"),
        ("Three dogs barked.", "three x[dog(x); bark(x)]"),
        ("Many dogs bark.", "many x[dog(x); bark(x)]"),
        ("Everybody loves himself.", "∀x[person(x) → love(x, x)]"),
        ("John is a doctor.", "doctor(john)"),
        ("John is the doctor.", "john = ιx[doctor(x)]"),
        ("Mary is proud of John.", "proud(mary, john)"),
        ("John's dog barked.", "bark(ιx[dog(x) ∧ of(x, john)])"),
        ("John or Mary left.", "∃x[(x = john ∨ x = mary) ∧ leave(x)]"),
        ("Every boy and every girl left.", "∀x[boy(x) → leave(x)] ∧ ∀y[girl(y) → leave(y)]"),
        ("John left and Mary stayed.", "leave(john) ∧ stay(mary)"),
        ("Mary will stay if John leaves.", "will[leave(john) → stay(mary)]"),
        ("The man whose dog barked left.", "leave(ιx[man(x) ∧ bark(ιy[dog(y) ∧ of(y, x)])])"),
        ("The book written by Mary fell.", "fall(ιx[book(x) ∧ write(mary, x)])"),
        ("Who bought what?", "?x[person(x) ∧ ?y[thing(y) ∧ buy(x, y)]]"),
        ("To whom did John talk?", "?x[person(x) ∧ talk(john, x)]"),
        ("Whose dog barked?", "?x[person(x) ∧ bark(ιy[dog(y) ∧ of(y, x)])]"),
        ("John wonders whether Mary left.", "wonder(john, ^[?[leave(mary)]])"),
        ("John persuaded Mary to leave.", "persuade(john, mary, ^[leave(mary)])"),
        ("John seems to be happy.", "seem(^[happy(john)])"),
        ("That John left surprised Mary.", "surprise(^[leave(john)], mary)"),
        ("Mary was frightened by the dog.", "frighten(ιx[dog(x)], mary)"),
        ("John gave Mary the book.", "give(john, ιx[book(x)], mary)"),
        ("John gave the book to Mary.", "give(john, ιx[book(x)], mary)"),
        ("Kim can dance, and Sandy can.", "can[dance(kim)] ∧ can[…(sandy)]"),
        ("John picked up the book.", "pick_up(john, ιx[book(x)])"),
    ],
)
def test_formula(english, sentence, formula):
    assert formula in formulas(english, sentence)


def test_a_reading_without_an_lf_says_so(classic):
    reading = replace(classic.parse("Harry is loved.")[0], lf=None)
    with pytest.raises(pad.PadError, match="needs an LF"):
        reading.to_formula()
