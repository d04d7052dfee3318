"""Checking and sorting lexicon files."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise
from pathlib import Path

from pad.errors import GrammarError
from pad.lexicon import usage
from pad.lexicon.compiler import compile_table
from pad.lexicon.lexicon import source_files
from pad.lexicon.reader import Line, read_lines
from pad.text.files import read_text, write_atomically
from pad.text.spelling import fold


def check(folder: Path) -> tuple[list[GrammarError], Counter[str]]:
    """Every mistake in a language's lexicon, and its number of lemmas in each category."""
    mistakes: list[GrammarError] = []
    lines: list[Line] = []
    for file in source_files(folder):
        lines += read_lines(read_text(file), str(file), mistakes)
    table = compile_table(lines, mistakes)
    for file in Path(folder).glob(usage.FILE):
        try:
            usage.read_usage(read_text(file), str(file))
        except GrammarError as mistake:
            mistakes.append(mistake)
    seen: dict[object, Line] = {}
    for line in lines:
        first = seen.setdefault((line.kind, line.fields, line.items), line)
        if first is not line:
            mistakes.append(line.mistake(f"The line repeats {first.file}:{first.number}."))
    for block in _blocks(lines):
        for before, line in pairwise(block):
            if _order(line) < _order(before):
                message = f"`{line.fields[0]}` should come before `{before.fields[0]}`: use --sort."
                mistakes.append(line.mistake(message))
                break
    lemmas = {(lemma, table.senses[s][0]) for each in table.words.values() for lemma, s, _ in each}
    mistakes.sort(key=lambda mistake: (mistake.file, mistake.line))
    return mistakes, Counter(category for _, category in sorted(lemmas))


def sort(file: Path) -> None:
    """Sort each unbroken run of lemma lines, and drop its repeats. Other lines stay in place."""
    text = read_text(file)
    mistakes: list[GrammarError] = []
    lines = list(read_lines(text, str(file), mistakes))
    if mistakes:
        raise mistakes[0]
    rows = text.split("\n")
    for block in reversed(list(_blocks(lines))):
        ordered = dict.fromkeys(rows[line.number - 1] for line in sorted(block, key=_order))
        rows[block[0].number - 1 : block[-1].number] = ordered
    write_atomically(file, "\n".join(rows))


def _order(line: Line) -> str:
    return fold(line.fields[0])


def _blocks(lines: Iterable[Line]) -> Iterator[list[Line]]:
    block: list[Line] = []
    for line in lines:
        if line.kind == "lemma":
            if block and (block[-1].file, block[-1].number + 1) != (line.file, line.number):
                yield block
                block = []
            block.append(line)
    if block:
        yield block
