"""The keywords of a `Parser`, checked and put in one form."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TypedDict

from pad.errors import InputError
from pad.paths import CONTROL, LANGUAGES

FilePath = str | os.PathLike[str]

RIVALS = ("licensing", "lparsifal")
"""The strategies that are packages of `pad.rivals`, and not Prolog files."""

_AUTO = "chart"


class Keywords(TypedDict, total=False):
    """The keywords of `Parser`."""

    grammar: FilePath
    strategy: FilePath
    lexicon: FilePath | Iterable[FilePath] | None
    parameters: Mapping[str, str | bool] | None
    disable: str | Iterable[str]
    timeout: float | None
    options: Mapping[str, object] | None


@dataclass(frozen=True)
class Settings:
    """Enough to make the same parser again, in any process. Paths are absolute."""

    grammar: str
    strategy: str
    lexicon: tuple[str, ...]
    parameters: tuple[tuple[str, str], ...]
    disable: tuple[str, ...]
    timeout: float | None
    options: tuple[tuple[str, object], ...]

    @classmethod
    def of(
        cls,
        grammar: FilePath,
        strategy: FilePath,
        lexicon: FilePath | Iterable[FilePath] | None,
        parameters: Mapping[str, str | bool] | None,
        disable: str | Iterable[str],
        timeout: float | None,
        options: Mapping[str, object] | None,
    ) -> Settings:
        return cls(
            _name_or_file("grammar", grammar, grammars()),
            _name_or_file("strategy", strategy, strategies()),
            tuple(os.fspath(Path(file).absolute()) for file in _several("lexicon", lexicon)),
            tuple((name, _parameter_value(v)) for name, v in _items("parameters", parameters)),
            tuple(sorted(set(_several("disable", disable)))),
            checked_timeout(timeout),
            tuple(_items("options", options)),
        )

    @property
    def built_in(self) -> bool:
        """Whether no file of the user's is involved, so that nothing can change under it."""
        own = self.grammar in grammars() and self.strategy in strategies()
        return own and not self.lexicon and not self.options


@cache
def grammars() -> tuple[str, ...]:
    """The names of the built-in grammars."""
    return tuple(sorted(file.parent.name for file in LANGUAGES.glob("*/parameters.pl")))


@cache
def _provers() -> tuple[str, ...]:
    return tuple(sorted(file.stem.replace("_", "-") for file in CONTROL.glob("*.pl")))


def strategies() -> tuple[str, ...]:
    """The names of the built-in strategies, and then those of the rival models."""
    return ("auto", *_provers(), *RIVALS)


def strategy_file(strategy: str) -> str | None:
    """A built-in strategy's path under the Prolog folder, a user's absolute path, or None."""
    if strategy in RIVALS:
        return None
    name = _AUTO if strategy == "auto" else strategy
    return name if Path(name).is_absolute() else f"control/{name.replace('-', '_')}.pl"


def checked_limit(limit: int | None) -> int | None:
    """A limit on readings, if it is one."""
    if limit is None:
        return None
    if not isinstance(limit, int):
        raise TypeError(f"limit must be an int or None, not {type(limit).__name__}.")
    if limit < 1:
        raise InputError(f"The limit must be at least 1, not {limit}.")
    return int(limit)


def _text(keyword: str, value: object) -> str:
    if not isinstance(value, str | os.PathLike):
        raise TypeError(f"{keyword} takes a name or a path, not {type(value).__name__}.")
    return str(os.fspath(value))


def _name_or_file(kind: str, value: FilePath, names: tuple[str, ...]) -> str:
    text = _text(kind, value)
    if isinstance(value, str) and text in names:
        return text
    if os.path.isfile(text):  # noqa: PTH113 (Path.is_file raises on an overlong name)
        return Path(text).absolute().as_posix()
    raise InputError(
        f"There is no {kind} `{text}`. Give the path of a file, or one of: {', '.join(names)}."
    )


def _several(keyword: str, value: object) -> list[str]:
    if value is None:
        return []
    if isinstance(value, str | bytes) or not isinstance(value, Iterable):
        return [_text(keyword, value)]
    return [_text(keyword, item) for item in value]


def _items(keyword: str, value: Mapping[str, object] | None) -> list[tuple[str, object]]:
    if value is None:
        return []
    if not isinstance(value, Mapping):
        raise TypeError(f"{keyword} must be a dict, not {type(value).__name__}.")
    return sorted((_text(keyword, name), item) for name, item in value.items())


def _parameter_value(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return str(value)


def checked_timeout(timeout: float | None) -> float | None:
    if timeout is None:
        return None
    if not isinstance(timeout, int | float):
        raise TypeError(f"timeout must be seconds or None, not {type(timeout).__name__}.")
    if not timeout > 0:
        raise InputError(f"The timeout must be more than 0 seconds, not {timeout:g}.")
    return None if math.isinf(timeout) else float(min(timeout, 1e6))
