"""The four actions, and what the X-bar schemas and selection allow each of them to do.

The schemas are `S → operator? subject predicate` and `XP → specifier? X'`, where X' is a head with
its modifiers, complements and adjuncts. They leave open on which side of the head its phrases
stand. The categories are given: this module says which can be a subject, a specifier, a modifier or
an adjunct, and in what order moves are tried. That is most of a grammar (see `baseline.py`), and
the learned rules restrict it. No move is made without a rule, except that a complete phrase is
dropped into the buffer when none fires.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from pad.rivals.lparsifal.constituents import (
    PROJECTION,
    Item,
    Phrase,
    Sense,
    Slot,
    bearing,
    features_of,
)
from pad.rivals.lparsifal.lookahead import (
    adverbial,
    determines,
    gap_here,
    infinitive_next,
    modifiable,
    modifies,
    opens_more,
    takes_adjunct,
    two_nominals,
    verb_follows,
)
from pad.rivals.lparsifal.rules import Action, Move, Order, Packet, Pattern, dot_after
from pad.rivals.lparsifal.selection import (
    assignment,
    fitting,
    having_form,
    predicable,
    takes_subject,
)
from pad.rivals.lparsifal.senses import ANY_ARGUMENT
from pad.rivals.lparsifal.state import BUFFER, Clause, Node, State

# The words that can modify a phrase of each category.
_MODIFIERS = {
    "S": ("adverb",),
    "NP": ("numeral", "adjective", "adverb"),
    "VP": ("negation", "adverb"),
    "AP": ("adverb",),
}
_FINITE = Slot("VP", forms=frozenset({"finite"}))
_UNINFLECTED = Slot("VP", forms=frozenset({"finite", "base", "imperative"}))
_TRACES = tuple(
    Action("trace", store, function)
    for store in ("NP", "wh")
    for function in ("subject", "complement")
)
_OPERATORS = frozenset({"wh", "negative"})
_FREE_PREPOSITIONS = {"NP": {"place", "nominal"}, "VP": {"place", "modifier", "location"}}
_INVERTED = frozenset({"inverted"})
_TRACE_FEATURES = frozenset({"+N", "nom", "acc"})
_PHRASE_FEATURES = frozenset({"+N", "nom", "acc", "wh"})


@dataclass(frozen=True)
class Machine:
    """`order` is the head parameter, if it is set yet; `insertable` the words it may supply."""

    order: Order | None = None
    insertable: Mapping[str, Item] = field(default_factory=dict)

    def moves(self, state: State) -> Iterator[Move]:
        """Every move that the first cell suggests, in the order of `ACTIONS`."""
        here = state.active.packet
        first = state.buffer[0] if state.buffer else None
        if isinstance(first, Phrase):
            yield from self._phrase_moves(state.active, first)
            return
        if first is not None:
            yield from self._word_moves(state.active, first)
            yield Move(here, Action("switch"))
        if not state.cells:
            yield from (Move(here, Action("insert", word, "subject")) for word in self.insertable)
            yield from (Move(here, action) for action in _TRACES)

    def _phrase_moves(self, node: Node, phrase: Phrase) -> Iterator[Move]:
        def attach(packet: Packet, function: str) -> Move:
            empty = phrase.trace and function == "subject"
            return Move(packet, Action("attach", "trace" if empty else phrase.category, function))

        # A phrase that can open a larger one is not yet a daughter of the active node.
        if phrase.category == "NP":
            if node.headed:
                yield attach(Packet("S'", ""), "operator")
                yield attach(Packet("S'", ""), "subject")
            yield attach(Packet("PP", ""), "complement")
        if node.dot == "subject":
            yield attach(Packet("VP", ""), "complement")
        if node.is_clause:
            functions = {"NP": ("operator", "subject"), "VP": ("predicate",)}
            yield from (attach(node.packet, name) for name in functions.get(phrase.category, ()))
        else:
            yield attach(node.packet, "complement")
        if phrase.category == "PP":
            yield attach(node.packet if node.headed else Packet("NP", ""), "adjunct")

    def _word_moves(self, node: Node, word: Item) -> Iterator[Move]:
        def attach(packet: Packet, function: str, categories: Sequence[str]) -> Iterator[Move]:
            for category in categories:
                if category in word.by_category:
                    yield Move(packet, Action("attach", category, function))

        def up_to_head(packet: Packet) -> Iterator[Move]:
            if packet.phrase == "NP":
                yield from attach(packet, "specifier", ("determiner",))
            heads = [name for name, phrase in PROJECTION.items() if phrase == packet.phrase]
            yield from attach(packet, "modifier", _MODIFIERS.get(packet.phrase, ()))
            yield from attach(packet, "head", heads)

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
        for phrase in ("VP", "PP", "NP", "AP"):
            yield from up_to_head(Packet(phrase, ""))
        if node.is_clause or node.headed:
            yield from attach(node.packet, "modifier", ("adverb",))
            yield from attach(node.packet, "complement", ("adverb",))

    def apply(self, state: State, move: Move, pattern: Pattern) -> State | None:
        """The state after a move, or None if the schemas or selection forbid it."""
        packet, action = move
        if self.order and move.order not in (None, self.order):
            return None
        if state.active.held and (packet != ("NP", "") or isinstance(state.buffer[0], Phrase)):
            return None
        if action.name == "switch":
            return self._switch(state, pattern)
        if action.name == "insert":
            return self._insert(state, self.insertable[action.what])
        if action.name == "trace":
            return self._trace(state, action)
        if packet != state.active.packet:
            node = self._open(state, packet.phrase)
            if node is None:
                return None
            state = state._replace(active=node)
        if action.what == "negation":
            # The rule settles whether the `did` before it is the auxiliary or the main verb.
            named = tuple(s for s in state.active.senses if pattern.active <= s.features)
            state = state._replace(
                active=state.active._replace(senses=named or state.active.senses)
            )
        return self._attach(state, action)

    def drop(self, state: State) -> State | None:
        """Put the active node in the first cell, if it is complete and there is room."""
        node, below = state.active, state.active.below
        phrase = finished(state)
        if phrase is None or below is None:
            return None
        if any(fitting(slot, cell) for cell in state.cells[:1] for slot in node.next_slots):
            return None  # what a head selects is not left for a higher phrase
        cells = (phrase, below.held, *state.cells) if below.held else (phrase, *state.cells)
        if len(cells) > BUFFER or node.held:
            return None
        store = None if _own_store(state) else state.store
        return state._replace(active=below._replace(held=None), cells=cells, store=store)

    def _wanted(self, state: State, category: str) -> tuple[Slot, ...]:
        """The slots that a new phrase could fill in the active node, or in a phrase it opens."""
        node = state.active
        free = (Slot(category),)
        before_head = self.order != "first" and category in ("NP", "PP", "AP")
        if node.is_clause:
            if node.dot == "subject":
                if category == "VP":
                    return free if self.order == "last" else _predicates(node)
                return free if before_head else ()
            opens = category == "NP" or (category == "PP" and self.order == "last")
            return free if opens and node.dot != "predicate" else ()
        if not node.headed:
            return free if before_head and node.category == "VP" else ()
        if self.order == "last":
            return ()
        slots = node.next_slots
        if category == "NP":
            clause = any(s.subject == "overt" and s.markers & {"", "wh"} for s in slots)
            return free if clause or any(s.category == "NP" and not s.gap for s in slots) else ()
        if category == "PP" and (gap_here(state) or infinitive_next(state)):
            return ()
        selected = tuple(slot for slot in slots if slot.category == category)
        return (*selected, *free) if category == "PP" and takes_adjunct(state) else selected

    def _open(self, state: State, category: str) -> Node | None:
        """A new node above the active one, for the first cell to be attached to."""
        node, (first, *ahead) = state.active, state.buffer
        wanted = self._wanted(state, category)
        if isinstance(first, Phrase) and category in ("VP", "PP"):
            # Only a verb's arguments can be gathered before their head is in sight.
            in_sight = any(_selects(item, category, first) for item in ahead[:1])
            if not in_sight and (category == "PP" or first.category == "VP"):
                return None
            wanted = wanted and (Slot(category),)
        if not wanted or (category == "NP" and self.order != "last" and two_nominals(state)):
            return None
        clause = node.clause
        if category == "S'":
            clause = Clause()
        elif node.headed and node.category in ("VP", "AP"):
            later = [slot for sense in node.senses for slot in sense.slots[node.filled + 1 :][:1]]
            later += [slot for slot in node.next_slots if slot.category == "S'"]
            clause = clause._replace(awaited=() if category == "VP" else tuple(later))
        return Node(category, wanted, clause, below=node)

    def _attach(self, state: State, action: Action) -> State | None:
        node, first = state.active, state.buffer[0]
        if isinstance(first, Item) and len(first.by_category) > 1:
            first = replace(first, senses=first.by_category[action.what])
        function = action.function
        after = state.without_first()
        if node.is_clause:
            changed = self._join_clause(after, function, first)
        elif function == "head":
            assert isinstance(first, Item)
            if self.order == "last" and node.category == "VP":
                node = node._replace(wanted=_governing(after))
            changed = _join_head(node, first, final=self.order == "last" or node.filled > 0)
        elif function == "modifier" and not node.headed:
            changed = node if modifies(node, first, after.buffer[:1]) else None
        elif function == "specifier":
            changed = node if node.dot in ("", "adjunct") and determines(state) else None
        elif opens_more(state, action):
            changed = None
        else:
            changed = _join_phrase(node, function, first)
        if changed is None:
            return None
        if function == "operator" and isinstance(first, Item):
            first = _locative(first) or first
        changed = changed._replace(
            dot=dot_after(node.dot, function), daughters=(*node.daughters, (function, first))
        )
        stored = function == "operator" and isinstance(first, Phrase)
        store = first if stored and isinstance(first, Phrase) else after.store
        after = after._replace(active=changed, store=store)
        return after if function != "marker" or self._nominal_next(after) else None

    def _join_clause(self, state: State, function: str, item: Item | Phrase) -> Node | None:
        node = state.active
        if function == "predicate":
            slots = _predicates(node) if node.dot == "subject" else ()
            senses = tuple(dict.fromkeys(s for slot in slots for s in fitting(slot, item)))
            return node._replace(senses=senses) if senses else None
        if node.clause.subject:
            return None
        if function == "modifier":
            plain = adverbial(item) and not item.features & _OPERATORS
            return node if plain and node.dot in ("", "modifier") else None
        if function == "subject":
            assert isinstance(item, Phrase)
            if "wh" in item.features and not node.dot:
                return None
            wanted = _clauses_with(state, item)
            if node.below and not wanted:
                return None
            return node._replace(wanted=wanted, clause=node.clause._replace(subject=item))
        if node.dot:
            return None
        if function == "marker":
            markers = {sense.lemma for sense in item.senses}
        elif item.features & _OPERATORS and not state.store:
            markers = {"wh"} & item.features
            if isinstance(item, Phrase) and not markers:
                return None
        else:
            return None
        wanted = tuple(slot for slot in node.wanted if slot.markers & markers)
        return node._replace(wanted=wanted) if wanted or not node.below else None

    def _switch(self, state: State, pattern: Pattern) -> State | None:
        """A local rule moves a formative, never a content word, past a noun phrase."""
        node, first = state.active, state.buffer[0]
        assert isinstance(first, Item)
        senses = [s for s in first.senses if "formative" in s.features]
        awaits = node.headed or (node.is_clause and not node.clause.subject)
        if node.switched or state.cells or not (awaits and senses) or len(state.buffer) < 2:
            return None
        best = max(len(sense.features & pattern.first) for sense in senses)
        word = replace(
            first, senses=tuple(s for s in senses if len(s.features & pattern.first) == best)
        )
        clause = node.clause._replace(features=_INVERTED) if node.is_clause else node.clause
        if node.is_clause:
            # What the verb selects is no adjunct of the subject: is the book on the table?
            clause = clause._replace(awaited=tuple(s for v in word.senses for s in v.slots[:1]))
        after = state.without_first()._replace(
            active=node._replace(held=word, switched=word, clause=clause)
        )
        # The attention shift: the second cell must be the start of a noun phrase.
        return after if self._nominal_next(after) else None

    def _nominal_next(self, state: State) -> bool:
        """Whether the first cell can open a noun phrase."""
        openings = (move for move in self.moves(state) if move.packet == ("NP", ""))
        return any(self.apply(state, move, Pattern()) for move in openings)

    def _insert(self, state: State, word: Item) -> State | None:
        """What is left out must be recoverable, and discourse supplies only the root's subject."""
        node = state.active
        if node.below or node.clause.subject or state.store or not state.buffer:
            return None
        return state._replace(cells=(word,))

    def _trace(self, state: State, action: Action) -> State | None:
        """A trace needs an antecedent, and a slot to fill."""
        node = state.active
        if action.what == "wh":
            if state.store is None:
                return None
            category, senses = state.store.category, state.store.senses
            if category != "NP" and action.function == "subject":
                return None
        else:
            category = "NP"
            # A controlled subject is an argument; a raised one may be an expletive.
            raised = any(slot.subject == "raised" for slot in node.next_slots)
            senses = node.clause.subject.senses if raised and node.clause.subject else ANY_ARGUMENT
        trace = Phrase(category, (), senses, _TRACE_FEATURES, action.what)
        after = state._replace(cells=(trace,), store=None if action.what == "wh" else state.store)
        if action.function == "subject":
            packet = node.packet if node.is_clause else Packet("S'", "")
            if node.is_clause and action.what == "NP" and not node.below:
                return None
        elif node.headed:
            packet = node.packet
        else:
            passive = any("passive" in word.features for word in state.buffer[:1])
            if not passive or action.what == "wh" or any(_is_gap(d) for _, d in node.daughters):
                return None
            packet = node.packet if node.category == "VP" else Packet("VP", "")
        move = Move(packet, Action("attach", category, action.function))
        if node.is_clause and action.function == "complement" and node.dot != "subject":
            return None
        return after if self.apply(after, move, Pattern()) else None


