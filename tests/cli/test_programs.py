"""`pad show --strategy`: the one fused predicate, and on request the program that runs."""

import re

import pytest


@pytest.fixture
def shown(shell):
    return lambda *flags: shell("show", "--grammar=classic", *flags).out


def test_the_fused_predicate_has_the_names_of_the_axioms(shown):
    text = shown("--strategy=pad3")
    assert set(re.findall(r"(?m)^(\w+)\(", text)) == {"parse", "p"}
    assert "theta_sisters(ThetaMother, ThetaOfLeft, ThetaOfRight)" in text
    assert "handed_down(Label, Store, Store1, Store2)" in text
    assert len(text.splitlines()) < 80


def test_each_erasure_takes_a_tree_away(shown):
    heads = [re.search(r"% +p\((.*)", shown(f"--strategy=pad{n}"))[1] for n in (3, 4, 5)]
    assert [re.findall(r"\b[DS]S\b", head) for head in heads] == [["DS", "SS"], ["SS"], []]


def test_the_specialised_program_has_traces_only_where_a_noun_phrase_can_stand(shown):
    text = " ".join(shown("--strategy=pad3", "--specialised").split())
    assert set(re.findall(r"branch\((x\(\w, \d\)), (?:\w+, )?trace\(x", text)) == {
        *("x(v, 1)", "x(i, 2)")
    }
    assert not re.search(r"parse_\d|\b[A-O]\b[,)]", text)


def test_specialised_needs_a_strategy(shell):
    outcome = shell("show", "--specialised")
    assert (outcome.status, "needs --strategy" in outcome.err) == (2, True)
