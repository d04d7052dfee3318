"""Punctuation as the axioms see it: a feature of the word that it follows."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pad.lexicon import Lattice
    from pad.lexicon.entries import Entry
    from pad.lexicon.lattice import Token

_FINAL = {".": "stop", "?": "query", "!": "exclamation"}


def is_separator(token: Token) -> bool:
    """Whether a token is a comma, a semicolon, a colon or a dash, read as a word."""
    return not token.text.strip(",;:–—-")


def marks(lattice: Lattice) -> dict[int, str]:
    """For the number of each token that steps over a mark: `comma`, or a name in `_FINAL`."""
    found = {}
    if final := _FINAL.get(lattice.mark):
        found = {n: final for n, token in enumerate(lattice.tokens) if token.end == lattice.end}
    if lattice.commas:
        # A comma that is read as a word belongs to the word before it, as a clitic does.
        within = {(token.start, token.word) for token in lattice.tokens}
        for number, token in enumerate(lattice.tokens):
            last = token.last in lattice.commas and (token.end, token.last) not in within
            if last and not is_separator(token):
                found[number] = "comma"
    return found


def entries(token: Token, mark: str) -> tuple[Entry, ...]:
    """The entries of a token, with the `mark` that follows it, if there is one."""
    if not mark:
        return token.entries
    return tuple(entry.having("followed", mark) for entry in token.entries)
