"""LaTeX, Penn brackets and Prolog terms, and that words stay text in each."""

import json
import subprocess
from xml.etree import ElementTree

import nltk
import pytest

from pad.render import prolog
from pad.tree import Tree, Word

AWKWARD = ["<script>", "R&D", "50%", "a_b", "}", "'). halt. %", '"', "a\\", ":-)", "é", "X"]


def phrase(*texts):
    words = (Tree("N", text=text, word=Word(n, text, text)) for n, text in enumerate(texts))
    return Tree("NP", tuple(words))


def test_forest_has_an_arrow_for_each_trace_and_a_roof_for_each_triangle(question):
    latex = question.to_forest(fold="DP")
    assert latex.startswith(r"\begin{forest}") and latex.endswith(r"\end{forest}")
    assert latex.count("-stealth") == 5
    assert latex.count("roof") == 2
    assert r"[{DP$_{1}$} [{Which old book}, name=n1, roof]]" in latex


@pytest.mark.parametrize(
    ("word", "latex"),
    [
        ("R&D", r"R\&D"),
        ("50%", r"50\%"),
        ("a_b", r"a\_b"),
        ("}", r"\textbraceright{}"),
        ("<b>", r"\textless{}b\textgreater{}"),
        (r"\input", r"\textbackslash{}input"),
        ("a,b]", "a,b]"),
    ],
)
def test_words_stay_text_in_latex(word, latex):
    assert f"[{{{latex}}}, name=n1]" in phrase(word).to_forest()


def test_words_stay_text_in_svg():
    picture = ElementTree.fromstring(phrase(*AWKWARD, "\0").to_svg())
    words = [element.text for element in picture.iter() if element.get("class") == "word"]
    assert words == [*AWKWARD, r"\x00"]


def test_penn_brackets_follow_the_treebank(question):
    read = nltk.Tree.fromstring(question.to_penn())
    assert read == question.to_nltk()
    assert read[0].label() == "DP-1"
    assert " ".join(read.leaves()) == "Which old book was 0 Mary *H* *H* *-2 given *-2 *T*-1"


def test_words_stay_text_in_penn_brackets():
    tree = phrase(*AWKWARD)
    read = nltk.Tree.fromstring(tree.to_penn())
    assert read == tree.to_nltk()
    assert len(read) == len(AWKWARD)
    assert read.leaves()[:5] == AWKWARD[:5]
    assert ":--RRB-" in read.leaves()


def test_prolog_term_is_the_papers(tree_of):
    lf = tree_of("""[IP [NP:chain=1:force=universal Everybody]
        [IP [NP:chain=2:force=existential somebody] [IP [NP:chain=1:movement=A-bar t]
          [I' [I -s] [VP [V' [V love] [NP:chain=2:movement=A-bar t]]]]]]]""")
    assert lf.to_prolog() == (
        "everybody::i^somebody::j^infl2:[np:i,infl1:[infl: #(-s),vp:[v1:[v: #love,np:j]]]]"
    )


def test_prolog_reads_the_terms_back(question, tmp_path):
    words = [*AWKWARD, "dynamic", "\0"]
    program = tmp_path / "terms.pl"
    program.write_text(
        f""":- encoding(utf8).
        {prolog.OPERATORS}
        term({question.to_prolog()}).
        term({phrase(*words).to_prolog()}).
        main :- forall(term(T), (findall(C, (sub_term(#W, T), atom_codes(W, C)), L),
                                 ground(T), write(L), nl)).
        """,
        encoding="utf-8",
    )
    done = subprocess.run(
        ["swipl", "-q", "-g", "main", "-t", "halt", program], capture_output=True, text=True
    )
    assert done.stderr == ""
    assert [
        ["".join(map(chr, codes)) for codes in json.loads(line)]
        for line in done.stdout.splitlines()
    ] == [["which", "old", "book", "was", "mary", "given"], [word.lower() for word in words]]
