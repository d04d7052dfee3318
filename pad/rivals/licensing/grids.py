"""From the frames of the lexicon to theta gives."""

from __future__ import annotations

from collections.abc import Iterator

from pad.lexicon import Argument, Entry
from pad.rivals.licensing.functional import labels
from pad.rivals.licensing.relations import Directions, Give, Grid


def active(entry: Entry, sides: Directions) -> Iterator[Grid]:
    """The grid of an entry's frame, and its variant with `there`."""
    frame = entry.frame
    if frame is None:
        return
    side = sides.verb_complement if entry.category == "v" else sides.complement
    # Burzio's generalisation: with no external role there is no Case for a lower subject.
    internal = tuple(
        _give(argument, side, cased=argument.category == "d" or frame.subject is not None)
        for argument in frame.complements
    )
    external = _external(frame.subject, sides) if frame.subject else None
    there = entry.features.get("there")
    if there != "only":
        yield Grid(external, internal, "it" if frame.weather else None)
    if there in ("yes", "only") and not external and internal:
        yield Grid(None, internal, "there")


def passive(entry: Entry, sides: Directions) -> Iterator[Grid]:
    """The participle keeps its external role for a `by` phrase, and has one Case less to give."""
    frame = entry.frame
    if not frame or not frame.subject or not frame.complements:
        return
    if entry.features.get("passive") != "no":
        side = sides.verb_complement
        internal = tuple(
            _give(each, side, cased=each.category == "d") for each in frame.complements
        )
        agent = _give(frame.subject, side, cased=False)._replace(selects=labels("p.agentive"))
        yield Grid(None, internal, by_phrase=agent)


def _give(argument: Argument, side: str, *, cased: bool) -> Give:
    category = argument.category
    selects = frozenset(f"{category}.{form}" for form in argument.forms) or labels(category)
    assigns = cased and category in ("d", "i", "pred") and not argument.controller
    return Give(
        side,
        "theta" if argument.role else "selection",
        argument.role or "|".join(sorted(selects)),
        selects,
        case=(argument.case or "acc") if assigns else None,
        kind="animate" if argument.kind in ("human", "creature") else argument.kind,
        controller=argument.controller,
    )


def _external(argument: Argument, sides: Directions) -> Give:
    give = _give(argument, sides.specifier, cased=False)
    if argument.role in ("theme", "proposition") and not argument.kind:
        return give._replace(selects=give.selects | {"c"})
    return give
