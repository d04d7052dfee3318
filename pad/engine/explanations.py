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
_BARE_PHRASE = "It is a well-formed {}, but no sentence."
_CUT_OFFS = {
    ("trees",): "The search was cut off after {} trees.",
    (
        "pairs",
        "some",
    ): "The search was cut off: past {} words it tries few pairs of breaches.",
    ("pairs", "all"): "The search was cut off: past {} words it tries no pair of breaches.",
}


def diagnosis(fields: Sequence[str], lattice: Lattice) -> Diagnosis:
    """From a list of `violation(Constraint, WordIndices, Message)`, the nearest tree, and
    the places at which the search was cut off.
    """
    try:
        listed, nearest, cut = fields
        pf = replies.words(nearest, lattice)
        found = terms.read(listed)
        violations = tuple(
            Violation(name, tuple(pf[index] for index in indices), _message(parts, lattice, pf))
            for _, name, indices, parts in found
        )
        heads = [part[1][1] for *_, parts in found for part in parts if _is(part, "frames")]
        notes = [note for head in dict.fromkeys(heads) for note in _frames(head, nearest, lattice)]
        labels = [part[1] for *_, parts in found for part in parts if _is(part, "phrase")]
        notes += map(_BARE_PHRASE.format, labels)
        cut_offs = [_CUT_OFFS[each[:-1]].format(each[-1]) for each in terms.read(cut)]
    except replies.MALFORMED:
        raise terms.garbled("\t".join(fields)) from None
    tree = replies.tree(nearest, lattice, pf)
    return Diagnosis(violations, tree, not cut_offs, (*notes, *cut_offs))


def fragments(answer: str, lattice: Lattice) -> tuple[str, ...]:
    """From `fragments(Phrases, Stuck)`: what does parse, in a string that has no near analysis."""
    _, phrases, stuck = terms.read(answer)
    if [phrase[2:] for phrase in phrases] == [(0, lattice.end)]:
        return (_BARE_PHRASE.format(phrases[0][1]),)
    notes = []
    if phrases:
        shown = (f"[{label} {_quoted(_path(lattice, *span))}]" for _, label, *span in phrases)
        notes.append(f"The largest phrases that parse are: {' '.join(shown)}")
    if stuck != "none" and (rest := _path(lattice, stuck, lattice.end)):
        before = f" after `{_quoted(_path(lattice, 0, stuck)[-3:])}`" if stuck else ""
        notes.append(f"The words stop fitting at `{rest[0].text}`{before}.")
    return tuple(notes)


def _path(lattice: Lattice, start: int, end: int) -> tuple[Token, ...]:
    """Tokens that lead from one node to another."""
    paths: dict[int, tuple[Token, ...]] = {start: ()}
    for token in lattice.tokens:
        if token.start in paths:
            paths.setdefault(token.end, (*paths[token.start], token))
    return paths.get(end, ())


def _is(part: object, name: str) -> bool:
    return isinstance(part, tuple) and part[0] == name


def _message(parts: list[Any], lattice: Lattice, pf: Sequence[Word]) -> str:
    """A part is text, `words(Indices)` or `tokens(Places)`. Any other is for a note."""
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
