"""Files of sentences, with or without judgements: lists, tables, JSON, handouts and papers.

The layout is found from the first lines, and the rest is read as it is needed. A line that cannot
be read gives an `Example` with a `problem`, and costs no other line.
"""

from __future__ import annotations

import csv
import io
import json
import os
import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import chain, islice
from pathlib import Path

from pad.text import files, handouts, latex, office
from pad.text.example import Example as Example
from pad.text.margins import MARK, trimmed

_HEAD = 40
_MOST_LINES_IN_A_CELL = 5
_FEWEST_IN_A_HANDOUT = 3
_DELIMITERS = "\t;,"
_LABELS = {
    label: expected
    for expected, labels in {
        "grammatical": "1 ok good grammatical acceptable true yes",
        "unacceptable": "0 bad unacceptable false no",
        "ungrammatical": "ungrammatical",
        "odd": "odd",
        "marginal": "marginal",
    }.items()
    for label in labels.split()
}
_SENTENCE_KEYS = ("sentence", "sentences", "text", "pf", "stimulus", "example", "examples")
_LABEL_KEYS = (
    *("label", "expected", "judgement", "judgment", "acceptability", "grammaticality"),
    *("grammatical", "acceptable", "status", "mark"),
)
_PAIR_KEYS = ("sentence_good", "sentence_bad")
_QUOTED = re.compile(r'"((?:[^"]|"")*+)"')

Lines = Iterator[tuple[int, str]]


def read_file(
    path: str | os.PathLike[str], constraints: Collection[str] | None = None, *, alone: bool = False
) -> Iterator[Example]:
    """The examples of a file.

    A caller that scores judgements gives the grammar's `constraints`. Their names, and `notation`,
    may label a starred sentence. Otherwise labels are not read, and `#` before a space is always
    a comment.
    If `alone`, no file is opened that this one names, as LaTeX's `\\input` does.
    """
    name, suffix = os.fspath(path), Path(path).suffix.lower()
    if suffix in (".tex", ".ltx"):
        yield from latex.examples(files.read_text(path), name, alone)
    elif suffix == ".docx":
        yield from _Reader(name, constraints, prose=True).laid_out(iter(office.paragraphs(name)))
    elif suffix in (".xlsx", ".xlsm"):
        yield from _workbook(name, constraints, alone)
    else:
        yield from _Reader(name, constraints, alone=alone).examples(files.read_lines(path), _HEAD)


def _workbook(name: str, constraints: Collection[str] | None, alone: bool) -> Iterator[Example]:
    """Beside a sheet with a header, one with no sentence and no judgement is taken for notes."""
    sheets = office.sheets(name)
    headed = [bool(_table_with_header(list(enumerate(filter(None, rows))))) for _, rows in sheets]
    for (title, rows), has_header in zip(sheets, headed, strict=True):
        place = f"{name}[{title}]" if len(sheets) > 1 else name
        examples = list(_Reader(place, constraints, alone=alone).examples(rows, _HEAD))
        data = (each.mark or _looks_like_sentence(each.sentence) for each in examples)
        if has_header or not any(headed) or any(data):
            yield from examples
        elif constraints is not None:
            yield from (replace(each, prose=True, problem="") for each in examples)


def read_stream(
    stream: io.BufferedReader, name: str, constraints: Collection[str] | None = None
) -> Iterator[Example]:
    """As `read_file`, but looking ahead only at the lines that have already arrived."""
    arrived = stream.peek(1)
    if not arrived:
        return iter(())
    head = min(_HEAD, max(1, arrived.count(b"\n"), arrived.count(b"\r")))
    return _Reader(name, constraints).examples(files.stream_lines(stream, name), head)


@dataclass(frozen=True)
class _Table:
    """The layout of a table: the keys of its columns, and the line of its first row."""

    delimiter: str
    keys: tuple[str, ...]
    first_line: int


