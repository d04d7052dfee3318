"""Frank's figures, the bound on the working space, and the trace."""

import pytest

from pad.rivals.licensing import ranking
from pad.rivals.licensing.processor import Licensing
from pad.rivals.licensing.steps import Step
from pad.rivals.licensing.wait import Wait


def steps(parser, sentence):
    model = Licensing(parser._language, {})
    wait = Wait(model.directions)
    lattice = parser._language.lexicon.analyse(sentence)
    found = [Step.of(snapshot) for snapshot in model.steps(lattice, wait, None)]
    assert wait.violation is None
    return found


def emitted(step):
    return [str(each.tree) for each in step.finished]


def test_harry_laughs(licensing):
    harry, tense, laughs, end = steps(licensing, "Harry laughs")

    assert str(harry.working_space) == "[DP [D Harry]]"
    assert (harry.gives, harry.needs) == ((), ("`Harry`: <theta, ?> <case, ?>",))

    # Figure 2: Case is satisfied, and the theta need goes on the trace stack.
    assert str(tense.working_space) == "[IP [DP Harry↓] [I' [I tns/agr]]]"
    assert tense.gives == ("`tns/agr`: <right, function, V, ?>",)
    assert tense.needs == ("`Harry`: <theta, ?>",)
    assert tense.traces == ("t of `Harry`",)

    # Figure 3: the trace is popped, and adjoined to V'.
    figure_3 = "[IP [DP_1 Harry↓] [I' [I tns/agr] [V' [DP_1 t] [V' [V laughs]]]]]"
    assert str(laughs.working_space) == figure_3
    assert (laughs.needs, laughs.traces) == ((), ())
    assert emitted(end) == [figure_3]


def test_harry_seemed_to_kiss_sally(licensing):
    _, tense, seemed, to, kiss, _, end = steps(licensing, "Harry seemed to kiss Sally")

    assert emitted(tense) == ["[DP [D Harry]]"]

    # Figure 5.
    assert str(seemed.working_space) == "[IP [DP Harry↓] [I' [I tns/agr] [V' [V seemed]]]]"
    assert (emitted(seemed), seemed.traces) == ([], ("t of `Harry`",))

    # Figures 7 and 8: the structure that is recursive on I' is unadjoined.
    assert emitted(to) == ["[I' [I tns/agr] [V' [V seemed] [I' *]]]"]
    assert str(to.working_space) == "[IP [DP Harry↓] [I' [I to]]]"
    assert to.traces == ("t of `Harry`",)

    assert str(kiss.working_space) == "[IP [DP_1 Harry↓] [I' [I to] [V' [DP_1 t] [V' [V kiss]]]]]"
    assert kiss.traces == ()

    # Figure 9.
    assert emitted(end) == [
        "[DP [D Sally]]",
        "[IP [DP_1 Harry↓] [I' [I to] [V' [DP_1 t] [V' [V kiss] [DP Sally↓]]]]]",
    ]


def test_long_wh_movement_is_adjunction_with_no_intermediate_trace(licensing):
    sentence = "Who did Sue say that Tom thinks that Harry kissed?"
    trees = [each.tree for step in steps(licensing, sentence) for each in step.finished]
    auxiliary = [tree for tree in trees if tree.label == "C'"]
    assert [str(tree).count("[C' *]") for tree in auxiliary] == [1, 1]
    assert str(trees[-1]) == (
        "[CP [DP_1 Who↓] [C' [C that] [IP [DP_2 Harry↓] [I' [I tns/agr] "
        "[V' [DP_2 t] [V' [V kissed] [DP_1 t]]]]]]]"
    )
    (reading,) = licensing.parse(sentence)
    assert [node.movement for node in reading.s_structure.walk()].count("A-bar") == 1


@pytest.mark.parametrize(
    ("first", "unit", "last"),
    [
        ("", "Mary said that", "Harry laughed"),
        ("Harry seems", "to seem", "to laugh"),
        ("Who did Sue say that", "Mary said that", "Harry kissed"),
        ("Sue saw", "the dog that chased", "Harry"),
        ("Sue saw a cat", "in a box", ""),
        ("Sue saw a", "big", "dog"),
        ("Sue laughed", "loudly", ""),
    ],
)
def test_the_working_space_does_not_grow_with_the_sentence(licensing, first, unit, last):
    def largest(length):
        repeats = (length - len(f"{first} {last}".split())) // len(unit.split())
        return max(
            sum(len(list(tree.walk())) for tree in (step.working_space, *step.held) if tree)
            for step in steps(licensing, " ".join([first, *[unit] * repeats, last]))
        )

    assert largest(80 if first else 1000) == largest(40)


def test_a_word_is_final_within_the_wait(licensing):
    model = Licensing(licensing._language, {})
    wait = Wait(model.directions)
    lattice = licensing._language.lexicon.analyse("Mary saw the guard on the bank near the park")
    final = -1
    for word, arcs in model.projector.arcs(lattice):
        final = max([final, *(step.word.index for step in wait.read(word, arcs) if step.word)])
        assert word.index - final <= ranking.WAIT


def test_trace_shows_the_state_after_each_word(shell):
    outcome = shell("trace", "--strategy", "licensing", "Harry seemed to kiss Sally.")
    assert outcome.status == 0
    assert outcome.out.count("working space") == outcome.out.count("  trace stack") == 7
    assert "<right, function, V, ?>" in outcome.out
    assert "Accepted" in outcome.out


def test_trace_ends_with_the_refusal(shell):
    outcome = shell("trace", "--strategy", "licensing", "Carol tried Ben to swat the fly.")
    assert "Refused. case-filter: The case need of `Ben`" in outcome.out
