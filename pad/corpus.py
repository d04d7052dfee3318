"""Running one job over many sentences: in parallel, in order, and in bounded memory.

Sentences go out in batches, sized to take a few hundredths of a second each, so that quick
sentences do not pay for a future apiece and slow ones still spread over the workers. Without an
executor, threads are enough: the searching is done by worker processes.
"""

from __future__ import annotations

import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from itertools import islice
from typing import TypeVar

from pad.engine.pool import POOL, cores
from pad.errors import EngineError, InputError, PadError

Item = TypeVar("Item")
Result = TypeVar("Result")

_BATCH_SECONDS = 0.04
_LARGEST_BATCH = 128
# A second worker takes about this long to start, so a shorter corpus is better off without one.
_ALONE_SECONDS = 0.3


def stream(
    job: Callable[[Item], Result],
    items: Iterable[Item],
    jobs: int | None = None,
    executor: Executor | None = None,
) -> Iterator[Result | PadError]:
    """The result of `job` for each item, or the error that it raised."""
    if isinstance(items, str | bytes):
        raise TypeError("Expected a list or an iterator of sentences, not a single string.")
    if jobs is not None and not isinstance(jobs, int):
        raise TypeError(f"jobs must be an int or None, not {type(jobs).__name__}.")
    if jobs is not None and jobs < 1:
        raise InputError(f"The number of jobs must be at least 1, not {jobs}.")
    if executor is not None:
        return _submitted(job, iter(items), jobs or 4 * cores(), executor, None)
    return _threaded(job, iter(items), jobs or cores())


def _outcome(job: Callable[[Item], Result], item: Item) -> Result | PadError:
    try:
        return job(item)
    except PadError as error:
        error.__context__ = None
        return error.with_traceback(None)
    except TypeError as error:
        return InputError(str(error))


def _batch(
    job: Callable[[Item], Result], items: list[Item], stop: threading.Event | None
) -> tuple[list[Result | PadError], float]:
    start = time.perf_counter()
    outcomes = [_outcome(job, item) for item in items if not (stop and stop.is_set())]
    return outcomes, time.perf_counter() - start


def _threaded(
    job: Callable[[Item], Result], items: Iterator[Item], jobs: int
) -> Iterator[Result | PadError]:
    spent = 0.0
    for item in items:
        outcomes, seconds = _batch(job, [item], None)
        yield from outcomes
        spent += seconds
        if jobs > 1 and spent > _ALONE_SECONDS:
            break
    else:
        return
    POOL.size = max(POOL.size, jobs)
    stop = threading.Event()
    threads: set[int] = set()
    executor = ThreadPoolExecutor(jobs, "pad", lambda: threads.add(threading.get_ident()))
    try:
        yield from _submitted(job, items, jobs, executor, stop)
    except BaseException:  # Ctrl-C, or the caller has stopped reading
        stop.set()
        POOL.interrupt(threads)
        raise
    finally:
        executor.shutdown(wait=False, cancel_futures=True)


def _submitted(
    job: Callable[[Item], Result],
    items: Iterator[Item],
    jobs: int,
    executor: Executor,
    stop: threading.Event | None,
) -> Generator[Result | PadError, None, None]:
    pending: deque[tuple[int, Future[tuple[list[Result | PadError], float]]]] = deque()
    size = 1
    failure: Exception | None = None
    try:
        while True:
            while failure is None and len(pending) < 4 * jobs:
                batch: list[Item] = []
                try:
                    batch.extend(islice(items, size))
                except Exception as error:  # what was read before it is still answered
                    failure = error
                if not batch:
                    break
                pending.append((len(batch), executor.submit(_batch, job, batch, stop)))
            if not pending:
                break
            count, future = pending.popleft()
            try:
                outcomes, seconds = future.result()
            except Exception as error:
                if stop is not None:
                    raise
                yield from [EngineError(f"The executor lost this sentence: {error!r}")] * count
                continue
            fitting = int(_BATCH_SECONDS * count / max(seconds, 1e-6))
            size = max(1, min(fitting, 2 * size, _LARGEST_BATCH))
            yield from outcomes
    finally:
        for _, future in pending:
            future.cancel()
    if failure is not None:
        raise failure
