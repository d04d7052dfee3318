"""Seeded samples of the constructions that LPARSIFAL should acquire. All is model-written.

A template is a row of words and `{slots}`. The two vocabularies share no noun, name, adjective or
main verb, so a learner that is trained on one and tested on the other meets only new content words.
"""

from __future__ import annotations

import random
import re
from collections.abc import Mapping, Sequence

Vocabulary = Mapping[str, str]

# A verb is base/past/participle/-ing form/-s form, and a noun singular/plural.
TRAINING: Vocabulary = {
    "name": "John Mary Susan Peter Anna David",
    "person": "boy/boys girl/girls teacher/teachers man/men child/children dog/dogs",
    "thing": "book/books ball/balls letter/letters apple/apples box/boxes picture/pictures",
    "place": "garden house kitchen room",
    "adjective": "old young happy small tall",
    "intransitive": "sleep/slept/slept/sleeping/sleeps laugh/laughed/laughed/laughing/laughs"
    " smile/smiled/smiled/smiling/smiles swim/swam/swum/swimming/swims",
    "transitive": "kiss/kissed/kissed/kissing/kisses see/saw/seen/seeing/sees"
    " hit/hit/hit/hitting/hits find/found/found/finding/finds"
    " admire/admired/admired/admiring/admires",
    "dative": "give/gave/given/giving/gives send/sent/sent/sending/sends",
    "oblique": "talk/talked/talked/talking/talks",
    "presenting": "introduce/introduced/introduced/introducing/introduces",
    "control": "try/tried/tried/trying/tries hope/hoped/hoped/hoping/hopes",
    "directive": "persuade/persuaded/persuaded/persuading/persuades",
    "raising": "seem/seemed/seemed/seeming/seems",
    "appearing": "arrive/arrived/arrived/arriving/arrives",
}
TESTING: Vocabulary = {
    "name": "Emma Oliver Sarah Henry Laura George Alice Thomas",
    "person": "farmer/farmers woman/women lawyer/lawyers king/kings nurse/nurses pilot/pilots"
    " rabbit/rabbits artist/artists",
    "thing": "lamp/lamps coin/coins basket/baskets knife/knives map/maps carpet/carpets",
    "place": "village forest office castle",
    "adjective": "clever strange famous angry ugly",
    "intransitive": "sneeze/sneezed/sneezed/sneezing/sneezes cough/coughed/coughed/coughing/coughs"
    " weep/wept/wept/weeping/weeps yawn/yawned/yawned/yawning/yawns",
    "transitive": "hug/hugged/hugged/hugging/hugs attack/attacked/attacked/attacking/attacks"
    " praise/praised/praised/praising/praises choose/chose/chosen/choosing/chooses"
    " examine/examined/examined/examining/examines bite/bit/bitten/biting/bites",
    "dative": "sell/sold/sold/selling/sells hand/handed/handed/handing/hands"
    " offer/offered/offered/offering/offers",
    "oblique": "listen/listened/listened/listening/listens",
    "presenting": "describe/described/described/describing/describes",
    "control": "decide/decided/decided/deciding/decides refuse/refused/refused/refusing/refuses",
    "directive": "urge/urged/urged/urging/urges force/forced/forced/forcing/forces",
    "raising": "appear/appeared/appeared/appearing/appears",
    "appearing": "remain/remained/remained/remaining/remains",
}

# A capital marks a phrase: S a singular subject, Ss a plural one, O and T objects, V a predicate.
_PHRASES = {
    "S": (
        "{name}",
        "{name}",
        "he",
        "she",
        "the {person}",
        "a {person}",
        "the {adjective} {person}",
    ),
    "Ss": ("they", "we", "the {person.pl}", "{person.pl}", "the {adjective} {person.pl}"),
    "O": ("{name}", "him", "them", "the {person}", "the {person.pl}", "the {adjective} {person}"),
    "T": ("the {thing}", "a {thing}", "{thing.pl}", "the {adjective} {thing.pl}"),
    "V": (
        "{intransitive.@}",
        "{transitive.@} {O}",
        "{transitive.@} {T}",
        "{dative.@} {T} to {O}",
        "{oblique.@} to {O}",
    ),
    "modal": ("will", "can", "must", "should"),
    "never": ("never", "rarely", "seldom"),
    "in": ("in", "near", "behind"),
}
_FORMS = {"": 0, "base": 0, "pl": 1, "past": 1, "en": 2, "ing": 3, "s": 4}

