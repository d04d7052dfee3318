"""`pad parse`: the readings of each sentence."""

from __future__ import annotations

import argparse
from functools import partial
from itertools import chain

from pad.cli import drawing, flags, sentences
from pad.errors import InputError
from pad.parser import Parser
from pad.render import json_records
from pad.render.differences import difference
from pad.render.nodes import printable
from pad.results import Reading, Readings
from pad.settings import checked_limit
from pad.tree import Tree

_LEVELS = {"ds": "D-structure", "ss": "S-structure", "lf": "LF"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    flags.add_sentences(parser)
    flags.add_strategy(parser)
    flags.add_grammar(parser)
    flags.add_jobs(parser)
    parser.add_argument(
        "--limit", type=int, default=100, metavar="N", help="the most readings (default: 100)"
    )
    parser.add_argument(
        "--level", choices=[*_LEVELS, "all"], help="the structure to draw (default: lf)"
    )
    drawing.add_format(parser, "formula")
    drawing.add_page(parser)


def run(args: argparse.Namespace) -> int:
    with drawing.exporting(args) as exporter, flags.opened(args) as parser:
        job = partial(_settled, parser, checked_limit(args.limit))
        show = partial(_export, args, exporter) if exporter else partial(_show, args)
        return sentences.for_each(args, job, show)


def _settled(parser: Parser, limit: int | None, sentence: str) -> Readings:
    """The readings with no search left to make, so that a timeout is this sentence's alone."""
    readings = parser.parse(sentence, limit)
    _ = readings.complete
    return readings


def _show(args: argparse.Namespace, readings: Readings) -> bool:
    if args.json:
        sentences.print_json(json_records.readings(readings))
        return bool(readings)
    print(printable(readings.sentence))
    print(_summary(readings))
    if readings:
        sentences.print_guessed([word.text for word in readings[0].pf if word.guessed])
    for number, reading in enumerate(readings, 1):
        _print_reading(args, number, reading)
        if differs := difference(readings[0], reading):
            print(printable(f"unlike reading 1: {differs}"))
    return bool(readings)


def _summary(readings: Readings) -> str:
    if not readings:
        return "no reading (`pad judge` says why)"
    count = f"{len(readings)} reading{'s' if len(readings) > 1 else ''}"
    more = "" if readings.complete else ", and more beyond --limit"
    return f"{count}{more}{'; odd (`pad judge` says why)' if readings.odd else ''}"


def _levels(args: argparse.Namespace, reading: Reading) -> list[tuple[str, Tree | None]]:
    chosen = args.level or ("ss" if reading.lf is None else "lf")
    trees = {"ds": reading.d_structure, "ss": reading.s_structure, "lf": reading.lf}
    return [(title, trees[level]) for level, title in _LEVELS.items() if chosen in (level, "all")]


def _export(args: argparse.Namespace, exporter: drawing.Exporter, readings: Readings) -> bool:
    if not readings or not readings.complete or readings.odd:
        exporter.remark(readings.sentence, _summary(readings))
    if readings and (guessed := [word.text for word in readings[0].pf if word.guessed]):
        exporter.remark(readings.sentence, f"guessed {', '.join(guessed)}")
    if args.format == "formula":
        for reading in readings:
            print(reading.to_formula())
        return bool(readings)
    rows = [
        [
            (f"{title}, reading {number}" if len(readings) > 1 else title, tree)
            for title, tree in _levels(args, reading)
            if tree is not None
        ]
        for number, reading in enumerate(readings, 1)
    ]
    if not all(rows):
        raise InputError("This strategy does not build that level: try another --strategy.")
    for row in rows if args.level == "all" else [list(chain(*rows))]:
        exporter.add(row)
    return bool(readings)


def _print_reading(args: argparse.Namespace, number: int, reading: Reading) -> None:
    for title, tree in _levels(args, reading):
        print(f"\nreading {number}, {title}")
        print("not built by this strategy" if tree is None else drawing.written(args, tree))
    if len(reading.scope) > 1:
        print(printable(f"scope: {' > '.join(word.text for word in reading.scope)}"))
    if reading.roles:
        print(printable(f"roles: {', '.join(map(str, reading.roles))}"))
