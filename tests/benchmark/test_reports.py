"""Saved results, the tables, the plot and the command."""

import csv
import io
import json
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import pytest

import pad
from pad.benchmark import plot

FIXTURE = Path(__file__).parents[1] / "fixtures" / "benchmark-1.json"
QUICK = ("bench", "--grammar=classic", "--strategy=pad2", "--repeats=1", "--no-peers")
HOSTILE = "=1+1<script>&$\\frac$\x1b[2J"


@pytest.fixture(scope="module")
def saved():
    return pad.Benchmark.load(FIXTURE)


@pytest.fixture(scope="module")
def hostile(saved):
    first = saved.measurements[0]
    return replace(
        saved,
        entrants=(replace(saved.entrants[0], name=HOSTILE),),
        measurements=(replace(first, workload="sentences", strategy=HOSTILE, sentence=HOSTILE),),
    )


def test_version_1_loads_and_is_written_back_the_same(saved):
    assert (saved.ranking, saved.flagged) == (("pad2", "pad1"), ("hasty.pl",))
    assert json.loads(saved.to_json()) == json.loads(FIXTURE.read_text())


def test_a_file_that_a_windows_shell_saved_loads(saved, tmp_path):
    (tmp_path / "saved.json").write_text(saved.to_json(), "utf-16", newline="\r\n")
    assert pad.Benchmark.load(tmp_path / "saved.json") == saved


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version": 1', '"version": 2', "version 2 .* Upgrade"),
        ('"version": 1', '"version": "one"', "damaged"),
        ("pad-benchmark", "other", "not a benchmark"),
        ('"entrants"', "entrants", r"saved.json:\d+: this is not JSON"),
        ('"notes"', '"remarks"', "`notes` is missing"),
        ('"size": 1', '"size": -1', r"`measurements\[0\].size` cannot be -1"),
        ('"status": "finished"', '"status": "won"', 'cannot be "won"'),
        ('"name": "pad1"', '"name": "pad0"', "`pad1` is measured"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(tmp_path, old, new, message):
    (tmp_path / "saved.json").write_text(FIXTURE.read_text().replace(old, new, 1))
    with pytest.raises(pad.InputError, match=message):
        pad.Benchmark.load(tmp_path / "saved.json")


def test_csv_has_a_row_for_each_measurement(saved):
    rows = list(csv.DictReader(io.StringIO(saved.to_csv())))
    assert [row["status"] for row in rows] == [each.status for each in saved.measurements]
    assert float(rows[0]["seconds"]) == saved.measurements[0].seconds
    assert {row["seconds"] for row in rows if row["status"] == "timeout"} == {""}


def test_text_stays_text(hostile):
    (row,) = csv.DictReader(io.StringIO(hostile.to_csv()))
    assert row["sentence"] == row["strategy"] == f"'{HOSTILE}"
    assert "\x1b" not in str(hostile)
    for page in (hostile.to_html(), hostile._repr_html_()):
        assert "1+1&lt;script&gt;&amp;" in page
        assert "1+1<script>" not in page


def test_the_plot_has_log_axes_and_marks_what_it_must(saved):
    pytest.importorskip("matplotlib")
    figure = saved.plot()
    assert [(a.get_title(), a.get_xscale(), a.get_yscale()) for a in figure.axes] == [
        ("quantifiers", "log", "log")
    ]
    labels = [text.get_text() for text in figure.legends[0].get_texts()]
    assert labels == ["pad1", "pad2", "hasty.pl (LFs differ)", "nltk", "timeout"]
    medians = [m.seconds for m in saved.measurements if m.strategy == "pad1" and m.times]
    assert list(figure.axes[0].lines[0].get_ydata()) == medians


def test_without_matplotlib_the_page_has_no_plot_and_the_flag_is_refused(saved, shell, monkeypatch):
    monkeypatch.setattr(plot, "available", lambda: False)
    assert "needs matplotlib" in saved.to_html()
    assert "needs matplotlib" in shell(*QUICK, "--plot", "growth.png").err


def test_the_command_shows_a_saved_result_in_every_form(shell, saved, tmp_path):
    pytest.importorskip("matplotlib")
    svg, page, table = (tmp_path / name for name in ("a.svg", "a.html", "a.csv"))
    done = shell("bench", "--load", FIXTURE, "--plot", svg, "--html", page, "--save", table)
    assert (done.status, done.out) == (1, f"{saved}\n")
    assert "Not ranked, since the LFs differ: hasty.pl." in done.out
    assert ElementTree.parse(svg).getroot().tag.endswith("svg")
    assert "<mark>LFs differ</mark>" in page.read_text()
    assert table.read_bytes().decode("utf-8-sig") == saved.to_csv()


def test_the_command_names_a_bad_line_and_measures_the_others(shell, tmp_path):
    (tmp_path / "own.txt").write_text("# mine\nHarry zzzes.\nHarry is loved.\n", "utf-16")
    done = shell(*QUICK, "--file", tmp_path / "own.txt", "--json")
    assert done.status == 2
    assert "own.txt:2" in done.err
    found = [(each["status"], each["readings"]) for each in json.loads(done.out)["measurements"]]
    assert found == [("unknown-word", None), ("finished", 1)]


def test_the_command_reads_standard_input(shell):
    done = shell(*QUICK, "--csv", "--limit=all", stdin=b"Everybody loves somebody.\n")
    (row,) = csv.DictReader(io.StringIO(done.out))
    assert (done.status, row["workload"], row["readings"]) == (0, "sentences", "2")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--save", "a.xlsx"], "ends in .json or .csv"),
        (["--plot", "a.gif"], "ends in .png"),
        (["--html", "nowhere/a.html"], "no folder"),
        (["--html", "."], "is a folder"),
        (["--file", "a.csv", "--save", "a.csv"], "already reads"),
        (["--sizes", "1,x"], "whole numbers"),
        (["--load", "a.json"], "measures nothing"),
        (["--json", "--csv"], "not allowed"),
    ],
)
def test_bad_usage_is_refused_before_any_measuring(shell, arguments, message, monkeypatch):
    monkeypatch.setattr("pad.cli.bench.bench", None)
    done = shell(*QUICK, *arguments)
    assert (done.status, done.out) == (2, "")
    assert message in done.err
