"""What `pad.bench` measures, in which order, and whom it ranks. Nothing here depends on speed."""

import pickle

import pytest

import pad
from pad.benchmark import runners, workloads
from pad.benchmark.bench import _measure
from pad.benchmark.rounds import agreement
from pad.benchmark.runners import Runner, Trial
from pad.benchmark.workloads import Case
from pad.paths import CONTROL

SCOPES, PASSIVE, STARRED = "Everybody loves somebody.", "Harry is loved.", "Harry loves."
QUICK = {"grammar": "classic", "peers": False, "repeats": 2, "timeout": 60}


def strategy_file(folder, name, solve):
    """A user's strategy that is `pad2` but for its `solve/3`."""
    path = folder / name
    path.write_text(
        f""":- module(own, []).
        :- use_module(pad(control/pad2), []).
        levels([d_structure, s_structure, lf]).
        prepare(Grammar, Options, Program) :- pad2:prepare(Grammar, Options, Program).
        {solve}
        """
    )
    return str(path)


@pytest.fixture(scope="module")
def result():
    sentences = [SCOPES, PASSIVE.split(), STARRED, "Harry zzzes.", ""]
    return pad.bench(sentences, ["pad1", "pad2"], **QUICK)


def test_every_figure_is_reported(result):
    finished = [each for each in result.measurements if each.status == "finished"]
    assert [(m.size, m.readings) for m in finished[::2]] == [(3, 2), (3, 1), (2, 0)]
    for each in finished:
        assert len(each.times) == len(each.search_times) == 2
        assert min(each.times) <= each.seconds <= max(each.times)
        assert each.spread == pytest.approx((max(each.times) - min(each.times)) / 2)
        assert each.inferences > 100
        assert each.peak_memory > 0
        assert each.agrees is True
    assert sorted(result.ranking) == ["pad1", "pad2"]
    assert all(each.start_up > 0 and each.derivation > 0 for each in result.entrants)
    assert result.versions["swi-prolog"].count(".") == 2


def test_a_bad_sentence_is_reported_as_such(result):
    unknown, _, empty, _ = result.measurements[-4:]
    assert (unknown.status, unknown.readings, unknown.agrees) == ("unknown-word", None, None)
    assert "zzzes" in unknown.message
    assert empty.status == "error"


def test_a_result_survives_pickling_and_json(result, tmp_path):
    (tmp_path / "saved.json").write_text(result.to_json())
    assert pad.Benchmark.load(tmp_path / "saved.json") == result
    assert pickle.loads(pickle.dumps(result)) == result


def test_a_strategy_that_loses_an_lf_is_flagged_and_not_ranked(tmp_path):
    hasty = strategy_file(tmp_path, "hasty.pl", "solve(P, PF, D) :- once(pad2:solve(P, PF, D)).")
    result = pad.bench([SCOPES, PASSIVE], [hasty, "pad2"], **QUICK)
    assert [each.agrees for each in result.measurements] == [False, None, True, True]
    assert (result.flagged, result.ranking) == ((hasty,), ("pad2",))
    assert "LFs differ on 1 of 2" in str(result)


def test_no_table_outlives_a_search(tmp_path):
    """The strategy fails if its table is filled as a search begins."""
    tabling = strategy_file(
        tmp_path,
        "tabling.pl",
        """:- table seen/1.
        seen(_).
        solve(P, PF, D) :- \\+ current_table(seen(input), _), seen(input), pad2:solve(P, PF, D).""",
    )
    (measurement,) = pad.bench(SCOPES, tabling, **QUICK).measurements
    assert measurement.readings == 2


def test_a_timeout_is_no_verdict_and_skips_the_larger_sizes(tmp_path):
    endless = strategy_file(tmp_path, "endless.pl", "solve(_, _, _) :- repeat, fail.")
    result = pad.bench(None, endless, workloads="length", sizes=[2, 4], **QUICK | {"timeout": 0.05})
    found = [(each.status, each.readings, each.agrees) for each in result.measurements]
    assert found == [("timeout", None, None), ("skipped", None, None)]
    assert result.ranking == result.flagged == ()


def test_derivation_can_be_timed_without_the_cache(tmp_path):
    """The strategy can be prepared only where there is a cache."""
    path = tmp_path / "cached.pl"
    path.write_text(
        "levels([lf]). solve(_, _, _) :- fail.\n"
        "prepare(_, _, none) :- \\+ current_prolog_flag(pad_cache, '')."
    )
    with pytest.raises(pad.GrammarError, match="prepare/3 failed"):
        pad.bench(SCOPES, path, cache=False, **QUICK)
    assert pad.bench(SCOPES, path, **QUICK).complete


