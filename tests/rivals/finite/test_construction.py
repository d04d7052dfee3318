"""Sections 3 and 4 of Langendoen (1975). CP, VP and NP stand for the barred categories."""

import pytest

from pad.rivals.finite import FiniteParser, read_brackets, write_brackets

NOUNS = ["adult", "boy", "child", "friend", "girl", "man", "woman"]
VERBS = ["amazes", "believes", "bothers", "knows"]

INSTRUCTIONS_2 = {
    "a.i": ("IIA1", "(S)L -> [S (S CP)L"),
    "a.ii": ("IIB1", "(S CP)R -> (S VP)L"),
    "a.iii": ("IIC1", "(S VP)R -> ]S (S)R"),
    "b.i": ("IIA1", "(S)L -> [S (S NP)L"),
    "b.ii": ("IIB1", "(S NP)R -> (S VP)L"),
    "c.i": ("IIA1", "(S VP)L -> [VP (S VP V)L"),
    "c.ii": ("IIB1", "(S VP V)R -> (S VP CP)L"),
    "c.iii": ("IIC1", "(S VP CP)R -> ]VP (S VP)R"),
    "d.i": ("IIB1", "(S VP V)R -> (S VP NP)L"),
    "d.ii": ("IIC1", "(S VP NP)R -> ]VP (S VP)R"),
    "e.i": ("IIA1", "(S CP)L -> [CP (S CP C)L"),
    "e.ii": ("IIB2a", "(S CP C)R -> W(S CP*) (S)L"),
    "e.iii": ("IIC2", "(S)R -> E(S CP*); ]CP (S CP)R"),
    "e.iv": ("IIA1", "(S VP CP)L -> [CP (S VP CP C)L"),
    "e.v": ("IIB2a", "(S VP CP C)R -> W(S VP CP*) (S)L"),
    "e.vi": ("IIC2", "(S)R -> E(S VP CP*); ]CP (S VP CP)R"),
    "f.i": ("IIA1", "(S NP)L -> [NP (S NP D)L"),
    "f.ii": ("IIA1", "(S VP NP)L -> [NP (S VP NP D)L"),
    "f.iii": ("IIB1", "(S NP D)R -> (S NP N)L"),
    "f.iv": ("IIB1", "(S VP NP D)R -> (S VP NP N)L"),
    "f.v": ("IIC1", "(S NP N)R -> ]NP (S NP)R"),
    "f.vi": ("IIC1", "(S VP NP N)R -> ]NP (S VP NP)R"),
    "g.i": ("IIA2", "(S NP D)L -> W(NP D*); [D (S NP)L"),
    "g.ii": ("IIA2", "(S VP NP D)L -> W(NP D*); [D (S VP NP)L"),
    "g.iii": ("IIB2b", "(S NP)R -> E(NP D*) (S NP D P)L"),
    "g.iv": ("IIB2b", "(S VP NP)R -> E(NP D*) (S VP NP D P)L"),
    "g.v": ("IIC1", "(S NP D P)R -> ]D (S NP D)R"),
    "g.vi": ("IIC1", "(S VP NP D P)R -> ]D (S VP NP D)R"),
    "h.i": ("I", "(S CP C)L -> [C that]C (S CP C)R"),
    "h.ii": ("I", "(S VP CP C)L -> [C that]C (S VP CP C)R"),
    "j.i": ("I", "(S NP D)L -> [D the]D (S NP D)R"),
    "j.ii": ("I", "(S VP NP D)L -> [D the]D (S VP NP D)R"),
    "k.i": ("I", "(S NP D P)L -> [P 's]P (S NP D P)R"),
    "k.ii": ("I", "(S VP NP D P)L -> [P 's]P (S VP NP D P)R"),
    **{f"l.i.{n}": ("I", f"(S NP N)L -> [N {n}]N (S NP N)R") for n in NOUNS},
    **{f"l.ii.{n}": ("I", f"(S VP NP N)L -> [N {n}]N (S VP NP N)R") for n in NOUNS},
    **{f"m.{v}": ("I", f"(S VP V)L -> [V {v}]V (S VP V)R") for v in VERBS},
    "n.i": ("IIIA", "S -> # (S)L"),
    "n.ii": ("IIIB", "(S)R -> # F"),
}
TABLE_1 = """
    n.i a.i e.i h.i e.ii b.i f.i j.i f.iii l.i.boy f.v b.ii c.i m.amazes d.i f.ii j.ii f.iv
    l.ii.girl f.vi d.ii a.iii e.iii a.ii c.i m.bothers d.i f.ii j.ii f.iv l.ii.man f.vi d.ii a.iii
    n.ii
"""
SCANNING = """
    # [S [CP [C [S [S [NP [D [N [N ]NP [VP [VP [V [NP [NP [D [N [N ]NP ]VP ]S ]CP [VP [VP [V [NP
    [NP [D [N [N ]NP ]VP ]S #
"""
SENTENCE_3A = "That the boy amazes the girl bothers the man."
SENTENCE_3B = "The woman believes that the adult knows the child's friend."
MARKER_4A = (
    "[S [CP [C that]C [S [NP [D the]D [N boy]N]NP [VP [V amazes]V [NP [D the]D [N girl]N]NP]VP]S]CP"
    " [VP [V bothers]V [NP [D the]D [N man]N]NP]VP]S"
)
MARKER_4B = (
    "[S [NP [D the]D [N woman]N]NP [VP [V believes]V [CP [C that]C [S [NP [D the]D [N adult]N]NP"
    " [VP [V knows]V [NP [D [NP [D the]D [N child]N]NP [P 's]P]D [N friend]N]NP]VP]S]CP]VP]S"
)


