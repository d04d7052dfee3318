"""A fault costs one call a clear error, and the next call works."""

import asyncio
import multiprocessing
import os
import select
import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import pad
from pad.engine import prover
from pad.engine.pool import POOL
from pad.engine.process import crash_name
from pad.engine.worker import Crash, Worker

FAULT = "Harry laughs."
SCOPES = "Everybody loves somebody."
ENDLESS = "fault :- repeat, fail."
# It says which process it runs in, and so that the search has begun.
ANNOUNCED = "fault :- current_prolog_flag(pid, Pid), print(Pid), nl, flush_output, repeat, fail."
CRASH = (
    ":- use_module(library(process)).\n"
    "crash(Signal) :- current_prolog_flag(pid, Pid), process_kill(Pid, Signal), repeat, fail.\n"
)
COUNTS = {SCOPES: 2, "Harry is loved.": 1, "Harry loves.": 0, "Sally smiled.": 1}


def test_eight_threads_share_a_parser(parser):
    sentences = list(COUNTS) * 40
    with ThreadPoolExecutor(8) as threads:
        results = list(threads.map(parser.parse, sentences))
    assert [(r.sentence, len(r)) for r in results] == [(s, COUNTS[s]) for s in sentences]


def test_two_grammars_do_not_disturb_each_other(parser):
    mirrored = pad.Parser("classic", "pad2", parameters={"specifier": "last"})
    for _ in range(3):
        assert [len(p.parse("harry -s laugh")) for p in (parser, mirrored)] == [1, 0]
        assert [len(p.parse("-s laugh harry")) for p in (parser, mirrored)] == [0, 1]
    mirrored.close()
    assert len(parser.parse(SCOPES)) == 2


def test_a_forked_child_has_its_own_worker(script):
    process = script(
        """
        import os, sys, pad
        parser = pad.Parser("classic", "pad2")
        parser.parse("Harry laughs.")
        child = os.fork()
        sentence, count = ("Everybody loves somebody.", 2) if child else ("Harry loves.", 0)
        assert all(len(parser.parse(sentence)) == count for _ in range(30))
        if child:
            assert os.waitpid(child, 0)[1] == 0
            print(len(parser.parse(sentence)))
        """
    )
    assert process.communicate(timeout=60) == ("2\n", "")


def test_multiprocessing(parser):
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        results = pool.map(parser.parse, COUNTS)
    assert results == [parser.parse(sentence) for sentence in COUNTS]


def test_asyncio(parser):
    async def counts():
        results = await asyncio.gather(*(asyncio.to_thread(parser.parse, s) for s in COUNTS))
        return [len(readings) for readings in (*results, parser.parse(SCOPES))]

    assert asyncio.run(counts()) == [*COUNTS.values(), 2]


def test_a_program_that_uses_pyswip_itself(script):
    process = script(
        """
        import pad
        from pyswip import Prolog
        Prolog.assertz("parse(mine, 1)")
        for answer in Prolog.query("parse(Whose, _)"):
            readings = pad.parse("Harry laughs.", grammar="classic", strategy="pad2")
            print(answer["Whose"], len(readings))
        """
    )
    assert process.communicate(timeout=60) == ("mine 1\n", "")


def test_a_timeout_keeps_the_worker(faulty):
    parser = pad.Parser("classic", faulty(ENDLESS), timeout=0.05)
    workers = set(POOL.workers())
    with pytest.raises(pad.SearchTimeout, match=r"0\.05 s"):
        parser.parse(FAULT)
    assert parser.judge(FAULT).status == "timeout"
    assert set(POOL.workers()) == workers


def test_a_short_limit_does_not_end_a_later_search(parser, faulty):
    pad.Parser("classic", "pad2", timeout=0.05).judge("Harry loves.")
    assert len(pad.Parser("classic", faulty("fault :- sleep(0.2), fail.")).parse(FAULT)) == 1


@pytest.fixture(params=["polled", "relayed"])
def pipes(request, monkeypatch):
    """Workers that are read as on Unix, and as on Windows, which cannot poll a pipe."""
    if request.param == "relayed":
        POOL.rest()
        monkeypatch.delattr(select, "poll")
        request.addfinalizer(POOL.rest)


def test_a_search_that_ignores_its_limit_is_killed(pipes, faulty, monkeypatch):
    monkeypatch.setattr(prover, "_GRACE", 0.1)
    file = faulty("fault :- sig_atomic((repeat, fail)).")
    assert pad.Parser("classic", file, timeout=0.05).judge(FAULT).status == "timeout"
    assert len(pad.Parser("classic", file).parse(SCOPES)) == 2


