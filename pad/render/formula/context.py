"""What the nodes above have settled, as the translation goes down a tree."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from pad.render.formula.logic import Formula, Term, Variable
from pad.tree import Tree


@dataclass(frozen=True)
class Context:
    """
    Attributes:
        terms: The terms of the phrases that are bound, by `chain`, `index` and `node`.
        moved: By chain, the phrases that are to be read at their traces.
        functions: By chain, the function that such a phrase asks for.
        host: What a relative clause or a gerund is about, until its operator or PRO is met.
        subject: What the predicate below is said of.
        arguments: Its other arguments, each with its role.
        particles: Words that are part of its name.
        modified: Whether an adjunct is applied to it.
        controlled: Adjuncts whose PRO waits for the subject.
        fronted: The verb phrase to read for an elided one.
        gapped: The verb to read for a gapped one, and the roles of its complements.
        mood: `downward` under a negation, a question or a condition; else `modal` under a modal.
    """

    terms: Mapping[tuple[str, int], Term] = field(default_factory=dict)
    moved: Mapping[int, Tree] = field(default_factory=dict)
    functions: Mapping[int, Variable] = field(default_factory=dict)
    host: Term | None = None
    subject: Term | None = None
    arguments: tuple[tuple[str, Term | Tree], ...] = ()
    particles: tuple[str, ...] = ()
    modified: bool = False
    controlled: tuple[Tree, ...] = ()
    fronted: Tree | None = None
    gapped: tuple[Tree, tuple[str, ...]] | None = None
    mood: str = ""

    def apart(self, about: Term | None = None) -> Context:
        """The context of a phrase with a predicate of its own."""
        return Context(self.terms, self.moved, self.functions, about, about, mood=self.mood)

    def knowing(self, phrase: Tree, term: Term) -> Context:
        keys = [("chain", phrase.chain), ("index", phrase.index), ("node", id(phrase))]
        known = {(kind, number): term for kind, number in keys if number is not None}
        return replace(self, terms={**self.terms, **known})

    def term(self, kind: str, number: int | None) -> Term | None:
        return None if number is None else self.terms.get((kind, number))

    def in_place(self, node: Tree) -> Tree:
        """A node, or the phrase that is to be read at it if it is a trace."""
        return self.moved.get(node.chain or 0, node) if node.movement else node

    def taking(self, role: str | None, argument: Term | Tree) -> Context:
        return replace(self, arguments=((role or "", argument), *self.arguments))

    def under(self, mood: str) -> Context:
        return self if self.mood == "downward" else replace(self, mood=mood)


#: The rest of a translation, which waits for the term of a noun phrase.
Scope = Callable[[Term, Context], Formula]
