"""The part of the lexicon that the rival models read.

The lexicon serves the prover, which can afford to try every use of a word. A parser that commits
itself as it goes is led astray by each one that it has no structure for.
"""

from __future__ import annotations

from collections.abc import Sequence

from pad.lexicon import Entry, Token

# The kinds of noun phrase that a frame may ask for, and that the models can tell from others.
_NOMINAL_FORMS = {"anaphor", "heavy", "unmoved"}


def core(entries: Sequence[Entry]) -> tuple[Entry, ...]:
    """A word's entries, less those of the periphery. A word that has no others keeps them."""
    central = [entry for entry in entries if not _peripheral(entry)]
    listed = [entry for entry in central if entry.features.get("source") != "wordnet"]
    return tuple(listed or central or entries)


def core_tokens(tokens: Sequence[Token]) -> list[Token]:
    """The tokens of a lattice, less fixed phrases such as `what a` where their words will do."""
    central = [not all(map(_peripheral, token.entries)) for token in tokens]
    starts = {token.start for token, kept in zip(tokens, central, strict=True) if kept}
    return [
        token
        for token, kept in zip(tokens, central, strict=True)
        if kept or token.start not in starts
    ]


def _peripheral(entry: Entry) -> bool:
    """Whether it belongs to an idiom, or to a construction that only the prover has."""
    if entry.category == "par" or "peripheral" in entry.features or "idiom" in entry.features:
        return True
    complements = entry.frame.complements if entry.frame else ()
    return any(each.category == "d" and set(each.forms) - _NOMINAL_FORMS for each in complements)
