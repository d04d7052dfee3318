"""One typed word to its pieces: contractions, elisions, particles, digits and guesses."""

from __future__ import annotations

import re
from collections.abc import Iterator
from enum import IntEnum

from pad.lexicon import english
from pad.lexicon.entries import Entry, Features, distinct
from pad.lexicon.guesser import OPEN_CATEGORIES, Guesser
from pad.lexicon.lattice import Piece
from pad.lexicon.onset import onset, with_onset
from pad.lexicon.table import Table, sense_entries
from pad.lexicon.usage import with_rarity
from pad.text.spelling import fold, unaccented

Path = tuple[Piece, ...]

MAX_PIECES = 6
"""The most apostrophes and hyphens at which one typed word is divided."""

_NUMERAL = re.compile(r"(?:\d{1,3}(?:,\d{3})+|\d+)(?:[.,]\d+)?")
_ORDINAL = re.compile(r"\d+(?:st|nd|rd|th)")
_AMOUNT = re.compile(rf"([^\w'-]?)({_NUMERAL.pattern})([^\w'-]?)")
_WITH_UNIT = re.compile(rf"({_NUMERAL.pattern})([A-Za-z]+)")
_OTHER_NUMERAL = re.compile(
    rf"[-+]?{_NUMERAL.pattern}(?:[-/]{_NUMERAL.pattern}|\+)?|\d+(?:\.\d{{3}})+"
)
_DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{1,4}|\d\d?(?::\d\d)?[ap]\.?m\.?")
_DECADE = re.compile(r"(?:1\d|20)?\d0s")
# An address, or letters with digits: example.org, t1i, #365
_CODE = re.compile(
    r"[\w.+-]+@[\w.-]+|(?:[\w-]+\.)+(?:com|org|net|edu|gov|io|uk)(?:/\S*)?|#\w+"
    r"|(?=.*\d)(?=.*[A-Za-z])[\w,.]+"
)
_ACRONYM = re.compile(r"[A-Z]{2,6}")
_DRAWN_OUT = re.compile(r"([a-z])\1{3,}")  # sooooo
_YEAR = re.compile(r"(?:1\d|20)\d\d|\d\d?:\d\d")


class Setting(IntEnum):
    """What the letter case of a word can tell, where it stands."""

    FIRST = 0  # a capital says nothing, a small letter nearly nothing
    INSIDE = 1  # a capital marks a name, and a small letter a common word
    UNCASED = 2  # the sentence is all in small letters, in capitals or in title case


