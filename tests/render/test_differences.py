"""How each reading is said to differ from the first."""

import pytest

import pad
from pad.render.differences import difference


@pytest.mark.parametrize(
    ("sentence", "said"),
    [
        ("Everybody loves somebody.", "`somebody` takes scope over `Everybody`"),
        ("Everyone didn't leave.", "`didn't` takes scope over `Everyone`"),
        ("A unicorn seems to be in the garden.", "`seems` takes scope over `A`"),
        (
            "Mary frightened the man with the telescope.",
            "`with the telescope` goes with `man`, not `frightened`",
        ),
        ("Old men and women laughed.", "`Old` goes with `men`, not `men and women`"),
        ("When did Ann say that Tom arrived?", "`When` goes with `say`, not `arrived`"),
        ("Flying planes can be dangerous.", "`Flying` is a verb, not an adjective"),
        ("Ann showed Mary herself.", "`herself` stands for `Mary`, not `Ann`"),
    ],
)
def test_the_second_reading(english, sentence, said):
    first, second, *_ = english.parse(sentence)
    assert (difference(first, first), difference(first, second)) == ("", said)


def test_a_strategy_that_builds_only_lf():
    first, second = pad.parse("Everybody loves somebody.", grammar="classic", strategy="pad5")
    assert difference(first, second) == "`somebody` takes scope over `Everybody`"


def test_the_shell_and_the_page(shell, english):
    sentence = "Everyone didn't leave."
    assert shell("parse", sentence).out.count("unlike reading 1: `didn't` takes scope over") == 1
    assert english.parse(sentence).to_html().count("takes scope over") == 1
