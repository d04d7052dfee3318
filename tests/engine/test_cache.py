"""No state of the cache gives a wrong answer or a crash."""

import os
from pathlib import Path

import pytest

from pad.engine.host import _State
from pad.paths import PROLOG

PROGRAM = """
import pad
for strategy in ("pad3", "auto"):
    readings = pad.parse("Everybody loves somebody.", grammar="classic", strategy=strategy)
    print([[word.text for word in reading.scope] for reading in readings])
"""
RIGHT = "[['Everybody', 'somebody'], ['somebody', 'Everybody']]\n" * 2
DAMAGE = {
    "cut short": lambda data, other: data[: len(data) // 2],
    "zeroed in part": lambda data, other: (
        data[: len(data) // 2] + bytes(64) + data[len(data) // 2 + 64 :]
    ),
    "another file's": lambda data, other: other,
}


def answer(process):
    out, err = process.communicate(timeout=120)
    assert process.returncode == 0, err
    return out, err


def test_a_cache_that_two_processes_fill_and_that_is_then_damaged(script, tmp_path):
    cache = tmp_path / "cache"
    both = [script(PROGRAM, PAD_CACHE=str(cache)) for _ in range(2)]
    answers = [answer(process) for process in both]
    assert [out for out, _ in answers] == [RIGHT, RIGHT]
    assert any("deriving" in err.lower() for _, err in answers)
    assert answer(script(PROGRAM, PAD_CACHE=str(cache))) == (RIGHT, "")

    sound = {file: file.read_bytes() for file in cache.rglob("*") if file.is_file()}
    others = [*list(sound.values())[1:], next(iter(sound.values()))]
    for name, damage in DAMAGE.items():
        for (file, data), other in zip(sound.items(), others, strict=True):
            file.write_bytes(damage(data, other))
        assert answer(script(PROGRAM, PAD_CACHE=str(cache)))[0] == RIGHT, name


@pytest.mark.parametrize(
    "obstacle", ["a file in the folder's place", "folders in the files' places"]
)
def test_a_cache_that_cannot_be_written(script, tmp_path, obstacle):
    """Permissions would not stop a test that runs as root, so something stands in the way."""
    cache = tmp_path / "cache"
    if obstacle.startswith("a file"):
        cache.touch()
    else:
        answer(script(PROGRAM, PAD_CACHE=str(cache)))
        for file in [file for file in cache.rglob("*") if file.is_file()]:
            file.unlink()
            (file / "occupied").mkdir(parents=True)
    assert answer(script(PROGRAM, PAD_CACHE=str(cache)))[0] == RIGHT


def test_pad2_reads_its_outlines_from_the_cache(script, tmp_path):
    program = """
import pad
options = {"memory": "yes"}
print(pad.parse("Everybody is loved.", grammar="classic", strategy="pad2", options=options)[0].lf)
"""
    (first, told), again = (answer(script(program, PAD_CACHE=str(tmp_path))) for _ in range(2))
    assert "collecting" in told
    assert "Everybody" in first
    assert again == (first, "")


def test_a_saved_state_serves_later_workers_with_their_own_settings(script, tmp_path):
    (tmp_path / "flags.pl").write_text(
        """:- module(flags, []).
        flags(_, [Kind, Tier]) :-
            current_prolog_flag(resource_database, File),
            file_name_extension(_, Kind, File),
            current_prolog_flag(pad_tier, Tier).
        """
    )
    path = Path(os.path.relpath(tmp_path / "flags.pl", PROLOG)).as_posix()
    program = f"import pad; print(*pad.Parser('classic')._prover.ask({path!r}, 'flags'))"
    cache = {"PAD_CACHE": str(tmp_path / "café's 文")}
    assert answer(script(program, **cache, PAD_INTERACTIVE="1")) == ("prc interactive\n", "")
    assert answer(script(program, **cache)) == ("state either\n", "")


def test_an_edit_of_any_source_outdates_the_saved_state(tmp_path):
    source, files = tmp_path / "theories" / "theory.pl", []
    source.parent.mkdir()
    for text in ("a.", "b.", "a."):
        source.write_text(text)
        files.append(_State("cache", str(tmp_path), "libswipl.so", "home").file)
    assert files[0] == files[2] != files[1]
