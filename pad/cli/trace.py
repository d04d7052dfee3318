"""`pad trace`: how a strategy searches."""

from __future__ import annotations

import argparse
from dataclasses import asdict
from functools import partial

from pad.cli import flags, sentences
from pad.render.nodes import printable
from pad.settings import checked_limit
from pad.tracing import Trace, trace

_ENDINGS = {
    "finished": "The search is complete.",
    "cut": "The search goes on; raise --limit to see more.",
    "timeout": "The search ran out of time here.",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    flags.add_sentences(parser)
    flags.add_strategy(parser)
    flags.add_grammar(parser)
    parser.add_argument(
        "--limit", type=int, default=500, metavar="N", help="the most steps (default: 500)"
    )


def run(args: argparse.Namespace) -> int:
    checked_limit(args.limit)
    with flags.opened(args) as parser:
        job = partial(trace, parser, limit=args.limit)
        return sentences.for_each(args, job, partial(_show, args))


def _show(args: argparse.Namespace, search: Trace) -> bool:
    if args.json:
        sentences.print_json(asdict(search))
        return search.status != "timeout"
    print(printable(search.sentence))
    digits = len(str(len(search.steps)))
    width = max((len(step.principle) for step in search.steps), default=0)
    events = max([9, *(len(step.event) for step in search.steps)])
    for number, step in enumerate(search.steps, 1):
        lead = (
            f"{number:{digits}}  {step.principle:{width}}  {step.event:{events}}  " if width else ""
        )
        print(printable(f"{lead}{step.detail}".rstrip()))
    print(_ENDINGS[search.status])
    return search.status != "timeout"
