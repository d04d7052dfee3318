"""A finished parse as a `Reading`: its annotated surface structure, and its theta roles.

The parser leaves a head every sense that its complements allow. Here each takes the first that
best suits the kinds of its arguments. Nothing recurses, so a parse may be of any depth.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from pad.results import Reading, Readings, Role
from pad.rivals.lparsifal.categories import label
from pad.rivals.lparsifal.constituents import Item, Phrase, Sense, Slot, bearing
from pad.rivals.lparsifal.selection import assignment, fitting
from pad.tree import Tree, Word


class _Place(NamedTuple):
    """A phrase, with what its surroundings say of it."""

    phrase: Phrase
    senses: Sequence[Sense]
    subject: Phrase | None = None
    operator: Phrase | None = None


def readings(root: Phrase, typed: Sequence[str]) -> Readings:
    """The one reading of a parsed sentence."""
    analysis = _Analysis(root)
    words = analysis.words(typed)
    roles = sorted(analysis.roles(words), key=lambda r: (r.predicate.index, r.argument.index))
    reading = Reading(None, analysis.tree(words), None, words, (), tuple(roles))
    return Readings((reading,), odd=analysis.odd)


class _Analysis:
    """Works down the tree once, choosing senses and finding the antecedents of traces."""

    def __init__(self, root: Phrase) -> None:
        self.odd = False
        self._phrases: list[Phrase] = []
        self._sense: dict[Item | Phrase, Sense] = {}
        self._antecedent: dict[Phrase, Phrase] = {}
        self._pro: set[Phrase] = set()
        self._theta: list[tuple[str, Phrase, Phrase]] = []
        pending = [_Place(root, root.senses)]
        while pending:
            place = pending.pop()
            self._phrases.append(place.phrase)
            if place.phrase.trace == "wh" and place.operator:
                self._antecedent[place.phrase] = place.operator
            elif place.phrase.category in ("S", "S'"):
                pending.extend(reversed(list(self._clause(place))))
            elif not place.phrase.trace:
                pending.extend(reversed(list(self._projection(place))))

    def _clause(self, place: _Place) -> Iterator[_Place]:
        daughters = place.phrase.daughters
        subject, operator = bearing(daughters, "subject"), bearing(daughters, "operator")
        assert isinstance(subject, Phrase)
        operator = operator if isinstance(operator, Phrase) else place.operator
        for function, daughter in daughters:
            if isinstance(daughter, Phrase):
                senses = place.senses if function == "predicate" else daughter.senses
                yield _Place(daughter, senses, subject, operator)

    def _projection(self, place: _Place) -> Iterator[_Place]:
        phrase = place.phrase
        head = _head(phrase)
        assert head is not None
        complements = [item for function, item in phrase.daughters if function == "complement"]
        choices = [
            (sense, [complements[index] for index in indices])
            for sense in place.senses
            if (indices := assignment(sense, complements)) is not None
        ]
        choices.sort(key=lambda choice: -len(choice[1]))  # leave as few adjuncts as possible
        sense, arguments = min(choices, key=lambda choice: self._clashes(place, *choice))
        self.odd |= self._clashes(place, sense, arguments) > 0
        self._sense[head] = self._sense[phrase] = sense
        for slot, argument in _theta_positions(place, sense, arguments):
            if slot.role:
                self._theta.append((slot.role, phrase, argument))
            if slot.category != "S'" and slot.subject == "subject" and place.subject:
                self._theta.append(("theme", argument, place.subject))  # John is a doctor
        slots = dict(zip(arguments, sense.slots, strict=True))
        for _, daughter in phrase.daughters:
            if isinstance(daughter, Phrase):
                senses = daughter.senses
                if daughter in slots:
                    senses = fitting(slots[daughter], daughter)
                    self._bind(slots[daughter], daughter, place.subject, arguments)
                yield place._replace(phrase=daughter, senses=senses)

    def _bind(
        self, slot: Slot, argument: Phrase, subject: Phrase | None, sisters: list[Item | Phrase]
    ) -> None:
        """Find the antecedent of a passive's object, or of an infinitive's empty subject."""
        empty = argument if slot.gap else bearing(argument.daughters, "subject")
        if not isinstance(empty, Phrase) or empty.trace != "NP":
            return
        if not slot.gap and slot.subject != "raised":
            self._pro.add(empty)
        if slot.subject == "object":
            phrases = (sister for sister in sisters if isinstance(sister, Phrase))
            objects = (each for each in phrases if each.category == "NP" or each.oblique)
            subject = next(map(_nominal, objects), None)
        if subject and slot.subject != "arbitrary":
            self._antecedent[empty] = subject

    def _clashes(self, place: _Place, sense: Sense, arguments: list[Item | Phrase]) -> int:
        """How many arguments are not of the kind that a sense asks for."""
        clashes = 0
        for slot, argument in _theta_positions(place, sense, arguments):
            if slot.kind:
                bearer = place.subject if slot.gap and place.subject else _nominal(argument)
                senses = self._referent(bearer).senses
                clashes += not any(slot.kind in sense.kinds for sense in senses)
        return clashes

    def _referent(self, phrase: Phrase, *, through_pro: bool = True) -> Phrase:
        while phrase in self._antecedent and (through_pro or phrase not in self._pro):
            phrase = self._antecedent[phrase]
        return phrase

    def _lexical_head(self, phrase: Phrase) -> Item | None:
        """The noun of a nominal, or the main verb of a clause."""
        phrase = self._referent(_nominal(phrase))
        while True:
            auxiliary = phrase in self._sense and "aux" in self._sense[phrase].features
            inner = bearing(phrase.daughters, "complement" if auxiliary else "predicate")
            if not isinstance(inner, Phrase) or inner.category != "VP":
                return _head(phrase)
            phrase = inner

    def words(self, typed: Sequence[str]) -> tuple[Word, ...]:
        """The typed words, each with the lemma of the first item that begins in it."""
        items = [d for phrase in self._phrases for _, d in phrase.daughters if isinstance(d, Item)]
        found: dict[int | None, Sense] = {}
        for item in items:
            if item.index not in found or typed[item.index or 0].startswith(item.text):
                found[item.index] = self._sense.get(item, item.senses[0])
        return tuple(
            Word(index, text, found[index].lemma, found[index].guessed)
            if index in found
            else Word(index, text, text.lower())
            for index, text in enumerate(typed)
        )

    def roles(self, words: Sequence[Word]) -> Iterator[Role]:
        """The roles that overt phrases bear, directly or through a trace."""
        for name, predicate, argument in self._theta:
            own = predicate.category != "NP" and not predicate.oblique
            assigner = _head(predicate) if own else self._lexical_head(predicate)
            bearer = self._lexical_head(argument)
            if assigner and bearer and assigner.index is not None and bearer.index is not None:
                yield Role(name, words[assigner.index], words[bearer.index])

    def tree(self, words: Sequence[Word]) -> Tree:
        """The tree. A switched word stands where it was spoken, with a trace where it belongs."""
        indices: dict[object, int] = {}
        chains: dict[object, int] = {}
        moved: dict[tuple[int | None, str], int] = {}
        for phrase in self._phrases:
            if word := phrase.switched:
                moved[word.index, word.text] = chains[word] = len(chains) + 1
            if phrase in self._antecedent:
                indices.setdefault(self._referent(phrase), len(indices) + 1)
                if phrase not in self._pro:
                    chains.setdefault(self._referent(phrase, through_pro=False), len(chains) + 1)
        role_of = {argument: name for name, _, argument in self._theta}

        def leaf(item: Item, chain: int | None = None) -> Tree:
            name = label(item.senses[0].category)
            if item.index is None:
                return Tree(name, text="pro")
            return Tree(name, text=item.text, word=words[item.index], chain=chain)

        def in_place(item: Item) -> Tree:
            chain = moved.get((item.index, item.text))
            if chain is None:
                return leaf(item)
            return Tree(leaf(item).label, text="t", chain=chain, movement="head")

        built: dict[Phrase, Tree] = {}
        for phrase in reversed(self._phrases):
            children = [
                in_place(daughter) if isinstance(daughter, Item) else built.pop(daughter)
                for _, daughter in phrase.daughters
            ]
            if word := phrase.switched:
                children.insert(_spoken_place(phrase), leaf(word, chains[word]))
            node = Tree(
                phrase.category,
                tuple(children),
                index=indices.get(self._referent(phrase)),
                chain=chains.get(self._referent(phrase, through_pro=False)),
                role=role_of.get(phrase),
            )
            if phrase in self._pro:
                node = replace(node, text="PRO")
            elif phrase.trace:
                node = replace(node, text="t", movement="A-bar" if phrase.trace == "wh" else "A")
            built[phrase] = node
        return built[self._phrases[0]]


def _theta_positions(
    place: _Place, sense: Sense, arguments: list[Item | Phrase]
) -> Iterator[tuple[Slot, Phrase]]:
    if sense.subject and place.subject:
        yield sense.subject, place.subject
    for slot, argument in zip(sense.slots, arguments, strict=True):
        if isinstance(argument, Phrase):
            yield slot, argument


def _head(phrase: Phrase) -> Item | None:
    head = bearing(phrase.daughters, "head")
    return head if isinstance(head, Item) else None


def _nominal(phrase: Phrase) -> Phrase:
    """The object of an oblique phrase; any other phrase as it is."""
    inner = bearing(phrase.daughters, "complement") if phrase.oblique else None
    return inner if isinstance(inner, Phrase) else phrase


def _spoken_place(phrase: Phrase) -> int:
    """How many daughters were attached before the switched word was reached."""
    assert phrase.switched
    for place, (_, daughter) in enumerate(phrase.daughters):
        while isinstance(daughter, Phrase) and daughter.daughters:
            daughter = daughter.daughters[0][1]
        if isinstance(daughter, Item) and (daughter.index or 0) > (phrase.switched.index or 0):
            return place
    return 0
