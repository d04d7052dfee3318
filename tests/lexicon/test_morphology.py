"""Inflection, paradigms and guessing."""

import pytest

from pad.errors import UnknownWordError

GERMAN = """
paradigm verb -en form=base
paradigm verb -t form=present person=3
paradigm verb past:-te form=past
paradigm verb past:ge-t form=en
machen v verb [agent _ theme@acc]
denken v verb stem.past=dach [agent _]
geben v verb stem.past=- [agent _ theme]
form gibt geben v form=present person=3
"""


def forms(lexicon, lemma):
    return {s for s in lexicon.spellings() if any(e.lemma == lemma for e in lexicon.entries(s))}


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("go v", "go goes went going gone"),
        ("fly v", "fly flies flew flying flown"),
        ("occur v", "occur occurs occurred occurring"),
        ("travel v", "travel travels traveled travelled traveling travelling"),
        ("smell v", "smell smells smelled smelt smelling"),
        ("outswim v", "outswim outswims outswam outswimming outswum"),
        ("zop v", "zop zops zopped zopping"),
        ("take_place v", "take_place takes_place took_place taking_place taken_place"),
        ("beware v s=- past=- en=- ing=-", "beware"),
        ("dog n", "dog dogs"),
        ("deer n", "deer"),
        ("camera n", "camera cameras"),
        ("cactus n", "cactus cacti cactuses"),
        ("milk n count=no", "milk"),
        ("pants n number=pl", "pants"),
        ("son-in-law n", "son-in-law sons-in-law"),
        ("tall a", "tall"),
        ("good a +graded", "good better best"),
    ],
)
def test_english_forms(small_folder, lexicon_of, line, expected):
    lexicon = lexicon_of((small_folder / "inflection.lex").read_text() + line)
    assert forms(lexicon, line.split()[0]) == set(expected.split())


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("go", [{"form": "base"}, {"form": "present", "agreement": "plain"}]),
        ("goes", [{"form": "present", "person": "3", "number": "sg"}]),
        ("learnt", [{"form": "past"}, {"form": "en"}]),
        ("furniture", [{"count": "no", "number": "sg"}]),
        ("better", [{"graded": "yes", "degree": "comparative"}]),
    ],
)
def test_inflectional_features(small, word, expected):
    assert [entry.features for entry in small.entries(word)] == expected


def test_paradigms(lexicon_of):
    german = lexicon_of(GERMAN)
    assert forms(german, "machen") == {"machen", "macht", "machte", "gemacht"}
    assert forms(german, "denken") == {"denken", "denkt", "dachte", "gedacht"}
    assert forms(german, "geben") == {"geben", "gibt"}
    assert [str(entry) for entry in german.entries("gibt")] == [
        "geben v form=present person=3 [agent _ theme]"
    ]


def test_elision(lexicon_of, paths):
    french = lexicon_of("form l' le d\nform ne ne neg\nspell n' = ne\nhomme n\naime v")
    lattice = french.analyse("L’homme_i n'aime")
    assert paths(lattice) == ["L'|homme|ne|aime"]
    assert [token.subscript for token in lattice.tokens] == [None, "i", None, None]


@pytest.mark.parametrize("typed", ["Taroo-ni-wa", "Taroo ni wa", "taroo -ni -wa"])
def test_particles(lexicon_of, typed):
    tokens = lexicon_of("Taroo name\nni p\nwa p").analyse(typed).tokens
    assert [token.entries[0].lemma for token in tokens] == ["Taroo", "ni", "wa"]


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("geese", "goose n"),
        ("swam", "swim v"),
        ("Zorp", "Zorp name"),
        ("iZorp", "iZorp name"),
        ("1970s", "1970s name"),
        ("zorped", "zorp v"),
        ("daxes", "dax n, dax v"),
        ("zorbified", "zorbify v"),
        ("zorpishness", "zorpishness n"),
        ("zorply", "zorply adv"),
        ("regave", "regive v"),
        ("unlearnable", "unlearnable a"),
        ("unblicked", "unblick v, unblicked a"),
        ("blickers", "blicker n"),
        ("re-wash", "re-wash a, re-wash v"),
        ("zorp-eyed", "zorp-eyed a"),
        ("house-dogs", "house-dog n, house-dogs a"),
        ("newer", "new a"),
    ],
)
def test_guesses(small, word, expected):
    entries = small.entries(word)
    assert ", ".join(sorted({f"{entry.lemma} {entry.category}" for entry in entries})) == expected
    assert all(entry.guessed for entry in entries)


def test_a_prefix_keeps_the_frames(small):
    assert [e.frame for e in small.entries("regave")] == [e.frame for e in small.entries("gave")]


@pytest.mark.parametrize(
    ("word", "right"),
    [
        ("goed", "went"),
        ("Goed", "went"),
        ("childs", "children"),
        ("childrens", "children"),
        ("mans", "men"),
        ("gooder", "better"),
        ("tryed", "tried"),
        ("furnitures", "furniture"),
        ("lvoes", "loves"),
        ("mayr", "Mary"),
    ],
)
def test_a_wrong_form_is_not_guessed(small, word, right):
    with pytest.raises(UnknownWordError) as caught:
        small.analyse(word)
    assert caught.value.suggestions[word][0] == right


def test_every_unknown_word_is_named(small):
    with pytest.raises(UnknownWordError) as caught:
        small.analyse("The xqzt's dog loves zorp and xqzt")
    assert {"xqzt", "zorp"} <= set(caught.value.words)


def test_a_language_without_guess_lines_guesses_nothing(lexicon_of):
    with pytest.raises(UnknownWordError, match=r"`Zorp`.*`swam`"):
        lexicon_of("inflection english\ndog n").analyse("dogs Zorp swam")
