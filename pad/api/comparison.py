"""`pad.compare`: several strategies on one sentence."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Unpack

from pad.engine.worker import OutOfMemory
from pad.errors import InputError, SearchTimeout
from pad.parser import PF, Parser, typed, warm_parser
from pad.results import Comparison, Reading, Run
from pad.settings import FilePath, Keywords, checked_limit
from pad.settings import strategies as built_in

JOHNSONS = ("pad1", "pad2", "pad3", "pad4", "pad5")
_CHECKER = "pad1"


def compare(
    pf: PF,
    strategies: FilePath | Iterable[FilePath] | None = None,
    *,
    limit: int | None = None,
    **keywords: Unpack[Keywords],
) -> Comparison:
    """Run several strategies on one sentence: by default, `pad1` to `pad5`.

    The keywords are those of `Parser`, but `options` maps a strategy to its own options, and
    `strategy` adds one to those compared. Each strategy has the whole timeout. If `pad1` runs out
    of it, it checks the readings of the others against the axioms.
    """
    return Comparer(strategies, limit, keywords)(pf)


class Comparer:
    """`compare` with all but the sentence given and checked."""

    def __init__(
        self,
        strategies: FilePath | Iterable[FilePath] | None,
        limit: int | None,
        keywords: Keywords,
    ) -> None:
        self._limit = checked_limit(limit)
        self._parsers = _parsers(strategies, keywords)
        self.names = sorted(self._parsers, key=_slowness)
        """The strategies in the order in which they run, the quick ones first."""

    def __call__(self, pf: PF) -> Comparison:
        return self.comparison(pf, dict(self.rows(pf)))

    def rows(
        self, pf: PF, starting: Callable[[str], object] | None = None
    ) -> Iterator[tuple[str, Run]]:
        """Each strategy with its run, as soon as that ends. `starting` is told when one begins.

        They take turns, so that none is timed while another has the processor.
        """
        runs: dict[str, Run] = {}
        for name in self.names:
            if starting:
                starting(name)
            run = self._parsers[name]._run(pf, self._limit)
            if name == _CHECKER and run.status == "timeout":
                run = self._checked(pf, run, runs)
            runs[name] = run
            yield name, run

    def comparison(self, pf: PF, runs: Mapping[str, Run]) -> Comparison:
        """Some or all of the rows, in the order in which the strategies were named."""
        return Comparison(typed(pf), {name: runs[name] for name in self._parsers if name in runs})

    def _checked(self, pf: PF, own: Run, others: Mapping[str, Run]) -> Run:
        """A run with what the axioms say of each LF that the others found, where time allows."""
        confirmed: dict[str, Reading] = {}
        refuted: dict[str, Reading] = {}
        for name, run in others.items():
            found = {str(reading.lf): reading for reading in run.readings}
            if run.rival or found.keys() <= confirmed.keys() | refuted.keys():
                continue
            try:
                upheld = self._parsers[name]._confirmed(pf, self._limit)
            except (SearchTimeout, OutOfMemory):
                continue
            # A reading that needs a waiver does not bear out one that was said to need none.
            held = {str(each.lf) for each in upheld} if upheld.odd <= run.readings.odd else set()
            for lf, reading in found.items():
                if lf not in confirmed:
                    (confirmed if lf in held else refuted).setdefault(lf, reading)
        denied = [reading for lf, reading in refuted.items() if lf not in confirmed]
        return replace(own, confirmed=tuple(confirmed.values()), refuted=tuple(denied))


def _slowness(name: str) -> int:
    """A user's strategy is of unknown speed, and the checker needs the others' readings."""
    return {"pad2": 1, _CHECKER: 3}.get(name, 0 if name in built_in() else 2)


def _parsers(
    strategies: FilePath | Iterable[FilePath] | None, keywords: Keywords
) -> dict[str, Parser]:
    if isinstance(strategies, str | os.PathLike):
        strategies = [strategies]
    names = [os.fspath(name) for name in (JOHNSONS if strategies is None else strategies)]
    if "strategy" in keywords:
        names.append(os.fspath(keywords["strategy"]))
    if not names:
        raise InputError("Name at least one strategy to compare.")
    options = dict(keywords.get("options") or {})
    parsers = {}
    for name in dict.fromkeys(names):
        own = options.pop(name, None)
        if own is not None and not isinstance(own, Mapping):
            raise TypeError(f"The options of {name} must be a dict, not {type(own).__name__}.")
        chosen: Keywords = {**keywords, "strategy": name, "options": own}
        parsers[name] = warm_parser(**chosen)
    if options:
        raise InputError(
            f"Options go under the name of a compared strategy, and `{next(iter(options))}` is "
            f"not one of {', '.join(parsers)}."
        )
    return parsers
