"""A comparison as text: a table, and what it shows."""

from __future__ import annotations

from pad.render import table
from pad.results import Comparison, Run

_LEVELS = {"d_structure": "DS", "s_structure": "SS", "lf": "LF"}


def comparison_table(comparison: Comparison) -> str:
    """A row for each strategy, and the conclusions below."""
    rows = [
        (name, _count(run), duration(run.seconds), run.inferences, _levels(run))
        for name, run in comparison.runs.items()
    ]
    header = ("strategy", "readings", "time", "inferences", "levels built")
    return "\n".join([table.render(header, rows), *conclusions(comparison)])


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
    elif sum(not run.rival for run in runs.values()) > 1:
        lines.append("Fewer than two strategies found all their LFs, so none were compared.")
    if late := [name for name, run in runs.items() if run.status == "timeout"]:
        lines.append(f"Did not finish: {', '.join(late)}.")
    finished = {name: run for name, run in runs.items() if run.status == "finished"}
    if cut := [name for name, run in finished.items() if not run.readings.complete]:
        lines.append(f"Cut by the limit, and so not compared: {', '.join(cut)}.")
    for name in finished:
        if (match := rival_match(comparison, name)) is not None:
            lines.append(f"{name} is a rival model: {_match_text(*match)}.")
    return lines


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
