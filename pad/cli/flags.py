"""The flags that several commands share, and the keywords that they stand for."""

from __future__ import annotations

import argparse
from collections.abc import Iterable

from pad.cli.waiting import waiting
from pad.errors import InputError
from pad.parser import Parser
from pad.settings import Keywords, grammars, strategies

OPENING = "reading the grammar and its lexicon"


def add_sentences(parser: argparse.ArgumentParser) -> None:
    """Sentences as arguments, `--file` and `--json`."""
    parser.add_argument(
        "sentences", nargs="*", metavar="SENTENCE", help="by default, read standard input"
    )
    parser.add_argument(
        "--file", action="append", default=[], help="a list or a table of sentences"
    )
    add_json(parser)


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print one JSON object a line")


def add_jobs(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--jobs", type=int, metavar="N", help="workers for a file (default: one for each core)"
    )


def add_grammar(parser: argparse.ArgumentParser, timeout: float = 10.0) -> None:
    """`--grammar`, `--lexicon`, `--set`, `--disable` and `--timeout`."""
    group = parser.add_argument_group("grammar")
    group.add_argument(
        "--grammar", default="english", help=f"{', '.join(grammars())} or a file (default: english)"
    )
    group.add_argument(
        "--lexicon", action="append", default=[], metavar="FILE", help="add the words of a file"
    )
    group.add_argument(
        "--set", action="append", default=[], metavar="NAME=VALUE", help="change a parameter"
    )
    group.add_argument(
        "--disable", action="append", default=[], metavar="CONSTRAINT", help="waive a constraint"
    )
    parser.add_argument(
        "--timeout",
        type=float,
        default=timeout,
        metavar="SECONDS",
        help=f"for a search (default: {timeout:g})",
    )


def add_strategy(parser: argparse.ArgumentParser, default: str | None = "auto") -> None:
    """`--strategy` and `--option`."""
    parser.add_argument("--strategy", default=default, help=f"{', '.join(strategies())} or a file")
    parser.add_argument(
        "--option",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="a setting of the strategy, such as pad1's order",
    )


def add_strategies(parser: argparse.ArgumentParser, default: str) -> None:
    """`--strategy` and `--option` for a command that runs several; `default` is for the help."""
    parser.add_argument(
        "--strategy",
        "--strategies",
        dest="strategies",
        action="append",
        default=[],
        metavar="NAME,...",
        help=f"{', '.join(strategies())} or files (default: {default})",
    )
    parser.add_argument(
        "--option",
        action="append",
        default=[],
        metavar="STRATEGY.NAME=VALUE",
        help="a setting of one strategy, such as pad1.order",
    )


def grammar_keywords(args: argparse.Namespace) -> Keywords:
    """What the flags of `add_grammar` say."""
    return {
        "grammar": args.grammar,
        "lexicon": args.lexicon,
        "parameters": dict(_pair("--set", setting, "=") for setting in listed(args.set)),
        "disable": listed(args.disable),
        "timeout": args.timeout,
    }


def keywords(args: argparse.Namespace) -> Keywords:
    """What the flags of `add_grammar` and `add_strategy` say."""
    return {
        **grammar_keywords(args),
        "strategy": args.strategy or "auto",
        "options": _options(args),
    }


def opened(args: argparse.Namespace) -> Parser:
    """The parser that those flags ask for."""
    with waiting(OPENING):
        return Parser(**keywords(args))


def options_by_strategy(args: argparse.Namespace) -> dict[str, dict[str, object]]:
    """What the `--option` of `add_strategies` says."""
    options: dict[str, dict[str, object]] = {}
    for key, value in _options(args).items():
        strategy, _, name = key.rpartition(".")
        if not strategy:
            raise InputError(f"Say whose option `{name}` is: --option STRATEGY.{name}=VALUE.")
        options.setdefault(strategy, {})[name] = value
    return options


def listed(values: Iterable[str]) -> list[str]:
    """The values of a flag that may be repeated, or may hold several with commas between."""
    return [item.strip() for value in values for item in value.split(",") if item.strip()]


def _options(args: argparse.Namespace) -> dict[str, object]:
    pairs = (_pair("--option", option, "=") for option in args.option)
    return {name: _option_value(value) for name, value in pairs}


def _option_value(text: str) -> object:
    """`a,b` is a list and `a:x,b:y` a dict; anything else is text."""
    items = listed([text])
    if items and all(item.partition(":")[2].replace("-", "_").isidentifier() for item in items):
        return dict(_pair("--option", item, ":") for item in items)
    return items if "," in text else text


def _pair(flag: str, text: str, sign: str) -> tuple[str, str]:
    name, found, value = text.partition(sign)
    if not found or not name.strip():
        raise InputError(f"{flag} takes NAME{sign}VALUE, not `{text}`.")
    return name.strip(), value.strip()
