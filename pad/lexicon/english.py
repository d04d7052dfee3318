"""English inflection: lemminflect's tables, sifted, and the regular rules for what they lack."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

from pad.lexicon import word_forms
from pad.lexicon.entries import Features, Value

Forms = Mapping[str, tuple[str, ...]]

FORMS = {
    "v": ("s", "past", "ing", "en"),
    "n": ("plural",),
    "a": ("comparative", "superlative"),
}
"""The inflected forms of each category, by the names under which a line overrides them."""

CELLS: Mapping[str, Features] = {
    "s": (("form", "present"), ("person", "3"), ("number", "sg")),
    "past": (("form", "past"),),
    "ing": (("form", "ing"),),
    "en": (("form", "en"),),
    "plural": (("number", "pl"),),
    "comparative": (("degree", "comparative"),),
    "superlative": (("degree", "superlative"),),
}
MORPHEMES = {"-s": "s", "-ed": "past", "-ing": "ing", "-en": "en"}
SUFFIXES = {
    "s": "s",
    "past": "ed",
    "ing": "ing",
    "en": "ed",
    "plural": "s",
    "comparative": "er",
    "superlative": "est",
}

_BARE: Mapping[str, tuple[Features, ...]] = {
    "v": ((("form", "base"),), (("form", "present"), ("agreement", "plain"))),
    "n": ((("number", "sg"),),),
    "a": ((("degree", "positive"),),),
}
_INFLECTED_BY = {"v": "form", "n": "number", "a": "degree"}
_TAGS = {
    "s": "VBZ",
    "past": "VBD",
    "ing": "VBG",
    "en": "VBN",
    "plural": "NNS",
    "comparative": "JJR",
    "superlative": "JJS",
}
_BASE_TAGS = {"v": "VB", "n": "NN", "a": "JJ", "adv": "RB"}
_CATEGORIES = {"VERB": "v", "NOUN": "n", "ADJ": "a", "ADV": "adv"}
_VERB_PREFIX = re.compile(r"(re|un|mis|out|over|under|fore)(.{3,})")
_SHORT_SYLLABLE = re.compile(r"(?:qu|[^aeiou])*[aeiou][bdfgklmnprtvz]")
_PLAIN = re.compile(r"[a-z]+(?:-[a-z]+)*")


def suffixed(stem: str, suffix: str) -> str:
    """The regular spelling of a stem with a suffix: tries, stopped, loving, happily."""
    after_consonant = stem[-2:-1] not in "aeiou"
    if suffix == "s":
        if stem.endswith("y") and after_consonant:
            return stem[:-1] + "ies"
        return stem + ("es" if stem.endswith(("s", "z", "x", "ch", "sh")) else "s")
    if stem.endswith("y") and after_consonant and suffix[0] != "i":
        return stem[:-1] + "i" + suffix
    if suffix == "ly" and stem.endswith(("ic", "ll", "ble", "ple", "tle")):
        return stem + "ally" if stem.endswith("ic") else stem[:-1] + "y"
    if suffix[0] not in "aeiou":
        return stem + suffix
    if suffix == "ing" and stem.endswith("ie"):
        return stem[:-2] + "ying"
    if stem.endswith("e") and (suffix[0] == "e" or not stem.endswith(("ee", "oe", "ye"))):
        return stem[:-1] + suffix
    return stem + (stem[-1] if _SHORT_SYLLABLE.fullmatch(stem) else "") + suffix


def stems(word: str, suffix: str) -> list[str]:
    """The stems to which `suffix` may have been added, rightly or not; the likeliest first."""
    if not word.endswith(suffix) or len(word) < len(suffix) + 2:
        return []
    rest = word[: -len(suffix)]
    if suffix == "s":
        if rest.endswith(("xe", "che", "she", "sse", "zze")):
            return [rest[:-1], rest]
        return [rest] if rest[-1] != "e" else [*_with_y(rest[:-1]), rest, rest[:-1]]
    if suffix == "ly":
        return [*_with_y(rest), rest, rest + "l", rest + "le", rest.removesuffix("al")]
    undoubled = [rest[:-1]] if rest[-1] == rest[-2] else []
    found = [*undoubled, rest] if rest[-1] not in "lsfz" else [rest, *undoubled]
    silent_e = re.search(r"(?:[^aeiou][aiou][^aeiouwxy]|[cvuz]|[^aeiourl]l|[dr]g)$", rest)
    return [*_with_y(rest), *([rest + "e", *found] if silent_e else [*found, rest + "e"])]


def _with_y(rest: str) -> list[str]:
    return [rest[:-1] + "y"] if rest.endswith("i") else []


def inflect(
    lemma: str, category: str, features: Mapping[str, Value], irregular: Mapping[str, Forms]
) -> Iterator[tuple[str, Features]]:
    """Each spelling of a lemma, with the features that inflection adds to it."""
    if category not in FORMS or _INFLECTED_BY[category] in features:
        yield lemma, ()
        return
    for cell in _BARE[category]:
        yield lemma, cell
    if not any(name in features for name in FORMS[category]):
        if features.get("count") == "no" and category == "n":
            return
        if features.get("graded") != "yes" and category == "a":
            return
    for name in FORMS[category]:
        given = features.get(name) or spellings(lemma, category, name, irregular)
        for spelling in (given,) if isinstance(given, str) else given:
            if spelling != "-":
                yield spelling, CELLS[name]


def spellings(
    lemma: str, category: str, name: str, irregular: Mapping[str, Forms]
) -> tuple[str, ...]:
    """The spellings of one form of a lemma, the commonest first."""
    lemma = lemma.lower()
    if given := irregular.get(f"{lemma} {category}", {}).get(name):
        return given
    if listed := _listed(lemma, category, name):
        return listed
    before, head, after = _head(lemma, category)
    if head != lemma and head:
        return tuple(before + each + after for each in spellings(head, category, name, irregular))
    return (suffixed(lemma, SUFFIXES[name]),)


def _head(lemma: str, category: str) -> tuple[str, str, str]:
    """The part of a complex lemma that inflects, with what stands before and after it."""
    if category == "v" and "_" in lemma:
        return "", lemma[: lemma.index("_")], lemma[lemma.index("_") :]
    if category == "n" and (found := re.fullmatch(r"(.+?)([-_](?:in|of)[-_].+)", lemma)):
        return "", found[1], found[2]
    if found := re.fullmatch(r"(.+[-_])(.+)", lemma):
        return found[1], found[2], ""
    if category in _BASE_TAGS and _BASE_TAGS[category] in _inflections(lemma):
        return "", lemma, ""
    if category == "n" and (found := re.fullmatch(r"(.{3,}?)(woman|man|child|wife)", lemma)):
        return found[1], found[2], ""
    found = _VERB_PREFIX.fullmatch(lemma)
    if category == "v" and found and "VB" in _inflections(found[2]):
        return found[1], found[2], ""
    return "", lemma, ""


def _listed(lemma: str, category: str, name: str) -> tuple[str, ...]:
    """lemminflect's spellings, without misspellings, rarities and uncountable "plurals"."""
    table = _inflections(lemma)
    if _BASE_TAGS[category] not in table:
        return ()
    found = table.get(_TAGS[name]) or (table.get("VBD", ()) if name == "en" else ())
    found = tuple(
        each for each in found if _PLAIN.fullmatch(each) and each.count("-") == lemma.count("-")
    )
    if category == "n":
        found = tuple(each for each in found if each != lemma) or (
            found if lemma.endswith(("s", "ese")) else ()
        )
        learned = lemma.endswith(("us", "um"))
        return found[:1] + tuple(each for each in found[1:] if learned or each.endswith("s"))
    if category == "v":
        if name == "en" and any(each[-1] == "t" and each != lemma for each in found):
            found += tuple(each for each in table.get("VBD", ()) if each.endswith("ed"))
        # Only a final l or s is doubled by some writers and not by others.
        rivals = {lemma + end + SUFFIXES[name] for end in ("", lemma[-1], "k")}
        if found and found[0] in rivals and lemma[-1] not in "ls":
            found = found[:1] + tuple(each for each in found[1:] if each not in rivals)
    return tuple(dict.fromkeys(found))


@lru_cache(maxsize=256)
def _inflections(lemma: str) -> Forms:
    return word_forms.inflections(lemma) if lemma else {}


def listed_lemmas(word: str) -> list[tuple[str, str]]:
    """Each lemma and open category of which lemminflect takes `word` to be a form."""
    return [
        (lemma, _CATEGORIES[tag])
        for tag, lemmas in word_forms.lemmas(word).items()
        if tag in _CATEGORIES
        for lemma in lemmas
        if _BASE_TAGS[_CATEGORIES[tag]] in _inflections(lemma)
    ]


def is_listed_name(word: str) -> bool:
    return bool(word_forms.lemmas(word, "PROPN"))
