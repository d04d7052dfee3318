"""One suite, in the layouts that people keep it in."""

import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pad.text import files, suite

GOOD, BAD = "Yes, Harry laughs.", "Harry loves."
STARRED = [(GOOD, "grammatical"), (BAD, "ungrammatical")]
BINARY = [(GOOD, "grammatical"), (BAD, "unacceptable")]


def read(text, constraints=("ecp", "epp")):
    data = text if isinstance(text, bytes) else text.encode()
    return list(suite.read_stream(io.BufferedReader(io.BytesIO(data)), "file", constraints))


def judged(text, **keywords):
    return [(each.sentence, each.problem or each.expected) for each in read(text, **keywords)]


@pytest.mark.parametrize(
    "text",
    [
        f"{GOOD}\n*{BAD}",
        f"# a comment\n\n% another\n  {GOOD}  \n## a third.\n * {BAD}\n\n",
        f"{GOOD}\n(12b) *{BAD}\n",
        f'"{GOOD}",,\n,,\n*{BAD},,\n',
        f'sentence\n"{GOOD}"\n*{BAD}\n',
        f'Sentence,Judgement\n"{GOOD}",ok\n{BAD},*\n',
        f'Examples,,\n,,\nid,mark,sentence\n1,,"{GOOD}"\n2,*,{BAD}\n',
        f"sep=;\nMy suite\nsentence ; label\n{GOOD} ; OK\n{BAD} ; ECP\n",
        f'sentence,label\n"Yes,\nHarry laughs.",ok\nsentence,label\n{BAD},*\n',
        f"ok\t{GOOD}\necp|epp\t{BAD}\n",
        f"Urteil\tSatz\nok\t{GOOD}\n*\t{BAD}\n",
        f'ok\t"Yes,\nHarry laughs."\n*\t{BAD}\n',
        f'[\n  "{GOOD}",\n  {{"sentence": "*{BAD}"}}\n]',
        f"```\n{GOOD}\n*{BAD}\n```\n",
        f"1\t{GOOD}\n2\t*{BAD}\n",
        f"(1)\t\t{GOOD}\n(2)\t*\t{BAD}\n",
        f'{{"sentence": "{GOOD}"}}\n{{"sentence": "{BAD}", "status": "ungrammatical"}}\n',
    ],
)
def test_a_linguists_list(text):
    assert judged(text) == STARRED


@pytest.mark.parametrize(
    "text",
    [
        f"gj04\t1\t\t{GOOD}\ngj04\t0\t*\t{BAD}\n",
        f'gj04,1,,"{GOOD}"\ngj04,0,*,{BAD}\n',
        f"CoLA;;;\ngj04;1;;{GOOD}\ngj04;0;??;{BAD}\n",
        f'{{"sentence_good": "{GOOD}", "sentence_bad": "{BAD}", "UID": "x"}}\n',
        f'{{"sentence": "{GOOD}", "label": true}}\n{{"sentence": "{BAD}", "label": 0}}\n',
        f"sentence_good\tsentence_bad\n{GOOD}\t{BAD}\n",
    ],
)
def test_cola_and_blimp(text):
    assert judged(text) == BINARY


def test_numbered_rows_are_not_taken_for_a_handout():
    rows = "".join(f"({n})\tlong\t{GOOD}\n" for n in range(1, 5))
    assert judged(rows) == [(GOOD, "grammatical")] * 4


def test_a_hash_is_a_mark_before_a_sentence_with_a_source():
    assert judged("# The rock laughed. (Li 1985: 12)") == [("The rock laughed.", "odd")]


def test_quotes_in_cola_are_part_of_the_sentence():
    assert judged('a\t1\t\t"Go," he said.\nb\t1\t\tHe said "go.\n') == [
        ('"Go," he said.', "grammatical"),
        ('He said "go.', "grammatical"),
    ]


def test_commas_alone_make_no_table():
    lines = ["Yes, he left.", "No, she did.", "Well, who did?"]
    assert [each.sentence for each in read("\n".join(lines))] == lines


def test_a_hash_marks_a_sentence_or_begins_a_comment():
    text = "#The rock laughed.\n# The rock cried.\n# rocks\n# Note: rocks are mute.\n?Who left?"
    assert judged(text) == [
        ("The rock laughed.", "odd"),
        ("The rock cried.", "odd"),
        ("Who left?", "marginal"),
    ]
    assert [s for s, _ in judged(text, constraints=None)] == ["The rock laughed.", "Who left?"]


@pytest.mark.parametrize(
    ("first", "bad", "last", "cause"),
    [
        ("Sue left.", "x" * (files.MAX_LINE * 3), "Bill left.", "100,000"),
        ('{"sentence": "Sue left."}', '{"sentence": ', '{"text": "Bill left."}', "JSON"),
        ('{"sentence": "Sue left."}', "[" * 50_000, '{"text": "Bill left."}', "JSON"),
        ("label,sentence", '1,"Sue left.', "1,Bill left.", "not closed"),
        ("label,sentence", "1,Well, Sue left.", "1,Bill left.", "double quotes"),
        ("label,sentence", "maybe,Sue left.", "1,Bill left.", "`maybe` is no judgement"),
        ("label,sentence", "1,", "1,Bill left.", "no sentence"),
    ],
    ids=["long", "cut", "nested", "quote", "comma", "label", "empty"],
)
def test_one_bad_line_costs_no_other(first, bad, last, cause):
    *_, refused, after = read(f"{first}\n{bad}\n{last}\n")
    assert refused.place == "file:2"
    assert cause in refused.problem
    assert (after.sentence, after.line, after.problem) == ("Bill left.", 3, "")


PIECES = [*'\n\n\t,;"#*{}[ 10\x00\r', "sentence", "label", "ok", "Sue left.", '{"sentence":', "# "]


@given(st.lists(st.sampled_from(PIECES), max_size=25).map("".join) | st.text())
def test_any_text_gives_examples_with_their_lines(text):
    lines = [each.line for each in read(text) if each.problem or each.sentence]
    assert lines == sorted(lines)
    assert all(0 < line <= len(text) for line in lines)
