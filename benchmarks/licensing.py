"""Measure the figures of docs/licensing.md, and print them as Markdown.

    python benchmarks/licensing.py --roles cogs-dev.tsv slog-dev.tsv --agreement blimp/ cola.tsv

The working space and the time for each word need no data. Times are process times.
"""

from __future__ import annotations

import argparse
import json
import random
import re
import statistics
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import cycle, islice
from pathlib import Path
from typing import TypeVar

import pad
from pad.rivals.licensing.processor import Licensing
from pad.rivals.licensing.steps import Step
from pad.rivals.licensing.wait import Wait
from pad.text.files import read_text

T = TypeVar("T")
LENGTHS = (10, 100, 1000)

# A beginning, a part that repeats, and an end. Adverbs pad each sentence to its length.
RECURSIONS = {
    "complement clauses": ("", "Mary said that", "Harry laughed"),
    "raising": ("Harry seems", "to seem", "to laugh"),
    "control": ("Harry tried", "to try", "to laugh"),
    "long wh-movement": ("Who did Sue say that", "Mary said that", "Harry kissed"),
    "relative clauses": ("Sue saw", "dogs that chased", "the cat"),
    "prepositional phrases": ("Sue saw a cat", "in a box", ""),
    "genitives": ("Sue's", "friend's", "dog laughed"),
}
# COGS and SLOG use three role names for noun phrases.
COARSE = {"agent": "agent", "experiencer": "agent", "theme": "theme"}
COARSE |= {"recipient": "recipient", "goal": "recipient"}
GOLD = re.compile(r"\. (agent|theme|recipient) \( x _ (\d+) , (?:x _ (\d+)|(\S+)) \)")


def table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines) + "\n"


def share(part: int, whole: int) -> str:
    return f"{100 * part / whole:.1f}%" if whole else "none"


def sentence_of(kind: str, length: int) -> list[str]:
    first, unit, last = (part.split() for part in RECURSIONS[kind])
    repeats = (length - len(first) - len(last)) // len(unit)
    words = first + unit * repeats + last
    return words + list(islice(cycle(["quietly", "again"]), length - len(words)))


def largest_space(parser: pad.Parser, words: list[str]) -> int:
    """The most nodes in the working space and the held trees together, after any token."""
    model = Licensing(parser._language, {})
    lattice = parser._language.lexicon.analyse(words)
    steps = map(Step.of, model.steps(lattice, Wait(model.directions), None))
    return max(
        sum(len(list(tree.walk())) for tree in (step.working_space, *step.held) if tree)
        for step in steps
    )


