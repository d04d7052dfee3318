"""Compiled lexicons in the user's cache folder. Whatever goes wrong there costs only a rebuild."""

from __future__ import annotations

import contextlib
import hashlib
import marshal
import sys
from collections.abc import Iterable
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from pad.errors import InputError
from pad.lexicon.table import Table
from pad.paths import cache_folder
from pad.text import spelling
from pad.text.files import write_atomically

KEPT = 32
"""The most compiled lexicons in the cache; the oldest make room."""


def digest(sources: Iterable[bytes]) -> str:
    """A hash of a lexicon's sources and of the code that compiles them."""
    total = hashlib.sha256(_code_digest())
    for source in sources:
        total.update(hashlib.sha256(source).digest())
    return total.hexdigest()[:32]


@cache
def _code_digest() -> bytes:
    total = hashlib.sha256(sys.version.encode())
    files = [*sorted(Path(__file__).parent.glob("*.py")), Path(spelling.__file__)]
    library = find_spec("lemminflect")
    if library and library.origin:  # this file states the version
        files.append(Path(library.origin))
    for file in files:
        total.update(file.read_bytes())
    return total.digest()


def _seal(key: str, data: bytes) -> bytes:
    return hashlib.sha256(key.encode() + data).digest()


def recall(key: str) -> Table | None:
    """The table stored under `key`, if it is there and whole."""
    folder = cache_folder()
    try:
        stored = (folder / f"lexicon-{key}.bin").read_bytes() if folder else b""
    except OSError:
        return None
    seal, data = stored[:32], stored[32:]
    return Table(*marshal.loads(data)) if seal == _seal(key, data) else None


def store(key: str, table: Table) -> None:
    folder = cache_folder()
    if folder is None:
        return
    data = marshal.dumps(tuple(table))
    with contextlib.suppress(OSError, InputError):
        write_atomically(folder / f"lexicon-{key}.bin", _seal(key, data) + data)
        for old in sorted(folder.glob("lexicon-*.bin"), key=lambda f: f.stat().st_mtime)[:-KEPT]:
            old.unlink()
