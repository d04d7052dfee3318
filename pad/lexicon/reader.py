"""The lines of a lexicon file, each checked on its own."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from pad.errors import GrammarError
from pad.lexicon.frames import read_frame
from pad.text.spelling import normalise

FORMAT = 1
PARTS_OF_SPEECH = {"verb": "v", "noun": "n", "adjective": "a", "adverb": "adv", "name": "name"}

# Each kind of line: how it reads, and how many fields stand between its keyword and its items.
_KINDS = {
    "lemma": ("LEMMA CATEGORY ITEM...", 2),
    "class": ("class NAME ITEM...", 1),
    "form": ("form SPELLING LEMMA CATEGORY ITEM...", 3),
    "paradigm": ("paradigm NAME ENDING ITEM...", 2),
    "inflect": ("inflect LEMMA CATEGORY FORM=SPELLING...", 2),
    "guess": ("guess SHAPE CATEGORY ITEM...", 2),
    "inflection": ("inflection english", 1),
}
_COMMENT = re.compile(r"(?:^|\s)#.*", re.DOTALL)
_FIELD = re.compile(r"\[[^\[\]]*\]|[^\s\[\]]+|\S")
_ITEM = re.compile(r"\+?\w[\w-]*|\w[\w.-]*=[^=|]+(?:\|[^=|]+)*")
_LIKE = re.compile(r"([^=\[\]]+?) is an? (\S+) like ([^=\[\]]+?)\.?", re.IGNORECASE)
_LOOSE_EQUALS = re.compile(r" ?= ?")


@dataclass(frozen=True, slots=True)
class Line:
    """A line of one `kind`, with its fixed `fields` and then its `items`."""

    kind: str
    fields: tuple[str, ...]
    items: tuple[str, ...]
    file: str
    number: int

    def mistake(self, message: str) -> GrammarError:
        return GrammarError(message, self.file, self.number)


def read_lines(text: str, file: str, mistakes: list[GrammarError]) -> Iterator[Line]:
    """The good lines of a lexicon file; the others are added to `mistakes`."""
    for number, typed in enumerate(text.split("\n"), 1):
        content = " ".join(_COMMENT.sub("", normalise(typed)).split())
        if not content:
            continue
        try:
            line = Line(*_read_line(content), file, number)
        except ValueError as error:
            mistakes.append(GrammarError(str(error), file, number))
            continue
        if line.kind != "format":
            yield line
        elif line.fields != (str(FORMAT),):
            message = f"This lexicon has format {line.fields[0]}, and this PAD reads {FORMAT}."
            mistakes.append(line.mistake(f"{message} Upgrade PAD to read a newer format."))
            return


def _read_line(content: str) -> tuple[str, tuple[str, ...], tuple[str, ...]]:
    if not content.isprintable():
        raise ValueError("The line holds a control character.")
    fields = _FIELD.findall(content)
    keyword, rest = fields[0], fields[1:]
    says_is = keyword not in (*_KINDS, "spell") and rest and rest[0].lower() == "is"
    if says_is or _LIKE.fullmatch(content):
        return "like", _read_likeness(content), ()
    # The keywords are also words: `form v ...` and `class n ...` list a verb and a noun.
    is_word = rest[:1] in (["v"], ["n"]) and "=" not in rest
    if keyword == "format" and not is_word:
        if len(rest) != 1 or not rest[0].isdecimal():
            raise ValueError(f"The line should read `format {FORMAT}`.")
        return keyword, tuple(rest), ()
    if keyword == "spell" and not is_word:
        if len(rest) < 3 or rest[1] != "=" or "_" in rest[0]:
            raise ValueError("The line should read `spell WORD = WORD...`.")
        return keyword, (rest[0], *rest[2:]), ()
    if "= " in content or " =" in content:
        fields = _FIELD.findall(_LOOSE_EQUALS.sub("=", content))
    kind = keyword if keyword in _KINDS and keyword != "lemma" and not is_word else "lemma"
    if kind != "lemma":
        fields = fields[1:]
    usage, count = _KINDS[kind]
    fixed, items = tuple(fields[:count]), tuple(fields[count:])
    if len(fixed) < count or any(each[0] in "[]" or "=" in each for each in fixed):
        also = " or `WORD is a verb like WORD`" if kind == "lemma" else ""
        raise ValueError(f"The line should read `{usage}`{also}.")
    if kind != "paradigm" and not fixed[-1].replace("-", "_").isidentifier():
        raise ValueError(f"`{fixed[-1]}` is no name: the line should read `{usage}`.")
    if kind in ("lemma", "form") and "" in fixed[0].split("_"):
        raise ValueError(f"In `{fixed[0]}`, `_` should stand between two words.")
    _check_items(items)
    return kind, fixed, items


@lru_cache(maxsize=1024)
def _check_items(items: tuple[str, ...]) -> None:
    for item in items:
        if item in ("[", "]"):
            raise ValueError(f"A `{item}` has no partner.")
        if item[0] == "[":
            read_frame(item)
        elif not _ITEM.fullmatch(item):
            raise ValueError(f"`{item}` is not a class, `feature=value`, `+flag` or a frame.")


def _read_likeness(content: str) -> tuple[str, str, str]:
    found = _LIKE.fullmatch(content)
    word, model = (found[n].strip("'\"").replace(" ", "_") if found else "" for n in (1, 3))
    if not found or "" in word.split("_") or not model:
        raise ValueError("The line should read `WORD is a verb like WORD`.")
    if found[2].lower() not in PARTS_OF_SPEECH:
        known = ", ".join(PARTS_OF_SPEECH)
        raise ValueError(f"There is no part of speech `{found[2]}`. Choose from: {known}.")
    return word, found[2].lower(), model