class Segmenter:
    def __init__(self, table: Table, digest: str) -> None:
        self._table = table
        self._digest = digest
        self.guesser = Guesser(table)

    def is_listed(self, spelling: str) -> bool:
        return spelling in self._table.words or spelling in self._table.spelled

    def listed(self, text: str) -> Piece:
        """Exactly what the lexicon lists under a spelling."""
        spelling = fold(text)
        return Piece(text, spelling, f"{self._digest} {spelling}", self._table.entries(spelling))

    def paths(self, text: str, setting: Setting) -> tuple[Path, ...]:
        """Each way to read a typed word. An unknown word is a piece with no entries."""
        paths = self.plain_paths(text, setting)
        return tuple(tuple(self._as_typed(piece, setting) for piece in path) for path in paths)

    def plain_paths(self, text: str, setting: Setting) -> tuple[Path, ...]:
        """The same, with entries as the lexicon's lines give them."""
        divisible = text.count("'") + text.count("-") <= MAX_PIECES
        found = list(self._paths(text, setting) if divisible else self._whole(text, setting))
        known = [path for path in found if all(piece.entries for piece in path)]
        return tuple(dict.fromkeys(known or found[:1])) or ((self.listed(text),),)

    def spelling(self, text: str) -> Piece:
        """What the lexicon lists under a spelling, whatever its letter case."""
        return self._as_typed(self.listed(text), Setting.UNCASED)

    def _as_typed(self, piece: Piece, setting: Setting) -> Piece:
        """Add to the entries what depends on the word as a whole: rarity and onset."""
        entries, key = piece.entries, piece.key
        if entries and self._table.usage:
            named = any(entry.category == "name" for entry in entries)
            capital, inside = named and piece.text[0].isupper(), setting == Setting.INSIDE
            entries = with_rarity(entries, self._table.usage, capital, inside)
            key += f" capital {inside:d}" if capital else ""
        if entries and self._table.english and "an" in self._table.words:
            sound = onset(piece.text)
            entries, key = with_onset(entries, sound), f"{key} {sound}"
        return piece._replace(key=key, entries=entries)

    def _paths(self, text: str, setting: Setting) -> Iterator[Path]:
        whole = list(self._whole(text, setting))
        divided = list(self._divided(text, setting))
        yield from whole
        yield from divided
        if whole or any(all(piece.entries for piece in path) for path in divided):
            return
        if text.endswith("'") and text.strip("'"):  # a stray closing quote
            yield from self._paths(text.rstrip("'"), setting)
        elif not divided or "'" not in text:
            yield (self._guessed(text, setting),)

    def _whole(self, text: str, setting: Setting) -> Iterator[Path]:
        spelling = next(filter(self.is_listed, self._variants(fold(text))), None)
        if spelling is None:
            if entries := self._number(fold(text)):
                yield (Piece(text, fold(text), f"{self._digest} {fold(text)}", entries),)
            return
        if spelling in self._table.words:
            yield (self._cased(self.listed(spelling)._replace(text=text), setting),)
        for parts in self._table.spelled.get(spelling, ()):
            yield tuple(self._cased(self.listed(part), Setting.INSIDE) for part in parts)

    def _variants(self, spelling: str) -> Iterator[str]:
        yield spelling
        yield spelling.removesuffix(".")
        yield spelling + "."
        if "-" in spelling:
            yield spelling.replace("-", "_")
            if self._table.english != spelling.startswith("-"):  # e-mail, or the particle -ga
                yield spelling.replace("-", "")
        if self._table.english:
            yield unaccented(spelling)
            yield from (_DRAWN_OUT.sub(letters, spelling) for letters in (r"\1\1", r"\1"))

    def _cased(self, piece: Piece, setting: Setting) -> Piece:
        """Tell `Bill` from `bill`, and let `Baker` be a name."""
        names = tuple(entry for entry in piece.entries if entry.category == "name")
        others = tuple(entry for entry in piece.entries if entry.category != "name")
        if others and not piece.text.isupper() and any(name.lemma.isupper() for name in names):
            return piece._replace(key=f"{piece.key} common", entries=others)  # Us is not the US
        if setting != Setting.INSIDE or not others:
            return piece
        if not piece.text[0].isupper():
            return piece._replace(key=f"{piece.key} common", entries=others) if names else piece
        if names:
            # A language that writes its nouns with capitals keeps them.
            kept = (e for e in others if e.category != "n" or e.lemma[0].isupper())
            return piece._replace(key=f"{piece.key} name", entries=(*names, *kept))
        core = (entry for entry in others if "peripheral" not in entry.features)
        closed = any(entry.category not in OPEN_CATEGORIES for entry in core)
        if closed or any(entry.lemma[0].isupper() for entry in others):
            return piece
        guesses = self.guesser.name(piece.text)
        return piece._replace(key=f"{piece.key} or {piece.text}", entries=others + guesses)

    def _divided(self, text: str, setting: Setting) -> Iterator[Path]:
        later = Setting.UNCASED if setting == Setting.UNCASED else Setting.INSIDE
        if (amount := _AMOUNT.fullmatch(text)) and (unit := amount[1] + amount[3]):  # $5, 5%
            for first in self._whole(amount[2], later):
                yield from (first + last for last in self._whole(unit, later))
            if self.is_listed(unit) and (modifier := self.figure(text, "figure-measure")).entries:
                yield (modifier,)  # a 5% raise
            return
        if (amount := _WITH_UNIT.fullmatch(text)) and not self._number(fold(text)):  # 40mins
            units = [
                path
                for path in self._whole(amount[2], Setting.UNCASED)
                if any("measure" in entry.features for entry in path[0].entries)
            ]
            for first in self._whole(amount[1], later):
                yield from (first + last for last in units)
        host, apostrophe, clitic = text.rpartition("'")
        # John's, the dogs'
        if host and self.is_listed(fold("'" + clitic)) and (clitic or host[-1] in "sxzSXZ"):
            for first in self._paths(host, setting):
                yield from (first + last for last in self._whole("'" + clitic, later))
            return
        clitic, apostrophe, host = text.partition("'")
        if clitic and host and self.is_listed(fold(clitic + apostrophe)):  # l'homme
            for last in self._paths(host, later):
                yield from (first + last for first in self._whole(clitic + "'", setting))
        elif not self._table.english:  # Taroo-ga, aime-t-il
            for cut in [place for place in range(1, len(text) - 1) if text[place] == "-"]:
                lasts = [*self._whole(text[cut + 1 :], later)] or [*self._whole(text[cut:], later)]
                for first in self._paths(text[:cut], setting) if lasts else ():
                    yield from (first + last for last in lasts)

    def _number(self, spelling: str) -> tuple[Entry, ...]:
        digits = self._table.digits
        if "ordinal" in digits and _ORDINAL.fullmatch(spelling):
            return self._of_class("ordinal", spelling)
        if _DECADE.fullmatch(spelling):
            return self.guesser.of_shape("capital-s", spelling)
        if _DATE.fullmatch(spelling):
            return self._of_class("figure-time", spelling)
        year = self.guesser.of_shape("year", spelling) if _YEAR.fullmatch(spelling) else ()
        if "numeral" in digits and (
            _OTHER_NUMERAL.fullmatch(spelling) or self._is_numeral(spelling)
        ):
            return (*self._of_class("numeral", spelling), *year)
        return year

    def figure(self, text: str, name: str) -> Piece:
        """Text as one word of the class `name`, with no entries if the language has none."""
        lemma = text.replace(" ", "_")
        key = f"{self._digest} {lemma} as {name}"
        piece = Piece(text, fold(lemma), key, self._of_class(name, lemma))
        return self._as_typed(piece, Setting.UNCASED)

    def _of_class(self, name: str, lemma: str) -> tuple[Entry, ...]:
        sense = self._table.digits.get(name)
        if sense is None:
            return ()
        cell: Features = ()
        if name == "numeral":
            cell = (("number", "sg" if lemma == "1" else "pl"),)
        elif sense[0] == "a" and "degree" not in dict(sense[1]):
            cell = (("degree", "positive"),)
        return tuple(sense_entries(lemma, sense, cell))

    def _is_numeral(self, spelling: str) -> bool:
        """Whether a spelling joins numerals with hyphens: twenty-one."""
        category, features, _ = self._table.digits["numeral"]
        marks = {feature for feature in features if feature[0] != "number"}
        return "-" in spelling and all(
            any(e.category == category and marks <= e.features.items() for e in entries)
            for entries in map(self._table.entries, spelling.split("-"))
        )

    def _guessed(self, text: str, setting: Setting) -> Piece:
        spelling = fold(text)
        entries = self.guesser.common(unaccented(spelling))
        if setting != Setting.UNCASED and _ACRONYM.fullmatch(text):
            entries += self.guesser.of_shape("acronym", text)
        if len(text) == 1 and text.isalpha():
            entries = self.guesser.of_shape("letter", text)
        if self._table.english and _CODE.fullmatch(text) and not entries:
            entries = self.guesser.of_shape("capital", text)
        elif self._table.guesses and self._may_be_name(text, setting, entries):
            lemma = text.capitalize() if text.islower() or text.isupper() else text
            certain = setting == Setting.INSIDE and text[0].isupper()
            # A capital inside the sentence outweighs an ending, but not a dictionary.
            if certain and entries and not english.listed_lemmas(spelling):
                entries = tuple(e for e in entries if e.category != "v")
            entries = distinct((*self.guesser.name(lemma), *entries))
        return Piece(text, spelling, f"{self._digest} {text} guessed {setting:d}", entries)

    def _may_be_name(self, text: str, setting: Setting, common: tuple[Entry, ...]) -> bool:
        spelling = fold(text)
        if text[0].islower() and not text.islower():  # iPod
            return True
        if not self._table.english or (setting == Setting.INSIDE and text[0].isupper()):
            return text[0].isupper()
        if self.guesser.corrections(spelling, irregular_only=True):
            return False
        if english.is_listed_name(spelling):
            return text[0].isupper() or not common or setting == Setting.UNCASED
        plural = any(e.category == "n" and e.features.get("number") == "pl" for e in common)
        return text[0].isupper() and not (plural and english.listed_lemmas(spelling))
