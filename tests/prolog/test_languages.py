"""One theory, five languages: their suites, their readings, and what each parameter brings."""

import re
from contextlib import ExitStack
from functools import cache

import pytest

import pad
from pad.paths import LANGUAGES, PROLOG

OTHERS = ["japanese", "german", "french", "italian"]


@pytest.fixture(scope="module")
def grammar():
    with ExitStack() as parsers:
        yield cache(lambda name: parsers.enter_context(pad.Parser(name, timeout=60)))


@pytest.mark.parametrize("language", OTHERS)
def test_the_suite_passes(grammar, shell, language):
    grammar(language)
    suite = LANGUAGES / language / "sentences.txt"
    sentences = re.findall(r"(?m)^[^%\n].*", suite.read_text("utf-8"))
    assert 40 <= len(sentences) <= 3 * sum(each.startswith("*") for each in sentences)
    outcome = shell("check", suite, f"--grammar={language}", "--timeout=60")
    assert outcome.out.startswith(f"{len(sentences)} of {len(sentences)} "), outcome.out
    assert outcome.status == 0


@pytest.mark.parametrize(
    ("language", "sentence", "readings"),
    [
        ("japanese", "Taroo ga Hanako o homeru", ["agent:Taroo theme:Hanako"]),
        ("japanese", "Hanako o Taroo ga homeru", ["agent:Taroo theme:Hanako"]),
        ("japanese", "Taroo ga Hanako ni homerareta", ["agent:Hanako theme:Taroo"]),
        ("japanese", "Taroo ga hon o Ken ni ageta", ["agent:Taroo recipient:Ken theme:hon"]),
        ("japanese", "Ken ni hon o Taroo ga ageta", ["agent:Taroo recipient:Ken theme:hon"]),
        ("japanese", "Kinoo hon o yonda", ["theme:hon"]),
        ("japanese", "Dare-ga nani-o katta no?", ["agent:Dare-ga theme:nani-o"]),
        ("german", "Den Mann beißt der Hund.", ["agent:Hund theme:Mann"]),
        ("german", "Hans küsst Maria.", ["agent:Hans theme:Maria", "agent:Maria theme:Hans"]),
        ("german", "Dem Kind gibt er es nicht.", ["agent:er recipient:Kind theme:es"]),
        ("german", "Hans scheint zu schlafen.", ["agent:Hans proposition:schlafen"]),
        ("french", "Jean embrasse souvent Marie.", ["agent:Jean theme:Marie"]),
        ("french", "Jean parle lentement.", ["agent:Jean"]),
        ("french", "Jean le lui donne.", ["agent:Jean recipient:lui theme:le"]),
        ("french", "Que mange Jean?", ["agent:Jean theme:Que"]),
        ("italian", "Gianni bacia Maria.", ["agent:Gianni theme:Maria"]),
        ("italian", "Ha telefonato Gianni.", ["agent:Gianni"]),
        ("italian", "È arrivata Maria.", ["theme:Maria"]),
        ("italian", "Chi bacia Maria?", ["agent:Chi theme:Maria", "agent:Maria theme:Chi"]),
    ],
)
def test_readings_have_these_roles_and_there_are_no_more(grammar, language, sentence, readings):
    assert [
        " ".join(sorted(f"{role.name}:{role.argument}" for role in reading.roles))
        for reading in grammar(language).parse(sentence)
    ] == readings


def test_a_question_word_in_situ_takes_scope_at_lf(grammar):
    (reading,) = grammar("japanese").parse("Taroo ga nani o katta no?")
    assert [str(word) for word in reading.scope] == ["nani"]


# A language and a new value; the sentences that it gains; those that it loses.
FLIPS = [
    (
        ("french", "verb_raising", "auxiliaries"),
        ["Jean souvent embrasse Marie.", "Les enfants tous mangent le gâteau."],
        ["Jean embrasse souvent Marie.", "Jean n'aime pas Marie.", "Aime-t-il Marie?"],
    ),
    (
        ("english", "verb_raising", "all"),
        ["John kisses often Mary.", "John likes not Mary.", "Likes John Mary?"],
        ["John often kisses Mary.", "John never sleeps."],
    ),
    (
        ("italian", "null_subject", "no"),
        [],
        ["Parla.", "Piove.", "Ha telefonato Gianni.", "L'uomo che Maria crede che verrà è alto."],
    ),
    (
        ("english", "null_subject", "yes"),
        ["Has left.", "Rains.", "Has laughed John.", "Who do you think that arrived?"],
        [],
    ),
    (
        ("german", "verb_second", "no"),
        ["Der Mann das Buch liest.", "Gestern Hans das Buch gelesen hat."],
        ["Der Mann liest das Buch.", "Gestern hat Hans das Buch gelesen."],
    ),
    (
        ("japanese", "head_first", "yes"),
        ["Ga Taroo mita o Hanako.", "Ga Ken itta e Tookyoo.", "Ka ga Taroo kita?"],
        ["Taroo ga Hanako o mita.", "Ken ga Tookyoo e itta.", "Taroo ga kita ka?"],
    ),
    (
        ("english", "wh_movement", "no"),
        ["Mary thinks that who laughed?"],
        ["Who did Mary see?", "John wonders what Mary bought.", "To whom did Mary talk?"],
    ),
    (
        ("japanese", "scrambling", "no"),
        [],
        [
            "Hanako-o Taroo-ga mita.",
            "Taroo-ga hon-o Hanako-ni ageta.",
            "Sono hon-o Taroo-ga Hanako-ga katta to omotta.",
        ],
    ),
]
UNTOUCHED = {
    "french": "Jean n'a pas vu Marie.",
    "english": "John has not seen Mary.",
    "italian": "Gianni ha telefonato.",
    "german": "dass der Mann das Buch liest",
    "japanese": "Tabeta.",
}


@pytest.mark.parametrize(
    ("flip", "gained", "lost"),
    [
        pytest.param(*row, id="-".join(row[0]), marks=pytest.mark.slow if place > 2 else ())
        for place, row in enumerate(FLIPS)
    ],
)
def test_one_parameter_brings_its_cluster(grammar, flip, gained, lost):
    language, name, value = flip
    kept = [UNTOUCHED[language]]

    def accepted(parser):
        return [each for each in kept + gained + lost if parser.judge(each).status == "grammatical"]

    assert accepted(grammar(language)) == kept + lost
    with pad.Parser(language, parameters={name: value}, timeout=60) as flipped:
        assert accepted(flipped) == kept + gained


def test_no_clause_of_the_theory_names_a_language():
    for file in (PROLOG / "theories" / "gb").rglob("*.pl"):
        code = re.sub(r"(?s)/\*.*?\*/|%[^\n]*", "", file.read_text("utf-8"))
        assert not re.search("|".join(["english", *OTHERS]), code, re.IGNORECASE), file.name


def test_the_manual_has_every_parameter_as_it_is_set():
    page = (PROLOG.parent / "docs" / "languages.md").read_text("utf-8")
    table = {
        name: values.split(" | ") for name, values in re.findall(r"\| `(\w+)` \| (.*) \|", page)
    }
    for column, language in enumerate(["english", *OTHERS]):
        text = (LANGUAGES / language / "parameters.pl").read_text("utf-8")
        stated = dict(re.findall(r"parameter\((\w+), (\w+)\)", text))
        assert stated
        assert {name: table[name][column] for name in stated} == stated
