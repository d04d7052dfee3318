"""The lexicon as LPARSIFAL knows it: categories, features and selectional frames.

As in the papers, an auxiliary is a verb with the feature `aux`, which selects a verb phrase. A
passive participle is a sense of its own, whose object is a gap. Frames that the model has no
structure for, such as small clauses, are left out.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import product

from pad.lexicon import Argument, Entry, Lattice, Lexicon, Token
from pad.rivals.lparsifal.categories import LABELS, is_other, phrase_of
from pad.rivals.lparsifal.constituents import Item, Sense, Slot, Understood
from pad.rivals.vocabulary import core, core_tokens

# A frame selects a phrase by the class of its head, whether or not the learner has that phrase yet.
_OF_ADJECTIVE, _OF_PREPOSITION = phrase_of("adjective"), phrase_of("preposition")

# The lexicon's own categories. The last three belong to constructions that only the prover has.
_LISTED = {"n", "name", "d", "q", "v", "i", "a", "p", "adv", "prt", "neg", "c"}
_LISTED |= {"conj", "par", "pred"}

# Adverbs of these types modify what the model has no place for: numerals, comparatives, conjuncts.
_UNPLACED_ADVERBS = {"numeral", "differential", "focus", "prepositional", "correlative", "enough"}
_NOMINAL = {"noun", "name", "pronoun", "determiner", "numeral", "adjective"}
_FORMATIVE = {"determiner", "preposition", "particle", "negation", "complementiser"}
_KINDS = {
    "animate": {"animate", "person", "animal", "group"},
    "human": {"animate", "person", "group"},
    "creature": {"animate", "person", "animal", "group"},
    "abstract": {"inanimate", "abstract", "event", "time"},
    "inanimate": {"inanimate", "thing", "place", "substance", "abstract", "event", "time"},
    "concrete": {"animate", "person", "animal", "group", "thing", "place", "substance"},
}
_PERSONS, _NUMBERS = ("1", "2", "3"), ("sg", "pl")
_ANY = frozenset(product(_PERSONS, _NUMBERS))
_ARGUMENT = frozenset({"argument"})
_ANAPHOR = frozenset({"anaphor"})
_ANY_SUBJECT = frozenset({"argument", "it", "there"})
_PLAIN_NP = Slot("NP", forms=_ARGUMENT)

# For each kind of complement clause: what may introduce it, and the form of its verb.
_CLAUSES = {
    "that": ({"that", ""}, "finite"),
    "overt": ({"that"}, "finite"),
    "subjunctive": ({"that"}, "base"),
    "q": ({"whether", "if", "wh"}, "finite"),
    "for": ({"for"}, "to"),
}

ANY_ARGUMENT = (Sense("pronoun", "", frozenset(), _ARGUMENT, _ANY, frozenset(_KINDS)),)
"""The senses of a trace whose antecedent may be any argument."""


def items(lattice: Lattice) -> tuple[Item, ...]:
    """One way through the lattice, taking the longest word at each point. Commas are passed by."""
    starting: dict[int, list[Token]] = {}
    for token in core_tokens(lattice.tokens):
        starting.setdefault(token.start, []).append(token)
    words: list[Item] = []
    node = 0
    while node < lattice.end:
        tokens = starting[node]
        if words and "determiner" in words[-1].features and any(map(_is_noun, tokens)):
            tokens = [token for token in tokens if not _is_adverb(token)]  # that kind of dog
        node = max(token.end for token in tokens)
        token, *others = (token for token in tokens if token.end == node)
        if token.text != ",":
            entries = token.entries + tuple(e for other in others for e in other.entries)
            word = Item(token.text, token.word, _senses_of(_Keyed(token.key, entries)))
            if words and token.text.istitle() and "name" in word.features:  # send it to Bill
                word = replace(word, senses=tuple(s for s in word.senses if s.category != "verb"))
            words.append(word)
    return tuple(words)


def _is_noun(token: Token) -> bool:
    return any(entry.category == "n" for entry in token.entries)


def _is_adverb(token: Token) -> bool:
    return all(entry.category == "adv" for entry in token.entries)


def inserted(lexicon: Lexicon, spelling: str) -> Item:
    """A word that was not spoken, in the senses in which it can be a subject by itself."""
    listed = (entry for entry in core(lexicon.entries(spelling)) if not entry.guessed)
    senses = (sense for entry in listed for sense in _senses(entry))
    return Item(spelling, None, tuple(s for s in senses if s.category in ("pronoun", "name")))


@lru_cache(maxsize=8)
def insertable(lexicon: Lexicon) -> Mapping[str, Item]:
    """The finite list of words that the learner may supply: those that name the hearer."""
    table = lexicon._table  # building every word's entries would take longer than learning does
    determiners = {number for number, (category, *_) in enumerate(table.senses) if category == "d"}
    return {
        spelling: inserted(lexicon, spelling)
        for spelling, references in table.words.items()
        if any(sense in determiners for _, sense, _ in references)
        for entry in lexicon.entries(spelling)
        if (_values(entry, "type"), _values(entry, "person")) == (("pronoun",), ("2",))
        and _values(entry, "case") in ((), ("nom",))
    }


class _Keyed:
    """A token's entries, which are quicker to tell apart by its key."""

    def __init__(self, key: str, entries: tuple[Entry, ...]) -> None:
        self.key, self.entries = (key, len(entries)), entries

    def __hash__(self) -> int:
        return hash(self.key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Keyed) and self.key == other.key


