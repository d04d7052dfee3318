"""The interpreter with nothing learned: the baseline for every figure of the learner."""

from __future__ import annotations

from functools import cached_property

from pad.rivals.lparsifal.machine import Machine
from pad.rivals.lparsifal.processor import Lparsifal
from pad.rivals.lparsifal.rules import Move, Pattern, Table
from pad.rivals.lparsifal.senses import insertable


class _EveryMove(dict[Move, Pattern]):
    def get(self, move: Move, default: object = None, /) -> Pattern:
        return Pattern()


class Untaught(Lparsifal):
    """Makes the first move that the machine allows. It is told only that heads come first."""

    @cached_property
    def _rules(self) -> Table:
        return _EveryMove()

    @cached_property
    def _machine(self) -> Machine:
        return Machine("first", insertable(self.language.lexicon))
