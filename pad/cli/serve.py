"""`pad serve`: the playground."""

from __future__ import annotations

import argparse
import os

from pad.cli import DONE, flags
from pad.engine.pool import POOL
from pad.playground.offer import Offer
from pad.playground.server import serve

_PORT = 8198


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--port", type=int, default=_PORT, help=f"0 takes a free one (default: {_PORT})"
    )
    parser.add_argument("--no-browser", action="store_true", help="do not open the page")
    parser.add_argument(
        "--strategy",
        action="append",
        default=[],
        metavar="FILE",
        help="offer a strategy of your own beside the built-in ones",
    )
    flags.add_grammar(parser)


def run(args: argparse.Namespace) -> int:
    os.environ["PAD_INTERACTIVE"] = "1"  # see prolog/chart/tiers.pl
    POOL.rest()  # a worker that has already started does not know
    with Offer(flags.grammar_keywords(args), args.strategy) as offer:
        serve(offer, args.port, browse=not args.no_browser)
    return DONE
