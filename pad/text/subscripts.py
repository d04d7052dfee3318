"""The many ways to type a subscript, brought to one: `_i` or `_{i}`."""

from __future__ import annotations

import re
import unicodedata

_LOWERED = "₀-₉ₐ-ₜᵢ-ᵥⱼ"
_UNICODE = re.compile(rf"(?:(?<=\w)[*?#]{{1,2}})?[{_LOWERED}]+(?:[/,₊][*?#]{{0,2}}[{_LOWERED}]+)*")
_MATH = re.compile(r"\$(?=[^$\s]{0,40}[_\\'^]|[te]\$)((?:[^$\s]|(?<=[a-z]) (?=[a-z\\])){1,60})\$")
_FONT = re.compile(r"\\(?:text(?:it|rm|sc|sf|bf)?|math(?:it|rm|sf|bf)|emph)\{([^{}]*)\}")
_COMMAND = re.compile(r"\\textsubscript\s?\{([^{}]*)\}|<sub>([^<>]*)</sub>")
_SYMBOLS = {r"\_": "_", r"\emptyset": "∅", r"\varnothing": "∅", r"\ast": "*", r"^\prime": "'"}


def plain_subscripts(text: str) -> str:
    """Text in which `Johnᵢ`, `John$_i$` and `John\\textsubscript{i}` all have an underscore."""
    if not text.isascii():
        text = _UNICODE.sub(lambda found: _braced(unicodedata.normalize("NFKC", found[0])), text)
    if "$" in text or "\\" in text or "<" in text:
        text = _FONT.sub(r"\1", _MATH.sub(r"\1", text)).replace("{}_", "_")
        text = _COMMAND.sub(lambda found: _braced(found[1] or found[2] or ""), text)
        for command, symbol in _SYMBOLS.items():
            text = text.replace(command, symbol)
    return text


def subscript(text: str) -> str:
    """Lowered text as a subscript. Any space around it stays outside."""
    before, inside, after = text.partition(text.strip()) if text.strip() else (text, "", "")
    return before + _braced(inside) + after


def _braced(index: str) -> str:
    return f"_{index}" if len(index) == 1 else f"_{{{index}}}" if index else ""
