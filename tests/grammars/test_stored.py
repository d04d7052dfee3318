"""A stored grammar file keeps its effect as the theory changes, and its names are its own."""

import hashlib
import json
import re
from pathlib import Path

import pytest

import pad
from pad.paths import PROLOG

FIXTURES = Path(__file__).parents[1] / "fixtures"
FORMAT_1, FORMAT_2 = FIXTURES / "grammar-1", FIXTURES / "grammar-2"
STATUS = {"*": "ungrammatical", "#": "odd"}
ENGLISH = "format(1).\nextends(english).\n"
WALK = """
principle(walked(SS), "").
walked(head(_, _, _)).
walked(bar(_, Daughter)) :- walked(Daughter).
walked(node(_, _, _, Head, Sister)) :- walked(Head), walked(Sister).
walked(trace(_, _, _)).
"""


def misjudged(grammar, lines, **keywords):
    with pad.Parser(grammar, timeout=60, **keywords) as parser:
        return [
            line
            for line in lines
            if parser.judge(line.lstrip("*#")).status != STATUS.get(line[0], "grammatical")
        ]


def test_a_principle_over_the_shapes_of_nodes():
    lines = [
        "*Who did Ann talk to?",
        "*Ann was talked to.",
        "To whom did Ann talk?",
        "Who did Ann see?",
        "*Who do you think that arrived?",
    ]
    assert misjudged(FORMAT_1 / "no_stranding.grammar", lines) == []


def test_a_stored_grammar_reads_features_that_the_lexicon_has_refined():
    lines = [
        "If anyone calls, Ann will probably leave.",
        "Everyone who has ever complained left.",
        "Ann sat by the window.",
        "The people there laughed.",
        "Hundreds of them left.",
        "Ann may yet win.",
        "It is early yet.",
        "The key to the door is missing.",
        "Ann made him.",
        "Ann tried to leave.",
        "What bit Ann?",
        "Ann perfectly understands the problem.",
        "Ann gave a party.",
        "Ann went to the shop to buy milk.",
        "*It took Ann an hour to wash himself.",
        "*Ann is leaving and Tom's.",
    ]
    assert misjudged(FORMAT_1 / "that_trace.grammar", lines) == []
    assert misjudged(FORMAT_1 / "no_stranding.grammar", lines) == []


def test_a_stored_constraint_is_blamed_and_disabled():
    grammar = FORMAT_1 / "no_stranding.grammar"
    verdict = pad.judge("Who did Ann talk to?", grammar=grammar, timeout=60)
    assert [violation.principle for violation in verdict.violations] == ["freezing"]
    assert misjudged(grammar, ["Who did Ann talk to?"], disable="freezing") == []


def test_replaced_predicates_with_a_parameter_and_a_lexicon():
    lines = [
        "Ann blicks often the roses.",
        "There is the man in the garden.",
        "*Who did Ann talk to?",
        "*Ann blicks.",
    ]
    assert misjudged(FORMAT_1 / "free_adverbs.grammar", lines) == []


def test_an_added_clause_changes_what_it_did_and_nothing_else():
    """The judgements are those that `english` passed when format 1 was the newest."""
    lines = (FORMAT_1 / "judgements.txt").read_text("utf-8").splitlines()
    lines = [line for line in lines if line and not line.startswith("%")]
    changed = misjudged(FORMAT_1 / "that_trace.grammar", [*lines, "Who do you think that arrived?"])
    assert changed == [
        "*The duke is believed is rich.",
        "*The roof seems that it leaks.",
        "*Who do you believe that has broken the vase?",
        "*Who is it important for to be honest?",
        "*Which dogs do you think is barking?",
    ]


def test_an_added_clause_in_format_2():
    lines = ["Who do you think that arrived?", "*It seems Mary to be happy."]
    assert misjudged(FORMAT_2 / "that_trace.grammar", lines) == []


@pytest.mark.parametrize(
    ("language", "line"),
    [
        ("french", "Jean embrasse souvent Marie."),
        ("german", "Hans hat geschlafen."),
        ("italian", "Ha telefonato Gianni."),
        ("japanese", "Taroo ga hon o yonda."),
    ],
)
def test_the_frozen_axioms_read_every_lexicon(written, language, line):
    file = written(f"format(1).\nextends({language}).\nreplaces(definiteness/1).\ndefiniteness(_).")
    assert misjudged(file, [line]) == []


