"""A first-order formula as an expression of NLTK's logic, for its models and provers.

A definite description is Russell's, with the narrowest scope. The preposition of an argument
joins the name of its predicate: `rely_on(ann, tom)`.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from itertools import count
from typing import Any

from nltk.sem import logic as nltk

from pad.errors import InputError
from pad.render.formula import notation
from pad.render.formula.logic import (
    TRUE,
    UNKNOWN,
    Atom,
    Connected,
    Constant,
    Description,
    Formula,
    Identity,
    Negation,
    Oblique,
    Quantified,
    Term,
    Variable,
    both,
)

_CONNECTIVES = {"∧": nltk.AndExpression, "∨": nltk.OrExpression, "→": nltk.ImpExpression}
_Bound = Mapping[Variable, Any]


class _HigherOrder(Exception):
    pass


def expression(formula: Formula) -> Any:
    try:
        return _Export().formula(formula, {})
    except _HigherOrder:
        raise InputError(
            f"This formula is not of the first order: {notation.text(formula)}"
        ) from None


class _Export:
    def __init__(self) -> None:
        self._variables = (nltk.Variable(f"x{n}") for n in count(1))

    def formula(self, formula: Formula, bound: _Bound) -> Any:
        match formula:
            case Atom(predicate, terms) if terms and UNKNOWN.name not in predicate:
                obliques = [term.preposition for term in terms if isinstance(term, Oblique)]
                name = _constant("_".join([predicate, *obliques]))
                return self._with_terms(terms, bound, lambda found: name(*found))
            case Atom(predicate) if formula != TRUE and UNKNOWN.name not in predicate:
                return _constant(predicate)
            case Identity(one, other):
                return self._with_terms(
                    [one, other], bound, lambda found: nltk.EqualityExpression(*found)
                )
            case Negation(body):
                return nltk.NegatedExpression(self.formula(body, bound))
            case Connected(one, connective, other):
                return _CONNECTIVES[connective](
                    self.formula(one, bound), self.formula(other, bound)
                )
            case Quantified("universal", variable, restriction, body):
                whole = body if restriction == TRUE else Connected(restriction, "→", body)
                return self._binding(nltk.AllExpression, variable, whole, bound)
            case Quantified("existential", variable, restriction, body):
                return self._binding(
                    nltk.ExistsExpression, variable, both(restriction, body), bound
                )
        raise _HigherOrder

    def _binding(self, binder: Any, variable: Variable, body: Formula, bound: _Bound) -> Any:
        fresh = next(self._variables)
        return binder(
            fresh, self.formula(body, {**bound, variable: nltk.VariableExpression(fresh)})
        )

    def _with_terms(
        self, terms: Sequence[Term], bound: _Bound, atom: Callable[[list[Any]], Any]
    ) -> Any:
        """`P(ιx[Q(x)])` is `exists y.(all x.(Q(x) <-> x = y) & P(y))`."""
        found, described = [], []
        for given in terms:
            match given.argument if isinstance(given, Oblique) else given:
                case Variable() as variable:
                    found.append(bound[variable])
                case Constant(name) as constant if constant != UNKNOWN:
                    found.append(_constant(name))
                case Description(variable, condition):
                    it, other = next(self._variables), next(self._variables)
                    found.append(nltk.VariableExpression(it))
                    each = nltk.VariableExpression(other)
                    unique = nltk.IffExpression(
                        self.formula(condition, {**bound, variable: each}),
                        nltk.EqualityExpression(each, found[-1]),
                    )
                    described.append((it, nltk.AllExpression(other, unique)))
                case _:
                    raise _HigherOrder
        return reduce(
            lambda body, term: nltk.ExistsExpression(term[0], nltk.AndExpression(term[1], body)),
            reversed(described),
            atom(found),
        )


def _constant(name: str) -> Any:
    """NLTK reads one letter as a variable, and has reserved words: those get a final `_`."""
    safe = re.sub(r"\W", "_", name)
    taken = re.fullmatch(r"[A-Za-z]\d*", safe) or safe in nltk.Tokens.TOKENS
    return nltk.ConstantExpression(nltk.Variable(f"{safe}_" if taken else safe))
