"""The projections of verbs, adjectives, nouns, names and adverbs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from pad.lexicon import Entry
from pad.rivals.licensing import functional, grids, ranking
from pad.rivals.licensing.functional import ARGUMENT, labels
from pad.rivals.licensing.relations import Directions, Features, Grid, Phrase, has, having
from pad.rivals.licensing.space import Projection, Sense

_ANIMATE = frozenset({"person", "animal", "group", "animate"})
_CONCRETE = _ANIMATE | {"thing", "place", "substance"}

# Where each type of adverb is licensed as a modifier.
_ADVERBS = {
    "manner": "v before-v before-i before-clause",
    "frequency": "v before-v before-i before-to before-clause",
    "sentence": "v before-v before-i before-clause",
    "time": "v before-clause",
    "place": "v before-clause",
    "preverbal": "before-v before-i before-to",
    "postverbal": "v",
    "initial": "before-clause",
    "focus": "focus",
    "prepositional": "prepositional",
    **dict.fromkeys(("degree", "intensifier", "differential", "numeral"), "graded"),
}


def features_of(entry: Entry) -> dict[str, frozenset[str]]:
    """An entry's features, with what its `kind` implies."""
    features = {
        name: frozenset((value,) if isinstance(value, str) else value)
        for name, value in entry.features.items()
    }
    if kinds := features.get("kind"):
        for name, those in (("animate", _ANIMATE), ("concrete", _CONCRETE)):
            features[name] = frozenset("yes" if kind in those else "no" for kind in kinds)
        features["abstract"] = frozenset("no" if kind in _CONCRETE else "yes" for kind in kinds)
        if kinds.isdisjoint(_ANIMATE):
            features.setdefault("gender", labels("n"))
        elif kinds == {"person"}:
            features.setdefault("gender", labels("m f"))
    return features


def operator_labels(features: Features) -> frozenset[str]:
    return frozenset("wh" if use == "question" else use for use in features.get("wh", ()))


def senses(entries: Sequence[Entry], sides: Directions) -> Iterator[Sense]:
    """The projections of entries that differ only in their frames."""
    features = {**features_of(entries[0]), **having(lexical="yes")}
    active = tuple(dict.fromkeys(grid for entry in entries for grid in grids.active(entry, sides)))
    match entries[0].category:
        case "v" if "auxiliary" not in features:
            yield from _verb(entries, features, active, sides)
        case "a":
            yield from _adjective(features, active)
        case "n":
            yield from _noun(features, active)
        case "name":
            yield from _name(features)
        case "adv":
            yield Sense((adverb(features),))


def tense(sides: Directions, text: str, features: Features) -> Projection:
    """A finite I, with the agreement features of a verb."""
    agreement = {k: v for k, v in features.items() if k in ("agreement", "person", "number")}
    return functional.inflection(sides, text, "i.finite root", agreement | having(finite="yes"))


def _verb(
    entries: Sequence[Entry], features: Features, active: tuple[Grid, ...], sides: Directions
) -> Iterator[Sense]:
    def verb(form: str, given: tuple[Grid, ...]) -> Projection:
        # `v.bare` is the base form of a verb that is no auxiliary.
        label = labels("v.base v.bare" if form == "base" else f"v.{form}")
        phrase = Phrase(0, "v", label, features=having(lexical="yes", form=form))
        return Projection(phrase, "", grids=given, hosts=labels("v purpose" if purposeful else "v"))

    # An infinitive after a verb that can select one is its complement, and never an adjunct.
    gives = [give for grid in active for give in grid.gives()]
    purposeful = any(give.value == "agent" for give in gives) and not any(
        give.selects & {"c.to", "i.to"} for give in gives
    )

    for form in sorted(features.get("form", ())):
        if form in ("present", "past"):
            # The tense of a main verb is a token of its own, which comes first.
            inflection = tense(sides, "tns/agr", features)
            selecting = inflection._replace(function=functional.selection(sides, "v.tensed"))
            yield Sense((selecting, verb("tensed", active)))
            continue
        voiced = [entry for entry in entries if entry.features.get("passive") != "only"]
        if voiced:
            yield Sense((verb(form, tuple(g for e in voiced for g in grids.active(e, sides))),))
        if form == "en" and (passive := [g for e in entries for g in grids.passive(e, sides)]):
            yield Sense((verb("passive", tuple(passive)),))
        if form in ("en", "ing"):
            yield Sense((attribute("v", having(lexical="yes")),), ranking.PARTICIPLE)


def attribute(category: str, features: Features) -> Projection:
    """A modifier between a determiner and its noun."""
    phrase = Phrase(0, category, features=features, modifies=labels("before-n"))
    return Projection(phrase, "", left_hosts=labels("graded"))


def _adjective(features: Features, active: tuple[Grid, ...]) -> Iterator[Sense]:
    if not has(features, "use", "attributive") and active:
        phrase = Phrase(0, "a", labels("a"), features=features)
        head = Projection(phrase, "", grids=active, hosts=labels("v"), left_hosts=labels("graded"))
        yield from [] if "wh" in features else [Sense((head,))]
    if not has(features, "use", "predicative") and (
        not active or not all(g.internal for g in active)
    ):
        yield Sense((attribute("a", features),))


def _noun(features: Features, active: tuple[Grid, ...]) -> Iterator[Sense]:
    plural = has(features, "number", "pl")
    mass = has(features, "count", "no")
    bare = plural or mass or has(features, "count", "both") or has(features, "bare")
    label = labels(f"n {'n.bare' if bare else ''} {'' if mass else 'n.count'}")
    phrase = Phrase(0, "n", label, features={**features, **having(person="3", common="yes")})
    if has(features, "kind", "time"):
        phrase = phrase._replace(modifies=labels("v before-clause"))  # every day
    complements = active if any(grid.internal for grid in active) else ()
    yield Sense((Projection(phrase, "", grids=complements, hosts=labels("n")),))
    if has(features, "title"):
        title = Phrase(0, "d", features=features, modifies=labels("before-name"))
        yield Sense((Projection(title, ""),))
    if not plural:
        yield Sense((attribute("n", features)._replace(left_hosts=labels("")),), ranking.MARKED)


def _name(features: Features) -> Iterator[Sense]:
    nominal = {**having(person="3", number="sg"), **features}
    phrase = Phrase(0, "d", labels("d d.heavy"), (), nominal, ARGUMENT, labels("before-name"))
    yield Sense(
        (Projection(phrase, "", hosts=labels("name"), left_hosts=labels("before-name focus")),)
    )
    if has(features, "article"):
        yield Sense((Projection(Phrase(0, "n", labels("n"), features=nominal), ""),))


def adverb(features: Features) -> Projection:
    types = features.get("type", frozenset())
    places = labels(" ".join(_ADVERBS.get(each, "") for each in types))
    selected = "adv" if "manner" in types else "p p.place p.path" if "place" in types else ""
    phrase = Phrase(
        0, "adv", labels(selected) | operator_labels(features), features=features, modifies=places
    )
    return Projection(phrase, "", left_hosts=labels("graded"))
