"""Lexical entries, and their text as Prolog terms."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

Value = str | tuple[str, ...]
Features = tuple[tuple[str, Value], ...]

_ESCAPED = re.compile(r"[^ -&(-\[\]-~]")  # all but printable ASCII, and also ' and \


@lru_cache(maxsize=8192)
def atom(text: str | None) -> str:
    """Any text as a quoted Prolog atom in ASCII; `none` for None."""
    if text is None:
        return "none"
    return "'" + _ESCAPED.sub(lambda found: f"\\x{ord(found[0]):x}\\", text) + "'"


def prolog_list(terms: Iterable[str]) -> str:
    return f"[{','.join(terms)}]"


@dataclass(frozen=True, slots=True)
class Argument:
    """A position in a frame. Its `role` is None where it bears no theta role."""

    role: str | None
    category: str = "d"
    forms: tuple[str, ...] = ()
    kind: str | None = None
    case: str | None = None
    controller: str | None = None

    def __str__(self) -> str:
        parts = (
            (":", self.category if self.category != "d" or self.forms else None),
            (".", "|".join(self.forms)),
            ("/", self.kind),
            ("@", self.case),
            (">", self.controller),
        )
        return (self.role or "-") + "".join(mark + part for mark, part in parts if part)

    def prolog(self) -> str:
        return (
            f"arg({atom(self.role)},{atom(self.category)},{prolog_list(map(atom, self.forms))},"
            f"{atom(self.kind)},{atom(self.case)},{atom(self.controller)})"
        )


@dataclass(frozen=True, slots=True)
class Frame:
    """A theta grid with its subcategorisation. `weather` marks the subject `it`."""

    subject: Argument | None
    complements: tuple[Argument, ...] = ()
    weather: bool = False

    def __str__(self) -> str:
        subject = self.subject or ("it" if self.weather else "-")
        return f"[{' '.join(map(str, (subject, '_', *self.complements)))}]"

    def prolog(self) -> str:
        subject = self.subject.prolog() if self.subject else "it" if self.weather else "none"
        return f"frame({subject},{prolog_list(each.prolog() for each in self.complements)})"


@dataclass(frozen=True, slots=True)
class Entry:
    """One inflected form of one sense of a word, with at most one frame."""

    lemma: str
    category: str
    features: Mapping[str, Value] = field(hash=False)
    frame: Frame | None = None
    guessed: bool = False

    def __str__(self) -> str:
        features = (
            f"{name}={value if isinstance(value, str) else '|'.join(value)}"
            for name, value in self.features.items()
        )
        frame = [str(self.frame)] if self.frame else []
        guessed = ["(guessed)"] if self.guessed else []
        return " ".join((self.lemma, self.category, *features, *frame, *guessed))

    def having(self, name: str, value: Value) -> Entry:
        """The entry with this feature too."""
        features = {**self.features, name: value}
        return Entry(self.lemma, self.category, features, self.frame, self.guessed)

    def prolog(self, number: int) -> str:
        """The term `entry(Number, Lemma, Category, Features, Frame)`."""
        features = {**self.features, "guessed": "yes"} if self.guessed else self.features
        pairs = prolog_list(map(_pair, features.items()))
        frame = _frame(self.frame) if self.frame else "none"
        return f"entry({number:d},{atom(self.lemma)},{atom(self.category)},{pairs},{frame})"


_frame = lru_cache(maxsize=4096)(Frame.prolog)


@lru_cache(maxsize=4096)
def _pair(feature: tuple[str, Value]) -> str:
    """A bracketed atom is an operand even if it is the name of an operator."""
    name, value = feature
    written = f"({atom(value)})" if isinstance(value, str) else prolog_list(map(atom, value))
    return f"({atom(name)})={written}"


def distinct(entries: Iterable[Entry]) -> tuple[Entry, ...]:
    return tuple(dict.fromkeys(entries))
