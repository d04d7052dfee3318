"""The moves that the two schemas offer, in the order in which they are tried.

The schemas are `S → operator? subject predicate` and `XP → specifier? X'`, where X' is a head with
its modifiers, complements and adjuncts. They leave open on which side of the head its phrases
stand, and what X can be besides noun and verb. They do say that a subject is an NP and a predicate
a VP, and where each of the specified formatives can stand.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from pad.rivals.lparsifal.categories import NOUNS, phrase_of
from pad.rivals.lparsifal.constituents import Item, Phrase
from pad.rivals.lparsifal.rules import Action, Move, Packet
from pad.rivals.lparsifal.state import Node, State


def attachments(state: State) -> Iterator[Move]:
    """The ways to attach the first cell, to the active node or to a new node above it."""
    first, *ahead = state.buffer
    next_classes = ahead[0].others if ahead and isinstance(ahead[0], Item) else ()
    if isinstance(first, Phrase):
        return _of_phrase(state.active, first, next_classes)
    return _of_word(state.active, first, next_classes)


def _of_phrase(node: Node, phrase: Phrase, next_classes: Sequence[str]) -> Iterator[Move]:
    def attach(packet: Packet, function: str) -> Move:
        empty = phrase.trace and function == "subject"
        return Move(packet, Action("attach", "trace" if empty else phrase.category, function))

    # A phrase that can open a larger one is not yet a daughter of the active node.
    if phrase.category == "NP":
        if node.headed:
            yield attach(Packet("S'", ""), "operator")
            yield attach(Packet("S'", ""), "subject")
        yield from (attach(Packet(phrase_of(name), ""), "complement") for name in next_classes)
    if node.dot == "subject":
        yield attach(Packet("VP", ""), "complement")
    if node.is_clause:
        functions = {"NP": ("operator", "subject"), "VP": ("predicate",)}
        yield from (attach(node.packet, name) for name in functions.get(phrase.category, ()))
    else:
        yield attach(node.packet, "complement")
    if phrase.oblique:
        yield attach(node.packet if node.headed else Packet("NP", ""), "adjunct")


def _of_word(node: Node, word: Item, next_classes: Sequence[str]) -> Iterator[Move]:
    def attach(packet: Packet, function: str, classes: Iterable[str]) -> Iterator[Move]:
        for name in classes:
            if name in word.by_category:
                yield Move(packet, Action("attach", name, function))

    def up_to_head(packet: Packet) -> Iterator[Move]:
        if packet.phrase == "NP":
            yield from attach(packet, "specifier", ("determiner",))
            yield from attach(packet, "modifier", ("numeral", *word.others))
        elif packet.phrase == "VP":
            yield from attach(packet, "modifier", ("negation",))
        yield from attach(packet, "modifier", ("adverb",))
        heads = (*NOUNS, "verb", *word.others)
        yield from attach(packet, "head", (h for h in heads if phrase_of(h) == packet.phrase))

    if not node.is_clause and not node.headed:
        yield from up_to_head(node.packet)
    elif node.headed:
        yield from attach(node.packet, "complement", ("particle",))
        yield from attach(Packet("S'", ""), "marker", ("complementiser",))
        yield from attach(Packet("S'", ""), "operator", ("adverb",))
        # `not` belongs to the verb before it, whatever it could open.
        yield from attach(node.packet, "modifier", ("negation",))
    else:
        yield from attach(node.packet, "operator", ("adverb",))
    for phrase in _openings(word, next_classes):
        yield from up_to_head(Packet(phrase, ""))
    if node.is_clause or node.headed:
        yield from attach(node.packet, "modifier", ("adverb",))
        yield from attach(node.packet, "complement", ("adverb",))


def _openings(word: Item, next_classes: Sequence[str]) -> Iterable[str]:
    """The phrases that a word may begin. One that can stand inside an NP tries that first."""
    early = [name for name in word.others if "+N" not in word.features_as(name)]
    late = (*word.others, *(next_classes if "adverb" in word.by_category else ()))
    return dict.fromkeys(("VP", *map(phrase_of, early), "NP", *map(phrase_of, late)))
