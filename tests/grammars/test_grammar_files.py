"""A user's grammar changes every strategy alike, and its mistakes are shown where they are."""

from pathlib import Path

import pytest

import pad

TESTS = Path(__file__).parents[1]
FORMAT_1 = TESTS / "fixtures" / "grammar-1" / "verb_final.grammar"
EXAMPLE = TESTS.parent / "examples" / "no_quantified_objects.grammar"
STRATEGIES = ["pad1", "pad2", "pad3", "pad4", "pad5", "left-corner", "chart"]
HEADING = "format(1).\nextends(classic).\n"


def counts(grammar, strategy, sentences, **keywords):
    with pad.Parser(grammar, strategy, **keywords) as parser:
        return [len(parser.parse(sentence)) for sentence in sentences]


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_format_1(classic, strategy):
    sentences = [
        "ann somebody love -s",
        "ann -s love somebody",
        "everybody somebody love -s",
        "ann loved be",
    ]
    assert counts(FORMAT_1, strategy, sentences) == [1, 0, 0, 0]
    assert counts(FORMAT_1, strategy, sentences, disable="one-quantifier") == [1, 0, 2, 0]
    assert counts(FORMAT_1, strategy, sentences, parameters={"quantifiers": "many"}) == [1, 0, 2, 0]


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_the_example(classic, strategy):
    sentences = ["Ann tickles somebody.", "Somebody is tickled.", "Somebody tickles Ann."]
    assert counts(EXAMPLE, strategy, sentences) == [0, 1, 1]


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_a_whole_principle_is_replaced(written, strategy):
    text = "parameter(case, leftward).\nreplaces(case_filter/1).\ncase_filter(_).\n"
    assert counts(written(HEADING + text), strategy, ["harry -s love mary", "harry -s love"]) == [
        1,
        0,
    ]


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_a_principle_on_lf(written, strategy):
    text = """
        principle(universal_first(LF), "The widest quantifier is universal").
        universal_first(raised(record(_, _, _, quantifier(universal)), _, _)).
    """
    sentences = ["somebody -s love everybody", "somebody -s laugh"]
    assert counts(written(HEADING + text), strategy, sentences) == [1, 0]


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_a_principle_on_d_structure(written, strategy):
    text = """
        principle(filled(DS), "No position is vacant").
        filled(DS) :- full(DS).
        full(branch(_, Left, Right)) :- full(Left), full(Right).
        full(stem(_, Daughter)) :- full(Daughter).
        full(leaf(_, _, _)).
    """
    sentences = ["harry -s love mary", "harry be loved"]
    assert counts(written(HEADING + text), strategy, sentences) == [1, 0]


def test_a_bound_that_may_no_longer_hold_gives_no_false_refusal(written):
    text = "adds_to(only_daughter/2).\nonly_daughter(x(i, 1), x(v, 2)).\n"
    with pad.Parser(written(HEADING + text), "pad1", timeout=0.2) as parser:
        assert parser.judge("harry -s laugh").status == "grammatical"
        assert parser.judge("harry -s love").status == "timeout"
    bounded = written(f"{HEADING}{text}size_bound(_, 5, 0).\n")
    assert counts(bounded, "pad1", ["harry -s laugh", "harry -s love"]) == [1, 0]


def test_an_edit_is_seen_by_the_next_call(written):
    file = written(HEADING)
    assert pad.judge("harry be loved", grammar=file, strategy="pad2").status == "grammatical"
    written(HEADING + "parameter(moves, none).\n")
    assert pad.judge("harry be loved", grammar=file, strategy="pad2").status == "ungrammatical"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_as_windows_saves_them(written, encoding):
    text = f"% révisé\n{HEADING}parameter(moves, none).\n".replace("\n", "\r\n")
    assert counts(written(text, encoding), "pad2", ["harry be loved", "harry laughs"]) == [0, 1]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("end", ["\r", "\r\n"])
def test_comments_end_and_accents_survive(written, encoding, end):
    text = f'{HEADING}% so\nconstraint(mine, "déjà vu").\n'.replace("\n", end)
    with pad.Parser(written(text, encoding)) as parser:
        assert dict(parser._prover.description.constraints)["mine"] == "déjà vu"


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("", 1, "must begin with `format(1).`"),
        ("format(3).\nanything([new]).", 1, "format 3"),
        ("format(1).\nextends(klingon).", 2, "classic"),
        ("format(1).\nparameter(head, last).", 1, "extends(Name)"),
        (HEADING + "parameter(head last).", 3, "syntax error"),
        (HEADING + "parameter(head, middle).", 3, "first, last"),
        (HEADING + "parameter(Head, last).", 3, "parameter(name, value)"),
        (HEADING + "\nparameter(heads, last).", 4, "head, specifier"),
        (HEADING + "lexicon('absent.lex').", 3, "absent.lex"),
        (HEADING + 'principle(p(SS), "").', 3, "no axiom defines"),
        (HEADING + 'principle(p(Tree), "").\np(_).', 3, "DS, SS or LF"),
        (HEADING + 'principle(theta(DS), "").', 3, "replaces(theta/1)"),
        (HEADING + 'principle(p(SS), "").\np(X) :- \\+ theta(X).', 4, "negation"),
        (HEADING + 'principle(p(SS), "").\np(X) :- shell(X).', 4, "built-in shell/1"),
        (HEADING + 'principle(p(SS), "").\np(X) :- q(X).', 4, "q/1"),
        (HEADING + 'principle(p(SS), "").\np(_) :- waived(mine, _).', 4, "constraint(mine"),
        (HEADING + 'principle(p(SS), "").\np(_) :- parameter(head, up).', 4, "first, last"),
        (HEADING + "paramter(head, last).", 3, "nothing calls paramter/2"),
        (HEADING + "complement(i, x(n, 2)).", 3, "adds_to(complement/2)"),
        (HEADING + "replaces(theta/3).\ntheta(_, _, _).", 3, "but it has theta/1"),
        (HEADING + ":- initialization(halt).", 3, "no directives"),
    ],
)
def test_a_mistake_has_its_file_and_line(written, text, line, message):
    with pytest.raises(pad.GrammarError) as raised:
        pad.Parser(written(text), "pad1")
    assert f"mine.grammar:{line}: " in str(raised.value)
    assert message in str(raised.value)


def test_a_users_constraint_is_blamed(classic):
    (violation,) = pad.judge("Ann tickles somebody.", grammar=EXAMPLE).violations
    assert str(violation) == "prominence: `somebody` breaks prominence"
