from pathlib import Path

import pytest

from pad.rivals.finite import FiniteParser


@pytest.fixture(scope="session")
def grammar_1():
    return Path(__file__).parents[3] / "examples" / "langendoen.cfg"


@pytest.fixture(scope="session")
def machine(grammar_1):
    return FiniteParser.load(grammar_1)
