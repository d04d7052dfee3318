"""First-order formulas, checked by NLTK on small models."""

import random
from itertools import combinations, product

import pytest
from nltk.sem import Assignment, Expression, Model, Valuation
from nltk.sem.logic import ApplicationExpression, EqualityExpression

import pad

DOMAIN = ("a", "b", "c")
MODELS = 150


def signature(expression, arities):
    """Add each predicate with its number of places, and each name with none."""
    if isinstance(expression, ApplicationExpression):
        predicate, terms = expression.uncurry()
        arities[str(predicate)] = len(terms)
    elif not isinstance(expression, EqualityExpression):
        expression.visit(lambda part: signature(part, arities), list)
    arities.update(dict.fromkeys(map(str, expression.constants()), 0))


def truths(*expressions):
    """The truth of each expression in the same models, drawn with a fixed seed."""
    arities = {}
    for expression in expressions:
        signature(expression, arities)
    chance, rows = random.Random(0), []
    for _ in range(MODELS):
        values = []
        for name, places in sorted(arities.items()):
            share = chance.choice([0.2, 0.5, 0.8])
            tuples = {each for each in product(DOMAIN, repeat=places) if chance.random() < share}
            values.append((name, tuples if places else chance.choice(DOMAIN)))
        valuation = Valuation([])
        valuation.update(values)
        model = Model(set(DOMAIN), valuation)
        rows.append([model.satisfy(each, Assignment(DOMAIN)) for each in expressions])
    columns = list(zip(*rows, strict=True))
    assert all(set(column) == {True, False} for column in columns)
    return columns


def logic(parser, sentence):
    return [reading.to_logic() for reading in parser.parse(sentence)]


@pytest.mark.parametrize(
    ("sentence", "formula"),
    [
        ("Tom's happy.", "happy(tom)"),
        ("Never have I seen Tom.", "-see(i_, tom)"),
        ("No poet admires Ann.", "all x.(poet(x) -> -admire(x, ann))"),
        ("Not every poet laughed.", "exists x.(poet(x) & -laugh(x))"),
        ("Ann didn't admire any poet.", "-exists x.(poet(x) & admire(ann, x))"),
        ("Every poet admires himself.", "all x.(poet(x) -> admire(x, x))"),
        ("The poet laughed.", "exists x.(poet(x) & laugh(x) & all y.(poet(y) -> x = y))"),
        ("No boy and no girl laughed.", "all x.(boy(x) | girl(x) -> -laugh(x))"),
        ("Neither Ann nor Tom laughed.", "-(laugh(ann) | laugh(tom))"),
        ("Ann or Tom laughed.", "laugh(ann) | laugh(tom)"),
        ("Ann doesn't laugh if Tom resigns.", "resign(tom) -> -laugh(ann)"),
        ("Ann laughs unless Tom resigns.", "resign(tom) | laugh(ann)"),
        ("Having resigned, Tom laughed.", "resign(tom) & laugh(tom)"),
        ("Ann relies on Tom.", "rely_on(ann, tom)"),
        (
            "Every boy_i admires every poet who admires him_i.",
            "all x y.(boy(x) & poet(y) & admire(y, x) -> admire(x, y))",
        ),
    ],
)
def test_truth_conditions(english, sentence, formula):
    ours, stated = truths(logic(english, sentence)[0], Expression.fromstring(formula))
    assert ours == stated


@pytest.mark.parametrize(
    ("sentence", "paraphrase"),
    [
        ("Ann admires Tom.", "Tom is admired by Ann."),
        ("Every critic admires a poet.", "A poet is admired by every critic."),
        ("Ann didn't invite every poet.", "Every poet wasn't invited by Ann."),
        ("The poet invited Ann.", "Ann was invited by the poet."),
        ("Ann handed Tom a book.", "Tom was handed a book by Ann."),
        ("Ann handed Tom a book.", "Ann handed a book to Tom."),
        ("Ann admires Tom.", "It is Tom that Ann admires."),
        ("Ann admires Tom.", "It is Ann who admires Tom."),
        ("Ann admires a poet.", "It is a poet that Ann admires."),
        ("Ann admires Tom.", "Tom, Ann admires."),
        ("Tom is happy.", "Tom's happy."),
        ("Tom has resigned.", "Tom's resigned."),
        ("Every poet did not laugh.", "Every poet didn't laugh."),
        ("Ann is not a poet.", "Ann isn't a poet."),
        ("Ann has not invited a poet.", "Ann hasn't invited a poet."),
        ("Ann has never invited Tom.", "Never has Ann invited Tom."),
        ("Ann admires no poet.", "Ann doesn't admire any poet."),
        ("A poet arrived.", "There arrived a poet."),
    ],
)
def test_a_paraphrase_has_a_reading_true_in_the_same_models(english, sentence, paraphrase):
    ours, theirs = logic(english, sentence), logic(english, paraphrase)
    columns = truths(*ours, *theirs)
    assert set(columns[: len(ours)]) <= set(columns[len(ours) :])


@pytest.mark.parametrize(
    "sentence",
    [
        "Every critic admires some poet.",
        "Some critic admires every poet.",
        "Every poet didn't laugh.",
        "Ann didn't invite a poet.",
        "No critic admires every poet.",
    ],
)
def test_two_scopes_are_true_in_different_models(english, sentence):
    readings = logic(english, sentence)
    assert len(readings) == 2
    assert all(one != other for one, other in combinations(truths(*readings), 2))


def test_an_expression_is_closed_and_reads_back(english):
    (expression,) = logic(english, "I admire the poet who invited everybody.")
    assert not expression.free()
    assert Expression.fromstring(str(expression)) == expression


@pytest.mark.parametrize(
    "sentence", ["Ann must leave.", "Who left?", "Most poets laugh.", "Ann thinks that Tom left."]
)
def test_other_formulas_are_refused(english, sentence):
    with pytest.raises(pad.InputError, match="not of the first order"):
        english.parse(sentence)[0].to_logic()