def test_the_frozen_axioms_are_never_edited():
    text = (PROLOG / "theories" / "gb1" / "theory.pl").read_text("utf-8")
    axioms = text[text.index("parse(PF, LF)") :]
    assert hashlib.sha256(axioms.encode()).hexdigest()[:16] == "bafc6ea0092b726b"


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("", None),
        ("parameter(wh_movement, no).", None),
        (WALK, None),
        ("adds_to(subject/2).\nsubject(trace, weak).", "line 3 amends subject/2"),
        ('principle(p(SS), "").\np(SS) :- preference(SS, _).', "line 4 calls preference/2"),
        ('principle(p(SS), "").\np(bar(x(_, _), _)).', "line 4 looks inside the nodes, at x/2"),
        ("late(theta/1).", "line 3 declares how theta/1 is run"),
        ('constraint(markedness, "").', "line 3 declares markedness"),
    ],
)
def test_show_says_which_axioms_a_file_runs_on(written, shell, text, why):
    file = written(ENGLISH + text)
    shown = json.loads(shell("show", "--grammar", file, "--json").out)
    assert shown["frozen"].startswith(why) if why else "frozen" not in shown
    assert ("format 1 was written against" in shell("show", "--grammar", file).out) == bool(why)


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize("strategy", ["pad1", "pad2", "pad5", "chart"])
def test_a_files_predicate_shadows_the_theorys(written, version, strategy):
    file = written(f"""format({version}). extends(classic).
        principle(theta(SS), "Nothing moves").
        theta(SS) :- complement(SS, _).
        complement(branch(_, Left, Right), _) :- complement(Left, _), complement(Right, _).
        complement(stem(_, Daughter), _) :- complement(Daughter, _).
        complement(leaf(_, _, _), _).
    """)
    lines = ["harry -s love mary", "*harry be loved", "*harry -s love", "*harry -s laugh mary"]
    assert misjudged(file, lines, strategy=strategy) == []


@pytest.mark.parametrize("strategy", ["pad2", "chart"])
def test_a_files_constraint_and_parameter_shadow_the_theorys(written, strategy):
    file = written("""format(2). extends(classic).
        parameter_values(head, [strict, lax], "whether traces are banned").
        constraint('case-filter', "nothing moves").
        breaks('case-filter', s_structure, X) :- parameter(head, strict), trace(X).
    """)
    lines = ["harry -s love mary", "*harry be loved"]
    assert misjudged(file, lines, strategy=strategy) == []
    for keywords in {"disable": "case-filter"}, {"parameters": {"head": "lax"}}:
        assert misjudged(file, lines, strategy=strategy, **keywords) == ["*harry be loved"]
    theirs = {"strategy": strategy, "parameters": {"case": "leftward"}}
    assert misjudged(file, lines, **theirs) == ["harry -s love mary"]
    assert misjudged(file, lines, disable="classic:case-filter", **theirs) == []


def test_a_shadowed_constraint_that_is_passed_as_data(written):
    file = written("format(2). extends(english). constraint('binding-b', \"mine\").")
    lines = ["*Ann_i saw her_i."]
    assert misjudged(file, lines, disable="binding-b") == []
    assert misjudged(file, lines, disable="gb:binding-b") == lines


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("replaces(ecp/1).\necp(_).", "cannot amend ecp/1; it can amend specifiers/2"),
        ("late(theta/1).", "cannot amend theta/1"),
        ('principle(p(SS), ""). p(SS) :- ecp(SS).', "ecp/1 is internal to the theory"),
    ],
)
def test_format_2_reaches_only_what_is_declared(written, text, message):
    with pytest.raises(pad.GrammarError, match=f"mine.grammar:3: .*{message}"):
        pad.Parser(written("format(2).\nextends(english).\n" + text))


def test_what_format_2_may_name_exists_and_is_in_the_manual():
    declared = (PROLOG / "theories" / "gb" / "declarations.pl").read_text("utf-8")
    names = re.findall(r"^(?:amendable|usable)\((\w+/\d)\)", declared, re.MULTILINE)
    assert {"specifiers/2", "complements/3", "adjuncts/3", "subject/2"} <= set(names)
    assert {"among/2", "feature/3", "mark/3"} <= set(names)
    manual = (FIXTURES.parents[1] / "docs" / "grammars.md").read_text("utf-8")
    with pad.Parser(strategy="pad1") as parser:
        program = parser._prover.program()
    for name, arity in (each.split("/") for each in names):
        assert re.search(rf"^{name}\(", program, re.MULTILINE)
        assert not re.search(rf"^gb_\w+_{name}\(", program, re.MULTILINE), "two modules define it"
        arguments = re.search(rf"`{name}\((.*?)\)`", manual)
        assert arguments and arguments[1].count(",") + 1 == int(arity)
