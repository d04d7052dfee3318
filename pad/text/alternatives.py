"""One line that stands for several sentences: `(*that)`, `*(of)`, `has/*have`, `him_*i/j`.

A line is a sequence of parts, and each part has its choices. Every way of choosing is a sentence,
which bears the worst mark of its choices.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

from pad.errors import InputError
from pad.text.margins import MARK, SIGNS, plain_mark, trimmed
from pad.text.subscripts import plain_subscripts

MOST_SENTENCES = 256
"""The most sentences that one line may stand for."""

_DEEPEST = 20

# Marks, and the text that has them.
Choice = tuple[str, str]

_INDEX = r"(?:[^\W\d_]\d*|\d+)['′]*(?:\+\w)*(?![^\W_])"
_OPTIONS = rf"{MARK}?_?{_INDEX}(?:/{MARK}?_?{_INDEX}(?!_))*"
_SUBSCRIPT = rf"_(?:\{{[^{{}}]*\}}|{_OPTIONS})"
_LETTERS = r"(?:(?i:each\ other|one\ another)|[^\W_]|[∅'’-])+"
_WORD = rf"(?:{_LETTERS}|_{{2,}}\w?)(?:{_SUBSCRIPT}['’]?s?)?"
_MARKED_WORD = rf"(?:{MARK}|%|\({MARK}\))?{_WORD}"
_PART = re.compile(
    rf"""(?P<verbatim>\w+://\S+|\band/or\b|\d+(?:/\d+)+|\#\d+)
       | (?P<opening>(?!\({MARK}\))(?:(?<![\w\]{SIGNS}]){MARK})?[({{])
       | (?P<words>(?<![^\s\[({{/,]){_MARKED_WORD}(?:\ ?/\ ?{_MARKED_WORD})*|{_WORD})
       | (?P<subscript>{_SUBSCRIPT})
       | .""",
    re.VERBOSE | re.DOTALL,
)
_ONE_WORD = re.compile(rf"({MARK}|%|\({MARK}\))?({_WORD})", re.VERBOSE)
_LEADING_MARK = re.compile(rf"\s*({MARK}|%|(?:ok|OK)(?=\s))?\s*")
_ANY_SUBSCRIPT = re.compile(_SUBSCRIPT)
_MAY_VARY = re.compile(rf"[({{/<⟨]|[{SIGNS}][\w∅]")
_MARKED_CHOICE = re.compile(r"[({/<]\s?[*∗#]\s?\w|[*∗]\(\w|[*∗][\w{}]+/|_[*∗#?]\w")
_PLACE = re.compile(rf"[<⟨]({MARK})?([^<>⟨⟩]+)[>⟩]")
_WHOLE = re.compile(r"(?<=[.?!])\s*/\s*(?=\S+\s)")
_NOTHING = ("∅", "Ø", "ø")


def expand(text: str) -> list[str]:
    """The sentences that a line stands for, each with its mark (`*`, `#` or `?`) in front.

    Raises:
        InputError: There would be more than 256.
    """
    if not isinstance(text, str):
        raise TypeError(f"A line is a string, not {type(text).__name__}.")
    _, mark, example = trimmed(text)
    return [mark + sentence for mark, sentence in alternatives(mark, example)]


def alternatives(mark: str, text: str) -> list[Choice]:
    """The plain mark and the text of each sentence that an example with `mark` stands for."""
    plain = plain_subscripts(text)
    if not _MAY_VARY.search(plain):
        return [(mark, text)]
    first, *others = _WHOLE.split(plain)
    choices: list[Choice] = []
    for own, whole in [(mark, first), *(trimmed(other)[1:] for other in others)]:
        for placed_mark, placed in _placements(whole):
            found = _Reader(placed).sequence()
            choices += [(own + placed_mark + marks, _tidy(each, whole)) for marks, each in found]
            _check(len(choices))
    if choices == [(mark, _tidy(plain, plain))]:
        return [(mark, text)]
    return list(dict.fromkeys((plain_mark(marks), each) for marks, each in choices))


def has_marked_choice(text: str) -> bool:
    """Whether a mark stands on one of several choices, so that the text is no one sentence."""
    return bool(_MARKED_CHOICE.search(text))


def _placements(text: str) -> Iterable[Choice]:
    """`Ann <often> eats <*often> apples` has the word in one of its places."""
    places = list(_PLACE.finditer(text))
    if not any(place[1] for place in places):
        yield "", text
        return
    _check(len(places))
    for chosen in places:
        before, after = text[: chosen.start()], text[chosen.end() :]
        yield chosen[1] or "", _PLACE.sub("", before) + chosen[2] + _PLACE.sub("", after)


class _Reader:
    def __init__(self, text: str) -> None:
        self._text = text
        self._position = 0
        self._closers = _closers(text)

    def sequence(self, end: int | None = None, depth: int = 0, stops: str = "") -> list[Choice]:
        """The choices of the text up to `end`, or up to one of `stops`."""
        end = len(self._text) if end is None else end
        choices: list[Choice] = [("", "")]
        pending: list[str] = []
        while self._position < end and self._text[self._position] not in stops:
            part = self._part(end, depth, stops)
            if len(part) == 1 and not part[0][0]:
                pending.append(part[0][1])
                continue
            _check(len(choices) * len(part))
            shared, pending = "".join(pending), []
            choices = [(m + n, text + shared + more) for m, text in choices for n, more in part]
        return [(marks, text + "".join(pending)) for marks, text in choices]

    def _part(self, end: int, depth: int, stops: str) -> list[Choice]:
        part = _PART.match(self._text, self._position, end)
        assert part is not None
        self._position = part.end()
        if part["opening"] and (closer := self._closers.get(part.end() - 1)) is not None:
            return self._group(part[0][:-1], part[0][-1], closer, depth + 1)
        if part["subscript"]:
            return _indexed(part[0])
        if not part["words"]:
            return [("", part[0])]
        words = list(_ONE_WORD.finditer(part[0]))
        if stops:
            words, self._position = words[:1], part.start() + words[0].end()
        return [
            (_own(word[1]) + marks, "" if len(words) > 1 and each in _NOTHING else each)
            for word in words
            for marks, each in _indexed(word[2])
        ]

    def _group(self, outer: str, opener: str, closer: int, depth: int) -> list[Choice]:
        """`(that)` or `{has/*have}`. In `*(of)` the mark is for leaving it out."""
        if depth > _DEEPEST:
            raise InputError(f"Alternatives are nested more than {_DEEPEST} deep.")
        inside = _ANY_SUBSCRIPT.sub("", self._text[self._position : closer])
        stops = "/|" if opener == "(" or "/" in inside else "/|,"
        choices: list[Choice] = []
        while self._position <= closer:
            mark = _LEADING_MARK.match(self._text, self._position, closer)
            assert mark is not None
            if self._text[mark.end()] != "(":
                self._position, own = mark.end(), _own(mark[1])
            else:
                own = ""
            for marks, text in self.sequence(closer, depth, stops):
                choices.append((own + marks, "" if text.strip() in _NOTHING else text.strip()))
            _check(len(choices))
            self._position += 1
        if opener == "(":
            return [*choices, (_own(outer), "")]
        return [(_own(outer) + marks, text) for marks, text in choices]


def _own(mark: str | None) -> str:
    return "?" if mark and mark.startswith("(") else plain_mark(mark or "")


def _closers(text: str) -> dict[int, int]:
    """Where each parenthesis and brace closes, if it does."""
    closers, opened = {}, []
    for found in re.finditer(r"[(){}]", text):
        if found[0] in "({":
            opened.append(found.start())
        elif opened and text[opened[-1]] + found[0] in ("()", "{}"):
            closers[opened.pop()] = found.start()
    return closers


def _indexed(word: str) -> list[Choice]:
    """`him_*i/j` as `him_i` and `him_j`."""
    found = _ANY_SUBSCRIPT.search(word)
    if not found or not re.search(rf"[/{SIGNS}]", found[0]):
        return [("", word)]
    choices = []
    for option in re.split(rf"(?<![{SIGNS}])/|,", found[0][1:].strip("{}")):
        index = option.strip(f" _{SIGNS}/()")
        written = index if re.fullmatch(r"\w\d*", index) else f"{{{index}}}"
        mark = plain_mark(option.replace(index, ""))
        choices.append((mark, f"{word[: found.start()]}_{written}{word[found.end() :]}"))
    return choices


def _tidy(sentence: str, line: str) -> str:
    """Without the spaces around what was left out, and with the line's capital."""
    sentence = re.sub(r"(?<=\[) | (?=[,.?!;\]])", "", " ".join(sentence.split()))
    capital = re.match(r"\W*(\w)", line)
    if capital and capital[1].isupper() and not re.match(r"(?:t|e|pro)(?![^\W_])", sentence):
        return sentence[:1].upper() + sentence[1:]
    return sentence


def _check(count: int) -> None:
    if count > MOST_SENTENCES:
        raise InputError(
            f"The line stands for more than {MOST_SENTENCES} sentences. Divide it into several."
        )
