"""`pad.compare`: several strategies on one sentence."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from typing import Unpack

from pad.errors import InputError
from pad.parser import PF, typed, warm_parser
from pad.results import Comparison
from pad.settings import FilePath, Keywords, checked_limit

JOHNSONS = ("pad1", "pad2", "pad3", "pad4", "pad5")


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
