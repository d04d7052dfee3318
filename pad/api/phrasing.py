"""`pad.phrase`: from a sentence to its intonation phrases and degrees of embedding."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import Unpack

from pad.errors import InputError, SearchTimeout, UnknownWordError
from pad.parser import PF, Parser, typed, warm_parser
from pad.results import Reading, Readings
from pad.rivals.finite.degrees import MAX_DEGREE, checked_count
from pad.rivals.finite.parser import FiniteParser
from pad.rivals.finite.phrasing import Phrasing, analysed
from pad.settings import FilePath, Keywords, checked_limit
from pad.tree import Tree, Word

LIMIT = 10

_Analyse = Callable[[Tree, Sequence[Word]], Phrasing]
_Structure = tuple[Tree, Sequence[Word]]
_FINAL_STOP = re.compile(r"[.?!…]\W*$")


def phrase(
    pf: PF,
    limit: int | None = LIMIT,
    *,
    max_degree: int = MAX_DEGREE,
    cyclic: str | Iterable[str] | None = None,
    cfg: FilePath | None = None,
    store: int | None = None,
    **keywords: Unpack[Keywords],
) -> Phrasing:
    """Parse a sentence or a noun phrase, and readjust its S-structure. It raises as `parse` does.

    Args:
        limit: The most readings to look at.
        max_degree: The deepest embedding that a listener can follow.
        cyclic: The labels that count as recursive. By default, clauses and noun phrases.
        cfg: A context-free grammar's file. The finite parser then does the parsing, and `pf`
            may also be a labelled bracketing.
        store: The most strings on the finite parser's store.
        keywords: Those of `Parser`; with `cfg`, only `timeout`.
    """
    if cfg is None:
        if store is not None:
            raise InputError(
                "Only the finite parser has a store, and it needs a grammar: give cfg."
            )
        return phraser(warm_parser(**keywords), limit, max_degree, cyclic)(pf)
    if others := sorted(set(keywords) - {"timeout"}):
        raise InputError(f"A context-free grammar takes no `{others[0]}`.")
    parser = FiniteParser.load(cfg, store=store, timeout=keywords.get("timeout", 10.0))
    return phraser(parser, limit, max_degree, cyclic)(pf)


def phraser(
    parser: Parser | FiniteParser,
    limit: int | None,
    max_degree: int,
    cyclic: str | Iterable[str] | None,
) -> Callable[[PF], Phrasing]:
    """`phrase` with all but the sentence given and checked."""
    labels = None if cyclic is None else [cyclic] if isinstance(cyclic, str) else list(cyclic)
    analyse = partial(analysed, checked_count("max_degree", max_degree), labels)
    if isinstance(parser, Parser):
        return partial(_by_deduction, parser, checked_limit(limit), analyse)
    for label in labels or ():
        if label not in parser._machine.daughters:
            raise InputError(f"`{label}` cannot be cyclic: the grammar has no such category.")
    return partial(_by_finite_parser, parser, checked_limit(limit), analyse)


def _by_deduction(parser: Parser, limit: int | None, analyse: _Analyse, pf: PF) -> Phrasing:
    """What has no final stop, and is not found to be a good sentence, may be a noun phrase."""
    as_phrase = partial(_of_noun_phrase, parser, limit, analyse, pf)
    try:
        readings = parser.parse(pf, limit)
    except SearchTimeout:
        if found := as_phrase():
            return found
        raise
    if readings.status != "grammatical" and (found := as_phrase()):
        return found
    if not readings:
        return Phrasing(typed(pf), readings.status, message="There is no reading to readjust.")
    return _of_structures(pf, readings, analyse, map(_whole, readings))


def _of_noun_phrase(
    parser: Parser, limit: int | None, analyse: _Analyse, pf: PF
) -> Phrasing | None:
    """The axioms prove only sentences, so the phrase is parsed as the object of one."""
    if _FINAL_STOP.search(typed(pf)):
        return None
    try:
        readings = parser.parse(f"Consider [DP {typed(pf)}].", limit)
    except (InputError, UnknownWordError, SearchTimeout):
        return None  # another language, or a strategy that reads no brackets
    if readings.status != "grammatical" or readings[0].pf[0].guessed:
        return None
    found = _of_structures(pf, readings, analyse, map(_object, readings))
    return replace(found, message=f"It is read as a noun phrase. {found.message}".strip())


def _whole(reading: Reading) -> _Structure:
    if reading.s_structure is None:
        raise InputError("This strategy builds no S-structure to readjust: choose another.")
    return reading.s_structure, reading.pf


def _object(reading: Reading) -> _Structure:
    """The phrase after the first word, with its own words counted from 0."""
    sentence, (_, *rest) = _whole(reading)
    words = {word.index: replace(word, index=word.index - 1) for word in rest}
    top = next(
        node
        for node in sentence.walk()
        if node.label == "DP" and any(leaf.word for leaf in node.leaves())
    )
    built: dict[int, Tree] = {}
    for node in reversed(list(top.walk())):
        children = tuple(built[id(child)] for child in node.children)
        built[id(node)] = replace(
            node, children=children, word=node.word and words[node.word.index]
        )
    return replace(built[id(top)], role=None, case=None), tuple(words.values())


def _of_structures(
    pf: PF, readings: Readings, analyse: _Analyse, structures: Iterable[_Structure]
) -> Phrasing:
    distinct: dict[str, Phrasing] = {}
    for tree, words in structures:
        if str(tree) not in distinct:
            distinct[str(tree)] = replace(
                analyse(tree, words),
                sentence=typed(pf),
                status=readings.status,
                guessed=tuple(word.text for word in words if word.guessed),
            )
    first, *others = distinct.values()
    return replace(first, others=tuple(others), complete=readings.complete)


def _by_finite_parser(
    parser: FiniteParser, limit: int | None, analyse: _Analyse, pf: PF
) -> Phrasing:
    parses = parser._read(pf, limit)
    if not parses.trees:
        computation = next(iter(parses.computations), None)
        return Phrasing(typed(pf), parses.status, message=parses.message, computation=computation)
    first, *others = (
        replace(analyse(tree, ()), sentence=typed(pf), computation=computation)
        for computation, tree in zip(parses.computations, parses.trees, strict=True)
    )
    if parses.overflow:
        lost = f"Some analyses need a larger store. {parses.overflow}"
        first = replace(first, message=f"{first.message} {lost}".strip())
    return replace(first, others=tuple(others), complete=parses.complete and not parses.overflow)
