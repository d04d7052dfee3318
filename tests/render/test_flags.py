"""`--format`, `--html`, `--hide-empty` and `--fold`."""

import re
import shlex
from pathlib import Path
from xml.etree import ElementTree

import pytest

DOCS = Path(__file__).parents[2] / "docs"
CLASSIC = ("--grammar", "classic")
SCOPE = "Everybody loves somebody."


@pytest.mark.parametrize(
    ("name", "export"),
    [
        ("brackets", lambda reading: str(reading.lf)),
        ("forest", lambda reading: reading.lf.to_forest()),
        ("penn", lambda reading: reading.lf.to_penn()),
        ("prolog", lambda reading: reading.lf.to_prolog()),
        ("formula", lambda reading: reading.to_formula()),
    ],
)
def test_a_format_prints_what_python_exports_and_no_more(shell, classic, name, export):
    readings = classic.parse(SCOPE)
    done = shell("parse", *CLASSIC, "--format", name, SCOPE)
    assert (done.status, done.err) == (0, "")
    assert done.out == "".join(f"{export(reading)}\n" for reading in readings)


def test_all_the_trees_of_a_run_make_one_svg_document(shell):
    done = shell("parse", *CLASSIC, "--format", "svg", "--level", "all", SCOPE, "Harry is loved.")
    picture = ElementTree.fromstring(done.out)
    assert sum(element.get("class") == "branches" for element in picture.iter()) == 9


def test_what_an_export_cannot_say_goes_to_standard_error(shell):
    done = shell("parse", *CLASSIC, "--format", "penn", "--limit", 1, SCOPE, "Loves Harry.")
    assert (done.status, len(done.out.splitlines())) == (1, 1)
    assert "more beyond --limit" in done.err
    assert "Loves Harry.: no reading" in done.err


def test_judge_exports_the_nearest_structure(shell, english):
    done = shell("judge", "--format", "forest", "It seems Mary to be happy.")
    assert "*case-filter" in done.out


def test_hiding_and_folding(shell):
    flags = ("--format", "brackets", "--level", "ss", "--hide-empty", "--fold", "VP")
    done = shell("parse", *CLASSIC, *flags, "--limit", 1, SCOPE)
    assert done.out == "[IP [NP Everybody] [I' [I -s] [VP love somebody]]]\n"


@pytest.mark.parametrize("command", ["parse", "judge", "compare"])
def test_the_page_has_every_sentence_even_one_that_fails(shell, tmp_path, command):
    page = tmp_path / "page.html"
    shell(command, *CLASSIC, "--html", page, "Harry is loved.", "Harry loves zork.")
    first, second = page.read_text(encoding="utf-8").split("<section>")[1:]
    assert "Harry is loved." in first and 'class="arrow A"' in first
    assert "Harry loves zork." in second and "unknown-word" in second


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (("--format", "svg", "--json"), "not both"),
        (("--format", "penn", "--strategy", "pad5", "--level", "ds"), "does not build"),
        (("--html", "no/such/page.html"), "no folder"),
        (("--html", "list.txt", "--file", "list.txt"), "would overwrite"),
    ],
)
def test_flags_that_cannot_be_met_are_refused(shell, tmp_path, monkeypatch, flags, cause):
    monkeypatch.chdir(tmp_path)
    Path("list.txt").write_text(SCOPE)
    done = shell("parse", *CLASSIC, *flags, SCOPE)
    assert (done.status, done.out) == (2, "")
    assert cause in done.err
    assert Path("list.txt").read_text() == SCOPE


def test_the_readmes_picture_is_what_its_command_makes(shell, english):
    manual = (DOCS / "trees.md").read_text(encoding="utf-8")
    command = re.search(r"^pad (.*) > docs/scope\.svg$", manual, re.MULTILINE)[1]
    assert shell(*shlex.split(command)).out == (DOCS / "scope.svg").read_text()
