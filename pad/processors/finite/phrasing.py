"""`pad.phrase`: from a sentence to its intonation phrases and degrees of embedding."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Unpack

from pad.errors import InputError
from pad.functions import Keywords, warm_parser
from pad.parser import PF, Parser, typed
from pad.processors.finite.computation import Computation
from pad.processors.finite.degrees import MAX_DEGREE, Degrees, checked_count, embedding
from pad.processors.finite.intonation import intonation_phrases
from pad.processors.finite.layout import CLAUSE, Layout
from pad.processors.finite.parser import FiniteParser
from pad.processors.finite.readjustment import rebuilt
from pad.processors.finite.sites import Site, find_sites
from pad.settings import FilePath, checked_limit
from pad.tree import Tree, Word

LIMIT = 10

_Analyse = Callable[[Tree, Sequence[Word]], "Phrasing"]


@dataclass(frozen=True)
class Phrasing:
    """How a sentence is spoken, on its first analysis. `str` joins the phrases with bars.

    Attributes:
        status: `grammatical`, `odd`, `ungrammatical`, or `store-full` under a bounded store.
        phrases: The intonation phrases. There are none, and no trees, if there is no analysis.
        before, after: The surface structure, and the same once readjusted.
        degrees_before, degrees_after: Their degrees of embedding.
        too_deep: Those of `left`, `right` and `centre` that pass the limit despite readjustment.
        message: What is too deep, or why there is no analysis.
        computation: The finite parser's moves, under a context-free grammar.
        others: The phrasings of the sentence's other surface structures.
        complete: False if a limit cut the list of analyses.
        guessed: The words that the lexicon lacks but could guess.
    """

    sentence: str
    status: str
    phrases: tuple[str, ...] = ()
    before: Tree | None = field(default=None, repr=False)
    after: Tree | None = field(default=None, repr=False)
    degrees_before: Degrees | None = None
    degrees_after: Degrees | None = None
    too_deep: tuple[str, ...] = ()
    message: str = ""
    computation: Computation | None = field(default=None, repr=False)
    others: tuple[Phrasing, ...] = field(default=(), repr=False)
    complete: bool = True
    guessed: tuple[str, ...] = ()

    def __str__(self) -> str:
        return " | ".join(self.phrases) or f"{self.status}: {self.message}"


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
    analyse = partial(_analysed, checked_count("max_degree", max_degree), labels)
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


def _analysed(
    max_degree: int, cyclic: list[str] | None, tree: Tree, pf: Sequence[Word]
) -> Phrasing:
    layout = Layout(tree, cyclic)
    sites, stacked = find_sites(layout)
    chosen = _worth_moving(layout, sites, stacked)
    after = rebuilt(layout, sites, stacked, chosen)
    degrees_before, degrees_after = embedding(tree, cyclic), embedding(after, cyclic)
    # Centre embedding lies in the order of the words, so the original tree decides it.
    lasting = replace(degrees_after, centre=degrees_before.centre)
    too_deep = lasting.beyond(max_degree)
    message = " ".join(
        f"It is too deeply {kind}-embedded (degree {getattr(lasting, kind)}, limit {max_degree})"
        + (", which no readjustment can mend." if kind == "centre" else ", even when readjusted.")
        for kind in too_deep
    )
    phrases = intonation_phrases(layout, chosen, pf)
    return Phrasing(
        "", "grammatical", phrases, tree, after, degrees_before, degrees_after, too_deep, message
    )


def _worth_moving(
    layout: Layout, sites: Mapping[int, Site], stacked: Collection[int]
) -> list[Site]:
    """The rules are optional. A speaker applies them to a chain, or to a full clause.

    So `Harry's dog` and `tried to leave` stay whole.
    """
    tops: dict[int, int] = {}
    for phrase in layout.category:
        host = layout.host[phrase]
        linked = host is not None and (phrase in sites or phrase in stacked)
        tops[phrase] = tops[host] if linked and host is not None else phrase
    lengths = Counter(tops[phrase] for phrase in sites)
    return [
        site
        for phrase, site in sites.items()
        if lengths[tops[phrase]] > 1 or _is_full_clause(layout, phrase)
    ]


def _is_full_clause(layout: Layout, phrase: int) -> bool:
    """Whether a phrase is a clause with a spoken subject, operator or complementiser."""
    if layout.category[phrase] != CLAUSE:
        return False
    node = phrase
    while layout.phrase[node] == phrase:
        spoken = [each for each in layout.daughters[node] if layout.is_spoken(each)]
        if len(spoken) != 1:
            return bool(spoken)
        node = spoken[0]
    return False
