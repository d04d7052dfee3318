"""Noun phrases: the terms that they give and the variables that they bind."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import replace

from pad.render.formula import logic, words
from pad.render.formula.context import Context, Scope
from pad.render.formula.determiners import Spine, connective, joining, spine
from pad.render.formula.fronting import parenthesised, relative_operator, relative_operators
from pad.render.formula.logic import (
    TRUE,
    UNKNOWN,
    Applied,
    Atom,
    Constant,
    Description,
    Formula,
    Identity,
    Sum,
    Term,
    Variable,
)
from pad.render.nodes import is_empty
from pad.render.projections import (
    category,
    conjuncts,
    head_and_sister,
    head_of,
    is_nominal,
    specifier,
)
from pad.tree import Tree

_PRONOUNS = ("pronoun", "strong", "anaphor", "expletive")


def is_pronoun(phrase: Tree) -> bool:
    """Whether the phrase can take its term from another: a pronoun, an anaphor, PRO or Op."""
    parts = spine(phrase)
    if parts.noun or parts.clause or not parts.plain or conjuncts(phrase):
        return False
    return is_empty(parts.word) or any(words.has(parts.word, "type", each) for each in _PRONOUNS)


class Nominals(ABC):
    """The half of a translation that deals with noun phrases."""

    def __init__(self, tree: Tree) -> None:
        self._antecedents = {
            node.index: node
            for node in reversed(list(tree.walk()))
            if is_nominal(node)
            and node.index
            and not is_empty(node)
            and not is_pronoun(node)
            and not relative_operators(node)
        }
        self._extraposed = {  # the relative clauses that stand away from their nouns
            operator.index: clause
            for node in tree.walk()
            for clause in node.children
            if category(node) == "V"
            and not clause.role
            and (operator := relative_operator(clause))
            and not is_empty(head_of(clause if is_empty(head_of(operator)) else operator))
            and operator.index in self._antecedents
            and not spine(self._antecedents[operator.index]).is_name
        }
        self._open: set[int] = set()  # the antecedents that are being read for a pronoun

    @abstractmethod
    def formula(self, node: Tree, context: Context) -> Formula:
        """What a clause says, or what any other phrase says of `context.subject`."""

    @abstractmethod
    def proposition(self, clause: Tree, context: Context) -> Term:
        """A clause as a term."""

    def bind(self, phrase: Tree, context: Context, scope: Scope) -> Formula:
        """Translate `scope` with the term of a noun phrase, under its quantifier if it has one."""

        def given(term: Term, inner: Context = context) -> Formula:
            return scope(term, inner.knowing(phrase, term))

        if known := context.term("node", id(phrase)):
            return given(known)
        if is_empty(phrase):
            return self._trace(phrase, context, scope)
        if conjuncts(phrase):
            return self._conjoined(phrase, context, given)
        if is_pronoun(phrase):
            return self._pronoun(phrase, context, scope)
        parts = spine(phrase)
        head, sister = head_and_sister(phrase)
        if sister and sister.label == head.label == "DP" and not sister.force:
            head, sister = phrase.children  # an appositive follows its host
        if sister and head.label == phrase.label and not parts.force and not sister.force:
            return self.bind(head, context, lambda t, c: self._apposed(sister, t, c, given))
        if parts.clause and parts.owner:  # "John's leaving"
            clause = parts.clause
            return self.bind(
                parts.owner, context, lambda t, c: given(self.proposition(clause, c.apart(t)), c)
            )
        if parts.clause:
            return given(self.proposition(parts.clause, context.apart()))
        if parts.is_name and parts.plain and not parts.determiners:
            return given(Constant(words.names(phrase)))
        said = [leaf for leaf in phrase.leaves() if leaf.label != "Conj" and words.names(leaf)]
        if parts.is_name and any(map(conjuncts, phrase.walk())) and all(map(words.is_name, said)):
            return given(Sum(tuple(Constant(words.name(each)) for each in said)))  # under one D
        variable = Variable()
        inside = context.knowing(phrase, variable)
        if parts.force is None:
            return given(Description(variable, self.described(phrase, variable, inside)))
        return self._quantified(phrase, parts, variable, inside, scope)

    def _quantified(
        self, phrase: Tree, parts: Spine, variable: Variable, context: Context, scope: Scope
    ) -> Formula:
        force = parts.force or ""
        restricts = bool(words.values(parts.word, "licenses"))
        restriction = self.described(
            phrase, variable, context.under("downward") if restricts else context
        )
        if words.has(parts.word, "needs", "weak") and context.mood != "downward":
            force = "any" if context.mood == "modal" else force  # free choice
        licenses = restricts and not words.has(parts.word, "licenses", "restrictor")
        body = scope(variable, context.under("downward") if licenses or force == "wh" else context)
        if force == "existential" and words.has(parts.word, "needs", "weak") and not context.mood:
            force = (
                "universal" if _is_modal(body) or not parts.plain else force
            )  # "Anyone can swim"
        formula = logic.quantified(force, variable, restriction, body)
        asks = any(leaf.force == "wh" for each in parts.determiners for leaf in each.leaves())
        return logic.question(formula) if asks and force != "wh" else formula

    def described(self, phrase: Tree, term: Term, context: Context) -> Formula:
        """All that a noun phrase says of a term, but for its force as a quantifier."""
        parts = spine(phrase)
        formula = self.formula(phrase, context.apart(term)) if phrase.children else TRUE
        if self._antecedents.get(phrase.index or 0) is phrase and phrase.index in self._extraposed:
            clause = self._extraposed[phrase.index or 0]
            formula = logic.both(formula, self.formula(clause, context.apart(term)))
        if parts.noun is None and (parts.force or parts.is_free_relative):
            formula = logic.both(Atom(words.sort(parts.word), (term,)), formula)
        if words.meaning(parts.word) == "other":
            formula = logic.both(formula, Atom("other", (term,)))
        for word in () if parts.force or parts.is_free_relative else parts.determiners:
            if word.label == "Q":
                formula = logic.both(
                    formula, Identity(Applied("#", term), Constant(words.name(word)))
                )
            else:
                formula = logic.both(formula, Atom(words.names(word), (term,)))
        return Atom(UNKNOWN.name, (term,)) if formula == TRUE else formula  # an elided noun

    def restricts(self, clause: Tree) -> bool:
        """Whether a relative clause has been read with its noun."""
        return any(clause is each for each in self._extraposed.values())

    def predicated(self, phrase: Tree, context: Context) -> Formula:
        """A predicate nominal: an indefinite describes the subject, and any other is the same."""
        subject = context.subject or UNKNOWN
        if coordinated := conjuncts(phrase):
            first, _, second = coordinated
            return joining(phrase)(
                self.predicated(first, context), self.predicated(second, context)
            )
        force = None if is_empty(phrase) else spine(phrase).force
        if force in ("existential", "negative"):
            described = self.described(phrase, subject, context)
            return logic.negation(described) if force == "negative" else described
        return self.bind(phrase, context, lambda term, _: Identity(subject, term))

    def _trace(self, trace: Tree, context: Context, scope: Scope) -> Formula:
        if trace.chain is not None and (phrase := context.moved.get(trace.chain)):
            if function := context.functions.get(trace.chain):
                binders = (context.term("index", each.index) for each in dependents(phrase))
                term = Applied(function, next(filter(None, reversed(list(binders))), UNKNOWN))
                return logic.both(self.described(phrase, term, context), scope(term, context))
            moved = {k: v for k, v in context.moved.items() if k != trace.chain}
            return self.bind(phrase, replace(context, moved=moved), scope)
        known = context.term("chain", trace.chain) or context.term("index", trace.index)
        return scope(known or UNKNOWN, context)

    def _pronoun(self, phrase: Tree, context: Context, scope: Scope) -> Formula:
        parts = spine(phrase)
        word = parts.word
        controlled = is_empty(word) and word.text in ("PRO", "Op")
        term = context.term("index", phrase.index)
        if controlled:
            term, context = term or context.host, replace(context, host=None)
        term = term or self._antecedent(phrase.index, context)
        if term is None:
            term = Constant((word.text or "") if is_empty(word) else words.name(word))
        elif words.meaning(word) == "reciprocal":
            other = Applied(words.name(word), term)
            return scope(other, context.knowing(replace(phrase, index=None), other))
        context = context.knowing(phrase, term)
        for adverb in (each for each in parts.determiners if category(each) == "Adv"):
            term = Applied(words.names(adverb), term)
            context = context.knowing(replace(phrase, index=None), term)
        return scope(term, context)

    def _antecedent(self, index: int | None, context: Context) -> Term | None:
        """The term of a coindexed phrase that does not bind the pronoun: "the such-and-such"."""
        if index is None or index in self._open or index not in self._antecedents:
            return None
        phrase = self._antecedents[index]
        found: list[Term] = []

        def note(term: Term, _: Context) -> Formula:
            found.append(term)
            return TRUE

        self._open.add(index)
        if spine(phrase).force:
            variable = Variable()
            inside = context.knowing(phrase, variable)
            found.append(Description(variable, self.described(phrase, variable, inside)))
        else:
            self.bind(phrase, context.apart(), note)
        self._open.remove(index)
        return found[0]

    def awaits_binder(self, phrase: Tree, context: Context) -> bool:
        """Whether a fronted phrase has a pronoun whose quantifier is not yet met."""
        inside = set(map(id, phrase.walk()))
        unbound = (each for each in dependents(phrase) if not context.term("index", each.index))
        antecedents = filter(None, (self._antecedents.get(each.index or 0) for each in unbound))
        return any(id(each) not in inside and spine(each).force for each in antecedents)

    def _conjoined(self, phrase: Tree, context: Context, scope: Scope) -> Formula:
        """Referring conjuncts make a group or a choice. Quantifiers each take the whole scope."""
        members = _members(phrase)
        forces = {spine(each).force for each in members if not is_empty(each)}
        kind = connective(phrase)
        if kind == "nor" or forces - {None, "existential"} or (kind == "or" and forces != {None}):
            first, _, second = conjuncts(phrase) or (phrase,) * 3
            return joining(phrase)(
                self.bind(first, context, scope), self.bind(second, context, scope)
            )

        def rest(found: tuple[Term, ...], inner: Context) -> Formula:
            if len(found) < len(members):
                return self.bind(members[len(found)], inner, lambda t, c: rest((*found, t), c))
            if kind != "or":
                return scope(Sum(found), inner)
            x = Variable()
            choice: Formula = Identity(x, found[0])
            for term in found[1:]:
                choice = logic.either(choice, Identity(x, term))
            return logic.quantified("existential", x, choice, scope(x, inner))

        return rest((), context)

    def _apposed(self, adjunct: Tree, term: Term, context: Context, scope: Scope) -> Formula:
        """An adjunct of a whole noun phrase: "only John", "Ann herself", "Mary, who left"."""
        if category(adjunct) == "Adv" or _is_lone_determiner(adjunct):
            name = words.names(adjunct)
            return scope(Applied(name, term) if name else term, context)
        return logic.both(self.condition(adjunct, context.apart(term)), scope(term, context))

    def condition(self, modifier: Tree, context: Context) -> Formula:
        """What a modifier of a noun says of `context.subject`."""
        modifier = parenthesised(modifier)
        if modifier.label == "DP":
            return self.predicated(modifier, context)
        return self.formula(modifier, context)

    def description(self, node: Tree, head: Tree, sister: Tree, context: Context) -> Formula:
        """The conditions that a projection of D, Q or N puts on `context.subject`."""
        subject = context.subject or UNKNOWN
        if node.label == "N":  # a compound
            return self.named(node, subject)
        if category(sister) == "Adv" and category(node) != "N":  # it is part of the determiner
            return self.formula(head, context)
        if (
            category(sister) == "D"
            and head.children
            and (sister.force or sister is specifier(node))
        ):

            def scope(term: Term, inner: Context) -> Formula:
                owned = Atom("of", (subject, term)) if sister is specifier(node) else TRUE
                return logic.both(self.formula(head, inner), owned)

            return self.bind(sister, context, scope)
        about = context.apart(subject)
        if not head.children and category(sister) in ("D", "Q", "N"):
            return self.formula(sister, about)
        return logic.both(self.formula(head, context), self.condition(sister, about))

    def named(self, noun: Tree, term: Term) -> Formula:
        name = words.names(noun)
        if all(map(words.is_name, noun.leaves())):
            return Identity(term, Constant(name))
        return Atom(name, (term,))


def dependents(phrase: Tree) -> list[Tree]:
    """The pronouns within a phrase that have an index."""
    nominals = (node for node in phrase.walk() if node is not phrase and is_nominal(node))
    return [node for node in nominals if node.index and node.children and is_pronoun(node)]


def _members(phrase: Tree) -> list[Tree]:
    """The conjuncts of a list that has one conjunction."""
    first, _, second = conjuncts(phrase) or (phrase,) * 3
    continues = conjuncts(second) and connective(second) == connective(phrase)
    return [first, *(_members(second) if continues else [second])]


def _is_lone_determiner(phrase: Tree) -> bool:
    return [leaf.label for leaf in phrase.leaves()] == ["D"] and not head_of(phrase).force


def _is_modal(formula: Formula) -> bool:
    return isinstance(formula, logic.Modified) and not formula.operator.terms
