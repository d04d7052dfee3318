"""A user's strategy is one Prolog file."""

from pathlib import Path

import pytest

import pad

RELEASED = Path(__file__).parents[1] / "fixtures" / "strategy-1"
SCOPES = "Everybody loves somebody."


def test_joins_a_comparison(faulty):
    file = faulty("fault :- fail.")
    comparison = pad.compare(SCOPES, ["pad1", file], grammar="classic")
    assert comparison.agree
    run = comparison.runs[str(file)]
    assert (run.status, len(run.readings)) == ("finished", 2)
    assert min(run.seconds, run.inferences, run.peak_memory) > 0


def test_one_that_loses_readings_disagrees(faulty, shell):
    file = faulty("fault :- fail.")
    goal = "pad2:solve(Program, PF, Derivation)"
    file.write_text(file.read_text().replace(goal, f"once({goal})"))
    outcome = shell("compare", "--grammar=classic", f"--strategy=pad2,{file}", SCOPES)
    assert outcome.status == 1
    assert f"The LFs differ: pad2 against {file}." in outcome.out


def test_one_that_does_not_finish_is_named_and_not_counted(faulty):
    file = faulty("fault :- repeat, fail.")
    comparison = pad.compare("Harry laughs", ["pad2", file], grammar="classic", timeout=0.3)
    assert [run.status for run in comparison.runs.values()] == ["finished", "timeout"]
    assert not comparison.agree
    assert f"Did not finish: {file}." in str(comparison)


def test_an_edit_takes_effect_and_leaves_the_older_parser_alone(faulty):
    older = pad.Parser("classic", faulty("fault :- fail."))
    file = faulty('fault :- throw(pad_error(input, "edited")).')
    with pytest.raises(pad.InputError, match="edited"):
        pad.parse("Harry laughs", grammar="classic", strategy=file)
    assert len(older.parse("Harry laughs")) == 1


def test_may_bear_the_name_of_a_built_in_one(faulty, parser):
    file = faulty("fault :- fail.")
    file.write_text(file.read_text().replace("module(faulty", "module(pad2"))
    assert len(pad.Parser("classic", file).parse(SCOPES)) == len(parser.parse(SCOPES)) == 2


@pytest.mark.parametrize("mistake", ["fault :- (fail.", ":- use_module(nowhere)."])
def test_a_mistake_has_its_file_and_line(faulty, mistake):
    file = faulty(mistake)
    with pytest.raises(pad.GrammarError) as refusal:
        pad.Parser("classic", file)
    assert (refusal.value.file, refusal.value.line) == (str(file), 8)


def test_a_missing_predicate_is_named(tmp_path):
    (tmp_path / "empty.pl").write_text(":- module(empty, []).\nlevels([lf]).\n")
    with pytest.raises(pad.GrammarError, match="must define prepare/3"):
        pad.Parser("classic", tmp_path / "empty.pl")


@pytest.mark.parametrize(
    ("name", "options"), [("postpone.pl", {"principle": "theta"}), ("interpreter.pl", {"depth": 3})]
)
def test_one_written_for_the_first_release_still_runs(classic, name, options):
    parser = pad.Parser("classic", RELEASED / name, options=options, timeout=60)
    assert {r.lf for r in parser.parse(SCOPES)} == {r.lf for r in classic.parse(SCOPES)}
    assert parser.judge("Harry loves.").status == "ungrammatical"


def test_one_written_for_the_first_release_shows_its_program_and_refuses_an_option(shell):
    flags = ["--grammar=classic", f"--strategy={RELEASED / 'interpreter.pl'}"]
    assert "% case_filter/1" in shell("show", *flags).out
    assert "The depth is a number." in shell("parse", *flags, "--option=depth=x", SCOPES).err


@pytest.mark.parametrize("end", ["\r\n", "\r"])
def test_a_strategy_and_a_grammar_may_have_any_line_ends(faulty, tmp_path, end):
    strategy, grammar = faulty("% a comment\nfault :- fail."), tmp_path / "mine.grammar"
    strategy.write_text(strategy.read_text(), newline=end)
    grammar.write_text("% a comment\nformat(1).\nextends(classic).\n", newline=end)
    assert len(pad.parse(SCOPES, grammar=grammar, strategy=strategy)) == 2
