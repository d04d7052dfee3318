"""Numbered examples that take several lines: titles, wrapped lines, glosses and translations."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from pad.text.margins import trimmed

Line = tuple[int, str]

_MOST_LINES = 8
_NUMBERED = re.compile(r"\s*[(（]\s*\d")
_FIRST_PART = re.compile(r"\(?[ai][.)]")
_NEXT_PART = re.compile(r"(?<=[.?!])\s+(?=[b-h][.)]\s)")
_CONTEXT = re.compile(r"(?i)\[?(?:context|scenario|situation|intended)\b[^:]{0,12}:")
_TRANSLATION = re.compile(
    r"""\s*(?:(?i:intended|lit(?:erally)?|int)[.:]+\s*|[=≠(]\s*)?[‘`'“"].*[’'”"][.)\s]*(?:\(.*\))?\s*"""
)
_ASIDE = re.compile(r"\s*(?:\((?:[^()]|\([^()]*\))*\)|\[[^][]*\d{4}[^][]*\])\.?\s*")
_ENDED = re.compile(r"""[.?!][\]"”’')}]*\s*$""")
_PROSE = re.compile(r"[a-z]{3}[.?!]\s+[A-Z]|\(\d+[a-z]?\)|(?:\S+\s+){30}")


def is_numbered(line: str) -> bool:
    """Whether a line begins as the examples of a paper do: `(12)`."""
    return bool(_NUMBERED.match(line))


def is_ended(text: str) -> bool:
    """Whether a text ends as a sentence does."""
    return bool(_ENDED.search(text[-20:]))


def is_prose(line: str) -> bool:
    """Whether a line among numbered examples is a heading or a paragraph about them."""
    label, mark, text = trimmed(line)
    if mark or re.search(r"[(（a-z]", label):
        return False
    return not is_ended(text) or bool(_PROSE.search(text[:2000]))


def examples(lines: Iterable[Line]) -> Iterator[Line]:
    """The same lines, but with each example on one, and without what is only said of it."""
    held: list[Line] = []
    above = ""
    for number, line in _parts_apart(lines):
        label = trimmed(line).label
        if is_numbered(label):
            above = label.split()[0]
        if held and not label and line.strip() and len(held) < _MOST_LINES:
            held.append((number, line))
            continue
        if held and not _is_title(held, label):
            yield from sentences(held)
        part = above and re.match(r"[a-z]+[.)]", label)
        held = [(number, f"{above} {line}" if part else line)] if label else []
        if not label:
            yield number, line
    yield from sentences(held) if held else ()


def _parts_apart(lines: Iterable[Line]) -> Iterator[Line]:
    """`(6) a. Tom left. b. *Left Tom.` as two lines."""
    for number, line in lines:
        parts = (
            _NEXT_PART.split(line) if re.search(r"\b[a-g][.)]$", trimmed(line).label) else [line]
        )
        yield from ((number, part) for part in parts)


def _is_title(held: Sequence[Line], next_label: str) -> bool:
    """`(3) Raising`, above `a. Mary seems to be happy.`"""
    label, mark, text = trimmed(held[0][1])
    above_part = _FIRST_PART.fullmatch(next_label) and label.split()[-1] != "h."
    return bool(above_part and len(held) == 1 and not mark and not is_ended(text))


def sentences(lines: Sequence[Line]) -> Iterator[Line]:
    """The sentences in the lines of one example. A line that is indented may continue the last."""
    label, mark, first = trimmed(lines[0][1])
    ends = [n for n, (_, line) in enumerate(lines) if n and _TRANSLATION.fullmatch(line[:2000])]
    if ends and lines[ends[0]][1][0] in " \t‘`'":
        yield _glossed(lines[: ends[0]], label, mark)
        yield from (each for each in lines[ends[-1] + 1 :] if not _ASIDE.fullmatch(each[1]))
        return
    found = [lines[0]]
    for number, line in lines[1:]:
        start, last = found[-1]
        _, own_mark, text = trimmed(line)
        unended = line[:1].isspace() and not is_ended(trimmed(last).text)
        if _ASIDE.fullmatch(line):
            continue
        if len(found) == 1 and unended and (own_mark or _is_heading(first, text)):
            found = [(number, f"{label} {mark}{line.strip()}")]
        elif unended and not own_mark and (is_ended(text) or text[:1].islower()):
            found[-1] = start, f"{last.rstrip()} {line.strip()}"
        else:
            found.append(
                (number, line if is_prose(line) or not line[0].isspace() else f"{label} {line}")
            )
    for number, line in found:
        _, own_mark, text = trimmed(line)
        if own_mark or (text and not text.endswith(":") and not _CONTEXT.match(text)):
            yield number, line


def _is_heading(line: str, below: str) -> bool:
    """`Raising` is the heading of `Mary seems ...`, but `Who did you say that` is none."""
    words = line.split()
    short = len(words) <= 3 or words[-1][0].isupper()
    return not words or line.endswith(":") or (short and below[:1].isupper())


def _glossed(lines: Sequence[Line], label: str, mark: str) -> Line:
    """Lines alternate with their glosses, perhaps under the name of the language."""
    if len(lines) == 1:
        return lines[0]
    if len(lines) % 2:
        lines = [(lines[1][0], f"{label} {mark}{lines[1][1].strip()}"), *lines[2:]]
    return lines[0][0], " ".join(line.strip() for _, line in lines[::2])
