"""Entries for a word that the lexicon lacks, by the `guess` lines of its language."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from pad.lexicon import english, reserve
from pad.lexicon.entries import Entry, Value, distinct
from pad.lexicon.table import Sense, Table, sense_entries
from pad.text.spelling import slips

OPEN_CATEGORIES = ("n", "v", "a", "adv")

_WORD = re.compile(r"(?=.*[aeiouy])[a-z]{3,}")
_NAME = re.compile(r"[^\W\d_][\w.&'-]*")
_MAX_AFFIXES = 3


class Guesser:
    """Tries in turn: compounds, lemminflect's lists, derivation, the reserve, and the ending."""

    def __init__(self, table: Table) -> None:
        self._table = table

    def of_shape(self, shape: str, lemma: str) -> tuple[Entry, ...]:
        senses = self._table.guesses.get(shape, ())
        return tuple(e for sense in senses for e in sense_entries(lemma, sense, guessed=True))

    def name(self, text: str) -> tuple[Entry, ...]:
        if not _NAME.fullmatch(text):
            return ()
        plural = self.of_shape("capital-s", text) if text.endswith("s") else ()
        return self.of_shape("capital", text) + plural

    def common(self, word: str) -> tuple[Entry, ...]:
        """The guesses for a folded spelling, other than names."""
        if not self._table.guesses or not self._table.english:
            return ()
        if "-" in word:
            return distinct(self._compound(word))
        if not _WORD.fullmatch(word):
            return ()
        found = self._placed(word, _MAX_AFFIXES) or distinct(self._reserved(word))
        return found or distinct(self._by_ending(word))

    def corrections(self, word: str, irregular_only: bool = False) -> list[str]:
        """The right forms, if `word` is a known lemma inflected wrongly: `went` for `goed`."""
        return [form for _, forms in self._misinflected(word, irregular_only) for form in forms]

    def _misinflected(self, word: str, irregular_only: bool) -> Iterator[tuple[str, list[str]]]:
        if not self._table.english:
            return
        for category, names in english.FORMS.items():
            for name in names:
                suffix = english.SUFFIXES[name]
                for stem in english.stems(word, suffix):
                    lemmas = {e.lemma for e in self._table.entries(stem) if e.category == category}
                    for lemma in sorted(lemmas):
                        right = self._known_forms(lemma, category, name)
                        regular = any(f.startswith(stem[:-1]) and f.endswith(suffix) for f in right)
                        if not irregular_only or (right and not regular):
                            yield stem, right or [lemma]

    def _known_forms(self, lemma: str, category: str, name: str) -> list[str]:
        return [
            form
            for form in english.spellings(lemma, category, name, self._table.irregular)
            if any(entry.lemma == lemma for entry in self._table.entries(form))
        ]

    def _placed(self, word: str, affixes: int) -> tuple[Entry, ...]:
        """The entries of a word that is listed, here or by lemminflect, or derived from one."""
        found = self._table.entries(word) or distinct(self._listed(word))
        return found or (distinct(self._derived(word, affixes - 1)) if affixes else ())

    def _listed(self, word: str) -> Iterator[Entry]:
        # lemminflect has a verb `man`, but `mans` is far likelier to be meant for `men`.
        wrong = {stem for stem, _ in self._misinflected(word, irregular_only=True)}
        for lemma, category in english.listed_lemmas(word):
            known = [e for e in self._table.entries(lemma) if e.lemma == lemma]
            known = [entry for entry in known if entry.category == category]
            if lemma in wrong or (known and category != "a"):
                continue
            if known:  # a comparative that the lexicon leaves out
                for cell in self._cells(word, lemma, ("a", (("graded", "yes"),), ())):
                    for entry in known:
                        yield replace(entry, features={**entry.features, **cell}, guessed=True)
                continue
            senses = self._ending_senses(lemma, category) or [
                sense for sense in self._table.guesses.get("listed", ()) if sense[0] == category
            ]
            if lemma != word and category == "a":
                senses = [(c, (*features, ("graded", "yes")), fs) for c, features, fs in senses]
            yield from self._inflected(word, lemma, senses)

    def _reserved(self, word: str) -> Iterator[Entry]:
        if self.corrections(word):
            return
        stems = (stem for suffix in ("s", "ed", "ing") for stem in english.stems(word, suffix))
        for lemma in (word, *stems):
            for shape in reserve.shapes(self._table.reserve, lemma):
                yield from self._inflected(word, lemma, self._senses(shape))

    def _derived(self, word: str, affixes: int) -> Iterator[Entry]:
        for shape, senses in self._table.guesses.items():
            left, plus, right = shape.partition("+")
            if not plus:
                continue
            if left in OPEN_CATEGORIES:
                yield from self._suffixed(word, left, right, senses, affixes)
            elif word.startswith(left) and len(word) > len(left) + 2:
                for base in self._placed(word.removeprefix(left), affixes):
                    if base.category == right == senses[0][0]:
                        yield replace(base, lemma=left + base.lemma, guessed=True)
                    elif right in (base.category, base.features.get("form")):
                        yield from self._inflected(word, word, senses)

    def _suffixed(
        self, word: str, category: str, suffix: str, senses: list[Sense], affixes: int
    ) -> Iterator[Entry]:
        for lemma in (word, *english.stems(word, "s")):
            for stem in english.stems(lemma, suffix):
                if english.suffixed(stem, suffix) == lemma and any(
                    (base.lemma, base.category) == (stem, category)
                    for base in self._placed(stem, affixes)
                ):
                    yield from self._inflected(word, lemma, senses)

    def _by_ending(self, word: str) -> Iterator[Entry]:
        words = self._table.words
        if any(slip in words for slip in slips(word)) or self.corrections(word):
            return
        bare = distinct(self._inflected(word, word, self._ending_senses(word)))
        yield from bare
        for suffix in ("s", "ed", "ing"):
            candidates = english.stems(word, suffix)
            # Only a noun may be made a verb. Any other known stem has all its forms already.
            known = [entry for stem in candidates for entry in self._placed(stem, 0)]
            if known:
                nouns = [e.lemma for e in known if e.category in ("n", "name") and suffix != "s"]
                candidates = [] if any(e.category == "v" for e in known) else nouns
            for lemma in candidates:
                senses = self._ending_senses(lemma) or ([] if bare else self._senses(f"-{suffix}"))
                if found := distinct(self._inflected(word, lemma.lower(), senses)):
                    yield from found
                    break

    def _senses(self, shape: str) -> list[Sense]:
        return self._table.guesses.get(shape, [])

    def _ending_senses(self, lemma: str, category: str | None = None) -> list[Sense]:
        """The senses for the longest derivational ending of a lemma."""
        for start in range(3, len(lemma)):
            if lemma[start:] not in english.SUFFIXES.values() or lemma[start:] == "er":
                senses = [s for s in self._senses(f"-{lemma[start:]}") if category in (None, s[0])]
                if senses:
                    return senses
        return []

    def _compound(self, word: str) -> Iterator[Entry]:
        """A compound is what its head is, and can also modify a noun: a `blue-eyed` boy."""
        parts = word.split("-")
        if not all(re.sub(r"(?<=\d)[,.](?=\d)", "", part).isalnum() for part in parts):
            return
        place = 0 if len(parts) > 2 and parts[1] in ("in", "of") else len(parts) - 1
        heads = self._table.entries(parts[place]) or self.common(parts[place])
        if not heads and self.corrections(parts[place], irregular_only=True):
            return
        # A verb is made by a prefix (re-read), and not by a word (well-known, home-made).
        prefixed = len(parts[0]) <= 2 or f"{parts[0]}+v" in self._table.guesses
        heads = tuple(h for h in heads if h.category in ("n", "a", "v" if prefixed else "n"))
        for head in heads:
            lemma = "-".join((*parts[:place], head.lemma, *parts[place + 1 :]))
            yield replace(head, lemma=lemma, guessed=True)
        if not any(head.category == "a" for head in heads):
            yield from self._inflected(word, word, self._senses("compound"))

    def _inflected(self, word: str, lemma: str, senses: Iterable[Sense]) -> Iterator[Entry]:
        """The entries in which `word` is a form of `lemma`."""
        for sense in senses:
            for cell in self._cells(word, lemma, sense):
                yield from sense_entries(lemma, sense, tuple(cell.items()), guessed=True)

    def _cells(self, word: str, lemma: str, sense: Sense) -> Iterator[dict[str, Value]]:
        forms = english.inflect(lemma, sense[0], dict(sense[1]), self._table.irregular)
        return (dict(cell) for spelling, cell in forms if spelling == word)
