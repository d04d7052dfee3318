"""Clauses and predicates: their arguments and operators, and what has moved in them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from pad.render.formula import logic, notation, words
from pad.render.formula.adjuncts import Adjuncts
from pad.render.formula.context import Context
from pad.render.formula.determiners import connective, joining, spine
from pad.render.formula.ellipsis import main_verb
from pad.render.formula.fronting import operators_in, parenthesised, relative_operators
from pad.render.formula.logic import (
    TRUE,
    UNKNOWN,
    Atom,
    Constant,
    Description,
    Formula,
    Identity,
    Oblique,
    Proposition,
    Term,
    Variable,
)
from pad.render.nodes import is_empty, is_phrase
from pad.render.projections import (
    category,
    conjuncts,
    head_and_sister,
    head_of,
    is_nominal,
    specifier,
)
from pad.tree import Tree, Word

_ROLES = ("agent", "experiencer", "theme", "recipient", "source", "goal", "location")
_SPATIAL = ("source", "goal", "location")


def translate(lf: Tree, scope: Sequence[Word]) -> Formula:
    """The formula of an LF. A word that it has no place for is listed last, in `…⟨word⟩`."""
    formula = _Translation(lf, scope).formula(lf, Context())
    written = notation.text(formula)
    names = (words.name(leaf) for leaf in lf.leaves() if words.is_content(leaf))
    lost = ", ".join(name for name in names if name not in written)
    return logic.both(formula, Atom(f"{UNKNOWN.name}⟨{lost}⟩")) if lost else formula


class _Translation(Adjuncts):
    def __init__(self, tree: Tree, scope: Sequence[Word]) -> None:
        super().__init__(tree)
        # In a stored reading, or under stored axioms, negation may be missing from the scope.
        self._unordered = any(
            leaf.word not in scope
            for leaf in tree.leaves()
            if leaf.word and (leaf.label == "Neg" or leaf.force == "negative") and leaf.label != "D"
        )
        self._moved_heads = {
            leaf.chain: leaf
            for leaf in tree.leaves()
            if leaf.chain and leaf.word and not is_phrase(leaf)
        }

    def _word(self, head: Tree) -> Tree:
        """A head, or the word whose trace it is."""
        return self._moved_heads.get(head.chain or 0, head) if head.movement == "head" else head

    def formula(self, node: Tree, context: Context) -> Formula:
        node = parenthesised(context.in_place(node))
        if coordinated := conjuncts(node):
            first, _, second = coordinated
            nouns = category(node) == "N" and connective(node) == "and" and _is_bound(context)
            join = logic.either if nouns else joining(node)  # "every boy and girl"
            later = replace(context, gapped=main_verb(first) or context.gapped)
            return join(self.formula(first, context), self.formula(second, later))
        if category(node) == "P":
            return self._with_object(node, context, self._relation)
        if not node.children:
            return self._predication(node, context)
        head, sister = head_and_sister(node)
        if sister is None:
            return self.formula(head, context)
        if category(node) == "A" and sister.label == "N":  # "hand made"
            return self.named(node, context.subject or UNKNOWN)
        if category(node) in ("D", "Q", "N") and not (sister.role and category(node) == "N"):
            return self.description(node, head, sister, context)
        if sister.chain is not None and is_phrase(sister) and not sister.movement:
            return self._landed(node, head, sister, context)
        if category(node) == "C" and sister is specifier(node) and not is_empty(sister):
            return self._sluiced(node, head, sister, context)
        passed = is_empty(sister) and sister is specifier(node) and not sister.role
        if passed and category(node) != "V":  # a step on the way of a chain
            return self._clause(head, sister, context)
        return self._dependent(node, head, sister, context)

    def _dependent(self, node: Tree, head: Tree, sister: Tree, context: Context) -> Formula:
        role = sister.role
        sister = sister if is_nominal(sister) else context.in_place(sister)
        if category(sister) == "Neg":
            return self._negated(sister, lambda inner: self.formula(head, inner), context)
        if category(sister) == "Prt":
            particles = (words.names(sister), *context.particles)
            return self.formula(head, replace(context, particles=particles))
        if category(node) == "Pred" and not head.children and is_nominal(sister):
            return self.predicated(sister, context)
        if category(node) == "Pred" and not head.children and category(sister) in ("C", "Pred"):
            content = self.proposition(sister, context.apart())  # "The trouble is that Tom left"
            return Identity(context.subject or UNKNOWN, content)
        if is_nominal(sister):
            return self._with_noun_phrase(node, head, sister, context)
        if self._is_functional(node, head, sister):
            return self._under_functional_head(head_of(head), sister, context)
        if role and category(sister) == "P":
            return self._with_oblique(head, sister, role, context)
        if role:
            return self.formula(head, context.taking(role, sister))
        return self._modified(node, head, sister, context)

    def _is_functional(self, node: Tree, head: Tree, sister: Tree) -> bool:
        if category(node) != "V":
            return not head.children and not sister.role
        if any(len(each.children) > 1 for each in head.walk()):
            return False
        verb = self._word(head_of(head))
        return (category(sister) == "V" and not sister.role) or (
            words.is_copula(verb) and category(sister) in ("Pred", "C", "I")
        )

    # Operators that have moved

    def _landed(self, node: Tree, head: Tree, phrase: Tree, context: Context) -> Formula:
        """The operators in a moved phrase take scope here. What else is not a term goes back."""
        if category(node) == "C" and context.host is not None:
            for operator in relative_operators(phrase):
                context = context.knowing(operator, context.host)
            context = replace(context, host=None)
        return self._operators(
            operators_in(phrase), context, lambda inner: self._fronted(node, head, phrase, inner)
        )

    def _sluiced(self, node: Tree, comp: Tree, phrase: Tree, context: Context) -> Formula:
        """A question word whose clause is elided."""

        def asked(inner: Context) -> Formula:
            if is_nominal(phrase):
                return self.bind(phrase, inner, lambda term, _: Atom(UNKNOWN.name, (term,)))
            return self._adjunct(phrase, inner, lambda _: Atom(UNKNOWN.name))

        if any(len(each.children) > 1 for each in comp.walk()):
            return self._dependent(node, comp, phrase, context)
        return self._operators(operators_in(phrase), context, asked)

    def _operators(
        self, operators: Sequence[Tree], context: Context, scope: Callable[[Context], Formula]
    ) -> Formula:
        if not operators:
            return scope(context)
        first, others = operators[0], operators[1:]
        if is_nominal(first):
            return self.bind(first, context, lambda _, inner: self._operators(others, inner, scope))
        variable = Variable()
        inner = context.knowing(first, variable).under("downward")
        return logic.quantified("wh", variable, TRUE, self._operators(others, inner, scope))

    def _fronted(self, node: Tree, head: Tree, phrase: Tree, context: Context) -> Formula:
        chain = phrase.chain or 0
        waiting = replace(context, moved={**context.moved, chain: phrase})
        # "Never have I", and the "why" of this clause, which is over its negation.
        local = sum(each.chain == chain for each in head.walk()) == 1
        word = head_of(phrase)
        high = word.force == "negative" or (local and words.meaning(word) == "reason")
        if category(phrase) == "Adv" and high:
            return self._modified(node, head, phrase, context)
        if not is_nominal(phrase):
            return self.formula(head, waiting)
        if self._unordered and phrase.force and words.has(spine(phrase).word, "needs", "weak"):
            return self.formula(head, waiting)  # "any" stays under it
        is_argument = phrase is specifier(node) and category(node) != "C"
        if is_argument or phrase.force or not self.awaits_binder(phrase, context):
            return self._with_noun_phrase(node, head, phrase, context)
        if spine(phrase).force != "wh":
            return self.formula(head, waiting)
        function = Variable(function=True)  # "Which of his poems does no poet like?"
        inner = replace(waiting, functions={**context.functions, chain: function})
        return logic.quantified("wh", function, TRUE, self.formula(head, inner))

    # Heads and their arguments

    def _with_noun_phrase(self, node: Tree, head: Tree, phrase: Tree, context: Context) -> Formula:
        def scope(term: Term, inner: Context) -> Formula:
            unheard = category(node) == "V" and self._is_elided(head)
            if phrase is specifier(node):
                subject = term if phrase.role or unheard else None
                return self._clause(head, phrase, replace(inner, subject=subject), term)
            if phrase.role or unheard:
                return self.formula(head, inner.taking(phrase.role, term))
            if phrase.chain is None or phrase.movement:  # "last week"
                return logic.modified("at", self.formula(head, replace(inner, modified=True)), term)
            return self.formula(head, inner)

        return self.bind(phrase, context, scope)

    def _is_elided(self, projection: Tree) -> bool:
        return is_empty(self._word(head_of(projection)))

    def _clause(
        self, head: Tree, subject: Tree, context: Context, term: Term | None = None
    ) -> Formula:
        """What follows a subject, with the adjuncts that it controls: "Having eaten, Ann left"."""
        term = term or context.term("chain", subject.chain)
        if term is None or category(head) == "C" or not context.controlled:
            return self.formula(head, context)
        first, *others = context.controlled
        inner = replace(context, controlled=tuple(others), host=term)
        return self._adjunct(
            first, inner, lambda c: self._clause(head, subject, replace(c, host=None), term)
        )

    def _with_oblique(self, head: Tree, phrase: Tree, role: str, context: Context) -> Formula:
        """A preposition is kept, unless it only marks a role that a noun phrase could bear."""

        def scope(preposition: Tree, name: str, term: Term | None, inner: Context) -> Formula:
            marks = words.is_vacuous(preposition) or words.has(preposition, "type", "agentive")
            if term is None:
                term = Constant(name)
            elif role in _SPATIAL or not (marks or role == "recipient"):
                term = Oblique(name, term)
            return self.formula(head, inner.taking(role, term))

        return self._with_object(phrase, context, scope)

    def _predication(self, head: Tree, context: Context) -> Formula:
        word = self._word(head)
        if category(head) in ("D", "Q") and context.subject is not None and not context.arguments:
            return TRUE
        if words.is_vacuous(word) and category(head) != "V":
            return TRUE
        if is_empty(word) and context.fronted and not context.arguments:
            return self.formula(context.fronted, context.apart(context.subject))
        if is_empty(word) and context.gapped and context.arguments:
            word, roles = context.gapped
            remnants = zip(reversed(roles), reversed(context.arguments), strict=False)
            named = [(role, argument) for role, (_, argument) in remnants][::-1]
            missing = [(role, UNKNOWN) for role in roles[: max(0, len(roles) - len(named))]]
            unnamed = context.arguments[: len(context.arguments) - len(named)]
            context = replace(context, arguments=(*missing, *named, *unnamed))
        if category(head) == "N" and not context.arguments:
            return self.named(head, context.subject or UNKNOWN)
        ordered = sorted(context.arguments, key=lambda each: _rank(each[0], head.role))
        inside = context.under("downward") if words.values(word, "licenses") else context
        terms = [
            self.proposition(argument, inside.apart()) if isinstance(argument, Tree) else argument
            for _, argument in ordered
        ]
        name = "_".join([UNKNOWN.name if is_empty(word) else words.name(word), *context.particles])
        if words.has(word, "there", "only"):
            name = "exist"
            if not context.modified and all(isinstance(term, Variable) for term in terms):
                return TRUE
        if asked := context.term("node", id(word)):  # "How is Ann?"
            terms.append(asked)
        subject = [context.subject] if context.subject else []
        formula: Formula = Atom(name, (*subject, *terms))
        if head.role and all(role != head.role for role, _ in ordered):  # a passive without "by"
            agent = Variable()
            formula = logic.quantified("existential", agent, TRUE, Atom(name, (agent, *terms)))
        return logic.negation(formula) if head.force == "negative" else formula

    def proposition(self, clause: Tree, context: Context) -> Term:
        if category(clause) == "Adv":
            asked = context.term("node", id(head_of(clause)))
            return asked or Constant(words.names(clause))
        operator = specifier(clause) if category(clause) == "C" else None
        if (
            operator
            and head_of(operator).text == "Op"
            and not context.term("index", operator.index)
        ):
            variable = Variable()  # "than Tom is"
            return Description(variable, self.formula(clause, replace(context, host=variable)))
        return Proposition(self.formula(clause, replace(context, subject=None)))

    def _under_functional_head(self, head: Tree, below: Tree, context: Context) -> Formula:
        """Comp, Infl and auxiliaries: only modals, negatives and questions leave a mark."""
        word = self._word(head)
        if category(head) == "C":
            if self._asks(head):
                return logic.question(self.formula(below, context.under("downward")))
            return self.formula(below, context)
        raised_verb = category(head) == "I" and words.sense(word).category == "v"
        negated = word.force == "negative" and (category(head) == "I" or word is head)
        if raised_verb or words.is_vacuous(word) or category(head) == "Pred":
            formula = self.formula(below, context.under("downward") if negated else context)
            return logic.negation(formula) if negated else formula
        return self._modal(word, negated, below, context)

    def _asks(self, comp: Tree) -> bool:
        """Inversion asks a question, unless it follows a fronted phrase. So does "whether"."""
        if comp.chain is not None:
            return id(comp) in self._inverted
        return words.has(comp, "comp", "closed") or words.meaning(comp) == "question"

    def _modal(self, modal: Tree, negated: bool, below: Tree, context: Context) -> Formula:
        """Negation is inside "must", and outside "can", whether it is contracted or not."""
        outside = words.has(modal, "negation", "outside")
        rest, sister = head_and_sister(below)
        if outside and not negated and sister is not None and category(sister) == "Neg":
            negated, below = True, rest
        context = replace(context, modified=True)
        formula = self.formula(below, context.under("downward" if negated else "modal"))
        name = words.meaning(modal) or words.name(modal)
        if negated and not outside:
            return logic.modified(name, logic.negation(formula))
        formula = logic.modified(name, formula)
        return logic.negation(formula) if negated else formula

    def _negated(
        self, negation: Tree, scope: Callable[[Context], Formula], context: Context
    ) -> Formula:
        word = head_of(negation)
        if words.has(word, "clitic") and not words.values(word, "licenses"):  # French "ne"
            return scope(context)
        return logic.negation(scope(context.under("downward")))


def _rank(role: str, absorbed: str | None) -> int:
    return -1 if role == absorbed else _ROLES.index(role) if role in _ROLES else len(_ROLES)


def _is_bound(context: Context) -> bool:
    return isinstance(context.subject, Variable)
