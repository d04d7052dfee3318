"""The rules file: a format line, then packets, each followed by its rules."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Sequence

from pad.errors import GrammarError
from pad.rivals.lparsifal.categories import GIVEN, LABELS, is_other, phrase_of
from pad.rivals.lparsifal.rules import (
    CELLS,
    DOTS,
    FUNCTIONS,
    Action,
    Move,
    Packet,
    Pattern,
    Table,
    head_order,
    in_order,
    rule_text,
    schemas,
)
from pad.rivals.lparsifal.state import ACTIVE, AHEAD, CYCLIC, FIRST
from pad.text.files import read_text

FORMAT = 1

_HEADING = re.compile(r"lparsifal rules, format ([0-9]{1,6})")
_ACTION = re.compile(r"switch|(attach|insert|trace) (\S+) as (\S+)")
_CELL = re.compile(r" ?(\w+) ?\[([^][]*)\]")
_HEAD = re.compile(r"attach (\S+) as head\b")
_FEATURES = dict(zip(CELLS, (FIRST | AHEAD, AHEAD, AHEAD, ACTIVE, CYCLIC), strict=True))
_TYPOGRAPHY = str.maketrans("’′", "''")


def dumps(table: Table) -> str:
    """The text of a rules file. The schemas follow from the rules, so they are a comment."""
    lines = [f"lparsifal rules, format {FORMAT}", ""]
    lines += [f"# {schema}" for schema in schemas(table)]
    packet = None
    for move in in_order(table):
        if move.packet != packet:
            packet = move.packet
            lines += ["", f"packet {packet}"]
        lines.append(f"    {rule_text(move.action, table[move])}")
    return "\n".join(lines).rstrip() + "\n"


def load(path: str | os.PathLike[str]) -> dict[Move, Pattern]:
    """The rules in a file."""
    return loads(read_text(path), path)


def loads(text: str, file: str | os.PathLike[str] | None = None) -> dict[Move, Pattern]:
    """The rules in a text. A mistake raises `GrammarError`, with its line."""
    stripped = (line.partition("#")[0].translate(_TYPOGRAPHY).split() for line in text.split("\n"))
    lines = [(number, " ".join(words)) for number, words in enumerate(stripped, 1) if words]
    number, line = lines[0] if lines else (1, "")
    table: dict[Move, Pattern] = {}
    packet = None
    classes = _classes([line for _, line in lines])
    phrases = (*GIVEN, *(phrase_of(name) for name in classes if is_other(name)))
    try:
        _check_heading(line)
        for number, line in lines[1:]:  # noqa: B007 (the handler reports `number`)
            if line.startswith("packet "):
                packet = _packet(line.removeprefix("packet "), phrases)
            elif packet is None:
                raise ValueError("a rule must come after a `packet` line.")
            else:
                _add(table, packet, line, (*phrases[1:], "trace", *classes))
    except ValueError as error:
        raise GrammarError(str(error), file, number) from None
    return table


def _check_heading(line: str) -> None:
    heading = _HEADING.fullmatch(line)
    if heading is None:
        raise ValueError(f"a rules file must begin `lparsifal rules, format {FORMAT}`.")
    if int(heading[1]) > FORMAT:
        raise ValueError(
            f"the rules are in format {heading[1]}, and this version of PAD reads format {FORMAT}."
            " Upgrade PAD, or learn the rules again."
        )
    if int(heading[1]) < 1:
        raise ValueError(f"there is no format {heading[1]}.")


def _classes(lines: Sequence[str]) -> tuple[str, ...]:
    """The usual classes of word, and any other that heads a phrase with a packet in these lines."""
    opened = {line.split()[1] for line in lines if line.startswith("packet ")}
    heads = (match[1] for match in map(_HEAD.match, lines) if match)
    own = (name for name in heads if is_other(name) and phrase_of(name) in opened)
    return tuple(dict.fromkeys((*LABELS, *own)))


def _packet(name: str, phrases: Iterable[str]) -> Packet:
    for packet in (Packet(phrase, dot) for phrase in phrases for dot in DOTS):
        if str(packet) == name:
            return packet
    raise ValueError(f"`{name}` is no packet. Write one like `NP at start` or `VP after head`.")


def _add(table: dict[Move, Pattern], packet: Packet, line: str, categories: Iterable[str]) -> None:
    action, condition, pattern = line.partition(" if ")
    move = Move(packet, _action(action, categories))
    if move in table:
        raise ValueError(f"the packet already has a rule `{move.action}`.")
    if move.order and head_order(table) not in (None, move.order):
        raise ValueError(f"this rule puts heads {move.order}, and an earlier one does not.")
    table[move] = _pattern(pattern) if condition else Pattern()


def _action(text: str, categories: Iterable[str]) -> Action:
    match = _ACTION.fullmatch(text)
    if match is None:
        raise ValueError(
            f"`{text}` is no action. Write `attach CATEGORY as FUNCTION`, `switch`,"
            " `insert WORD as subject` or `trace STORE as FUNCTION`."
        )
    name, what, function = match.groups()
    if name is None:
        return Action("switch")
    if name == "attach":
        _check("category", what, categories)
        _check("function", function, FUNCTIONS)
    elif name == "trace":
        _check("store", what, ("NP", "wh"))
        _check("function for a trace", function, ("subject", "complement"))
    else:
        _check("function for an inserted word", function, ("subject",))
    return Action(name, what, function)


def _pattern(text: str) -> Pattern:
    cells: dict[str, frozenset[str]] = {}
    place = 0
    while place < len(text):
        match = _CELL.match(text, place)
        if match is None:
            raise ValueError(
                f"`{text[place:].strip()}` is no pattern. Write one like `first[aux]`."
            )
        _check("cell", match[1], CELLS)
        if match[1] in cells:
            raise ValueError(f"the cell `{match[1]}` is given twice.")
        for feature in match[2].split():
            _check(f"feature of the cell `{match[1]}`", feature, sorted(_FEATURES[match[1]]))
        cells[match[1]] = frozenset(match[2].split())
        place = match.end()
    return Pattern(**cells)


def _check(kind: str, name: str, known: Iterable[str]) -> None:
    if name not in known:
        raise ValueError(f"`{name}` is no {kind}. Choose from: {', '.join(known)}.")