def finished(state: State) -> Phrase | None:
    """The active node as a phrase, if it lacks nothing."""
    node = state.active
    if node.is_clause:
        # `where` may be an adjunct, which leaves no trace.
        unused = _own_store(state) and state.store is not None and state.store.category == "NP"
        senses = node.senses if node.dot == "predicate" and not unused else ()
    else:
        senses = node.saturated if node.headed else ()
    if not senses:
        return None
    features = features_of(senses) & _PHRASE_FEATURES
    specifier = bearing(node.daughters[:1], "specifier")
    if specifier is not None:
        features |= specifier.features & {"wh"}
    return Phrase(node.category, node.daughters, senses, features, switched=node.switched)


def _own_store(state: State) -> bool:
    """Whether the store still holds the operator of the active node."""
    return state.store is not None and state.store is bearing(state.active.daughters, "operator")


def _locative(word: Item) -> Phrase | None:
    """`where` as a PP, whose trace can fill the slot of a verb like `put`."""
    senses = tuple(s for s in word.senses if "wh" in s.features and "place" in s.forms)
    return Phrase("PP", (("head", word),), senses, frozenset({"wh"})) if senses else None


def _is_gap(item: Item | Phrase) -> bool:
    return isinstance(item, Phrase) and item.trace == "NP"


