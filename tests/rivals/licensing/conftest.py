import pytest

import pad


@pytest.fixture(scope="session")
def licensing():
    with pad.Parser(strategy="licensing") as parser:
        yield parser
