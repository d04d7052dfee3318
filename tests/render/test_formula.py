"""The LF as predicate logic."""

import pickle
import re
from dataclasses import replace
from pathlib import Path

import pytest

import pad

MANUAL = (Path(__file__).parents[2] / "docs" / "lf.md").read_text(encoding="utf-8")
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
        ("Me, I smoke.", "as_for(i)[smoke(i)]"),
        ("She bought a hand made scarf.", "∃x[scarf(x) ∧ hand_made(x) ∧ buy(she, x)]"),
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
        (
            "Ann met a poet and invited a critic.",
            "∃x[poet(x) ∧ meet(ann, x)] ∧ ∃y[critic(y) ∧ invite(ann, y)]",
        ),
        ("There are two solutions.", "two x[solution(x); exist(x)]"),
        ("Why didn't Ann leave?", "?x[reason(x)[¬leave(ann)]]"),
        ("The problem is that Tom left.", "ιx[problem(x)] = ^[leave(tom)]"),
        ("Tom's happy.", "happy(tom)"),
        ("Never have I seen Tom.", "¬see(i, tom)"),
        ("Ann mustn't leave.", "must[¬leave(ann)]"),
        ("Ann can not leave.", "¬can[leave(ann)]"),
        ("Ann won't stay if Tom leaves.", "leave(tom) → ¬will[stay(ann)]"),
        ("Anyone can laugh.", "∀x[person(x) → can[laugh(x)]]"),
        ("There seems to be a unicorn.", "seem(^[∃x[unicorn(x)]])"),
        ("At least three boys left.", "at_least_three x[boy(x); leave(x)]"),
        ("The two boys left.", "leave(ιx[boy(x) ∧ #(x) = two])"),
        ("Every boy and girl left.", "∀x[boy(x) ∨ girl(x) → leave(x)]"),
        ("They admire each other.", "admire(they, each_other(they))"),
        ("His_i mother admires Tom_i.", "admire(ιx[mother(x) ∧ of(x, tom)], tom)"),
        ("No girl_i admires her_i aunt.", "¬∃x[girl(x) ∧ admire(x, ιy[aunt(y) ∧ of(y, x)])]"),
        ("What did everyone buy?", "∀x[person(x) → ?y[thing(y) ∧ buy(x, y)]]"),
        ("Why did Ann leave?", "?x[reason(x)[leave(ann)]]"),
        ("How tall is Ann?", "?x[degree(x)[tall(ann)]]"),
        ("Ann ate what Tom cooked.", "eat(ann, ιx[thing(x) ∧ cook(tom, x)])"),
        ("John's leaving surprised Mary.", "surprise(^[leave(john)], mary)"),
        (
            "Which picture of himself did nobody sell?",
            "?f[¬∃x[person(x) ∧ picture(f(x)) ∧ of(f(x), x) ∧ sell(x, f(x))]]",
        ),
        ("John picked up the book.", "pick_up(john, ιx[book(x)])"),
    ],
)
def test_formula(english, sentence, formula):
    assert formula in formulas(english, sentence)


def test_the_lexicon_says_what_a_word_means(tmp_path):
    (tmp_path / "more.lex").write_text("format 1\nform xor xor conj means=or\n", "utf-8")
    readings = pad.parse("Ann laughed xor Tom resigned.", lexicon=[tmp_path / "more.lex"])
    assert readings[0].to_formula() == "laugh(ann) ∨ resign(tom)"


def test_a_pickled_reading_keeps_its_formula(english):
    reading = english.parse("Tom's happy or Ann didn't leave.")[0]
    assert pickle.loads(pickle.dumps(reading)).to_formula() == "happy(tom) ∨ ¬leave(ann)"


def test_any_stays_under_a_negation_that_is_missing_from_the_scope():
    readings = pad.parse("John didn't see anything.", disable=["polarity"], limit=2)
    wide = next(reading for reading in readings if reading.scope[0].text == "anything")
    assert wide.to_formula() == "∃x[thing(x) ∧ ¬see(john, x)]"
    stored = replace(wide, scope=wide.scope[:1])
    assert stored.to_formula() == "¬∃x[thing(x) ∧ see(john, x)]"


def test_no_good_sentence_loses_a_word(english):
    lines = (Path(__file__).parents[1] / "english" / "judgements.txt").read_text("utf-8")
    good = [line for line in lines.splitlines() if line[:1].isalpha()]
    assert len(good) > 100
    written = [(s, reading.to_formula()) for s in good for reading in english.parse(s, limit=2)]
    assert [(sentence, formula) for sentence, formula in written if "…⟨" in formula] == []


def test_a_word_with_no_place_is_listed(english, tree_of):
    tree = tree_of(
        "[IP [DP:role=agent [D' [D he] [XP [X' [N vain]]]]] [I' [I ∅] [VP [V' [V sleep]]]]]"
    )
    assert replace(english.parse("He slept.")[0], lf=tree).to_formula() == "sleep(he) ∧ …⟨vain⟩"


def test_a_reading_without_an_lf_says_so(classic):
    reading = replace(classic.parse("Harry is loved.")[0], lf=None)
    with pytest.raises(pad.PadError, match="needs an LF"):
        reading.to_formula()
