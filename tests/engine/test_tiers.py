"""The chart's growing, coarse and finished programs, and the levels that are sent on request."""

import io
import os
import pickle
import re
import subprocess
import sys
import time
from pathlib import Path

import pytest

import pad
from pad.cli import waiting
from pad.engine import progress
from pad.engine.pool import POOL
from pad.paths import PROLOG

SENTENCES = {
    "english": [
        "Everybody loves somebody.",
        "Who do you think arrived?",
        "Mary saw the man with a telescope.",
        "John's mother's friend was believed to have left, and Mary will too.",
        "Who do you think that arrived?",
        "It seems Mary to be happy.",
        "Has John leave?",
        "Them laughs.",
        "These dog barks.",
        "The tall giraffe of the of.",
    ],
    "classic": ["Everybody loves somebody.", "harry -s seem to be loved", "harry to laugh"],
}


def everything(parser, sentence):
    verdict = parser.judge(sentence)
    return verdict.status, list(verdict.readings), verdict.violations, verdict.tree, verdict.notes


@pytest.mark.parametrize("grammar", SENTENCES)
def test_results_do_not_depend_on_the_tier(grammar):
    POOL.rest()  # so that one worker answers throughout
    parser, found = pad.Parser(grammar, timeout=None), {}
    try:
        for tier in ("growing", "coarse", "finished"):
            parser._prover.ask("chart/tiers.pl", "use_tier", [tier])
            found[tier] = [everything(parser, sentence) for sentence in SENTENCES[grammar]]
    finally:
        parser._prover.ask("chart/tiers.pl", "use_tier", ["either"])
    assert found["growing"] == found["coarse"] == found["finished"]
    assert {"grammatical", "ungrammatical"} <= {status for status, *_ in found["growing"]}


