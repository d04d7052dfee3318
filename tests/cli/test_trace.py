"""`pad trace` shows the difference between the strategies."""

import json
import re

import pytest

import pad

PASSIVE = "[IP [NP_1 harry] [I' [I be] [VP [V' [V loved] [NP_1 t]]]]]"


@pytest.fixture
def traced(shell):
    def run(strategy, *flags):
        flags = ("--grammar", "classic", "--strategy", strategy, "--json", *flags)
        return json.loads(shell("trace", *flags, "harry be loved").out)

    return run


def events(trace):
    return [(step["principle"], step["event"]) for step in trace["steps"]]


def test_pad1_generates_whole_trees_and_tests_them(traced):
    seen = events(traced("pad1"))
    assert seen[:2] == [("x_bar", "generates"), ("theta", "rejects")]
    proof = seen.index(("parse", "proves"))
    assert [principle for principle, _ in seen[proof - 6 : proof]] == [
        *("x_bar", "theta", "move_alpha", "case_filter", "phonology", "lf_movement")
    ]


def test_pad2_checks_each_node_before_it_builds_the_next(traced):
    assert [principle for principle, _ in events(traced("pad2"))[:6]] == [
        *("phonology", "move_alpha", "x_bar", "theta", "case_filter", "phonology")
    ]


@pytest.mark.parametrize(
    "strategy", ["pad1", "pad2", "pad3", "pad4", "pad5", "left-corner", "chart"]
)
def test_every_strategy_arrives_at_the_lf(traced, strategy):
    trace = traced(strategy, "--limit", 100_000)
    assert trace["status"] == "finished"
    assert [step["detail"] for step in trace["steps"] if step["event"] == "proves"] == [PASSIVE]
    assert len(trace["steps"]) > 3


def test_a_cut_trace_says_so_and_leaves_no_listener_behind(traced):
    def cost():
        return pad.compare("harry be loved", "pad2", grammar="classic").runs["pad2"].inferences

    before = cost()
    trace = traced("pad2", "--limit", 7)
    assert (trace["status"], len(trace["steps"])) == ("cut", 7)
    assert cost() == before


def test_a_rival_tells_its_own_steps(shell):
    done = shell("trace", "--strategy", "lparsifal", "John saw Mary.")
    assert done.status == 0
    assert "Mary" in "".join(done.out.splitlines()[1:])


@pytest.mark.parametrize("strategy", ["pad3", "pad4", "pad5"])
def test_a_descent_shows_its_phrases_its_backtracking_and_who_rejects(traced, strategy):
    steps = [(*step.values(),) for step in traced(strategy)["steps"]]
    told = [(principle, event, detail.strip()) for principle, event, detail in steps]
    assert told[0] == ("parse", "tries", "IP at `harry`")
    failure = told.index(("theta", "rejects", "this I', by theta_sisters"))
    assert told[failure + 1] == ("parse", "backtracks", "into V' at `loved`")
    assert ("parse", "finds", "I' with a trace: `be loved`") in told[failure:]


@pytest.mark.parametrize(
    ("sentence", "principle"), [("They sleeps.", "agreement"), ("Him slept.", "case_filter")]
)
def test_a_failure_of_unification_is_put_down_to_its_principle(shell, sentence, principle):
    trace = shell("trace", "--strategy=pad3", "--json", "--limit=20000", "--timeout=120", sentence)
    assert (principle, "rejects") in events(json.loads(trace.out))


@pytest.mark.parametrize("strategy", ["pad1", "pad2", "pad3", "chart"])
def test_no_raw_term_is_printed(shell, strategy):
    flags = (f"--strategy={strategy}", "--json", "--timeout=120")
    steps = json.loads(shell("trace", *flags, "Who thinks that John left?").out)["steps"]
    details = "\n".join(step["detail"] for step in steps)
    assert len(steps) > 5
    assert not re.search(r"\w\(|_G?\d{3}", details)
