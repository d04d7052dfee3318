"""`pad judge`: the verdict on each sentence, with its reasons."""

from __future__ import annotations

import argparse
from functools import partial

from pad.cli import drawing, flags, sentences
from pad.parser import Parser
from pad.render import json_records
from pad.render.nodes import printable
from pad.render.reasons import TIMED_OUT, closing, opening, timed_out
from pad.results import Verdict
from pad.text.example import Example


def add_arguments(parser: argparse.ArgumentParser) -> None:
    flags.add_sentences(parser)
    flags.add_strategy(parser)
    flags.add_grammar(parser)
    flags.add_jobs(parser)
    parser.add_argument(
        "--brief", action="store_true", help="give the status alone, which is much quicker"
    )
    drawing.add_format(parser)
    drawing.add_page(parser)


def run(args: argparse.Namespace) -> int:
    with drawing.exporting(args) as exporter, flags.opened(args) as parser:
        job = parser.judge if args.brief else partial(diagnosed, parser)
        show = partial(_export, exporter) if exporter else partial(_show, args)
        alternative = (lambda verdict, _: show(verdict)) if exporter else partial(_show, args)
        return sentences.for_each(args, job, show, alternative)


def diagnosed(parser: Parser, sentence: str) -> Verdict:
    """A verdict whose violations are already worked out, so that all jobs share that work."""
    verdict = parser.judge(sentence)
    _ = verdict.violations
    return verdict


def reasons(verdict: Verdict) -> list[str]:
    """Why a sentence is not simply grammatical, in one line a reason."""
    if verdict.message:
        return [verdict.message]
    if timed_out(verdict):
        return [TIMED_OUT]
    if verdict.status == "ungrammatical" and not verdict.violations:
        return [opening(verdict), *verdict.notes]
    return [str(violation) for violation in verdict.violations]


def _explanation(verdict: Verdict) -> list[str]:
    if verdict.message or timed_out(verdict):
        return reasons(verdict)
    lines = [opening(verdict), *map(str, verdict.violations), *closing(verdict)]
    return [line for line in lines if line]


def _export(exporter: drawing.Exporter, verdict: Verdict) -> bool:
    if verdict.tree is None:
        exporter.remark(verdict.sentence, f"{verdict.status}, with no violation to draw")
    else:
        exporter.add([(verdict.sentence, verdict.tree)])
    return True


def _show(args: argparse.Namespace, verdict: Verdict, alternative: Example | None = None) -> bool:
    if args.json:
        origin = sentences.origin(alternative) if alternative else {}
        sentences.print_json(json_records.verdict(verdict, explained=not args.brief) | origin)
        return True
    print(printable((alternative.mark if alternative else "") + verdict.sentence))
    if alternative:
        print(printable(f"from {alternative.place}".strip() + f": {alternative.source}"))
    print(verdict.status)
    sentences.print_guessed(verdict.guessed)
    if verdict.message or not args.brief:
        for line in _explanation(verdict):
            print(f"  {printable(line)}")
    if not args.brief and verdict.tree is not None:
        print("\nnearest analysis")
        print(drawing.written(args, verdict.tree))
    return True
