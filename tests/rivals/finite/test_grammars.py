"""Users' context-free grammars and sentences, and `pad phrase --cfg`."""

import contextlib
import json
import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

import pad
from pad.rivals.finite import FiniteParser, read_brackets

SENTENCE = "The woman believes that the adult knows the child's friend's boy."
SPOKEN = "The woman believes | that the adult knows the child's | friend's | boy"
RELATIVES = """
S -> NP VP
NP -> Det N | NP RC | NP PP | NP Poss N
RC -> Rel VP | Rel NP V
PP -> P NP
VP -> V NP | V
Det -> 'the'
Rel -> 'that'
P -> 'of'
Poss -> "'s"
N -> 'cat' | 'rat' | 'dog' | 'cheese' | 'New York'
V -> 'saw' | 'bit' | 'died'
"""


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("NP Det N", "`->`"),
        ("NP->N", "a space"),
        ("N -> 'cat", "never closed"),
        ("N -> 'the' N", "not in normal form"),
        ("N -> 'the' 'cat'", "not in normal form"),
        ("N -> 'cat' |", "empty right side"),
        ("N -> ''", "empty right side"),
        ("N -> cat", "`cat` has no production"),
        ("N -> 'cat' [0.5]", r"a quoted word at `\[0.5\]`"),
        ("%start Top", "`Top` has no production"),
        ("% a comment", "only directive"),
    ],
)
def test_a_mistake_gets_its_line_and_cause(line, cause):
    with pytest.raises(pad.GrammarError, match=cause) as raised:
        FiniteParser(f"# cats\nS -> N \\\n  N\n\n{line}\nN -> 'rat'")
    assert raised.value.line == 5


def test_an_empty_grammar_is_refused():
    with pytest.raises(pad.GrammarError, match="no production"):
        FiniteParser("# nothing\n")


def test_notation():
    parser = FiniteParser("N → ‘café’ | '#'  # nouns\n%start S\nS -> N N \\\n | N\n")
    assert str(parser.parse("Cafe\u0301 #").trees[0]) == "[S [N café] [N #]]"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_as_people_save_them(tmp_path, encoding):
    path = tmp_path / "mine.cfg"
    path.write_bytes("S -> N N\r\nN -> 'café'\r\n".encode(encoding))
    assert str(pad.phrase("café café", cfg=path).before) == "[S [N café] [N café]]"


@pytest.mark.parametrize(
    "typed",
    [
        "The cat's dog saw the New York.",
        "(12a) THE  CAT’S\u00a0dog, saw the new york",
        ["the", "cat", "'s", "dog", "saw", "the", "New York"],
    ],
)
def test_sentences_as_people_type_them(typed):
    (tree,) = FiniteParser(RELATIVES).parse(typed).trees
    assert " ".join(leaf.text for leaf in tree.leaves()) == "the cat 's dog saw the New York"


def test_punctuation_may_be_a_terminal():
    parser = FiniteParser("E -> L E R | E O E | 'x'\nL -> '('\nR -> ')'\nO -> '+'")
    assert [len(parser.parse(text).trees) for text in ("(x+x)+x", "x + x + x", "(x")] == [1, 2, 0]


def test_bad_input(machine):
    with pytest.raises(pad.UnknownWordError, match=r"`gril`.*`girl`"):
        machine.parse("the boy knows the gril")
    with pytest.raises(pad.InputError, match="empty"):
        machine.parse(" ")
    with pytest.raises(pad.InputError, match="more than 1,000 words"):
        machine.parse("the " * 1001)
    for wrong in None, b"the boy", [1]:
        with pytest.raises(TypeError, match="string"):
            machine.parse(wrong)


def test_a_timeout_is_not_a_verdict():
    with pytest.raises(pad.SearchTimeout):
        FiniteParser("S -> S S | 'a'", timeout=0.05).parse("a " * 40, limit=None)


def test_a_limit_is_reported():
    parses = FiniteParser("S -> S S | 'a'").parse("a " * 60, limit=5)
    assert (len(set(parses.trees)), parses.complete) == (5, False)


