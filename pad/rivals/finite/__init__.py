"""Langendoen's (1975) finite parser, degrees of embedding, and readjustment rules."""

from pad.rivals.finite.brackets import read_brackets, write_brackets
from pad.rivals.finite.degrees import Degrees, embedding
from pad.rivals.finite.parser import FiniteParser
from pad.rivals.finite.readjustment import readjust

__all__ = ["Degrees", "FiniteParser", "embedding", "read_brackets", "readjust", "write_brackets"]
