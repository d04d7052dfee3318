"""A sequence of the machine's moves, and what can be read off it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from pad.render import table
from pad.rivals.finite.machine import FINAL, Instruction, Path, stored
from pad.tree import Tree, Word


@dataclass(frozen=True)
class Transition:
    """One move, and the strings on the store after it, the top one first."""

    instruction: Instruction
    store: tuple[Path, ...]


@dataclass(frozen=True)
class Overflow:
    """The `instruction` that found the store full at `word`, with `store` strings on it."""

    word: Word
    instruction: Instruction
    store: int

    def __str__(self) -> str:
        return (
            f"Memory ran out at word {self.word.index + 1}, `{self.word}`: in state "
            f"{self.instruction.source} the parser must write {stored(self.instruction.write)}, "
            f"and the store holds only {self.store} string{'' if self.store == 1 else 's'}."
        )


@dataclass(frozen=True, repr=False)
class Computation:
    """The moves made on `words`. `str` gives them in the form of the paper's Table 1."""

    instructions: tuple[Instruction, ...]
    words: Sequence[Word]

    @property
    def accepted(self) -> bool:
        """Whether the machine reached its final configuration."""
        return bool(self.instructions) and self.instructions[-1].target == FINAL

    @property
    def memory(self) -> int:
        """The most strings that the store held at once."""
        changes = (bool(each.write) - bool(each.erase) for each in self.instructions)
        return max(accumulate(changes, initial=0))

    @cached_property
    def transitions(self) -> tuple[Transition, ...]:
        store: tuple[Path, ...] = ()
        transitions = []
        for instruction in self.instructions:
            store = store[1:] if instruction.erase else store
            store = (instruction.write, *store) if instruction.write else store
            transitions.append(Transition(instruction, store))
        return tuple(transitions)

    @cached_property
    def tree(self) -> Tree | None:
        """The bracketing that was read, if it was accepted."""
        if not self.accepted:
            return None
        words = iter(self.words)
        unclosed: list[list[Tree]] = [[]]
        for each in self.instructions:
            if each.word:
                label = each.source.path[-1].category
                unclosed[-1].append(Tree(label, text=each.word, word=next(words)))
            elif each.step.startswith("IIA"):
                unclosed.append([])
            elif each.step.startswith("IIC"):
                children = tuple(unclosed.pop())
                unclosed[-1].append(Tree(each.target.path[-1].category, children))
        return unclosed[0][0]

    def rows(self) -> list[dict[str, str]]:
        """The transitions as text, under the headings of the table."""
        return [
            {
                "step": each.instruction.step,
                "source": str(each.instruction.source),
                "scanning": each.instruction.scanning,
                "target": str(each.instruction.target),
                "reading": each.instruction.reading,
                "store": " ".join(map(stored, each.store)),
            }
            for each in self.transitions
        ]

    def __str__(self) -> str:
        header = ("", "step", "in state", "scanning", "to state", "reading", "store")
        return table.render(header, [(n, *row.values()) for n, row in enumerate(self.rows(), 1)])

    def __repr__(self) -> str:
        outcome = "accepted" if self.accepted else "not accepted"
        return f"<Computation: {len(self.instructions)} transitions, {outcome}>"


@dataclass(frozen=True)
class Parses:
    """What the machine made of an input.

    Attributes:
        computations: One for each bracketing, those that need the least store first. For a
            bracketing that is refused, the one computation as far as it went.
        complete: False if a limit cut the list.
        overflow: The furthest place at which a bound on the store cost an analysis.
        message: Why there is no tree.
    """

    computations: tuple[Computation, ...] = ()
    complete: bool = True
    overflow: Overflow | None = None
    message: str = ""

    @property
    def trees(self) -> tuple[Tree, ...]:
        return tuple(each.tree for each in self.computations if each.tree is not None)

    @property
    def status(self) -> str:
        """`grammatical`, `ungrammatical`, or `store-full` if memory ran out first."""
        if any(each.accepted for each in self.computations):
            return "grammatical"
        return "store-full" if self.overflow else "ungrammatical"
