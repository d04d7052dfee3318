"""Constraints on finished trees: every strategy applies them, and nothing is derived for them."""

import re
from pathlib import Path

import pytest

import pad

NO_HIM = Path(__file__).parents[1] / "fixtures" / "grammar-2" / "no_him.grammar"
STRATEGIES = ["pad1", "pad2", "pad3", "pad4", "pad5", "left-corner", "chart"]
CLASSIC = 'format(2).\nextends(classic).\nconstraint(mine, "so it is").\n'
ENGLISH = CLASSIC.replace("classic", "english")


@pytest.mark.parametrize("strategy", STRATEGIES)
@pytest.mark.parametrize(
    ("level", "condition", "counts"),
    [
        ("d_structure", "empty(X, e)", [1, 0, 2]),
        ("d_structure", "word(X, harry), role(X, theme)", [1, 0, 2]),
        ("s_structure", "word(X, harry), role(X, theme)", [1, 1, 2]),
        ("s_structure", "trace(X)", [1, 0, 2]),
        ("lf", "trace(X)", [1, 0, 0]),
        ("lf", "word(X, somebody), word(Y, everybody), c_commands(X, Y)", [1, 1, 1]),
    ],
)
def test_every_strategy_obeys_at_every_level(written, strategy, level, condition, counts):
    file = written(f"{CLASSIC}breaks(mine, {level}, X) :- {condition}.")
    sentences = ["harry -s love mary", "harry be loved", "everybody -s love somebody"]
    for disable, expected in ((), counts), ("mine", [1, 1, 2]):
        with pad.Parser(file, strategy, disable=disable) as parser:
            assert [len(parser.parse(sentence)) for sentence in sentences] == expected
            accepted = [parser.judge(sentence).status == "grammatical" for sentence in sentences]
            assert accepted == [count > 0 for count in expected]


@pytest.mark.parametrize("strategy", ["pad5", "chart"])
def test_format_2(strategy):
    counts = {
        "Mary saw him.": 0,
        "Mary talked to him.": 1,
        "Mary arrived.": 0,
        "Some critic admires every poet.": 1,
    }
    with pad.Parser(NO_HIM, strategy, timeout=60) as parser:
        assert {sentence: len(parser.parse(sentence)) for sentence in counts} == counts


@pytest.mark.parametrize(
    ("sentence", "violations", "marked"),
    [
        ("Mary believes him to be happy.", ["no-him"], ["him"]),
        ("Mary arrived.", ["no-unaccusative"], ["Mary"]),
        ("Mary sees him and they sees her.", ["agreement", "no-him"], ["him", "they"]),
    ],
)
def test_the_node_is_blamed(english, sentence, violations, marked):
    verdict = pad.judge(sentence, grammar=NO_HIM, timeout=60)
    assert [violation.principle for violation in verdict.violations] == violations
    nodes = [node for node in verdict.tree.walk() if node.violation]
    assert [leaf.text for node in nodes for leaf in node.leaves() if leaf.word] == marked


def test_a_soft_constraint_makes_a_sentence_odd(written):
    file = written(f"{CLASSIC}soft(mine).\nbreaks(mine, s_structure, X) :- trace(X).")
    verdict = pad.judge("harry be loved", grammar=file)
    assert verdict.status == "odd"
    assert [str(each) for each in verdict.violations] == [
        "mine: the trace of `harry` breaks the rule that so it is"
    ]


def test_generation_obeys_too(written):
    text = "parameter(specifier, first).\nbreaks(mine, s_structure, X) :- word(X, mary)."
    (reading,) = pad.parse("harry -s love mary", grammar="classic")
    assert pad.generate(reading.lf, grammar="classic")
    with pytest.raises(pad.InputError):
        pad.generate(reading.lf, grammar=written(CLASSIC + text))


def test_an_edit_leaves_the_digest_that_derived_parsers_are_kept_under(written, english):
    def digest(parser):
        return parser._prover.ask("grammar/loader.pl", "grammar_hash")

    for word, status in ("ann", "odd"), ("helen", "grammatical"):
        file = written(f"{ENGLISH}soft(mine).\nbreaks(mine, s_structure, X) :- word(X, {word}).")
        with pad.Parser(file) as parser:
            assert digest(parser) == digest(english)
            assert parser.judge("Ann saw Tom.").status == status
    with pad.Parser(written(ENGLISH + "parameter(wh_movement, no).")) as parser:
        assert digest(parser) != digest(english)


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ("word(X, 'ANN')", ["Ann"]),
        ("feature(X, lemma, he), label(X, 'DP')", ["him"]),
        ("feature(X, category, name), case(X, nominative)", ["Ann"]),
        ("feature(X, person, 3), feature(X, form, present), label(X, 'V')", ["believes"]),
        ("word(V, believes), governs(V, X), label(X, 'DP'), case(X, accusative)", ["him"]),
        ("word(V, to), governs(V, X), label(X, 'DP')", []),
        ('word(W, him), dominates(X, W), label(X, "DP")', ["him"]),
        ("word(W, him), precedes(W, X), word(X, _)", ["to", "admire", "himself"]),
        ("word(H, admire), head_of(H, X), label(X, 'VP')", ["admire himself"]),
        ("word(H, to), sisters(H, X)", ["admire himself"]),
        ("word(H, to), mother(X, H)", ["to admire himself"]),
        ("word(H, to), c_commands(H, X), word(X, _)", ["admire", "himself"]),
        ("word(H, to), m_commands(H, X), word(X, _)", ["him", "admire", "himself"]),
        ("feature(Y, type, anaphor), binds(X, Y), overt(X)", ["him"]),
        ("feature(Y, type, pronoun), coindexed(Y, X), overt(X)", ["himself"]),
        ("trace(T), antecedent(X, T)", ["Ann", "him"]),
        ("a_position(X), label(X, 'DP'), overt(X)", ["Ann", "him", "himself"]),
        ("role(X, theme)", ["himself"]),
    ],
)
def test_relations(written, english, condition, expected):
    file = written(f"{ENGLISH}breaks(mine, s_structure, X) :- {condition}.")
    verdict = pad.judge("Ann believes him to admire himself.", grammar=file)
    assert [" ".join(map(str, each.words)) for each in verdict.violations] == expected


