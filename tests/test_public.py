"""What is public stays. A new name, flag or key is added to fixtures/public.txt on purpose."""

import dataclasses
import inspect
import json
from pathlib import Path

import pad
from pad.cli import COMMANDS, command_line

PINNED = Path(__file__).parent / "fixtures" / "public.txt"


def pinned(section):
    lines = PINNED.read_text("utf-8").splitlines()
    return [line.removeprefix(section) for line in lines if line.startswith(section)]


def parameters(function):
    """The names of the parameters, with `*` before those that are keywords only."""
    listed = [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
    return ", ".join("*" * (p.kind in (p.KEYWORD_ONLY, p.VAR_KEYWORD)) + p.name for p in listed)


def python_surface():
    for name in pad.__all__:
        value = getattr(pad, name)
        if not inspect.isclass(value):
            yield f"{name}({parameters(value)})"
            continue
        fields = (
            [f.name for f in dataclasses.fields(value)] if dataclasses.is_dataclass(value) else []
        )
        members = sorted({m for m in (*vars(value), *fields) if not m.startswith("_")})
        made_by_users = not fields and "__init__" in vars(value)
        yield f"{name}({parameters(value)})" if made_by_users else name
        for member in members:
            method = getattr(value, member, None)
            called = f"({parameters(method)})" if inspect.isfunction(method) else ""
            yield f"{name}.{member}{called}"


def flags():
    for command in sorted(COMMANDS):
        options = sorted(command_line(command)._option_string_actions.keys() - {"-h", "--help"})
        yield f"{command}: {' '.join(options)}"


def keys(value):
    """Every key in JSON data, at any depth."""
    if isinstance(value, dict):
        return set(value).union(*map(keys, value.values()))
    return set().union(*map(keys, value)) if isinstance(value, list) else set()


def json_keys(shell):
    classic = ["--grammar=classic", "Everybody loves somebody."]
    calls = {
        "parse": ["parse", *classic],
        "unknown word": ["parse", "--grammar=classic", "lovs"],
        "judge": ["judge", "Him left."],
        "compare": ["compare", "--strategy=chart,licensing", "Harry laughs."],
        "check": ["check", "--grammar=classic", "--set=specifier=last", "--changed", "--brief"],
        "show": ["show", "--grammar=classic", "--strategy=pad1", "principles", "parameters", "Sue"],
    }
    for name, arguments in calls.items():
        record = json.loads(shell(*arguments, "--json", stdin=b"Harry laughs.\n").out)
        yield f"{name}: {' '.join(sorted(keys(record)))}"


def test_python_names():
    assert list(python_surface()) == pinned("pad.")


def test_flags():
    assert list(flags()) == pinned("pad ")


def test_json_keys(shell):
    assert list(json_keys(shell)) == pinned("json ")
