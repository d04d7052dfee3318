"""Strained readings, punctuation, and what is said of a refused sentence. All model-labelled."""

import pytest

import pad


def messages(verdict):
    return {violation.principle: violation.message for violation in verdict.violations}


@pytest.mark.parametrize(
    ("sentence", "constraint", "takes"),
    [
        ("These dog barks.", "agreement", "`dog` as a verb"),
        ("Which horse do you think that will win?", "ecp", "a silent complementiser before `that`"),
        ("Who did Ann say that won?", "ecp", "a silent complementiser before `that`"),
        ("Who do you think that can swim?", "ecp", "`can swim` as a compound"),
    ],
)
def test_a_strained_reading_does_not_hide_a_slip(english, sentence, constraint, takes):
    verdict = english.judge(sentence)
    assert verdict.status == english.parse(sentence).status == "odd"
    assert set(messages(verdict)) == {constraint, "markedness"}
    assert takes in messages(verdict)["markedness"]


@pytest.mark.parametrize(
    "sentence",
    [
        "Reporters dog the minister.",
        "The horse raced past the barn fell.",
        "Who do you think that frightened?",
        "I think that is true.",
        "I like these.",
        "That book, I have never read.",
        "The man, who was tired, left.",
        "Did Tom leave.",
        "Yesterday did Tom leave",
    ],
)
def test_a_marked_reading_stands_if_nothing_likelier_is_near(english, sentence):
    assert english.judge(sentence).status == "grammatical"


def test_a_strained_reading_is_not_listed_beside_a_natural_one(english):
    sentence = "Bill hopes that Susan arrived."
    (natural,) = english.parse(sentence)
    with pad.Parser(disable=["markedness"]) as parser:
        first, *others = parser.parse(sentence)
        assert parser.judge("These dog barks.").status == "grammatical"
    assert first == natural
    assert "bill" in {role.predicate.lemma for other in others for role in other.roles}


@pytest.mark.parametrize("sentence", ["Bill hopes that Susan arrived.", "These dog barks."])
def test_a_strategy_with_no_order_finds_the_same_strain(english, sentence):
    with pad.Parser(strategy="pad5", timeout=60) as parser:
        assert parser.judge(sentence).status == english.judge(sentence).status
        found, expected = parser.parse(sentence), english.parse(sentence)
    assert found.status == expected.status
    assert [str(reading.lf) for reading in found] == [str(reading.lf) for reading in expected]


def test_the_final_mark_is_evidence(english):
    verdict = english.judge("Yesterday did Tom leave.")
    assert verdict.status == "odd"
    assert "a question that ends in a full stop" in messages(verdict)["markedness"]
    assert english.judge("Yesterday did Tom leave?").status == "grammatical"


def test_a_comma_parts_a_verb_from_what_follows(english):
    def eaten(sentence):
        roles = (role for reading in english.parse(sentence) for role in reading.roles)
        return {r.argument.text for r in roles if (r.name, r.predicate.lemma) == ("theme", "eat")}

    assert "guests" not in eaten("Having eaten, the guests left.")
    assert "guests" in eaten("Having eaten the guests left.")


@pytest.mark.parametrize(
    ("sentence", "message"),
    [
        ("Ann has eating.", "`has` takes a past participle, and `eating` is not one"),
        ("The children will slept.", "`will` takes a bare infinitive, and `slept` is not one"),
        ("They's sleeping.", "`They` does not agree with `'s`"),
        ("Tom will could go.", "`could` is a modal, and has no form but the finite one"),
        ("Each other laughed.", "`Each other` is an anaphor"),
    ],
)
def test_a_message_says_what_was_expected_of_which_words(english, sentence, message):
    (text,) = (v.message for v in english.judge(sentence).violations if v.principle != "markedness")
    assert text.startswith(message)


def test_what_does_parse_is_shown_in_place_of_a_wild_analysis(english):
    verdict = english.judge("The goat the of and slept.")
    assert (verdict.status, verdict.violations, verdict.tree) == ("ungrammatical", (), None)
    phrases, stuck = verdict.notes
    assert phrases.endswith("[DP The goat] [I' slept]")
    assert stuck == "The words stop fitting at `of` after `The goat the`."


@pytest.mark.parametrize(
    ("phrase", "label"), [("On Friday", "PP"), ("The big goat", "DP"), ("very proud of her", "AP")]
)
def test_a_bare_phrase_is_called_one(english, phrase, label):
    verdict = english.judge(phrase)
    assert verdict.status == "ungrammatical"
    assert f"It is a well-formed {label}, but no sentence." in verdict.notes


def test_a_missing_frame_can_be_added_as_the_note_says(english, tmp_path):
    (note,) = english.judge("The goats have devoured.").notes
    assert "_ theme]" in note
    assert "`devour v [FRAME]`" in note
    (tmp_path / "more.lex").write_text("devour v [agent _]\n")
    with pad.Parser(lexicon=tmp_path / "more.lex") as parser:
        assert parser.judge("The goats have devoured.").status == "grammatical"


def test_the_shell_and_the_page_claim_only_what_is_known(english, shell):
    sentence = "The blicks devours the roses."
    for shown in (shell("judge", sentence).out, english.judge(sentence).to_html()):
        assert "This grammar finds no analysis. The nearest breaks:" in shown
        assert "This verdict rests on a guess" in shown


def test_a_trace_at_fault_is_marked(english):
    tree = english.judge("Who do you think that arrived?").tree
    assert [node.violation for node in tree.walk() if node.violation] == ["ecp"]


def test_a_search_that_was_cut_off_says_so(english, shell):
    """Two slips are named in a short sentence, and not looked for in a long one."""
    assert len(english.judge("Them have devoured she.").violations) == 2
    sentence = "Ann has said that Tom has said that them have devoured she."
    verdict = english.judge(sentence)
    assert (verdict.violations, verdict.complete) == ((), False)
    assert verdict.notes[-1].startswith("The search was cut off: past 10 words")
    for shown in (shell("judge", sentence).out, verdict.to_html()):
        assert "The search was cut off" in shown
        assert "none is near enough" not in shown
        assert "ran out of time" not in shown
