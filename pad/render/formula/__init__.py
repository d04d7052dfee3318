"""The LF of a reading as a formula of predicate logic.

The translation goes down the tree. A noun phrase binds a variable, or gives a term, for its
sister (`nominals`); a phrase in a theta position becomes an argument of the head below (`clauses`),
and an adjunct modifies a formula (`adjuncts`). The lexicon says what a word means (`words`).
The result is a `logic` formula, which `notation` prints and `first_order` gives to NLTK. It is a
way of reading the LF, and plays no part in what the grammar accepts.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

from pad.errors import InputError
from pad.render.formula import notation
from pad.render.formula.clauses import translate
from pad.render.formula.logic import Formula
from pad.render.nodes import room_to_recurse
from pad.results import Reading

_Form = TypeVar("_Form")


def render(reading: Reading) -> str:
    """The formula, such as `∀x[person(x) → ∃y[person(y) ∧ love(x, y)]]`."""
    return _written(reading, notation.text)


def to_nltk(reading: Reading) -> Any:
    """The formula as an `nltk.sem.Expression`, if it is of the first order."""
    from pad.render.formula import first_order

    return _written(reading, first_order.expression)


def _written(reading: Reading, write: Callable[[Formula], _Form]) -> _Form:
    if reading.lf is None:
        raise InputError("A formula needs an LF, which this strategy does not build.")
    # The translation of a sister waits inside that of the noun phrase before it.
    with room_to_recurse(reading.lf, sum(1 for _ in reading.lf.walk())):
        return write(translate(reading.lf, reading.scope))
