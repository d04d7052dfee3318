"""Results that version 0.1.0 pickled open whole. contents.json is what it read in them."""

import json
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

import pad

FIXTURES = Path(__file__).parent / "fixtures"
STORED = FIXTURES / "pickles-1"
CONTENTS = json.loads((STORED / "contents.json").read_text("utf-8"))


def stored(name):
    return pickle.loads((STORED / f"{name}.pickle").read_bytes())


def seen(value, shape):
    """A value as JSON data, with the attributes that `shape` has. The key `[]` is for its items."""
    if isinstance(shape, list):
        return [seen(item, part) for item, part in zip(value, shape, strict=True)]
    if not isinstance(shape, dict):
        return str(value) if isinstance(shape, str) else value
    found = {key: seen(getattr(value, key), part) for key, part in shape.items() if key != "[]"}
    if isinstance(items := shape.get("[]"), dict):
        found["[]"] = {key: seen(item, items[key]) for key, item in value.items()}
    elif items is not None:
        found["[]"] = seen(value, items)
    return found


@pytest.mark.parametrize("name", CONTENTS)
def test_nothing_is_lost_even_if_it_is_pickled_again(name):
    result = stored(name)
    assert seen(result, CONTENTS[name]) == CONTENTS[name]
    assert seen(pickle.loads(pickle.dumps(result)), CONTENTS[name]) == CONTENTS[name]


def test_opening_them_starts_no_prolog():
    code = (
        "import pickle, sys; from pad.engine.pool import POOL\n"
        "for file in sys.argv[1:]: repr(pickle.load(open(file, 'rb')))\n"
        "print(POOL.workers())"
    )
    files = [STORED / f"{name}.pickle" for name in CONTENTS]
    assert subprocess.check_output([sys.executable, "-c", code, *files], text=True) == "[]\n"


def test_a_verdict_still_makes_the_searches_that_it_had_left(english):
    assert [v.principle for v in stored("verdict-unexplained").violations] == ["case-filter"]
    assert len(stored("verdict-unparsed").readings) == 1


def test_they_are_drawn_and_translated():
    assert [reading.to_formula() for reading in stored("readings")] == [
        "∀x[person(x) → ∃y[person(y) ∧ love(x, y)]]",
        "∃x[person(x) ∧ ∀y[person(y) → love(y, x)]]",
    ]
    assert stored("tree") == stored("readings")[0].s_structure
    assert "Everybody" in stored("tree").to_svg()
    assert "does not properly govern" in stored("verdict-explained").to_html()
    assert "pad2, pad5 agree" in str(stored("comparison"))


def test_a_benchmark_equals_its_json_file():
    assert stored("benchmark") == pad.Benchmark.load(FIXTURES / "benchmark-1.json")


def test_a_parser_and_learned_rules_still_parse():
    assert len(stored("parser").parse("Everybody loves somebody.")) == 2
    learned = pad.Parser(strategy="lparsifal", options={"rules": stored("learning")})
    assert learned.judge("Mary saw John.").status == "grammatical"


def test_the_former_address_of_the_rivals():
    from pad.processors.finite import FiniteParser

    from pad.rivals import finite

    assert FiniteParser is finite.FiniteParser
