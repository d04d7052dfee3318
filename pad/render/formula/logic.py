"""Terms and formulas, and the few simplifications made in building them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace


@dataclass(frozen=True, eq=False)
class Variable:
    """It gets its letter when the formula is written. A `function` has arguments."""

    function: bool = False


@dataclass(frozen=True)
class Constant:
    name: str


@dataclass(frozen=True)
class Description:
    """The one thing, or group, that meets a condition."""

    variable: Variable
    condition: Formula


@dataclass(frozen=True)
class Sum:
    parts: tuple[Term, ...]


@dataclass(frozen=True)
class Applied:
    """A function of a term, such as `only(john)`."""

    function: str | Variable
    argument: Term


@dataclass(frozen=True)
class Oblique:
    """An argument with its preposition."""

    preposition: str
    argument: Term


@dataclass(frozen=True)
class Proposition:
    content: Formula


Term = Variable | Constant | Description | Sum | Applied | Oblique | Proposition


@dataclass(frozen=True)
class Atom:
    predicate: str
    terms: tuple[Term, ...] = ()


@dataclass(frozen=True)
class Identity:
    one: Term
    other: Term


@dataclass(frozen=True)
class Negation:
    body: Formula


@dataclass(frozen=True)
class Connected:
    """Two formulas under ∧, ∨ or →. An `adverbial` condition belongs to the whole clause."""

    one: Formula
    connective: str
    other: Formula
    adverbial: bool = False


@dataclass(frozen=True)
class Quantified:
    """`force` is `universal`, `existential`, `wh`, or the name of any other determiner."""

    force: str
    variable: Variable
    restriction: Formula
    body: Formula


@dataclass(frozen=True)
class Modified:
    """A formula under an operator, such as `must[…]` or `because(^[…])[…]`."""

    operator: Atom
    body: Formula


Formula = Atom | Identity | Negation | Connected | Quantified | Modified

TRUE = Atom("⊤")
UNKNOWN = Constant("…")


def parts(whole: Formula | Term) -> Iterator[Formula | Term]:
    """A formula or term, and all those within it."""
    pending: list[object] = [whole]
    while pending:
        part = pending.pop()
        if isinstance(part, tuple):
            pending.extend(part)
        elif isinstance(part, Formula | Term):
            yield part
            pending.extend(vars(part).values())


def both(one: Formula, other: Formula) -> Formula:
    return other if one == TRUE else one if other == TRUE else Connected(one, "∧", other)


def either(one: Formula, other: Formula) -> Formula:
    return Connected(one, "∨", other)


def neither(one: Formula, other: Formula) -> Formula:
    """After a negative conjunct, "nor" adds a second; else it denies both."""
    return both(one if isinstance(one, Negation) else Negation(one), Negation(other))


def conditional(condition: Formula, consequence: Formula) -> Formula:
    return Connected(condition, "→", consequence, adverbial=True)


def negation(body: Formula) -> Formula:
    """An "if" clause restricts its whole clause: "won't stay if" denies no conditional."""
    if lifted := _lifted(body):
        return replace(lifted, other=Negation(lifted.other))
    return Negation(body)


def _lifted(body: Formula) -> Connected | None:
    """A formula with its adverbial condition outermost, if it has one."""
    if isinstance(body, Modified) and (inner := _lifted(body.body)):
        return replace(inner, other=replace(body, body=inner.other))
    return body if isinstance(body, Connected) and body.adverbial else None


def modified(operator: str, body: Formula, *terms: Term) -> Formula:
    return Modified(Atom(operator, terms), body)


def question(body: Formula) -> Formula:
    return Modified(Atom("?"), body)


def quantified(force: str, variable: Variable, restriction: Formula, body: Formula) -> Formula:
    if force == "wh" and isinstance(body, Modified) and body.operator == Atom("?"):
        body = body.body  # a question particle adds nothing to a question word
    lifted = None if force in ("universal", "wh") else _lifted(body)
    if lifted and variable not in parts(lifted.one):
        return replace(lifted, other=quantified(force, variable, restriction, lifted.other))
    if positive := {"negative": "existential", "not_every": "universal"}.get(force):
        return Negation(Quantified(positive, variable, restriction, body))
    if body == TRUE and force not in ("existential", "wh"):  # "There are two books"
        body = Atom("exist", (variable,))
    return Quantified(force, variable, restriction, body)
