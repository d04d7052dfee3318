"""A formula as text, with no more parentheses than it needs."""

from __future__ import annotations

from collections import defaultdict
from itertools import count

from pad.render.formula.logic import (
    TRUE,
    Applied,
    Atom,
    Connected,
    Constant,
    Description,
    Formula,
    Identity,
    Modified,
    Negation,
    Oblique,
    Proposition,
    Quantified,
    Sum,
    Term,
    Variable,
    both,
)

_SIGNS = {"existential": "∃", "wh": "?"}


def text(formula: Formula) -> str:
    """Variables are lettered in the order of their appearance."""
    return _Writer().formula(formula)


class _Writer:
    def __init__(self) -> None:
        self._individuals = _lettering("xyzuvw")
        self._functions = _lettering("fgh")

    def formula(self, formula: Formula) -> str:
        match formula:
            case Atom(predicate, terms):
                return f"{predicate}({', '.join(map(self.term, terms))})" if terms else predicate
            case Identity(one, other):
                return f"{self.term(one)} = {self.term(other)}"
            case Negation(body):
                inner = self.formula(body)
                return f"¬({inner})" if isinstance(body, Connected | Identity) else f"¬{inner}"
            case Connected(one, connective, other):
                operands = (self._operand(each, connective) for each in (one, other))
                return f" {connective} ".join(operands)
            case Modified(operator, body):
                return f"{self.formula(operator)}[{self.formula(body)}]"
            case Quantified():
                return self._quantified(formula)

    def _operand(self, formula: Formula, connective: str) -> str:
        """∧ and ∨ bind more tightly than →."""
        inner = formula.connective if isinstance(formula, Connected) else None
        bare = inner is None or (inner != "→" and connective in (inner, "→"))
        return self.formula(formula) if bare else f"({self.formula(formula)})"

    def _quantified(self, formula: Quantified) -> str:
        """A determiner that first-order logic lacks is written `most x[restriction; scope]`."""
        variable, restriction, body = self.term(formula.variable), formula.restriction, formula.body
        if formula.force == "universal":
            whole = body if restriction == TRUE else Connected(restriction, "→", body)
            return f"∀{variable}[{self.formula(whole)}]"
        if sign := _SIGNS.get(formula.force):
            return f"{sign}{variable}[{self.formula(both(restriction, body))}]"
        return f"{formula.force} {variable}[{self.formula(restriction)}; {self.formula(body)}]"

    def term(self, term: Term) -> str:
        match term:
            case Variable(function):
                return (self._functions if function else self._individuals)[term]
            case Constant(name):
                return name
            case Description(variable, condition):
                return f"ι{self.term(variable)}[{self.formula(condition)}]"
            case Sum(parts):
                return " ⊕ ".join(map(self.term, parts))
            case Applied(function, argument) | Oblique(function, argument):
                name = function if isinstance(function, str) else self.term(function)
                return f"{name}({self.term(argument)})"
            case Proposition(content):
                return f"^[{self.formula(content)}]"


def _lettering(letters: str) -> dict[Variable, str]:
    return defaultdict((f"{letter}{n or ''}" for n in count() for letter in letters).__next__)
