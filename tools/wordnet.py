"""WordNet 3.0's database files, as far as the lexicon draws on them.

NLTK's reader cannot open Debian's `wordnet-base`, which lacks `lexnames` and `index.sense`.
"""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

FOLDER = Path("/usr/share/wordnet")

NOTICE = """\
WordNet 3.0 Copyright 2006 by Princeton University. All rights reserved.

This software and database is being provided to you, the LICENSEE, by Princeton University under
the following license. By obtaining, using and/or copying this software and database, you agree
that you have read, understood, and will comply with these terms and conditions.:

Permission to use, copy, modify and distribute this software and database and its documentation
for any purpose and without fee or royalty is hereby granted, provided that you agree to comply
with the following copyright notice and statements, including the disclaimer, and that the same
appear on ALL copies of the software, database and documentation, including modifications that
you make for internal use or for distribution.

THIS SOFTWARE AND DATABASE IS PROVIDED "AS IS" AND PRINCETON UNIVERSITY MAKES NO REPRESENTATIONS
OR WARRANTIES, EXPRESS OR IMPLIED. BY WAY OF EXAMPLE, BUT NOT LIMITATION, PRINCETON UNIVERSITY
MAKES NO REPRESENTATIONS OR WARRANTIES OF MERCHANT-ABILITY OR FITNESS FOR ANY PARTICULAR PURPOSE
OR THAT THE USE OF THE LICENSED SOFTWARE, DATABASE OR DOCUMENTATION WILL NOT INFRINGE ANY THIRD
PARTY PATENTS, COPYRIGHTS, TRADEMARKS OR OTHER RIGHTS.

The name of Princeton University or Princeton may not be used in advertising or publicity
pertaining to distribution of the software and/or database. Title to copyright in this software,
database and any associated documentation shall at all times remain with Princeton University and
LICENSEE agrees to preserve same."""

_FILES = {"n": "noun", "v": "verb", "a": "adj", "adv": "adv"}
_KEY_CATEGORIES = {"1": "n", "2": "v", "3": "a", "4": "adv", "5": "a"}


class Sense(NamedTuple):
    """One word of one synset."""

    lemma: str  # with its capitals, and `_` between its words
    category: str
    field: int  # the lexicographers' file, such as 18 for people
    count: int  # occurrences in the semantic concordances
    frames: frozenset[int]
    position: str  # of an adjective: `a` attributive, `p` predicative, or empty
    instance: bool  # it names an individual


def chosen_folder() -> Path:
    """The folder that a script's command line names, or else Debian's."""
    folder = Path(sys.argv[1]) if sys.argv[1:] else FOLDER
    if not (folder / "cntlist.rev").is_file():
        sys.exit(f"WordNet is not in {folder}. Install Debian's wordnet-base, or name its folder.")
    return folder


def counts(folder: Path) -> Counter[tuple[str, str]]:
    """How often each lemma was tagged in each category."""
    total: Counter[tuple[str, str]] = Counter()
    for (lemma, category, *_), count in _sense_counts(folder).items():
        total[lemma, category] += count
    return total


def _sense_counts(folder: Path) -> Counter[tuple[str, str, int, int]]:
    found: Counter[tuple[str, str, int, int]] = Counter()
    for line in (folder / "cntlist.rev").read_text("ascii").splitlines():
        key, _, count = line.split()
        lemma, _, place = key.partition("%")
        kind, field, number, *_ = place.split(":")
        found[lemma, _KEY_CATEGORIES[kind], int(field), int(number)] += int(count)
    return found


def senses(folder: Path) -> Iterator[Sense]:
    tagged = _sense_counts(folder)
    for category, name in _FILES.items():
        for line in (folder / f"data.{name}").read_text("ascii").splitlines():
            if line.startswith(" "):  # the licence
                continue
            fields = line.partition("|")[0].split()
            field, size = int(fields[1]), int(fields[3], 16)
            pointers = 5 + 2 * size
            end = pointers + 4 * int(fields[pointers - 1])
            frames = [
                (int(frame), int(word, 16))
                for frame, word in zip(fields[end + 2 :: 3], fields[end + 3 :: 3], strict=True)
            ]
            for place in range(1, size + 1):
                lemma, _, position = fields[2 + 2 * place].removesuffix(")").partition("(")
                number = int(fields[3 + 2 * place], 16)
                yield Sense(
                    lemma,
                    category,
                    field,
                    tagged[lemma.lower(), category, field, number],
                    frozenset(frame for frame, word in frames if word in (0, place)),
                    position[-1:],
                    "@i" in fields[pointers:end:4],
                )


def credited(head: str) -> str:
    """A file's opening comment, with the notice that the licence asks for."""
    return "".join(f"# {line}".rstrip() + "\n" for line in f"{head}\n{NOTICE}".splitlines()) + "\n"
