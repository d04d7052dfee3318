"""A user's lines beside a language's, so that the language may grow without breaking them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from pad.lexicon.reader import PARTS_OF_SPEECH, Line
from pad.text.spelling import fold

AUDITED = "source=wordnet"
"""The item that marks a line as drawn from WordNet."""


def combined(language: Sequence[Line], own: Sequence[Line]) -> list[Line]:
    """All the lines. The user's names shadow the language's, and their words WordNet's."""
    if not own:
        return list(language)
    classes, paradigms = _names(language, "class"), _names(language, "paradigm")
    # A paradigm of the same name shadows nothing: its lines add endings to the language's.
    taken = _names(own, "class") & (classes | paradigms) | _names(own, "paradigm") & classes
    listed = own_words(own)
    return [
        *(
            _renamed(line, taken) if taken else line
            for line in language
            if AUDITED not in line.items or (fold(line.fields[-2]), line.fields[-1]) not in listed
        ),
        *(_extending(line, taken) for line in own),
    ]


def own_words(own: Sequence[Line]) -> set[tuple[str, str]]:
    """The lemmas that the lines list, each with its category."""
    return {
        (fold(line.fields[0]), PARTS_OF_SPEECH[line.fields[1]])
        if line.kind == "like"
        else (fold(line.fields[-2]), line.fields[-1])
        for line in own
        if line.kind in ("like", "lemma", "form")
    }


def built_in(name: str) -> str:
    """The name of a shadowed class or paradigm. No file can write it, as it has spaces."""
    return f"{name} (built in)"


def _names(lines: Sequence[Line], kind: str) -> set[str]:
    return {line.fields[0] for line in lines if line.kind == kind}


def _renamed(line: Line, taken: set[str]) -> Line:
    fields = line.fields
    if line.kind in ("class", "paradigm") and fields[0] in taken:
        fields = (built_in(fields[0]), *fields[1:])
    items = tuple(built_in(item) if item in taken else item for item in line.items)
    return replace(line, fields=fields, items=items)


def _extending(line: Line, taken: set[str]) -> Line:
    """A class that names itself means the one that it shadows."""
    name = line.fields[0]
    if line.kind != "class" or name not in taken:
        return line
    return replace(line, items=tuple(built_in(name) if i == name else i for i in line.items))