@dataclass(frozen=True)
class _Reader:
    name: str
    constraints: Collection[str] | None
    prose: bool = False  # whether the file is a document, in which most lines are no examples
    alone: bool = False

    def examples(self, text: Iterable[str], head_size: int) -> Iterator[Example]:
        return self.laid_out(enumerate(text, 1), head_size)

    def laid_out(self, lines: Lines, head_size: int | None = None) -> Iterator[Example]:
        head = list(islice(lines, head_size))
        rest = chain(head, lines)
        if not self.prose and latex.is_latex("\n".join(line[:80] for _, line in head)):
            return latex.examples("\n".join(line for _, line in rest), self.name, self.alone)
        sample = [(n, s) for n, s in head if not self._skipped(s) and len(s) <= files.MAX_LINE]
        if sample and re.match(r'\s*\[\s*([{"]|$)', sample[0][1]):
            return self._json_array(rest)
        if sample and re.match(r'\s*\{\s*("|$)', sample[0][1]):
            return self._json_lines(rest)
        numbered = [line for _, line in sample if handouts.is_numbered(line)]
        is_handout = self._are_examples(numbered)
        table = _table_with_header(sample)
        if table and (table.delimiter or not (is_handout or self.prose)):
            return self._rows(table, rest)
        if is_handout and not self.prose:
            return self._handout(rest, "")
        table = self._table_without_header(sample)
        if self.prose and not (table and "label" in table.keys and not numbered):
            return self._handout(rest, _needed_label(line for _, line in sample))
        return self._rows(table, rest) if table else self._list(rest)

    def _are_examples(self, numbered: list[str]) -> bool:
        """Whether numbered lines are a handout's, and not rows with a judgement or other cells."""
        texts = [trimmed(line).text for line in numbered]
        if all("\t" in text for text in texts):
            return False
        for line, text in zip(numbered, texts, strict=True):
            cells = [cell.strip() for cell in line[line.find(text) :].split("\t")]
            if text.startswith((",", ";")) or any(cell and self._expected(cell) for cell in cells):
                return False
        return len(numbered) >= _FEWEST_IN_A_HANDOUT

    def _handout(self, lines: Lines, needed: str) -> Iterator[Example]:
        """Examples among prose. One with no mark has a label that matches `needed`.

        A caller that scores is told of each line that is left out.
        """
        for number, line in handouts.examples(lines):
            label, mark, text = trimmed(line)
            if self._skipped(line) or not (text or mark):
                continue
            if mark or (re.search(needed, label) and not handouts.is_prose(line)):
                yield from self._list(iter([(number, line)]))
            elif self.constraints is not None:
                yield Example(line.strip()[:80], file=self.name, line=number, prose=True)

    def _skipped(self, line: str) -> bool:
        """Whether a line is blank, an empty row or a comment."""
        line = line.strip()
        if not line.strip(' \t,;"') or line.startswith(("%", "//", "##", "```")):
            return True
        if line == "#" or line.startswith("# "):
            return self.constraints is None or not _looks_like_sentence(trimmed(line).text)
        return False

    def _problem(self, number: int, problem: str, text: str = "") -> Example:
        return Example(text[:80], file=self.name, line=number, problem=problem)

    def _content(self, lines: Lines) -> Iterator[tuple[int, str] | Example]:
        for number, line in lines:
            if len(line) > files.MAX_LINE:
                yield self._problem(number, f"The line has over {files.MAX_LINE:,} characters.")
            elif not self._skipped(line):
                yield number, line

    def _list(self, lines: Lines) -> Iterator[Example]:
        for item in self._content(lines):
            if isinstance(item, Example):
                yield item
                continue
            number, line = item
            text = _unquoted(line.strip().rstrip("\t;, "))
            example = Example.typed(text, self.name, number)
            yield replace(example, may_be_comment=text.startswith("# "))

    def _json_lines(self, lines: Lines) -> Iterator[Example]:
        for item in self._content(lines):
            if isinstance(item, Example):
                yield item
                continue
            number, line = item
            try:
                record = json.loads(line.rstrip().removesuffix(","))
            except (ValueError, RecursionError):
                record = None
            if isinstance(record, dict):
                yield from self._record(number, {_key(k): value for k, value in record.items()})
            else:
                yield self._problem(number, "Expected one whole JSON object on the line.", line)

    def _json_array(self, lines: Lines) -> Iterator[Example]:
        """A JSON list is read whole, and its items are numbered in place of lines."""
        try:
            items = json.loads("\n".join(line for _, line in lines))
        except (ValueError, RecursionError) as error:
            problem = "This JSON list cannot be read. Write one object a line."
            yield self._problem(getattr(error, "lineno", 1), problem)
            return
        for number, item in enumerate(items, 1):
            record = item if isinstance(item, dict) else {"sentence": item}
            yield from self._record(number, {_key(key): value for key, value in record.items()})

    def _rows(self, table: _Table, lines: Lines) -> Iterator[Example]:
        held: list[tuple[int, str] | Example] = []
        content = self._content((n, line) for n, line in lines if n >= table.first_line)
        while item := (held.pop(0) if held else next(content, None)):
            if isinstance(item, Example):
                yield item
                continue
            number, line = item
            cells = _cells(line, table.delimiter)
            if cells is None or _opens_quote(line):  # a quoted cell may go on over several lines
                held.extend(islice(content, _MOST_LINES_IN_A_CELL - len(held)))
                cells = _continued(line, held, table) or cells
            if cells is None:
                yield self._problem(number, "A quotation mark is not closed.", line)
            elif any(cells[len(table.keys) :]):
                problem = f"Expected {len(table.keys)} cells. Put a cell with a `{table.delimiter}`"
                yield self._problem(number, f"{problem} in double quotes.", line)
            elif tuple(map(_key, cells)) != table.keys:  # joined tables repeat their header
                yield from self._record(number, dict(zip(table.keys, cells, strict=False)))

    def _record(self, number: int, record: Mapping[str, object]) -> Iterator[Example]:
        good, bad = (record.get(key) for key in _PAIR_KEYS)
        if isinstance(good, str) and isinstance(bad, str):
            yield Example(good.strip(), "grammatical", self.name, number)
            yield Example(bad.strip(), "unacceptable", self.name, number, second_of_pair=True)
            return
        text = next((record[key] for key in _SENTENCE_KEYS if key in record), None)
        if not isinstance(text, str) or not text.strip():
            yield self._problem(number, "There is no sentence on the line.")
            return
        example = Example.typed(text.strip(), self.name, number)
        label = next((record[key] for key in _LABEL_KEYS if key in record), "")
        if self.constraints is None or label in ("", None):
            yield example
        elif (expected := self._expected(str(label))) == "grammatical" and example.mark in (
            "*",
            "#",
        ):
            problem = f"The sentence is marked `{example.mark}`, but its label is `{label}`."
            yield self._problem(number, problem, text)
        elif expected:
            yield replace(example, expected=expected)
        else:
            problem = f"`{label}` is no judgement. Use ok, *, #, ?, 1, 0 or a constraint's name."
            yield self._problem(number, problem, text)

    def _expected(self, label: str) -> str | None:
        label = unicodedata.normalize("NFKC", label).strip().lower()
        label = re.sub(r"^\+?0*([01])([.,]0+)?(e[-+]?0+)?$", r"\1", label)
        if all(name in ("notation", *(self.constraints or ())) for name in label.split("|")):
            return "ungrammatical"
        if re.fullmatch(MARK, label) or label == "%":
            return Example.typed(f"{label} it").expected
        return _LABELS.get(label)

    def _table_without_header(self, sample: list[tuple[int, str]]) -> _Table | None:
        """A table whose columns are known by what they hold, as CoLA's.

        Sentences have commas too, so with any delimiter but a tab a column must hold labels.
        """
        for delimiter in _DELIMITERS:
            rows = [(n, cells) for n, line in sample if (cells := _cells(line, delimiter))]
            width, count = Counter(len(c) for _, c in rows or [(0, [])]).most_common(1)[0]
            if width < 2 or 2 * count <= len(sample):
                continue
            rows = [(n, cells) for n, cells in rows if len(cells) == width]
            columns = list(zip(*(cells for _, cells in rows), strict=True))
            text = max(
                range(width), key=lambda i: sum(len(c) + 9 * c.count(" ") for c in columns[i])
            )
            label = self._label_column(columns, text, delimiter)
            if label is None and delimiter != "\t":
                continue
            keys = [{text: "sentence", label: "label"}.get(i, "") for i in range(width)]
            # A title has no cell but the first, and a header has no label in its column.
            body = (n for n, cells in rows if cells[text] and self._is_row(cells, label, text))
            return _Table(delimiter, tuple(keys), next(body, 0))
        return None

    def _is_row(self, cells: list[str], label: int | None, text: int) -> bool:
        known = label is None or not cells[label] or self._expected(cells[label])
        return bool(known) or " " in cells[text]

    def _label_column(
        self, columns: list[tuple[str, ...]], text: int, delimiter: str
    ) -> int | None:
        def score(column: tuple[str, ...]) -> int:
            cells = [cell for cell in column if cell]
            known = sum(bool(self._expected(cell)) for cell in cells)
            # `Yes, he left.` is a sentence, and 1, 2, 3 are numbers of examples.
            words = all(cell.lower() in ("yes", "no") for cell in cells) and column is columns[0]
            numbering = "2" in cells and "1" in cells and "0" not in cells
            if numbering or (words and delimiter == ","):
                return 0
            return known if 3 * known >= len(cells) else 0

        scores = {i: score(column) for i, column in enumerate(columns) if i != text}
        best = max(scores, key=scores.__getitem__)
        return best if scores[best] else None


