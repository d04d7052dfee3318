"""The terminal tree, the plain table, arrows, outlines and SVG."""

import io
import re
import sys
from xml.etree import ElementTree

import pytest

from pad.render import chains, table, terminal
from pad.render.nodes import addressed, columns
from pad.render.outline import outline
from pad.tree import Tree, Word

SVG = "{http://www.w3.org/2000/svg}"


class Terminal(io.StringIO):
    def isatty(self):
        return True


def embedded(depth):
    tree = Tree("DP", text="t", index=1, chain=1, movement="A-bar")
    for n in range(depth):
        tree = Tree("VP", (Tree("V", text=f"w{n}", word=Word(n, f"w{n}", "w")), tree))
    return Tree("CP", (Tree("DP", text="Op", index=1, chain=1), tree))


def test_terminal_tree_has_a_line_for_each_terminal(tree_of):
    tree = tree_of(
        "[IP [NP:chain=1 Harry] [I' [I be] [VP [V' [V loved] [NP:chain=1:movement=A t]]]]]"
    )
    assert terminal.render(tree, width=80, stream=io.StringIO()).splitlines() == [
        "IP─┬─NP₁ Harry",
        "   └─I'─┬─I be",
        "        └─VP─V'─┬─V loved",
        "                └─NP₁ t",
    ]


@pytest.mark.parametrize("width", [26, 32, 40, 80])
def test_terminal_tree_fits_and_loses_no_word(question, width):
    for tree in (question, embedded(40)):
        drawing = terminal.render(tree, width=width, stream=io.StringIO())
        assert max(map(columns, drawing.splitlines())) <= width
        for leaf in tree.leaves():
            assert re.search(f" {leaf.text}$", drawing, re.MULTILINE)


def test_colour_only_on_a_terminal_that_allows_it(question, monkeypatch):
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.setenv("TERM", "xterm")
    plain = terminal.render(question, stream=io.StringIO())
    coloured = terminal.render(question, stream=Terminal())
    assert "\x1b" not in plain
    assert coloured != plain == re.sub(r"\x1b\[[\d;]*m", "", coloured)
    monkeypatch.setenv("NO_COLOR", "1")
    assert terminal.render(question, stream=Terminal()) == plain


def test_a_stream_without_unicode_gets_ascii(question):
    stream = io.TextIOWrapper(io.BytesIO(), encoding="cp1252")
    assert terminal.render(question, stream=stream).isascii()


def test_a_word_cannot_control_the_terminal():
    assert terminal.render(Tree("N", text="\x1b[2J"), stream=io.StringIO()) == r"N \x1b[2J"


def test_table_sets_figures_to_the_right():
    rows = [("pad1", "1.5 ms", 12345), ("日本", "20.0 ms", None)]
    assert table.render(("name", "time", "n"), rows).splitlines() == [
        "name     time       n",
        "pad1   1.5 ms  12,345",
        "日本  20.0 ms",
    ]


def steps(tree):
    """Each arrow, as its kind and the places of its ends among the terminals."""
    terminals = [address for address, node in addressed(tree) if not node.children]

    def place(address):
        return next(n for n, t in enumerate(terminals) if t[: len(address)] == address)

    return {(a.movement, place(a.trace), place(a.antecedent)) for a in chains.arrows(tree)}


def test_each_trace_points_to_the_next_member_of_its_chain(question):
    assert steps(question) == {
        ("head", 6, 3),
        ("head", 7, 6),
        ("A", 8, 4),
        ("A", 10, 8),
        ("A-bar", 11, 0),
    }


def test_chains_are_followed_when_heads_come_last(tree_of):
    tree = tree_of("""[CP [IP [VP [DP es] [V:chain=1:movement=head t]]
                              [I:chain=1:movement=head t]] [C [V:chain=1 ist] [C ∅]]]""")
    assert steps(tree) == {("head", 1, 2), ("head", 2, 3)}


def test_traces_in_two_conjuncts_share_an_antecedent(tree_of):
    tree = tree_of("""[CP [DP:chain=1 what] [VP [VP [V buy] [DP:chain=1:movement=A-bar t]]
                        [Conj and] [VP [V eat] [DP:chain=1:movement=A-bar t]]]]""")
    assert steps(tree) == {("A-bar", 2, 0), ("A-bar", 5, 0)}


def test_hiding_empty_projections_keeps_words_and_traces(tree_of):
    tree = tree_of("""[CP [C' [C ∅] [IP [DP:chain=1 [D' [D ∅] [NP [N' [N Mary]]]]]
                        [I' [I will] [VP [DP:chain=1:movement=A t] [V' [V go]]]]]]]""")
    assert str(outline(tree, hide_empty=True)) == (
        "[IP [DP_1 [NP [N Mary]]] [I' [I will] [VP [DP_1 t] [V go]]]]"
    )


def test_a_phrase_stays_open_if_a_triangle_would_hide_a_trace_or_violation(question, tree_of):
    folded = outline(question, fold=["DP", "VP"])
    assert [leaf.text for leaf in folded.leaves()][:3] == ["Which old book", "was", "Mary"]
    assert len(chains.arrows(folded)) == 5
    starred = tree_of("[DP [D these] [N:violation=agreement dog]]")
    assert outline(starred, fold="DP") == starred


def test_svg_tells_the_three_movements_apart(question):
    picture = ElementTree.fromstring(question.to_svg())
    looks = {
        (group.get("class"), group.find(f"{SVG}path").get("stroke-dasharray"))
        for group in picture.iter(f"{SVG}g")
        if group.get("class").startswith("arrow")
    }
    assert {kind for kind, _ in looks} == {"arrow head", "arrow A", "arrow A-bar"}
    assert len({dashes for _, dashes in looks}) == 3
    texts = {"".join(text.itertext()) for text in picture.iter(f"{SVG}text")}
    assert {"C′", "DP1", "t1", "given"} <= texts


@pytest.mark.parametrize(
    "draw",
    [terminal.render, Tree.to_svg, Tree.to_forest, Tree.to_penn, Tree.to_prolog],
)
def test_a_tree_may_be_deeper_than_pythons_recursion_limit(draw):
    limit = sys.getrecursionlimit()
    assert "w0" in draw(embedded(limit + 10))
    assert sys.getrecursionlimit() == limit
