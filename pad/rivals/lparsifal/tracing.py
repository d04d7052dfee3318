"""A parse, step by step, for a reader."""

from __future__ import annotations

from collections.abc import Iterator

from pad.rivals.lparsifal.interpreter import Parse
from pad.rivals.lparsifal.state import State


def trace_lines(parse: Parse) -> Iterator[str]:
    """A line for each step, with the active packet, the buffer and the action; then the outcome."""
    rows = [("packet", "buffer", "wh", "action")]
    for state, move in parse.steps:
        if move is None:
            action = f"drop {state.active.category}"
        elif move.packet == state.active.packet:
            action = str(move.action)
        else:
            action = f"{move.action} of a new {move.packet.phrase}"
        rows.append(
            (str(state.active.packet), _buffer(state), "full" if state.store else "", action)
        )
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(map(str.ljust, row, widths)).rstrip()
    yield "Parsed." if parse.sentence else impasse(parse)


def impasse(parse: Parse) -> str:
    """Where a parse that failed came to rest."""
    state = parse.last
    if parse.fragment:
        return "This is a noun phrase, not a sentence."
    where = f"with {_buffer(state)} in the buffer" if state.buffer else "at the end of the input"
    unplaced = ", and the wh store is still full" if state.store else ""
    return f"No rule applies in the packet `{state.active.packet}` {where}{unplaced}."


def _buffer(state: State) -> str:
    return "".join(f"[{item}]" for item in state.buffer)
