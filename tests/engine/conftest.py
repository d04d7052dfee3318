import os
import subprocess
import sys
import textwrap

import pytest

import pad

# pad2, except that a sentence of three morphemes sets off the fault.
FAULTY = """\
:- module(faulty, []).
:- use_module(pad(control/pad2), []).
:- public levels/1, prepare/3, solve/3.
levels(Levels) :- pad2:levels(Levels).
prepare(Grammar, Options, Program) :- pad2:prepare(Grammar, Options, Program).
solve(_, 0-3, _) :- fault.
solve(Program, PF, Derivation) :- pad2:solve(Program, PF, Derivation).
"""


@pytest.fixture
def faulty(tmp_path):
    """The path of a strategy that runs the given `fault/0` on `Harry laughs`."""

    def write(clauses):
        file = tmp_path / "faulty.pl"
        file.write_text(FAULTY + clauses + "\n", "utf-8")
        return file

    return write


@pytest.fixture
def parser():
    return pad.Parser("classic", "pad2")


@pytest.fixture
def script(tmp_path):
    """Start a Python program, with pipes for its output."""
    started = []

    def start(code, *arguments, **environment):
        started.append(
            subprocess.Popen(
                [sys.executable, "-c", textwrap.dedent(code), *map(str, arguments)],
                cwd=tmp_path,
                env={**os.environ, **environment},
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                encoding="utf-8",
            )
        )
        return started[-1]

    yield start
    for process in started:
        with process:
            process.kill()
