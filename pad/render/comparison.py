"""A comparison as text: a table, and what it shows."""

from __future__ import annotations

from collections.abc import Sequence

from pad.render import table
from pad.render.nodes import columns, printable
from pad.results import Comparison, Run

_LEVELS = {"d_structure": "DS", "s_structure": "SS", "lf": "LF"}
_HEADER = ("strategy", "readings", "time", "inferences", "levels built")


def comparison_table(comparison: Comparison) -> str:
    """A row for each strategy, and the conclusions below."""
    rows = [_cells(name, run) for name, run in comparison.runs.items()]
    return "\n".join([table.render(_HEADER, rows), *conclusions(comparison)])


class GrowingTable:
    """The same table, a line at a time: its widths are fixed before the figures are known."""

    def __init__(self, names: Sequence[str]) -> None:
        self._width = max(columns(printable(name)) for name in (_HEADER[0], *names))
        self.header = self._line(_HEADER)

    def row(self, name: str, run: Run) -> str:
        return self._line(_cells(name, run))

    def _line(self, cells: Sequence[object]) -> str:
        name, count, time, inferences, levels = map(table.cell, cells)
        gap = " " * (self._width - columns(name))
        return f"{name}{gap}  {count:>8}  {time:>9}  {inferences:>11}  {levels}".rstrip()


def _cells(name: str, run: Run) -> tuple[object, ...]:
    return name, _count(run), duration(run.seconds), run.inferences, _levels(run)


def duration(seconds: float) -> str:
    """A time, in milliseconds if it is under a second."""
    return f"{seconds:.2f} s" if seconds >= 1 else f"{1000 * seconds:.2f} ms"


def conclusions(comparison: Comparison) -> list[str]:
    """Whether the strategies agree, which did not finish, and how each rival model fares."""
    runs, groups = comparison.runs, comparison._groups()
    lines = []
    if comparison.agree:
        found = "give the same LFs" if runs[groups[0][0]].readings else "find no reading"
        lines.append(f"{', '.join(groups[0])} agree: they {found}.")
    elif len(groups) > 1:
        lines.append(f"The LFs differ: {' against '.join(', '.join(g) for g in groups)}.")
        lines.append(_difference(comparison, groups[0][0], groups[1][0]))
    elif groups and len(groups[0]) > 1:
        lines.append(f"{', '.join(groups[0])} give the same LFs, but not those of the axioms.")
    elif sum(not run.rival for run in runs.values()) > 1:
        lines.append("Fewer than two strategies found all their LFs, so none were compared.")
    if late := [name for name, run in runs.items() if run.status == "timeout"]:
        lines.append(f"Did not finish: {', '.join(late)}.")
    lines += after_timeouts(comparison)
    finished = {name: run for name, run in runs.items() if run.status == "finished"}
    if cut := [name for name, run in finished.items() if not run.readings.complete]:
        lines.append(f"Cut by the limit, and so not compared: {', '.join(cut)}.")
    for name in finished:
        if (match := rival_match(comparison, name)) is not None:
            lines.append(f"{name} is a rival model: {_match_text(*match)}.")
    return lines


def _difference(comparison: Comparison, one: str, other: str) -> str:
    """An LF that one of two strategies has and the other lacks."""
    lfs = {name: [str(each.lf) for each in comparison.runs[name].readings] for name in (one, other)}
    return next(
        f"{has} has this LF, and {lacks} lacks it: {lf}"
        for has, lacks in ((one, other), (other, one))
        for lf in lfs[has]
        if lf not in lfs[lacks]
    )


def after_timeouts(comparison: Comparison) -> list[str]:
    """How far each unfinished search got, and what the axioms say of the others' readings."""
    runs = comparison.runs
    found = {
        name: {str(each.lf) for each in run.readings} for name, run in runs.items() if not run.rival
    }
    total = len(set().union(*found.values()))
    lines = []
    for name, run in runs.items():
        if run.progress:
            lines.append(f"{name}: {run.progress}")
        if run.confirmed:
            lines.append(f"{name} confirms {_share(len(run.confirmed), total)} from the axioms.")
        if run.refuted:
            lf = str(run.refuted[0].lf)
            finders = ", ".join(finder for finder, lfs in found.items() if lf in lfs)
            share = _share(len(run.refuted), total)
            lines.append(f"{name} refutes {share} from the axioms. From {finders}: {lf}")
        unchecked = total - len(run.confirmed) - len(run.refuted)
        if name == "pad1" and run.status == "timeout" and unchecked:
            lines.append(f"{name} had no time to check {_share(unchecked, total)}.")
    return lines


def _share(some: int, total: int) -> str:
    if some < total:
        return f"{some:,} of the {total:,} readings"
    return {1: "the reading", 2: "both readings"}.get(total, f"all {total:,} readings")


def rival_match(comparison: Comparison, name: str) -> tuple[bool, bool | None] | None:
    """Whether a rival accepts as the prover does, and has the roles of one of its readings.

    The second is None unless both accept; the whole is None unless both finished.
    """
    run = comparison.runs[name]
    proved = [r for r in comparison.runs.values() if r.status == "finished" and not r.rival]
    if not run.rival or run.status != "finished" or not proved:
        return None
    ours, theirs = run.readings, proved[0].readings
    if not ours or not theirs:
        return bool(ours) == bool(theirs), None
    first, *others = (
        {(role.name, role.predicate.index, role.argument.index) for role in reading.roles}
        for reading in (ours[0], *theirs)
    )
    return True, first in others


def _match_text(verdict: bool, roles: bool | None) -> str:
    if not verdict:
        return "its verdict differs from the prover's"
    if roles is None:
        return "its verdict matches the prover's"
    if roles:
        return "its verdict and roles match the prover's"
    return "its verdict matches the prover's, but its roles differ"


def _count(run: Run) -> str:
    if run.status == "timeout":
        return "-"
    return f"{'' if run.readings.complete else '>'}{len(run.readings):,}"


def _levels(run: Run) -> str:
    return " ".join(short for level, short in _LEVELS.items() if level in run.levels)