def prolog(goal, cache):
    """What a goal prints in a new process, where `parses(Words)` asks classic's chart."""
    start = f"""
        use_module(pad), use_module(control/chart, []), set_prolog_flag(pad_cache, '{cache}'),
        assertz((parses(Words) :- ignore(pad:parse(Words, _, [strategy(chart)]))))
    """
    done = subprocess.run(
        ["swipl", "-q", "-f", "none", "-g", start, "-g", goal, "-t", "halt"],
        cwd=PROLOG,
        env={**os.environ, "PAD_PYTHON": sys.executable},
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_another_process_goes_on_where_one_stopped(tmp_path):
    def derives(words):
        goal = "source_file(F), file_base_name(F, 'demand.pl') -> print(1) ; print(0)"
        return prolog(f"parses([{words}]), ({goal})", tmp_path.as_posix()) == "1"

    short, long = "harry", "harry, '-s', seem, to, be, loved"
    assert [derives(words) for words in (short, short, long, long, short)] == [1, 0, 1, 0, 0]


def test_a_corpus_gets_the_coarse_program_and_then_the_finished_one(tmp_path):
    count = "\\+ \\+ (aggregate_all(count, pad_tiers:installed(_), N), print(N))"
    again = "pad_tiers:count_search(T)"
    goal = f"""
        parses([harry, '-s', laugh]), {count},
        pad_loader:load_grammar(classic, [], G), chart:prepare(G, [], chart(T, _, _)),
        forall(member(Many, [10, 200]),
               (forall(between(1, Many, _), {again}), parses([harry]), {count}))
    """
    assert prolog(goal, tmp_path.as_posix()) == "012"


def test_the_digest_covers_all_that_a_derivation_loads():
    goal = """
        load_grammar(classic, [], G), findall(F, source_file(F), Before),
        forall(( member(S, [chart, pad3, pad4, pad5, left_corner]) ),
               ( use_module(control/S, []), S:prepare(G, [], P),
                 ignore(with_input([], S:solve(P, 0-0, _))),
                 forall(current_predicate(S:finish/1), S:finish(P)) )),
        forall(( source_file(F), \\+ pad_cache:deriving_source(F),
                 ( \\+ memberchk(F, Before) ; source_file_property(F, module(pad_loader)) ) ),
               writeln(F))
    """
    start = "use_module(grammar/loader), use_module(grammar/primitives)"
    done = subprocess.run(
        ["swipl", "-q", "-f", "none", "-g", start, "-g", goal, "-t", "halt"],
        cwd=PROLOG,
        capture_output=True,
        text=True,
        timeout=120,
        check=True,
    )
    uncovered = [Path(line) for line in done.stdout.splitlines()]
    assert uncovered, "the libraries are covered by the version of Prolog, and are listed here"
    assert [file for file in uncovered if PROLOG in file.parents] == []


def test_deriving_does_not_count_against_the_time_limit(script, tmp_path):
    """The derivation is made to take longer than the limit."""
    program = """
import pad
parser = pad.Parser("classic", timeout=1)
parser._prover.ask(r"SLOW", "slow_down")
print(parser.judge("Harry laughs.").status)
"""
    slow = tmp_path / "slow.pl"
    slow.write_text(
        """:- module(slow, []).
        :- use_module(pad(transform/demand), []).
        slow_down(_, done) :-
            wrap_predicate(pad_demand:deriver(_, _, _, _), slow, Call, (sleep(1.2), Call)).
        """
    )
    path = Path(os.path.relpath(slow, PROLOG)).as_posix()
    out, err = script(program.replace("SLOW", path), PAD_CACHE=str(tmp_path)).communicate(
        timeout=120
    )
    assert out == "grammatical\n", err


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_a_command_says_what_it_waits_for_and_at_what_stage(monkeypatch):
    line, terminal = "pad: searching, 0 s (compiling: 3 of 7)", Terminal()
    monkeypatch.setattr(sys, "stderr", terminal)
    monkeypatch.setattr(waiting, "_PATIENCE", 0)
    with waiting.waiting("searching"):
        progress.Progress().show("compiling: 3 of 7")
        deadline = time.monotonic() + 30
        while "compiling" not in terminal.getvalue() and time.monotonic() < deadline:
            time.sleep(0.01)
    assert re.sub(r"\d+ s", "0 s", terminal.getvalue()).endswith(f"\x1b[K{line}\r\r\x1b[K")


def test_progress_is_one_line_of_a_terminal_that_is_wiped(monkeypatch):
    for stream, shown in ((Terminal(), True), (io.StringIO(), False)):
        monkeypatch.setattr(sys, "stderr", stream)
        line = progress.Progress()
        line.show("too soon")
        line._start -= 2
        line.show("compiling: 3 of 7")
        line.wipe()
        text = "pad: compiling: 3 of 7 (2 s)"
        assert stream.getvalue() == (f"\r{text}\r{' ' * len(text)}\r" if shown else "")


def test_levels_that_are_fetched_later_are_those_sent_at_once():
    sentence = "Somebody seems to love everybody."
    parser = pad.Parser()
    late = parser.parse(sentence)
    assert all(reading.lf for reading in late)
    assert parser._prover._lfs_first
    POOL.rest()  # no worker needs to remember the sentence
    stored = pickle.loads(pickle.dumps(late))
    assert not parser._prover._lfs_first
    assert stored == late == parser.parse(sentence)
    assert len(late) > 1
    assert all(reading.s_structure and reading.d_structure for reading in stored)


@pytest.mark.parametrize(
    ("sentence", "status", "complete"),
    [
        ("Harry laughs.", "grammatical", True),
        ("Everybody loves somebody.", "grammatical", False),
        ("These dog barks.", "odd", None),
        ("Them laughs.", "ungrammatical", True),
    ],
)
def test_what_a_first_reading_leaves_open_is_settled_on_request(sentence, status, complete):
    parser = pad.Parser()
    first = parser.parse(sentence, 1)
    assert parser._prover._first_alone
    assert first.status == status
    assert complete in (None, first.complete)
    parser._prover._first_alone = False
    assert pickle.loads(pickle.dumps(first)) == first == parser.parse(sentence, 1)
