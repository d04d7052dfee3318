"""What LPARSIFAL learns, and the limits on how it learns."""

import pickle
import random

import pytest

import pad
from pad.rivals.lparsifal import rulefile
from pad.rivals.lparsifal.learner import Learner
from pad.rivals.lparsifal.learning import curriculum
from pad.rivals.lparsifal.senses import insertable, items

SIMPLE = ["John slept.", "John kissed Mary.", "Mary hit the ball.", "The dog saw the boy."]
HEAD_FINAL = [
    "John slept.",
    "John Mary kissed.",
    "The boy the ball hit.",
    "Mary John to talked.",
    "John the book Mary to gave.",
    "John Mary seen has.",
    "The window behind the book fell.",
]


@pytest.fixture(scope="module")
def taught(english):
    return pad.learn()


@pytest.fixture(scope="module")
def declaratives(english):
    return pad.learn([*SIMPLE, "Mary did hit the ball.", "John did kiss Mary."])


def parse(learning, sentence):
    return pad.parse(sentence, strategy="lparsifal", options={"rules": learning})


def lesson_of(learning, sentence):
    return next(lesson for lesson in learning.lessons if lesson.sentence == sentence)


def test_no_rule_is_built_in(english, tmp_path):
    (tmp_path / "none.rules").write_text("lparsifal rules, format 1\n")
    assert not parse(tmp_path / "none.rules", "John slept.")
    assert rulefile.loads(pad.learn(["John slept."], passes=1).rules) == {}


def test_the_curriculum_is_parsed_whole(taught):
    assert taught.unparsed == ()


def test_a_transitive_sentence_gives_the_verb_phrase(taught):
    assert lesson_of(taught, "John kissed Mary.").message == "VP → verb NP"


def test_a_preposition_gives_a_new_category(taught):
    assert lesson_of(taught, "the book behind the window").message.startswith("new category PP")
    assert "PP → preposition (NP | S')" in taught.schemas


def test_one_noun_phrase_is_enough_to_make_the_category(english):
    before = pad.learn(SIMPLE)
    assert [schema.split()[0] for schema in before.schemas] == ["S", "NP", "VP"]
    assert not any("new category" in lesson.message for lesson in before.lessons)
    assert not parse(before, "Emma hugged the cat under the lamp.")
    after = pad.learn(["the book behind the window"], resume=before)
    assert [lesson.message for lesson in after.lessons] == [
        "new category PP → preposition",
        "PP → preposition NP",
        "NP → determiner noun PP",
    ]
    assert parse(after, "Emma hugged the cat under the lamp.")


def test_a_class_that_nothing_names_is_learned_as_prepositions_are(english, tmp_path):
    lexicon, rules = tmp_path / "zorp.lex", tmp_path / "zorp.rules"
    lexicon.write_text("form blick blick zorp\nform frob frob zorp\n")
    before = pad.learn(SIMPLE)
    zorp = pad.learn(["the book blick the window"], resume=before, lexicon=lexicon)
    renamed = zorp.rules.replace("ZorpP", "PP").replace("zorp", "preposition")
    assert renamed == pad.learn(["the book behind the window"], resume=before).rules
    zorp.save(rules)
    with pad.Parser(strategy="lparsifal", options={"rules": rules}, lexicon=lexicon) as parser:
        (reading,) = parser.parse("Emma hugged the cat frob the lamp.")
        assert "[N cat] [ZorpP [Zorp frob] [NP [Det the] [N lamp]]]" in str(reading.s_structure)
        assert not parser.parse("Emma hugged the cat under the lamp.")


@pytest.mark.parametrize("words", ["the book the window", "the book not the window"])
def test_neither_a_noun_phrase_nor_a_formative_makes_a_category(english, words):
    before = pad.learn(SIMPLE)
    after = pad.learn([words], resume=before)
    assert (after.rules, after.unparsed) == (before.rules, (words,))


def test_inversion_is_learned_as_in_the_papers(declaratives):
    assert not parse(declaratives, "Did Mary hit the ball?")
    learning = pad.learn(["Did Mary hit the ball?"], resume=declaratives, passes=1)
    (lesson,) = learning.lessons
    assert lesson.status == "new-rule"
    assert lesson.rule.startswith("S at start: switch if first[aux finite verb] second[+N")
    assert len(rulefile.loads(learning.rules)) == len(rulefile.loads(declaratives.rules)) + 1
    assert parse(learning, "Did John kiss the girl?")
    assert not parse(learning, "Kissed John Mary?")


