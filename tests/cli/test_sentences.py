"""`pad parse`, `judge`, `compare` and `show`."""

import json

import pytest

CLASSIC = "--grammar=classic"
SCOPES = "Everybody loves somebody."


def records(outcome):
    return [json.loads(line) for line in outcome.out.splitlines()]


def test_parse_draws_each_reading(shell):
    outcome = shell("parse", CLASSIC, SCOPES)
    assert outcome.status == 0
    assert outcome.out.count(", LF\n") == 2
    assert "scope: somebody > Everybody" in outcome.out
    assert "more beyond --limit" in shell("parse", CLASSIC, "--limit=1", SCOPES).out


def test_parse_draws_the_levels_that_the_strategy_builds(shell):
    out = shell("parse", CLASSIC, "--strategy=pad4", "--level=all", "Harry is loved.").out
    assert "D-structure\nnot built" in out
    assert "S-structure\nIP" in out


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (["parse", "Harry loves."], 1),
        (["parse", "Harry", "loves", "Sue"], 0),
        (["parse", "harry", "-s", "love", "sue"], 0),
        (["parse", "Harry lovs Sue"], 2),
        (["parse", ""], 2),
        (["parse", "--limit=0", SCOPES], 2),
        (["parse", "--set", "head", SCOPES], 2),
        (["parse", "--file=nowhere.txt"], 2),
        (["parse", "--set", "specifier=last", "laughs Harry"], 0),
        (["judge", "Harry loves."], 0),
        (["compare", "Harry loves."], 0),
        (["compare", "--option=order=theta", SCOPES], 2),
        (["show", "lovs"], 2),
        (["prase"], 2),
    ],
)
def test_exit_status(shell, arguments, status):
    outcome = shell(*arguments, CLASSIC)
    assert outcome.status == status
    assert "pad" in outcome.err or status < 2


def test_no_sentence_at_all_is_said(shell):
    outcome = shell("parse", CLASSIC, stdin=b"% only a comment\n")
    assert (outcome.status, outcome.err) == (2, "pad: There is no sentence in the input.\n")


def test_a_bad_line_is_numbered_and_the_others_run(shell):
    text = f"{SCOPES}\r\n\r\nHarry lovs Sue\r\nHarry loves.\r\n".encode("utf-16")
    outcome = shell("parse", CLASSIC, "--json", stdin=text)
    assert [r["status"] for r in records(outcome)] == [
        "grammatical",
        "unknown-word",
        "ungrammatical",
    ]
    assert (outcome.status, "<stdin>:3: Unknown word" in outcome.err) == (2, True)


def test_a_timeout_is_not_ungrammatical(shell):
    slow = ["--strategy=pad1", "--timeout=0.01", "Harry believes Sue believes Bill believes Mary"]
    for command in ("parse", "judge", "compare"):
        assert records(shell(command, CLASSIC, "--json", *slow))[0]["status"] == "timeout"


def test_compare_tabulates_johnsons_five(shell):
    header, *rows, conclusion = shell("compare", CLASSIC, SCOPES).out.splitlines()[1:]
    assert header.split() == ["strategy", "readings", "time", "inferences", "levels", "built"]
    assert [row.split()[:2] for row in rows] == [[f"pad{n}", "2"] for n in (3, 4, 5, 2, 1)]
    assert [row.split()[5:] for row in rows[:3]] == [["DS", "SS", "LF"], ["SS", "LF"], ["LF"]]
    assert "agree" in conclusion


def test_show_lists_principles_parameters_and_entries(shell):
    out = shell("show", CLASSIC, "--set=head=last").out
    assert all(text in out for text in ("move_alpha", "case-filter", "first|last"))
    (shown,) = records(shell("show", CLASSIC, "--set=head=last", "--json", "parameters", "loves"))
    assert {row["name"]: row["value"] for row in shown["parameters"]}["head"] == "last"
    assert [entry["lemma"] for entry in shown["entries"]] == ["-s", "love"]


def test_show_prints_a_derived_program(shell):
    derived, axioms = (
        shell("show", CLASSIC, f"--strategy={name}").out for name in ("pad3", "pad1")
    )
    assert ":-" in derived
    assert "x_bar(DS)" in axioms
    assert "x_bar(DS)" not in derived


def test_judge_explains_and_draws(shell):
    outcome = shell("judge", "It seems Mary to be happy.")
    assert "The nearest breaks:\n  case-filter: `Mary`" in outcome.out
    assert "nearest analysis" in outcome.out
    assert "case-filter" not in shell("judge", "--brief", "It seems Mary to be happy.").out


def test_guessed_words_are_pointed_out(shell):
    for command in ("parse", "judge"):
        assert "no entry: Quorvath" in shell(command, "Mary saw Quorvath.").out
