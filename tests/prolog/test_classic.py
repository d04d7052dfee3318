"""Johnson's fragment gives what his paper says, under every strategy."""

import pytest

import pad

STRATEGIES = ["pad1", "pad2", "pad3", "pad4", "pad5", "left-corner", "chart"]
MIRRORED = {"head": "last", "specifier": "last", "case": "leftward"}
LOVES = "[IP [NP_{} t] [I' [I -s] [VP [V' [V love] [NP_{} t]]]]]"


@pytest.fixture(params=STRATEGIES)
def lfs(request, classic):
    def parse(pf, **keywords):
        readings = pad.parse(pf, grammar="classic", strategy=request.param, **keywords)
        return [str(reading.lf) for reading in readings]

    return parse


def test_two_quantifiers_take_either_scope(lfs):
    expected = [
        f"[IP [NP_1 everybody] [IP [NP_2 somebody] {LOVES.format(1, 2)}]]",
        f"[IP [NP_1 somebody] [IP [NP_2 everybody] {LOVES.format(2, 1)}]]",
    ]
    assert lfs(["everybody", "-s", "love", "somebody"]) == expected
    assert lfs("everybody loves somebody.") == expected


def test_a_passive_has_an_empty_object(lfs):
    expected = ["[IP [NP_1 harry] [I' [I be] [VP [V' [V loved] [NP_1 t]]]]]"]
    assert lfs("harry be loved") == lfs("harry is loved.") == expected


@pytest.mark.parametrize(
    "pf",
    [
        "harry -s love",
        "be loved harry",
        "harry be loved somebody",
        "love harry -s somebody",
        "harry -s loved",
        "harry be laughed",
        "harry to laugh",
        "harry -s arrive mary",
    ],
)
def test_has_no_reading(lfs, pf):
    assert lfs(pf) == []


def test_flipped_parameters_mirror_the_order(lfs):
    assert len(lfs("somebody love -s everybody", parameters=MIRRORED)) == 2
    assert len(lfs("loved be harry", parameters=MIRRORED)) == 1
    assert lfs("everybody -s love somebody", parameters=MIRRORED) == []
    assert lfs("harry be loved", parameters=MIRRORED) == []


def test_without_movement_there_is_no_passive(lfs):
    assert lfs("harry be loved", parameters={"moves": "none"}) == []
    assert len(lfs("harry -s love mary", parameters={"moves": "none"})) == 1


def test_case_in_the_wrong_direction_is_rescued_by_a_waiver(lfs):
    assert lfs("harry -s love mary", parameters={"case": "leftward"}) == []
    assert (
        len(lfs("harry -s love mary", parameters={"case": "leftward"}, disable="case-filter")) == 1
    )


@pytest.mark.parametrize("strategy", ["pad1", "pad2", "pad3", "left-corner", "chart"])
def test_figure_1(classic, strategy):
    (reading,) = pad.parse("Everybody is loved.", grammar="classic", strategy=strategy)
    predicate = "[I' [I be] [VP [V' [V loved] {}]]]"
    assert str(reading.d_structure) == f"[IP [NP e] {predicate.format('[NP Everybody]')}]"
    assert str(reading.s_structure) == f"[IP [NP_1 Everybody] {predicate.format('[NP_1 t]')}]"
    assert str(reading.lf) == f"[IP [NP_1 Everybody] [IP [NP_1 t] {predicate.format('[NP_1 t]')}]]"
    assert [word.text for word in reading.pf] == ["Everybody", "is", "loved"]


@pytest.mark.parametrize(
    ("sentence", "roles"),
    [
        ("Harry kissed Mary.", {"agent(kissed, Harry)", "theme(kissed, Mary)"}),
        ("Harry arrives.", {"theme(arrives, Harry)"}),
        ("Harry seems to be loved.", {"proposition(seems, loved)", "theme(loved, Harry)"}),
        (
            "Mary expects Harry to laugh.",
            {"experiencer(expects, Mary)", "proposition(expects, laugh)", "agent(laugh, Harry)"},
        ),
        ("Sue is believed to smile.", {"proposition(believed, smile)", "agent(smile, Sue)"}),
    ],
)
def test_roles_pass_through_chains(classic, sentence, roles):
    (reading,) = classic.parse(sentence)
    assert {str(role) for role in reading.roles} == roles


@pytest.mark.parametrize(
    "sentence",
    ["Harry seems laughs.", "Mary is believed Harry to laugh.", "Mary claims Sue to smile."],
)
def test_case_and_theta_theory_limit_embedding(classic, sentence):
    assert classic.judge(sentence).status == "ungrammatical"


@pytest.mark.parametrize(
    "sentence", ["Everybody loves somebody.", "Harry is loved.", "Everybody is loved."]
)
def test_coroutining_saves_inferences(classic, sentence):
    runs = pad.compare(sentence, ["pad1", "pad2", "pad3"], grammar="classic").runs
    assert runs["pad1"].inferences > runs["pad2"].inferences > runs["pad3"].inferences


def test_a_caseless_noun_phrase_is_named(classic):
    verdict = pad.judge("Harry loves Mary.", grammar="classic", parameters={"case": "leftward"})
    assert {violation.principle for violation in verdict.violations} == {"case-filter"}
    assert any(each.message.startswith("`Mary` has no Case") for each in verdict.violations)
    assert {node.text for node in verdict.tree.walk() if node.violation} == {"love", "Mary"}
    assert classic.judge("love harry -s somebody").violations == ()