@lru_cache(maxsize=8192)
def _senses_of(token: _Keyed) -> tuple[Sense, ...]:
    return tuple(sense for entry in core(token.entries) for sense in _senses(entry))


def _values(entry: Entry, name: str) -> tuple[str, ...]:
    value = entry.features.get(name, ())
    return (value,) if isinstance(value, str) else value


def _senses(entry: Entry) -> Iterator[Sense]:
    """None for a rare use, which a parser that cannot back up does better not to think of."""
    if _values(entry, "rare") or "relative" in _values(entry, "wh") + _values(entry, "clause"):
        return
    types, takes = frozenset(_values(entry, "type")), _values(entry, "takes")
    match entry.category:
        case "n" | "name":
            yield from _nominals(entry, _sense(entry, "noun" if entry.category == "n" else "name"))
        case "d" if "gen" in _values(entry, "case"):
            yield replace(_sense(entry, "determiner"), agreement=_ANY)
        case "d" if "possessive" not in types:
            if any(complement.startswith("n.") for complement in takes):
                yield _sense(entry, "determiner")
            if not takes or "ellipsis.n" in takes:
                yield from _nominals(entry, _sense(entry, "pronoun"))
        case "q":
            yield _sense(entry, "numeral", "attributive")
        case "v" | "i":
            yield from _verbs(entry, _sense(entry, "verb"))
        case "a":
            use = _values(entry, "use")
            if use != ("predicative",) and not (entry.frame and entry.frame.complements):
                yield _sense(entry, "adjective", "gradable", "attributive")
            if use != ("attributive",):
                yield from _predicates(entry, _sense(entry, "adjective", "gradable"))
        case "p":
            yield from _prepositions(entry, _sense(entry, "preposition", entry.lemma, *types))
        case "adv" if not types or types - _UNPLACED_ADVERBS:
            kinds = types - _UNPLACED_ADVERBS
            yield _sense(entry, "adverb", *("degree" if k == "intensifier" else k for k in kinds))
        case "prt":
            yield _sense(entry, "particle", entry.lemma)
        case "neg":
            yield _sense(entry, "negation")
        case "c" if _values(entry, "clause") != ("cleft",):
            yield _sense(entry, "complementiser")
        case name if name.lower() not in _LISTED and name not in LABELS and is_other(name):
            # Nothing is known of a user's own class, except that any head may have an object.
            yield replace(_sense(entry, name), slots=(_PLAIN_NP,))


