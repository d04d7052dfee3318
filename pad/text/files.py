"""Reading files as people save them, and writing files whole."""

from __future__ import annotations

import codecs
import contextlib
import csv
import io
import os
import re
import shutil
import sys
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path

from pad.errors import InputError, note
from pad.text import code_pages

MAX_LINE = 100_000
"""The most characters in a line of a user's file."""

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {
    b"PK\x03\x04": "a workbook, a document or a zip archive",
    b"\xd0\xcf\x11\xe0": "an Office file",
    b"%PDF-": "a PDF file",
    b"{\\rtf": "rich text",
    b"\x1f\x8b": "a gzip archive",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
}
_UNDECODED = re.compile("[\udc80-\udcff]")
_NUMBER = re.compile(r"[-+]?\d+(\.\d+)?(e[-+]?\d+)?")


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("pad-windows-1252", _as_windows_1252)


def _encoding(stream: io.BufferedReader, name: object) -> tuple[str, str]:
    """The codec and the error handler for a stream, which is left where it was."""
    start = stream.peek(400)
    for signature, kind in _NOT_TEXT.items():
        if start.startswith(signature):
            raise InputError(f"{name} is {kind}. Save it as plain text or CSV.")
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding, "replace"
    start = start[:400]
    if start[1::2].count(0) > len(start) / 4:
        return "utf-16-le", "replace"
    if start[0::2].count(0) > len(start) / 4:
        return "utf-16-be", "replace"
    if stream.seekable():
        place = stream.tell()
        code_page = code_pages.detect(iter(lambda: stream.readline(4 * MAX_LINE), b""))
        stream.seek(place)
    else:  # the last line to have arrived may end in half a character
        code_page = code_pages.detect(stream.peek().splitlines()[:-1])
    if code_page:
        _note_guess(str(name), code_page)
    if code_page and code_page != code_pages.WESTERN:
        return code_page, "replace"
    return "utf-8-sig", "surrogateescape"


@lru_cache(maxsize=256)  # once for each file
def _note_guess(name: str, code_page: str) -> None:
    note(
        f"{name} is not in UTF-8. Its encoding was taken to be {code_pages.NAMES[code_page]}; "
        "if its words look wrong, save it as UTF-8."
    )


def _mended(line: str, name: object, whole_file_seen: bool) -> str:
    """A line that was read as UTF-8, with the bytes that were not."""
    data = line.encode("utf-8", "surrogateescape")
    if not whole_file_seen and (code_page := code_pages.detect([data])):
        _note_guess(str(name), code_page)
        return data.decode(code_page, "replace")
    return data.decode("utf-8", "pad-windows-1252")


def argument_text(argument: str) -> str:
    """A command's argument as text, even if the locale could not decode it."""
    if not _UNDECODED.search(argument):
        return argument
    try:
        return os.fsencode(argument).decode("utf-8", "pad-windows-1252")
    except UnicodeEncodeError:
        return argument


def stream_lines(stream: io.BufferedReader, name: object) -> Iterator[str]:
    """The lines of a text in Unicode or a common code page, without their ends, as they arrive.

    A line over `MAX_LINE` is cut to one character more, so that the caller can refuse it alone.
    """
    encoding, errors = _encoding(stream, name)
    text = io.TextIOWrapper(stream, encoding, errors)
    try:
        while line := text.readline(MAX_LINE + 1):
            rest = line
            while rest and not rest.endswith("\n") and len(line) > MAX_LINE:
                rest = text.readline(MAX_LINE)
            if _UNDECODED.search(line):
                line = _mended(line, name, stream.seekable())
            # Joined files have a byte-order mark in the middle, and DOS files end in Ctrl-Z.
            yield line.removesuffix("\n").strip("\ufeff\x1a")
    finally:
        if not stream.closed:
            text.detach()


def read_lines(path: str | os.PathLike[str]) -> Iterator[str]:
    """The lines of a user's file, as `stream_lines` gives them."""
    try:
        with Path(path).open("rb") as stream:
            yield from stream_lines(stream, path)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None


def read_text(path: str | os.PathLike[str]) -> str:
    """A user's file with every line ending in a line feed. An overlong line is refused."""
    lines = []
    for number, line in enumerate(read_lines(path), 1):
        if len(line) > MAX_LINE:
            raise InputError(f"{path}:{number}: the line has over {MAX_LINE:,} characters.")
        lines.append(f"{line}\n")
    return "".join(lines)


def write_atomically(path: str | os.PathLike[str], content: str | bytes) -> None:
    """Replace a file in one step, so that it is never half written. Text is saved as UTF-8."""
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    try:
        if Path(path).exists() and not Path(path).is_file():  # a pipe or a device
            Path(path).write_bytes(data)
            return
        target = Path(path).resolve()
        draft = target.with_name(f".pad-{os.urandom(6).hex()}.tmp")
        try:
            draft.write_bytes(data)
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            with contextlib.suppress(OSError):
                draft.unlink()
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None


def export_as_utf8() -> None:
    """Have standard output written in UTF-8, whatever the locale, unless it is a terminal."""
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")


def csv_text(rows: Iterable[Iterable[object]]) -> str:
    """CSV in which no cell can be taken for a formula by a spreadsheet."""
    text = io.StringIO()
    csv.writer(text).writerows([_inert(cell) for cell in row] for row in rows)
    return text.getvalue()


def _inert(cell: object) -> object:
    if not isinstance(cell, str) or _NUMBER.fullmatch(cell):
        return cell
    risky = cell.startswith(("\t", "\r")) or cell.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{cell}" if risky else cell
