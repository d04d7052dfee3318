"""`pad compare`: nobody waits on the slowest, and `pad1` checks what it cannot find."""

import json
import re
import signal
import subprocess
import sys

import pytest

import pad

LONG = "Harry believes Sue to believe Bill to love Mary."
SCOPES = "Everybody loves somebody."
WRAPPER = """\
:- module(wrapper, []).
:- use_module(pad(control/pad3), []).
:- use_module(pad(grammar/primitives)).
:- public levels/1, prepare/3, solve/3.
levels(Levels) :- pad3:levels(Levels).
prepare(Grammar, _, Program) :- pad3:prepare(Grammar, [waivable(['case-filter'])], Program).
solve(Program, PF, Derivation) :- {}.
"""
SOLVE = "pad3:solve(Program, PF, Derivation)"


@pytest.fixture
def strategy(tmp_path):
    def write(body, name="mine.pl"):
        (tmp_path / name).write_text(WRAPPER.format(body), "utf-8")
        return str(tmp_path / name)

    return write


def test_on_english_four_strategies_agree_and_pad1_confirms(shell):
    outcome = shell("compare", "--timeout=8", "Harry laughs.")
    assert re.findall(r"(?m)^(pad\d) +([1-])  ", outcome.out) == [
        ("pad3", "1"), ("pad4", "1"), ("pad5", "1"), ("pad2", "1"), ("pad1", "-")
    ]  # fmt: skip
    assert "pad2, pad3, pad4, pad5 agree" in outcome.out
    assert re.search(r"pad1: It tried [\d,]+ D-structures, of up to \d+ nodes", outcome.out)
    assert "pad1 confirms the reading from the axioms." in outcome.out
    assert "pad1 is at work" in outcome.err
    assert outcome.status == 0


@pytest.mark.parametrize("finder", ["pad3", "pad4", "pad5"])
def test_pad1_checks_a_reading_whatever_levels_it_has(finder):
    comparison = pad.compare(LONG, ["pad1", finder], grammar="classic", timeout=1)
    assert list(comparison.runs) == ["pad1", finder]
    run = comparison.runs["pad1"]
    assert (run.status, run.refuted, len(run.confirmed)) == ("timeout", (), 1)
    assert run.confirmed == tuple(comparison.runs[finder].readings)
    assert not comparison.agree  # only one strategy finished


def test_a_refuted_reading_is_a_disagreement(strategy, shell):
    lax = [strategy(f"with_waivers(['case-filter'], {SOLVE})", name) for name in ("a.pl", "b.pl")]
    flags = (
        "--grammar=classic",
        "--set=case=leftward",
        "--timeout=1",
        f"--strategy=pad1,{','.join(lax)}",
        LONG,
    )
    outcome = shell("compare", *flags)
    assert "give the same LFs, but not those of the axioms." in outcome.out
    assert f"pad1 refutes the reading from the axioms. From {', '.join(lax)}: [IP" in outcome.out
    assert outcome.status == 1
    record = json.loads(shell("compare", "--json", *flags).out)
    assert (record["agree"], len(record["runs"]["pad1"]["refuted"])) == (False, 1)


def test_a_timeout_of_pad1_says_how_far_it_got():
    verdict = pad.judge("John left.", strategy="pad1", timeout=0.5)
    assert verdict.status == "timeout"
    assert "D-structure" in verdict.message


def test_a_disagreement_shows_an_lf(strategy):
    hasty = strategy(f"once({SOLVE})")
    comparison = pad.compare(SCOPES, [hasty, "pad2"], grammar="classic")
    (lost,) = set(comparison.runs["pad2"].readings) - set(comparison.runs[hasty].readings)
    assert f"pad2 has this LF, and {hasty} lacks it: {lost.lf}" in str(comparison)


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGINT")
def test_rows_come_as_they_are_ready_and_survive_an_interrupt(strategy):
    endless = strategy("ground(PF), repeat, Program = Derivation")
    flags = ["--grammar=classic", "--timeout=300", f"--strategy={endless},pad2,pad3", SCOPES]
    with subprocess.Popen(
        [sys.executable, "-m", "pad", "compare", *flags],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            early = [process.stdout.readline().split()[0] for _ in range(4)]
            assert any(f"{endless} is at work" in line for line in process.stderr)
            process.send_signal(signal.SIGINT)
            rest, errors = process.stdout.read(), process.stderr.read()
            assert process.wait(60) == 130
        finally:
            process.kill()
    assert early[1:] == ["strategy", "pad3", "pad2"]
    assert "pad2, pad3 agree" in rest
    assert f"Interrupted, and so not compared: {endless}." in rest
    assert "Traceback" not in errors
