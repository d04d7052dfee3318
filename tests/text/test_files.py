import csv
import io
from pathlib import Path

import pytest

import pad
from pad.text import files

TEXT = "Zoë’s café\nsecond line\n"


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_reads_text_as_people_save_it(tmp_path, encoding, end):
    (tmp_path / "file").write_bytes(TEXT.replace("\n", end).encode(encoding))
    assert files.read_text(tmp_path / "file") == TEXT


def test_names_what_is_wrong_with_a_file(tmp_path):
    (tmp_path / "book.xlsx").write_bytes(b"PK\x03\x04rest")
    (tmp_path / "long").write_text("short\n" + "x" * (files.MAX_LINE + 1))
    causes = {
        "book.xlsx": "plain text or CSV",
        "long": "long:2",
        "gone": "No such",
        "": "directory",
    }
    for name, cause in causes.items():
        with pytest.raises(pad.InputError, match=cause):
            files.read_text(tmp_path / name)


def test_a_failed_write_leaves_the_old_file_and_no_other(tmp_path, monkeypatch):
    target = tmp_path / "out"
    files.write_atomically(target, "old")

    def fill_disk(path, data):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill_disk)
    with pytest.raises(pad.InputError, match="No space"):
        files.write_atomically(target, "new")
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {"out": "old"}


def test_csv_holds_no_formula():
    row = ["=1+1", "-s love", " @x", "-1.5", -2, 'a,"b"']
    (read,) = csv.reader(io.StringIO(files.csv_text([row])))
    assert read == ["'=1+1", "'-s love", "' @x", "-1.5", "-2", 'a,"b"']
