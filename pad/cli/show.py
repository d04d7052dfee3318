"""`pad show`: what a grammar holds."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

from pad.cli import DONE, flags, sentences
from pad.errors import InputError
from pad.parser import Parser
from pad.render import table
from pad.settings import RIVALS, grammars, strategies

if TYPE_CHECKING:
    from pad.lexicon import Entry

_TOPICS = ("principles", "constraints", "parameters", "grammars", "strategies")

Rows = list[dict[str, object]]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "topics",
        nargs="*",
        metavar="TOPIC|WORD",
        help=f"{', '.join(_TOPICS)}, or a word to look up; --strategy shows its program",
    )
    parser.add_argument(
        "--word", action="append", default=[], help="look up a word, even one that names a topic"
    )
    flags.add_json(parser)
    flags.add_strategy(parser, default=None)
    flags.add_grammar(parser)


def run(args: argparse.Namespace) -> int:
    topics = [topic for topic in args.topics if topic in _TOPICS]
    words = [word for word in args.topics if word not in _TOPICS] + args.word
    if args.strategy in RIVALS:
        raise InputError(f"`{args.strategy}` is a rival model, and has no derived program.")
    if not (topics or words or args.strategy):
        topics = list(_TOPICS[:3])
    with Parser(**flags.keywords(args)) as parser:
        tables = {topic: _topic(parser, topic) for topic in topics}
        if words:
            tables["entries"] = [row for word in words for row in _entries(parser, word)]
        program = parser._prover.program() if args.strategy else None
    if args.json:
        sentences.print_json({**tables, **({"program": program} if program else {})})
        return DONE
    blocks = [_table(title, rows) for title, rows in tables.items()]
    print("\n\n".join([*blocks, program.rstrip()] if program else blocks))
    return DONE


def _topic(parser: Parser, topic: str) -> Rows:
    described = parser._prover.description
    if topic == "parameters":
        keys = ("name", "value", "values", "description")
        return [dict(zip(keys, row, strict=True)) for row in described.parameters]
    if topic in ("grammars", "strategies"):
        return [{"name": name} for name in (grammars() if topic == "grammars" else strategies())]
    rows = described.principles if topic == "principles" else described.constraints
    return [{"name": name, "description": text} for name, text in rows]


def _entries(parser: Parser, word: str) -> Rows:
    """The entries of each piece of a word, such as `-s` and `love` for `loves` in `classic`."""
    lexicon = parser._language.lexicon
    if entries := lexicon.entries(word):
        return [_entry(word, entry) for entry in entries]
    tokens = lexicon.analyse([word]).tokens
    return [_entry(token.text, entry) for token in tokens for entry in token.entries]


def _entry(word: str, entry: Entry) -> dict[str, object]:
    return {
        "word": word,
        "lemma": entry.lemma,
        "category": entry.category,
        "frame": None if entry.frame is None else str(entry.frame),
        "features": {**entry.features, **({"guessed": "yes"} if entry.guessed else {})},
    }


def _table(title: str, rows: Rows) -> str:
    if not rows:
        return f"{title.upper()}\nnone"
    cells = [[_cell(value) for value in row.values()] for row in rows]
    return f"{title.upper()}\n{table.render(list(rows[0]), cells)}"


def _cell(value: object) -> object:
    if isinstance(value, dict):
        return " ".join(f"{name}={_cell(item)}" for name, item in value.items())
    return "|".join(map(str, value)) if isinstance(value, list | tuple) else value
