"""The examples of papers and handouts. The files in papers/ are model-written."""

from pathlib import Path

import pytest

import pad
from pad.text import suite

PAPERS = Path(__file__).parent / "papers"


def found(path):
    examples = [each for example in suite.read_file(path, ["ecp"]) for each in example.expanded()]
    return [
        f"{e.line} {'prose' if e.prose else e.problem or f'{e.label} {e.mark}{e.sentence}'.strip()}"
        for e in examples
    ]


@pytest.mark.parametrize("name", ["gb4e.tex", "linguex.tex", "expex.tex", "handout.txt"])
def test_examples_are_found_with_their_lines_labels_and_marks(name):
    assert found(PAPERS / name) == (PAPERS / f"{name}.found").read_text("utf-8").splitlines()


@pytest.mark.parametrize(("name", "count"), [("class.txt", 24), ("paper.tex", 8)])
def test_the_theory_predicts_the_judgements(shell, name, count):
    result = shell("check", "--jobs=1", "--timeout=60", str(PAPERS / name))
    assert result.out == f"{count} of {count} (100.0%) judgements match.\n"


def test_several_sentences_match_no_star(shell):
    result = shell("check", "--grammar=classic", stdin=b"*Harry laughs. Sue laughs.\n")
    assert result.out.startswith("0 of 1 (0.0%) judgements match.\n1 with more than one sentence")


def test_judge_names_the_line_of_each_alternative(shell):
    result = shell("judge", "--grammar=classic", "--brief", stdin=b"\nHarry laughs (*Sue).\n")
    origin = "from <stdin>:2: Harry laughs (*Sue)."
    assert result.out.split("\n\n") == [
        f"*Harry laughs Sue.\n{origin}\nungrammatical",
        f"Harry laughs.\n{origin}\ngrammatical\n",
    ]


def test_a_file_that_is_missing_or_includes_itself(tmp_path):
    path = tmp_path / "a.tex"
    path.write_text("\\input{a}\n\\input{b}\n\\ex. Tom left.\n")
    missing, example = found(path)
    assert missing.startswith("2 Cannot read")
    assert example == "3 (1) Tom left."


def test_a_macro_that_never_ends(tmp_path, monkeypatch):
    monkeypatch.setattr("pad.text.tex_tokens.MAX_EXPANSION", 1000)
    (tmp_path / "a.tex").write_text("\\def\\a{\\a\\a}\n\\ex. \\a\n")
    with pytest.raises(pad.InputError, match=r"a\.tex:2: `\\a` expands without end"):
        found(tmp_path / "a.tex")
