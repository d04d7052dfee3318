"""Typed text to a lattice."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pad.errors import InputError, SeveralSentences, UnknownWordError, UnreadableWord


def senses(lattice):
    return [(token.start, token.end, token.entries) for token in lattice.tokens]


@pytest.mark.parametrize(
    "typed",
    [
        "John's dog loves the café",
        "john's dog loves the café!",
        "JOHN'S DOG LOVES THE CAFÉ.",
        "John'S Dog Loves The Café",
        "John’s dog loves the cafe\u0301 .",
        "  John's\u00a0 dog\tloves\nthe ca\u00adfé?!\r\n",
        "“John's dog loves the café.”",
        "‘John’s dog loves the café’",
        "John's dog loves 'the café'.",
        "(12a) John's dog loves the café.",
        "(12) b. *John's dog loves the café...",
        "3. John's dog loves the café,",
        "\ufeff[4] ?? John 's dog loves the café",
        ["John's", "dog", "loves", "the", "café", "."],
    ],
)
def test_typing_does_not_matter(small, typed):
    assert senses(small.analyse(typed)) == senses(small.analyse("John's dog loves the café."))


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("John's dog", ["John|'s|dog"]),
        ("the dogs' house", ["the|dogs|'|house"]),
        ("'the dogs'", ["the|dogs"]),
        ("John is n't", ["John|isn't"]),
        ("John's gonna go", ["John|'s|going|to|go"]),
        ("each other's dogs", ["each other|'s|dogs", "each|other|'s|dogs"]),
        ("John loves New York.", ["John|loves|New York"]),
        ("john loves new york", ["john|loves|new york"]),
        ("John loves the White House", ["John|loves|the|White House"]),
        ("John loves the white house", ["John|loves|the|white|house"]),
        ("Mary, John loves", ["Mary|,|John|loves", "Mary|John|loves"]),
        (
            "Mary — John; go",
            ["Mary|John|;|go", "Mary|John|go", "Mary|—|John|;|go", "Mary|—|John|go"],
        ),
        ("Mr. Baker loves John F. Zorp.", ["Mr.|Baker|loves|John|F.|Zorp"]),
        ("John loves the U.S.", ["John|loves|the|U.S."]),
        ("1,000 dogs love 2.5 men.", ["1,000|dogs|love|2.5|men"]),
        (["John", "-s", "love", "Mary"], ["John|-s love|Mary"]),
    ],
)
def test_paths(small, paths, typed, expected):
    assert paths(small.analyse(typed)) == expected


def test_words_and_mark(small):
    lattice = small.analyse("(1) Mary, John’s dog loves each other?")
    assert lattice.words == ("Mary", "John's", "dog", "loves", "each", "other")
    assert lattice.mark == "?"
    places = {token.text: (token.word, token.last) for token in lattice.tokens}
    assert (places["'s"], places["each other"]) == ((1, 1), (4, 5))


def test_a_morpheme_stands_for_every_form_that_has_it(lexicon_of):
    lexicon = lexicon_of(
        "inflection english\nform was be v form=past number=sg\nform were be v form=past number=pl"
    )
    (token,) = lexicon.analyse(["-ed", "be"]).tokens
    assert [entry.features["number"] for entry in token.entries] == ["sg", "pl"]


def test_amounts(lexicon_of, paths):
    lexicon = lexicon_of("class numeral\neuros n\npercent n\nspell € = euros\nspell % = percent")
    assert paths(lexicon.analyse("€1,500 2.5%")) == ["1,500|euros|2.5|percent"]


def test_a_comma_without_an_entry_is_skipped(lexicon_of, paths):
    assert paths(lexicon_of("form x x d").analyse("x, x")) == ["x|x"]


@pytest.mark.parametrize(("verb", "word"), [("love", "loves"), ("be", "is"), ("zorp", "zorps")])
def test_spelling_by_morpheme(small, verb, word):
    (token,) = small.analyse(["-s", verb]).tokens
    assert token.entries == tuple(e for e in small.entries(word) if e.category != "n")


@pytest.mark.parametrize("typed", ["John_i's dog", "John's_i dog", "Johnᵢ's dog", "John_{i}'s dog"])
def test_indices(small, typed):
    lattice = small.analyse(typed)
    assert lattice.words == ("John's", "dog")
    assert [token.subscript for token in lattice.tokens] == ["i", None, None]


def test_the_index_of_a_long_spelling(small):
    tokens = small.analyse("each other_1").tokens
    assert [token.subscript for token in tokens if token.text == "each other"] == ["1"]


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("1", {"type": "numeral", "number": "sg"}),
        ("21", {"type": "numeral", "number": "pl"}),
        ("twenty-one", {"type": "numeral", "number": "pl"}),
        ("2nd", {"type": "ordinal", "degree": "positive"}),
    ],
)
def test_numbers(small, typed, expected):
    assert [entry.features for entry in small.entries(typed)] == [expected]


@pytest.mark.parametrize(
    ("typed", "categories"),
    [
        ("John loves Bill", {"name"}),
        ("John loves the bill", {"n"}),
        ("john loves bill", {"n", "name"}),
        ("John loves mary", {"name"}),
        ("John loves Baker", {"n", "name"}),
        ("John Loves Baker", {"n"}),
        ("JOHN LOVES BAKER", {"n"}),
        ("John loves I", {"d"}),
    ],
)
def test_capitals_mark_names(small, typed, categories):
    assert {entry.category for entry in small.analyse(typed).tokens[-1].entries} == categories


@pytest.mark.parametrize(
    ("typed", "error", "message"),
    [
        ("", InputError, "empty"),
        (" ?! ", InputError, "empty"),
        ([], InputError, "empty"),
        ("John loves Mary. Mary goes.", SeveralSentences, "begins at `Mary`"),
        ("John goes?Mary goes", SeveralSentences, "more than one"),
        ("John\0 goes", UnreadableWord, "U\\+0000"),
        ("(the dog)_i goes", UnreadableWord, "index goes on a word"),
        pytest.param("a " * 1001, InputError, "1,000 words", id="many words"),
        pytest.param("a" * 101, UnreadableWord, "100 characters", id="long word"),
        pytest.param("a" * 20001, InputError, "20,000 characters", id="long text"),
        (None, TypeError, "not NoneType"),
        (b"John goes", TypeError, "not bytes"),
        (["John", 1], TypeError, "holds int"),
    ],
)
def test_refusals(small, typed, error, message):
    with pytest.raises(error, match=message):
        small.analyse(typed)


FRAGMENTS = [
    *("John", "dogs", "each", "other", "New", "York", "gonna", "love", "-s", "Mr", "Zorp", "12"),
    *("_i", "'s", "n't", *"     ''.,-_\"()?’é\u0301ßİ\\"),
]
KEYS = {}


@settings(derandomize=True, max_examples=500, deadline=None, database=None)
@given(st.text(max_size=30) | st.lists(st.sampled_from(FRAGMENTS), max_size=12).map("".join))
def test_any_text_gives_a_sound_lattice_or_a_clear_error(small, typed):
    try:
        lattice = small.analyse(typed)
    except (InputError, UnknownWordError) as error:
        assert "``" not in str(error)
        return
    starts, ends = ({token[side] for token in lattice.tokens} for side in (0, 1))
    assert starts | {lattice.end} == ends | {0}
    assert [token.start for token in lattice.tokens] == sorted(t.start for t in lattice.tokens)
    for token in lattice.tokens:
        assert token.entries and 0 <= token.start < token.end <= lattice.end
        assert 0 <= token.word <= token.last < len(lattice.words)
        assert KEYS.setdefault(token.key, token.entries) == token.entries
