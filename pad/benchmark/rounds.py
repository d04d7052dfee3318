"""Measuring one sentence: a warm-up that is checked but not timed, then interleaved repeats."""

from __future__ import annotations

import statistics
from collections.abc import Hashable, Mapping, Sequence

from pad.benchmark.findings import Kind, Measurement, Outcome
from pad.benchmark.runners import Runner, Trial
from pad.benchmark.workloads import Case
from pad.errors import PadError, SearchTimeout, UnknownWordError

_CUT = "more readings than the limit"


class Rounds:
    """The trials on one sentence. `measurements` may be asked for at any point."""

    def __init__(self, case: Case, runners: Sequence[Runner], given_up: Mapping[str, int]) -> None:
        """`given_up` has the smaller size at which an entrant timed out, if it did."""
        self._case = case
        self._runners = {runner.entrant.name: runner for runner in runners}
        self._warm_ups: dict[str, Trial] = {}
        self._trials: dict[str, list[Trial]] = {name: [] for name in self._runners}
        self._memory: dict[str, int | None] = {}
        self._stopped: dict[str, tuple[Outcome, str]] = {
            name: ("skipped", f"It timed out at size {size}.") for name, size in given_up.items()
        }

    def warm_up(self) -> None:
        """Load the words, build the clause indexes, and keep each entrant's answer."""
        for name, runner in self._runners.items():
            if trial := self._trial(name):
                self._warm_ups[name] = trial
                self._memory[name] = runner.memory(self._case.sentence)

    def repeat(self, number: int) -> None:
        """Time every entrant once. Each round starts one entrant further on."""
        names = [name for name in self._runners if name not in self._stopped]
        for place in range(len(names)):
            name = names[(number + place) % len(names)]
            if trial := self._trial(name):
                self._trials[name].append(trial.without_lfs())

    def _trial(self, name: str) -> Trial | None:
        if name not in self._stopped:
            try:
                return self._runners[name].trial(self._case.sentence)
            except PadError as error:
                self._stopped[name] = _status(error), str(error)
        return None

    def measurements(self) -> list[Measurement]:
        """One for each entrant that has been timed or has stopped."""
        kinds = {name: runner.entrant.kind for name, runner in self._runners.items()}
        agrees = agreement(self._warm_ups, kinds)
        found = []
        for name, trials in self._trials.items():
            about = self._case.workload, self._case.size, self._case.sentence, name
            if name in self._stopped:
                status, message = self._stopped[name]
                found.append(Measurement(*about, status, agrees=agrees.get(name), message=message))
            elif trials:
                inferences = [each.inferences for each in trials if each.inferences is not None]
                memory = [each.peak_memory for each in trials if each.peak_memory is not None]
                found.append(
                    Measurement(
                        *about,
                        "finished",
                        tuple(each.seconds for each in trials),
                        tuple(e.search_seconds for e in trials if e.search_seconds is not None),
                        statistics.median_low(inferences) if inferences else None,
                        statistics.median_low(memory) if memory else self._memory[name],
                        trials[0].readings,
                        trials[0].complete,
                        agrees[name],
                    )
                )
        return found


def _status(error: PadError) -> Outcome:
    if isinstance(error, SearchTimeout):
        return "timeout"
    return "unknown-word" if isinstance(error, UnknownWordError) else "error"


def agreement(answers: Mapping[str, Trial], kinds: Mapping[str, Kind]) -> dict[str, bool | None]:
    """Whether each entrant's answer is the reference answer.

    The reference is the set of LFs that the most built-in strategies give, and failing that the
    most users' strategies. If there is a tie, no strategy has it. Two lists that the limit cut
    cannot be compared, but a cut list is longer than any whole one. A rival or a peer is held
    only to the verdict.
    """
    groups: dict[Hashable, list[str]] = {}
    for name, trial in answers.items():
        if trial.lfs is not None:
            groups.setdefault(frozenset(trial.lfs) if trial.complete else _CUT, []).append(name)

    def support(lfs: Hashable) -> tuple[int, int]:
        return sum(kinds[name] == "built-in" for name in groups[lfs]), len(groups[lfs])

    agrees: dict[str, bool | None] = dict.fromkeys(answers)
    best = max(map(support, groups), default=None)
    leaders = [lfs for lfs in groups if support(lfs) == best]
    for lfs, names in groups.items():
        if [lfs] != leaders:
            agrees.update(dict.fromkeys(names, False))
        elif lfs != _CUT and len(names) > 1:
            agrees.update(dict.fromkeys(names, True))
    if len(leaders) == 1:
        for name, trial in answers.items():
            if trial.lfs is None and (trial.readings or trial.complete):
                agrees[name] = bool(trial.readings) == bool(leaders[0])
    return agrees
