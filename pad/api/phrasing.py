"""`pad.phrase`: from a sentence to its intonation phrases and degrees of embedding."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from typing import Unpack

from pad.errors import InputError
from pad.parser import PF, Parser, typed, warm_parser
from pad.rivals.finite.degrees import MAX_DEGREE, checked_count
from pad.rivals.finite.parser import FiniteParser
from pad.rivals.finite.phrasing import Phrasing, analysed
from pad.settings import FilePath, Keywords, checked_limit
from pad.tree import Tree, Word

LIMIT = 10

_Analyse = Callable[[Tree, Sequence[Word]], Phrasing]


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
    """Parse a sentence and readjust its S-structure. It raises what `parse` raises.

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
    readings = parser.parse(pf, limit)
    if not readings:
        return Phrasing(typed(pf), readings.status, message="There is no reading to readjust.")
    structures: dict[str, Phrasing] = {}
    for reading in readings:
        if reading.s_structure is None:
            raise InputError("This strategy builds no S-structure to readjust: choose another.")
        if str(reading.s_structure) not in structures:
            structures[str(reading.s_structure)] = replace(
                analyse(reading.s_structure, reading.pf),
                sentence=typed(pf),
                status=readings.status,
                guessed=tuple(word.text for word in reading.pf if word.guessed),
            )
    first, *others = structures.values()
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
