import pytest


@pytest.fixture
def written(tmp_path, classic):
    def write(text, encoding="utf-8"):
        file = tmp_path / "mine.grammar"
        file.write_bytes(text.encode(encoding))
        return file

    return write
