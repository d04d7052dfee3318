"""The server's explanation of a verdict, with the words of the sentence put into it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

from pad.engine import replies, terms
from pad.results import Diagnosis, Violation
from pad.tree import Word

if TYPE_CHECKING:
    from pad.lexicon import Lattice
    from pad.lexicon.lattice import Token

_MOST_FRAMES = 6


def diagnosis(fields: Sequence[str], lattice: Lattice) -> Diagnosis:
    """From a list of `violation(Constraint, WordIndices, Message)`, and the nearest tree."""
    try:
        listed, nearest = fields
        pf = replies.words(nearest, lattice)
        found = terms.read(listed)
        violations = tuple(
            Violation(name, tuple(pf[index] for index in indices), _message(parts, lattice, pf))
            for _, name, indices, parts in found
        )
        heads = [part[1][1] for *_, parts in found for part in parts if _is(part, "frames")]
        notes = [note for head in dict.fromkeys(heads) for note in _frames(head, nearest, lattice)]
    except replies.MALFORMED:
        raise terms.garbled("\t".join(fields)) from None
    return Diagnosis(violations, replies.tree(nearest, lattice, pf), notes=tuple(notes))


def _is(part: object, name: str) -> bool:
    return isinstance(part, tuple) and part[0] == name


def _message(parts: list[Any], lattice: Lattice, pf: Sequence[Word]) -> str:
    """A part is text, `words(Indices)`, `tokens(Places)`, or `frames(Place)`, which is a note."""
    pieces = []
    for part in parts:
        if _is(part, "words"):
            pieces.append(f"`{' '.join(pf[index].text for index in part[1])}`")
        elif _is(part, "tokens"):
            pieces.append(f"`{_quoted(lattice.tokens[place[1]] for place in part[1])}`")
        elif not isinstance(part, tuple):
            pieces.append(str(part))
    return "".join(pieces)


def _quoted(tokens: Iterable[Token]) -> str:
    """The tokens as they were typed, with dots for the words between them that are left out."""
    text, last = "", None
    for token in sorted(tokens, key=lambda token: token.start):
        if last is not None and token.word > last:
            text += " " if token.word == last + 1 else " ... "
        text, last = text + token.text, token.last
    return text


def _frames(number: int, tree: str, lattice: Lattice) -> Iterator[str]:
    """The frames that the lexicon lists for a token, in the category that the tree gives it."""
    token = lattice.tokens[number]
    if not (chosen := re.search(rf"word\({number},(\d+)\)", tree)):
        return
    used = token.entries[int(chosen[1])]
    same = [e for e in token.entries if (e.lemma, e.category) == (used.lemma, used.category)]
    frames = list(dict.fromkeys(str(entry.frame) for entry in same if entry.frame))
    if frames and not used.guessed:
        more = f" and {len(frames) - _MOST_FRAMES} more" if frames[_MOST_FRAMES:] else ""
        shown = " ".join(frames[:_MOST_FRAMES])
        yield (
            f"The lexicon gives `{used.lemma}` these frames: {shown}{more}. "
            f"If one is missing, put the line `{used.lemma} {used.category} [FRAME]` in a lexicon "
            "file, and name the file with --lexicon."
        )
