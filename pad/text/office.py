"""Word handouts and Excel lists, as lines of text with their subscripts and numbers typed out."""

from __future__ import annotations

import contextlib
import re
import warnings
import zipfile
from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from typing import Any

from pad.errors import InputError
from pad.text.handouts import Line
from pad.text.latex import letter, roman
from pad.text.subscripts import subscript

MAX_BYTES = 100_000_000
"""The most text that a document or a workbook may hold once it is unpacked."""

_W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_CHARACTERS = {f"{_W}tab": "\t", f"{_W}br": "\n ", f"{_W}cr": "\n ", f"{_W}noBreakHyphen": "-"}
_SYMBOL_FONT = {"F0C6": "∅", "F02A": "*", "F0A2": "'", "F0FC": "✓", "F0D6": "✓"}
_UNSEEN = (f"{_W}del", f"{_W}moveFrom", f"{_W}txbxContent")


@contextlib.contextmanager
def _opening(path: str, kind: str) -> Iterator[None]:
    """Whatever a library makes of a damaged file becomes one plain error."""
    try:
        with zipfile.ZipFile(path) as archive:
            parts = [part for part in archive.infolist() if "/media/" not in part.filename]
        if sum(part.file_size for part in parts) > MAX_BYTES:
            raise InputError(f"{path} holds over {MAX_BYTES // 10**6} MB of text.")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except ImportError:
        raise InputError(f"To read {path}, run: pip install 'pad-parser[office]'") from None
    except InputError:
        raise
    except Exception as error:
        cause = getattr(error, "strerror", None) or f"it is no {kind}, or is damaged or locked"
        raise InputError(f"Cannot read {path}: {cause}.") from None


def sheets(path: str) -> list[tuple[str, list[str]]]:
    """The name of each sheet that is not hidden, and its rows with tabs between the cells."""
    with _opening(path, "Excel workbook"), Path(path).open("rb") as stream:
        import openpyxl

        # In its read-only mode openpyxl loses the subscripts of some files.
        book = openpyxl.load_workbook(stream, data_only=True, rich_text=True)
        shown = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        return [(sheet.title, lines) for sheet in shown if (lines := _rows(sheet))]


def _rows(sheet: Any) -> list[str]:
    """Only stored cells are visited, since `iter_rows` makes all the others."""
    texts = {place: text for place, cell in sheet._cells.items() if (text := _cell(cell.value))}
    rows, columns = {row for row, _ in texts}, sorted({column for _, column in texts})
    if len(rows) * len(columns) > MAX_BYTES // 10:
        raise InputError(f"The sheet {sheet.title} has too many cells.")
    return [
        "\t".join(texts.get((row, column), "") for column in columns) if row in rows else ""
        for row in range(1, max(rows, default=0) + 1)
    ]


def _cell(value: Any) -> str:
    if isinstance(value, list):  # rich text
        fonts = [getattr(getattr(part, "font", None), "vertAlign", None) for part in value]
        value = _joined([(font or "", str(part)) for font, part in zip(fonts, value, strict=True)])
    return "" if value is None else " ".join(str(value).split())


def _joined(runs: list[tuple[str, str]]) -> str:
    """Runs of text, each with the one style that bears on what it says."""
    parts = []
    for style, group in groupby((run for run in runs if run[1]), lambda run: run[0]):
        text = "".join(run[1] for run in group)
        if style == "subscript":
            text = subscript(text)
        elif style == "superscript":  # a mark, or else a footnote's number
            text = "✓" if text.strip().lower() == "ok" else re.sub(r"\w", "", text)
        elif style == "struck" and text.strip():
            text = text.replace(text.strip(), f"<{text.strip()}>")
        elif style == "underlined" and not text.strip():
            text = " __ " if len(text) > 1 or text == "\t" else text
        elif style == "capitals":
            text = re.sub(r"\bpro\b", "PRO", text)
        parts.append(text)
    return "".join(parts)


def paragraphs(path: str) -> list[Line]:
    """The lines of a document, numbered by paragraph or table row. Headings are blank."""
    with _opening(path, "Word document"):
        import docx

        document = docx.Document(path)
        reader = _Document(document)
        blocks = enumerate(reader.blocks(document.element.body), 1)
        return [(number, line) for number, text in blocks for line in text.split("\n")]


def _value(element: Any, path: str) -> str | None:
    """The value, or the `@attribute`, at a path of Word's tags; `on` if the tag has none."""
    path, _, attribute = path.partition("@")
    found = None if element is None else element.find("/".join(_W + tag for tag in path.split("/")))
    return None if found is None else str(found.get(_W + (attribute or "val"), "on"))


