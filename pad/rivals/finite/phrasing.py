"""From a surface structure to its intonation phrases and degrees of embedding."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from pad.rivals.finite.computation import Computation
from pad.rivals.finite.degrees import Degrees, embedding
from pad.rivals.finite.intonation import intonation_phrases
from pad.rivals.finite.layout import CLAUSE, Layout
from pad.rivals.finite.readjustment import rebuilt
from pad.rivals.finite.sites import Site, find_sites
from pad.tree import Tree, Word


@dataclass(frozen=True)
class Phrasing:
    """How a sentence is spoken, on its first analysis. `str` joins the phrases with bars.

    Attributes:
        status: `grammatical`, `odd`, `ungrammatical`, or `store-full` under a bounded store.
        phrases: The intonation phrases. There are none, and no trees, if there is no analysis.
        before, after: The surface structure, and the same once readjusted.
        degrees_before, degrees_after: Their degrees of embedding.
        too_deep: Those of `left`, `right` and `centre` that pass the limit despite readjustment.
        message: What is too deep, why there is no analysis, or that the input is a noun phrase.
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


def analysed(max_degree: int, cyclic: list[str] | None, tree: Tree, pf: Sequence[Word]) -> Phrasing:
    """The phrasing of one tree. The caller fills in the sentence and its status."""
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
    # A clause with nothing before its verb is flattened with its chain, but brings no pause.
    heard = [
        site
        for site in chosen
        if layout.category[site.phrase] != CLAUSE or _is_full_clause(layout, site.phrase)
    ]
    phrases = intonation_phrases(layout, heard, pf)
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
