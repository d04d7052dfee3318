"""Where a command's sentences come from, and what becomes of one that fails."""

from __future__ import annotations

import argparse
import io
import json
import sys
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import partial
from typing import TypeVar, cast

from pad.cli import BAD_INPUT, DONE, NEGATIVE, drawing
from pad.cli.waiting import waiting
from pad.errors import GrammarError, InputError, PadError, SearchTimeout
from pad.render import json_records
from pad.render.nodes import printable
from pad.text import files
from pad.text.example import Example

Result = TypeVar("Result")


def examples(args: argparse.Namespace) -> Iterator[Example]:
    """The sentences of the arguments and of `--file`, or else of standard input."""
    given = [files.argument_text(sentence) for sentence in args.sentences]
    if len(given) > 1 and not any(" " in each.strip() or each[-1:] in ".?!" for each in given[:-1]):
        given = [" ".join(given)] if " " not in given[-1].strip() else given  # quotes were left out
    for sentence in given:
        yield from read(["-"]) if sentence == "-" else [Example(sentence)]
    if args.file or not given:
        yield from read(args.file or ["-"])


def read(names: Sequence[str], constraints: Collection[str] | None = None) -> Iterator[Example]:
    """The examples of files, among which `-` is standard input."""
    from pad.text import suite

    for file in names:
        if file != "-":
            yield from suite.read_file(file, constraints)
            continue
        if sys.stdin is None:
            raise InputError("There is no sentence: give one as an argument, or --file.")
        if sys.stdin.isatty():
            print("pad: type a sentence a line, and Ctrl-D to end", file=sys.stderr)
        buffered = cast(io.BufferedReader, sys.stdin.buffer)
        yield from suite.read_stream(buffered, "<stdin>", constraints)


def answered(
    job: Callable[[Example], Result], given: Iterator[Example], jobs: int | None
) -> Iterator[tuple[Example, Result | PadError]]:
    """Each example with what `job` makes of it, or with its error."""
    work = partial(_answer, job)
    if jobs == 1:
        yield from map(work, given)
        return
    from pad.corpus import stream

    for pair in stream(work, given, jobs):
        if isinstance(pair, PadError):
            raise pair
        yield pair


def _answer(
    job: Callable[[Example], Result], example: Example
) -> tuple[Example, Result | PadError]:
    if example.problem:
        return example, InputError(example.problem)
    try:
        return example, job(example)
    except GrammarError:  # it would be the same for every sentence
        raise
    except PadError as error:
        return example, error


def for_each(
    args: argparse.Namespace,
    job: Callable[[str], Result],
    show: Callable[[Result], bool],
    show_alternative: Callable[[Result, Example], bool] | None = None,
    spaced: bool = True,
) -> int:
    """Run `job` on each sentence and `show` its result, which says whether that is positive.

    A sentence that fails is reported, and the others still run. Returns the exit status.
    With `show_alternative`, a line such as `has/*have` is run as each sentence that it stands for.
    A job that prints as it goes passes `spaced=False`, and sets its own results apart.
    """
    jobs = getattr(args, "jobs", 1)
    if jobs is None and not args.file:
        jobs = 1  # whoever writes to standard input may be waiting for each answer
    status, shown = DONE, 0
    page: list[tuple[str, object]] | None = None
    if getattr(args, "html", None) is not None:
        drawing.check_page(args)
        page = []
    if spaced and jobs == 1:
        job = waiting("searching")(job)
    spaced = spaced and not args.json and getattr(args, "format", "terminal") == "terminal"
    given = _alternatives(examples(args)) if show_alternative else examples(args)
    for example, result in answered(lambda each: job(each.sentence), given, jobs):
        if page is not None:
            page.append((example.sentence, result))
        if isinstance(result, PadError):
            report(args, example, result)
            status = max(status, NEGATIVE if isinstance(result, SearchTimeout) else BAD_INPUT)
            continue
        if shown and spaced:
            print()
        shown += 1
        if show_alternative and example.source:
            positive = show_alternative(result, example)
        else:
            positive = show(result)
        status = max(status, DONE if positive else NEGATIVE)
        sys.stdout.flush()
    if not shown and status == DONE:
        raise InputError("There is no sentence in the input.")
    if page:
        drawing.write_page(args, page)
    return status


def _alternatives(given: Iterator[Example]) -> Iterator[Example]:
    for example in given:
        found = list((example if example.file else Example.typed(example.sentence)).expanded())
        yield from found if found[0].source or found[0].problem else [example]


def origin(example: Example) -> dict[str, object]:
    """The JSON keys that say where an example came from, and what was expected of it."""
    named = {"file": example.file, "label": example.label, "source": example.source}
    return {**named, "line": example.line, "expected": example.expected}


def report(args: argparse.Namespace, example: Example, error: PadError) -> None:
    """Tell of a sentence that has no result."""
    if args.json:
        print_json(json_records.failure(example.sentence, error))
    sys.stdout.flush()
    place = f"{example.place}: " if example.place else ""
    print(f"pad: {place}{printable(str(error))}", file=sys.stderr)


def print_json(record: object) -> None:
    print(json.dumps(record))


def print_guessed(words: Sequence[str]) -> None:
    """Point out the words that were not in the lexicon."""
    if words:
        print(printable(f"guessed, as the lexicon has no entry: {', '.join(words)}"))
