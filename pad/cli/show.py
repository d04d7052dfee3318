"""`pad show`: what a grammar holds."""

from __future__ import annotations

import argparse
import textwrap
from dataclasses import asdict
from typing import TYPE_CHECKING

from pad.api.principles import Account, account, frozen_because
from pad.cli import DONE, flags, sentences
from pad.errors import InputError
from pad.parser import Parser
from pad.render import table
from pad.settings import RIVALS, grammars, strategies

if TYPE_CHECKING:
    from pad.lexicon import Entry

_TOPICS = ("principles", "constraints", "parameters", "grammars", "strategies")
_FROZEN = (
    "This file runs on the axioms that format 1 was written against: its {}. It keeps its "
    "effect, and lacks what the theory has gained. Format 2 runs on today's axioms."
)
_WIDTH = 88

Rows = list[dict[str, object]]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "topics",
        nargs="*",
        metavar="TOPIC|PRINCIPLE|WORD",
        help=f"{', '.join(_TOPICS)}, a principle or constraint, or a word to look up; "
        "--strategy shows its program",
    )
    parser.add_argument(
        "--word", action="append", default=[], help="look up a word, even one that names a topic"
    )
    parser.add_argument(
        "--specialised",
        action="store_true",
        help="with a derived --strategy: the program that runs, not the one fused predicate",
    )
    flags.add_json(parser)
    flags.add_strategy(parser, default=None)
    flags.add_grammar(parser)


def run(args: argparse.Namespace) -> int:
    topics = [topic for topic in args.topics if topic in _TOPICS]
    names = [name for name in args.topics if name not in _TOPICS]
    if args.strategy in RIVALS:
        raise InputError(f"`{args.strategy}` is a rival model, and has no derived program.")
    if args.specialised and not args.strategy:
        raise InputError("--specialised shows a strategy's program, so it needs --strategy.")
    if not (topics or names or args.word or args.strategy):
        topics = list(_TOPICS[:3])
    with flags.opened(args) as parser:
        tables = {topic: _topic(parser, topic) for topic in topics}
        accounts = {name: found for name in names if (found := account(parser, name))}
        words = [name for name in names if name not in accounts or _listed(parser, name)]
        words += args.word
        frozen = frozen_because(parser)
        if words:
            tables["entries"] = [row for word in words for row in _entries(parser, word)]
        program = parser._prover.program(args.specialised) if args.strategy else None
    if args.json:
        extras = {
            "statements": [asdict(each) for each in accounts.values()],
            "frozen": frozen,
            "program": program,
        }
        sentences.print_json({**tables, **{key: item for key, item in extras.items() if item}})
        return DONE
    blocks = [textwrap.fill(_FROZEN.format(frozen), _WIDTH)] if frozen else []
    blocks += [_account(each) for each in accounts.values()]
    blocks += [_table(title, rows) for title, rows in tables.items()]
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


def _account(account: Account) -> str:
    examples = [
        f"{each}  ({each.grammar})" if each.grammar != "english" else str(each)
        for each in account.examples
    ]
    rows = {
        "source": [account.source] if account.source else [],
        "examples": examples,
        "parameters": textwrap.wrap(", ".join(account.parameters) or "none", _WIDTH - 12),
        "clauses": [
            f"{file}:{','.join(map(str, lines))}" for file, lines in account.clauses.items()
        ],
    }
    lines = [account.title.upper(), textwrap.fill(account.statement, _WIDTH), ""]
    for title, items in rows.items():
        lines += [f"{'' if place else title:<12}{item}" for place, item in enumerate(items)]
    return "\n".join(lines)


def _listed(parser: Parser, name: str) -> bool:
    """Whether a principle's name is also a word, as `control` is."""
    return any(not entry.guessed for entry in parser._language.lexicon.entries(name))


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
