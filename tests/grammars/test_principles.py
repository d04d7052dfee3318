"""Each principle's file opens with its statement and examples, which `pad show` prints."""

import json
from pathlib import Path

import pytest

import pad
from pad.api.principles import Example, Header, account, header
from pad.paths import PROLOG

FILES = sorted((PROLOG / "theories" / "gb" / "principles").glob("*.pl"))
EXAMPLES = [
    pytest.param(example, id=f"{file.stem}: {example}")
    for file in FILES
    if header(file)
    for example in header(file).examples
]


@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_a_principle_has_a_statement_a_source_and_an_example(file):
    found = header(file)
    assert found and found.statement and found.source
    assert any(example.constraint is None for example in found.examples)


@pytest.mark.parametrize("example", EXAMPLES)
def test_the_examples_behave_as_they_say(english, example):
    keywords = {"grammar": example.grammar, "timeout": 60}
    if example.constraint:
        verdict = pad.judge(example.sentence, **keywords)
        assert example.constraint in {violation.principle for violation in verdict.violations}
        keywords["disable"] = example.constraint
    assert pad.judge(example.sentence, **keywords).status == "grammatical"


def test_a_header_is_read(tmp_path):
    file = tmp_path / "principle.pl"
    file.write_text(
        ":- module(p, []).\n\n/** <module> A Title\n\nIts statement,\non two lines.\n\n"
        "Source: Somebody\n  (1981).\nGood: One.\nStarred (a-b): Two.\n"
        "Grammar: french\nGood: Trois.\n\nMore.\nGood: Not an example.\n*/\n"
    )
    examples = ("One.", "english", None), ("Two.", "english", "a-b"), ("Trois.", "french", None)
    assert header(file) == Header(
        "A Title",
        "Its statement, on two lines.",
        "Somebody (1981).",
        tuple(Example(*example) for example in examples),
    )


def test_every_name_has_an_account_with_its_clauses(english):
    described = english._prover.description
    names = [name for name, _ in (*described.principles, *described.constraints)]
    # Markedness compares whole analyses, so no clause waives it.
    assert [name for name in names if not account(english, name).clauses] == ["markedness"]
    assert account(english, "devour") is None


def test_show_gives_the_parameters_and_the_clauses(shell):
    (shown,) = json.loads(shell("show", "case-filter", "--json").out)["statements"]
    assert "case_adjacency" in shown["parameters"]
    assert "wh_movement" not in shown["parameters"]
    file, lines = next(iter(shown["clauses"].items()))
    assert Path(file).name == "case_filter.pl"
    clause = "\n".join(Path(file).read_text("utf-8").splitlines()[lines[0] - 1 :]).split(".\n")[0]
    assert "'case-filter'" in clause
    assert f"{file}:{lines[0]}" in shell("show", "case-filter").out


def test_a_word_that_names_a_constraint_shows_both(shell):
    assert list(json.loads(shell("show", "control", "--json").out)) == ["entries", "statements"]
    assert list(json.loads(shell("show", "--word=control", "--json").out)) == ["entries"]
    assert list(json.loads(shell("show", "x-bar", "--json").out)) == ["statements"]
