"""What a page asks, checked for its form. `offer` checks the names in it."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from pad.errors import InputError, wrong_name
from pad.lexicon.reader import PARTS_OF_SPEECH

_LONGEST_SENTENCE = 1000
_LONGEST_NAME = 200
_MOST_NAMES = 100
_WORD = re.compile(r"[^\W_]+(?:['’-][^\W_]+)*")
_KINDS = {str: "text", list: "a list", dict: "an object", bool: "true or false", int: "a number"}


@dataclass(frozen=True)
class Choices:
    """A grammar as the page has set it. Each of `likes` is a word, its class and its model."""

    grammar: str = ""
    disable: tuple[str, ...] = ()
    parameters: tuple[tuple[str, str], ...] = ()
    likes: tuple[tuple[str, ...], ...] = ()


@dataclass(frozen=True)
class Question:
    """`choice` counts among the alternatives that `text` stands for.

    `content` is a list of sentences or, with a file's `suffix`, that file in base 64.
    """

    choices: Choices
    text: str
    choice: int
    strategies: tuple[str, ...]
    compact: bool
    content: str
    suffix: str

    @classmethod
    def of(cls, posted: object) -> Question:
        if not isinstance(posted, dict):
            raise InputError("A question is a JSON object.")
        fields = dict(posted)

        def take(name: str, default: Any) -> Any:
            value = fields.pop(name, default)
            if type(value) is not type(default):
                raise InputError(f"`{name}` must be {_KINDS[type(default)]}.")
            return value

        parameters = take("parameters", {})
        choices = Choices(
            take("grammar", ""),
            tuple(sorted(set(_names("disable", take("disable", []))))),
            tuple(
                sorted(zip(parameters, _names("parameters", [*parameters.values()]), strict=True))
            ),
            tuple(map(_likeness, _names("likes", take("likes", [])))),
        )
        question = cls(
            choices,
            take("text", ""),
            take("choice", 0),
            _names("strategies", take("strategies", [])),
            take("compact", False),
            take("content", ""),
            take("suffix", ""),
        )
        if fields:
            raise InputError(f"A question has no field `{next(iter(fields))}`.")
        if len(question.text) > _LONGEST_SENTENCE:
            raise InputError(f"A sentence may have {_LONGEST_SENTENCE:,} characters at most.")
        return question


def _names(field: str, values: list[object]) -> tuple[str, ...]:
    names = tuple(each for each in values if isinstance(each, str) and len(each) <= _LONGEST_NAME)
    if len(names) < len(values) or len(names) > _MOST_NAMES:
        raise InputError(f"`{field}` takes up to {_MOST_NAMES} short names.")
    return names


def _likeness(text: str) -> tuple[str, ...]:
    """`blick:verb:give`. It becomes a line of a lexicon, so it may hold nothing but words."""
    parts = tuple(text.split(":"))
    if len(parts) != 3 or not all(map(_WORD.fullmatch, parts)):
        raise InputError("A word can be treated only like one other word, written in letters.")
    if parts[1] not in PARTS_OF_SPEECH:
        raise wrong_name("class of word", parts[1], PARTS_OF_SPEECH)
    return parts