@pytest.mark.parametrize(
    ("clauses", "message"),
    [
        (
            ":- use_module(library(process)).\n"
            "fault :- current_prolog_flag(pid, Pid), process_kill(Pid, kill).",
            "killed by signal 9",
        ),
        (
            "fault :- set_prolog_flag(stack_limit, 5_000_000), deeper.\ndeeper :- deeper, fault.",
            "ran out of stack space",
        ),
        (
            ":- table count/1.\ncount(0).\ncount(N) :- count(M), N is M + 1.\n"
            "fault :- set_prolog_flag(table_space, 1_000_000), count(_), fail.",
            "ran out of table space",
        ),
        ("fault :- missing.", "Unknown procedure.*missing/0"),
    ],
    ids=["killed", "stack", "tables", "error"],
)
def test_a_failed_worker_costs_one_call(faulty, clauses, message):
    parser = pad.Parser("classic", faulty(clauses))
    with pytest.raises(pad.EngineError, match=message):
        parser.parse(FAULT)
    assert len(parser.parse(SCOPES)) == 2


def test_a_worker_killed_between_calls(parser):
    parser.parse(SCOPES)
    worker = POOL.borrow()
    POOL.give_back(worker)
    worker.kill()
    with pytest.raises(pad.EngineError, match="killed"):
        parser.parse(SCOPES)
    assert len(parser.parse(SCOPES)) == 2


@pytest.mark.parametrize("fault", ["SIGSEGV", "SIGBUS", "SIGABRT", "SIGFPE"])
def test_a_crash_is_noted_with_a_backtrace_and_tried_once_more(fault, faulty, script, tmp_path):
    mark = (tmp_path / "crashed").as_posix()
    file = faulty(
        f"{CRASH}fault :- \\+ exists_file('{mark}'), tell('{mark}'), told, "
        f"crash({getattr(signal, fault)}), fail."
    )
    code = "import sys, pad; print(len(pad.Parser('classic', sys.argv[1], timeout=60).parse(%r)))"
    for _ in range(4):  # now and then SWI-Prolog crashes again before it has printed the backtrace
        out, err = script(code % FAULT, file).communicate(timeout=120)
        assert out == "1\n"
        assert err.splitlines()[-1].startswith("pad: SWI-Prolog crashed")
        if "fault/0" in err:
            break
        (tmp_path / "crashed").unlink()
    assert "fault/0" in err


@pytest.mark.parametrize("request_", ["open(", "prepare(", "program(", "input("])
def test_a_crash_at_any_request_is_tried_once_more(request_, monkeypatch, capsys):
    exchange, crashed = Worker.exchange, []

    def crashing(worker, request, *rest):
        if request.startswith(request_) and not crashed:
            crashed.append(worker)
            worker.stop()
            raise Crash("SWI-Prolog crashed (SIGSEGV).")
        return exchange(worker, request, *rest)

    monkeypatch.setattr(Worker, "exchange", crashing)
    parser = pad.Parser("classic", "pad3")
    parser._prover.prepare()
    assert parser._prover.program()
    assert len(parser.parse(SCOPES)) == 2
    assert capsys.readouterr().err.count("Trying once more") == len(crashed) == 1


def test_a_second_crash_is_an_error(faulty):
    file = faulty(f"{CRASH}fault :- on_signal(segv, _, default), crash(segv).")
    parser = pad.Parser("classic", file)
    with pytest.raises(pad.EngineError, match=r"crashed \(SIGSEGV\)"):
        parser.parse(FAULT)
    assert len(parser.parse(SCOPES)) == 2


@pytest.mark.parametrize(
    ("code", "name"),
    [(0xC0000005, "status 0xC0000005"), (0xC000013A, None), (1, None), (-signal.SIGKILL, None)],
)
def test_crashes_are_told_from_other_endings_on_windows_too(code, name):
    assert crash_name(code) == name


def test_a_limit_that_falls_on_first_calls_is_a_timeout(faulty, script):
    file = faulty(
        "fault :- flag(calls, N, N + 1), atom_concat(m, N, Module), Module:last([a], _),\n"
        "    numlist(1, 2000, _), fault."
    )
    process = script(
        """
        import sys, pad
        parser = pad.Parser("classic", sys.argv[1], timeout=0.002)
        print({parser.judge("Harry laughs.").status for _ in range(60)})
        """,
        file,
    )
    assert process.communicate(timeout=120) == ("{'timeout'}\n", "")


