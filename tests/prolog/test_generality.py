"""Control knows no linguistics: it names no principle, and follows a change of theory."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

from pad.paths import PROLOG

FRAGMENT = Path(__file__).parent / "fragment.pl"
CONTROL = sorted(
    file
    for folder in ("control", "transform", "chart", "prover", "grammar")
    for file in (PROLOG / folder).rglob("*.pl")
)
NOVELTY = """
:- module(classic_brevity, [brevity/1]).

brevity(SS) :- brevity(SS, _).

brevity(branch(_, Left, Right), Mother) :-
    at_most_one(OfLeft, OfRight, Mother), brevity(Left, OfLeft), brevity(Right, OfRight).
brevity(stem(_, Daughter), Traces) :- brevity(Daughter, Traces).
brevity(leaf(_, _, _), none).
brevity(trace(_), one).

at_most_one(none, Traces, Traces).
at_most_one(one, none, one).
"""
COUNT = """
    parsers([], Parsers),
    forall(member(Strategy-Program, Parsers),
           ( findall(Count,
                     ( member(Words, [[somebody, '-s', love, somebody], [somebody, be, love],
                                      [somebody, '-s', seem, be, love]]),
                       lfs(Strategy-Program, Words, LFs), length(LFs, Count)
                     ),
                     Counts),
             format("~w ~w~n", [Strategy, Counts]) ))
"""


def counts(home):
    done = subprocess.run(
        ["swipl", "-f", "none", "-p", f"pad={home}", "-g", COUNT, "-t", "halt", FRAGMENT],
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert done.returncode == 0, done.stderr
    return dict(line.split() for line in done.stdout.splitlines())


def edit(file, old, new):
    text = file.read_text("utf-8")
    assert old in text
    file.write_text(text.replace(old, new, 1), "utf-8")


def test_a_new_principle_in_a_copy_of_the_theory_changes_all_strategies_alike(tmp_path):
    home = shutil.copytree(PROLOG, tmp_path / "prolog")
    before = counts(home)
    assert {"pad1", "pad2", "pad3", "pad4", "pad5", "left_corner", "chart"} <= {
        strategy.removeprefix("pad_") for strategy in before
    }
    assert set(before.values()) == {"[2,1,1]"}

    theory = home / "theories" / "classic"
    (theory / "brevity.pl").write_text(NOVELTY, "utf-8")
    edit(
        theory / "theory.pl",
        ":- use_module(theta).",
        ":- use_module(theta).\n:- use_module(brevity).",
    )
    edit(theory / "theory.pl", "case_filter(SS),", "case_filter(SS), brevity(SS),")
    with (theory / "declarations.pl").open("a", encoding="utf-8") as file:
        file.write('principle(brevity/1, "One trace at most").\nrecursion(brevity/2, [1]).\n')
    assert counts(home) == dict.fromkeys(before, "[2,1,0]")


def linguistic_names():
    """The principles, recursive predicates and constraints of every theory."""
    declared = r"^(?:principle|recursion|constraint)\('?([\w-]+)"
    texts = (file.read_text("utf-8") for file in PROLOG.glob("theories/*/declarations.pl"))
    return {name for text in texts for name in re.findall(declared, text, re.MULTILINE)}


@pytest.mark.parametrize("file", CONTROL, ids=lambda file: f"{file.parent.name}/{file.name}")
def test_names_no_principle(file):
    names = linguistic_names()
    assert {"x_bar", "theta", "move_alpha", "case_filter", "ecp"} <= names
    code = re.sub(
        r'/\*.*?\*/|%[^\n]*|"(?:[^"\\]|\\.)*"', "", file.read_text("utf-8"), flags=re.DOTALL
    )
    assert set(re.findall(r"(?<![\w/])[a-z][\w]*(?:-[a-z]+)*", code)) & names == set()
