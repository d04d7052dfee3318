"""The rivals read the core of the lexicon."""

from pad.lexicon import Entry
from pad.rivals.vocabulary import core

PLAIN = Entry("word", "n", {})
PERIPHERY = [
    Entry("word", "v", {"source": "wordnet"}),
    Entry("word", "adv", {"peripheral": "yes"}),
    Entry("word", "n", {"idiom": "word"}),
    Entry("word", "par", {}),
]


def test_the_periphery_is_left_out():
    assert core([*PERIPHERY, PLAIN]) == (PLAIN,)


def test_a_word_with_no_core_entry_is_still_known():
    assert all(core([entry]) == (entry,) for entry in PERIPHERY)
