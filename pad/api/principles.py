"""What a grammar says of one principle or constraint. This is not public."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from pad.engine import terms
from pad.parser import Parser

_OUTLINE = "grammar/outline.pl"
_HEADER = re.compile(r"^/\*\* <module> *(?P<title>.*)\n(?P<body>(?s:.*?))\*/", re.MULTILINE)
_FIELD = re.compile(r"^(Source|Grammar|Good|Starred \((?P<constraint>[^)]+)\)): *", re.MULTILINE)


@dataclass(frozen=True)
class Example:
    """A sentence of a built-in grammar. It is good, or starred and breaks a `constraint`."""

    sentence: str
    grammar: str
    constraint: str | None

    def __str__(self) -> str:
        return f"{'*' if self.constraint else ''}{self.sentence}"


@dataclass(frozen=True)
class Header:
    """The comment that opens a principle's file."""

    title: str
    statement: str
    source: str
    examples: tuple[Example, ...]


@dataclass(frozen=True)
class Account:
    """A principle or constraint, as its file states it and as the axioms use it.

    `description` is the line that the grammar declares. Where no file has a header for the
    name, that is the `statement` too. `clauses` has the lines of each file, the main file first.
    """

    name: str
    description: str
    title: str
    statement: str
    source: str | None
    examples: tuple[Example, ...]
    parameters: tuple[str, ...]
    clauses: dict[str, list[int]]


def header(file: Path) -> Header | None:
    """A file's header, if it has a statement, and then a paragraph of source and examples."""
    found = _HEADER.search(file.read_text("utf-8", errors="replace"))
    paragraphs = re.split(r"\n\s*\n", found["body"].strip()) if found else []
    if not found or len(paragraphs) < 2 or not paragraphs[1].startswith("Source:"):
        return None
    source, grammar, examples = "", "english", []
    for paragraph in paragraphs[1:]:
        if not _FIELD.match(paragraph):
            break
        parts = _FIELD.split(paragraph)[1:]
        for field, constraint, lines in zip(parts[::3], parts[1::3], parts[2::3], strict=True):
            text = " ".join(lines.split())
            if field == "Source":
                source = text
            elif field == "Grammar":
                grammar = text
            else:
                examples.append(Example(text.removeprefix("*"), grammar, constraint))
    return Header(found["title"].strip(), " ".join(paragraphs[0].split()), source, tuple(examples))


def account(parser: Parser, name: str) -> Account | None:
    """The constraint of that name, or else the principle, whose `_` may be written `-`."""
    described = parser._prover.description
    constraints, principles = dict(described.constraints), dict(described.principles)
    if name not in constraints:
        name = name if name in principles else name.replace("-", "_")
    description = constraints.get(name, principles.get(name))
    if description is None:
        return None
    parts = [
        (terms.path(file), lines, parameters)
        for file, lines, parameters in parser._prover.ask(_OUTLINE, "outline", [name])
    ]
    headers = {file: header(file) for file, _, _ in parts}

    def stars(file: Path) -> bool:
        found = headers[file]
        return found is not None and any(each.constraint == name for each in found.examples)

    parts.sort(key=lambda part: (not stars(part[0]), -len(part[1])))
    own = [part for part in parts if stars(part[0])] or parts
    main = headers[own[0][0]] if own and (name not in constraints or stars(own[0][0])) else None
    main = main or Header(name, description, "", ())
    return Account(
        name,
        description,
        main.title,
        main.statement,
        main.source or None,
        _about(name, main.examples) if name in constraints else main.examples,
        tuple(sorted({parameter for _, _, read in own for parameter in read})),
        {str(file): lines for file, lines, _ in parts},
    )


def _about(constraint: str, examples: tuple[Example, ...]) -> tuple[Example, ...]:
    """The examples that break the constraint, each with the good ones just before it."""
    kept: list[Example] = []
    good: list[Example] = []
    for example in examples:
        if example.constraint is None:
            good.append(example)
            continue
        if example.constraint == constraint:
            kept += [*good, example]
        good = []
    return tuple(kept)


def frozen_because(parser: Parser) -> str | None:
    """What makes a grammar file of format 1 run on the axioms of its time, if it does."""
    why = parser._prover.ask(_OUTLINE, "frozen_because")
    return None if why == "none" else str(why)
