import dataclasses
import pickle
import subprocess
import sys

import pytest

import pad

SCOPES = "Everybody loves somebody."


def test_a_reading_has_words_scope_and_roles(classic):
    first, second = readings = classic.parse(SCOPES)
    assert (readings.complete, readings.status, readings.sentence) == (True, "grammatical", SCOPES)
    assert [(w.index, w.text, w.lemma, w.guessed) for w in first.pf] == [
        (0, "Everybody", "everybody", False),
        (1, "loves", "love", False),
        (2, "somebody", "somebody", False),
    ]
    assert [[w.index for w in reading.scope] for reading in (first, second)] == [[0, 2], [2, 0]]
    assert [str(role) for role in first.roles] == [
        "experiencer(loves, Everybody)",
        "theme(loves, somebody)",
    ]
    assert first.s_structure == second.s_structure
    assert first.lf != second.lf


@pytest.mark.parametrize("strategy", ["pad2", "auto"])
@pytest.mark.parametrize(
    ("limit", "count", "complete"), [(1, 1, False), (2, 2, True), (None, 2, True)]
)
def test_a_limit_cuts_the_list_and_says_so(strategy, limit, count, complete):
    readings = pad.parse(SCOPES, limit, grammar="classic", strategy=strategy)
    assert (len(readings), readings.complete) == (count, complete)
    assert readings[0] == pad.parse(SCOPES, grammar="classic", strategy=strategy)[0]


def test_a_cut_list_is_no_agreement():
    comparison = pad.compare(SCOPES, ["pad1", "pad2"], grammar="classic", limit=1)
    assert not comparison.agree
    assert "Cut by the limit" in str(comparison)


def test_results_are_frozen_and_picklable(classic):
    readings, verdict = classic.parse(SCOPES), classic.judge("Harry loves.")
    comparison = pad.compare(SCOPES, ["pad1", "pad2"], grammar="classic")
    for result in (readings, readings[0], verdict, comparison):
        assert pickle.loads(pickle.dumps(result)) == result
    with pytest.raises(dataclasses.FrozenInstanceError):
        readings[0].lf = None


def test_an_unknown_word_is_named_with_near_spellings(classic):
    with pytest.raises(pad.UnknownWordError, match=r"`lovs`.*`loves`") as refusal:
        classic.parse("Harry lovs Sue")
    assert pickle.loads(pickle.dumps(refusal.value)).words == ("lovs",)
    verdict = classic.judge("Harry lovs Sue")
    assert (verdict.status, verdict.message) == ("unknown-word", str(refusal.value))
    assert verdict.violations == ()


def test_what_is_not_one_sentence(classic):
    two = "Harry laughs. Sue smiles."
    with pytest.raises(pad.InputError, match="more than one sentence"):
        classic.parse(two)
    assert "more than one sentence" in classic.judge(two).message
    for method in (classic.parse, classic.judge):
        with pytest.raises(pad.InputError, match="empty"):
            method(" ")
        with pytest.raises(pad.InputError, match="1,000 words"):
            method("Sue " * 1001)
        with pytest.raises(TypeError, match="bytes"):
            method(b"Harry laughs")


@pytest.mark.parametrize("strategy", ["pad1", "pad2", "auto"])
def test_disable_and_parameters_change_the_language(strategy):
    def status(sentence, **keywords):
        return pad.judge(sentence, grammar="classic", strategy=strategy, **keywords).status

    assert status("-s laugh harry") == "ungrammatical"
    assert status("-s laugh harry", parameters={"specifier": "last"}) == "grammatical"
    leftward = {"case": "leftward"}
    assert status("harry -s love sue", parameters=leftward) == "ungrammatical"
    assert status("harry -s love sue", parameters=leftward, disable="case-filter") == "grammatical"


def test_a_lexicon_file_is_read_again_when_it_changes(tmp_path):
    file = tmp_path / "words.lex"
    for name in ("Zoe", "Yusuf"):
        file.write_text(f"{name} is a name like Mary\n")
        assert len(pad.parse(f"{name} laughs", grammar="classic", lexicon=file)) == 1
    assert pad.judge("Yusuf laughs", grammar="classic").status == "unknown-word"


@pytest.mark.parametrize(
    ("keywords", "listed"),
    [
        ({"grammar": "clasic"}, "classic"),
        ({"strategy": "pad9"}, "pad1, pad2"),
        ({"disable": "case"}, "case-filter"),
        ({"parameters": {"heads": "last"}}, "head, specifier"),
        ({"parameters": {"head": "final"}}, "first, last"),
        ({"strategy": "pad1", "options": {"ordre": "theta"}}, "order"),
        ({"timeout": 0}, "more than 0"),
    ],
)
def test_a_wrong_name_gets_the_right_ones(keywords, listed):
    with pytest.raises(pad.InputError, match=listed):
        pad.Parser(**{"grammar": "classic", **keywords})


@pytest.mark.parametrize(
    "keywords",
    [{"grammar": None}, {"disable": 3}, {"parameters": ["head"]}, {"timeout": "1"}, {"lexicon": 1}],
)
def test_a_wrong_type_names_its_keyword(keywords):
    with pytest.raises(TypeError, match=next(iter(keywords))):
        pad.Parser(**{"grammar": "classic", **keywords})


def test_options_reach_their_strategy():
    def inferences(options):
        comparison = pad.compare("Harry is loved.", "pad1", grammar="classic", options=options)
        return comparison.runs["pad1"].inferences

    assert inferences({"pad1": {"order": ["x_bar", "move_alpha"]}}) > inferences(None)
    with pytest.raises(pad.InputError, match="`order` is not one of pad1"):
        inferences({"order": ["x_bar"]})


def test_importing_the_package_loads_nothing_else():
    code = "import sys, pad; print([m for m in sys.modules if m.startswith(('pad.', 'pyswip'))])"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "[]\n"