def seconds_a_word(parser: pad.Parser, words: list[str]) -> float:
    """One timing through `Parser.parse`, of a short sentence repeated to 200 words."""
    repeats = max(1, 200 // len(words))
    start = time.process_time()
    for _ in range(repeats):
        if not parser.parse(words):
            raise pad.PadError(f"The parser refuses `{' '.join(words[:12])} ...`.")
    return (time.process_time() - start) / (repeats * len(words))


def scaling(parser: pad.Parser) -> str:
    rows = []
    for kind in RECURSIONS:
        sentences = [sentence_of(kind, length) for length in LENGTHS]
        # The lengths take turns, so that a busy spell falls on all of them.
        rounds = [[seconds_a_word(parser, words) for words in sentences] for _ in range(3)]
        times = [statistics.median(timings) for timings in zip(*rounds, strict=True)]
        nodes = " / ".join(str(largest_space(parser, words)) for words in sentences)
        each = " / ".join(f"{1000 * seconds:.2f}" for seconds in times)
        rows.append((kind, nodes, each, f"{max(times) / min(times):.2f}"))
    at = " / ".join(f"{length:,}" for length in LENGTHS)
    return table(("recursion", f"most nodes at {at} words", "ms a word", "slowest / fastest"), rows)


def lines_of(path: Path) -> Iterator[tuple[str, str]]:
    """Each line of a file, or of the files of a folder, with its place."""
    for file in sorted(path.iterdir()) if path.is_dir() else [path]:
        for number, line in enumerate(read_text(file).splitlines(), 1):
            if line.strip():
                yield f"{file}:{number}", line


def sample(items: list[T], size: int) -> list[T]:
    return random.Random(0).sample(items, size) if 0 < size < len(items) else items


def attempt(call: Callable[[], T]) -> T | None:
    try:
        return call()
    except (pad.UnknownWordError, pad.SearchTimeout, pad.InputError):
        return None


def right_roles(reading: pad.Reading, formula: str) -> bool:
    """Formulas give an argument as a position, as a name, or as `?` for the wh-word."""

    def argument(word: pad.Word) -> str:
        if word.text in ("Who", "What"):
            return "?"
        return word.text if word.text[0].isupper() else str(word.index)

    gold = {(role, int(verb), at or name) for role, verb, at, name in GOLD.findall(formula)}
    return gold == {
        (COARSE[role.name], role.predicate.index, argument(role.argument))
        for role in reading.roles
        if role.name in COARSE
    }


def roles(parser: pad.Parser, path: Path, size: int) -> tuple[object, ...]:
    rows = []
    for place, line in lines_of(path):
        row = line.split("\t")
        if len(row) < 2:
            raise pad.InputError(f"{place}: Expected a sentence, a tab and a formula.")
        rows.append(row)
    rows = sample(rows, size)
    unknown = parsed = right = 0
    for text, formula, *_ in rows:
        readings = attempt(lambda text=text: parser.parse(text))  # type: ignore[misc]
        unknown += readings is None
        parsed += bool(readings)
        right += bool(readings and right_roles(readings[0], formula))
    return path.name, f"{len(rows):,}", *(share(n, len(rows)) for n in (unknown, parsed, right))


def sentences_in(path: Path) -> Iterator[str]:
    """BLiMP's pairs, or the one field of each line that ends as a sentence does."""
    for place, line in lines_of(path):
        if line.startswith("{"):
            try:
                pair = json.loads(line)
                yield from (pair["sentence_good"], pair["sentence_bad"])
            except (ValueError, KeyError):
                raise pad.InputError(f"{place}: This is not a pair of BLiMP.") from None
        else:
            fields = [field.strip() for field in line.split("\t")]
            yield next((f for f in fields if f.endswith((".", "?", "!"))), fields[-1])


def agreement(parser: pad.Parser, prover: pad.Parser, path: Path, size: int) -> tuple[object, ...]:
    """As `compare` counts it: the same verdict, and the roles of one of the prover's readings."""

    def roles_of(reading: pad.Reading) -> set[tuple[str, int, int]]:
        return {(role.name, role.predicate.index, role.argument.index) for role in reading.roles}

    texts = sample(list(sentences_in(path)), size)
    n: Counter[str] = Counter()
    for text in texts:
        both = attempt(lambda text=text: (parser.parse(text), prover.parse(text)))  # type: ignore[misc]
        if both is None:
            continue
        ours, theirs = both
        n["judged"] += 1
        n["same"] += bool(ours) == bool(theirs)
        n["prover"] += bool(theirs) and not ours
        n["licensing"] += bool(ours) and not theirs
        if ours and theirs:
            n["accepted"] += 1
            n["roles"] += roles_of(ours[0]) in map(roles_of, theirs)
    verdicts = (share(n[name], n["judged"]) for name in ("same", "prover", "licensing"))
    judged = f"{n['judged']:,} of {len(texts):,}"
    return path.name, judged, *verdicts, share(n["roles"], n["accepted"])


def main() -> None:
    cli = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    files = {"nargs": "+", "type": Path, "default": [], "metavar": "PATH"}
    cli.add_argument("--roles", help="COGS or SLOG files", **files)  # type: ignore[arg-type]
    cli.add_argument("--agreement", help="files or folders of sentences", **files)  # type: ignore[arg-type]
    cli.add_argument("--sample", type=int, default=0, help="sentences from each; 0 for all")
    cli.add_argument("--no-scaling", action="store_true", help="leave out space and time")
    cli.add_argument("--width", type=int, help="the most analyses kept; 1 is deterministic")
    args = cli.parse_args()
    options = {} if args.width is None else {"width": args.width}
    with pad.Parser(strategy="licensing", timeout=None, options=options) as parser:
        if not args.no_scaling:
            print(scaling(parser))
        if args.roles:
            header = ("data", "sentences", "unknown word", "parsed", "every role right")
            print(table(header, [roles(parser, path, args.sample) for path in args.roles]))
        if args.agreement:
            with pad.Parser() as prover:
                rows = [agreement(parser, prover, path, args.sample) for path in args.agreement]
            verdicts = ("same verdict", "prover alone accepts", "licensing alone accepts")
            print(table(("data", "judged by both", *verdicts, "same roles"), rows))


if __name__ == "__main__":
    try:
        main()
    except pad.PadError as error:
        sys.exit(str(error))
