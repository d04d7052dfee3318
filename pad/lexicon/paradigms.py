"""Inflection by the `paradigm` lines of a language."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from pad.lexicon.entries import Features, Value

_ENDING = re.compile(r"(?:(\w+):)?([^-:]*)-([^:]*)")


class Ending(NamedTuple):
    """One cell of a paradigm, written `STEM:PREFIX-SUFFIX`; only the hyphen is needed."""

    stem: str
    prefix: str
    suffix: str
    features: Features


def read_ending(text: str, features: Features) -> Ending:
    found = _ENDING.fullmatch(text)
    if not found:
        raise ValueError(f"The ending `{text}` should read like `-en`, `-`, `ge-t` or `past:-st`.")
    return Ending(found[1] or "", found[2], found[3], features)


def is_stem(feature: str) -> bool:
    return feature == "stem" or feature.startswith("stem.")


def inflect(
    lemma: str, features: Mapping[str, Value], endings: Sequence[Ending]
) -> Iterator[tuple[str, Features]]:
    """Each spelling of a lemma with its features. The first ending is that of the lemma itself."""
    if "stem" not in features and not lemma.endswith(endings[0].suffix):
        raise ValueError(
            f"`{lemma}` lacks its paradigm's first ending, `-{endings[0].suffix}`. Give `stem=`."
        )
    plain = features.get("stem", lemma.removesuffix(endings[0].suffix))
    for ending in endings:
        stems = features.get(f"stem.{ending.stem}", plain)
        for stem in (stems,) if isinstance(stems, str) else stems:
            if stem != "-" and (spelling := ending.prefix + stem + ending.suffix):
                yield spelling, ending.features