def _needed_label(lines: Iterable[str]) -> str:
    """What tells a document's examples from its prose: a number, else a bullet, else nothing."""
    labels = "".join(trimmed(line).label for line in lines if not handouts.is_prose(line))
    return next(pattern for pattern in (r"\w", ".", "") if re.search(pattern, labels))


def _table_with_header(sample: list[tuple[int, str]]) -> _Table | None:
    for number, line in sample[:10]:
        for delimiter in (*_DELIMITERS, ""):
            keys = tuple(map(_key, _cells(line, delimiter) or ()))
            named = set(keys) & {*_SENTENCE_KEYS, _PAIR_KEYS[0]}
            if not named or (len(keys) > 1) != bool(delimiter) or line.rstrip()[-1] in ".?!":
                continue
            # `Examples` above a table with more columns is its title.
            later = _table_with_header([pair for pair in sample[:10] if pair[0] > number])
            if later and sum(map(bool, later.keys)) > sum(map(bool, keys)):
                return later
            if delimiter or number == sample[0][0] or keys[0] == "sentence":
                return _Table(delimiter, keys, number + 1)
    return None


def _cells(line: str, delimiter: str) -> list[str] | None:
    """The cells of a row, or None if its quotes do not close.

    Quotes in tab-separated text are often part of the sentence, so they need not close there.
    """
    if delimiter in ("\t", ""):
        return [_unquoted(cell.strip()) for cell in (line.split("\t") if delimiter else [line])]
    line = re.sub(rf'"[ ]+(?={delimiter}|$)', '"', line)
    try:
        rows = csv.reader([line], delimiter=delimiter, strict=True, skipinitialspace=True)
        return [cell.strip() for cell in next(rows)]
    except csv.Error:
        return None


def _continued(line: str, held: list[tuple[int, str] | Example], table: _Table) -> list[str] | None:
    """The cells of a row that goes on into the `held` lines, which are then taken."""
    for count, item in enumerate(held, 1):
        if isinstance(item, Example):
            break
        line = f"{line} {item[1]}"
        cells = _cells(line, table.delimiter)
        if cells and len(cells) == len(table.keys) and not _opens_quote(line):
            del held[:count]
            return cells
    return None


def _opens_quote(line: str) -> bool:
    return line.count('"') % 2 == 1 and (line.startswith('"') or '\t"' in line)


def _unquoted(cell: str) -> str:
    quoted = _QUOTED.fullmatch(cell)
    return quoted[1].replace('""', '"').strip() if quoted else cell


def _key(name: str) -> str:
    return re.sub(r"[\s-]+", "_", name.strip().lower())


def _looks_like_sentence(text: str) -> bool:
    text = text.strip().rstrip("\t;, ")
    return text[:1].isupper() and text[-1] in ".?!" and ":" not in text
