"""What `forest` exports compiles under the manual's preamble, whatever the locale."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from pad.tree import Tree, Word

MANUAL = (Path(__file__).parents[2] / "docs" / "trees.md").read_text("utf-8")
NAMES = "Wałęsa Þór Nguyễn Trương Thảo Việt Hỉ Ưng Ștefan Dvořák Lǐ Kṛṣṇa Zoe\u0308 R&D 50% a_b"


def test_letters_that_pdflatex_lacks_are_built_from_accents():
    latex = Tree("N", text="Wałęsa Nguyễn Việt Lǐ", word=Word(0, "", "")).to_forest()
    assert r"{Wałęsa Nguy\~{\^{e}}n Vi\d{\^{e}}t L\v{\i}}" in latex


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="TeX is not installed")
def test_the_manuals_preamble_compiles_names_and_arrows(question, tmp_path):
    names = Tree("NP", tuple(Tree("N", text=n, word=Word(0, n, n)) for n in NAMES.split()))
    (preamble,) = re.findall(r"```latex\n(.*?)```", MANUAL, re.DOTALL)
    body = f"{names.to_forest()}\n\n{question.to_forest(fold='DP')}"
    (tmp_path / "trees.tex").write_text(
        rf"\documentclass{{article}}{preamble}\begin{{document}}{body}\end{{document}}", "utf-8"
    )
    command = ["pdflatex", "-halt-on-error", "-interaction=batchmode", "trees.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=120)
    log = (tmp_path / "trees.log").read_text("utf-8", "replace")
    assert done.returncode == 0, log[-2000:]
    assert "Missing character" not in log


@pytest.mark.parametrize(("form", "text"), [("forest", "{Zoë}"), ("formula", "∀")])
def test_a_redirected_export_is_utf8_under_any_locale(tmp_path, form, text):
    (tmp_path / "names.lex").write_text("Zoë is a name like Mary\n", "utf-8")
    flags = ["--grammar=classic", "--strategy=pad3", "--lexicon=names.lex", f"--format={form}"]
    exported = subprocess.check_output(
        [sys.executable, "-m", "pad", "parse", *flags, "Everybody loves Zoë."],
        cwd=tmp_path,
        env={**os.environ, "PYTHONIOENCODING": "cp1252"},
    )
    assert text in exported.decode("utf-8")
