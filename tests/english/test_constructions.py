"""The marked constructions, the restrictions that they are famous for, and second parses."""

from pathlib import Path

import pytest

LINES = Path(__file__).with_name("constructions.tsv").read_text("utf-8").splitlines()
MISSED = {
    "Ann constructed the planks into a shed.": "the path is also a modifier of the noun",
    "I can't believe how fast this year has gone.": "no frame can ask for a negation above it",
    "He arrived who nobody knew.": "`he` also heads a relative clause, as in a proverb",
    "She is loudly.": "the adverb is also before the auxiliary, whose VP is elided",
    "The bigger the dog, the louder the bark.": "a verb is gapped only after a conjunction",
    "Tom wants to leave, and Ann to stay.": "an infinitive is no remnant of gapping",
    "How likely is it to rain?": "no expletive raises out of a fronted adjective",
    "It took Ann an hour to wash himself.": "only the last object can control",
    "Each of the runner has a number.": "a partitive does not ask for a plural",
    "Ann sailed Naples.": "`sail` takes any inanimate object",
    "Ann seems it is likely to win.": "no waiver lets one A-chain cross another",
    "Which book did the student say that the teacher had read?": "`had` is also causative",
    "She is interested on music.": "the PP is also an adjunct of place",
    "Also invited were two poets.": "a participle is not fronted with its subject's trace",
    "That anyone survived is amazing.": "a predicate licenses no polarity item in its subject",
}


def cases():
    for line in dict.fromkeys(line for line in LINES if not line.startswith("%")):
        label, sentence = line.split("\t")
        reason = MISSED.get(sentence)
        marks = [pytest.mark.xfail(strict=True, reason=reason)] if reason else []
        yield pytest.param(label, sentence, marks=marks, id=sentence)


@pytest.mark.parametrize(("label", "sentence"), list(cases()))
def test_judgement(english, label, sentence):
    verdict = english.judge(sentence)
    if label.isdigit():
        assert (verdict.status, len(verdict.readings)) == ("grammatical", int(label))
    elif label in ("ok", "odd"):
        assert verdict.status == {"ok": "grammatical"}.get(label, label)
    elif label == "*":
        assert verdict.status in ("ungrammatical", "odd")
    else:
        named = {violation.principle for violation in verdict.violations}
        assert verdict.status == "ungrammatical" or "markedness" in named
        assert named & set(label.split("|"))


def test_a_first_complement_is_the_sister_of_its_head(english):
    tree = english.parse("Tom put the cup on the shelf quickly.")[0].s_structure
    bars = [[child.label for child in node.children] for node in tree.walk() if node.label == "V'"]
    assert bars == [["V'", "AdvP"], ["V'", "PP"], ["V", "DP"]]


@pytest.mark.parametrize(
    ("sentence", "category"), [("It is going to rain.", "V"), ("Tom went to work.", "N")]
)
def test_what_follows_to_is_heard_as_a_verb_unless_it_names_a_place(english, sentence, category):
    words = [leaf for leaf in english.parse(sentence)[0].s_structure.leaves() if leaf.word]
    assert words[-1].label == category
