"""A normal-form context-free grammar, read from NLTK's notation."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from pad.errors import GrammarError
from pad.text.spelling import normalise

# A line up to its comment. A quotation that is never closed is left for NLTK to refuse.
_CODE = re.compile(r"""(?:"[^"]*"|'[^']*'|[^#])*+""")
_NORMAL_FORM = "A right side is one quoted word, or one or more categories"


@dataclass(frozen=True)
class Grammar:
    """For each category, its right sides in `phrases` and the words that it spells in `words`."""

    start: str
    phrases: Mapping[str, tuple[tuple[str, ...], ...]]
    words: Mapping[str, tuple[str, ...]]


def read_grammar(text: str, file: str) -> Grammar:
    """The grammar in `text`. NLTK reads one production at a time, so a mistake has a line."""
    start = ""
    mentions: dict[str, int] = {}  # the line where each category is first needed
    phrases: dict[str, dict[tuple[str, ...], None]] = {}
    words: dict[str, dict[str, None]] = {}
    for number, line in _statements(text):
        try:
            if line.startswith("%"):
                start = _start_symbol(line)
                mentions.setdefault(start, number)
                continue
            for mother, daughters in _productions(line):
                start = start or mother
                phrases.setdefault(mother, {})
                words.setdefault(mother, {})
                if isinstance(daughters, str):
                    words[mother][daughters] = None
                    continue
                phrases[mother][daughters] = None
                for daughter in daughters:
                    mentions.setdefault(daughter, number)
        except ValueError as error:
            raise GrammarError(str(error), file, number) from None
    if not phrases:
        raise GrammarError("The grammar has no production, such as `S -> NP VP`.", file)
    for category, number in mentions.items():
        if category not in phrases:
            cause = f"`{category}` has no production. If it is a word, put it in quotes."
            raise GrammarError(cause, file, number)
    return Grammar(
        start,
        {category: tuple(sides) for category, sides in phrases.items()},
        {category: tuple(spellings) for category, spellings in words.items()},
    )


def _statements(text: str) -> Iterator[tuple[int, str]]:
    """Each statement with its first line's number, without comments and continuation marks."""
    held, first = "", 0
    for number, line in enumerate([*re.split(r"\r\n?|\n", text), ""], 1):
        code = _CODE.match(normalise(line).replace("→", " -> "))
        assert code is not None
        first = first if held else number
        held += code[0].strip()
        if held.endswith("\\"):
            held = f"{held[:-1]} "
        elif held:
            yield first, held.strip()
            held = ""


def _start_symbol(line: str) -> str:
    directive = re.fullmatch(r"%\s*start\s+(\S+)", line)
    if directive is None:
        raise ValueError("The only directive is `%start CATEGORY`. A comment begins with #.")
    return directive[1]


def _productions(line: str) -> Iterator[tuple[str, str | tuple[str, ...]]]:
    """Each production of a line, as its mother with a word or with categories."""
    from nltk.grammar import read_grammar, standard_nonterm_parser

    try:
        _, productions = read_grammar([line], standard_nonterm_parser)
    except ValueError as error:
        raise ValueError(_cause(line, str(error.__cause__ or error))) from None
    for production in productions:
        mother, side = production.lhs().symbol(), production.rhs()
        quoted = [item for item in side if isinstance(item, str)]
        if not side or not all(word.strip() for word in quoted):
            raise ValueError(f"`{mother}` has an empty right side. {_NORMAL_FORM}.")
        if quoted and len(side) > 1:
            raise ValueError(
                f"`{_short(str(production))}` is not in normal form. {_NORMAL_FORM}: "
                f"give `{_short(quoted[0])}` a category of its own."
            )
        yield mother, " ".join(quoted[0].split()) if quoted else tuple(c.symbol() for c in side)


def _cause(line: str, complaint: str) -> str:
    if complaint.startswith("Expected an arrow"):
        return f"`{_short(line)}` needs one category, a space and `->` at its beginning."
    if complaint.startswith("Unterminated"):
        return 'A quotation is never closed. A word with an apostrophe takes double quotes: "\'s".'
    _, found, rest = complaint.partition("found: ")
    return f"Expected a category or a quoted word at `{_short(rest)}`." if found else complaint


def _short(text: str) -> str:
    return text if len(text) <= 60 else f"{text[:57]}..."
