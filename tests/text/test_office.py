"""Word handouts and Excel lists, made here as those programs store them."""

import sys
import zipfile

import docx
import openpyxl
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

import pad
from pad.text import office, suite

W = nsdecls("w")


def found(path):
    examples = [each for example in suite.read_file(path, ["ecp"]) for each in example.expanded()]
    return [
        f"{e.label} {e.problem or e.mark + e.sentence}".strip() for e in examples if not e.prose
    ]


def with_example_numbers():
    """A document with the list that linguists define: (1), then a."""
    document = docx.Document()
    numbering = document.part.numbering_part.element
    levels = "".join(
        f'<w:lvl w:ilvl="{depth}"><w:start w:val="1"/><w:numFmt w:val="{style}"/>'
        f'<w:lvlText w:val="{text}"/></w:lvl>'
        for depth, (style, text) in enumerate([("decimal", "(%1)"), ("lowerLetter", "%2.")])
    )
    numbering.insert(
        0, parse_xml(f'<w:abstractNum {W} w:abstractNumId="70">{levels}</w:abstractNum>')
    )
    numbering.append(parse_xml(f'<w:num {W} w:numId="70"><w:abstractNumId w:val="70"/></w:num>'))
    return document


def add(document, depth, *runs):
    """A paragraph, numbered unless `depth` is None. A run is text, or text and its style."""
    paragraph = document.add_paragraph()
    if depth is not None:
        number = f'<w:numPr {W}><w:ilvl w:val="{depth}"/><w:numId w:val="70"/></w:numPr>'
        paragraph._p.get_or_add_pPr().append(parse_xml(number))
    for run in runs:
        text, *styles = [run] if isinstance(run, str) else run
        font = paragraph.add_run(text).font
        for style in styles:
            setattr(font, style, True)
    return paragraph


def test_a_handout_with_automatic_numbers(tmp_path):
    document = with_example_numbers()
    document.add_heading("1. Binding is local.", 1)
    add(document, None, "Anaphors need antecedents.")
    add(document, 0, "Principle A")
    add(
        document,
        1,
        "John",
        ("i", "subscript"),
        " admires him",
        ("self", "bold"),
        ("i", "subscript"),
        ".",
    )
    add(
        document,
        1,
        "John",
        ("i ", "subscript"),
        "admires him",
        ("*i", "subscript"),
        ("/j", "subscript", "italic"),
        ".",
        ("3", "superscript"),
    )
    document.add_paragraph("This is a remark.", "List Bullet")
    add(
        document,
        0,
        ("??", "superscript"),
        "Who did you see ",
        ("    ", "underline"),
        "?\t(Ross 1967)",
    )
    add(document, 0, "Tom hopes [", ("CP", "subscript"), " ", ("pro", "small_caps"), " to win].")
    add(document, 0, "Who did Tom see ", ("who", "strike"), "?")
    add(document, 0, "*Jean dors.\nJohn sleep\n‘John sleeps.’")
    changed = add(document, 0, "Ann ")
    changed._p.append(parse_xml(f"<w:del {W}><w:r><w:delText>sing</w:delText></w:r></w:del>"))
    changed._p.append(parse_xml(f"<w:ins {W}><w:r><w:t>sang.</w:t></w:r></w:ins>"))
    table = document.add_table(2, 4)
    for row, cells in zip(
        table.rows, [("(7)", "a.", "", "Tom left."), ("", "b.", "*", "Left Tom.")], strict=True
    ):
        for cell, text in zip(row.cells, cells, strict=True):
            cell.text = text
    document.save(tmp_path / "handout.docx")
    assert found(tmp_path / "handout.docx") == [
        "(1) a. John_i admires himself_i.",
        "(1) b. *John_i admires him_i.",
        "(1) b. John_i admires him_j.",
        "(2) ?Who did you see  __ ?",
        "(3) Tom hopes [_{CP} PRO to win].",
        "(4) Who did Tom see <who>?",
        "(5) *Jean dors.",
        "(6) Ann sang.",
        "(7) a. Tom left.",
        "(7) b. *Left Tom.",
    ]


@pytest.mark.parametrize(
    ("style", "expected"),
    [
        ("List Number", ["1. Tom left.", "2. *Left Tom."]),
        ("List Bullet", ["• Tom left.", "• *Left Tom."]),
        (None, ["Some are bad.", "Tom left.", "*Left Tom."]),
    ],
)
def test_prose_is_what_the_examples_are_not(tmp_path, style, expected):
    document = docx.Document()
    document.add_paragraph("Week 3")
    document.add_paragraph("Some are bad.")
    for sentence in ("Tom left.", "*Left Tom."):
        document.add_paragraph(sentence, style)
    document.save(tmp_path / "list.docx")
    assert found(tmp_path / "list.docx") == expected


def test_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    lowered = TextBlock(InlineFont(vertAlign="subscript"), "i")
    for row in [
        ["My stimuli"],
        [],
        [None, "No.", "Sentence", "Judgement", "Notes"],
        [None, 1, "Tom left,\nand Ann sang.", 1.0, "easy"],
        [None, 2, CellRichText("John", lowered, " admires him", lowered, "."), "*"],
        [None, 3, "Tom is proud *(of) Ann.", True],
        [None, 4, "*Left Tom.", "ok"],
    ]:
        book.active.append(row)
    for row in [["Ann sang."], ["#The table laughed."]]:
        book["More"].append(row) if "More" in book else book.create_sheet("More").append(row)
    book.create_sheet("Old").append(["Gone."])
    book["Old"].sheet_state = "hidden"
    book.save(path := tmp_path / "list.xlsx")
    assert found(path) == [
        "Tom left, and Ann sang.",
        "*John_i admires him_i.",
        "Tom is proud of Ann.",
        "*Tom is proud Ann.",
        "The sentence is marked `*`, but its label is `ok`.",
        "Ann sang.",
        "#The table laughed.",
    ]
    places = [example.place for example in suite.read_file(path)]
    assert (places[0], places[-1]) == (f"{path}[Sheet]:4", f"{path}[More]:2")


@pytest.mark.parametrize("name", ["a.docx", "a.xlsx"])
def test_what_cannot_be_read_is_named(tmp_path, monkeypatch, name):
    path = tmp_path / name
    with pytest.raises(pad.InputError, match="No such file"):
        found(path)
    path.write_text("Tom left.")
    with pytest.raises(pad.InputError, match="damaged"):
        found(path)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("other.xml", "<a>" * 100)
    with pytest.raises(pad.InputError, match="damaged"):
        found(path)
    monkeypatch.setitem(sys.modules, "docx", None)
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    with pytest.raises(pad.InputError, match=r"pad-parser\[office\]"):
        found(path)
    monkeypatch.setattr(office, "MAX_BYTES", 100)
    with pytest.raises(pad.InputError, match="holds over"):
        found(path)


def test_a_sheet_of_notes_is_not_scored(shell, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Exported on 2019-08-02"])
    for title, rows in {
        "Data": [["sentence", "label"], ["Harry laughs.", 1]],
        "More": [["*harry loves"]],
    }.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "list.xlsx")
    outcome = shell("check", "--grammar=classic", tmp_path / "list.xlsx")
    assert outcome.out == "2 of 2 (100.0%) judgements match.\n1 taken for prose, and left out.\n"
