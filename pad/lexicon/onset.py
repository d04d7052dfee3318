"""Whether an English word is spoken with a vowel first, which decides between `a` and `an`."""

from __future__ import annotations

import re
from collections.abc import Sequence

from pad.lexicon.entries import Entry
from pad.text.spelling import fold, unaccented

_VOWEL_LETTERS = "aefhilmnorsx"  # as they are named: an F, an M
_EIGHT_OR_ELEVEN = re.compile(r"8|1[18](?:\d\d)?(?!\d)")
_SILENT_H = re.compile(r"hour|honest|hono|heir")
_GLIDE = re.compile(
    r"eu|ewe|once|one(?![a-z]|s\b|self|ness|time)|ones\b|oneself|oneness|onetime|ouija|uk"
    r"|unanim|unary|uni(?!n|m[^o]|de|r)|u[bfglrstv][aeiouy]"
)
_EITHER = re.compile(r"herb|histor|homage|hotel|habitual|hyster|urugu|x|y[^aeiou]")
_SPEAKABLE = re.compile(r"[a-z][aeiouy]|[aeiou][a-z]|f[lr]|s[chklmnpqtw]")
_ACRONYM = re.compile(r"(?:[A-Z]\.?){2,}(?![a-z]{2})|[A-Za-z](?![A-Za-z'])")


def onset(text: str) -> str | None:
    """`vowel` or `consonant`; None if speakers differ, or the spelling does not tell."""
    word = unaccented(fold(text))
    if word[0].isdigit():
        return "vowel" if _EIGHT_OR_ELEVEN.match(word) else "consonant"
    if not "a" <= word[0] <= "z":
        return None
    spoken = _as_word(word)
    spelt = "vowel" if word[0] in _VOWEL_LETTERS else "consonant"
    if not re.match(r"[a-z.]*[aeiouy]", word):  # an MP, a PhD; but a Mr
        return spelt if text[0].islower() or _ACRONYM.match(text) or spelt == spoken else None
    if _ACRONYM.match(text) and spelt != spoken:  # an FBI agent, a NASA engineer
        return None if _SPEAKABLE.match(word) else spelt
    return spoken


def _as_word(word: str) -> str | None:
    if _EITHER.match(word):
        return None
    vowel = _SILENT_H.match(word) or (word[0] in "aeiou" and not _GLIDE.match(word))
    return "vowel" if vowel else "consonant"


def with_onset(entries: Sequence[Entry], sound: str | None) -> tuple[Entry, ...]:
    """The entries with this onset, except those whose line states one."""
    return tuple(
        entry.having("onset", sound) if sound and "onset" not in entry.features else entry
        for entry in entries
    )
