"""The pages that show readings, verdicts and comparisons."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from pad.errors import PadError, SearchTimeout, UnknownWordError
from pad.render import formula, html, reasons
from pad.render.comparison import after_timeouts
from pad.render.differences import difference
from pad.render.outline import outline
from pad.render.page import (
    Block,
    Diagram,
    Formula,
    Levels,
    Page,
    Section,
    Steps,
    Table,
    Text,
    Tone,
)
from pad.results import Comparison, Reading, Readings, Run, Verdict
from pad.tree import Tree

_MOST_IN_A_CELL = 10
_TONES: dict[str, Tone] = {"grammatical": "good", "ungrammatical": "bad"}
_LEVELS = {"d_structure": "DS", "s_structure": "SS", "lf": "LF"}


def document(result: object, *, hide_empty: bool, fold: str | Iterable[str]) -> str:
    """One result as an HTML file."""
    view = View(hide_empty, (fold,) if isinstance(fold, str) else tuple(fold))
    return html.render(page([view.section(result)]))


def notebook(result: object) -> str:
    """One result as the HTML of a notebook's output cell."""
    return html.fragment(page([View(most=_MOST_IN_A_CELL).section(result)]))


def page(sections: list[Section]) -> Page:
    """A page with a section for each sentence."""
    if len(sections) == 1:
        (only,) = sections
        return Page(only.title, only.blocks, only.status, only.tone)
    return Page(f"{len(sections)} sentences", sections)


def failure(sentence: str, error: PadError) -> Section:
    """A sentence that has no result, and why."""
    status = {UnknownWordError: "unknown-word", SearchTimeout: "timeout"}.get(type(error), "error")
    return Section(sentence, [Text(str(error))], status, "warning")