def _selects(word: Item | Phrase, category: str, complement: Phrase) -> bool:
    return isinstance(word, Item) and any(
        PROJECTION.get(sense.category) == category and fitting(slot, complement)
        for sense in word.senses
        for slot in sense.slots
    )


def _predicates(clause: Node) -> tuple[Slot, ...]:
    """The verb phrases that can complete a clause."""
    if clause.below:
        return tuple(Slot("VP", forms=slot.forms) for slot in clause.wanted)
    subject = clause.clause.subject
    head = subject and bearing(subject.daughters, "head")
    return (_UNINFLECTED if isinstance(head, Item) and head.index is None else _FINITE,)


def _governing(state: State) -> tuple[Slot, ...]:
    """What is asked of a final verb: by the auxiliary after it, or else by its clause."""
    slots = (slot for item in state.buffer[:1] for sense in item.senses for slot in sense.slots)
    auxiliary = any("aux" in item.features for item in state.buffer[:1])
    return tuple(s for s in slots if s.category == "VP") if auxiliary else (_UNINFLECTED,)


def _clauses_with(state: State, subject: Phrase) -> tuple[Slot, ...]:
    """The slots that the active clause can still fill if it has this subject."""
    node = state.active
    slots = tuple(slot for slot in node.wanted if takes_subject(slot, subject))
    if node.dot:
        return slots
    # With nothing to introduce the clause, its verb must be in sight.
    ahead = [word for word in state.buffer[:2] if isinstance(word, Item)]
    if ahead and ahead[0].features & {"adverb", "negation"}:
        verbs = [s for word in ahead for s in word.by_category.get("verb", ())]
    else:
        verbs = [s for word in ahead[:1] for s in word.by_category.get("verb", ())]
    verbs = [verb for verb in verbs if predicable(verb, subject)]
    if len(ahead) > 1 and "to" in ahead[0].features and not verb_follows(verbs, ahead[1]):
        return ()
    return tuple(slot for slot in slots if "" in slot.markers and having_form(slot, verbs))


