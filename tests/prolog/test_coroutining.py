"""`pad2` with a memory: on either theory, and on principles that it was not made for."""

import subprocess

import pytest

import pad
from pad.paths import PROLOG

POSTPONE = str(PROLOG.parent / "examples" / "postpone.pl")
MEMORY = {"memory": "yes"}

# A principle that looks two nodes down cannot keep in step with the others.
TWO_AT_A_TIME = """
principle(subjects(SS), "A clause has no quantifier as its subject").
subjects(SS) :- below(SS).
below(branch(x(i, 2), leaf(_, record(_, _, _, none), _), Rest)) :- below(Rest).
below(branch(x(i, 2), trace(_), Rest)) :- below(Rest).
below(branch(x(_, 1), Left, Right)) :- below(Left), below(Right).
below(stem(_, Daughter)) :- below(Daughter).
below(leaf(_, _, _)).
below(trace(_)).
"""
# Nothing ever tells what the list is, so the goal on it is never woken.
NEVER_WOKEN = """
principle(idle(SS), "A goal that waits for ever").
idle(SS) :- idle(SS, _).
idle(branch(_, Left, Right), _) :- idle(Left, _), idle(Right, _).
idle(stem(_, Daughter), _) :- idle(Daughter, _).
idle(leaf(_, _, _), _).
idle(trace(_), List) :- ends_in(List, {}).
ends_in([Last], Last) :- allowed(Last).
ends_in([Last, _|Rest], Last) :- allowed(Last), ends_in(Rest, Last).
allowed(this).
"""


@pytest.mark.parametrize(
    "sentence",
    ["Everybody loves somebody.", "Harry is loved.", "Harry seems to be loved.", "Harry loves."],
)
@pytest.mark.parametrize("parameters", [{}, {"specifier": "last"}])
def test_a_memory_changes_no_reading_of_the_classic_theory(sentence, parameters):
    words = sentence[:-1].split()
    if parameters:
        words = [*words[1:], words[0]]
    keywords = {"grammar": "classic", "parameters": parameters, "disable": "case-filter"}
    plain = pad.parse(words, strategy="pad2", **keywords)
    assert list(pad.parse(words, strategy="pad2", options=MEMORY, **keywords)) == list(plain)
    assert plain or sentence == "Harry loves."


@pytest.mark.parametrize(
    ("axioms", "counts"),
    [
        (TWO_AT_A_TIME, [1, 0]),
        (NEVER_WOKEN.format("this"), [1, 1]),
        (NEVER_WOKEN.format("that"), [0, 1]),
    ],
    ids=["out of step", "forced and proved", "forced and refuted"],
)
def test_no_goal_is_left_unproved(tmp_path, axioms, counts):
    file = tmp_path / "mine.grammar"
    file.write_text(f"format(1).\nextends(classic).\n{axioms}", "utf-8")
    with pad.Parser(file, "pad2", options=MEMORY, timeout=60) as parser:
        found = [parser.judge(each).status for each in ("Harry is loved.", "Everybody laughs.")]
    assert found == ["grammatical" if count else "ungrammatical" for count in counts]


def test_a_strategy_file_gets_the_memory_too(english):
    options = {"principle": "agreement"}
    with pad.Parser("english", POSTPONE, options=options, timeout=300) as parser:
        assert list(parser.parse("Who left?")) == list(english.parse("Who left?"))
        assert not parser.parse("They sleeps.")


def test_a_wrong_value_is_refused():
    with pytest.raises(pad.InputError, match="`memory` is `yes` or `no`"):
        pad.parse("Harry laughs.", grammar="classic", strategy="pad2", options={"memory": "some"})


def test_nothing_of_the_transformer_is_loaded():
    goal = (
        "use_module(control/pad2, []), load_grammar(classic, [], G),"
        "pad2:prepare(G, [waivable([]), memory(yes)], _),"
        "forall(source_file(File), writeln(File))"
    )
    done = subprocess.run(
        ["swipl", "-f", "none", "-g", goal, "-t", "halt", "grammar/loader.pl"],
        cwd=PROLOG,
        capture_output=True,
        text=True,
        check=True,
        timeout=120,
    )
    folders = {line.split("/")[-2] for line in done.stdout.splitlines() if str(PROLOG) in line}
    assert "prover" in folders
    assert not folders & {"transform", "chart"}
