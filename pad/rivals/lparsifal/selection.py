"""Selectional restrictions: which senses of a head survive beside a given argument.

Senses are only ever struck out, so a word can stay ambiguous in a parser that never backs up.
"""

from __future__ import annotations

from collections.abc import Sequence

from pad.rivals.lparsifal.constituents import Item, Phrase, Sense, Slot, bearing


def fitting(slot: Slot, argument: Item | Phrase) -> tuple[Sense, ...]:
    """The senses of the argument's head in which it can fill the slot."""
    if isinstance(argument, Item):
        senses = argument.by_category.get(slot.category, ())
    elif argument.category != slot.category:
        return ()
    elif slot.category == "S'":
        senses = argument.senses if _clause_fits(slot, argument) else ()
    else:
        senses = argument.senses if slot.gap == (argument.trace == "NP") else ()
    return having_form(slot, senses)


def having_form(slot: Slot, senses: Sequence[Sense]) -> tuple[Sense, ...]:
    """The senses that have a form that the slot asks for."""
    return tuple(s for s in senses if not slot.forms or slot.forms & s.forms)


def _clause_fits(slot: Slot, clause: Phrase) -> bool:
    subject = bearing(clause.daughters, "subject")
    assert isinstance(subject, Phrase)
    marker = bearing(clause.daughters, "marker")
    if marker is not None:
        markers = {sense.lemma for sense in marker.senses}
    else:
        markers = {"wh" if bearing(clause.daughters, "operator") else ""}
    return bool(markers & slot.markers) and takes_subject(slot, subject)


def takes_subject(slot: Slot, subject: Phrase) -> bool:
    """Whether the clause that fills the slot may have this subject."""
    return (slot.subject == "overt") != (subject.trace == "NP")


def predicable(sense: Sense, subject: Phrase) -> bool:
    """Whether a predicate allows the subject, and agrees with it."""
    return any(s.forms & sense.subjects and s.agreement & sense.agreement for s in subject.senses)


def assignment(sense: Sense, complements: Sequence[Item | Phrase]) -> list[int] | None:
    """The complement that fills each slot, whatever their order; None if they do not suit.

    An oblique phrase may be left over, as an adjunct.
    """
    free = list(range(len(complements)))
    places = []
    for slot in sense.slots:
        place = next((place for place in free if fitting(slot, complements[place])), None)
        if place is None:
            return None
        free.remove(place)
        places.append(place)
    spare = (complements[place] for place in free)
    return places if all(isinstance(c, Phrase) and c.oblique for c in spare) else None
