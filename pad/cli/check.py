"""`pad check`: a grammar against a linguist's judgements."""

from __future__ import annotations

import argparse
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from tqdm import tqdm

from pad.cli import BAD_INPUT, DONE, NEGATIVE, flags, sentences
from pad.cli.judge import reasons
from pad.errors import InputError, PadError
from pad.parser import Parser
from pad.render import json_records
from pad.render.nodes import printable
from pad.results import Verdict
from pad.text.example import SEVERAL, Example

_RANK = {"ungrammatical": 0, "odd": 1, "grammatical": 2}


@dataclass(frozen=True)
class _Finding:
    """A verdict, the one that it is compared with under `--changed`, and whether to list it."""

    verdict: Verdict
    before: Verdict | None
    fits: bool | None
    listed: bool
    reasons: list[str]


_Findings = Iterable[tuple[Example, _Finding | PadError]]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files",
        nargs="*",
        metavar="FILE",
        help="a list with * or # before the bad sentences, a table, .tex, .docx or .xlsx",
    )
    parser.add_argument("--file", action="append", default=[], help="the same as FILE")
    flags.add_json(parser)
    flags.add_strategy(parser)
    flags.add_grammar(parser)
    flags.add_jobs(parser)
    parser.add_argument(
        "--changed",
        action="store_true",
        help="list only the judgements that differ from those of the unchanged grammar",
    )
    parser.add_argument(
        "--against", metavar="GRAMMAR", help="the same, but compare with this grammar"
    )
    parser.add_argument(
        "--brief", action="store_true", help="do not search for violations, which is much quicker"
    )


def run(args: argparse.Namespace) -> int:
    with flags.opened(args) as parser:
        baseline = _baseline(args, parser)
        constraints = [name for name, _ in parser._prover.description.constraints]
        files = [*args.files, *args.file] or ["-"]
        # A file is read through first, so that one that cannot be read is refused at once.
        streamed = any(f == "-" or (Path(f).exists() and not Path(f).is_file()) for f in files)
        total = None if streamed else sum(1 for _ in _examples(files, constraints, Counter()))
        tally: Counter[str] = Counter()
        examples = _examples(files, constraints, tally)
        job = partial(_examine, parser, baseline, args.brief)
        return _report(args, sentences.answered(job, examples, args.jobs), total, tally)


def _examples(files: list[str], constraints: list[str], tally: Counter[str]) -> Iterator[Example]:
    for example in sentences.read(files, constraints):
        if example.prose:
            tally["prose"] += 1
        else:
            yield from example.expanded()


def _baseline(args: argparse.Namespace, parser: Parser) -> Parser | None:
    """What `--changed` compares with: the grammar without `--disable` and `--set`.

    Failing those, it is the grammar without `--lexicon`, and then the one that a file extends.
    """
    if not (args.changed or args.against):
        return None
    grammar, lexicon = args.against or args.grammar, args.lexicon
    if not (args.against or args.disable or args.set):
        if lexicon:
            lexicon = []
        elif (grammar := Path(parser._prover.description.lexicon_folder).name) == args.grammar:
            raise InputError(
                "--changed needs --disable, --set, --lexicon, a grammar file or --against."
            )
    options = flags.keywords(args)["options"]
    return Parser(grammar, args.strategy, lexicon=lexicon, timeout=args.timeout, options=options)


def _examine(parser: Parser, baseline: Parser | None, brief: bool, example: Example) -> _Finding:
    verdict = parser.judge(example.sentence)
    before = baseline.judge(example.sentence) if baseline else None
    fits = example.matches(verdict)
    listed = before.status != verdict.status if before else fits is False
    explained = before if before and verdict.status == "grammatical" else verdict
    wanted = listed and (explained.message or not brief)
    return _Finding(verdict, before, fits, listed, reasons(explained) if wanted else [])


def _with_progress(findings: _Findings, total: int | None) -> _Findings:
    """On a terminal the bar is redrawn in place; in a log, it is added now and then."""
    pause = 0.2 if sys.stderr.isatty() else 10
    return tqdm(
        findings, "checking", total, leave=False, unit=" sentences", delay=pause, mininterval=pause
    )


def _report(
    args: argparse.Namespace, findings: _Findings, total: int | None, tally: Counter[str]
) -> int:
    lines, good = [], None
    for example, finding in _with_progress(findings, total):
        if isinstance(finding, PadError):
            if sys.stderr.isatty():
                print("\r\x1b[K", end="", file=sys.stderr)  # over the progress bar
            sentences.report(args, example, finding)
            tally["unread"] += 1
            good = None
            continue
        status = example.outcome(finding.verdict)
        tally.update(["sentences", status, f"fits {finding.fits}"])
        tally["listed"] += finding.listed
        if example.second_of_pair:
            tally["pairs"] += 1
            tally["pairs right"] += _RANK.get(good or "", -1) > _RANK.get(status, 2)
        good = status
        if not args.json and finding.listed:
            lines.append(_entry(example, finding))
        elif args.json and (finding.listed or finding.before is None):
            sentences.print_json(_record(example, finding))
    if not (tally["sentences"] or tally["unread"]):
        raise InputError("There is no sentence to check.")
    comparing = args.changed or args.against
    print("\n".join(_score(tally, comparing)), file=sys.stderr if args.json else sys.stdout)
    for line in lines:
        print(f"\n{line}")
    return BAD_INPUT if tally["unread"] else NEGATIVE if tally["listed"] else DONE


def _score(tally: Counter[str], comparing: bool) -> Iterator[str]:
    if scored := tally["fits True"] + tally["fits False"]:
        yield f"{_share(tally['fits True'], scored)} judgements match."
    if tally["pairs"]:
        share = _share(tally["pairs right"], tally["pairs"])
        yield f"{share} pairs have the good sentence ranked above the bad one."
    for key, text in (
        ("unknown-word", "with an unknown word, and so no judgement"),
        ("timeout", "out of time, and so with no judgement"),
        (SEVERAL, "with more than one sentence, and so no judgement"),
        ("fits None", "marked as marginal, and not scored"),
        ("unread", "could not be checked"),
        ("prose", "taken for prose, and left out"),
    ):
        if tally[key]:
            yield f"{tally[key]:,} {text}."
    if comparing:
        yield f"{tally['listed']:,} of {tally['sentences']:,} judgements changed."


def _share(part: int, whole: int) -> str:
    return f"{part:,} of {whole:,} ({100 * part / whole:.1f}%)"


def _entry(example: Example, finding: _Finding) -> str:
    status = example.outcome(finding.verdict)
    was = f"was {finding.before.status}, now" if finding.before else None
    lines = [
        " ".join(filter(None, [f"{example.place}:", example.label, example.sentence])),
        *([f"  from: {example.source}"] if example.source else []),
        f"  {was or f'expected {example.expected}, found'} {status}",
        *(f"  {reason}" for reason in finding.reasons),
    ]
    if example.may_be_comment:
        lines.append("  If this line is a comment, begin it with % or ##.")
    return "\n".join(map(printable, lines))


def _record(example: Example, finding: _Finding) -> dict[str, object]:
    return {
        **json_records.verdict(finding.verdict, explained=False),
        **sentences.origin(example),
        "match": finding.fits,
        "reasons": finding.reasons,
        **({"before": finding.before.status} if finding.before else {}),
    }
