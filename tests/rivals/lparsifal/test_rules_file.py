"""The rules file, and `pad learn`."""

import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import pad
from pad.rivals.lparsifal import rulefile

FIXTURE = Path(__file__).parents[2] / "fixtures" / "rules-1" / "english.rules"
TEXT = FIXTURE.read_text("utf-8")
HEADING = "lparsifal rules, format 1\n"
SENTENCES = "John slept.\nJohn kissed Mary.\nMary hit the ball.\n"


def test_format_1_is_read_and_written_back(english):
    assert rulefile.dumps(rulefile.load(FIXTURE)) == TEXT
    with pad.Parser(strategy="lparsifal", options={"rules": FIXTURE}) as parser:
        assert parser.parse("Was the dog seen?")
        assert parser.parse("Eat the apple.")
        assert not parser.parse("The old dog slept.")


def test_a_stored_file_keeps_the_categories_that_it_learned(english):
    stored = FIXTURE.with_name("curriculum.rules")
    assert rulefile.dumps(rulefile.load(stored)) == stored.read_text("utf-8")
    with pad.Parser(strategy="lparsifal", options={"rules": stored}) as parser:
        tree = str(parser.parse("The man with the hat is very proud of Sue.")[0].s_structure)
    assert "[N man] [PP [P with]" in tree
    assert "[AP [Adv very] [A proud] [PP [P of]" in tree


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_may_be_saved_in_any_way(tmp_path, encoding):
    text = TEXT.replace("\n", " \r\n").replace("    ", "\t").replace("'", "’")
    (tmp_path / "my.rules").write_bytes(text.encode(encoding, "replace"))
    assert rulefile.load(tmp_path / "my.rules") == rulefile.load(FIXTURE)


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("", 1, "must begin"),
        ("John slept.", 1, "must begin"),
        ("# mine\nlparsifal rules, format 2", 2, "format 2, and this version"),
        (HEADING + "switch", 2, "after a `packet` line"),
        (HEADING + "packet XP at start", 2, "no packet"),
        (HEADING + "packet NP at start\nattach nuon as head", 3, "`nuon` is no category"),
        (HEADING + "packet NP after head\nattach XP as adjunct", 3, "`XP` is no category"),
        (HEADING + "packet S at start\n\nswap", 4, "no action"),
        (HEADING + "packet S at start\nattach NP as topic", 3, "no function"),
        (HEADING + "packet S at start\nswitch if fourth[aux]", 3, "no cell"),
        (HEADING + "packet S at start\nswitch if first[axu]", 3, "`axu` is no feature"),
        (HEADING + "packet S at start\nswitch if first[aux", 3, "no pattern"),
        (HEADING + "packet S at start\nswitch\nswitch", 4, "already has"),
        (
            HEADING + "packet PP at start\nattach NP as complement\n"
            "packet VP after head\nattach NP as complement",
            5,
            "puts heads first",
        ),
    ],
)
def test_a_mistake_is_named_with_its_line(text, line, message):
    with pytest.raises(pad.GrammarError, match=message) as caught:
        rulefile.loads(text, "my.rules")
    assert (caught.value.file, caught.value.line) == ("my.rules", line)


@st.composite
def damaged_files(draw):
    words = TEXT.split(" ")
    scraps = st.sampled_from([*sorted(set(words)), "\n", "[", "]", "\0"]) | st.text(max_size=5)
    for place in draw(st.lists(st.integers(0, len(words) - 1), max_size=3)):
        words[place] = draw(scraps)
    return " ".join(words)


@settings(max_examples=300)
@given(damaged_files() | st.text().map(HEADING.__add__))
def test_any_text_is_refused_with_a_line_or_read_faithfully(text):
    try:
        table = rulefile.loads(text)
    except pad.GrammarError as error:
        assert 1 <= error.line <= text.count("\n") + 1
    else:
        assert rulefile.loads(rulefile.dumps(table)) == table


def test_an_inserted_word_must_be_in_the_lexicon(english, tmp_path):
    (tmp_path / "my.rules").write_text(TEXT.replace("insert you", "insert xqzt"), "utf-8")
    with pytest.raises(pad.InputError, match="insert `xqzt`"):
        pad.Parser(strategy="lparsifal", options={"rules": tmp_path / "my.rules"})


def test_the_shell_learns_resumes_and_parses(shell, tmp_path):
    rules, sentences = tmp_path / "a,b.rules", tmp_path / "sentences.txt"
    sentences.write_text(SENTENCES)
    first = shell("learn", sentences, "--out", rules)
    assert first.status == 0
    assert "(VP → verb NP)" in first.out
    parse = "parse", "Emma will hug Oliver.", "--strategy=lparsifal", f"--option=rules={rules}"
    assert shell(*parse).status == 1
    second = shell("learn", "-", "--resume", rules, "--out", rules, stdin=b"John will kiss Mary.")
    assert second.status == 0
    assert shell(*parse).status == 0


def test_the_shell_reports_a_bad_line_and_leaves_out_a_starred_one(shell, tmp_path):
    (tmp_path / "s.txt").write_text(f"John xqzt.\n*John Mary kissed.\n{SENTENCES}")
    outcome = shell("learn", tmp_path / "s.txt", "--out", tmp_path / "my.rules", "--json")
    assert outcome.status == 2
    assert "s.txt:1: Unknown word" in outcome.err
    assert "s.txt:2: left out" in outcome.err
    records = [json.loads(line) for line in outcome.out.splitlines()]
    assert set(records[0]) == {"sentence", "number", "hearing", "status", "rule", "message"}
    assert (tmp_path / "my.rules").read_text("utf-8") == pad.learn(SENTENCES.splitlines()).rules


def test_the_shell_overwrites_nothing_but_rules(shell, tmp_path):
    sentences, rules = tmp_path / "s.txt", tmp_path / "my.rules"
    sentences.write_text(SENTENCES)
    assert shell("learn", sentences, "--out", sentences).status == 2
    assert sentences.read_text() == SENTENCES
    rules.write_text(TEXT, "utf-8")
    assert shell("learn", "-", "--out", rules, stdin=b"John xqzt.").status == 2
    assert rules.read_text("utf-8") == TEXT