def test_ctrl_c_keeps_what_was_measured(monkeypatch):
    calls, trial = [], runners._Prover.trial

    def interrupted(self, sentence):
        calls.append(sentence)
        if calls.count(PASSIVE) == 3:
            raise KeyboardInterrupt
        return trial(self, sentence)

    monkeypatch.setattr(runners._Prover, "trial", interrupted)
    result = pad.bench([SCOPES, PASSIVE, STARRED], "pad2", **QUICK)
    assert not result.complete
    assert [(m.sentence, len(m.times)) for m in result.measurements] == [(SCOPES, 2), (PASSIVE, 1)]
    assert "interrupted" in str(result)


def test_repeats_are_interleaved_after_a_warm_up_that_does_not_count():
    order = []

    class Counting(Runner):
        def __init__(self, name):
            self.entrant = pad.Entrant(name, "peer", 0)

        def trial(self, sentence):
            order.append(self.entrant.name)
            return Trial(len(order), 1, True)

    measurements = []
    _measure([Case("length", 1, "")], [*map(Counting, "abc")], 3, measurements, lambda _: None)
    assert "".join(order) == "abc" + "abc" + "bca" + "cab"
    assert measurements[0].times == (4, 9, 11)


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ({"a": "xy", "b": "yx"}, [True, True]),
        ({"a": "xy"}, [None]),
        ({"a": "xy", "b": "x"}, [False, False]),
        ({"a": "xy", "b": "x", "c": "xy"}, [True, False, True]),
        ({"a": "xy", "user": "x", "user2": "x"}, [None, False, False]),
        ({"a": "x…", "b": "y…"}, [None, None]),
        ({"a": "x…", "user": "x"}, [None, False]),
        ({"a": "x…", "peer": "z"}, [None, True]),
        ({"a": "", "b": "", "peer": "z"}, [True, True, False]),
        ({"peer": "z"}, [None]),
    ],
)
def test_whose_lfs_are_the_reference(answers, expected):
    """Each letter is an LF, and an ellipsis marks a list that the limit cut."""
    kinds = {name: name[:4] if len(name) > 1 else "built-in" for name in answers}
    trials = {
        name: Trial(1, len(lfs), "…" not in lfs, lfs=None if name == "peer" else tuple(lfs))
        for name, lfs in answers.items()
    }
    assert list(agreement(trials, kinds).values()) == expected


def test_by_default_every_built_in_strategy_runs_and_they_agree():
    result = pad.bench(SCOPES, **QUICK | {"repeats": 1})
    built_in = {file.stem.replace("_", "-") for file in CONTROL.glob("*.pl")}
    assert set(result.ranking) == built_in
    assert all(each.agrees for each in result.measurements)


@pytest.mark.parametrize("language", ["classic", "english"])
def test_workloads_are_what_they_claim_to_be(language, request):
    parser = request.getfixturevalue(language)
    for case in workloads.cases(language, (), [1, 2, 3, 4, 5]):
        readings = parser.parse(case.sentence, limit=2)
        wanted = "ungrammatical" if case.workload == "ungrammatical" else "grammatical"
        assert readings.status == wanted, case
        if case.workload == "length":
            assert len(readings[0].pf) == case.size
        if case.workload == "quantifiers":
            quantifiers = [w for w in readings[0].scope if w.lemma.startswith(("every", "some"))]
            assert len(quantifiers) == case.size
        if case.workload in ("length", "embedding", "movement"):
            assert len(readings) == 1, case
        if case.workload == "attachment":
            assert len(readings) == 2, case
    for case in workloads.cases(language, (), [workloads.LARGEST]):
        assert parser._language.lexicon.analyse(case.sentence).words


@pytest.mark.parametrize(
    ("keywords", "error", "message"),
    [
        ({"workloads": "size"}, pad.InputError, "no workload `size`.*length"),
        ({"workloads": "attachment"}, pad.InputError, "`classic` lacks"),
        ({"sizes": [0]}, pad.InputError, "from 1 to 250"),
        ({"sizes": "12"}, TypeError, "int, not str"),
        ({"sentences": SCOPES, "sizes": 2}, pad.InputError, "built-in workloads"),
        ({"sentences": []}, pad.InputError, "no sentence"),
        ({"sentences": b"Harry laughs."}, TypeError, "not bytes"),
        ({"strategies": []}, pad.InputError, "at least one"),
        ({"strategies": "pad9"}, pad.InputError, "no strategy `pad9`"),
        ({"options": {"order": "theta"}}, pad.InputError, "under the name"),
        ({"repeats": 0}, pad.InputError, "at least 1"),
        ({"limit": 0}, pad.InputError, "at least 1"),
    ],
)
def test_bad_arguments_are_named(keywords, error, message):
    with pytest.raises(error, match=message):
        pad.bench(**{**QUICK, "strategies": "pad2", **keywords})
