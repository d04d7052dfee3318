"""A sentence as people type or paste it, to its words, commas, indices and final mark."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from pad.errors import InputError, SeveralSentences, UnreadableWord
from pad.text import notation
from pad.text.alternatives import has_marked_choice
from pad.text.margins import trimmed
from pad.text.spelling import fold, normalise
from pad.text.subscripts import plain_subscripts

MAX_CHARACTERS = 20_000
MAX_WORDS = 1_000
MAX_WORD = 100
"""The most characters in a word."""

# Titles and the like, whose full stop ends no sentence.
_ABBREVIATIONS = frozenset(
    {"mr", "mrs", "ms", "messrs", "dr", "prof", "st", "mt", "jr", "sr", "rev", "gov", "sgt"}
    | {"capt", "lt", "col", "gen", "sen", "vs", "etc", "inc", "ltd", "co", "corp", "ave"}
    | {"mme", "mlle", "hr", "fr", "sig", "dott"}
)
_CLEAN = re.compile(rf"((?:[A-Za-z]{{1,{MAX_WORD}}} )*[A-Za-z]{{1,{MAX_WORD}}}) ?([.?!]?)")
_BREAK = re.compile(r"[;:–—]|-+")
_INDEX = re.compile(r"_(?:\{([\w+']+)\}|((?:[^\W\d_]\d*|\d+)(?:\+\w)*))(?=$|['-])")
_PIECE = re.compile(
    r"""(?P<stop>(?:[?!]|\.(?!\.\.))[.?!]*)
      | (?P<comma>[,;:()\[\]–—―]|\.{3,}|-{2,}|-(?=\s|$))
      | (?P<quote>")
      | (?P<word>(?:(?:[^\W\d_]\.){2,}|[A-Z][a-z]\.[A-Z]\.|[A-Z]\.[A-Z][a-z]\.)(?:'s)?
          | (?:[^\s,;:()\[\]–—―".?!-]|-(?!-)|(?<=\d)[.,:](?=\d)|(?<=[a-z])\.(?=[a-z]))+)""",
    re.VERBOSE,
)


class Sentence(NamedTuple):
    words: Sequence[str]
    mark: str
    commas: frozenset[int] = frozenset()  # the words that a comma follows
    subscripts: Mapping[int, tuple[str, int]] = {}  # word: its index, and where in it that stood
    structure: notation.Structure = ()
    breaks: Mapping[int, str] = {}  # word: the semicolon, colon or dash that is its comma


def tokenise(pf: str | Sequence[str], is_listed: Callable[[str], bool]) -> Sentence:
    """`is_listed` tells an apostrophe or a dot of a spelling from punctuation."""
    text = pf if isinstance(pf, str) else _joined(pf)
    if len(text) > MAX_CHARACTERS:
        raise InputError(f"The sentence has more than {MAX_CHARACTERS:,} characters.")
    clean = _CLEAN.fullmatch(text)
    if clean and notation.SYMBOLS.keys().isdisjoint(words := clean[1].split()):
        sentence = Sentence(words, clean[2])
    else:
        sentence = _with_structure(_prepared(text), is_listed)
    if len(sentence.words) > MAX_WORDS:
        raise InputError(f"The sentence has more than {MAX_WORDS:,} words.")
    return sentence


def _joined(pf: object) -> str:
    wanted = "A sentence is a string or a list of strings"
    if not isinstance(pf, Sequence) or isinstance(pf, bytes | bytearray | memoryview):
        raise TypeError(f"{wanted}, not {type(pf).__name__}.")
    for word in pf:
        if not isinstance(word, str):
            raise TypeError(f"{wanted}, not a list that holds {type(word).__name__}.")
    return " ".join(pf)


def _prepared(line: str) -> str:
    """Plain characters and single spaces, with no number, mark or comment around the example."""
    text = trimmed(line).text
    notation.check_brackets(text, max(0, line.find(text)))
    if has_marked_choice(text):
        raise UnreadableWord(
            "This stands for several sentences, with different marks. "
            "`pad judge`, `pad check` and `pad.expand` take it apart."
        )
    text = " ".join(normalise(plain_subscripts(text)).split())
    if not text.isprintable():
        code = next(ord(character) for character in text if not character.isprintable())
        raise UnreadableWord(f"The sentence holds the unprintable character U+{code:04X}.")
    if ")_" in text:
        raise UnreadableWord("An index goes on a word or a square bracket: write `[the man]_i`.")
    return text if line.isascii() else trimmed(text).text


def _with_structure(text: str, is_listed: Callable[[str], bool]) -> Sentence:
    if not notation.may_occur(text):
        return _scan(text, is_listed)
    annotated = notation.Annotated(text, is_listed)
    sentence = _scan(annotated.text, is_listed)
    return sentence._replace(structure=annotated.structure(sentence.words))


def _scan(text: str, is_listed: Callable[[str], bool]) -> Sentence:
    text = re.sub(r"(?i)(?<=\w) +(?=n't\b)", "", text).replace("''", '"')
    text = re.sub(r"(?<=[$£€]) (?=\d)", "", text)
    words: list[str] = []
    commas: set[int] = set()
    breaks: dict[int, str] = {}
    subscripts: dict[int, tuple[str, int]] = {}
    mark = ""
    quoted = False
    position = 0
    while piece := _PIECE.search(text, position):
        position = piece.end()
        if piece["stop"] and words:
            mark = next(each for each in "?!." if each in piece[0] + mark)
            if re.match(r"""["')],? [a-z]""", text[position : position + 4]):
                mark = ""  # "Who left?" she asked.
                commas.add(len(words) - 1)
        elif piece["comma"]:
            commas.add(len(words) - 1)
            if found := _BREAK.search(piece[0]):
                breaks[len(words) - 1] = found[0]
        elif word := piece["word"]:
            if word == "'" and not quoted and not mark and words and fold(words[-1][-1]) == "s":
                words[-1] += word
                continue
            word, quoted = _unquoted(word, quoted, is_listed)
            if not word:
                continue
            if mark:
                raise SeveralSentences(
                    f"This is more than one sentence: another begins at `{word[:MAX_WORD]}`. "
                    "Give one sentence at a time."
                )
            if len(word) > MAX_WORD:
                raise UnreadableWord(f"`{word[:20]}...` has more than {MAX_WORD} characters.")
            if text.startswith(".", position) and _takes_dot(word, text[position + 1 :], is_listed):
                word += "."
                position += 1
            if (index := _INDEX.search(word)) and index.start():
                subscripts[len(words)] = fold(index[1] or index[2]).rstrip("'"), index.start()
                word = word[: index.start()] + word[index.end() :]
            words.append(word)
    if not words:
        raise InputError("The sentence is empty: it has no words.")
    if not mark and words[-1].endswith(".") and text.endswith("."):
        mark = "."
    return Sentence(
        words, mark, frozenset(commas - {-1, len(words) - 1}), subscripts, breaks=breaks
    )


def _unquoted(word: str, quoted: bool, is_listed: Callable[[str], bool]) -> tuple[str, bool]:
    """A word without the single quotes around it, and whether a quotation is open after it."""
    if not word.strip("'"):
        return "", False
    if word[0] == "'" and not is_listed(fold(word)):
        word, quoted = word.lstrip("'"), True
    if word[-1] == "'" and quoted:
        word, quoted = word[:-1], False
    return word, quoted


def _takes_dot(word: str, rest: str, is_listed: Callable[[str], bool]) -> bool:
    """Whether the dot after a word belongs to it: Mr. Smith, John F. Kennedy."""
    if rest.startswith("."):
        return False
    goes_on = re.match(r",| [a-z\d]", rest) and word[0].isupper()  # on Sat. at noon
    if is_listed(fold(word) + ".") and (goes_on or not is_listed(fold(word))):
        return True
    initial = len(word) == 1 and word.isupper() and word != "I"
    return (initial or fold(word) in _ABBREVIATIONS) and any(map(str.isalnum, rest))
