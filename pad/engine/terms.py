"""Prolog terms as text: writing data for requests, and reading the terms of replies."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from pad.errors import EngineError
from pad.text.files import argument_text

ASCII_PATHS = sys.getfilesystemencoding() == "ascii"
"""Whether Python leaves the names of files undecoded. Prolog is then told to use UTF-8."""

_UNSAFE = re.compile(r"[^ -&(-\[\]-~]")
_TOKEN = re.compile(
    r"""(?P<number>-?\d+(?P<fraction>\.\d+(?:e[-+]?\d+)?)?)
      | (?:(?P<quoted>'(?:[^'\\]|\\(?:x[0-9a-fA-F]+\\|\d+\\|.))*+'
                     |"(?:[^"\\]|\\(?:x[0-9a-fA-F]+\\|\d+\\|.))*+")
          |(?P<plain>[^][(),'"\s]+))(?P<opens>\()?
      | (?P<mark>\S)""",
    re.VERBOSE,
)
_ESCAPE = re.compile(r"\\(?:x([0-9a-fA-F]+)\\|([0-7]+)\\|u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})|(.))")
_CONTROLS = dict(zip("abefnrstv", "\a\b\x1b\f\n\r \t\v", strict=True))


def atom(text: str) -> str:
    """A quoted atom in ASCII, which is data whatever the text holds."""
    if ASCII_PATHS:
        text = argument_text(text)
    return f"'{_UNSAFE.sub(_escaped, text)}'"


def path(name: str) -> Path:
    """A file's name, as Prolog gives it."""
    return Path(os.fsdecode(name.encode()) if ASCII_PATHS else name)


def _escaped(match: re.Match[str]) -> str:
    code = ord(match[0])
    return f"\\x{0xFFFD if 0xD800 <= code <= 0xDFFF else code:x}\\"


def write(value: object) -> str:
    """Python data as a term. A sequence is a list, and a mapping a list of `Key:Value`."""
    if value is None or isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return repr(value) if isinstance(value, int) else f"{value:.17e}"
    if isinstance(value, str | os.PathLike):
        return atom(os.fspath(value))
    if isinstance(value, Mapping):
        return f"[{','.join(f':({write(k)},{write(v)})' for k, v in value.items())}]"
    if isinstance(value, list | tuple):
        return f"[{','.join(map(write, value))}]"
    raise TypeError(f"Expected text, a number, a list or a dict, not {type(value).__name__}.")


def read(text: str) -> Any:
    """A term in canonical syntax as Python data.

    Atoms and strings give `str`, lists give lists, and `f(x, y)` gives the tuple `("f", x, y)`,
    except that `dict(Pairs)` gives a dict.
    """
    items: list[Any] = []
    outer: list[tuple[str, list[Any]]] = []
    try:
        for token in _TOKEN.finditer(text):
            if token["number"]:
                items.append((float if token["fraction"] else int)(token["number"]))
            elif token["mark"] is None:
                name = token["plain"] or _ESCAPE.sub(_unescaped, token["quoted"][1:-1])
                if token["opens"]:
                    outer.append((")", items))
                    items = []
                items.append(name)
            elif token["mark"] == "[":
                outer.append(("]", items))
                items = []
            elif token["mark"] != ",":
                closer, mother = outer.pop()
                if closer != token["mark"]:
                    raise ValueError(closer)
                mother.append(items if closer == "]" else _compound(items))
                items = mother
        if not outer and len(items) == 1:
            return items[0]
    except (ValueError, IndexError, TypeError):
        pass
    raise garbled(text)


def _compound(parts: list[Any]) -> object:
    if parts[0] == "dict" and len(parts) == 2:
        return {key: value for _, key, value in parts[1]}
    return tuple(parts)


def _unescaped(match: re.Match[str]) -> str:
    if match[5]:
        return _CONTROLS.get(match[5], match[5])
    code = int(match[2], 8) if match[2] else int(match[1] or match[3] or match[4], 16)
    return chr(min(code, sys.maxunicode))


def garbled(text: str) -> EngineError:
    """The error for a reply that cannot be read."""
    return EngineError(f"The Prolog worker gave a reply that cannot be read: {text[:80]!r}")