def test_a_files_predicate_shadows_a_relation(written):
    text = "breaks(mine, lf, X) :- trace(X), \\+ length(X, _).\ntrace(X) :- word(X, mary).\n"
    file = written(f"{CLASSIC}{text}length(_, _) :- fail.")
    statuses = [pad.judge(each, grammar=file).status for each in ("harry be loved", "mary laughs")]
    assert statuses == ["grammatical", "ungrammatical"]


@pytest.mark.parametrize("loop", ["loop(X)", "loop(X), node(X)", "loop([X, X])"])
def test_a_runaway_times_out(written, loop):
    file = written(f"{CLASSIC}breaks(mine, lf, X) :- loop(X).\nloop(X) :- {loop}.")
    with pad.Parser(file, timeout=0.3) as parser:
        assert parser.judge("harry laughs").status == "timeout"


def test_a_runaway_that_fills_the_stack_is_named(written):
    file = written(f"{CLASSIC}breaks(mine, lf, X) :- loop(X).\nloop(X) :- loop([X, X]), node(X).")
    verdict = pad.judge("harry laughs", grammar=file, timeout=120)
    assert verdict.status == "timeout"
    assert "`mine` ran out of stack space" in verdict.message


@pytest.mark.parametrize(("quantifiers", "cut"), [(5, False), (6, True)])
def test_blame_says_if_it_did_not_compare_every_analysis(written, quantifiers, cut):
    file = written(f"{CLASSIC}breaks(mine, s_structure, X) :- word(X, laugh).")
    sentence = "somebody -s believe " * (quantifiers - 1) + "nobody -s laugh"
    (violation,) = pad.judge(sentence, grammar=file, timeout=120).violations
    assert ("the first 200 analyses" in violation.message) == cut


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("breaks(other, lf, X) :- trace(X).", "constraint(other"),
        ("breaks(no-him, lf, X) :- trace(X).", "single quotes"),
        ("breaks(mine, pf, X) :- trace(X).", "d_structure, s_structure or lf"),
        ("breaks(mine, X) :- trace(X).", "breaks(name, Level, Node)"),
        ("breaks(mine, lf, x) :- trace(_).", "is a variable"),
        ("breaks(mine, lf, X) :- trace(Y), overt(Y).", "says nothing of X"),
        ("breaks(mine, lf, X) :- governs(X).", "but there is governs/2"),
        ("breaks(mine, lf, X) :- c_command(X, _).", "c_commands/2"),
        ("breaks(mine, lf, X) :- label(X, NP).", "write 'NP'"),
        ("breaks(mine, lf, X) :- label(X, np).", "no node has the label np"),
        ("breaks(mine, lf, X) :- trace(X), parameter(head, up).", "no parameter `head`"),
        ("breaks(mine, lf, X) :- \\+ ( trace(X) ; write(X) ).", "cannot call write/1"),
        ("breaks(mine, lf, X) :- lists:member(X, []).", "cannot call"),
        ("breaks(mine, lf, X) :- Goal = trace(X), Goal.", "must name a predicate"),
        ("breaks(mine, lf, X) :- p(X). p(X) :- assertz(X).", "cannot call assertz/1"),
        ("breaks(mine, lf, X) :- trace(X). p(X) :- \\+ trace(X).", "nothing calls p/1"),
        ("break(mine, lf, X) :- \\+ trace(X).", "nothing calls break/3"),
    ],
)
def test_a_mistake_has_its_line(written, text, message):
    with pytest.raises(pad.GrammarError) as raised:
        pad.Parser(written(CLASSIC + text))
    assert "mine.grammar:4: " in str(raised.value)
    assert message in str(raised.value)


def test_format_1_is_told_to_say_format_2(written):
    with pytest.raises(pad.GrammarError, match=r":4: breaks/3 needs `format\(2\)"):
        pad.Parser(written(CLASSIC.replace("2", "1") + "breaks(mine, lf, X) :- trace(X)."))


def test_the_tutorials_last_step(shell, english, tmp_path, monkeypatch):
    page = (Path(__file__).parents[2] / "docs" / "tutorial.md").read_text("utf-8")
    blocks = dict(re.findall(r"```(prolog|text|console)\n(.*?)```", page, re.DOTALL))
    monkeypatch.chdir(tmp_path)
    Path("mine.grammar").write_text(blocks["prolog"])
    Path("mine.txt").write_text(blocks["text"])
    command, expected = blocks["console"].split("\n", 1)
    assert shell(*command.split()[2:], "--jobs=1").out == expected
    addition = re.search(r"`(, antecedent.*?)`", page)[1]
    Path("mine.grammar").write_text(f"{blocks['prolog'].rstrip()[:-1]}{addition}.")
    assert "4 of 4" in shell(*command.split()[2:], "--jobs=1").out
