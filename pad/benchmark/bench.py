"""`pad.bench`: choose the entrants and the sentences, and run the rounds."""

from __future__ import annotations

import contextlib
import json
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import UTC, datetime
from functools import partial
from pathlib import Path
from typing import Any, Unpack

from tqdm import tqdm

from pad.benchmark import machine, runners
from pad.benchmark import workloads as built_in
from pad.benchmark.feature_chart import FeatureChart
from pad.benchmark.findings import Measurement
from pad.benchmark.link_grammar import LinkGrammar
from pad.benchmark.results import Benchmark
from pad.benchmark.rounds import Rounds
from pad.benchmark.runners import Runner
from pad.benchmark.workloads import OWN, Case
from pad.errors import EngineError, InputError, PadError
from pad.parser import PF, Parser, typed
from pad.settings import RIVALS, FilePath, Keywords, checked_limit
from pad.settings import strategies as built_in_strategies

TIMEOUT = 2.0
REPEATS = 5


def bench(
    sentences: str | Iterable[PF] | None = None,
    strategies: FilePath | Iterable[FilePath] | None = None,
    *,
    workloads: str | Iterable[str] | None = None,
    sizes: int | Iterable[int] | None = None,
    repeats: int = REPEATS,
    limit: int | None = 100,
    peers: bool = True,
    cache: bool = True,
    progress: bool | None = None,
    **keywords: Unpack[Keywords],
) -> Benchmark:
    """Time strategies on sentences. After Ctrl-C it returns what it has measured.

    Args:
        sentences: Your own sentences. Without them, the built-in workloads are run.
        strategies: Names of strategies and rival models, or paths of strategy files. By default,
            every built-in strategy.
        workloads: The built-in workloads to run.
        sizes: Their sizes, in place of each workload's own.
        repeats: How often each entrant is timed on each sentence, after one warm-up.
        limit: The most readings to ask for, or None for all.
        peers: Also time Link Grammar and NLTK, where they are installed and fit the grammar.
        cache: If false, time the derivation of each program even if the cache holds it.
        progress: Whether to show a progress bar; by default, on a terminal and in a notebook.
        keywords: As for `compare`, but the timeout is 2 seconds unless it is given.
    """
    if not isinstance(repeats, int):
        raise TypeError(f"repeats must be an int, not {type(repeats).__name__}.")
    if repeats < 1:
        raise InputError(f"The number of repeats must be at least 1, not {repeats}.")
    limit = checked_limit(limit)
    own = list(dict.fromkeys(_text(each) for each in _listed(sentences)))
    named, sized = _listed(workloads), _listed(sizes)
    built_in.check(named, sized)
    if sentences is not None and not own:
        raise InputError("There is no sentence to measure.")
    if own and sized and not named:
        raise InputError("Sizes are for the built-in workloads. Name one, or give no sentences.")
    makers = _makers(strategies, keywords)

    # Making them all first finds a mistake early, and loads the lexicon for all alike.
    parser, *_ = [make() for make in makers.values()]
    language = Path(parser._prover.description.lexicon_folder).name
    cases = [Case(OWN, _length(parser, sentence), sentence) for sentence in own]
    if named or not own:
        cases += built_in.cases(language, named, sized)

    date = datetime.now(UTC).isoformat(timespec="seconds")
    hardware, versions = machine.machine(), machine.versions(parser)
    entered: list[Runner] = []
    measurements: list[Measurement] = []
    notes: list[str] = []
    complete = False
    steps = len(makers) + len(cases) * (repeats + 1)
    try:
        with contextlib.suppress(KeyboardInterrupt), _progress(steps, progress) as announce:
            for name, make in makers.items():
                announce(f"starting {name}")
                entered.append(runners.started(name, make, limit, cache))
            for start in _peers(parser, language, limit) if peers else ():
                try:
                    entered.append(peer := start())
                    versions[peer.entrant.name] = peer.version
                except EngineError as error:
                    notes.append(str(error))
            _measure(cases, entered, repeats, measurements, announce)
            complete = True
    finally:
        for runner in entered:
            runner.close()
    settings = _recorded(parser, keywords, limit=limit, repeats=repeats, cache=bool(cache))
    entrants = tuple(runner.entrant for runner in entered)
    return Benchmark(
        date, hardware, versions, settings, entrants, tuple(measurements), tuple(notes), complete
    )


