"""Every numbered example of Langendoen (1975), from plain text under the english grammar.

(4), (6), (8), (12), (14), (16), (21) and (24) are bracketings of these same words, and are in
`test_construction.py` and `test_readjustment.py`. The roman numbers are those of the notes.
"""

import pytest

import pad
from pad.rivals.finite import Degrees, readjust

pytestmark = pytest.mark.usefixtures("english")

COMPLICATED = "that the election procedures are too complicated."
EXAMPLES = {
    "3a": "That the boy amazes the girl | bothers the man.",
    "3b": "The woman believes | that the adult knows the child's friend.",
    "5a": "the book | that was on the table | that was near the door | that was newly painted",
    "5b": "This is the cat | that caught the rat | that stole the cheese.",
    "9a": f"I believe | that his objection is | {COMPLICATED}",
    "9b": f"I believe | that his objection cannot be | {COMPLICATED}",
    "10": f"I believe | that his objection remains | {COMPLICATED}",
    "11": "The cat | that caught the rat | that stole the cheese | was sick.",
    "13": "The cat | that the rat | that stole the cheese | was afraid of | was sick.",
    "15": "This is the friend | of the daughter | of the ambassador | to West Germany.",
    "18": "I saw the movie.",
    "19": "I know the man | who met the friend of the ambassador.",
    "20": "My friend's | oldest nephew's | favorite teacher's | strangest idea is"
    " | that linguistics is profitable.",
    "23": "I borrowed the friend | of the ambassador | to West Germany's | neighbor's | sailboat.",
    "i-Ann": "Ann said | that Bill entered quietly.",
    "ii-teacher": "The happy young children's teacher arrived.",
    "20.i": "It's a pity | that they don't want children.",
    "20.ii": "That they don't want children | is a pity.",
    "20.iii": "It suggests | that they consider parenthood a drag | that they don't want children.",
    "20.iv": "That they don't want children | suggests | that they consider parenthood a drag.",
    "20.v": "I believe | that the cat chased the rat | and that the rat stole the cheese.",
}
EXTRAPOSED = pytest.mark.xfail(
    strict=True, reason="english extraposes no subject clause past a complement clause"
)


def phrased(number, limit=1):
    return pad.phrase(EXAMPLES[number].replace(" | ", " "), limit=limit)


@pytest.mark.parametrize(
    "number", [pytest.param(n, marks=EXTRAPOSED) if n == "20.iii" else n for n in EXAMPLES]
)
def test_an_example_is_grammatical_and_phrased(number):
    phrasing = phrased(number)
    assert (phrasing.status, phrasing.too_deep) == ("grammatical", ())
    assert str(phrasing) == EXAMPLES[number].removesuffix(".")
    assert phrasing.before.label == ("DP" if number == "5a" else "CP")


@pytest.mark.parametrize(
    ("number", "second"),
    [
        ("9a", "that his objection"),
        ("9b", "that his objection"),
        ("10", "that his objection remains"),
    ],
)
def test_only_be_may_go_with_its_clause(number, second):
    assert readjust(phrased(number).before, "ESR", pipe_be=True).phrases[1] == second


def test_23_has_the_centre_embedded_structure_of_24():
    first = phrased("23", limit=None)
    found = {(each.degrees_before, each.phrases) for each in (first, *first.others)}
    assert (Degrees(left=1, right=1, centre=2), first.phrases) in found