@dataclass(frozen=True)
class View:
    """How results are shown: `most` caps the readings drawn, and the rest is as in `outline`."""

    hide_empty: bool = False
    fold: tuple[str, ...] = ()
    most: int | None = None

    def section(self, result: object) -> Section:
        """One result, under its sentence."""
        if isinstance(result, Reading):
            return Section(_spoken(result), list(self._reading(result)))
        if isinstance(result, Comparison):
            return self._comparison(result)
        if not isinstance(result, Verdict | Readings):
            raise TypeError(f"no page shows a {type(result).__name__}")
        blocks = self._verdict(result) if isinstance(result, Verdict) else self._readings(result)
        tone = _TONES.get(result.status, "warning")
        return Section(result.sentence, list(blocks), result.status, tone)

    def _diagram(self, tree: Tree, caption: str) -> Diagram:
        return Diagram(outline(tree, hide_empty=self.hide_empty, fold=self.fold), caption)

    def _reading(self, reading: Reading) -> Iterator[Block]:
        if reading.lf is not None:
            yield Formula(formula.render(reading))
        levels: list[Diagram | Formula] = []
        if reading.d_structure is not None:
            levels.append(self._diagram(reading.d_structure, "D-structure"))
        if reading.s_structure is not None:
            levels.append(self._diagram(reading.s_structure, "S-structure"))
        levels.append(Formula(_spoken(reading), "PF"))
        if reading.lf is not None:
            levels.append(self._diagram(reading.lf, "LF"))
        yield Levels(levels, first="S-structure" if reading.lf is None else "LF")
        if reading.roles:
            rows = [(role.predicate, role.name, role.argument) for role in reading.roles]
            yield Table(("predicate", "role", "argument"), rows, "Theta roles")
        if guessed := [word.text for word in reading.pf if word.guessed]:
            yield Text(f"Not in the lexicon: {', '.join(guessed)}.", "guessed", "warning")

    def _readings(self, readings: Readings) -> Iterator[Block]:
        if not readings:
            yield Text("The grammar gives this string no reading.")
            return
        shown = readings[: self.most]
        total = f"{len(readings)}{'' if readings.complete else ' or more'}"
        if not readings.complete:
            yield Text(f"The limit cut the list at {len(readings)}.", "incomplete", "warning")
        sections = []
        for number, reading in enumerate(shown, 1):
            scope = " > ".join(word.text for word in reading.scope)
            title = f"Reading {number} of {total}" + (f": {scope}" if reading.scope[1:] else "")
            blocks = list(self._reading(reading))
            if differs := difference(readings[0], reading):
                blocks.insert(0, Text(f"Unlike reading 1: {differs}."))
            sections.append(Section(title, blocks))
        yield Steps(sections)
        if len(shown) < len(readings):
            yield Text(f"The first {len(shown)} of {len(readings)} readings are drawn.")

    def _verdict(self, verdict: Verdict) -> Iterator[Block]:
        if verdict.message:
            yield Text(verdict.message)
        if verdict.status in ("ungrammatical", "odd"):
            if known := reasons.opening(verdict):
                yield Text(known)
            for violation in verdict.violations:
                yield Text(violation.message, violation.principle, "bad")
            if reasons.timed_out(verdict):
                yield Text(reasons.TIMED_OUT, "timeout", "warning")
            yield from map(Text, reasons.closing(verdict))
            if verdict.tree is not None:
                yield self._diagram(verdict.tree, "Nearest S-structure")
        if verdict.status in ("grammatical", "odd"):
            try:
                yield from self._readings(verdict.readings)
            except SearchTimeout as error:  # the readings take a further search
                yield Text(str(error), "timeout", "warning")

    def _comparison(self, comparison: Comparison) -> Section:
        runs = comparison.runs
        found = {
            name: dict.fromkeys(reading.lf for reading in run.readings)
            for name, run in runs.items()
            if run.status == "finished" and not run.rival
        }
        lfs = list(dict.fromkeys(lf for each in found.values() for lf in each if lf is not None))
        rows = [list(row) for row in zip(_COSTS, *map(_costs, runs.values()), strict=True)]
        marked = set()
        sections = []
        for number, lf in enumerate(lfs, 1):
            cells = [
                "" if name not in found else "found" if lf in found[name] else
                "missing" if run.readings.complete else "not listed"
                for name, run in runs.items()
            ]  # fmt: skip
            missing = {name: n for n, name in enumerate(runs) if cells[n] == "missing"}
            marked |= {(len(rows), n + 1) for n in missing.values()}
            rows.append([f"LF {number}", *cells])
            status = f"missing from {', '.join(missing)}" if missing else ""
            sections.append((number, lf, status))
        # LFs on which the strategies differ come first, so that no cap hides them.
        drawn = sorted(sections, key=lambda section: not section[2])[: self.most]
        blocks: list[Block] = [Table(["", *runs], rows, marked=marked)]
        if unfinished := [name for name, run in runs.items() if run.status != "finished"]:
            blocks.append(Text(f"Did not finish: {', '.join(unfinished)}.", "timeout", "warning"))
            blocks += [Text(line) for line in after_timeouts(comparison)]
        if drawn:
            steps = [
                Section(f"LF {number} of {len(lfs)}", [self._diagram(lf, "")], status, "bad")
                for number, lf, status in drawn
            ]
            blocks.append(Steps(steps))
        return Section(comparison.sentence, blocks, *_outcome(comparison))


_COSTS = ("status", "builds", "readings", "time", "inferences")


def _costs(run: Run) -> tuple[object, ...]:
    count = f"{len(run.readings)}{'' if run.readings.complete else ' or more'}"
    return (
        run.status + (" (rival model)" if run.rival else ""),
        ", ".join(short for level, short in _LEVELS.items() if level in run.levels),
        count if run.status == "finished" else None,
        f"{run.seconds * 1000:,.1f} ms",
        run.inferences,
    )


def _outcome(comparison: Comparison) -> tuple[str, Tone]:
    groups = comparison._groups()
    if comparison.agree:
        return f"same LFs from {len(groups[0])} strategies", "good"
    if any(run.refuted for run in comparison.runs.values()):
        return "the axioms refute a reading", "bad"
    return ("the LFs differ", "bad") if len(groups) > 1 else ("too few full results", "warning")


def _spoken(reading: Reading) -> str:
    return " ".join(word.text for word in reading.pf)
