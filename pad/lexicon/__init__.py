"""Typed text to words, and words to lexical entries."""

from pad.lexicon.entries import Argument, Entry, Frame
from pad.lexicon.lattice import Lattice, Token
from pad.lexicon.lexicon import Lexicon

__all__ = ["Argument", "Entry", "Frame", "Lattice", "Lexicon", "Token"]
