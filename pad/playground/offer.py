"""What a page may name: the built-in grammars and strategies, and those of the command line.

A name from a request is only ever a key to these tables, and so never reaches the file system.
"""

from __future__ import annotations

import hashlib
import math
import os
import threading
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Self

from pad.errors import GrammarError, InputError, wrong_name
from pad.parser import Parser
from pad.playground.question import Choices, Question
from pad.settings import Keywords, grammars, strategies

# A job may derive several parsers, and run a dozen searches to their limit.
_SECONDS_TO_DERIVE, _SEARCHES = 120, 18


class Offer:
    """`keywords` set the grammar that the page starts with. Its lexicons go with it alone."""

    def __init__(self, keywords: Keywords, own_strategies: Iterable[str] = ()) -> None:
        first = Parser(**keywords)._settings
        self.grammars = {name: name for name in grammars()}
        self.strategies = {name: name for name in strategies() if name != "auto"}
        self.start = Choices(
            _entered(self.grammars, first.grammar), first.disable, first.parameters
        )
        for strategy in own_strategies:
            if strategy != "auto":
                _entered(self.strategies, Parser(first.grammar, strategy)._settings.strategy)
        self.patience = _SECONDS_TO_DERIVE + _SEARCHES * (first.timeout or math.inf)
        self._timeout, self._lexicons = first.timeout, first.lexicon
        self._scratch = TemporaryDirectory(prefix="pad-serve-", ignore_cleanup_errors=True)
        self.scratch = Path(self._scratch.name)
        self._writing = threading.Lock()
        self._kept = lru_cache(maxsize=32)(self._made)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._scratch.cleanup()

    def check(self, question: Question) -> None:
        """Refuse a grammar or a strategy that is not offered. A `Parser` checks the other names."""
        if (question.choices.grammar or self.start.grammar) not in self.grammars:
            raise wrong_name("grammar", question.choices.grammar, self.grammars)
        for name in question.strategies:
            if name not in self.strategies:
                raise wrong_name("strategy", name, self.strategies)

    def keywords(self, choices: Choices) -> Keywords:
        """The keywords of a `Parser` for these choices."""
        name = choices.grammar or self.start.grammar
        lexicons = list(self._lexicons) if name == self.start.grammar else []
        return {
            "grammar": self.grammars[name],
            "lexicon": [*lexicons, self._lexicon(choices.likes)] if choices.likes else lexicons,
            "parameters": dict(choices.parameters),
            "disable": choices.disable,
            "timeout": self._timeout,
        }

    def parser(self, choices: Choices, strategy: str | None = None) -> Parser:
        """A parser that is kept until one of the user's files is edited."""
        named = (*self.grammars.values(), *self.strategies.values(), *self._lexicons)
        files = [path for path in map(Path, named) if path.is_absolute() and path.exists()]
        edits = tuple(file.stat().st_mtime_ns for file in files)
        return self._kept(choices, self.strategies[strategy] if strategy else "auto", edits)

    def _made(self, choices: Choices, strategy: str, _edits: tuple[int, ...]) -> Parser:
        try:
            keywords: Keywords = {**self.keywords(choices), "strategy": strategy}
            return Parser(**keywords)
        except GrammarError as error:
            if error.file and Path(error.file).parent == self.scratch:
                raise InputError(error.message) from None
            raise

    def _lexicon(self, likes: Iterable[tuple[str, ...]]) -> str:
        text = "".join(f"{word} is a {kind} like {model}\n" for word, kind, model in likes)
        file = self.scratch / f"{hashlib.sha256(text.encode()).hexdigest()}.lex"
        with self._writing:
            if not file.exists():
                file.write_text(text, "utf-8")
        return os.fspath(file)


def _entered(table: dict[str, str], setting: str) -> str:
    """The name of a setting in the table. A file is added, under a name that hides its folder."""
    name = Path(setting).name
    while table.setdefault(name, setting) != setting:
        name += "′"
    return name