CONSTRUCTIONS: Mapping[str, Sequence[str]] = {
    "unmarked order": ("{S} {V.past}.", "{S} {V.s}.", "{Ss} {V.base}.", "{S} {intransitive.past}."),
    "phrases": (
        "the {person} {in} the {place} {V.past}.",
        "{S} {transitive.past} {T} {in} the {place}.",
        "{S} {intransitive.past} {in} the {place}.",
        "{S} {dative.past} {O} the {thing}.",
    ),
    "auxiliaries": (
        "{S} {modal} {V.base}.",
        "{S} has {V.en}.",
        "{Ss} were {V.ing}.",
        "{S} {modal} have been {V.ing}.",
    ),
    "inversion": (
        "did {S} {V.base}?",
        "{modal} {Ss} {V.base}?",
        "has {S} {V.en}?",
        "is {S} {V.ing}?",
    ),
    "imperatives": ("{V.base}.", "do not {V.base}."),
    "there-insertion": (
        "there is a {thing} {in} the {place}.",
        "there were {person.pl} {in} the {place}.",
        "there {appearing.past} a {person}.",
        "is there a {thing} {in} the {place}?",
    ),
    "infinitives": (
        "{S} {control.past} to {V.base}.",
        "{S} {directive.past} {O} to {V.base}.",
        "{S} {raising.s} to have {V.en}.",
    ),
    "do-support": ("{S} did not {V.base}.", "{Ss} do not {V.base}.", "{S} doesn't {V.base}."),
    "passives": (
        "{S} was {transitive.en}.",
        "{Ss} were {transitive.en} by {O}.",
        "the {thing} has been {dative.en} to {O}.",
        "{S} was {dative.en} a {thing} by {O}.",
    ),
    "wh-questions": (
        "who did {S} {transitive.base}?",
        "who {V.past}?",
        "what has {S} {dative.en} to {O}?",
        "which {person} did {Ss} {oblique.base} to?",
    ),
    "wh with passive": ("who was {S} {presenting.en} to?", "who was the {thing} {dative.en} to?"),
    "negative preposing": ("{never} has {S} {V.en}.", "{never} do {Ss} {V.base}."),
}

STARRED: Mapping[str, Sequence[str]] = {
    "word order": (
        "{S} {T} {transitive.past}.",
        "{person} the {V.past}.",
        "{S} {oblique.past} {O} to.",
    ),
    "arguments": (
        "{S} {intransitive.past} {O} {T}.",
        "{S} {presenting.past} to.",
        "{S} was {intransitive.en} {O}.",
    ),
    "agreement": ("{Ss} {V.s}.", "{S} have {V.en}.", "does {Ss} {V.base}?"),
    "case": ("him {V.past}.", "{S} {transitive.past} they.", "did them {V.base}?"),
    "auxiliary order": ("{S} has {modal} {V.base}.", "{S} {modal} {V.ing}.", "{S} is {V.s}."),
    "do-support": ("{S} not {V.past}.", "{S} {transitive.past} not {O}.", "{S} did not {V.s}."),
    "inversion": ("{transitive.past} {S} {T}?", "have {S} {modal} {V.en}?"),
    "no inversion": ("what {S} has {transitive.en}?", "{never} {S} has {V.en}."),
    "filled gap": ("what did {S} {dative.base} {T} to {O}?", "who was {S} {presenting.en} to {O}?"),
    "islands": (
        "what did the {person} {in} {intransitive.base}?",
        "what did {S} wonder who {transitive.past}?",
    ),
    "there-insertion": ("there {V.past}.", "there is {thing.pl} {in} the {place}."),
    "definiteness": ("there {appearing.past} {name}.", "there is every {thing} {in} the {place}."),
    "infinitives": (
        "{S} {control.past} {V.s}.",
        "{S} to {V.base}.",
        "{S} {raising.s} {O} to {V.base}.",
    ),
    "binding": ("{Ss} {transitive.past} himself.", "herself {V.past}."),
}

# The parts of an English sentence, and their order once every head is last.
_HEAD_FINAL = (
    (("{S}", "{intransitive.past}"), (0, 1)),
    (("{S}", "{transitive.past}", "{O}"), (0, 2, 1)),
    (("{S}", "{oblique.past}", "to", "{O}"), (0, 3, 2, 1)),
    (("{S}", "{dative.past}", "the {thing}", "to", "{O}"), (0, 2, 4, 3, 1)),
    (("{S}", "has", "{transitive.en}", "{O}"), (0, 3, 2, 1)),
    (("{S}", "was", "{transitive.en}"), (0, 2, 1)),
    (("the {person}", "behind", "the {place}", "{transitive.past}", "{O}"), (2, 1, 0, 4, 3)),
)

_SLOT = re.compile(r"\{(\w+)(?:\.(\w+))?\}")


def _filled(template: str, vocabulary: Vocabulary, chance: random.Random) -> str:
    def fill(slot: re.Match[str]) -> str:
        name, form = slot[1], slot[2] or ""
        if name in _PHRASES:
            return _filled(chance.choice(_PHRASES[name]).replace("@", form), vocabulary, chance)
        return chance.choice(vocabulary[name].split()).split("/")[_FORMS[form]]

    return _SLOT.sub(fill, template)


def _typed(text: str) -> str:
    text = re.sub(r"\ba (?=[aeiou])", "an ", text)
    return text[0].upper() + text[1:]


def sample(
    kinds: Mapping[str, Sequence[str]], vocabulary: Vocabulary, size: int, seed: int
) -> list[tuple[str, str]]:
    """`size` pairs of a kind and a sentence, evenly over the kinds and in a random order."""
    chance = random.Random(seed)
    names = list(kinds)
    chosen = [names[count % len(names)] for count in range(size)]
    chance.shuffle(chosen)
    return [(k, _typed(_filled(chance.choice(kinds[k]), vocabulary, chance))) for k in chosen]


def mirrored(vocabulary: Vocabulary, size: int, seed: int) -> list[tuple[str, str]]:
    """`size` pairs of an English sentence and the same words in head-final order."""
    chance = random.Random(seed)
    pairs = []
    for _ in range(size):
        templates, order = chance.choice(_HEAD_FINAL)
        parts = [_filled(template, vocabulary, chance) for template in templates]
        final = " ".join(parts[place] for place in order)
        pairs.append((_typed(f"{' '.join(parts)}."), _typed(f"{final}.")))
    return pairs
