"""A language's reserve: rare words, searched only when the lexicon lacks a word.

Each line of `reserve.txt` is a shape, which `guess` lines describe, and then lemmas.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping

FILE = "reserve.txt"
PREFIX = "reserve-"


def read_reserve(text: str) -> dict[str, str]:
    """The lemmas of each shape as one text, which loads faster than a set."""
    lemmas: dict[str, list[str]] = defaultdict(list)
    for line in text.splitlines():
        if line.startswith(PREFIX):
            shape, *words = line.split()
            lemmas[shape] += words
    return {shape: f" {' '.join(words)} " for shape, words in lemmas.items()}


def shapes(reserve: Mapping[str, str], lemma: str) -> list[str]:
    return [shape for shape, lemmas in reserve.items() if f" {lemma} " in lemmas]
