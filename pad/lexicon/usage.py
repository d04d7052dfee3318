"""Rarity: how much less often a spelling is used in one way than in its commonest way.

A way is a lemma in a category. Its frequency is the lemma's, from the language's `usage.tsv`,
times the share of that lemma's uses that have this spelling. A verb's frame is marked too, if
the verb much more often has another number of objects.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence

from pad.errors import GrammarError
from pad.lexicon.entries import Entry
from pad.text.spelling import fold

FILE = "usage.tsv"
CATEGORIES = ("n", "v", "a", "adv")
VALENCIES = ("v0", "v1", "v2")  # the verb in senses that allow no object, one or two
COLUMNS = (*CATEGORIES, *VALENCIES)

Usage = Mapping[str, int]
"""Uses in a million words, by "lemma column"."""

# These are estimates, in uses in a million words, for what WordNet does not count.
_UNSEEN = 1.5  # added to every count
_ORDINARY = 5  # added in its place for a use that is listed with no mark of doubt
_GRAMMATICAL = 2000  # an auxiliary, a complementiser or a conjunction
_CLOSED = 80  # any other function word, unless it was counted as an adverb
_NAME = 50  # a name, typed with its capital
_SMALL_NAME = 3  # a name, typed without
_CAPITALISED = {"n": 1 / 8, "a": 1 / 8, "adv": 1 / 8, "v": 1 / 32}  # the share that has a capital

_UNUSUAL, _RARE = 3, 6  # how many times commoner another valency is

# Round estimates of each form's share of its lemma.
_SHARES = (
    {"base": 0.22, "plain": 0.1, "present": 0.08, "past": 0.24, "en": 0.22, "ing": 0.14}
    | {"sg": 0.73, "pl": 0.27}
    | {"comparative": 0.1, "superlative": 0.05}
)


def read_usage(text: str, file: str) -> dict[str, int]:
    """The rows of a `usage.tsv`: a lemma, and its counts in the `COLUMNS`."""
    usage = {}
    for number, row in enumerate(text.splitlines(), 1):
        if not row.strip() or row.startswith("#"):
            continue
        lemma, *counts = row.split()
        if len(counts) != len(COLUMNS) or not all(map(str.isdecimal, counts)):
            message = f"The line should hold a lemma and its counts as {', '.join(COLUMNS)}."
            raise GrammarError(message, file, number)
        for category, count in zip(COLUMNS, counts, strict=True):
            if count != "0":
                usage[f"{fold(lemma)} {category}"] = int(count)
    return usage


def with_rarity(
    entries: Sequence[Entry], usage: Usage, capital: bool, inside: bool
) -> tuple[Entry, ...]:
    """The entries of one typed word, with their `rarity` added to any that a line states.

    The word has a `capital` or not, and is `inside` a sentence whose capitals mark names, or not.
    """
    cells: dict[tuple[str, str], dict[str, float]] = defaultdict(dict)
    for entry in entries:
        cell = _cell(entry)
        frequency = _frequency(entry, usage, capital) * _SHARES.get(cell, 1)
        shares = cells[entry.lemma, entry.category]
        shares[cell] = max(frequency, shares.get(cell, 0))
    ways = {way: sum(shares.values()) for way, shares in cells.items()}
    if capital and inside and any(category == "name" for _, category in ways):
        most = max(ways.values())
        for lemma, category in ways:
            if category == "name" or lemma[0].isupper():
                ways[lemma, category] = most
            else:
                ways[lemma, category] *= _CAPITALISED.get(category, 1)
    commonest = max(ways.values(), default=0)
    return tuple(
        _rarer(
            _with_valency(entry, usage),
            round(math.log2(commonest / ways[entry.lemma, entry.category])),
        )
        for entry in entries
    )


def _with_valency(entry: Entry, usage: Usage) -> Entry:
    """Mark a frame of noun phrases alone, where the counts say that it is seldom used."""
    if entry.category != "v" or not entry.frame or "auxiliary" in entry.features:
        return entry
    complements = entry.frame.complements
    objects = len(complements) - (entry.frame.subject is None)  # one becomes the subject
    if objects < 0 or any(each.category != "d" or each.forms for each in complements):
        return entry
    counts = [usage.get(f"{fold(entry.lemma)} {column}", 0) + _ORDINARY for column in VALENCIES]
    ratio = max(counts) / counts[min(objects, len(counts) - 1)]
    if ratio < _UNUSUAL:
        return entry
    valency = "unusual" if ratio < _RARE else "rare"
    return entry.having("valency", valency)


def _cell(entry: Entry) -> str:
    name = {"v": "form", "n": "number", "a": "degree"}.get(entry.category)
    return str(entry.features.get("agreement") or entry.features.get(name or "", ""))


def _frequency(entry: Entry, usage: Usage, capital: bool) -> float:
    lemma, features = fold(entry.lemma), entry.features
    if entry.category == "name" or (capital and entry.lemma[0].isupper()):
        return _UNSEEN if entry.guessed else _NAME if capital else _SMALL_NAME
    grammatical = entry.category in ("i", "c", "conj", "neg") or "auxiliary" in features
    if grammatical and "rarity" not in features:
        return max(_GRAMMATICAL, usage.get(f"{lemma} v", 0))
    if entry.category in CATEGORIES:
        doubtful = entry.guessed or not features.keys().isdisjoint(("source", "rare", "rarity"))
        return usage.get(f"{lemma} {entry.category}", 0) + (_UNSEEN if doubtful else _ORDINARY)
    return max(_CLOSED, usage.get(f"{lemma} adv", 0))


def _rarer(entry: Entry, rarity: int) -> Entry:
    functional = entry.category not in (*CATEGORIES, "name") or "functional" in entry.features
    if not rarity or functional:  # the counts say nothing of a function word
        return entry
    stated = str(entry.features.get("rarity", 0))
    total = rarity + (int(stated) if stated.isdecimal() else 0)
    return entry.having("rarity", str(total))
