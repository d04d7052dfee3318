"""English numbers, dates, times and labels of several words, each read as one word.

They follow patterns of their own, and no principle of the theory looks inside them. Each typed word
gets a letter for its sort, and the patterns are regular expressions over those letters.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from pad.lexicon.entries import Entry
from pad.text.spelling import fold

_LONGEST = 12
"""The most words in a figure."""

_WORDS = {
    word: sort
    for sort, words in {
        "1": "one",
        "u": "two three four five six seven eight nine",
        "e": "ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen",
        "t": "twenty thirty forty fifty sixty seventy eighty ninety",
        "h": "hundred",
        "m": "thousand million billion trillion dozen",
        "o": "first second third fourth fifth sixth seventh eighth ninth",
        "O": "tenth eleventh twelfth twentieth thirtieth",
        "a": "a",
        "q": "quarter quarters thirds fourths fifths sixths sevenths eighths ninths tenths",
        "&": "and",
        "~": "to or",
        "H": "half",
        "p": "am pm",
        "P": "a.m. p.m.",
        "D": "yesterday tomorrow",
        "T": "morning afternoon evening night",
        "x": "old long",
    }.items()
    for word in words.split()
}
_LEMMAS = {
    lemma: sort
    for sort, lemmas in {
        "M": "January February March April May June July August September October November "
        "December",
        "W": "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
    }.items()
    for lemma in lemmas.split()
}
_SHAPES = {
    "y": re.compile(r"(?:1\d|20)\d\d"),
    "c": re.compile(r"\d\d?:\d\d"),
    "f": re.compile(r"\d+/\d+"),
    "d": re.compile(r"\d[\d,.]*"),
    "N": re.compile(r"\d+(?:st|nd|rd|th)"),
    "e": re.compile(r"[a-z]{3,5}ty-(?:one|two|three|four|five|six|seven|eight|nine)"),
    "l": re.compile(r"[A-Z]|[IVX]{2,5}|#?\d+[A-Za-z]?|[A-Z]\d+"),
}
# The other sorts: A is itself, L takes a label, U is a unit, B is both, C is a name, - is no part.

_TENS = "(?:t[1u]?|[1ue])"
_HUNDREDS = f"(?:(?:{_TENS}|[aAd])h(?:&?{_TENS})?|{_TENS})"
_NUMBER = f"(?:(?:(?:{_HUNDREDS}|[aA]|[dy]f?|f|Ha)m+&?)*{_HUNDREDS}?|[dy]f?)(?<!&)(?:&aH)?"
_DAY = "(?:[doON]|to)"
_PATTERNS = {
    # two hundred and six, 3 1/2, two thirds, five to ten
    "numeral": re.compile(f"(?!&){_NUMBER}|uq|1[oOq]|[1uetd]~[uetd]"),
    "ordinal": re.compile("to"),  # twenty first
    # Monday, Oct. 3, 1999; 3 October; Monday morning; 5 pm; seven thirty
    "figure-time": re.compile(
        f"W?(?:M{_DAY}y?|{_DAY}My?)|My|y~y|[WD]T|[dc1ue]p|cP|[1ue](?:t[1u]?|e)[pP]?"
    ),
    "figure-label": re.compile(f"[LB](?:[dylA]|{_TENS})"),  # chapter 3, plan B
    "figure-name": re.compile("C[dyl]|[dy]C[CL]+"),  # Apollo 11, Henry VIII, 221 Baker Street
    "figure-measure": re.compile(f"(?![1UBT&]){_NUMBER}[UBT]x?"),  # a ten year old girl
}
_OPENERS = frozenset(word for word, sort in _WORDS.items() if sort in "1uethmoOTq")
_MARKED = re.compile(r"\d| [A-Z]\b| [IVX]{2,5}\b")


def may_occur(words: Sequence[str], spellings: Sequence[str]) -> bool:
    """A quick test, which is true wherever there is a figure."""
    return not _OPENERS.isdisjoint(spellings) or bool(_MARKED.search(" ".join(words)))


def figures(
    words: Sequence[str], entries: Sequence[Sequence[Entry]], commas: frozenset[int]
) -> Iterator[tuple[int, int, str]]:
    """The first and the last word of each figure, and the class that describes it."""
    sorts = "".join(map(_sort, words, entries))
    for run in re.finditer("[^-]{2,}", sorts):
        for first in range(run.start(), run.end() - 1):
            for last in range(first + 1, min(run.end(), first + _LONGEST)):
                text = sorts[first : last + 1]
                parted = not commas.isdisjoint(range(first, last))
                for name, pattern in _PATTERNS.items():
                    if pattern.fullmatch(text) and (not parted or "M" in text):
                        yield first, last, name


def _sort(word: str, entries: Sequence[Entry]) -> str:
    if sort := _WORDS.get(fold(word)):
        return "A" if word == "A" else sort
    for sort, shape in _SHAPES.items():
        if shape.fullmatch(word) and word != "I":
            return sort
    for entry in entries:
        if entry.lemma in _LEMMAS and entry.features.get("number") != "pl":
            return _LEMMAS[entry.lemma]
    flags = {
        flag
        for entry in entries
        if entry.category == "n" and entry.features.get("number") == "sg"
        for flag in entry.features.keys() & {"label", "measure"}
    }
    if flags:
        return "B" if len(flags) == 2 else "L" if "label" in flags else "U"
    return "C" if any(entry.category == "name" for entry in entries) else "-"
