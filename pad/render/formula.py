"""The LF of a reading as a formula of predicate logic.

The translation goes down the tree. A noun phrase binds a variable, or gives a term, for its
sister; a phrase in a theta position becomes an argument of the head below; and an adjunct
modifies a verb's formula or adds a condition to a noun's. It is a way of reading the LF, and
plays no part in what the grammar accepts.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from itertools import count

from pad.errors import InputError
from pad.render import logic
from pad.render.logic import TRUE, Formula
from pad.render.nodes import is_empty, printable, room_to_recurse
from pad.render.projections import (
    category,
    conjuncts,
    head_and_sister,
    heads,
    reconstructed,
    specifier,
)
from pad.results import Reading
from pad.tree import Tree

# Words that are logical constants, or that contribute nothing, by lemma.
_DISJUNCTIONS = {"or", "oder", "ou", "o", "ka"}
_CONDITIONALS = {"if", "wenn", "si", "se"}
_QUESTIONS = {"whether", "if", "ob", "si", "se", "ka"}
_COPULAS = {"be", "sein", "être", "essere", "da"}
_VACUOUS_INFL = {"do", "be", "have", "to", "zu"}
_CLITICS = {"'ll": "will", "'d": "would"}
_SORTS = {"person": ("body", "one", "who", "whose"), "thing": ("thing", "what")}  # by ending

_ROLES = ("agent", "experiencer", "theme", "recipient", "source", "goal", "location")
_SPATIAL = ("source", "goal", "location")


def render(reading: Reading) -> str:
    """The formula, such as `∀x[person(x) → ∃y[person(y) ∧ love(x, y)]]`."""
    if reading.lf is None:
        raise InputError("A formula needs an LF, which this strategy does not build.")
    with room_to_recurse(reading.lf):
        formula = _Translation().formula(reconstructed(reading.lf), _Context())
    return _lettered(formula.text)


def _lettered(text: str) -> str:
    """Name the variables in the order of their appearance."""
    letters = (f"{letter}{n or ''}" for n in count() for letter in "xyzuvw")
    names: dict[str, str] = defaultdict(letters.__next__)
    return re.sub(r"\0\d+\0", lambda variable: names[variable[0]], text)


@dataclass(frozen=True)
class _Context:
    """What the nodes above have settled."""

    terms: Mapping[tuple[str, int], str] = field(default_factory=dict)  # by chain, index and word
    host: str | None = None  # what a relative clause is about, until its operator is met
    subject: str | None = None
    arguments: tuple[tuple[str, str | Tree], ...] = ()  # a role, and a term or a clause
    particles: tuple[str, ...] = ()
    quantifier: str | None = None  # "many", which is then no predicate as well

    def apart(self, about: str | None = None) -> _Context:
        """The context of a phrase with a predicate of its own."""
        return _Context(self.terms, about, about)

    def knowing(self, phrase: Tree, term: str) -> _Context:
        keys = [("chain", phrase.chain), ("index", phrase.index)]
        keys += [("word", head.word.index) for head in heads(phrase) if head.word]
        return replace(
            self, terms={**self.terms, **{(k, n): term for k, n in keys if n is not None}}
        )

    def term(self, kind: str, number: int | None) -> str | None:
        return None if number is None else self.terms.get((kind, number))

    def taking(self, role: str | None, argument: str | Tree) -> _Context:
        return replace(self, arguments=((role or "", argument), *self.arguments))


#: The rest of a translation, which waits for the term of a noun phrase.
_Scope = Callable[[str, _Context], Formula]


class _Translation:
    def __init__(self) -> None:
        self._propositions: dict[str, Formula] = {}  # by the term that names each
        self._variables = (f"\0{n}\0" for n in count())  # no word holds this; see _lettered

    def formula(self, node: Tree, context: _Context) -> Formula:
        """What a clause says, or what any other phrase says of `context.subject`."""
        if not node.children:
            return self._predication(node, context)
        if coordinated := conjuncts(node):
            first, conjunction, second = coordinated
            join = logic.either if _name(conjunction) in _DISJUNCTIONS else logic.both
            return join(self.formula(first, context), self.formula(second, context))
        head, sister = head_and_sister(node)
        if sister is None:
            return self.formula(head, context)
        if category(sister) == "Neg":
            return logic.negation(self.formula(head, context))
        if category(sister) == "Prt":
            return self.formula(head, replace(context, particles=(_words(sister),)))
        if category(node) in ("D", "Q", "N"):
            return self._description(node, head, sister, context)
        if category(node) == "Pred" and not head.children and _is_nominal(sister):
            return self._predicate_nominal(sister, context)
        if _is_nominal(sister):
            return self._with_noun_phrase(node, head, sister, context)
        if category(node) == "V" and category(sister) in ("Pred", "C") and _is_copula(head):
            return self._under_functional_head(head, sister, context)
        if sister.role or (category(node) == "P" and not head.children):
            return self._with_complement(head, sister, context)
        if not head.children or category(sister) == "V":
            return self._under_functional_head(head, sister, context)
        if category(node) == "C" and sister is specifier(node):  # "why", "how tall"
            return logic.applied("?", self.formula(head, context))
        return self._modified(head, sister, context)

    def _predication(self, head: Tree, context: _Context) -> Formula:
        if category(head) in ("D", "Conj") or (is_empty(head) and category(head) != "V"):
            return TRUE
        if category(head) == "Q" and _name(head) == context.quantifier:
            return TRUE
        ordered = sorted(context.arguments, key=lambda each: _rank(each[0], head.role))
        terms = [
            argument if isinstance(argument, str) else self._proposition(argument, context)
            for _, argument in ordered
        ]
        name = "_".join(["…" if is_empty(head) else _name(head), *context.particles])
        if head.role and all(role != head.role for role, _ in ordered):  # a passive without "by"
            agent = next(self._variables)
            return logic.quantified("existential", agent, TRUE, logic.atom(name, agent, *terms))
        atom = logic.atom(name, *filter(None, [context.subject]), *terms)
        return logic.negation(atom) if head.force == "negative" else atom

    def _proposition(self, clause: Tree, context: _Context) -> str:
        if clause.movement and (term := context.term("chain", clause.chain)):
            return term
        if category(clause) == "Adv":
            return _words(clause)
        formula = self.formula(clause, context.apart())
        term = logic.applied("^", formula).text
        self._propositions[term] = formula
        return term

    def _under_functional_head(self, head: Tree, complement: Tree, context: _Context) -> Formula:
        """Comp, Infl and auxiliaries: only modals, negatives and questions leave a mark."""
        formula = self.formula(complement, context)
        word = next((leaf for leaf in head.leaves() if leaf.word), None)
        name = "" if word is None else _name(word)
        if category(head) == "I" and name not in _VACUOUS_INFL and name[:1].isalpha():
            formula = logic.applied(name, formula)
        if word is not None and word.force == "negative":
            formula = logic.negation(formula)
        if category(head) == "C" and (name in _QUESTIONS or head.force == "wh"):
            formula = logic.applied("?", formula)
        return formula

    def _with_noun_phrase(self, node: Tree, head: Tree, phrase: Tree, context: _Context) -> Formula:
        def scope(term: str, inner: _Context) -> Formula:
            if phrase is specifier(node):
                elided = any(leaf.label == "V" and leaf.text == "e" for leaf in head.leaves())
                subject = term if phrase.role or elided else None
                return self.formula(head, replace(inner, subject=subject))
            if phrase.role or category(node) == "P":
                return self.formula(head, inner.taking(phrase.role, term))
            if phrase.chain is None and category(node) in ("V", "I"):  # "last week"
                return logic.applied(f"at({term})", self.formula(head, inner))
            return self.formula(head, inner)

        if context.host and phrase is specifier(node) and category(node) == "C":
            return self._relative(phrase, context, scope)
        return self._bind(phrase, context, scope)

    def _relative(self, operator: Tree, context: _Context, scope: _Scope) -> Formula:
        """The relative pronoun stands for the host, also as a possessor: "whose dog"."""
        host, context = context.host or "", replace(context, host=None)
        if possessor := specifier(operator):
            return self._bind(
                replace(operator, force=None), context.knowing(possessor, host), scope
            )
        return scope(host, context.knowing(operator, host))

    def _with_complement(self, head: Tree, complement: Tree, context: _Context) -> Formula:
        if category(complement) != "P":
            return self.formula(head, context.taking(complement.role, complement))

        def scope(preposition: str, term: str, inner: _Context) -> Formula:
            if not term:
                term = preposition
            elif complement.role in _SPATIAL or not complement.role:
                term = f"{preposition}({term})"
            return self.formula(head, inner.taking(complement.role, term))

        return self._with_object(complement, context, scope)

    def _with_object(
        self, phrase: Tree, context: _Context, scope: Callable[[str, str, _Context], Formula]
    ) -> Formula:
        """Give `scope` the preposition of a PP and the term of its object, if it has one."""
        if coordinated := conjuncts(phrase):
            first, conjunction, second = coordinated
            return self._with_object(first, context, lambda p, a, middle: self._with_object(
                second, middle, lambda q, b, inner: scope(
                    "", f"{p}({a}) {_name(conjunction)} {q}({b})", inner)))  # fmt: skip
        if not phrase.children:
            return scope("" if is_empty(phrase) else _name(phrase), "", context)
        head, sister = head_and_sister(phrase)
        if sister is None or head.children:
            return self._with_object(head, context, scope)
        name = _name(head)
        if _is_nominal(sister):
            return self._bind(sister, context, lambda term, inner: scope(name, term, inner))
        if category(sister) == "P":  # "from under the bed"
            return self._with_object(
                sister, context, lambda lower, term, inner: scope(f"{name}_{lower}", term, inner)
            )
        return scope(name, self._proposition(sister, context), context)

    def _modified(self, head: Tree, adjunct: Tree, context: _Context) -> Formula:
        if is_empty(adjunct):
            return self.formula(head, context)
        if category(adjunct) == "Adv":
            return logic.applied(_words(adjunct), self.formula(head, context))
        if category(adjunct) in ("A", "Pred"):
            condition = self.formula(adjunct, context.apart(context.subject))
            return logic.both(condition, self.formula(head, context))
        if category(adjunct) != "P":
            clause = self._proposition(adjunct, context)
            return logic.applied(f"for({clause})", self.formula(head, context))

        def scope(preposition: str, term: str, inner: _Context) -> Formula:
            if preposition in _CONDITIONALS and term in self._propositions:
                return logic.conditional(self._propositions[term], self.formula(head, inner))
            modifier = f"{preposition}({term})" if term else preposition
            return logic.applied(modifier, self.formula(head, inner))

        return self._with_object(adjunct, context, scope)

    def _description(self, node: Tree, head: Tree, sister: Tree, context: _Context) -> Formula:
        """The conditions that a projection of D, Q or N puts on `context.subject`."""
        subject = context.subject or ""
        if node.label == "N":  # a compound
            return self._predication(Tree("N", text=_words(node)), context)
        if category(sister) == "D" and head.children:

            def scope(term: str, inner: _Context) -> Formula:
                owned = logic.atom("of", subject, term) if sister is specifier(node) else TRUE
                return logic.both(self.formula(head, inner), owned)

            return self._bind(sister, context, scope)
        if category(sister) == "Adv":
            return logic.applied(_words(sister), self.formula(head, context))
        if category(node) == "N" and sister.role:
            return self._with_complement(head, sister, context)
        described = self.formula(head, context)
        about = replace(context.apart(subject), quantifier=context.quantifier)
        return logic.both(described, self.formula(sister, about))

    def _predicate_nominal(self, phrase: Tree, context: _Context) -> Formula:
        subject, force = context.subject or "…", _force(phrase)
        if coordinated := conjuncts(phrase):
            first, conjunction, second = coordinated
            join = logic.either if _name(conjunction) in _DISJUNCTIONS else logic.both
            return join(*(self._predicate_nominal(each, context) for each in (first, second)))
        if force in ("existential", "negative") and _noun(phrase):
            described = self.formula(phrase, context.apart(subject))
            return logic.negation(described) if force == "negative" else described
        return self._bind(phrase, context, lambda term, _: logic.identity(subject, term))

    def _bind(self, phrase: Tree, context: _Context, scope: _Scope) -> Formula:
        """Translate `scope` with the term of a noun phrase, under its quantifier if it has one."""

        def given(term: str, inner: _Context = context) -> Formula:
            return scope(term, inner.knowing(phrase, term))

        if known := self._antecedent(phrase, context):
            return given(known, replace(context, host=None))
        if coordinated := conjuncts(phrase):
            return self._bind_conjuncts(coordinated, context, given)
        head, sister = head_and_sister(phrase)
        if sister and head.label == phrase.label and not phrase.force and not sister.force:
            return self._bind(head, context, lambda t, c: self._apposed(sister, t, c, given))
        owner = specifier(phrase)
        if owner and heads(owner)[0].force == "wh" and not self._antecedent(owner, context):
            return self._bind(owner, context, lambda _, inner: self._bind(phrase, inner, scope))
        if clause := _clause(phrase):
            return given(self._proposition(clause, context))
        force = _force(phrase)
        if force is None and (constant := _constant(phrase)):
            return given(constant)
        variable = next(self._variables)
        inside = replace(context.knowing(phrase, variable).apart(variable), quantifier=force)
        description = self.formula(phrase, inside) if phrase.children else TRUE
        if not _noun(phrase) and (sort := _sort(phrase)):
            description = logic.both(logic.atom(sort, variable), description)
        if force is None:
            return given(logic.applied(f"ι{variable}", description).text)
        return logic.quantified(force, variable, description, given(variable))

    def _bind_conjuncts(
        self, coordinated: tuple[Tree, Tree, Tree], context: _Context, scope: _Scope
    ) -> Formula:
        first, conjunction, second = coordinated

        def joined(one: str, other: str, inner: _Context) -> Formula:
            if _name(conjunction) not in _DISJUNCTIONS:
                return scope(f"{one} ⊕ {other}", inner)
            x = next(self._variables)
            choice = logic.either(logic.identity(x, one), logic.identity(x, other))
            return logic.quantified("existential", x, choice, scope(x, inner))

        return self._bind(
            first,
            context,
            lambda one, middle: self._bind(second, middle, lambda b, c: joined(one, b, c)),
        )

    def _apposed(self, adjunct: Tree, term: str, context: _Context, scope: _Scope) -> Formula:
        """An adjunct of a whole noun phrase: "only John", "Mary, who left"."""
        if category(adjunct) == "Adv":
            return scope(f"{_words(adjunct)}({term})", context)
        return logic.both(self.formula(adjunct, context.apart(term)), scope(term, context))

    def _antecedent(self, phrase: Tree, context: _Context) -> str | None:
        """The term that a trace, PRO, an anaphor or a relative pronoun takes over."""
        if phrase.movement:
            return context.term("chain", phrase.chain)
        head = heads(phrase)[0]
        if (_noun(phrase) and head.force != "wh") or specifier(phrase) or conjuncts(phrase):
            return None
        if head.text in ("PRO", "Op") and is_empty(head) and context.host:
            return context.host
        word = head.word.index if head.word else None
        return context.term("index", phrase.index) or context.term("word", word)


def _rank(role: str, absorbed: str | None) -> int:
    return -1 if role == absorbed else _ROLES.index(role) if role in _ROLES else len(_ROLES)


def _name(terminal: Tree) -> str:
    """The lemma, or the piece itself where that does not begin the typed word: "-s", "'ll"."""
    name = (terminal.text or "").lower()
    if terminal.word and terminal.word.text.lower().startswith(name):
        name = terminal.word.lemma.lower()
    return _CLITICS.get(name) or printable("_".join(name.split()))


def _words(phrase: Tree) -> str:
    return "_".join(_name(leaf) for leaf in phrase.leaves() if not is_empty(leaf))


def _is_copula(verb: Tree) -> bool:
    return _words(verb) in _COPULAS


def _is_nominal(phrase: Tree) -> bool:
    return phrase.label in ("DP", "NP")


def _noun(phrase: Tree) -> Tree | None:
    return next((head for head in heads(phrase) if head.label == "N"), None)


def _clause(phrase: Tree) -> Tree | None:
    """The clause of a clausal subject or a gerund, which a silent D makes a noun phrase."""
    for bar in phrase.children:
        if bar.label == "D'" and len(bar.children) == 2:
            _, complement = head_and_sister(bar)
            if complement and category(complement) in ("C", "Pred"):
                return complement
    return None


def _sort(phrase: Tree) -> str | None:
    name = _name(heads(phrase)[0])
    return next((sort for sort, endings in _SORTS.items() if name.endswith(endings)), None)


def _constant(phrase: Tree) -> str | None:
    """A name or a pronoun."""
    noun, determiner = _noun(phrase), heads(phrase)[0]
    if noun is None:
        return _words(phrase) or determiner.text
    plain = all(category(node) in ("D", "N") for node in phrase.walk()) and not specifier(phrase)
    return _words(phrase) if plain and is_empty(determiner) and _is_name(noun) else None


def _is_name(noun: Tree) -> bool:
    return noun.word is not None and noun.word.lemma[:1].isupper()


def _force(phrase: Tree) -> str | None:
    """The quantifier of a noun phrase, or None if it refers."""
    spine, noun = heads(phrase), _noun(phrase)
    if specifier(phrase):
        return None
    if force := phrase.force or next((head.force for head in spine if head.force), None):
        return force
    if not is_empty(spine[0]) or spine[0].text == "pro":
        return None
    return None if noun and _is_name(noun) else "existential"