def _sense(entry: Entry, category: str, *forms: str) -> Sense:
    features = {category, "+N"} if category in _NOMINAL else {category}
    if category in _FORMATIVE:
        features.add("formative")
    if _values(entry, "wh"):
        features.add("wh")
    if _values(entry, "negative") and category == "adverb":
        features.add("negative")
    return Sense(
        category,
        entry.lemma,
        frozenset(features),
        frozenset(forms),
        _agreement(entry),
        guessed=entry.guessed,
    )


def _prepositions(entry: Entry, sense: Sense) -> Iterator[Sense]:
    takes = _values(entry, "takes")
    if "d" in takes or "d.unmoved" in takes:
        yield replace(sense, slots=(_PLAIN_NP,))
    if "i.finite" in takes:
        yield replace(sense, slots=(_clause(None, {""}, "finite", "overt"),))
    if not takes:  # `here`, `today`, `where`
        if "wh" in sense.features and "place" in sense.forms:
            yield replace(_sense(entry, "adverb", "place"), stands_for=_OF_PREPOSITION)
        else:
            yield _sense(entry, "adverb")
        if "wh" not in sense.features and sense.forms & {"place", "path"}:
            yield sense


def _agreement(entry: Entry) -> frozenset[tuple[str, str]]:
    if _values(entry, "agreement") == ("plain",):
        return _ANY - {("3", "sg")}
    nominal = entry.category in ("n", "name", "d")
    persons = _values(entry, "person") or (("3",) if nominal else _PERSONS)
    numbers = _values(entry, "number") or (("sg",) if entry.category == "name" else _NUMBERS)
    return frozenset(product(persons, numbers))


def _nominals(entry: Entry, sense: Sense) -> Iterator[Sense]:
    kinds = set(_values(entry, "kind"))
    expletive = "expletive" in _values(entry, "type")
    cases = set(_values(entry, "case") or ("nom", "acc")) & {"nom", "acc"}
    anaphor = _ANAPHOR.intersection(_values(entry, "type"))
    if anaphor:  # listed as nominative only for binding theory to bar
        cases.discard("nom")
    countable = _values(entry, "count") == ("yes",) and _values(entry, "number") == ("sg",)
    sense = replace(
        sense,
        features=sense.features | cases,
        forms=frozenset({entry.lemma}) if expletive else _ARGUMENT | anaphor,
        kinds=frozenset(name for name, members in _KINDS.items() if not kinds or kinds & members),
        needs_specifier=bool(
            _values(entry, "article") or (countable and not _values(entry, "bare"))
        ),
    )
    for slots in product(*map(_slots, entry.frame.complements if entry.frame else ())):
        yield replace(sense, slots=slots)


def _verbs(entry: Entry, sense: Sense) -> Iterator[Sense]:
    auxiliary = entry.category == "i" or bool(_values(entry, "auxiliary"))
    (form, *_) = _values(entry, "form") or _values(entry, "clause") or ("finite",)
    form = "finite" if form in ("present", "past") else form
    features = {form, "aux", "formative"} if auxiliary else {form}
    if form in ("base", "imperative") or _values(entry, "agreement") == ("plain",):
        features.add("plain")
    forms = {form, "bare"} if form == "base" and not auxiliary else {form}  # `do` asks for `bare`
    verb = replace(sense, features=sense.features | features, forms=frozenset(forms))
    selected = frozenset(name[2:] for name in _values(entry, "takes") if name.startswith("v."))
    if selected:
        yield replace(verb, subjects=_ANY_SUBJECT, slots=(Slot("VP", forms=selected),))
    for active in _predicates(entry, verb):
        if "only" not in _values(entry, "passive") + _values(entry, "there"):
            yield active
        if _values(entry, "there"):
            yield from _existentials(active)
        if form == "en" and _values(entry, "passive") != ("no",):
            yield from _passives(active)


