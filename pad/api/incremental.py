"""Parsing one word at a time."""

from __future__ import annotations

from collections.abc import Iterator

from pad.errors import InputError
from pad.lexicon import Lattice
from pad.parser import Parser, warm_parser
from pad.results import Status, Violation
from pad.rivals.licensing.processor import Licensing
from pad.rivals.licensing.space import Snapshot
from pad.rivals.licensing.steps import ElementaryTree, finished
from pad.rivals.licensing.wait import Wait

# The lexicon reads capitals by how the sentence begins, so it is shown these words each time.
_OPENING = 2
_LONGEST_SPELLING = 6


class Incremental:
    """Frank's licensing parser on one sentence, fed a word at a time.

    It keeps nothing of the trees that it has returned, so a sentence may be of any length.

    Args:
        parser: The source of the lexicon, the parameters and the width; by default, `english`.
    """

    def __init__(self, parser: Parser | None = None) -> None:
        if parser is None:
            parser = warm_parser(strategy="licensing")
        own = parser._processor
        self._model = own if isinstance(own, Licensing) else Licensing(parser._language, {})
        self._wait = Wait(self._model.directions, self._model.width)
        self._opening: list[str] = []
        self._held: list[str] = []
        self._count = 0
        self._oddities: list[Violation] = []
        self._ended = False

    @property
    def status(self) -> Status | None:
        """`ungrammatical` as soon as that is certain; otherwise None until `finish`."""
        if self._wait.violation:
            return "ungrammatical"
        if not self._ended:
            return None
        return "odd" if self._oddities else "grammatical"

    @property
    def violations(self) -> tuple[Violation, ...]:
        """Why the sentence is refused, or else the selectional restrictions broken so far."""
        return (self._wait.violation,) if self._wait.violation else tuple(self._oddities)

    def feed(self, word: str) -> tuple[ElementaryTree, ...]:
        """Read the next word, and return the trees that have just become final.

        Once the sentence is refused, further words are passed over.

        Raises:
            UnknownWordError: The word is not in the lexicon. Another may be fed in its place.
            InputError: This is not one word, or the sentence has ended.
        """
        if not isinstance(word, str):
            raise TypeError(f"A word is a string, not {type(word).__name__}.")
        if len(word.split()) != 1:
            raise InputError(f"Feed one word at a time, not {word!r}.")
        if self._ended:
            raise InputError("This sentence has ended. Make a new `Incremental` for the next.")
        if self._wait.violation:
            return ()
        word = word.strip()
        held = [*self._held, word]
        if not any(map(str.isalnum, "".join(held))):
            self._held = held if self._count else []
            return ()
        if len(held) < _LONGEST_SPELLING and self._may_go_on(held):
            self._held = held
            return ()
        lattice = self._model.language.lexicon.analyse([*self._opening, *held])
        lattice.unstructured("`licensing`")
        # What a comma or a stop means depends on the next word, and so may a capital.
        capitals = not self._opening and not any(each[0].islower() for each in held)
        if not word[-1].isalnum() or (capitals and len(held) < _LONGEST_SPELLING):
            self._held = held
            return ()
        return self._emit(self._read(lattice))

    def finish(self) -> tuple[ElementaryTree, ...]:
        """End the sentence, and return the trees that were still open."""
        if self._ended or self._wait.violation:
            self._ended = True
            return ()
        steps: list[Snapshot] = []
        if self._held or not self._count:
            lexicon = self._model.language.lexicon
            steps += self._read(lexicon.analyse([*self._opening, *self._held]))
        if not self._wait.violation:
            last = self._wait.finish()
            steps += [] if self._wait.violation else last
        self._ended = True
        return self._emit(steps)

    def _may_go_on(self, held: list[str]) -> bool:
        """Whether the last words begin a spelling of several, as `each` does `each other`."""
        if held[-1][0] == "-" and held[-1][1:].isalpha():
            return True  # -s love
        folded = [word.casefold() for word in held]
        return any("_".join(folded[n:]) in self._model.openings for n in range(len(held)))

    def _read(self, lattice: Lattice) -> list[Snapshot]:
        known = len(self._opening)
        steps = list(self._advance(lattice, known))
        if known < _OPENING:
            self._opening = list(lattice.words)
        self._count += len(lattice.words) - known
        self._held = []
        return steps

    def _advance(self, lattice: Lattice, known: int) -> Iterator[Snapshot]:
        words = list(self._model.projector.arcs(lattice, self._count - known))
        # A comma that was fed alone follows a word already read, so it goes with the next.
        commas = [arc for _, arcs in words[known - 1 : known] for arc in arcs if arc.is_pause]
        words = words[known:]
        if words and self._held and not any(map(str.isalnum, self._held[0])):
            words[0][1].extend(commas)
        self._wait.resume_at(min((arc.start for _, arcs in words for arc in arcs), default=0))
        for word, arcs in words:
            steps = self._wait.read(word, arcs)
            if self._wait.violation:
                return
            yield from steps

    def _emit(self, steps: list[Snapshot]) -> tuple[ElementaryTree, ...]:
        self._oddities += (odd for step in steps for e in step.excised for odd in e.tree.oddities)
        return tuple(tree for step in steps for tree in finished(step))

    def __repr__(self) -> str:
        return f"<Incremental: {self._count} words, {self.status or 'open'}>"
