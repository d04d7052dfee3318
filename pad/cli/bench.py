"""`pad bench`: time strategies on the built-in workloads or on sentences."""

from __future__ import annotations

import argparse
import os
import select
import signal
import sys
from collections.abc import Callable
from pathlib import Path

from pad.benchmark import plot
from pad.benchmark.bench import REPEATS, TIMEOUT, bench
from pad.benchmark.findings import PROVERS
from pad.benchmark.results import Benchmark
from pad.benchmark.workloads import WORKLOADS
from pad.cli import BAD_INPUT, DONE, NEGATIVE, flags, sentences
from pad.errors import InputError, PadError
from pad.render.nodes import printable
from pad.text.files import write_atomically
from pad.text.suite import Example

Export = Callable[[Benchmark], str | bytes]

_TABLES: dict[str, Export] = {
    "json": Benchmark.to_json,
    # Without the byte-order mark, Excel does not take the file for UTF-8.
    "csv": lambda benchmark: f"\ufeff{benchmark.to_csv()}",
}
_PIPE_SECONDS = 1.0


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "sentences", nargs="*", metavar="SENTENCE", help="by default, run the built-in workloads"
    )
    parser.add_argument(
        "--file", action="append", default=[], help="a list or a table of sentences"
    )
    parser.add_argument(
        "--workload",
        action="append",
        default=[],
        metavar="NAME,...",
        help=f"{', '.join(WORKLOADS)} (default: all that the grammar has)",
    )
    parser.add_argument(
        "--sizes", type=_sizes, metavar="N,...", help="in place of each workload's own"
    )
    flags.add_strategies(parser, "every built-in strategy")
    flags.add_grammar(parser, TIMEOUT)
    parser.add_argument(
        "--limit",
        type=_limit,
        default=100,
        metavar="N",
        help="the most readings, or `all` (default: 100)",
    )
    parser.add_argument(
        "--repeats",
        type=int,
        default=REPEATS,
        metavar="N",
        help=f"timings of each sentence, after a warm-up (default: {REPEATS})",
    )
    parser.add_argument("--no-peers", action="store_true", help="leave out Link Grammar and NLTK")
    parser.add_argument(
        "--no-cache", action="store_true", help="time each derivation, even if it is cached"
    )
    output = parser.add_argument_group("output")
    printed = output.add_mutually_exclusive_group()
    printed.add_argument("--json", action="store_true", help="print the result as one JSON object")
    printed.add_argument("--csv", action="store_true", help="print a row for each measurement")
    output.add_argument(
        "--save", action="append", default=[], metavar="FILE", help="also write .json or .csv"
    )
    output.add_argument("--plot", metavar="FILE", help="also draw growth, as .png, .svg or .pdf")
    output.add_argument("--html", metavar="FILE", help="also write a page")
    output.add_argument("--load", metavar="FILE", help="show a saved result, and measure nothing")


def run(args: argparse.Namespace) -> int:
    exports = _exports(args)
    if args.load is None:
        benchmark, status = _measured(args)
    elif args.sentences or args.file or args.workload or args.sizes or args.strategies:
        raise InputError("--load measures nothing, so it takes no sentences or strategies.")
    else:
        benchmark, status = Benchmark.load(args.load), DONE

    for path, export in exports:  # before printing, which a closed pipe would cut short
        try:
            write_atomically(path, export(benchmark))
        except PadError as error:
            print(f"pad: {printable(str(error))}", file=sys.stderr)
            status = max(status, BAD_INPUT)
    if args.csv:
        print(benchmark.to_csv().replace("\r\n", "\n"), end="")
    else:
        print(benchmark.to_json().rstrip() if args.json else benchmark)
    return max(status, NEGATIVE if benchmark.flagged else DONE)


def _measured(args: argparse.Namespace) -> tuple[Benchmark, int]:
    examples = _examples(args)
    problems = [(each.place, each.problem) for each in examples or () if each.problem]
    for place, problem in problems:
        _report(place, problem)
    places = {each.sentence: each.place for each in examples or () if not each.problem}
    keywords = flags.grammar_keywords(args)
    keywords["options"] = flags.options_by_strategy(args)
    benchmark = bench(
        None if examples is None else list(places),
        flags.listed(args.strategies) or None,
        workloads=flags.listed(args.workload),
        sizes=args.sizes,
        repeats=args.repeats,
        limit=args.limit,
        peers=not args.no_peers,
        cache=not args.no_cache,
        **keywords,
    )
    provers = {entrant.name for entrant in benchmark.entrants if entrant.kind in PROVERS}
    failures = dict.fromkeys(
        (places.get(each.sentence, ""), each.message)
        for each in benchmark.measurements
        if each.status == "unknown-word" or (each.status == "error" and each.strategy in provers)
    )
    for place, message in failures:
        _report(place, message)
    if not benchmark.complete:
        return benchmark, 128 + signal.SIGINT
    return benchmark, BAD_INPUT if problems or failures else DONE


def _report(place: str, message: str) -> None:
    print(printable(f"pad: {place}: {message}" if place else f"pad: {message}"), file=sys.stderr)


def _examples(args: argparse.Namespace) -> list[Example] | None:
    """The user's sentences, or None if the workloads are meant."""
    if args.sentences or args.file:
        return list(sentences.examples(args))
    if args.workload or args.sizes or not _piped():
        return None
    return list(sentences.examples(args)) or None


def _piped() -> bool:
    """Whether standard input has something to read. A script may leave it open and silent."""
    if sys.stdin is None or sys.stdin.isatty():
        return False
    try:
        return bool(select.select([sys.stdin], [], [], _PIPE_SECONDS)[0])
    except (OSError, ValueError):  # Windows cannot wait on a pipe
        return True


def _exports(args: argparse.Namespace) -> list[tuple[Path, Export]]:
    """The files to write. Whatever would stop that is found before the measuring, not after."""
    exports: list[tuple[Path, Export]] = [
        (Path(name), _TABLES[_ending("--save", name, tuple(_TABLES))]) for name in args.save
    ]
    if args.plot is not None:
        ending = _ending("--plot", args.plot, plot.FORMATS)
        if not plot.available():
            raise InputError(plot.MISSING)
        exports.append((Path(args.plot), lambda benchmark: plot.picture(benchmark, ending)))
    if args.html is not None:
        exports.append((Path(args.html), Benchmark.to_html))

    read = [*args.file, *args.lexicon, args.grammar, *flags.listed(args.strategies), args.load]
    taken = {os.path.realpath(name) for name in read if name}
    for path, _ in exports:
        if path.is_dir():
            raise InputError(f"Cannot write {path}: it is a folder.")
        if not path.parent.is_dir():
            raise InputError(f"Cannot write {path}: there is no folder {path.parent}.")
        if os.path.realpath(path) in taken:
            raise InputError(f"Cannot write {path}: this command already reads or writes it.")
        taken.add(os.path.realpath(path))
    return exports


def _ending(flag: str, name: str, endings: tuple[str, ...]) -> str:
    ending = Path(name).suffix.lower().removeprefix(".")
    if ending not in endings:
        raise InputError(f"{flag} takes a file that ends in .{' or .'.join(endings)}: `{name}`.")
    return ending


def _sizes(text: str) -> list[int]:
    try:
        return [int(size) for size in text.split(",")]
    except ValueError:
        raise argparse.ArgumentTypeError(f"give whole numbers, as in 1,2,4, not `{text}`") from None


def _limit(text: str) -> int | None:
    try:
        return None if text == "all" else int(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"give a whole number or `all`, not `{text}`") from None
