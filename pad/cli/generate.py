"""`pad generate`: the sentences over some words, or the PFs of an LF."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator

from pad.cli import DONE, NEGATIVE, flags, sentences
from pad.errors import InputError, SearchTimeout
from pad.generation import MAX_WORDS, over_words, pfs
from pad.parser import Parser
from pad.render.nodes import printable
from pad.settings import checked_limit


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "words", nargs="*", metavar="WORD", help='the vocabulary; quote it if it has -s: "harry -s"'
    )
    parser.add_argument(
        "--max-words",
        type=int,
        default=MAX_WORDS,
        metavar="N",
        help=f"the length of the longest sentence (default: {MAX_WORDS})",
    )
    parser.add_argument("--lf-of", metavar="SENTENCE", help="give the PFs of this sentence's LF")
    parser.add_argument(
        "--reading", type=int, default=1, metavar="N", help="the reading of --lf-of (default: 1)"
    )
    parser.add_argument(
        "--limit", type=int, default=100, metavar="N", help="the most sentences (default: 100)"
    )
    flags.add_json(parser)
    flags.add_strategy(parser)
    flags.add_grammar(parser)


def run(args: argparse.Namespace) -> int:
    checked_limit(args.limit)
    if bool(args.words) == (args.lf_of is not None):
        raise InputError("Give either some words to generate from, or --lf-of SENTENCE.")
    with flags.opened(args) as parser:
        try:
            return _show(args, _generated(args, parser))
        except SearchTimeout as error:
            print(f"pad: {error} The list is not complete.", file=sys.stderr)
            return NEGATIVE


def _generated(args: argparse.Namespace, parser: Parser) -> Iterator[str]:
    if args.lf_of is None:
        return over_words(parser, " ".join(args.words), args.max_words)
    if args.reading < 1:
        raise InputError(f"Readings are numbered from 1, so there is no reading {args.reading}.")
    readings = parser.parse(args.lf_of, args.reading)
    if len(readings) < args.reading:
        raise InputError(f"There is no reading {args.reading}: the sentence has {len(readings)}.")
    return pfs(parser, readings[args.reading - 1])


def _show(args: argparse.Namespace, found: Iterator[str]) -> int:
    shown = 0
    for sentence in found:
        if shown == args.limit:
            print("pad: there are more; raise --limit to see them", file=sys.stderr)
            break
        if args.json:
            sentences.print_json({"sentence": sentence, "status": "grammatical"})
        else:
            print(printable(sentence))
        sys.stdout.flush()
        shown += 1
    if not shown:
        print(f"pad: there is no sentence of up to {args.max_words} words", file=sys.stderr)
    return DONE if shown else NEGATIVE
