"""A benchmark as JSON, which can be loaded again, and as CSV."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Mapping
from dataclasses import asdict, is_dataclass
from functools import cache
from pathlib import Path
from types import UnionType
from typing import Any, Literal, TypeVar, get_args, get_origin, get_type_hints

from pad.benchmark.findings import Findings
from pad.benchmark.standings import ranking
from pad.errors import InputError
from pad.text import files

FORMAT = "pad-benchmark"
VERSION = 1

_MEDIANS = ("seconds", "spread", "search_seconds")
_COLUMNS = (
    *("workload", "size", "sentence", "strategy", "status", *_MEDIANS),
    *("inferences", "peak_memory", "readings", "complete", "agrees", "message"),
)
_Loaded = TypeVar("_Loaded", bound=Findings)
_hints = cache(get_type_hints)


def to_json(benchmark: Findings) -> str:
    """The fields, and for other programs' sake the figures that follow from them."""
    data = {"format": FORMAT, "version": VERSION, **asdict(benchmark)}
    for stored, measurement in zip(data["measurements"], benchmark.measurements, strict=True):
        stored.update({name: getattr(measurement, name) for name in _MEDIANS})
    data.update(ranking=ranking(benchmark), flagged=benchmark._flagged())
    return json.dumps(data) + "\n"


def to_csv(benchmark: Findings) -> str:
    """Each row also has its entrant's kind, start-up and derivation."""
    entrants = {e.name: (e.kind, e.start_up, e.derivation) for e in benchmark.entrants}
    rows = [
        (*(getattr(each, column) for column in _COLUMNS), *entrants[each.strategy])
        for each in benchmark.measurements
    ]
    return files.csv_text([(*_COLUMNS, "kind", "start_up", "derivation"), *rows])


def load(path: str | os.PathLike[str], kind: type[_Loaded]) -> _Loaded:
    """The benchmark in a file. Keys that this version does not know are passed over."""
    try:
        data = json.loads(Path(path).read_bytes())  # which tells UTF-16 from UTF-8
    except json.JSONDecodeError as error:
        raise InputError(f"{path}:{error.lineno}: this is not JSON: {error.msg}.") from None
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    except UnicodeDecodeError:
        raise InputError(f"{path} is not in UTF-8 or UTF-16, as JSON must be.") from None
    except (RecursionError, ValueError):
        data = None
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise InputError(f"{path} is not a benchmark saved by `pad bench --json`.")
    version = data.get("version")
    if isinstance(version, int) and version > VERSION:
        raise InputError(
            f"{path} has version {version} of the format, and this PAD reads up to version "
            f"{VERSION}. Upgrade PAD to read it."
        )
    try:
        if version != VERSION:
            raise ValueError("`version` is not a version of the format")
        benchmark: _Loaded = _checked(kind, data, "")
        names = {entrant.name for entrant in benchmark.entrants}
        for each in benchmark.measurements:
            if each.strategy not in names:
                raise ValueError(f"`{each.strategy}` is measured, but is not among the entrants")
    except ValueError as error:
        raise InputError(f"{path} is damaged: {error}.") from None
    return benchmark


def _checked(wanted: Any, value: Any, place: str) -> Any:
    """JSON data as the type that a field is declared with."""
    origin, arguments = get_origin(wanted), get_args(wanted)
    if wanted is Any or (origin is Literal and value in arguments):
        return value
    if origin is UnionType:
        return None if value is None else _checked(arguments[0], value, place)
    if origin is tuple and isinstance(value, list):
        return tuple(_checked(arguments[0], v, f"{place}[{n}]") for n, v in enumerate(value))
    if origin is Mapping and isinstance(value, dict):
        return {k: _checked(arguments[1], v, f"{place}.{k}") for k, v in value.items()}
    if isinstance(wanted, type) and is_dataclass(wanted) and isinstance(value, dict):
        fields = {}
        for name, hint in _hints(wanted).items():
            inner = f"{place}.{name}".lstrip(".")
            if name not in value:
                raise ValueError(f"`{inner}` is missing")
            fields[name] = _checked(hint, value[name], inner)
        return wanted(**fields)
    if wanted in (str, bool) and type(value) is wanted:
        return value
    if wanted in (int, float) and type(value) in (int, wanted) and 0 <= value < sys.maxsize:
        return value
    raise ValueError(f"`{place}` cannot be {json.dumps(value)[:40]}")
