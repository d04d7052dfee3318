"""A benchmark for people to read: the same tables as text and as a page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from pad.benchmark import plot
from pad.benchmark.findings import PROVERS, Findings, Measurement
from pad.benchmark.standings import Standing, standings
from pad.benchmark.workloads import OWN, axis
from pad.render import comparison, table
from pad.render.nodes import printable
from pad.render.page import Block, Figure, Page, Section, Table, Text

_FIGURES = ("strategy", "time", "spread", "search", "inferences", "memory", "readings", "note")
_STANDINGS = (
    *("strategy", "rank", "relative time", "finished", "timeouts"),
    *("start-up", "derivation", "answers"),
)
_WIDEST_SENTENCE = 40


def text(benchmark: Findings) -> str:
    """The details first, so that the summary is what stays on a terminal."""
    parts = [
        f"{printable(each.caption)}\n{table.render(each.header, each.rows)}"
        for each in (*_details(benchmark), _summary(benchmark))
    ]
    lines = [remark.text for remark in _remarks(benchmark)] + conditions(benchmark)
    return "\n\n".join([*parts, "\n".join(map(printable, lines))])


def page(benchmark: Findings) -> Page:
    """The summary and the plot, and then the details."""
    blocks: list[Block] = [_summary(benchmark), *_remarks(benchmark)]
    if not plot.available():
        blocks.append(Text(plot.MISSING))
    elif any(each.times for each in benchmark.measurements):
        blocks.append(Figure(plot.picture(benchmark, "svg").decode(), "Growth"))
    blocks.append(Section("Measurements", list(_details(benchmark))))
    blocks.append(Section("Conditions", [Text(line) for line in conditions(benchmark)]))
    title = f"Benchmark on {benchmark.settings.get('grammar')}"
    if benchmark._flagged():
        return Page(title, blocks, "the LFs differ", "bad")
    return Page(title, blocks, "" if benchmark.complete else "interrupted", "warning")


def conditions(benchmark: Findings) -> list[str]:
    """Lines that give the settings, the machine and the versions."""
    settings = [
        f"{name} {'none' if value is None else value}"
        for name, value in benchmark.settings.items()
        if name != "cache" and value not in ([], {})
    ]
    machine = [
        f"{name} {size(value) if name == 'memory' and isinstance(value, int) else value}"
        for name, value in benchmark.machine.items()
        if value is not None
    ]
    versions = [f"{name} {version}" for name, version in benchmark.versions.items()]
    return [
        f"Settings: {', '.join(settings)}.",
        f"Machine: {', '.join(machine)}.",
        f"Versions: {', '.join(versions)}. Measured {benchmark.date}.",
    ]


def size(memory: int) -> str:
    """Bytes, in the unit that suits them."""
    for unit, scale in (("GB", 1e9), ("MB", 1e6)):
        if memory >= scale:
            return f"{memory / scale:,.1f} {unit}"
    return f"{memory / 1e3:.0f} kB"


def duration(seconds: float) -> str:
    """A time, with a further digit for the shortest searches."""
    return f"{1000 * seconds:.3f} ms" if seconds < 1e-4 else comparison.duration(seconds)


def _time(seconds: float | None) -> str | None:
    return None if seconds is None else duration(seconds)


def _details(benchmark: Findings) -> Iterator[Table]:
    provers = {entrant.name for entrant in benchmark.entrants if entrant.kind in PROVERS}
    for workload, measurements in benchmark._workloads().items():
        rows: list[Sequence[object]] = []
        marked, last = set(), None
        for each in measurements:
            if each.status == "skipped":
                continue
            label = _shortened(each.sentence) if workload == OWN else each.size
            if each.agrees is False and each.strategy in provers:
                marked.add((len(rows), len(_FIGURES)))
            rows.append([None if each.sentence == last else label, *_figures(each, provers)])
            last = each.sentence
        first = "sentence" if workload == OWN else axis(workload)
        yield Table((first, *_FIGURES), rows, workload.capitalize(), marked)


def _shortened(sentence: str) -> str:
    long = len(sentence) > _WIDEST_SENTENCE
    return f"{sentence[: _WIDEST_SENTENCE - 3]}..." if long else sentence


def _figures(each: Measurement, provers: set[str]) -> Sequence[object]:
    notes = []
    if each.status != "finished":
        notes.append("timeout" if each.status == "timeout" else each.message)
    if each.agrees is False:
        notes.append("LFs differ" if each.strategy in provers else "verdict differs")
    spread, seconds = each.spread, each.seconds
    return (
        each.strategy,
        _time(seconds),
        f"{spread / seconds:.0%}" if spread is not None and seconds else None,
        _time(each.search_seconds),
        each.inferences,
        None if each.peak_memory is None else size(each.peak_memory),
        None if each.readings is None else f"{'' if each.complete else '>'}{each.readings:,}",
        ", ".join(notes),
    )


def _summary(benchmark: Findings) -> Table:
    found, flagged = standings(benchmark), benchmark._flagged()
    rows = [
        (
            each.entrant.name,
            each.rank,
            None if each.relative is None else f"{each.relative:,.2f}x",
            f"{each.statuses['finished']:,} of {each.statuses.total():,}",
            each.statuses["timeout"],
            _time(each.entrant.start_up),
            _time(each.entrant.derivation),
            _answers(each),
        )
        for each in found
    ]
    last = len(_STANDINGS) - 1
    marked = {(row, last) for row, each in enumerate(found) if each.entrant.name in flagged}
    return Table(_STANDINGS, rows, "Summary", marked)


def _answers(standing: Standing) -> str:
    kind, compared, differing = standing.entrant.kind, standing.compared, standing.differing
    if kind not in PROVERS:
        found = f"same verdict on {compared - differing:,} of {compared:,}"
        return f"{kind}: {found if compared else 'not compared'}"
    if differing:
        return f"LFs differ on {differing:,} of {compared:,}"
    return f"same LFs on the {compared:,} compared" if compared else "LFs not compared"


def _remarks(benchmark: Findings) -> Iterator[Text]:
    if not benchmark.complete:
        yield Text("The run was interrupted. This is what it had measured.", "partial", "warning")
    if flagged := benchmark._flagged():
        yield Text(f"Not ranked, since the LFs differ: {', '.join(flagged)}.", "flagged", "bad")
    if any(each.status == "skipped" for each in benchmark.measurements):
        yield Text("After a timeout, an entrant skips the larger sizes of that workload.")
    if benchmark.settings.get("cache"):
        yield Text("Derivation is only the time to load a program, where the cache held it.")
    yield from map(Text, benchmark.notes)
