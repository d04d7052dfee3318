"""The projections of determiners, pronouns, auxiliaries, complementisers and prepositions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from pad.lexicon import Entry
from pad.rivals.licensing import functional, grids, ranking
from pad.rivals.licensing.functional import ARGUMENT, labels
from pad.rivals.licensing.open_class import attribute, features_of, operator_labels, tense
from pad.rivals.licensing.relations import (
    NONE,
    Directions,
    Features,
    Give,
    Grid,
    Phrase,
    has,
    having,
)
from pad.rivals.licensing.space import Projection, Sense

_LEXICAL = having(lexical="yes")

# For each type of preposition, what it can be selected as, and what it can modify.
_PREPOSITIONS = {
    "place": ("p p.place", "n v before-clause"),
    "path": ("p.path", ""),
    "predicative": ("p", ""),
    "agentive": ("p.agentive", ""),
    "nominal": ("", "n"),
    "modifier": ("", "v before-clause"),
    "location": ("p.place", "v before-clause"),
    "active": ("", "v"),
}


def senses(entries: Sequence[Entry], sides: Directions) -> Iterator[Sense]:
    """The projections of entries that differ only in their frames."""
    entry, features = entries[0], features_of(entries[0])
    match entry.category:
        case "d" | "q":
            yield from _determiner(entry, features, sides)
        case "conj":
            yield from _conjunction(features, sides)
        case "i" | "pred":
            yield from (Sense((head,)) for head in _inflection(entry, features, sides))
        case "v" if "auxiliary" in features:
            yield from (Sense((head,)) for head in _auxiliary(entries, features, sides))
        case "c":
            yield from (Sense((head,)) for head in _complementiser(features, sides))
        case "p":
            yield from (Sense((head,)) for head in _preposition(entry, features, sides))
        case "prt":
            yield Sense((Projection(Phrase(0, "prt", labels(f"prt.{entry.lemma}")), ""),))
        case "neg":
            yield Sense((Projection(Phrase(0, "neg", modifies=labels("before-v before-to")), ""),))


def with_disjunctive_needs(entries: Sequence[Entry]) -> Iterator[Entry]:
    """A pronoun and its expletive twin are one DP, which needs a role or else an associate."""
    pronouns, expletives = (
        {entry.lemma for entry in entries if entry.features.get("type") == kind}
        for kind in ("pronoun", "expletive")
    )
    for entry in entries:
        if entry.lemma not in pronouns & expletives:
            yield entry
        elif entry.features.get("type") != "expletive":
            yield entry.having("expletive", entry.lemma)


def inverted(inflections: Sequence[Projection], sides: Directions) -> Iterator[Sense]:
    """An auxiliary that has moved to C. Which of its senses it has is left to its trace."""
    for operator in (None, "wh"):
        head = functional.complementiser(sides, "", "root", "i.moved", operator)
        yield Sense((head._replace(moved=tuple(inflections), left_hosts=labels("before-clause")),))


def _determiner(entry: Entry, features: Features, sides: Directions) -> Iterator[Sense]:
    takes = features.get(
        "takes", labels("n.determined ellipsis.n" if entry.category == "q" else "")
    )
    operator = operator_labels(features)
    before = labels("graded focus" if entry.category == "q" else "focus")
    before |= {"before-article"} if has(features, "article") else NONE

    def headed(given: Features, selects: str = "n") -> Projection:
        head = functional.determiner(sides, "", given, selects)
        phrase = head.phrase._replace(labels=head.phrase.labels | operator)
        return head._replace(phrase=phrase, left_hosts=before)

    def alone(label: str, needs: frozenset[str], **more: str) -> Projection:
        whole = {**features, **_LEXICAL, **having(**more)}
        phrase = Phrase(0, "d", labels(label) | operator, (), whole, needs)
        return Projection(
            phrase, "", hosts=labels("n" if "common" in more else ""), left_hosts=before
        )

    if has(features, "possessor"):
        yield Sense((headed(having(possessed="yes")),))
    elif has(features, "type", "possessive"):
        possessor = Give(sides.specifier, "possessor", "gen", labels("d"))
        yield Sense((headed(having(possessed="yes"))._replace(specifier=possessor),))
    elif has(features, "type", "expletive"):
        yield Sense((alone("d", labels("case associate"), expletive=entry.lemma),))
    elif has(features, "type", "indefinite"):
        yield Sense((alone("d d.heavy", ARGUMENT, common="yes"),))
    elif not takes and has(features, "type", "anaphor"):
        yield Sense((alone("d d.heavy d.anaphor", ARGUMENT),))
    elif not takes:
        yield Sense((alone("d" if has(features, "type", "pronoun") else "d d.heavy", ARGUMENT),))
    else:
        if "n.determined" in takes:
            bare, counted = has(features, "bare"), has(features, "bare", "no")
            yield Sense((headed(features, "n.bare" if bare else "n.count" if counted else "n"),))
        if "ellipsis.n" in takes:
            yield Sense((alone("d d.heavy", ARGUMENT, common="yes"),), ranking.SILENT_HEAD)
        if "d.article" in takes:
            yield Sense((Projection(Phrase(0, "adv", modifies=labels("before-article")), ""),))
        if entry.category == "q":
            yield Sense((attribute("q", features),))


def _conjunction(features: Features, sides: Directions) -> Iterator[Sense]:
    """Between DPs it heads a DP. One that a comma heads needs a further conjunct."""
    comma = has(features, "type", "comma")
    number = {"number": features["number"]} if "number" in features else {}
    head = functional.determiner(sides, "", number, "d")._replace(
        specifier=Give(sides.specifier, "conjunct", "D", labels("d d.list")), hosts=NONE
    )
    if comma:
        yield Sense(())
        yield Sense((head._replace(phrase=head.phrase._replace(labels=labels("d.list"))),))
    else:
        yield Sense((head,))
        function = Give(sides.complement, "function", "conjunct", NONE)
        yield Sense((Projection(Phrase(0, "conj"), "", function=function),))


def _verbs(features: Features, sides: Directions) -> Give:
    return functional.selection(sides, " ".join(sorted(_taken(features, "v."))))


def _taken(features: Features, category: str) -> list[str]:
    return sorted(option for option in features.get("takes", ()) if option.startswith(category))


def _inflection(entry: Entry, features: Features, sides: Directions) -> Iterator[Projection]:
    if entry.category == "pred":
        for predicate in ("a", "d", "v.ing"):
            yield functional.small_inflection(sides, predicate, entry.lemma)._replace(text="")
        return
    if has(features, "clause", "imperative"):
        head = functional.imperative(sides)._replace(text="")
    elif has(features, "clause", "to"):
        head = functional.inflection(sides, "", "i.to", {})
    elif has(features, "clause", "purpose"):
        head = functional.inflection(sides, "", "", {})
        head = head._replace(phrase=head.phrase._replace(modifies=labels("purpose")))
    else:
        head = tense(sides, "", features)
        if has(features, "clause", "subjunctive"):
            also = head.phrase.labels | {"i.subjunctive"}
            head = head._replace(phrase=head.phrase._replace(labels=also))
    yield head._replace(function=_verbs(features, sides))


def _auxiliary(
    entries: Sequence[Entry], features: Features, sides: Directions
) -> Iterator[Projection]:
    """A finite auxiliary is I itself. The copula shares one elementary tree with its predicate."""
    form = min(features.get("form", ()), default="base")
    if form in ("present", "past"):
        head = tense(sides, "", features)
    else:
        head = Projection(Phrase(0, "v", labels(f"v.{form}")), "", hosts=labels("before-v"))
    if _taken(features, "v."):
        yield head._replace(function=_verbs(features, sides))
    for grid in (grid for entry in entries for grid in grids.active(entry, sides)):
        predicates = {
            label[5:] for give in grid.internal for label in give.selects if "pred." in label
        }
        role = grid.internal[0].value if grid.internal else ""
        if "a" in predicates:
            copula = head.phrase._replace(features={**head.features, **having(copula=role)})
            yield head._replace(phrase=copula, function=functional.selection(sides, "a"))
        if others := " ".join(sorted(predicates - {"a"})):
            grid = functional.predication(sides, others, role)
        if not any("c.cleft" in give.selects for give in grid.internal):
            yield head._replace(grids=(grid,), hosts=labels("v before-v"))


def _complementiser(features: Features, sides: Directions) -> Iterator[Projection]:
    takes = " ".join(_taken(features, "i."))
    if has(features, "clause", "relative"):
        head = functional.complementiser(sides, "", "", takes, None, "n")
        head = functional.with_operator(head, sides)
    elif has(features, "comp", "closed"):
        head = functional.complementiser(sides, "", "c c.q", takes)
    elif "clause" not in features:
        forms = {
            "i.finite": "c c.that c.overt",
            "i.subjunctive": "c.subjunctive",
            "i.to": "c c.for",
        }
        head = functional.complementiser(sides, "", forms.get(takes, "c"), takes)
    else:
        return
    barrier = {} if has(features, "governor", "proper") else having(barrier="yes")
    yield head._replace(phrase=head.phrase._replace(features={**features, **barrier}))


def _preposition(entry: Entry, features: Features, sides: Directions) -> Iterator[Projection]:
    types = features.get("type", NONE)
    uses = [_PREPOSITIONS.get(each, ("", "")) for each in types]
    selected, modifies = (labels(" ".join(use[part] for use in uses)) for part in (0, 1))
    selected |= {f"p.{entry.lemma}"} if "selected" in types else NONE
    phrase = Phrase(0, "p", selected | operator_labels(features), (), _LEXICAL, modifies=modifies)
    head = Projection(phrase, "", left_hosts=labels("prepositional"))
    takes = features.get("takes", NONE)
    if not takes:
        yield head
    if "d" in takes or "d.unmoved" in takes:
        argument = Give(sides.complement, "oblique", "D", labels("d"), case="acc")
        gerund = argument._replace(value="I", selects=labels("pred.ing"))
        yield head._replace(grids=(Grid(None, (argument,)), Grid(None, (gerund,))))
    elif "pred.ing" in takes:
        gerund = Give(sides.complement, "oblique", "I", labels("pred.ing"))
        yield head._replace(grids=(Grid(None, (gerund,)),))
    if "i.finite" in takes:
        # Before a clause it is a complementiser, which begins an elementary tree.
        yield functional.complementiser(sides, "", "", "i.finite", None, "v before-clause")
