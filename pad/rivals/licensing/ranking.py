"""The bounds of the model, and the ranking of attachments.

An analysis pays for each step that no give calls for, and the cheapest ranks first. Among equals
the lower attachment wins, and then the entry or frame that the lexicon lists first.
"""

from __future__ import annotations

from pad.rivals.licensing.space import Elementary, Space

WAIT = 3
"""What was done at a word is final at most this many words later."""

WIDTH = 10
"""The most analyses that are kept during that wait, unless the option `width` says."""

MARGIN = 5
"""An analysis that costs this much more than the best is dropped at once."""

STORE = 6
"""The most trees and phrases that may be held beside the one being built."""

OPTIONAL = 2
"""The most of those that may be held for an optional complement or a modifier alone."""

# Satisfying a theta give or a functional selection costs nothing.
MODIFIER = 1
SILENT_HEAD = 1
UNATTACHED = 2
"""For as long as a phrase waits where no give foretells it. It is repaid on attachment."""
QUESTION_AS_SUBJECT = 1
"""Besides that, so that a clause with `if` or `when` is sooner an adjunct."""
IN_SITU = 1
OUTBID = 1
"""For a verb that would take any path or place, where one above it names the preposition."""
PARTICIPLE = 2
SELECTION = 2
MARKED = 3
"""Compounds, topics, imperatives, relative clauses that no word announces, a comma before a
complement, and an object that cannot end the frame of a verb which could take a clause instead."""


def rank(space: Space) -> int:
    """What an analysis has paid, and what it owes for the phrases that wait."""
    return space.cost + sum(
        _owed(tree, space.stack[:depth])
        for depth, tree in enumerate(space.stack)
        if not tree.attached
    )


def _owed(tree: Elementary, before: tuple[Elementary, ...]) -> int:
    if "c.q" in tree.root.labels:
        return UNATTACHED + QUESTION_AS_SUBJECT
    return 0 if _foretold(tree, before) else UNATTACHED


def _foretold(tree: Elementary, before: tuple[Elementary, ...]) -> bool:
    """Whether it is a subject where a clause must follow, or a DP that a give is waiting for."""
    if not before:
        return not tree.root.labels.isdisjoint(("d", "c"))
    if tree.root.category != "d":
        return False
    if any(give.type == "function" and give.takes("i") for give in before[-1].open_gives()):
        return True
    incomplete = any(give.type == "function" for give in tree.open_gives())
    return incomplete and any(give.takes("d") for each in before for give in each.open_gives())
