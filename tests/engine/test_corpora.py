import itertools
from concurrent.futures import Future, ThreadPoolExecutor

import pytest

import pad
from pad import corpus

SENTENCES = ["Everybody loves somebody.", "Harry loves.", "Harry blorfs.", "", None] * 12
KINDS = [2, 0, pad.UnknownWordError, pad.InputError, pad.InputError] * 12
STATUSES = ["grammatical", "ungrammatical", "unknown-word", pad.InputError, pad.InputError] * 12


@pytest.fixture(autouse=True)
def parallel_at_once(monkeypatch):
    monkeypatch.setattr(corpus, "_ALONE_SECONDS", 0)


def kinds(results):
    return [type(r) if isinstance(r, pad.PadError) else len(r) for r in results]


def statuses(results):
    return [type(r) if isinstance(r, pad.PadError) else r.status for r in results]


@pytest.mark.parametrize("jobs", [1, 2])
def test_results_and_errors_come_in_order(parser, jobs):
    assert kinds(parser.parse_many(iter(SENTENCES), jobs=jobs)) == KINDS
    assert statuses(parser.judge_many(SENTENCES, jobs=jobs)) == STATUSES


def test_a_slow_sentence_costs_no_other(faulty):
    parser = pad.Parser("classic", faulty("fault :- repeat, fail."), timeout=0.5)
    results = parser.parse_many(["Sue loves Bill", "Harry laughs", "Bill loves Sue"], jobs=2)
    assert kinds(results) == [1, pad.SearchTimeout, 1]


def test_an_endless_corpus_is_read_only_a_little_ahead():
    counter = itertools.count()
    results = corpus.stream(str, counter, jobs=2)
    assert list(itertools.islice(results, 5000)) == [str(number) for number in range(5000)]
    assert next(counter) < 5000 + 10 * corpus._LARGEST_BATCH


def test_what_was_read_before_a_failure_is_answered():
    def broken():
        yield from range(50)
        raise OSError("the disk is gone")

    results = []
    with pytest.raises(OSError, match="disk"):
        results.extend(corpus.stream(str, broken(), jobs=2))
    assert len(results) == 50


def test_a_task_that_an_executor_loses_is_an_error_of_its_own(parser):
    class Losing(ThreadPoolExecutor):
        def submit(self, task, job, batch, stop):
            if "Sue smiles" not in batch:
                return super().submit(task, job, batch, stop)
            lost = Future()
            lost.set_exception(ConnectionError())
            return lost

    with Losing(1) as executor:
        results = parser.parse_many(["Bill smiles", "Sue smiles", "Mary smiles"], executor=executor)
        assert kinds(results) == [1, pad.EngineError, 1]


def test_a_dask_cluster(parser):
    from distributed import Client, LocalCluster

    with (
        LocalCluster(
            n_workers=1,
            threads_per_worker=2,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            worker_dashboard_address="127.0.0.1:0",
        ) as cluster,
        Client(cluster) as client,
    ):
        results = list(parser.parse_many(SENTENCES, executor=client.get_executor()))
        verdicts = list(parser.judge_many(SENTENCES, executor=client.get_executor()))
    assert kinds(results) == KINDS
    assert results[0] == parser.parse(SENTENCES[0])
    assert statuses(verdicts) == STATUSES
    assert verdicts[0].readings == results[0]


def test_refuses_one_string_and_no_jobs(parser):
    with pytest.raises(TypeError, match="not a single string"):
        parser.parse_many("Harry laughs.")
    with pytest.raises(pad.InputError, match="at least 1"):
        parser.judge_many([], jobs=0)