def _predicates(entry: Entry, sense: Sense) -> Iterator[Sense]:
    """A sense for each way to realise the entry's frame."""
    frame = entry.frame
    if frame is None or (frame.subject and frame.subject.category != "d"):
        return
    subject, complements = frame.subject, frame.complements
    if subject is None and not frame.weather and complements and complements[0].category == "d":
        if any(argument.category == "c" for argument in complements):
            subject = None
        else:
            subject, complements = complements[0], complements[1:]
    agentive = subject is not None and subject is frame.subject
    for slots in product(*(_slots(argument, raising=subject is None) for argument in complements)):
        if subject:
            own = Slot("NP", subject.role, _ARGUMENT, subject.kind)
            forms = sense.forms | {"external"} if agentive else sense.forms
            yield replace(sense, forms=forms, subject=own, subjects=_ARGUMENT, slots=slots)
        elif any(
            slot.category in ("VP", _OF_ADJECTIVE) or slot.subject == "raised" for slot in slots
        ):
            yield replace(sense, subjects=_ANY_SUBJECT, slots=slots)
        else:
            clausal = frame.weather or any(slot.category == "S'" for slot in slots)
            yield replace(sense, subjects=frozenset({"it"}) if clausal else _ARGUMENT, slots=slots)


def _slots(argument: Argument, raising: bool = False) -> Iterator[Slot]:
    """The ways to realise an argument. `raising` if the head gives its subject no role."""
    role, forms = argument.role, frozenset(argument.forms)
    if argument.category == "d":
        yield Slot("NP", role, forms & _ANAPHOR or _ARGUMENT, argument.kind)
    elif argument.category == "p":
        yield Slot(_OF_PREPOSITION, role, forms, argument.kind)
    elif argument.category in ("prt", "adv"):
        yield Slot("particle" if argument.category == "prt" else "adverb", role, forms)
    elif argument.category == "i":
        yield _clause(role, {""}, "to", "raised" if raising else "overt")
    for form in argument.forms if argument.category in ("c", "pred") else ():
        if argument.category == "c" and form == "to":
            understood: dict[str | None, Understood] = {"subject": "subject", "object": "object"}
            yield _clause(role, {""}, "to", understood.get(argument.controller, "arbitrary"))
        elif argument.category == "c":
            if form in _CLAUSES:
                yield _clause(role, *_CLAUSES[form], "overt")
        elif not raising and argument.controller != "subject":
            if form in ("base", "ing"):
                yield _clause(role, {""}, form, "overt")
        elif form == "a":
            yield Slot(_OF_ADJECTIVE, role)
        elif form == "p":
            yield Slot(
                _OF_PREPOSITION, role, frozenset({"place", "predicative"}), subject="subject"
            )
        elif form == "d":
            yield Slot("NP", role, _ARGUMENT, subject="subject")
        elif form in ("base", "ing", "passive"):
            yield Slot("VP", role, frozenset({form}))


def _clause(role: str | None, markers: set[str], form: str, subject: Understood) -> Slot:
    return Slot("S'", role, frozenset({form}), markers=frozenset(markers), subject=subject)


def _existentials(sense: Sense) -> Iterator[Sense]:
    """The subject may be `there`, with the argument in its place beside the verb."""
    if sense.subject and "external" not in sense.forms:
        slots = (sense.subject, *sense.slots)
        yield replace(sense, subject=None, subjects=frozenset({"there"}), slots=slots)


def _passives(active: Sense) -> Iterator[Sense]:
    """The first object becomes a gap, and the subject's role may go to an oblique phrase."""
    if not active.subject or "external" not in active.forms or not active.slots:
        return
    first, *rest = active.slots
    if first.category == "NP":
        first, subjects = replace(first, gap=True), _ARGUMENT
    elif first.category == "S'" and first.subject == "overt":
        raised = first.forms == {"to"} and "" in first.markers
        first = replace(first, subject="raised") if raised else first
        subjects = _ANY_SUBJECT if raised else frozenset({"it"})
    else:
        return
    passive = replace(
        active,
        features=active.features - {"en"} | {"passive"},
        forms=frozenset({"passive"}),
        subject=None,
        subjects=subjects,
    )
    slots = (first, *rest)
    oblique = replace(active.subject, category=_OF_PREPOSITION, forms=frozenset({"agentive"}))
    yield replace(passive, slots=slots)
    for place in range(1, len(slots) + 1):
        if all(slot.category != "NP" for slot in slots[place:]):
            yield replace(passive, slots=(*slots[:place], oblique, *slots[place:]))
