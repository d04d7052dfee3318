"""Each entrant's measurements summed up, and the ranking of the strategies."""

from __future__ import annotations

import statistics
from collections import Counter
from dataclasses import dataclass, replace

from pad.benchmark.findings import PROVERS, Entrant, Findings


@dataclass(frozen=True)
class Standing:
    """`relative` is the geometric mean of the entrant's time over the best strategy's.

    It is taken over the sentences that the entrant finished. `compared` and `differing` count
    sentences too.
    """

    entrant: Entrant
    relative: float | None
    statuses: Counter[str]
    compared: int
    differing: int
    rank: int | None = None


def standings(benchmark: Findings) -> list[Standing]:
    """The ranked strategies in order, then the other entrants."""
    flagged = benchmark._flagged()
    eligible = {e.name for e in benchmark.entrants if e.kind in PROVERS and e.name not in flagged}
    best: dict[tuple[str, str], float] = {}
    for each in benchmark.measurements:
        if each.strategy in eligible and (seconds := each.seconds):
            key = each.workload, each.sentence
            best[key] = min(seconds, best.get(key, seconds))

    ranked: list[Standing] = []
    others: list[Standing] = []
    for entrant in benchmark.entrants:
        own = [each for each in benchmark.measurements if each.strategy == entrant.name]
        ratios = [
            each.seconds / best[each.workload, each.sentence]
            for each in own
            if each.seconds and (each.workload, each.sentence) in best
        ]
        standing = Standing(
            entrant,
            statistics.geometric_mean(ratios) if ratios and entrant.name not in flagged else None,
            Counter(each.status for each in own),
            sum(each.agrees is not None for each in own),
            sum(each.agrees is False for each in own),
        )
        (ranked if entrant.name in eligible and ratios else others).append(standing)
    ranked.sort(key=lambda standing: (-standing.statuses["finished"], standing.relative))
    return [replace(each, rank=rank) for rank, each in enumerate(ranked, 1)] + others


def ranking(benchmark: Findings) -> tuple[str, ...]:
    """The names of the ranked strategies, in order."""
    return tuple(each.entrant.name for each in standings(benchmark) if each.rank)
