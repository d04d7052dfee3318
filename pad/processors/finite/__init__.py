"""Langendoen's (1975) finite parser, degrees of embedding, and readjustment rules."""

from pad.processors.finite.brackets import read_brackets, write_brackets
from pad.processors.finite.degrees import Degrees, embedding
from pad.processors.finite.parser import FiniteParser
from pad.processors.finite.readjustment import readjust

__all__ = ["Degrees", "FiniteParser", "embedding", "read_brackets", "readjust", "write_brackets"]
