"""Formulas of predicate logic as text, with no more parentheses than they need."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Formula:
    """Text, and its main connective if that stands between two parts."""

    text: str
    connective: str = ""

    def under(self, connective: str) -> str:
        """The text as an operand. ∧ and ∨ bind more tightly than →, and = more than either."""
        inner = self.connective
        bare = not inner or (inner != "→" and connective in (inner, "→"))
        return self.text if bare or (inner == "=" and connective != "¬") else f"({self.text})"


TRUE = Formula("⊤")


def atom(predicate: str, *terms: str) -> Formula:
    return Formula(f"{predicate}({', '.join(terms)})" if terms else predicate)


def identity(one: str, other: str) -> Formula:
    return Formula(f"{one} = {other}", "=")


def negation(formula: Formula) -> Formula:
    return Formula(f"¬{formula.under('¬')}")


def applied(operator: str, formula: Formula) -> Formula:
    """A formula in the scope of an operator, such as `must[…]`."""
    return Formula(f"{operator}[{formula.text}]")


def both(one: Formula, other: Formula) -> Formula:
    return other if one == TRUE else one if other == TRUE else _joined(one, "∧", other)


def either(one: Formula, other: Formula) -> Formula:
    return _joined(one, "∨", other)


def conditional(condition: Formula, consequence: Formula) -> Formula:
    return consequence if condition == TRUE else _joined(condition, "→", consequence)


def quantified(force: str, variable: str, restriction: Formula, scope: Formula) -> Formula:
    """A determiner that first-order logic lacks is written `most x[restriction; scope]`."""
    if force == "universal":
        return applied(f"∀{variable}", conditional(restriction, scope))
    if sign := {"existential": "∃", "negative": "¬∃", "wh": "?"}.get(force):
        return applied(f"{sign}{variable}", both(restriction, scope))
    return Formula(f"{force} {variable}[{restriction.text}; {scope.text}]")


def _joined(one: Formula, connective: str, other: Formula) -> Formula:
    return Formula(f"{one.under(connective)} {connective} {other.under(connective)}", connective)
