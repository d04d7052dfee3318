"""The machine on a labelled bracketing, where the next symbol always decides its move."""

from __future__ import annotations

from itertools import groupby

from pad.rivals.finite.brackets import is_word, tape
from pad.rivals.finite.computation import Computation, Overflow, Parses
from pad.rivals.finite.machine import FINAL, INITIAL, Instruction, Machine, Path
from pad.tree import Word


def accept(machine: Machine, bracketing: str, bound: int | None) -> Parses:
    """Run the machine over a bracketing, with at most `bound` strings on its store."""
    symbols, words = _symbols(machine, bracketing)
    state, head, read = INITIAL, 0, 0
    store: list[Path] = []
    made: list[Instruction] = []
    overflow, message = None, ""
    while state != FINAL and not message:
        ahead = symbols[head : head + 3]
        moves = machine.moves(state, store[-1] if store else (), "".join(ahead[1:2]))
        move = next((each for each in moves if _fits(each, ahead)), None)
        if move is None:
            message = f"In state {state} no instruction reads `{' '.join(ahead)}`, "
            message += f"after word {read}." if read else "before the first word."
        elif move.write and not move.erase and len(store) == bound and words:
            overflow = Overflow(words[min(read, len(words) - 1)], move, len(store))
            message = str(overflow)
        else:
            if move.erase:
                store.pop()
            if move.write:
                store.append(move.write)
            made.append(move)
            head += 3 if move.word else bool(move.reading)
            read += bool(move.word)
            state = move.target
    return Parses((Computation(tuple(made), words),), True, overflow, message)


def _symbols(machine: Machine, bracketing: str) -> tuple[list[str], tuple[Word, ...]]:
    """The tape, in which a run of words is one terminal in the grammar's own letter case."""
    terminals = {word for words in machine.vocabulary.values() for word in words}
    folded = {word.casefold(): word for word in sorted(terminals)}
    symbols, words = ["#"], list[Word]()
    for spelt, run in groupby(tape(bracketing), is_word):
        if not spelt:
            symbols.extend(run)
            continue
        typed = " ".join(run)
        terminal = typed if typed in terminals else folded.get(typed.casefold(), typed)
        words.append(Word(len(words), typed, terminal))
        symbols.append(terminal)
    return [*symbols, "#"], tuple(words)


def _fits(move: Instruction, ahead: list[str]) -> bool:
    if move.step == "IIIB":
        return ahead == ["#"]
    if ahead[0] != move.scanning and (ahead[0], move.scanning[0]) != ("]", "]"):
        return False
    if move.word:
        return ahead[2:] in (["]"], [f"]{move.source.path[-1].category}"])
    return move.source.side != "L" or ahead[1] == f"[{move.target.path[-1].category}"