def test_the_longest_sentence_needs_no_recursion(grammar_1):
    phrasing = pad.phrase("the boy knows that " * 248 + "the boy knows the girl", cfg=grammar_1)
    assert (phrasing.degrees_before.right, len(phrasing.phrases)) == (248, 249)
    assert pickle.loads(pickle.dumps(phrasing)) == phrasing


@pytest.mark.parametrize(
    ("sentence", "spoken", "too_deep"),
    [
        (
            "the dog saw the cat that bit the rat that saw the cheese",
            "the dog saw the cat | that bit the rat | that saw the cheese",
            (),
        ),
        ("the cat's dog's rat's cheese died", "the cat's | dog's | rat's | cheese died", ()),
        ("the cat of the dog of the rat died", "the cat | of the dog | of the rat died", ()),
        ("the cat's dog died", "the cat's dog died", ()),
        (
            "the rat that the cat that the dog that the rat saw bit saw died",
            "the rat | that the cat | that the dog | that the rat saw | bit | saw | died",
            ("centre",),
        ),
    ],
)
def test_phrasing_under_a_users_grammar(tmp_path, sentence, spoken, too_deep):
    (tmp_path / "relatives.cfg").write_text(RELATIVES)
    first = pad.phrase(sentence, cfg=tmp_path / "relatives.cfg")
    assert {(str(each), each.too_deep) for each in (first, *first.others)} == {(spoken, too_deep)}


def test_the_command_prints_instructions_and_transitions(shell, grammar_1):
    listed = shell("phrase", "--cfg", grammar_1, "--instructions")
    assert (listed.status, len(listed.out.splitlines())) == (0, 1 + 54)
    run = shell("phrase", "--cfg", grammar_1, "--transitions", SENTENCE)
    assert run.out.splitlines()[0] == SPOKEN
    assert "NP D* NP D* S VP CP*" in run.out


def test_the_command_takes_a_bracketing(shell, grammar_1, machine):
    bracketing = str(machine.parse(SENTENCE).trees[0])
    record = json.loads(
        shell("phrase", "--cfg", grammar_1, "--json", stdin=bracketing.encode()).out
    )
    assert (record["before"], " | ".join(record["phrases"])) == (bracketing, SPOKEN.lower())
    assert record["degrees_before"] == {"left": 2, "right": 1, "centre": 0}


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["--store=2", SENTENCE], 1, "store-full. Memory ran out at word 8"),
        (["the boy the girl"], 1, "ungrammatical"),
        (["--store=-1", SENTENCE], 2, "at least 0"),
        (["--cyclic=XP", SENTENCE], 2, "no such category"),
        (["--disable=ecp", SENTENCE], 2, "takes no --disable"),
        (["--cfg=missing.cfg", SENTENCE], 2, "Cannot read missing.cfg"),
    ],
)
def test_the_command_says_what_went_wrong(shell, grammar_1, arguments, status, message):
    run = shell("phrase", "--cfg", grammar_1, *arguments)
    assert run.status == status
    assert message in run.out + run.err


PIECES = ["S", "A", " ", "->", "|", "'a'", "'", '"', "\n", "\\", "#", "%start", "\0", "é", "S -> "]


@given(st.lists(st.sampled_from(PIECES)).map("".join))
def test_any_text_is_a_grammar_or_is_refused(text):
    with contextlib.suppress(pad.GrammarError):
        assert next(FiniteParser(text).instructions()).step == "IIIA"


@given(st.lists(st.sampled_from(["[S ", "[NP ", "[D ", "[", "]", "]S", "the ", "#", "'", "\0"])))
def test_any_text_is_analysed_or_is_refused(machine, pieces):
    text = "".join(pieces)
    assert machine.accept(text).status == "ungrammatical"
    with contextlib.suppress(pad.InputError, pad.UnknownWordError):
        assert machine.parse(text).status == "ungrammatical"
    with contextlib.suppress(pad.InputError):
        assert read_brackets(text).label