class _Document:
    def __init__(self, document: Any) -> None:
        self._styles = {s.get(f"{_W}styleId"): s for s in document.styles.element}
        numbering = [
            r.target_part for r in document.part.rels.values() if r.reltype.endswith("/numbering")
        ]
        definitions = list(numbering[0].element) if numbering else []
        self._lists = {d.get(f"{_W}numId"): d for d in definitions if d.tag == f"{_W}num"}
        self._formats = {d.get(f"{_W}abstractNumId"): d for d in definitions}
        self._counts: dict[str | None, Counter[int]] = {}
        self._started: set[str] = set()

    def blocks(self, parent: Any) -> Iterator[str]:
        for element in parent:
            if element.tag == f"{_W}p":
                yield self._paragraph(element)
            elif element.tag == f"{_W}tr":
                cells = element.iterchildren(f"{_W}tc")
                yield "\t".join("\n ".join(self.blocks(cell)).strip() for cell in cells)
            elif element.tag in (f"{_W}tbl", f"{_W}sdt", f"{_W}sdtContent"):
                yield from self.blocks(element)

    def _setting(self, element: Any, kind: str, path: str) -> str | None:
        """A setting of a paragraph (kind `p`) or a run (`r`), or else of its styles."""
        style = _value(element, f"{kind}Pr/{kind}Style")
        for _ in range(20):
            if (value := _value(element, f"{kind}Pr/{path}")) is not None:
                return value
            element = self._styles.get(style) if style else None
            style = _value(element, "basedOn")
        return None

    def _paragraph(self, paragraph: Any) -> str:
        number = self._number(paragraph)
        if self._setting(paragraph, "p", "outlineLvl") not in (None, "9"):
            return ""
        runs = [
            (self._style(run), "".join(map(_characters, run)))
            for run in paragraph.iter(f"{_W}r", f"{_M}r")
            if next(run.iterancestors(*_UNSEEN), None) is None and not self._is(run, "vanish")
        ]
        indent = " " if self._setting(paragraph, "p", "ind@left") not in (None, "0", "on") else ""
        return (f"{number}\t" if number else indent) + _joined(runs)

    def _is(self, run: Any, setting: str) -> bool:
        return self._setting(run, "r", setting) not in (None, "0", "false", "none")

    def _style(self, run: Any) -> str:
        if next(run.iterancestors(f"{_M}sub"), None) is not None:
            return "subscript"
        if (height := self._setting(run, "r", "vertAlign")) in ("subscript", "superscript"):
            return height or ""
        styles = {
            "strike": "struck",
            "dstrike": "struck",
            "u": "underlined",
            "smallCaps": "capitals",
        }
        return next((style for setting, style in styles.items() if self._is(run, setting)), "")

    def _number(self, paragraph: Any) -> str:
        """The number that Word would print before a paragraph, which is counted."""
        name = self._setting(paragraph, "p", "numPr/numId")
        if name is None or (listed := self._lists.get(name)) is None:
            return ""
        depth = int(self._setting(paragraph, "p", "numPr/ilvl") or 0)
        shared = _value(listed, "abstractNumId")
        definition = self._formats.get(shared) if shared else None
        if definition is None:
            return ""
        levels = {int(e.get(f"{_W}ilvl")): e for e in definition.iterchildren(f"{_W}lvl")}
        counts = self._counts.setdefault(shared, Counter())
        if name not in self._started and _value(listed, "lvlOverride/startOverride"):
            counts.pop(depth, None)
        self._started.add(name)
        counts[depth] += 1
        for deeper in [level for level in counts if level > depth]:
            del counts[deeper]
        if _value(levels.get(depth), "numFmt") == "bullet":
            return "•"

        def written(found: re.Match[str]) -> str:
            level = int(found[1]) - 1
            count = int(_value(levels.get(level), "start") or 1) + max(counts[level], 1) - 1
            style = _value(levels.get(level), "numFmt") or ""
            return (
                letter(count)
                if "Letter" in style
                else roman(count)
                if "Roman" in style
                else str(count)
            )

        number = re.sub(r"%(\d)", written, _value(levels.get(depth), "lvlText") or "")
        return (
            number
            if re.fullmatch(r"\(?[\w.]{1,8}\)?", number)
            else f"({counts[depth]})"
            if number
            else ""
        )


def _characters(element: Any) -> str:
    if element.tag in (f"{_W}t", f"{_M}t"):
        return str(element.text or "")
    if element.tag == f"{_W}sym":
        return _SYMBOL_FONT.get(element.get(f"{_W}char", "").upper(), "")
    return _CHARACTERS.get(element.tag, "")
