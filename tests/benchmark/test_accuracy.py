"""benchmarks/accuracy.py, on small sets whose figures can be counted by eye."""

import json
import runpy
from pathlib import Path

import pytest

import pad
from pad.benchmark.link_grammar import LinkGrammar

SCRIPT = Path(__file__).parents[2] / "benchmarks" / "accuracy.py"
PAIRS = [
    ("agreement", "Harry laughs.", "Harry laugh."),
    ("agreement", "Harry laughs.", "Mary laughs."),
    ("agreement", "These dog barks.", "Harry laugh."),
    ("case", "She laughs.", "Her laughs."),
    ("case", "She laughs.", "She goed."),
]


@pytest.fixture
def accuracy(english, capsys, tmp_path):
    """Score some lines, and give the status, the rows of the table and the rest of the output."""
    main = runpy.run_path(str(SCRIPT))["main"]

    def run(kind, lines, *flags):
        file = tmp_path / ("set.tsv" if kind in ("sentences", "roles") else "set.jsonl")
        file.write_text("\n".join(x if isinstance(x, str) else json.dumps(x) for x in lines))
        status = main([kind, str(tmp_path), "--jobs", "1", *flags])
        out, err = capsys.readouterr()
        cells = [line[2:-2].split(" | ") for line in out.splitlines() if line.startswith("|")]
        rest = [line for line in (out + err).splitlines() if not line.startswith("|")]
        return status, {name: " / ".join(values) for name, *values in cells}, "\n".join(rest)

    return run


def pairs(rows=PAIRS):
    keys = ("linguistics_term", "sentence_good", "sentence_bad")
    return [dict(zip(keys, row, strict=True)) for row in rows]


def test_pairs_are_scored_by_phenomenon_and_an_unknown_word_earns_nothing(accuracy):
    _, rows, rest = accuracy("pairs", pairs(), "--misses")
    assert rows["strict"] == "60.00% (3 of 5)"
    assert rows["strict, agreement"] == "66.67% (2 of 3)"
    assert rows["strict, case"] == "50.00% (1 of 2)"
    assert rows["good parsed"] == "100.00% (5 of 5)"
    assert rows["good but strained"] == "20.00% (1 of 5)"
    assert rows["sentences with an unknown word"] == "10.00% (1 of 10)"
    assert "case\tgrammatical\tShe laughs.\tunknown-word\t*She goed." in rest


def test_a_timeout_is_counted_apart(accuracy):
    _, rows, _ = accuracy("pairs", pairs(PAIRS[:1]), "--strategy", "pad1", "--timeout", "0.01")
    assert (rows["strict"], rows["sentences out of time"]) == ("0.00% (0 of 1)", "100.00% (2 of 2)")


def test_judged_sentences_give_the_matthews_correlation(accuracy):
    good = ["Harry laughs.", "Mary arrived.", "She laughs.", "Harry laugh."]
    bad = ["Her laughs.", "She goed.", "Mary laughs."]
    lines = [f"x\t1\t\t{s}" for s in good] + [f"x\t0\t*\t{s}" for s in bad]
    _, rows, _ = accuracy("sentences", lines)
    assert rows["acceptable accepted"] == "75.00% (3 of 4)"
    assert rows["unacceptable refused"] == "33.33% (1 of 3)"
    assert rows["unacceptable with no judgement"] == "33.33% (1 of 3)"
    assert rows["Matthews correlation"] == f"{(3 * 1 - 2 * 1) / (5 * 4 * 3 * 2) ** 0.5:.3f}"


def test_text_is_right_only_with_its_verbs_and_nouns(accuracy):
    lines = [
        {"sentence": "The dogs bark.", "verbs": ["bark"], "nouns": ["dogs"]},
        {"sentence": "The dogs bark.", "verbs": ["dogs"], "nouns": ["bark"]},
        {"sentence": "The of a.", "verbs": [], "nouns": []},
        {"sentence": "", "verbs": [], "nouns": []},
    ]
    _, rows, rest = accuracy("text", lines, "--misses")
    assert rows["parsed"] == "50.00% (2 of 4)"
    assert rows["verbs and nouns right"] == "25.00% (1 of 4)"
    assert rows["sentences that gave an error"] == "25.00% (1 of 4)"
    assert "The dogs bark.\tbark\tdogs" in rest


def test_roles_are_right_only_if_all_are(accuracy):
    kissed = "Emma kissed a cat .\tkiss . agent ( x _ 1 , Emma ) AND "
    lines = [
        kissed + "kiss . theme ( x _ 1 , x _ 3 ) AND cat ( x _ 3 )\tplain",
        kissed + "kiss . recipient ( x _ 1 , x _ 3 )",
        "Who kissed Emma ?\tkiss . agent ( x _ 1 , ? ) AND kiss . theme ( x _ 1 , Emma )",
    ]
    _, rows, rest = accuracy("roles", lines, "--misses")
    assert (rows["parsed"], rows["all roles right"]) == ("100.00% (3 of 3)", "66.67% (2 of 3)")
    assert "recipient(1, 3)\ttheme(1, 3)" in rest


def test_a_sample_depends_on_its_seed_alone(accuracy):
    lines = pairs([(str(n), "Harry laughs.", "Harry laugh.") for n in range(50)])
    first, again, other = (
        accuracy("pairs", lines, "--sample", "3", "--seed", seed)[1] for seed in "112"
    )
    assert first == again != other
    assert first["strict"] == "100.00% (3 of 3)"


def test_link_grammar_is_scored_on_the_same_items(accuracy):
    try:
        LinkGrammar(1, 10).close()
    except pad.EngineError as error:
        pytest.skip(str(error))
    rows = [("x", "Mary laughs.", "The of the laughs a."), ("x", "She won.", "She saw himself.")]
    _, rows, _ = accuracy("pairs", pairs(rows), "--peer")
    assert rows["strict"] == "100.00% (2 of 2) / 50.00% (1 of 2)"


@pytest.mark.parametrize(
    ("kind", "lines", "cause"),
    [
        ("pairs", ["{"], "set.jsonl:1: expected one whole JSON object"),
        ("pairs", [{"sentence_good": "Go."}], "expected text under `sentence_bad`"),
        ("text", [{"sentence": "Go.", "verbs": "go"}], "expected a list under `verbs`"),
        ("roles", ["Emma ran ."], "set.tsv:1: expected a sentence, a tab and a formula"),
        ("roles", ["dev\trun . agent ( x _ 1 , Emma )"], "more words than `dev`"),
        ("sentences", ["sentence\tlabel", "Go.\tmaybe"], "`maybe` is no judgement"),
        ("sentences", [], "no .tsv file with anything to score"),
    ],
)
def test_a_bad_file_is_refused_with_its_line(accuracy, kind, lines, cause):
    status, rows, said = accuracy(kind, lines)
    assert (status, rows) == (2, {})
    assert cause in said
