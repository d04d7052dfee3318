"""Adjuncts and prepositions: what they apply to a formula."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from pad.render.formula import logic, words
from pad.render.formula.context import Context
from pad.render.formula.determiners import joining
from pad.render.formula.ellipsis import is_fronted_predicate
from pad.render.formula.fronting import parenthesised, relative_operator
from pad.render.formula.logic import (
    Atom,
    Constant,
    Formula,
    Proposition,
    Term,
)
from pad.render.formula.nominals import Nominals
from pad.render.nodes import is_empty, is_phrase
from pad.render.projections import (
    category,
    conjuncts,
    head_and_sister,
    head_of,
    is_nominal,
    specifier,
)
from pad.tree import Tree

#: The rest of a translation, which waits for a preposition, its name, and the term of its object.
_WithObject = Callable[[Tree, str, Term | None, Context], Formula]


class Adjuncts(Nominals):
    """The part of a translation that deals with adjuncts."""

    def __init__(self, tree: Tree) -> None:
        super().__init__(tree)
        self._inverted = {  # the Comps that have attracted a verb, and no phrase
            id(head_of(node))
            for node in tree.walk()
            if node.label == "CP" and len(node.children) == 1 and head_of(node).chain
        }

    def _modified(self, node: Tree, head: Tree, adjunct: Tree, context: Context) -> Formula:
        if category(node) == "I" and is_fronted_predicate(adjunct, head):
            return self.formula(head, replace(context, fronted=adjunct))
        if category(node) in ("I", "C") and is_phrase(node) and _lacks_subject(adjunct, context):
            return self.formula(head, replace(context, controlled=(*context.controlled, adjunct)))
        return self._adjunct(adjunct, context, lambda inner: self.formula(head, inner))

    def _adjunct(
        self, adjunct: Tree, context: Context, scope: Callable[[Context], Formula]
    ) -> Formula:
        if is_empty(adjunct):
            return scope(context)
        if coordinated := conjuncts(adjunct):
            first, _, second = coordinated
            both = (self._adjunct(each, context, scope) for each in (first, second))
            return joining(adjunct)(*both)
        modified = replace(context, modified=True)
        if category(adjunct) == "Par":
            return self._parenthesis(adjunct, context, scope)
        if category(adjunct) == "Adv":
            return self._adverb(adjunct, modified, scope)
        if category(adjunct) == "P":
            return self._with_object(
                adjunct,
                modified,
                lambda p, name, term, inner: _applied(p, name, term, scope(inner)),
            )
        about = context.apart(context.host or context.subject)
        if operator := relative_operator(adjunct):  # "A man arrived who nobody knew"
            if self.restricts(adjunct):
                return scope(context)
            if host := context.term("index", operator.index):
                return logic.both(scope(context), self.formula(adjunct, context.apart(host)))
        if category(adjunct) == "C":
            comp = head_of(adjunct)
            if comp.chain is not None:  # "Had Ann left, ..."
                self._inverted.discard(id(comp))
                return logic.conditional(
                    self.formula(adjunct, about.under("downward")), scope(context)
                )
            name = words.names(comp) or ("as" if specifier(adjunct) and not operator else "for")
            return logic.modified(name, scope(modified), self.proposition(adjunct, about))
        if category(adjunct) == "Q":
            return logic.modified(words.names(adjunct), scope(modified))
        return logic.both(self.formula(adjunct, about), scope(context))

    def _parenthesis(
        self, phrase: Tree, context: Context, scope: Callable[[Context], Formula]
    ) -> Formula:
        """A term of address, a dislocated phrase, a comment on the clause, or a tag."""
        content = parenthesised(phrase)
        if category(content) == "D":
            return self.bind(content, context, lambda t, c: logic.modified("as_for", scope(c), t))
        if category(content) == "N":
            return logic.modified("addressing", scope(context), Constant(words.names(content)))
        said = scope(context)
        if operator := relative_operator(content):
            comment = self.formula(content, context.apart(Proposition(said)))
            return comment if is_empty(head_of(operator)) else logic.both(said, comment)
        return logic.both(said, self.formula(content, context.apart(context.subject)))

    def _adverb(
        self, adverb: Tree, context: Context, scope: Callable[[Context], Formula]
    ) -> Formula:
        asking = (context.term("node", id(leaf)) for leaf in adverb.leaves())
        asked = [term for term in asking if term]
        word = head_of(adverb)
        said = (leaf for leaf in adverb.leaves() if not words.is_vacuous(leaf))
        name = "_".join(words.meaning(leaf) or words.name(leaf) for leaf in said)
        body = scope(context.under("downward") if word.force == "negative" else context)
        if name == "not":
            return logic.negation(body)
        return logic.modified(name, body, *asked) if name else body

    def _relation(self, _: Tree, name: str, term: Term | None, context: Context) -> Formula:
        """A PP as a predicate."""
        return Atom(name, tuple(filter(None, [context.subject, term])))

    def _with_object(self, phrase: Tree, context: Context, scope: _WithObject) -> Formula:
        """Give `scope` the preposition of a PP, its name, and the term of any object."""
        phrase = context.in_place(phrase)
        if coordinated := conjuncts(phrase):
            first, _, second = coordinated
            both = (self._with_object(each, context, scope) for each in (first, second))
            return joining(phrase)(*both)
        if not phrase.children:
            asked = context.term("node", id(phrase))
            name = (asked and words.meaning(phrase)) or words.name(phrase)
            return scope(phrase, name, asked, context)
        head, sister = head_and_sister(phrase)
        if sister is None:
            return self._with_object(head, context, scope)
        if head.children:  # "right behind the door"
            prefix = words.names(sister)
            return self._with_object(
                head, context, lambda p, name, t, c: scope(p, f"{prefix}_{name}".lstrip("_"), t, c)
            )
        name = words.name(head)
        if is_nominal(sister):
            return self.bind(sister, context, lambda term, inner: scope(head, name, term, inner))
        if category(sister) == "P":  # "from under the bed"
            return self._with_object(
                sister, context, lambda _, lower, t, c: scope(head, f"{name}_{lower}", t, c)
            )
        about = replace(context.apart(), host=context.host or context.subject)
        if words.values(head, "licenses"):
            about = about.under("downward")
        return scope(head, name, self.proposition(sister, about), context)


def _applied(preposition: Tree, name: str, term: Term | None, body: Formula) -> Formula:
    """A PP as an adjunct."""
    meaning = words.meaning(preposition)
    if isinstance(term, Proposition) and meaning in ("if", "unless"):
        condition = term.content if meaning == "if" else logic.Negation(term.content)
        return logic.conditional(condition, body)
    return logic.modified(name, body, *filter(None, [term]))


def _lacks_subject(adjunct: Tree, context: Context) -> bool:
    """Whether an adjunct is a predicate, or its first subject a PRO with no controller."""
    if category(adjunct) in ("A", "Par"):
        return category(adjunct) == "A"
    clauses = (node for node in adjunct.walk() if category(node) in ("I", "Pred"))
    subject = next(filter(None, map(specifier, clauses)), None)
    return bool(
        subject and head_of(subject).text == "PRO" and not context.term("index", subject.index)
    )
