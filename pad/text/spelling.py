"""Spellings: one way to write each character, and the spellings near a given one."""

from __future__ import annotations

import unicodedata
from collections.abc import Collection

_TYPOGRAPHY = str.maketrans(
    {
        **dict.fromkeys("‘’‚‛ʼ′´`＇", "'"),
        **dict.fromkeys("“”„‟«»‹›″＂", '"'),
        **dict.fromkeys("\u2010\u2011\u2212", "-"),
        **dict.fromkeys("\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"),
        **dict.fromkeys("\u202a\u202b\u202c\u202d\u202e"),
        **dict(zip("。、", ".,", strict=True)),
    }
)


def normalise(text: str) -> str:
    """Text with straight quotes, composed accents, and no ligatures or invisible characters."""
    if text.isascii():
        return text.replace("`", "'")
    return unicodedata.normalize("NFKC", text.translate(_TYPOGRAPHY))


def fold(spelling: str) -> str:
    """A spelling as the lexicon files it, without letter case."""
    return spelling.casefold()


def unaccented(spelling: str) -> str:
    letters = unicodedata.normalize("NFD", spelling)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def slips(word: str) -> list[str]:
    """What was meant, if `word` has two letters swapped, or one doubled or not doubled."""
    places = range(1, len(word))
    return [
        *(word[: i - 1] + word[i] + word[i - 1] + word[i + 1 :] for i in places),
        *(word[:i] + word[i + 1 :] for i in places if word[i] == word[i - 1]),
        *(word[:i] + word[i] + word[i:] for i in places),
    ]


def near_spellings(word: str, known: Collection[str], count: int = 3) -> list[str]:
    """The known spellings that are most like `word`, the nearest first."""
    from difflib import get_close_matches

    rivals = [
        each
        for each in known
        if abs(len(each) - len(word)) <= 2 and (each[0] == word[:1] or each[-3:] == word[-3:])
    ]
    near = [each for each in slips(word) if each in known]
    near += get_close_matches(word, rivals, count, 0.7)
    return [each for each in dict.fromkeys(near) if each != word][:count]
