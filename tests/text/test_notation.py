"""Numbers, marks, alternatives, brackets and empty categories, as they are read."""

import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

import pad
from pad.text.margins import trimmed
from pad.text.notation import Empty
from pad.text.tokeniser import tokenise

NUMBERS = [
    *("(1)", "(1')", "(2.3)", "(12b)", "(8) a. i.", "ii.", "[4]", "4)", "4b.", "-", "•", "(iv)"),
    *("Ex. 4:", "II.", "(fn2)", "12", "（3）", "(3-12)", "B:"),
]


@pytest.mark.parametrize("number", NUMBERS)
@pytest.mark.parametrize("space", [" ", "\t"])
def test_a_mark_is_read_after_any_number(number, space):
    assert trimmed(f"{number}{space}*Tom sleep.") == (number, "*", "Tom sleep.")


@pytest.mark.parametrize(
    ("typed", "mark"),
    [("?*", "*"), ("∗ ", "*"), ("??", "?"), ("(?)", "?"), ("?/*", "?"), ("%", "?"), ("✓", "")],
)
def test_marks(typed, mark):
    assert trimmed(f"(1) {typed}Tom left.") == ("(1)", mark, "Tom left.")


@pytest.mark.parametrize(
    "behind",
    [
        *(" (Jones 1985: 12)", " [cf. (3)]", " % from class", " Jones and Li (1985: 12)", "¹"),
        *(" ‘He is gone.’", "\tno Case", " -- dialectal", " (= (4a)) (ECP)"),
    ],
)
def test_what_follows_an_example_is_dropped(behind):
    assert trimmed(f"Tom left.{behind}").text == "Tom left."


@pytest.mark.parametrize(
    "text", ["3 men left.", "Tom left. Ann sang.", "Tom left (in 1985).", "It rose 50 % a year."]
)
def test_the_sentence_itself_is_kept(text):
    assert trimmed(text) == ("", "", text)


@pytest.mark.parametrize(
    ("line", "sentences"),
    [
        ("I know (that) he left.", "I know that he left.|I know he left."),
        ("(12) Who said (*that) left?", "*Who said that left?|Who said left?"),
        ("Tom is proud *(of) Ann.", "Tom is proud of Ann.|*Tom is proud Ann."),
        ("*(That) he left is sad.", "That he left is sad.|*He left is sad."),
        ("*Him/he left.", "*Him left.|He left."),
        ("They like each other / *itself.", "They like each other.|*They like itself."),
        ("Ann {has/*have} left.", "Ann has left.|*Ann have left."),
        ("Ann {will go, #may melt}.", "Ann will go.|#Ann may melt."),
        ("I saw {the/∅} dogs.", "I saw the dogs.|I saw dogs."),
        ("Al_i saw him_*i/j.", "*Al_i saw him_i.|Al_i saw him_j."),
        ("Al_i saw him$_{j/??i}$.", "Al_i saw him_j.|?Al_i saw him_i."),
        ("Alᵢ saw him*ᵢ/ⱼ.", "*Al_i saw him_i.|Al_i saw him_j."),
        ("Al_i saw himself_i/*him_i.", "Al_i saw himself_i.|*Al_i saw him_i."),
        ("?Al (*often) left.", "*Al often left.|?Al left."),
        ("Al <often> eats <*often> figs.", "Al often eats figs.|*Al eats often figs."),
        ("Al left. / *Left Al.", "Al left.|*Left Al."),
        ("Al and/or Jo left on 3/4 (Li 1990).", "Al and/or Jo left on 3/4."),
    ],
)
def test_alternatives(line, sentences):
    assert pad.expand(line) == sentences.split("|")


def test_the_most_alternatives():
    assert len(pad.expand("Tom " + " ".join(f"(w{n})" for n in range(8)))) == 256
    for line in ("Tom" + " (very)" * 9, "Tom" + " a/b" * 5000):
        with pytest.raises(pad.InputError, match="more than 256"):
            pad.expand(line)
    with pytest.raises(pad.InputError, match="nested"):
        pad.expand("Tom " + "{" * 5000 + "a" + "}" * 5000)


def shown(items):
    return " ".join(
        f"{item.symbol}:{item.name}@{item.start}"
        if isinstance(item, Empty)
        else f"[{item.label}:{item.name} {item.start}-{item.end} {shown(item.items)}".strip() + "]"
        for item in items
    ).replace(":None", "")


@pytest.mark.parametrize(
    ("text", "words", "structure"),
    [
        ("Who_i did you see t_i?", "Who did you see", "t:i@4"),
        ("Tom tᵢ PRO Op_{j} ∅ __ ___k left", "Tom left", "t:i@1 PRO@1 Op:j@1 null@1 any@1 any:k@1"),
        ("[CP a [_TP b [_{VP_i} c]]]", "a b c", "[CP 0-3 [TP 1-3 [VP:i 2-3]]]"),
        ("[$_{C'}$ a] [b]_NP [c]_j's", "a b c 's", "[C' 0-1] [NP 1-2] [None:j 2-3]"),
        ("Al said [I left]", "Al said I left", "[None 2-4]"),
        ("[I' [I will] [AP [A sad]]]", "will sad", "[I' 0-2 [I 0-1] [AP 1-2 [A 1-2]]]"),
        ("Gianni e Maria e_i", "Gianni e Maria", "any:i@3"),
        ("He is a pro.", "He is a pro", ""),
    ],
)
def test_structure_is_taken_out_of_the_words(text, words, structure):
    sentence = tokenise(text, lambda word: word in ("e", "'s"))
    assert (" ".join(sentence.words), shown(sentence.structure)) == (words, structure)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("(3) Tom [VP saw [Ann].", r"`\[` at character 9 is never closed: `\[VP saw"),
        ("Tom saw] Ann.", r"`\]` at character 8 closes nothing: `Tom saw\]`"),
        ("[" * 501 + "Tom" + "]" * 501, "more than 500 deep"),
        ("I know (*that) he left.", "stands for several sentences"),
        ("[Tom does]n't sleep.", "divides `doesn't`, which is one word"),
        ("Tom [I does] [NegP n't sleep].", "divides `doesn't`"),
        ("Tom is t n't happy.", "divides `isn't`"),
    ],
    ids=["open", "closed", "deep", "alternatives", "ends inside", "begins inside", "gap inside"],
)
def test_refusals(text, message):
    with pytest.raises(pad.InputError, match=message):
        tokenise(text, lambda word: False)


@pytest.mark.parametrize("text", ["Al hopes PRO to win", "Al hopes [PRO to win]", "PRO to win"])
def test_capital_pro_is_the_empty_category_though_pro_is_a_word(text):
    sentence = tokenise(text, lambda word: word == "pro")
    assert "PRO" not in sentence.words
    assert "PRO@" in shown(sentence.structure)


PIECES = [*"[]()[]{}/*?_$<>.' \t", "Tom ", " t", "_i", "NP ", "ᵢ", "∅", "(1)", "\\", ","]


@given(st.lists(st.sampled_from(PIECES), max_size=20).map("".join))
def test_any_text_is_read_or_refused(text):
    with contextlib.suppress(pad.InputError):
        assert 1 <= len(pad.expand(text)) <= 256
    with contextlib.suppress(pad.InputError):
        sentence = tokenise(text, lambda word: False)
        assert all(0 <= item.start <= len(sentence.words) for item in sentence.structure)