def _join_head(node: Node, word: Item, *, final: bool) -> Node | None:
    senses: Sequence[Sense] = word.senses
    if not any(not slot.forms for slot in node.wanted):
        senses = [s for s in senses if any(slot.forms & s.forms for slot in node.wanted)]
    if node.category in ("VP", "AP") and node.clause.subject:
        senses = [sense for sense in senses if predicable(sense, node.clause.subject)]
    if node.category == "NP":
        before = [item for _, item in node.daughters if isinstance(item, Item)]
        for item in before:
            senses = [s for s in senses if any(s.agreement & d.agreement for d in item.senses)]
            senses = [s for s in senses if s.category == "noun" or s.needs_specifier]
        if not any(item.features & {"determiner", "numeral"} for item in before):
            senses = [sense for sense in senses if not sense.needs_specifier]
    if final:
        complements = [item for function, item in node.daughters if function == "complement"]
        senses = [sense for sense in senses if assignment(sense, complements) is not None]
    return node._replace(senses=tuple(senses)) if senses else None


def _join_phrase(node: Node, function: str, item: Item | Phrase) -> Node | None:
    if function == "modifier":
        return node if node.category == "VP" and adverbial(item) else None
    if function == "adjunct":
        if not node.headed:
            return node
        selected = any(fitting(slot, item) for slot in node.next_slots)
        if selected or not (node.saturated and modifiable(node)):
            return None
        # The lexicon marks the prepositions that can be selected, and says where else they occur.
        free = _FREE_PREPOSITIONS["NP" if node.category == "NP" else "VP"]
        return (
            node if any("selected" not in s.forms or s.forms & free for s in item.senses) else None
        )
    if not node.headed:
        return node._replace(filled=node.filled + 1) if node.category != "NP" else None
    fits = {slot for slot in node.next_slots if fitting(slot, item)}
    senses = tuple(s for s in node.senses if fits.intersection(s.slots[node.filled :][:1]))
    return node._replace(senses=senses, filled=node.filled + 1) if senses else None
