"""`pad compare`: several strategies on each sentence."""

from __future__ import annotations

import argparse
from functools import partial

from pad.api.comparison import Comparer
from pad.cli import drawing, flags, sentences
from pad.cli.waiting import SignOfLife, waiting
from pad.render import json_records
from pad.render.comparison import GrowingTable, conclusions
from pad.render.nodes import printable
from pad.results import Comparison, Run


def add_arguments(parser: argparse.ArgumentParser) -> None:
    flags.add_sentences(parser)
    flags.add_strategies(parser, "pad1 to pad5")
    flags.add_grammar(parser)
    parser.add_argument("--limit", type=int, metavar="N", help="the most readings (default: all)")
    drawing.add_page(parser)


def run(args: argparse.Namespace) -> int:
    keywords = flags.grammar_keywords(args)
    keywords["options"] = flags.options_by_strategy(args)
    with waiting(flags.OPENING):
        comparer = Comparer(flags.listed(args.strategies) or None, args.limit, keywords)
    return sentences.for_each(args, _Report(args, comparer).compare, _is_positive, spaced=False)


class _Report:
    """Shows each row when it is ready, and keeps what is finished if the user interrupts."""

    def __init__(self, args: argparse.Namespace, comparer: Comparer) -> None:
        self._args, self._comparer = args, comparer
        self._table = GrowingTable(comparer.names)
        self._shown: list[tuple[str, object]] = []

    def compare(self, sentence: str) -> Comparison:
        runs: dict[str, Run] = {}
        try:
            with SignOfLife() as sign:
                for name, run in self._comparer.rows(sentence, partial(self._begin, sign)):
                    sign.stop()
                    runs[name] = run
                    self._show_row(sentence, name, run, first=len(runs) == 1)
        except KeyboardInterrupt:
            if runs:
                self._conclude(sentence, runs)
            if self._shown and self._args.html is not None:
                drawing.write_page(self._args, self._shown)
            raise
        return self._conclude(sentence, runs)

    def _begin(self, sign: SignOfLife, name: str) -> None:
        names = self._comparer.names
        sign.start(f"{name} is at work", ", ".join(names[names.index(name) + 1 :]))

    def _show_row(self, sentence: str, name: str, run: Run, first: bool) -> None:
        if self._args.json:
            return
        if first:
            if self._shown:
                print()
            print(printable(sentence), self._table.header, sep="\n")
        print(self._table.row(name, run), flush=True)

    def _conclude(self, sentence: str, runs: dict[str, Run]) -> Comparison:
        comparison = self._comparer.comparison(sentence, runs)
        left = [name for name in self._comparer.names if name not in runs]
        if self._args.json:
            record = json_records.comparison(comparison)
            sentences.print_json({**record, **({"interrupted": left} if left else {})})
        else:
            stopped = [f"Interrupted, and so not compared: {', '.join(left)}."] if left else []
            for line in (*conclusions(comparison), *stopped):
                print(printable(line))
        if self._args.html is not None or not self._shown:
            self._shown.append((sentence, comparison))
        return comparison


def _is_positive(comparison: Comparison) -> bool:
    runs = comparison.runs.values()
    if sum(not run.rival for run in runs) < 2:  # nothing was there to disagree
        return all(run.status == "finished" for run in runs)
    return comparison.agree