def test_rules_with_one_action_are_intersected(declaratives):
    def switch(*sentences):
        table = rulefile.loads(pad.learn(sentences, resume=declaratives).rules)
        (pattern,) = (table[move] for move in table if move.action.name == "switch")
        return pattern

    one, other = "Did Mary sleep?", "Did the woman sleep?"
    assert switch(one) != switch(other)
    assert switch(one, other) == switch(one) & switch(other)


def test_a_sentence_that_needs_several_rules_is_skipped_until_they_are_known(declaratives, taught):
    hard = "Who was Mary introduced to?"
    early = pad.learn([hard], resume=declaratives, passes=1)
    assert [lesson.status for lesson in early.lessons] == ["skipped"]
    assert (early.rules, early.unparsed) == (declaratives.rules, (hard,))
    assert [lesson.status for lesson in pad.learn([hard], resume=taught).lessons] == ["parsed"]


def test_a_hearing_brings_at_most_one_rule(english):
    lexicon = english._language.lexicon
    learner = Learner(insertable(lexicon))
    sentences = curriculum(english._language)
    for sentence in random.Random(0).sample(sentences, 80):
        known = {*learner.rules, *learner._on_trial}
        learner.hear(items(lexicon.analyse(sentence)))
        assert len({*learner.rules, *learner._on_trial} - known) <= 1
    assert len(learner.rules) > 5


def test_nothing_is_learned_from_three_levels_of_embedding(english):
    base = pad.learn([*SIMPLE, "John said that Mary said that Bill slept.", "Mary will sleep."])
    shallow = "John said that Mary said that Bill will not sleep."
    assert pad.learn([shallow], resume=base).rules != base.rules
    assert pad.learn([f"Sue said that {shallow}"], resume=base).rules == base.rules


def test_the_order_of_the_curriculum_matters_little(english):
    sentences = curriculum(english._language)
    random.Random(0).shuffle(sentences)
    assert len(pad.learn(sentences).unparsed) < len(sentences) / 20


def test_a_head_final_corpus_gives_head_final_rules(english):
    learning = pad.learn(HEAD_FINAL)
    assert learning.unparsed == ()
    assert {"VP → (NP | PP | VP)* verb", "PP → (NP) preposition"} <= set(learning.schemas)
    (reading,) = parse(learning, "Emma the lamp Oliver to sold.")
    assert list(map(str, reading.roles)) == [
        "agent(sold, Emma)",
        "theme(sold, lamp)",
        "recipient(sold, Oliver)",
    ]
    assert not parse(learning, "Emma sold the lamp to Oliver.")


def test_learning_resumes_from_a_file(declaratives, tmp_path):
    declaratives.save(tmp_path / "my.rules")
    more = ["The ball was hit.", "Mary was kissed by John."]
    resumed = pad.learn(more, resume=tmp_path / "my.rules")
    assert resumed == pad.learn(more, resume=declaratives)
    assert parse(resumed, "The dog was hugged.")
    assert not parse(declaratives, "The dog was hugged.")


def test_a_bad_sentence_is_reported_and_costs_no_other(declaratives):
    long = "John slept" + " in the garden" * 20
    learning = pad.learn(["John xqzt.", "", long, "Did Mary hit the ball?"], resume=declaratives)
    statuses = [lesson.status for lesson in learning.lessons]
    assert statuses == ["unknown-word", "error", "error", "new-rule"]
    assert "at most 50 words" in learning.lessons[2].message


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        ({"sentences": "John slept."}, TypeError, "list of sentences"),
        ({"sentences": 3}, TypeError, "list of sentences"),
        ({"sentences": [None]}, TypeError, "NoneType"),
        ({"sentences": []}, pad.InputError, "no sentences"),
        ({"passes": 0}, pad.InputError, "at least 1"),
        ({"resume": 3}, TypeError, "takes a path"),
        ({"resume": "absent.rules"}, pad.InputError, "Cannot read absent.rules"),
        ({"grammar": "classic"}, pad.InputError, "curriculum is English"),
    ],
)
def test_bad_arguments_are_named(english, arguments, error, message):
    with pytest.raises(error, match=message):
        pad.learn(**arguments)


def test_the_result_is_picklable(declaratives):
    assert pickle.loads(pickle.dumps(declaratives)) == declaratives
