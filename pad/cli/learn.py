"""`pad learn`: acquire LPARSIFAL's rules from sentences, and say what each one taught."""

from __future__ import annotations

import argparse
import sys
from dataclasses import asdict
from pathlib import Path

from pad.api.learning import learn
from pad.cli import BAD_INPUT, DONE, NEGATIVE, flags, sentences
from pad.errors import InputError
from pad.render.nodes import printable
from pad.rivals.lparsifal import rulefile
from pad.rivals.lparsifal.learning import PASSES, Learning
from pad.text.suite import Example


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        nargs="?",
        metavar="FILE",
        help="grammatical sentences, or - for standard input (default: the built-in curriculum)",
    )
    parser.add_argument("--out", metavar="RULES", help="the rules file to write")
    parser.add_argument("--resume", metavar="RULES", help="start from the rules of this file")
    parser.add_argument(
        "--passes",
        type=int,
        default=PASSES,
        metavar="N",
        help=f"hear the sentences at most N times (default: {PASSES})",
    )
    parser.add_argument("--grammar", default="english", help="whose lexicon (default: english)")
    parser.add_argument(
        "--lexicon", action="append", default=[], metavar="FILE", help="add the words of a file"
    )
    flags.add_json(parser)


def run(args: argparse.Namespace) -> int:
    inputs = {Path(file).resolve() for file in (args.file, *args.lexicon) if file}
    if args.out and Path(args.out).resolve() in inputs:
        raise InputError(f"--out {args.out} would overwrite the input. Name another file.")
    status = DONE
    examples: list[Example] = []
    for example in sentences.read([args.file]) if args.file else ():
        if example.problem:
            sentences.report(args, example, InputError(example.problem))
            status = BAD_INPUT
        elif example.expected != "grammatical":
            note = f"{example.place}: left out, as it is marked {example.expected}"
            print(f"pad: {printable(note)}", file=sys.stderr)
        else:
            examples.append(example)
    learning = learn(
        [example.sentence for example in examples] if args.file else None,
        resume=args.resume,
        passes=args.passes,
        grammar=args.grammar,
        lexicon=args.lexicon,
    )
    count = len(rulefile.loads(learning.rules))
    if args.out and count:  # before anything is printed, so that a closed pipe loses nothing
        learning.save(args.out)
    _show(args, learning, count)
    for lesson in learning.lessons:
        if lesson.status in ("unknown-word", "error"):
            place = examples[lesson.number].place
            print(printable(f"pad: {place}: {lesson.message}"), file=sys.stderr)
            status = BAD_INPUT
    if not count:
        print("pad: no rule was learned or saved. Begin with simpler sentences.", file=sys.stderr)
    return max(status, DONE if count else NEGATIVE)


def _show(args: argparse.Namespace, learning: Learning, count: int) -> None:
    if args.json:
        for lesson in learning.lessons:
            sentences.print_json(asdict(lesson))
        return
    hearing = 1
    for lesson in learning.lessons:
        if lesson.hearing != hearing:
            hearing = lesson.hearing
            print(f"\npass {hearing}")
        print(printable(lesson.sentence), printable(str(lesson)), sep="\n    ")
    print()
    for schema in learning.schemas:
        print(schema)
    for sentence in learning.unparsed:
        print(printable(f"still unparsed: {sentence}"))
    saved = f"saved in {args.out}" if args.out else "not saved: give --out RULES"
    if count:
        print(printable(f"{count} rules, {saved}"))