def test_grammar_1_yields_the_instructions_of_2(machine):
    made = [(each.step, str(each)) for each in machine.instructions()]
    assert sorted(made) == sorted(INSTRUCTIONS_2.values())


@pytest.mark.parametrize("given", ["bracketing", "words"])
def test_table_1(machine, given):
    parses = machine.parse(SENTENCE_3A) if given == "words" else machine.accept(f"# {MARKER_4A} #")
    (computation,) = parses.computations
    moves = [each.instruction for each in computation.transitions]
    assert len(moves) == 35
    assert [(each.step, str(each)) for each in moves] == [
        INSTRUCTIONS_2[n] for n in TABLE_1.split()
    ]
    assert [each.scanning for each in moves] == SCANNING.split()
    stores = [row["store"] for row in computation.rows()]
    assert stores == ["S CP*" if 5 <= step <= 22 else "" for step in range(1, 36)]


@pytest.mark.parametrize(
    ("sentence", "marker"), [(SENTENCE_3A, MARKER_4A), (SENTENCE_3B, MARKER_4B)]
)
def test_the_sentences_of_3_have_the_markers_of_4(machine, sentence, marker):
    assert [write_brackets(tree) for tree in machine.parse(sentence).trees] == [marker]
    assert machine.accept(marker).trees == (read_brackets(marker),)
    assert machine.accept(str(read_brackets(marker))).status == "grammatical"


@pytest.mark.parametrize(
    "bracketing",
    [
        MARKER_4A.removesuffix("]S"),
        MARKER_4A + "]S",
        MARKER_4A + " # [S",
        MARKER_4A.replace("]CP", "]VP"),
        MARKER_4A.replace("boy]N", "boy]V"),
        MARKER_4A.replace("boy", "knows"),
        MARKER_4A.replace("[D the]D ", "", 1),
        "",
    ],
)
def test_refuses_what_is_no_marker(machine, bracketing):
    parses = machine.accept(bracketing)
    assert (parses.status, parses.trees) == ("ungrammatical", ())
    assert "no instruction reads" in parses.message


