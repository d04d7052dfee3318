"""`pad phrase`: intonation phrases and degrees of embedding."""

from __future__ import annotations

import argparse
import sys
from dataclasses import asdict, astuple
from functools import partial
from itertools import islice

from pad.api.phrasing import LIMIT, phraser
from pad.cli import DONE, drawing, flags, sentences
from pad.errors import InputError
from pad.parser import Parser
from pad.render import table
from pad.render.nodes import printable
from pad.rivals.finite.degrees import MAX_DEGREE
from pad.rivals.finite.parser import FiniteParser
from pad.rivals.finite.phrasing import Phrasing

_MOST_INSTRUCTIONS = 10_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    flags.add_sentences(parser)
    flags.add_strategy(parser, None)
    flags.add_grammar(parser)
    parser.add_argument(
        "--max-degree",
        type=int,
        default=MAX_DEGREE,
        metavar="N",
        help=f"the deepest embedding that a listener can follow (default: {MAX_DEGREE})",
    )
    parser.add_argument(
        "--cyclic",
        action="append",
        default=[],
        metavar="LABEL,...",
        help="the categories to count and readjust (default: clauses and noun phrases)",
    )
    parser.add_argument(
        "--limit",
        type=int,
        default=LIMIT,
        metavar="N",
        help=f"the most readings to look at (default: {LIMIT})",
    )
    parser.add_argument("--all", action="store_true", help="show every structure, not the first")
    parser.add_argument("--brief", action="store_true", help="leave out the trees")
    drawing.add_format(parser)
    parser.add_argument("--hide-empty", action="store_true", help="leave out empty projections")
    parser.set_defaults(fold=[])
    finite = parser.add_argument_group("the finite parser")
    finite.add_argument("--cfg", metavar="FILE", help="a context-free grammar in NLTK's notation")
    finite.add_argument("--store", type=int, metavar="N", help="the most strings on the store")
    finite.add_argument("--instructions", action="store_true", help="list the instructions")
    finite.add_argument("--transitions", action="store_true", help="print the table of moves")


def run(args: argparse.Namespace) -> int:
    if args.cfg is None:
        if args.store is not None or args.instructions or args.transitions:
            raise InputError("--store, --instructions and --transitions need --cfg FILE.")
        with flags.opened(args) as prover:
            return _phrase(args, prover)
    for flag in ("strategy", "option", "lexicon", "set", "disable"):
        if getattr(args, flag):
            raise InputError(
                f"--cfg is a whole grammar with its own parser, and takes no --{flag}."
            )
    if args.grammar != "english":
        raise InputError("Give --cfg or --grammar, not both.")
    parser = FiniteParser.load(args.cfg, store=args.store, timeout=args.timeout)
    if args.format != "terminal" and (args.instructions or args.transitions):
        raise InputError("--format prints trees alone, so it takes no table.")
    if args.instructions:
        _print_instructions(args, parser)
        if not (args.sentences or args.file):
            return DONE
        if not args.json:
            print()
    return _phrase(args, parser)


def _phrase(args: argparse.Namespace, parser: Parser | FiniteParser) -> int:
    job = phraser(parser, args.limit, args.max_degree, flags.listed(args.cyclic) or None)
    with drawing.exporting(args) as exporter:
        show = partial(_export, args, exporter) if exporter else partial(_show, args)
        return sentences.for_each(args, job, show)


def _print_instructions(args: argparse.Namespace, parser: FiniteParser) -> None:
    found = list(islice(parser.instructions(), _MOST_INSTRUCTIONS + 1))
    rows = [
        (each.step, str(each.source), each.action, each.reading, str(each.target))
        for each in found[:_MOST_INSTRUCTIONS]
    ]
    if args.json:
        keys = ("step", "source", "action", "reading", "target")
        listed = [dict(zip(keys, row, strict=True)) for row in rows]
        sentences.print_json({"instructions": listed, "complete": len(rows) == len(found)})
    else:
        print(table.render(("step", "in state", "store", "reading", "to state"), rows))
    if len(rows) < len(found):
        print(f"pad: only the first {len(rows):,} instructions are listed", file=sys.stderr)


def _shown(args: argparse.Namespace, phrasing: Phrasing) -> list[Phrasing]:
    return [phrasing, *(phrasing.others if args.all else ())]


def _export(args: argparse.Namespace, exporter: drawing.Exporter, phrasing: Phrasing) -> bool:
    for each in _shown(args, phrasing):
        if each.message:
            exporter.remark(each.sentence, each.message)
        if each.before and each.after:
            exporter.add([("before", each.before), ("after", each.after)])
    return bool(phrasing.phrases)


def _show(args: argparse.Namespace, phrasing: Phrasing) -> bool:
    if args.json:
        sentences.print_json(_record(args, phrasing))
        return bool(phrasing.phrases)
    for number, each in enumerate(_shown(args, phrasing)):
        if number:
            print(f"\nstructure {number + 1}")
        _print_structure(args, each)
    if not args.all and phrasing.others:
        count = f"{'' if phrasing.complete else 'at least '}{len(phrasing.others) + 1}"
        print(f"\nThis is the first of {count} structures; --all shows the others.")
    elif not phrasing.complete:
        print("\nThere are more analyses than were looked at.")
    return bool(phrasing.phrases)


def _print_structure(args: argparse.Namespace, phrasing: Phrasing) -> None:
    print(printable(" | ".join(phrasing.phrases) or phrasing.sentence))
    print(printable(f"{phrasing.status}. {phrasing.message}".removesuffix(". ")))
    sentences.print_guessed(phrasing.guessed)
    if phrasing.degrees_before and phrasing.degrees_after:
        rows = [
            ("before", *astuple(phrasing.degrees_before)),
            ("after", *astuple(phrasing.degrees_after)),
        ]
        print(f"\n{table.render(('embedding', 'left', 'right', 'centre'), rows)}")
    if phrasing.before and phrasing.after and not args.brief:
        print(f"\nbefore\n{drawing.written(args, phrasing.before)}")
        same = phrasing.after == phrasing.before
        print(f"\nafter\n{'the same' if same else drawing.written(args, phrasing.after)}")
    if args.transitions and phrasing.computation:
        print(f"\n{phrasing.computation}")


def _record(args: argparse.Namespace, phrasing: Phrasing) -> dict[str, object]:
    record: dict[str, object] = {
        "sentence": phrasing.sentence,
        "status": phrasing.status,
        "message": phrasing.message,
        "phrases": phrasing.phrases,
        "before": phrasing.before and str(phrasing.before),
        "after": phrasing.after and str(phrasing.after),
        "degrees_before": phrasing.degrees_before and asdict(phrasing.degrees_before),
        "degrees_after": phrasing.degrees_after and asdict(phrasing.degrees_after),
        "too_deep": phrasing.too_deep,
        "guessed": phrasing.guessed,
        "complete": phrasing.complete,
        "others": [_record(args, other) for other in phrasing.others],
    }
    if args.transitions:
        record["transitions"] = phrasing.computation.rows() if phrasing.computation else []
    return record
