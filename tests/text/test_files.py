import csv
import io
import os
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


FOREIGN = [
    ("cp932", "太郎が本を読んだ。\n", "Shift-JIS"),
    ("cp932", "# 日本語の例文\nTaro ga hon o yonda.\n", "Shift-JIS"),
    ("cp1251", "Иван is a name like Mary\n", "Windows-1251"),
    ("cp1251", "Мама мыла раму.\nКто пришёл вчера?\n", "Windows-1251"),
    ("gbk", "张三看了书。\n", "GBK"),
    ("cp949", "철수가 책을 읽었다.\n", "EUC-KR"),
    ("cp1250", "Wałęsa left.\n", "Windows-1250"),
]


@pytest.mark.parametrize(("encoding", "text", "name"), FOREIGN)
def test_another_code_page_is_read_and_named_once(tmp_path, capsys, encoding, text, name):
    (tmp_path / "file").write_bytes(text.encode(encoding))
    assert [files.read_text(tmp_path / "file") for _ in range(2)] == [text, text]
    (note,) = capsys.readouterr().err.splitlines()
    assert name in note


def test_a_code_page_is_found_late_in_a_pipe(capsys):
    reading, writing = os.pipe()
    with os.fdopen(reading, "rb") as source, os.fdopen(writing, "wb", buffering=0) as sink:
        sink.write(b"Harry laughs.\n")
        lines = files.stream_lines(source, "the pipe")
        assert next(lines) == "Harry laughs."
        sink.write("Иван читает книгу.\n".encode("cp1251"))
        assert next(lines) == "Иван читает книгу."
    assert "Windows-1251" in capsys.readouterr().err


@pytest.mark.parametrize("text", ["Þór þýðir það.", "« Où es-tu ? »", "¿Qué? ¡Sí!", "£5 for ½ m²"])
def test_western_text_is_never_left_to_a_guess(tmp_path, capsys, text):
    (tmp_path / "file").write_bytes(f"{text}\n".encode() + text.encode("cp1252"))
    assert files.read_text(tmp_path / "file") == f"{text}\n" * 2
    assert capsys.readouterr().err == ""


def test_names_what_is_wrong_with_a_file(tmp_path):
    (tmp_path / "book.xlsx").write_bytes(b"PK\x03\x04rest")
    (tmp_path / "long").write_text("short\n" + "x" * (files.MAX_LINE + 1))
    (tmp_path / "scan").write_bytes(b"\x89PNG\r\n")
    causes = {
        "scan": "is a picture",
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
