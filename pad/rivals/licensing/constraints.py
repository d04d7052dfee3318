"""The constraints that licensing cannot state, checked on each tree as it is excised."""

from __future__ import annotations

from collections.abc import Iterator

from pad.results import Violation
from pad.rivals.licensing.relations import PHI, Phrase, has, match
from pad.rivals.licensing.space import Elementary


def violations(tree: Elementary) -> Iterator[Violation]:
    yield from ecp(tree)
    yield from control(tree)
    yield from binding(tree)


def ecp(tree: Elementary) -> Iterator[Violation]:
    """A subject trace is governed by a verb, or by its antecedent across a silent C."""
    trace = tree.subject
    if trace is None or trace.movement != "A-bar" or trace.governed:
        return
    for head in tree.closed:
        if has(head.features, "barrier"):
            reason = f"{head} keeps the subject trace of {trace} from being properly governed"
            yield Violation("ecp", (*trace.heads, *head.words), reason)


def control(tree: Elementary) -> Iterator[Violation]:
    """PRO is ungoverned, and has a controller where the verb above calls for one."""
    pro = tree.subject
    if pro is None or pro.empty != "PRO":
        return
    words = tuple(word for head in tree.closed for word in head.words)[:1]
    if pro.governed:
        yield Violation("control", words, "PRO is governed, since its clause has no C")
    elif tree.control and tree.controller is None:
        yield Violation("control", words, "PRO has no controller")


def binding(tree: Elementary) -> Iterator[Violation]:
    """An anaphor is bound in its tree. In a clause, a pronoun or a name is free."""
    for place, phrase in enumerate(tree.nominals):
        above = (*tree.binders, *tree.nominals[:place])
        if has(phrase.features, "type", "anaphor"):
            if not any(_can_bind(binder, phrase) for binder in above):
                reason = f"the anaphor {phrase} has no matching antecedent in its elementary tree"
                yield Violation("binding-a", phrase.heads, reason)
        elif tree.is_clause and (index := phrase.features.get("subscript")):
            principle = "binding-b" if has(phrase.features, "type", "pronoun") else "binding-c"
            for binder in above:
                if binder.features.get("subscript") == index:
                    reason = f"{phrase} is bound by {binder} in its elementary tree"
                    yield Violation(principle, (*binder.heads, *phrase.heads), reason)


def _can_bind(binder: Phrase, anaphor: Phrase) -> bool:
    return not has(binder.features, "type", "expletive") and match(
        binder.features, anaphor.features, (*PHI, "animate", "subscript")
    )
