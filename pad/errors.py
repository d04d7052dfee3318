"""The package's errors, all picklable, and its notes. Each message is fit to show to a user."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Mapping


class PadError(Exception):
    """The base of every error that the package raises."""


class InputError(PadError, ValueError):
    """A sentence, a file or a setting cannot be used as it was given."""


class SeveralSentences(InputError):
    """A string holds more than one sentence."""


class UnreadableWord(InputError):
    """A string holds something that cannot be a word, such as a control character."""


class UnknownWordError(PadError):
    """The lexicon lacks `words`; `suggestions` maps each of them to near spellings."""

    def __init__(
        self, words: Iterable[str], suggestions: Mapping[str, Iterable[str]] | None = None
    ) -> None:
        self.words = tuple(words)
        self.suggestions = {word: tuple((suggestions or {}).get(word, ())) for word in self.words}
        super().__init__(self.words, self.suggestions)

    def __str__(self) -> str:
        named = [
            f"`{word}` (did you mean {' or '.join(f'`{n}`' for n in near)}?)"
            if near
            else f"`{word}`"
            for word, near in self.suggestions.items()
        ]
        return f"Unknown word{'s' if len(named) > 1 else ''}: {', '.join(named)}"


class SearchTimeout(PadError):
    """The search did not finish in the time allowed, so it says nothing about the sentence."""


class GrammarError(PadError):
    """A mistake in a theory, a grammar, a lexicon or a strategy, at `file` and `line` if known."""

    def __init__(
        self, message: str, file: str | os.PathLike[str] | None = None, line: int | None = None
    ) -> None:
        self.message = message
        self.file = None if file is None else os.fspath(file)
        self.line = line
        super().__init__(message, self.file, line)

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        return f"{place}: {self.message}" if place else self.message


class EngineError(PadError):
    """SWI-Prolog is missing, or its worker died or ran out of memory."""


def wrong_name(kind: str, name: object, known: Iterable[str]) -> InputError:
    """The error for a name that does not exist, which lists those that do."""
    return InputError(f"There is no {kind} `{name}`. Choose from: {', '.join(known) or 'none'}.")


def note(text: str) -> None:
    """Tell the user, on standard error if there is one."""
    if sys.stderr:
        print(f"pad: {text}", file=sys.stderr, flush=True)
