import json

import pytest

import pad
from pad.results import Diagnosis

CLASSIC = "--grammar=classic"


@pytest.fixture
def check(shell, tmp_path):
    def run(text, *arguments):
        (tmp_path / "suite").write_text(text, "utf-8")
        return shell("check", tmp_path / "suite", *arguments)

    return run


def test_a_suite_that_passes(check):
    outcome = check("Harry laughs.\n*Harry loves.\n?Sue smiles.\n", CLASSIC)
    assert outcome.status == 0
    assert (
        outcome.out == "2 of 2 (100.0%) judgements match.\n1 marked as marginal, and not scored.\n"
    )


def test_each_mismatch_has_its_line_and_reason(check):
    outcome = check("Mary left.\nHim left.\n*Mary slept.\n#The table laughed.\n")
    assert outcome.status == 1
    assert outcome.out.startswith("2 of 4 (50.0%)")
    assert (
        "suite:2: Him left.\n  expected grammatical, found ungrammatical\n  case-f" in outcome.out
    )
    assert "suite:3: Mary slept.\n  expected ungrammatical, found grammatical" in outcome.out


def test_an_unknown_word_is_no_star(check):
    outcome = check("*Harry blorfs.\n", CLASSIC)
    assert outcome.status == 1
    assert "found unknown-word\n  Unknown word: `blorfs`" in outcome.out


def test_minimal_pairs_are_scored_as_pairs(check):
    pairs = [("Sue smiles.", "Sue loves."), ("Sue smiles.", "Bill smiles."), ("Sue smiles.", "Zz.")]
    lines = [json.dumps({"sentence_good": good, "sentence_bad": bad}) for good, bad in pairs]
    assert "1 of 3 (33.3%) pairs" in check("\n".join(lines), CLASSIC).out


def test_lists_only_what_a_change_changes(check):
    text = "Harry laughs.\n*Harry loves.\n*Laughs Harry.\n"
    outcome = check(text, CLASSIC, "--set=specifier=last", "--changed", "--json", "--brief")
    changes = [json.loads(line) for line in outcome.out.splitlines()]
    assert [(c["line"], c["before"], c["status"]) for c in changes] == [
        (1, "grammatical", "ungrammatical"),
        (3, "ungrammatical", "grammatical"),
    ]
    assert "2 of 3 judgements changed" in outcome.err
    assert "--changed needs" in check(text, CLASSIC, "--changed").err


def test_a_bad_line_is_reported_and_the_rest_is_scored(check):
    outcome = check("label,sentence\n1,Sue smiles.\nperhaps,Bill smiles.\n", CLASSIC)
    assert outcome.status == 2
    assert "suite:3:" in outcome.err
    assert outcome.out.startswith("1 of 1")


def test_an_empty_suite_does_not_pass(check):
    assert check("% nothing\n", CLASSIC).status == 2


def test_a_star_on_an_odd_sentence_has_no_judgement_until_its_cause_is_found(check, monkeypatch):
    assert check("*These dog barks.\n").out == "1 of 1 (100.0%) judgements match.\n"
    monkeypatch.setattr(pad.Parser, "_diagnose", lambda *_: Diagnosis(complete=False))
    outcome = check("*These dog barks.\n")
    assert "1 out of time, and so with no judgement." in outcome.out
    assert "found timeout\n  The search for the cause ran out of time." in outcome.out
