"""NLTK's feature chart parser as a peer, on a grammar with the coverage of `classic`."""

from __future__ import annotations

import math
import time
from collections.abc import Iterator, Sequence
from importlib.resources import files
from itertools import islice, permutations, product
from typing import Any

from pad.benchmark.findings import Entrant
from pad.benchmark.runners import Runner, Trial, heap_peak
from pad.errors import EngineError, SearchTimeout, UnknownWordError
from pad.lexicon import Entry, Lattice, Lexicon, Token

_NOMINAL = ("n", "d", "name")

# A category of the feature grammar: its name and its features.
_Category = tuple[str, dict[str, object]]


class FeatureChart(Runner):
    """A reading is a parse tree with an order of its quantifiers. No LF is built."""

    def __init__(self, lexicon: Lexicon, limit: int | None, timeout: float | None) -> None:
        """Compile the grammar, or raise `EngineError` if NLTK is not installed."""
        start = time.perf_counter()
        try:
            import nltk
        except ImportError:
            raise EngineError("NLTK is not installed: pip install nltk") from None
        imported = time.perf_counter()
        self._parser = nltk.FeatureChartParser(_grammar(lexicon))
        self._lexicon, self._limit, self._timeout = lexicon, limit, timeout
        self.version: str = nltk.__version__
        self.entrant = Entrant("nltk", "peer", imported - start, time.perf_counter() - imported)

    def trial(self, sentence: str) -> Trial:
        words = [word.lower() for word in self._lexicon.analyse(sentence).words]
        start = time.perf_counter()
        deadline = start + (self._timeout or math.inf)
        wanted = None if self._limit is None else self._limit + 1
        try:
            found = sum(1 for _ in islice(self._readings(words, deadline), wanted))
        except ValueError:
            raise EngineError("NLTK's grammar lacks a word, or the parse is too large.") from None
        except RecursionError:
            raise EngineError("NLTK cannot build a tree this deep.") from None
        seconds = time.perf_counter() - start
        self._keep(deadline)
        return Trial(seconds, min(found, self._limit or found), found != wanted)

    def memory(self, sentence: str) -> int | None:
        return heap_peak(lambda: self.trial(sentence))

    def _readings(self, words: Sequence[str], deadline: float) -> Iterator[object]:
        for tree in self._parser.parse(words):
            quantifiers = list(tree.subtrees(lambda node: node.label().get("QUANTIFIER")))
            for scope in permutations(quantifiers):
                self._keep(deadline)
                yield scope, tree

    def _keep(self, deadline: float) -> None:
        if time.perf_counter() > deadline:
            raise SearchTimeout(f"The search did not finish in {self._timeout:g} s.")


def _grammar(lexicon: Lexicon) -> Any:
    from nltk.featstruct import TYPE
    from nltk.grammar import FeatStructNonterminal, FeatureGrammar, Production

    text = files("pad.benchmark").joinpath("classic.fcfg").read_text(encoding="utf-8")
    rules = FeatureGrammar.fromstring(text)
    lexical = [
        Production(FeatStructNonterminal({TYPE: name, **features}), words)
        for words, (name, features) in _lexical_rules(lexicon)
    ]
    return FeatureGrammar(rules.start(), [*rules.productions(), *dict.fromkeys(lexical)])


def _lexical_rules(lexicon: Lexicon) -> Iterator[tuple[list[str], _Category]]:
    """Each spelling as typed words, with each category that it has."""
    for spelling in dict.fromkeys([*lexicon.spellings(), *lexicon._table.spelled]):
        words = spelling.split("_")
        try:
            lattice = lexicon.analyse(words)
        except UnknownWordError:
            continue
        for path in _paths(lattice, 0):
            for entries in product(*(token.entries for token in path)):
                if category := _joined([_category(entry) for entry in entries]):
                    yield [word.lower() for word in words], category


def _paths(lattice: Lattice, node: int) -> Iterator[tuple[Token, ...]]:
    if node == lattice.end:
        yield ()
    for token in lattice.tokens:
        if token.start == node:
            yield from ((token, *rest) for rest in _paths(lattice, token.end))


def _joined(morphemes: Sequence[_Category | None]) -> _Category | None:
    match morphemes:
        case [only]:
            return only
        case [("I", infl), ("V", verb)] if infl["TAKES"] == verb["FORM"]:
            kept = {name: verb[name] for name in ("EXTERNAL", "COMPLEMENT")}
            return "IV", {"FINITE": infl["FINITE"], **kept}
    return None


def _category(entry: Entry) -> _Category | None:
    features, frame = entry.features, entry.frame
    if entry.category in _NOMINAL:
        return "NP", {"QUANTIFIER": "force" in features}
    if entry.category == "i" and "takes" in features:
        return "I", {"FINITE": features.get("finite") != "no", "TAKES": features["takes"]}
    if entry.category != "v" or frame is None or len(frame.complements) > 1:
        return None
    form = features.get("form")
    if form != "base" and (form != "en" or frame.subject is None):
        return None
    if not frame.complements:
        complement = "intransitive"
    elif frame.complements[0].category in _NOMINAL:
        complement = "nominal"
    elif frame.complements[0].category in ("i", "c"):
        complement = "infinitival" if "to" in frame.complements[0].forms else "finite"
    else:
        return None
    external = form == "base" and frame.subject is not None
    return "V", {"FORM": form, "EXTERNAL": external, "COMPLEMENT": complement}
