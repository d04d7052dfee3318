"""A table as plain text, with columns of figures set to the right."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from pad.render.nodes import columns, printable

_FIGURE = re.compile(r"[-+<>≥~]? ?\d[\d,.]*( ?(%|[mµu]?s|[kMG]?B|x|\u00d7))?|[-\u2013\u2014]?")


def cell(value: object) -> str:
    """How a value is written in a table: `None` as nothing, an integer with separators."""
    if value is None:
        return ""
    return f"{value:,}" if type(value) is int else printable(str(value))


def holds_figures(column: Iterable[str]) -> bool:
    """Whether every cell is a number, perhaps with a unit, or blank."""
    return all(_FIGURE.fullmatch(text) for text in column)


def render(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Align the rows, each as long as the header, under the header."""
    lines = [[cell(value) for value in row] for row in (header, *rows)]
    aligned = []
    for column in zip(*lines, strict=True):
        width, right = max(map(columns, column)), holds_figures(column[1:])
        gaps = (" " * (width - columns(text)) for text in column)
        aligned.append([g + t if right else t + g for g, t in zip(gaps, column, strict=True)])
    return "\n".join("  ".join(line).rstrip() for line in zip(*aligned, strict=True))
