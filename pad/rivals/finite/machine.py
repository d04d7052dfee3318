"""The construction of section 3: the states and instructions of the parser.

A state is the path of categories from the root, with no symbol twice. When a symbol recurs, the
path since its last occurrence goes on the store, and the machine returns to the state that it
had there. The paths can be as many as the orderings of the categories, so the instructions of a
state are built when it is first reached.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from pad.rivals.finite.grammar import Grammar
from pad.rivals.finite.symbols import Symbol, daughters

Path = tuple[Symbol, ...]


class State(NamedTuple):
    """At the left (`L`) or right (`R`) edge of the path's last symbol; or `S` or `F`."""

    path: Path
    side: str

    def __str__(self) -> str:
        return f"({' '.join(map(str, self.path))}){self.side}" if self.path else self.side


INITIAL, FINAL = State((), "S"), State((), "F")


def stored(path: Path) -> str:
    """A string of the store, with its boundary symbol."""
    return f"{' '.join(map(str, path))}*"


@dataclass(frozen=True)
class Instruction:
    """A move of the machine, with the `step` of the construction that made it."""

    step: str
    source: State
    target: State
    erase: Path = ()
    write: Path = ()
    word: str = ""

    @property
    def scanning(self) -> str:
        """The symbol under the reading head: a bracket or `#`."""
        if self.step.startswith("III"):
            return "#"
        if self.source.side == "L":
            return f"[{self.source.path[-1].category}"
        return f"{'[' if self.target.side == 'L' else ']'}{self.target.path[-1].category}"

    @property
    def reading(self) -> str:
        """What the instruction takes from the tape."""
        if self.word:
            return f"{self.scanning} {self.word}]{self.source.path[-1].category}"
        return "" if self.step.startswith("IIB") else self.scanning

    @property
    def action(self) -> str:
        """What the instruction does to the store."""
        actions = (("E", self.erase), ("W", self.write))
        return ", ".join(f"{name}({stored(path)})" for name, path in actions if path)

    def __str__(self) -> str:
        work = "; ".join(part for part in (self.action, self.reading) if part)
        return " ".join(str(part) for part in (self.source, "->", work, self.target) if part)


class Machine:
    """The minimally augmented finite parser for a grammar."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.daughters = {name: daughters(sides) for name, sides in grammar.phrases.items()}
        self.vocabulary = {name: frozenset(words) for name, words in grammar.words.items()}
        self.root = (Symbol(grammar.start),)
        self._begin = Instruction("IIIA", INITIAL, State(self.root, "L"))
        self._end = Instruction("IIIB", State(self.root, "R"), FINAL)
        self.built: dict[tuple[Path, Symbol | None], tuple[Instruction, ...]] = {}

    def moves(self, state: State, top: Path, word: str | None) -> tuple[Instruction, ...]:
        """The instructions that apply in `state`, given the store's top string and the next word.

        The paper lets the machine choose whether to erase. It must erase if it can: otherwise
        it could leave an embedded phrase as if it were the one that contains it.
        """
        path = state.path
        if not path:
            return (self._begin,) if state == INITIAL else ()
        if state.side == "L":
            known = word is not None and word in self.vocabulary[path[-1].category]
            return (*([_spelling(path, word)] if known and word else []), *self._after(path, None))
        mother = path[:-1] + top if top[:1] == path[-1:] else path[:-1]
        return self._after(mother, path[-1]) if mother else (self._end,)

    def instructions(self) -> Iterator[Instruction]:
        """Every instruction of the machine, made as it is asked for."""
        yield self._begin
        pending: list[Path] = [self.root]
        while pending:
            path = pending.pop()
            category = path[-1].category
            yield from (_spelling(path, word) for word in self.grammar.words[category])
            symbols = list(self.daughters[category].after)
            for daughter in (None, *symbols):
                yield from self._construct(path, daughter)
            pending.extend((*path, each) for each in reversed(symbols) if each not in path)
        yield self._end

    def _after(self, mother: Path, daughter: Symbol | None) -> tuple[Instruction, ...]:
        if (mother, daughter) not in self.built:
            self.built[mother, daughter] = tuple(self._construct(mother, daughter))
        return self.built[mother, daughter]

    def _construct(self, mother: Path, daughter: Symbol | None) -> Iterator[Instruction]:
        """Step II: what follows a mother's left bracket, or else one of her daughters."""
        sides = self.daughters[mother[-1].category]
        if daughter is None:
            for first in sides.first:
                target, write = _entered(mother, first)
                step = "IIA2" if write else "IIA1"
                yield Instruction(step, State(mother, "L"), State(target, "L"), write=write)
            return
        path, erase = _entered(mother, daughter)
        source = State(path, "R")
        for sister in sides.after[daughter]:
            target, write = _entered(mother, sister)
            step = (("IIB1", "IIB2a"), ("IIB2b", "IIB2c"))[bool(erase)][bool(write)]
            yield Instruction(step, source, State(target, "L"), erase, write)
        if daughter in sides.last:
            yield Instruction("IIC2" if erase else "IIC1", source, State(mother, "R"), erase)


def _spelling(path: Path, word: str) -> Instruction:
    return Instruction("I", State(path, "L"), State(path, "R"), word=word)


def _entered(mother: Path, daughter: Symbol) -> tuple[Path, Path]:
    """The path of a daughter, and what the store holds for her if she is recursive."""
    if daughter not in mother:
        return (*mother, daughter), ()
    k = mother.index(daughter)
    return mother[: k + 1], mother[k:]