def test_printing_does_not_garble_replies(faulty):
    parser = pad.Parser("classic", faulty("fault :- writeln(user_output, ok), read(_), nl, fail."))
    assert len(parser.parse(FAULT)) == 1


def test_ctrl_c_stops_a_search(pipes, faulty):
    parser = pad.Parser("classic", faulty(ENDLESS), timeout=None)
    parser.parse(SCOPES)
    main = threading.main_thread().ident
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            threading.Timer(0.1, signal.pthread_kill, (main, signal.SIGINT)).start()
            parser.parse(FAULT)
    finally:
        signal.signal(signal.SIGINT, before)
    assert len(parser.parse(SCOPES)) == 2


def ends(pid):
    """Whether a process ends within a generous time. An orphan may be left as a zombie."""
    for _ in range(600):
        try:
            os.kill(pid, 0)
            if Path("/proc").is_dir() and ") Z " in Path(f"/proc/{pid}/stat").read_text():
                return True
        except (ProcessLookupError, FileNotFoundError):
            return True
        time.sleep(0.05)
    return False


def test_a_searching_worker_does_not_outlive_its_parent(faulty, script):
    code = "import sys, pad; pad.Parser('classic', sys.argv[1], timeout=None).parse('Harry laughs')"
    parent = script(code, faulty(ANNOUNCED))
    worker = int(parent.stderr.readline())
    parent.kill()
    assert ends(worker)


def test_a_forked_child_does_not_keep_its_parents_worker_alive(faulty, script):
    parent = script(
        """
        import os, sys, pad
        parser = pad.Parser("classic", sys.argv[1], timeout=None)
        if os.fork():
            parser.parse("Harry laughs")
        while True:  # until the test closes the pipe
            os.write(1, bytes(4096))
        """,
        faulty(ANNOUNCED),
    )
    worker = int(parent.stderr.readline())
    parent.kill()
    assert ends(worker)


def test_ctrl_c_stops_all_jobs(faulty, script):
    parent = script(
        """
        import signal, sys, pad, pad.corpus
        signal.signal(signal.SIGINT, signal.default_int_handler)
        pad.corpus._ALONE_SECONDS = 0
        parser = pad.Parser("classic", sys.argv[1], timeout=None)
        try:
            list(parser.parse_many(["Harry loves Sue."] + ["Harry laughs."] * 9, jobs=2))
        except KeyboardInterrupt:
            print(len(parser.parse("Harry loves Sue.")))
        """,
        faulty(ANNOUNCED),
    )
    workers = [int(parent.stderr.readline()) for _ in range(2)]
    parent.send_signal(signal.SIGINT)
    assert parent.stdout.read() == "1\n"
    assert all(map(ends, workers))


@pytest.mark.parametrize("utf8_mode", ["", "0"])
def test_the_c_locale_and_an_accented_path(script, faulty, tmp_path, utf8_mode):
    folder = tmp_path / "thèse d'été"
    folder.mkdir()
    strategy = faulty(ENDLESS).rename(folder / "stratégie.pl")
    (folder / "mots.lex").write_text("Zoë is a name like Mary\n", "utf-8")
    process = script(
        "import sys, pad.cli; sys.exit(pad.cli.main())",
        *("parse", "--grammar=classic", "--strategy", strategy, "--lexicon", folder / "mots.lex"),
        "Zoë loves Sue.",
        LC_ALL="C",
        PYTHONUTF8=utf8_mode,
        PAD_CACHE=str(folder),
    )
    out, err = process.communicate(timeout=60)
    assert process.returncode == 0, err
    assert ("(loves, Zo\\xeb)" if utf8_mode else "(loves, Zoë)") in out


def test_a_closed_pipe_ends_the_command_quietly(script, tmp_path):
    (tmp_path / "many.txt").write_text(f"{SCOPES}\n" * 2000)
    process = script(
        "import sys, pad.cli; sys.exit(pad.cli.main())",
        *("parse", "--grammar=classic", "--strategy=pad2", "--file=many.txt"),
    )
    assert process.stdout.readline() == f"{SCOPES}\n"
    process.stdout.close()
    assert (process.stderr.read(), process.wait()) == ("", 141)


def test_a_worker_stores_a_bounded_number_of_words(parser, monkeypatch):
    monkeypatch.setattr(prover, "MOST_WORDS", 3)
    for sentence, count in [*COUNTS.items()] * 2:
        assert len(parser.parse(sentence)) == count
    worker = POOL.borrow()
    POOL.give_back(worker)
    assert sum(len(session.words) for session in worker.sessions.values()) <= 3 + 4
