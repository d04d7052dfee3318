"""`pad compare`: several strategies on each sentence."""

from __future__ import annotations

import argparse
from functools import partial

from pad.api.comparison import comparer
from pad.cli import drawing, flags, sentences
from pad.render import json_records
from pad.render.nodes import printable
from pad.results import Comparison


def add_arguments(parser: argparse.ArgumentParser) -> None:
    flags.add_sentences(parser)
    flags.add_strategies(parser, "pad1 to pad5")
    flags.add_grammar(parser)
    parser.add_argument("--limit", type=int, metavar="N", help="the most readings (default: all)")
    drawing.add_page(parser)


def run(args: argparse.Namespace) -> int:
    keywords = flags.grammar_keywords(args)
    keywords["options"] = flags.options_by_strategy(args)
    job = comparer(flags.listed(args.strategies) or None, args.limit, keywords)
    return sentences.for_each(args, job, partial(_show, args))


def _show(args: argparse.Namespace, comparison: Comparison) -> bool:
    if args.json:
        sentences.print_json(json_records.comparison(comparison))
    else:
        print(printable(comparison.sentence))
        print(comparison)
    runs = comparison.runs.values()
    if sum(not run.rival for run in runs) < 2:  # nothing was there to disagree
        return all(run.status == "finished" for run in runs)
    return comparison.agree
