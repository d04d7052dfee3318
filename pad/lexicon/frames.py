"""The notation of frames: `[agent _ theme recipient:p.to]`."""

from __future__ import annotations

import re
from functools import lru_cache

from pad.lexicon.entries import Argument, Frame

ROLES = (
    *("agent", "experiencer", "theme", "recipient"),
    *("goal", "source", "location", "proposition"),
)
KINDS = (
    *("animate", "concrete", "human", "creature", "inanimate", "abstract", "plural"),
    *("action", "state"),
)
CONTROLLERS = ("subject", "object")

_ARGUMENT = re.compile(
    r"(?P<role>\w+|-)(?::(?P<category>\w+)(?:\.(?P<forms>[\w'-]+(?:\|[\w'-]+)*))?)?"
    r"(?:/(?P<kind>\w+))?(?:@(?P<case>\w+))?(?:>(?P<controller>\w+))?"
)
_SELECTED = re.compile(r"(.*:(?:prt|p)\.)([\w'|-]+)(.*)")
_KIND_FIRST = re.compile(r"(/\w+)(:[^/@>]+)")  # goal/animate:p.to is goal:p.to/animate


@lru_cache(maxsize=4096)
def read_frame(text: str) -> Frame:
    """The frame written as `text`, with its brackets. A mistake is a `ValueError`."""
    parts = text[1:-1].split()
    if parts[1:2] != ["_"] or "_" in (parts[0], *parts[2:]):
        raise ValueError(f"The frame `{text}` should read `[SUBJECT _ COMPLEMENT...]`.")
    subject = None if parts[0] in ("-", "it") else _read_argument(parts[0])
    return Frame(subject, tuple(map(_read_argument, parts[2:])), parts[0] == "it")


@lru_cache(maxsize=4096)
def merged(frames: tuple[str, ...]) -> tuple[str, ...]:
    """The frames, with one for all that differ only in their last particle or preposition."""
    words: dict[tuple[str, str], dict[str, None]] = {}
    for frame in frames:
        found = _SELECTED.fullmatch(frame)
        before, named, after = found.groups() if found else (frame, "", "")
        words.setdefault((before, after), {}).update(dict.fromkeys(named.split("|")))
    return tuple(before + "|".join(named) + after for (before, after), named in words.items())


def _read_argument(text: str) -> Argument:
    found = _ARGUMENT.fullmatch(_KIND_FIRST.sub(r"\2\1", text))
    if not found:
        raise ValueError(
            f"The argument `{text}` should read "
            "`ROLE[:CATEGORY[.FORM|FORM...]][/KIND][@CASE][>CONTROLLER]`."
        )
    for part, known in (("role", (*ROLES, "-")), ("kind", KINDS), ("controller", CONTROLLERS)):
        if found[part] and found[part] not in known:
            raise ValueError(
                f"There is no {part} `{found[part]}`. Choose from: {', '.join(known)}."
            )
    return Argument(
        None if found["role"] == "-" else found["role"],
        found["category"] or "d",
        tuple(found["forms"].split("|")) if found["forms"] else (),
        found["kind"],
        found["case"],
        found["controller"],
    )
