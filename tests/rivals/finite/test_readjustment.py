"""Examples (5) to (24) of Langendoen (1975), with as much structure as the paper shows."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import pad
from pad.rivals.finite import Degrees, embedding, read_brackets, readjust, write_brackets

EX_5A = (
    "[NP the book [S that was on [NP the table [S that was near [NP the door"
    " [S that was newly painted]]]]]]"
)
EX_6A = "[S this is [NP the cat [S that caught [NP the rat [S that stole the cheese]]]]]"
EX_6B = "[S [S this is [NP the cat]] [S that caught [NP the rat]] [S that stole the cheese]]"
EX_8 = "[S this is [NP [NP the cat [S that caught [NP the rat]]] [S that stole the cheese]]]"
EX_9 = "[S I believe [S that [NP his objection] [VP {} [S that the procedures are complicated]]]]"
EX_12A = "[S [NP the cat [S that caught [NP the rat [S that stole the cheese]]]] [VP was sick]]"
EX_12B = "[S [NP the cat] [S that caught [NP the rat]] [S that stole the cheese] [VP was sick]]"
EX_14A = (
    "[S [NP the cat [S that [NP the rat [S that stole the cheese]] [VP was afraid of]]]"
    " [VP was sick]]"
)
EX_14B = (
    "[S [NP the cat] [S that [NP the rat] [S that stole the cheese] [VP was afraid of]]"
    " [VP was sick]]"
)
EX_16A = (
    "[S this is [NP the friend [PP of [NP the daughter [PP of [NP the ambassador"
    " [PP to [NP West Germany]]]]]]]]"
)
EX_16B = (
    "[S this is [NP [NP the friend] [PP of [NP the daughter]] [PP of [NP the ambassador]]"
    " [PP to [NP West Germany]]]]"
)
EX_18 = "[S I saw [NP the movie]]"
EX_19 = "[S I know [NP the man [S who met [NP the friend [PP of [NP the ambassador]]]]]]"
EX_19_ENR = "[S I know [NP the man [S who met [NP [NP the friend] [PP of [NP the ambassador]]]]]]"
EX_21A = (
    "[S [NP [D [NP [D [NP [D [NP my friend] 's] oldest nephew] 's] favorite teacher] 's]"
    " strangest idea] [VP is that linguistics is profitable]]"
)
EX_21B = (
    "[S [NP [D [NP my friend] 's] [D [NP oldest nephew] 's] [D [NP favorite teacher] 's]"
    " [NP strangest idea]] [VP is that linguistics is profitable]]"
)
EX_24A = (
    "[S I borrowed [NP [D [NP the friend [PP of [NP [D [NP the ambassador"
    " [PP to [NP West Germany]]] 's] neighbor]]] 's] sailboat]]"
)
EX_24B = (
    "[S I borrowed [NP [D [NP [NP the friend] [PP of [NP [D [NP [NP the ambassador]"
    " [PP to [NP West Germany]]] 's] [NP neighbor]]]] 's] [NP sailboat]]]"
)


def written(bracketing):
    return write_brackets(read_brackets(bracketing))


@pytest.mark.parametrize(
    ("rules", "before", "after"),
    [
        (["ESR"], EX_6A, EX_6B),
        (["ESR"], EX_8, EX_6B),
        (["ESR"], EX_12A, EX_12B),
        (["ESR"], EX_14A, EX_14B),
        (["ENR"], EX_16A, EX_16B),
        (["ENR"], EX_18, EX_18),
        (["LENR"], EX_21A, EX_21B),
        (["ENR", "LENR"], EX_24A, EX_24B),
    ],
)
def test_each_rule_and_the_schema_give_the_papers_structure(rules, before, after):
    tree = read_brackets(before)
    assert write_brackets(readjust(tree, rules).tree) == written(after)
    assert write_brackets(readjust(tree).tree) == written(after)
    assert readjust(tree, {"ESR", "ENR", "LENR"} - set(rules)).tree == tree


def test_a_noun_phrase_does_not_leave_its_clause():
    assert write_brackets(readjust(read_brackets(EX_19), "ENR").tree) == written(EX_19_ENR)


@pytest.mark.parametrize(
    ("tree", "spoken"),
    [
        (
            EX_5A,
            "the book | that was on the table | that was near the door | that was newly painted",
        ),
        (EX_6A, "this is the cat | that caught the rat | that stole the cheese"),
        (EX_8, "this is the cat | that caught the rat | that stole the cheese"),
        (EX_12A, "the cat | that caught the rat | that stole the cheese | was sick"),
        (EX_14A, "the cat | that the rat | that stole the cheese | was afraid of | was sick"),
        (EX_16A, "this is the friend | of the daughter | of the ambassador | to West Germany"),
        (EX_18, "I saw the movie"),
        (EX_19, "I know the man | who met the friend | of the ambassador"),
        (
            EX_21A,
            "my friend's | oldest nephew's | favorite teacher's"
            " | strangest idea is that linguistics is profitable",
        ),
        (
            EX_24A,
            "I borrowed the friend | of the ambassador | to West Germany's | neighbor's | sailboat",
        ),
        ("[S [NP [D [NP the man [S who left]] 's] hat] fell]", "the man | who left's | hat fell"),
    ],
)
def test_intonation_phrases(tree, spoken):
    assert str(readjust(read_brackets(tree))) == spoken


@pytest.mark.parametrize(
    ("verb", "second"),
    [
        ("is", "that his objection"),
        ("cannot be", "that his objection"),
        ("remains", "that his objection remains"),
    ],
)
def test_only_be_is_pied_piped(verb, second):
    tree = read_brackets(EX_9.format(verb))
    assert readjust(tree, "ESR", pipe_be=True).phrases[1] == second
    assert readjust(tree, "ESR").phrases[1] == f"that his objection {verb}"


def test_the_rule_is_optional_and_may_break_up_a_coordination():
    # (vi) of note 20.
    tree = read_brackets("[S I believe [S [S that the cat ran] and [S that the rat hid]]]")
    assert readjust(tree, "ESR", only=lambda clause: False).tree == tree
    after = readjust(tree, "ESR", only=lambda clause: clause.children[-1].text == "hid")
    assert write_brackets(after.tree) == written(
        "[S [S I believe [S that the cat ran]] and [S that the rat hid]]"
    )


def test_a_clause_stops_where_words_are_in_its_way():
    tree = read_brackets("[S I [VP told [NP the man [S who left]] [NP a story]]]")
    assert write_brackets(readjust(tree).tree) == written(
        "[S I [VP told [NP the man] [S who left] [NP a story]]]"
    )


def test_the_schema_takes_any_recursive_category_on_either_branch():
    assert write_brackets(readjust(read_brackets("[A [A [A a b] c] d]")).tree) == written(
        "[A [A a b] [A c] [A d]]"
    )
    tree = read_brackets("[S [NP she] [VP may [VP have [VP gone home]]]]")
    assert str(readjust(tree)) == "she may have gone home"
    assert str(readjust(tree, cyclic="VP")) == "she may | have | gone home"


@pytest.mark.parametrize(
    ("tree", "degrees"),
    [
        (EX_18, Degrees(0, 0, 0)),
        (EX_5A, Degrees(0, 2, 0)),
        (EX_6A, Degrees(0, 2, 0)),
        (EX_6B, Degrees(1, 1, 1)),
        (EX_12A, Degrees(0, 1, 1)),
        (EX_14A, Degrees(0, 0, 2)),
        (EX_14B, Degrees(0, 0, 2)),
        (EX_16A, Degrees(0, 3, 0)),
        (EX_16B, Degrees(1, 1, 1)),
        (EX_21A, Degrees(3, 0, 0)),
        (EX_21B, Degrees(1, 1, 1)),
        (EX_24A, Degrees(1, 1, 2)),
    ],
)
def test_degrees(tree, degrees):
    assert embedding(read_brackets(tree)) == degrees


def test_the_limit_is_the_users():
    degrees = Degrees(left=4, right=3, centre=2)
    assert [degrees.beyond(n) for n in (4, 3, 2)] == [(), ("left",), ("left", "right")]
    with pytest.raises(pad.InputError, match="at least 0"):
        degrees.beyond(-1)


def test_a_tree_may_be_of_any_depth():
    tree = read_brackets("[S he said " * 1200 + "so" + "]" * 1200)
    after = readjust(tree)
    assert (embedding(tree).right, len(after.phrases)) == (1199, 1200)
    assert embedding(after.tree) == Degrees(1, 1, 1)


LEAVES = st.builds(
    lambda label, text: pad.Tree(label, text=text),
    st.sampled_from(["N", "P", "C", "NP", "S"]),
    st.sampled_from(["cat", "rat", "of", "and", "is", "'s", "t"]),
)
LABELS = st.sampled_from(["S", "NP", "NP", "S", "PP", "D", "VP", "CP", "C'", "IP", "DP", "D'"])
TREES = st.recursive(
    LEAVES, lambda trees: st.builds(pad.Tree, LABELS, st.lists(trees, min_size=1, max_size=3))
)


@given(TREES, st.booleans(), st.sampled_from([None, ["S", "NP", "VP", "PP"]]))
def test_no_rule_changes_the_words(tree, pipe_be, cyclic):
    after = readjust(tree, pipe_be=pipe_be, cyclic=cyclic)
    before_, after_ = ([leaf.text for leaf in each.leaves()] for each in (tree, after.tree))
    spoken = [text for text in before_ if text != "t"]
    assert [text for text in after_ if text != "t"] == spoken
    assert len(before_) == len(after_)
    assert "".join(after.phrases).replace(" ", "") == "".join(spoken)
