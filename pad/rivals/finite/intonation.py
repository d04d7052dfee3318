"""The breaks that readjustment leaves, and the intonation phrases between them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from pad.rivals.finite.layout import CLAUSE, Layout
from pad.rivals.finite.sites import LEFT, Site
from pad.tree import Word

_CLITIC = re.compile(r"['’](s|re|ve|ll|d|m)?|n['’]t|[,.?!;:]", re.IGNORECASE)


def intonation_phrases(
    layout: Layout, sites: Iterable[Site], pf: Sequence[Word] = ()
) -> tuple[str, ...]:
    """The words, cut where a moved phrase joins the rest, and also after a moved clause.

    A clitic stays with its word whatever its scope (the paper's note 25). `pf` gives the words as
    typed, where the terminals do not show them all.
    """
    breaks = set()
    for site in sites:
        if site.side != LEFT:
            breaks.add(layout.start[site.movers[0]])
        if site.side == LEFT or layout.category[site.phrase] == CLAUSE:
            breaks.add(layout.end[site.movers[-1]])
    phrases: list[list[str]] = [[]]
    openings = [0]  # the typed word with which each phrase begins
    latest, due = -1, False
    for offset, number in enumerate(layout.spoken):
        node = layout.nodes[number]
        text = node.word.text if node.word else node.text or ""
        due = due or (offset > 0 and offset in breaks)
        if node.word and node.word.index <= latest:
            continue
        if offset and _CLITIC.fullmatch(text):
            phrases[-1][-1] += text
        else:
            if due:
                phrases.append([])
                openings.append(node.word.index if node.word else 0)
            phrases[-1].append(text)
            due = False
        latest = node.word.index if node.word else latest
    if pf:
        cuts = zip(openings, [*openings[1:], len(pf)], strict=True)
        phrases = [[word.text for word in pf[start:end]] for start, end in cuts]
    return tuple(" ".join(words) for words in phrases if words)
