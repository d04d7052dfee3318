"""The parsers that are timed beside the strategies."""

import itertools
import random
import sys

import pytest

import pad
from pad.benchmark import link_grammar, workloads
from pad.benchmark.feature_chart import FeatureChart
from pad.benchmark.link_grammar import LinkGrammar


@pytest.fixture(scope="module")
def counts(classic):
    """How many readings PAD and NLTK find for a string."""
    pytest.importorskip("nltk")
    peer = FeatureChart(classic._language.lexicon, None, None)
    return lambda text: (len(classic.parse(text, None)), peer.trial(text).readings)


def test_nltk_agrees_with_classic_on_every_short_string(counts):
    words = ["harry", "everybody", "-s", "is", "love", "loved", "laughs", "arrived"]
    strings = (" ".join(s) for n in (1, 2, 3) for s in itertools.product(words, repeat=n))
    found = {text: counts(text) for text in strings}
    assert {text: pair for text, pair in found.items() if pair[0] != pair[1]} == {}
    assert sum(ours > 0 for ours, _ in found.values()) >= 10


def test_nltk_agrees_with_classic_on_chains_of_clauses(counts):
    """Each clause has a subject or none, and any Infl and verb, so many are near misses."""
    chance = random.Random(0)
    nouns = ["Mary", "somebody", "nobody"]
    finite = ["believes", "claimed", "seems", "is expected", "will seem", "-ed believe"]
    links = ["to believe", "to seem", "to be believed", "to claim", *finite[:3]]
    ends = ["to laugh", "to be loved", "to arrive", "to kiss Sue", "smiles", "was helped", "likes"]
    found = {}
    for _ in range(300):
        text = f"{chance.choice(nouns)} {chance.choice(finite)}"
        for predicate in [*chance.choices(links, k=chance.randrange(3)), chance.choice(ends)]:
            text += f" {chance.choice([*nouns, '', ''])} {predicate}"
        found[text] = counts(text)
    assert {text: pair for text, pair in found.items() if pair[0] != pair[1]} == {}
    assert sum(ours > 0 for ours, _ in found.values()) >= 30


def test_nltk_agrees_with_classic_on_every_word_and_workload(classic, counts):
    lexicon = classic._language.lexicon
    frames = ["{} laughs", "Sue {}", "Sue {} Bill", "Sue is {}", "Sue will {} Bill to smile"]
    words = [word.replace("_", " ") for word in {*lexicon.spellings(), *lexicon._table.spelled}]
    texts = [frame.format(word) for word in words for frame in frames]
    texts += [case.sentence for case in workloads.cases("classic", (), [1, 2, 4])]
    assert [text for text in texts if len(set(counts(text))) > 1] == []


def test_nltk_keeps_to_the_limit_and_the_timeout(classic):
    pytest.importorskip("nltk")
    (case,) = workloads.cases("classic", ["quantifiers"], [14])
    trial = FeatureChart(classic._language.lexicon, 3, None).trial(case.sentence)
    assert (trial.readings, trial.complete) == (3, False)
    with pytest.raises(pad.SearchTimeout):
        FeatureChart(classic._language.lexicon, None, 0.05).trial(case.sentence)


def test_link_grammar_parses_refuses_and_recovers():
    try:
        peer = LinkGrammar(1, 60)
    except pad.EngineError as error:
        pytest.skip(str(error))
    try:
        ambiguous = peer.trial("Mary saw the man with the telescope.")
        assert (ambiguous.readings, ambiguous.complete) == (1, False)
        with pytest.raises(pad.InputError, match="cannot take"):
            peer.trial("very " * 400)
        peer._child.kill()
        with pytest.raises(pad.EngineError, match="crashed"):
            peer.trial("Mary laughs.")
        refused = peer.trial("The of the laughs a.")
        assert (refused.readings, refused.complete) == (0, True)
    finally:
        peer.close()


def test_peers_are_timed_but_not_ranked_and_a_missing_one_is_noted(monkeypatch):
    pytest.importorskip("nltk")
    monkeypatch.setattr(link_grammar, "_python", lambda: None)
    result = pad.bench(
        "Everybody loves somebody.", "pad2", grammar="classic", repeats=1, timeout=60
    )
    peer = result.measurements[-1]
    assert (peer.strategy, peer.readings, peer.agrees, peer.inferences) == ("nltk", 2, True, None)
    assert peer.peak_memory > 0
    assert result.ranking == ("pad2",)
    assert "nltk" in result.versions
    assert "python3-link-grammar" in result.notes[0]


def test_a_missing_nltk_is_named(classic, monkeypatch):
    monkeypatch.setitem(sys.modules, "nltk", None)
    with pytest.raises(pad.EngineError, match="pip install nltk"):
        FeatureChart(classic._language.lexicon, None, None)


def test_a_rival_model_is_timed_but_not_ranked(english):
    sentences = ["Mary arrived.", "Mary arrived the."]
    result = pad.bench(sentences, ["auto", "licensing"], repeats=1, peers=False, timeout=60)
    assert [each.kind for each in result.entrants] == ["built-in", "rival"]
    assert [(m.readings, m.agrees) for m in result.measurements[1::2]] == [(1, True), (0, True)]
    assert result.ranking == ("auto",)