def test_an_embedded_phrase_cannot_close_as_the_one_that_contains_it(machine):
    # (2b.ii) and then (2g.iv) would accept this, if erasing could be put off.
    crossed = (
        "[S [NP [D [NP [D the]D [N boy]N]NP [VP [V knows]V [NP [D the]D [N girl]N]NP"
        " [P 's]P]D [N friend]N]NP]VP]S"
    )
    assert machine.accept(crossed).status == "ungrammatical"


def test_a_repeated_symbol_is_indexed():
    parser = FiniteParser("S -> B C B\nB -> 'b'\nC -> 'c'")
    assert {"(S B¹)R -> (S C)L", "(S C)R -> (S B²)L"} <= set(map(str, parser.instructions()))
    assert [len(parser.parse(words).trees) for words in ("b", "b c b", "b c b c b")] == [0, 1, 0]
    assert parser.accept("[S [B b] [C c] [B b] [C c] [B b]]").status == "ungrammatical"


def test_two_productions_do_not_blend():
    parser = FiniteParser("S -> A B | C A\nA -> 'a'\nB -> 'b'\nC -> 'c'")
    markers = ["[S [A a] [B b]]", "[S [C c] [A a]]", "[S [A a]]", "[S [C c] [A a] [B b]]"]
    assert [len(parser.accept(marker).trees) for marker in markers] == [1, 1, 0, 0]


def test_step_b2c_erases_and_then_writes():
    parser = FiniteParser("S -> A | X\nA -> B | X\nB -> S A\nX -> 'x'")
    assert "(S)R -> E(S A B*), W(A B*) (S A)L" in map(str, parser.instructions())
    steps = [each.step for each in parser.parse("x x").computations[0].instructions]
    assert steps.count("IIB2c") == 1


def test_states_are_built_only_when_reached():
    # Any ordering of the 25 categories is a state.
    names = [f"C{n}" for n in range(25)]
    rules = [f"{a} -> W{b} {b}" for a in names for b in names]
    rules += [f"{name} -> 'end'\nW{name} -> 'w{name[1:]}'" for name in names]
    parser = FiniteParser("\n".join(rules))
    assert len(parser.parse("w7 w3 w7 w21 end").trees) == 1
    assert len(parser._machine.built) < 20
    assert next(parser.instructions()).step == "IIIA"


@pytest.mark.parametrize(
    ("sentence", "needed", "word"),
    [
        (SENTENCE_3A, 1, (1, "the")),
        (SENTENCE_3B, 2, (7, "the")),
        ("the boy's friend's child's girl knows the man", 3, (0, "the")),
    ],
)
def test_a_bounded_store_says_where_it_ran_out(grammar_1, sentence, needed, word):
    (computation,) = FiniteParser.load(grammar_1, store=needed).parse(sentence).computations
    assert computation.memory == needed
    small = FiniteParser.load(grammar_1, store=needed - 1)
    for parses in small.parse(sentence), small.accept(write_brackets(computation.tree)):
        assert (parses.status, parses.trees) == ("store-full", ())
        assert (parses.overflow.word.index, parses.overflow.word.text) == word
        assert f"Memory ran out at word {word[0] + 1}" in parses.message


def test_memory_is_not_blamed_for_word_salad(grammar_1):
    parses = FiniteParser.load(grammar_1, store=0).parse("that that the boy")
    assert (parses.status, parses.overflow) == ("ungrammatical", None)


def test_a_cycle_of_unit_productions_gives_its_trees_in_order_of_memory():
    grammar = "S -> A\nA -> S | 'a'"
    parses = FiniteParser(grammar).parse("a", limit=3)
    assert [str(tree).count("[S") for tree in parses.trees] == [1, 2, 3]
    assert (parses.complete, parses.overflow) == (False, None)
    assert len(FiniteParser(grammar, store=4).parse("a", limit=None).trees) == 5
    with pytest.raises(ValueError, match="infinitely many"):
        FiniteParser(grammar).parse("a", limit=None)