def _measure(
    cases: Sequence[Case],
    entered: Sequence[Runner],
    repeats: int,
    measurements: list[Measurement],
    announce: Callable[[str], None],
) -> None:
    """Add to `measurements` sentence by sentence, so that an interruption loses nothing."""
    given_up: dict[str, dict[str, int]] = {}
    for case in cases:
        slow = given_up.setdefault(case.workload, {})
        rounds = Rounds(case, entered, slow)
        step = OWN if case.workload == OWN else f"{case.workload} {case.size}"
        try:
            announce(step)
            rounds.warm_up()
            for number in range(repeats):
                announce(step)
                rounds.repeat(number)
        finally:
            measurements += (found := rounds.measurements())
        if case.workload != OWN:
            slow.update({each.strategy: case.size for each in found if each.status == "timeout"})


def _listed(value: object) -> list[Any]:
    if value is None:
        return []
    if isinstance(value, str | bytes) or not isinstance(value, Iterable):
        return [value]
    return list(value)


def _text(pf: object) -> str:
    if isinstance(pf, str) or (isinstance(pf, list | tuple) and all(type(w) is str for w in pf)):
        return typed(pf)
    raise TypeError(f"A sentence is a string or a list of words, not {type(pf).__name__}.")


def _length(parser: Parser, sentence: str) -> int:
    try:
        return len(parser._language.lexicon.analyse(sentence).words)
    except PadError:
        return len(sentence.split())


def _makers(
    strategies: FilePath | Iterable[FilePath] | None, keywords: Keywords
) -> dict[str, Callable[[], Parser]]:
    chosen: list[FilePath] = _listed(strategies)
    if strategies is None:
        chosen = [name for name in built_in_strategies() if name != "auto" and name not in RIVALS]
    if "strategy" in keywords:
        chosen.append(keywords["strategy"])
    names = list(dict.fromkeys(os.fspath(name) for name in chosen))
    if not names:
        raise InputError("Name at least one strategy to measure.")
    options: dict[str, Any] = dict(keywords.get("options") or {})
    for name in options:
        if name not in names:
            raise InputError(
                f"Options go under the name of a measured strategy, and `{name}` is not one of "
                f"{', '.join(names)}."
            )
    shared: dict[str, Any] = {"timeout": TIMEOUT}
    shared |= {k: list(v) if isinstance(v, Iterator) else v for k, v in keywords.items()}
    return {
        name: partial(Parser, **{**shared, "strategy": name, "options": options.get(name)})
        for name in names
    }


def _peers(
    parser: Parser, language: str, limit: int | None
) -> Iterator[Callable[[], LinkGrammar | FeatureChart]]:
    """The peers that parse this language. NLTK's rules know no parameters and no waivers."""
    settings = parser._settings
    if language in ("english", "classic"):
        yield partial(LinkGrammar, limit, settings.timeout)
    if settings.grammar == "classic" and not settings.parameters and not settings.disable:
        yield partial(FeatureChart, parser._language.lexicon, limit, settings.timeout)


def _recorded(parser: Parser, keywords: Keywords, **own: object) -> Mapping[str, Any]:
    """The settings as they come back from JSON, so that a loaded result equals this one."""
    settings = parser._settings
    given = {
        "grammar": settings.grammar,
        "lexicon": settings.lexicon,
        "parameters": dict(settings.parameters),
        "disable": settings.disable,
        "options": dict(keywords.get("options") or {}),
        "timeout": settings.timeout,
    }
    return dict(json.loads(json.dumps(given | own, default=str)))


@contextlib.contextmanager
def _progress(steps: int, wanted: bool | None) -> Iterator[Callable[[str], None]]:
    """A function to call as each step begins. A short run shows no bar unless one is asked for."""
    shown = (sys.stderr.isatty() or "ipykernel" in sys.modules) if wanted is None else wanted
    with tqdm(
        total=steps,
        disable=not shown,
        delay=0 if wanted else 1,
        miniters=1,
        leave=False,
        bar_format="{desc:20} {percentage:3.0f}%|{bar}| {elapsed}",
    ) as bar:

        def announce(step: str) -> None:
            bar.set_description_str(step, refresh=False)
            bar.update()

        yield announce
