"""Acquisition: at most one rule from each hearing of a grammatical sentence.

Where the parse sticks, the learner tries each action in turn and runs on with the rules that it
has, never learning again inside the attempt. The first action that finishes the sentence becomes
a rule, with the machine's state as its pattern, or is intersected with the rule for that action.

A construction that needs several rules, as the very first sentence does, cannot be finished by
one. Then the action that satisfies selection and reads furthest is kept on trial. A rule on trial
is consulted only when the others fail, joins them when it takes part in a finished parse, and is
withdrawn when it leads nowhere. So every rule that the parser uses has helped to parse a sentence.

A new category is made in the same way, and so only when the known ones fail. In `the book behind
the window`, X-bar theory lets no noun phrase stand beside another, and `behind` is no formative.
All that is left is to let it head a phrase of its own.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from pad.rivals.lparsifal.constituents import Item, Phrase
from pad.rivals.lparsifal.interpreter import Parse, Step, allowed, run, seen_by
from pad.rivals.lparsifal.machine import Machine
from pad.rivals.lparsifal.rules import Move, Pattern, Table, head_order, phrases
from pad.rivals.lparsifal.state import State

DEGREE = 2
"""The most levels of embedding in a sentence that is learned from."""


class Attempt(NamedTuple):
    """A new move, the state's features when it was made, and the parse that came of it."""

    move: Move
    pattern: Pattern
    state: State
    parse: Parse


@dataclass
class Change:
    """The one rule that a hearing added or widened. It has no `pattern` until it is kept."""

    move: Move
    expansion: tuple[str, ...]
    pattern: Pattern | None = None
    new: bool = False
    new_phrase: bool = False


class Hearing(NamedTuple):
    """Whether the sentence was parsed to its end, and what it changed."""

    parsed: bool
    change: Change | None = None
    withdrew: bool = False


@dataclass
class Learner:
    """`rules` grows as sentences are heard. `insertable` has the words that may be supplied."""

    insertable: Mapping[str, Item]
    rules: dict[Move, Pattern] = field(default_factory=dict)
    _on_trial: dict[Move, Pattern] = field(default_factory=dict)
    _proposals: dict[Move, Change] = field(default_factory=dict)
    _refuted: set[tuple[tuple[Item, ...], Move]] = field(default_factory=set)

    def parses(self, words: tuple[Item, ...]) -> bool:
        """Whether the rules parse an example. Nothing is learned."""
        machine = Machine(head_order(self.rules), self.insertable)
        return _whole(run(machine, [self.rules], State(words)))

    def hear(self, words: tuple[Item, ...]) -> Hearing:
        """Try to parse one example, and learn from it if one rule is enough to get further."""
        machine = Machine(head_order(self.rules), self.insertable)
        tables: list[Table] = [self.rules]
        parse = run(machine, tables, State(words))
        if _whole(parse):
            return Hearing(True)
        attempts = list(self._attempts(machine, tables, parse))
        if self._on_trial and not any(_whole(attempt.parse) for attempt in attempts):
            tables.append(self._on_trial)
            parse = run(machine, tables, State(words))
            if _teaches(parse):
                self._confirm(parse)
                return Hearing(True)
            attempts = list(self._attempts(machine, tables, parse))
        if attempts and _teaches(attempts[-1].parse):
            change = Change(attempts[-1].move, _expansion(attempts[-1]))
            self._confirm(attempts[-1].parse, change)
            return Hearing(True, change)
        return self._try_out(words, parse, attempts)

    def _attempts(self, machine: Machine, tables: list[Table], parse: Parse) -> Iterator[Attempt]:
        """Each untried move, until one finishes the parse.

        The fault is sought first in the steps since the last word was read, and then further
        back. At each step, only a move that would have come before the one made is of use.
        """
        steps = (*parse.steps, Step(parse.last, None))
        near = sum(state.position < parse.last.position for state, _ in steps)
        for place in (*range(near, len(steps)), *reversed(range(near))):
            state, made = steps[place]
            for move, pattern, after in allowed(machine, state):
                if move == made:
                    break
                rest = run(machine, tables, after)
                whole = Parse((*steps[:place], Step(state, move), *rest.steps), rest.last)
                yield Attempt(move, pattern, state, whole)
                if _whole(whole):
                    return

    def _try_out(self, words: tuple[Item, ...], parse: Parse, attempts: list[Attempt]) -> Hearing:
        """Put on trial the move that reads furthest, or withdraw the one that led here."""
        reached = parse.last.position
        hopeful = [
            attempt
            for attempt in attempts
            if (words, attempt.move) not in self._refuted
            and not _whole(attempt.parse)
            and (attempt.state.position == reached or attempt.parse.last.position > reached)
        ]
        if hopeful:
            attempt = max(hopeful, key=lambda attempt: attempt.parse.last.position)
            change = Change(attempt.move, _expansion(attempt))
            self._on_trial[attempt.move] = attempt.pattern & self._on_trial.get(attempt.move)
            self._proposals.setdefault(attempt.move, change)
            return Hearing(False, change)
        for move in reversed(self._tried(parse)):
            del self._on_trial[move], self._proposals[move]
            self._refuted.add((words, move))
            return Hearing(False, withdrew=True)
        return Hearing(False)

    def _tried(self, parse: Parse) -> dict[Move, Pattern]:
        """The moves of a parse that the rules would not have made, with what each of them saw."""
        tried: dict[Move, Pattern] = {}
        for state, move in parse.steps:
            if move is not None:
                seen = seen_by(move, state, state.seen())
                if move not in self.rules or not self.rules[move].matches(seen):
                    tried[move] = seen & tried.get(move)
        return tried

    def _confirm(self, parse: Parse, own: Change | None = None) -> None:
        """Keep the rules that a finished parse needed: those on trial, and its `own`."""
        for move, seen in self._tried(parse).items():
            self._on_trial.pop(move, None)
            proposal = self._proposals.pop(move, None)
            change = own if own and own.move == move else proposal
            assert change is not None
            change.new = move not in self.rules
            change.new_phrase = move.packet.phrase not in phrases(self.rules)
            change.pattern = self.rules[move] = seen & self.rules.get(move)


def _whole(parse: Parse) -> bool:
    return bool(parse.sentence or parse.fragment)


def _teaches(parse: Parse) -> bool:
    """Whether a parse is finished, shallow enough, and of one mind about the head's side."""
    orders = {move.order for _, move in parse.steps if move} - {None}
    return _whole(parse) and len(orders) < 2 and max(map(_degree, parse.steps)) <= DEGREE


def _degree(step: Step) -> int:
    degree, node = 0, step.state.active
    while node.below:
        degree += node.category == "S'"
        node = node.below
    return degree


def _expansion(attempt: Attempt) -> tuple[str, ...]:
    """The daughters that an attachment leaves its node with: `verb`, `NP`."""
    packet, action = attempt.move
    if action.name != "attach":
        return ()
    daughters = attempt.state.active.daughters if packet.dot else ()
    names = [d.category if isinstance(d, Phrase) else d.senses[0].category for _, d in daughters]
    return (*names, "NP" if action.what == "trace" else action.what)
