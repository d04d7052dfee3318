"""`parse`, `judge` and `compare`, for those who want no `Parser` of their own."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from typing import TypedDict, Unpack

from pad.errors import InputError
from pad.parser import PF, Parser, parser_for, typed
from pad.results import Comparison, Readings, Verdict
from pad.settings import FilePath, Settings, checked_limit

JOHNSONS = ("pad1", "pad2", "pad3", "pad4", "pad5")


class Keywords(TypedDict, total=False):
    """The keywords of `Parser`."""

    grammar: FilePath
    strategy: FilePath
    lexicon: FilePath | Iterable[FilePath] | None
    parameters: Mapping[str, str | bool] | None
    disable: str | Iterable[str]
    timeout: float | None
    options: Mapping[str, object] | None


def parse(pf: PF, limit: int | None = 100, **keywords: Unpack[Keywords]) -> Readings:
    """The readings of a sentence, as by `Parser(**keywords).parse(pf, limit)`."""
    return warm_parser(**keywords).parse(pf, limit)


def judge(pf: PF, **keywords: Unpack[Keywords]) -> Verdict:
    """The verdict on a sentence, as by `Parser(**keywords).judge(pf)`."""
    return warm_parser(**keywords).judge(pf)


def compare(
    pf: PF,
    strategies: FilePath | Iterable[FilePath] | None = None,
    *,
    limit: int | None = None,
    **keywords: Unpack[Keywords],
) -> Comparison:
    """Run several strategies on one sentence: by default, `pad1` to `pad5`.

    The keywords are those of `Parser`, but `options` maps a strategy to its own options, and
    `strategy` adds one to those compared. Each strategy has the whole timeout.
    """
    return comparer(strategies, limit, keywords)(pf)


def comparer(
    strategies: FilePath | Iterable[FilePath] | None, limit: int | None, keywords: Keywords
) -> Callable[[PF], Comparison]:
    """`compare` with all but the sentence given and checked."""
    checked_limit(limit)
    if isinstance(strategies, str | os.PathLike):
        strategies = [strategies]
    names = [os.fspath(name) for name in (JOHNSONS if strategies is None else strategies)]
    if "strategy" in keywords:
        names.append(os.fspath(keywords["strategy"]))
    if not names:
        raise InputError("Name at least one strategy to compare.")
    options = dict(keywords.get("options") or {})
    parsers = {}
    for name in dict.fromkeys(names):
        own = options.pop(name, None)
        if own is not None and not isinstance(own, Mapping):
            raise TypeError(f"The options of {name} must be a dict, not {type(own).__name__}.")
        chosen: Keywords = {**keywords, "strategy": name, "options": own}
        parsers[name] = warm_parser(**chosen)
    if options:
        raise InputError(
            f"Options go under the name of a compared strategy, and `{next(iter(options))}` is "
            f"not one of {', '.join(parsers)}."
        )

    def compared(pf: PF) -> Comparison:
        runs = {name: parser._run(pf, limit) for name, parser in parsers.items()}
        return Comparison(typed(pf), runs)

    return compared


def warm_parser(
    grammar: FilePath = "english",
    strategy: FilePath = "auto",
    *,
    lexicon: FilePath | Iterable[FilePath] | None = None,
    parameters: Mapping[str, str | bool] | None = None,
    disable: str | Iterable[str] = (),
    timeout: float | None = 10.0,
    options: Mapping[str, object] | None = None,
) -> Parser:
    """A parser that is kept between calls."""
    settings = Settings.of(grammar, strategy, lexicon, parameters, disable, timeout, options)
    return parser_for(settings)
