"""`python -m pad.lexicon`: check or sort lexicon files, or print sentences as Prolog terms."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterator, Sequence
from io import BufferedReader
from pathlib import Path
from typing import cast

from pad.errors import PadError
from pad.lexicon import Lattice, Lexicon, upkeep
from pad.lexicon.entries import atom, prolog_list
from pad.text.files import export_as_utf8, stream_lines


def sentence_term(lattice: Lattice, keys: dict[str, int]) -> str:
    """`sentence(Words, Mark, End, Tokens, Senses)`, with keys numbered on from `keys`."""
    tokens, senses = [], {}
    for number, token in enumerate(lattice.tokens):
        key = keys.setdefault(token.key, len(keys))
        place = f"at({number},{token.word},{atom(token.subscript)})"
        tokens.append(f"token({token.start},{token.end},{key},{place})")
        entries = prolog_list(entry.prolog(place) for place, entry in enumerate(token.entries))
        senses[key] = f"{key}-{entries}"
    return (
        f"sentence({prolog_list(map(atom, lattice.words))},{atom(lattice.mark)},{lattice.end},"
        f"{prolog_list(tokens)},{prolog_list(senses.values())})."
    )


def _check(folder: Path) -> int:
    mistakes, lemmas = upkeep.check(folder)
    for mistake in mistakes:
        print(mistake)
    counts = ", ".join(f"{category} {count}" for category, count in lemmas.most_common())
    print(f"Lemmas: {lemmas.total()} ({counts}). Mistakes: {len(mistakes)}.")
    return 1 if mistakes else 0


def _input_lines() -> Iterator[str]:
    stream = cast("BufferedReader", sys.stdin.buffer)
    return filter(str.strip, stream_lines(stream, "Standard input"))


def _print_terms(folder: Path, extra: Sequence[Path], sentences: Sequence[str]) -> int:
    lexicon = Lexicon.load(folder, extra)
    export_as_utf8()
    keys: dict[str, int] = {}
    status = 0
    for sentence in sentences or _input_lines():
        try:
            print(sentence_term(lexicon.analyse(sentence), keys))
        except PadError as error:
            print(f"{sentence.strip()}: {error}", file=sys.stderr)
            status = 2
    return status


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m pad.lexicon", description=__doc__)
    job = parser.add_mutually_exclusive_group(required=True)
    job.add_argument("--check", type=Path, metavar="FOLDER", help="list mistakes; exit 1 if any")
    job.add_argument("--sort", type=Path, metavar="FILE", help="sort each run of lemma lines")
    job.add_argument(
        "--prolog",
        nargs="+",
        metavar=("FOLDER", "SENTENCE"),
        help="print sentence(Words, Mark, End, Tokens, Senses) for each sentence, "
        "or for each line of standard input",
    )
    parser.add_argument(
        "--extra",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="with --prolog: a lexicon of your own (repeatable)",
    )
    options = parser.parse_args(arguments)
    if options.extra and not options.prolog:
        parser.error("--extra goes with --prolog")
    try:
        if options.check:
            return _check(options.check)
        if options.prolog:
            return _print_terms(Path(options.prolog[0]), options.extra, options.prolog[1:])
        upkeep.sort(options.sort)
    except PadError as error:
        print(error, file=sys.stderr)
        return 2
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


if __name__ == "__main__":
    sys.exit(main())
