"""The scripts that draw on WordNet, run on a tiny database in its format."""

import importlib
from pathlib import Path

import pytest

from pad.lexicon import Lexicon, reserve
from pad.paths import LANGUAGES

TOOLS = Path(__file__).parents[2] / "tools"
DATABASE = {
    "cntlist.rev": [
        *("blicket%1:05:00:: 1 372", "blicket%1:06:00:: 2 3", "blicket%2:35:00:: 1 88"),
        *("daxy%5:00:00:odd:00 1 2", "dog%1:05:00:: 1 40", "blicket_up%2:35:00:: 1 4"),
    ],
    "data.noun": [
        "  1 This line is part of the licence.",
        "00000001 05 n 02 blicket 0 dog 0 001 @ 00000002 n 0000 | an animal",
        "00000002 06 n 02 blicket 0 zorple 1 000 | a tool",
        "00000003 18 n 01 Wugson 0 001 @i 00000002 n 0000 | a person",
    ],
    "data.verb": [
        "00000004 35 v 02 blicket 0 blicket_up 0 000 02 + 08 00 + 02 01 | to touch",
    ],
    "data.adj": ["00000005 00 s 01 daxy(p) 0 000 | odd"],
    "data.adv": [],
}


@pytest.fixture
def tool(monkeypatch):
    monkeypatch.syspath_prepend(TOOLS)
    return importlib.import_module


@pytest.fixture
def folder(tmp_path):
    for name, lines in DATABASE.items():
        (tmp_path / name).write_text("".join(f"{line}\n" for line in lines))
    return tmp_path


def test_senses_have_their_counts_frames_and_positions(tool, folder):
    senses = {(s.lemma, s.field): s for s in tool("wordnet").senses(folder)}
    assert [senses["blicket", field].count for field in (5, 6, 35)] == [372, 3, 88]
    assert (senses["blicket", 35].frames, senses["blicket_up", 35].frames) == ({2, 8}, {8})
    assert (senses["daxy", 0].position, senses["daxy", 0].count) == ("p", 2)
    assert [lemma for (lemma, _), sense in senses.items() if sense.instance] == ["Wugson"]


def test_usage_is_in_a_million_words_and_keeps_the_licence(tool, folder):
    text = tool("count_usage").usage_text(folder)
    rows = [line for line in text.splitlines() if line and not line.startswith("#")]
    assert rows == [
        "blicket\t1008\t125\t0\t0\t125\t125\t0",
        "daxy\t0\t0\t5\t0\t0\t0\t0",
        "dog\t108\t0\t0\t0\t0\t0\t0",
    ]
    assert "Copyright 2006 by Princeton University" in text


def test_the_audit_writes_what_the_lexicon_lacks(tool, folder):
    audit = tool("audit_lexicon").Audit(tool("wordnet").senses(folder))
    lines = list(audit.lines())
    assert [line.split()[0] for line in lines] == ["blicket"] * 3 + ["daxy"]
    assert list(audit.reserve()) == [f"{reserve.PREFIX}thing zorple"]
    (folder / "new.lex").write_text("\n".join(["format 1", *lines]))
    lexicon = Lexicon.load(LANGUAGES / "english", [folder / "new.lex"])
    frames = {str(entry.frame) for entry in lexicon.entries("blicket") if entry.category == "v"}
    assert {"[agent _]", "[agent _ theme]", "[agent _ theme -:prt.up]"} <= frames
    assert [entry.features["use"] for entry in lexicon.entries("daxy")] == ["predicative"]
