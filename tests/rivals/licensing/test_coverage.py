"""What the licensing parser accepts, with which roles, and what it refuses."""

import pytest

import pad

ROLES = [
    # The paper's cases.
    ("Harry laughs.", "agent(laughs, Harry)"),
    (
        "Harry seemed to kiss Sally.",
        "proposition(seemed, kiss) agent(kiss, Harry) theme(kiss, Sally)",
    ),
    (
        "It seems that the pigeon is dead.",
        "proposition(seems, is) proposition(is, dead) theme(dead, pigeon)",
    ),
    (
        "Boris knew that Tom ate lunch.",
        "experiencer(knew, Boris) proposition(knew, ate) agent(ate, Tom) theme(ate, lunch)",
    ),
    # Control, ECM and bare infinitives.
    ("Mary tried to laugh.", "agent(tried, Mary) proposition(tried, laugh) agent(laugh, Mary)"),
    (
        "Mary persuaded John to laugh.",
        "agent(persuaded, Mary) theme(persuaded, John) proposition(persuaded, laugh) "
        "agent(laugh, John)",
    ),
    (
        "Mary believes him to like Sue.",
        "experiencer(believes, Mary) proposition(believes, like) experiencer(like, him) "
        "theme(like, Sue)",
    ),
    ("Mary let him laugh.", "agent(let, Mary) proposition(let, laugh) agent(laugh, him)"),
    # Modification and genitives.
    ("The very old man in the garden often laughs loudly.", "agent(laughs, man)"),
    ("Mary kissed John's mother's friend.", "agent(kissed, Mary) theme(kissed, friend)"),
    # Passives and unaccusatives.
    ("The cake was eaten by Mary.", "theme(eaten, cake) agent(eaten, Mary)"),
    ("Mary was handed a cake.", "recipient(handed, Mary) theme(handed, cake)"),
    ("John was relied on.", "theme(relied, John)"),
    (
        "He is believed to have been kissed.",
        "proposition(believed, kissed) theme(kissed, He)",
    ),
    ("The ice melted.", "theme(melted, ice)"),
    # A grid stays open for as long as its object goes on.
    (
        "Mary handed the cake on the table in the house to John.",
        "agent(handed, Mary) theme(handed, cake) recipient(handed, John)",
    ),
    (
        "Mary handed the boy on the table in the house a cake.",
        "agent(handed, Mary) recipient(handed, boy) theme(handed, cake)",
    ),
    # Wh-movement, moved heads and silent heads.
    ("Who has Mary kissed?", "theme(kissed, Who) agent(kissed, Mary)"),
    (
        "Who did Mary hand the cake to?",
        "recipient(hand, Who) agent(hand, Mary) theme(hand, cake)",
    ),
    (
        "Who do you think Mary said laughed?",
        "experiencer(think, you) proposition(think, said) agent(said, Mary) "
        "proposition(said, laughed) agent(laughed, Who)",
    ),
    (
        "The man that Mary kissed laughed.",
        "theme(kissed, man) agent(kissed, Mary) agent(laughed, man)",
    ),
    (
        "The horse ridden past the barn fell.",
        "theme(ridden, horse) goal(ridden, barn) theme(fell, horse)",
    ),
    (
        "John is easy to kiss.",
        "proposition(is, easy) theme(easy, John) proposition(easy, kiss) theme(kiss, John)",
    ),
    ("John is a fool.", "proposition(is, fool) theme(fool, John)"),
    ("John and Mary laugh.", "agent(laugh, John) agent(laugh, Mary)"),
    ("John sang and laughed.", "agent(sang, John) agent(laughed, John)"),
]


@pytest.mark.parametrize(("sentence", "roles"), ROLES)
def test_gives_the_roles(licensing, sentence, roles):
    (reading,) = licensing.parse(sentence)
    assert " ".join(map(str, reading.roles)) == roles


ACCEPTED = [
    "Carol asked Ben to swat the fly.",
    "It rained.",
    "It seems to be raining.",
    "There seems to be a problem.",
    "For John to leave would be a mistake.",
    "That John left surprised Mary.",
    "Mary considers John a fool.",
    "Mary does not like John.",
    "Has Mary been reading the book?",
    "Where is the cat?",
    "To whom did Mary give the book?",
    "Whose book did Mary read?",
    "I wonder what Mary bought.",
    "I wonder whether to leave.",
    "Who does Mary believe John to like?",
    "Who does John seem to like?",
    "The man who Mary thinks that John saw left.",
    "The book Mary bought vanished.",
    "John likes himself.",
    "John believes himself to be honest.",
    "Mary persuaded John to behave himself.",
    "The girls like each other.",
    "John bought a picture of himself.",
    "Mary looked the word up.",
    "After John ate, the man in the old hat laughed.",
    "John laughed and Mary left.",
    "Tom, Sue and Mary laughed.",
    "Mary demanded that he leave.",
    "Eat the cake!",
    "John tries not to laugh.",
    "John laughs every day.",
    "What did Mary arrive at?",
    "Mary left before finding the lost key.",
    "Mary sold the car to buy a boat.",
    "How many books did Mary read?",
    "Who has the old man in the hat kissed?",
    "To whom does Sue believe that Mary handed the cake?",
    "If it rains, we will stay.",
    "When Mary arrived, John laughed.",
    "I think the girl with the dog is happy.",
    "Mary thought the plan over.",
    "The girls like each other's friends.",
    # Lexical ambiguity.
    "The guard can guard the can.",
    "That man knows that.",
    "Mary saw her guard.",
]


@pytest.mark.parametrize("sentence", ACCEPTED)
def test_accepts(licensing, sentence):
    assert licensing.judge(sentence).status == "grammatical"


@pytest.mark.parametrize("sentence", ACCEPTED + [sentence for sentence, _ in ROLES])
def test_s_structure_has_every_word_in_order(licensing, sentence):
    (reading,) = licensing.parse(sentence)
    spoken = [leaf.word.index for leaf in reading.s_structure.leaves() if leaf.word]
    assert spoken == sorted(spoken)
    assert set(spoken) >= {word.index for word in reading.pf if not word.text.startswith("other")}


@pytest.mark.parametrize(
    ("sentence", "principle", "message"),
    [
        (
            "Joe seems that the pigeon is dead.",
            "theta-criterion",
            "The theta need of `Joe` is unsatisfied. This is certain at `that`",
        ),
        (
            "Carol tried Ben to swat the fly.",
            "case-filter",
            "The case need of `Ben` is unsatisfied. This is certain at `to`",
        ),
        ("Mary devoured.", "theta-criterion", "<right, theta, theme, ?> of `devoured`"),
        ("Who did Mary kiss John?", "theta-criterion", "theta need of `Who`"),
        ("Him loves Mary.", "case-filter", "`Him` does not show the Case nom"),
        ("It seems Mary to be happy.", "case-filter", "case need of `Mary`"),
        ("Mary devours often cakes.", "case-filter", "case need of `cakes`"),
        ("The boys laughs.", "agreement", "`boys`"),
        ("The dogs barks at the man in the park.", "agreement", "`dogs`"),
        ("Mary likes each other's friends.", "binding-a", "anaphor"),
        ("Who do you think that arrived?", "ecp", "`that`"),
        ("What do you wonder who devoured?", "subjacency", "`who`"),
        ("John believes to be honest.", "control", "PRO is governed"),
        ("John thinks that Mary likes himself.", "binding-a", "`himself`"),
        ("John's mother likes himself.", "binding-a", "`himself`"),
        ("Mary persuaded John to behave herself.", "binding-a", "`herself`"),
        ("John_i likes him_i.", "binding-b", "`him`"),
    ],
)
def test_names_what_is_unsatisfied(licensing, sentence, principle, message):
    verdict = licensing.judge(sentence)
    assert verdict.status == "ungrammatical"
    (violation,) = verdict.violations
    assert violation.principle == principle
    assert message in violation.message


@pytest.mark.parametrize(
    "sentence",
    [
        "What did Mary meet the man who devoured?",
        "Who did Mary arrive before John admired?",
        "Who did a picture of frighten Mary?",
        "Likes Mary John?",
        "Mary has arrive.",
        "Garden the in of sleeps a.",
    ],
)
def test_refuses(licensing, sentence):
    assert not licensing.parse(sentence)


def test_a_broken_selectional_restriction_is_odd(licensing):
    verdict = licensing.judge("The table admires Mary.")
    assert verdict.status == "odd"
    assert [violation.principle for violation in verdict.violations] == ["selection"]


@pytest.mark.parametrize(
    ("hard", "easy"),
    [
        ("The horse raced past the barn fell.", "The horse ridden past the barn fell."),
        (
            "Mary knew the man in the old hat laughed.",
            "Mary knew that the man in the old hat laughed.",
        ),
        (
            "Mary kissed John and the man laughed.",
            "Mary kissed John and Sue laughed.",
        ),
        (
            "To whom did Sue say that Mary handed the cake?",
            "Who did Sue say that Mary handed the cake to?",
        ),
        (
            "After John ate the cake in the old tin vanished.",
            "After John ate, the cake in the old tin vanished.",
        ),
    ],
)
def test_is_led_down_the_garden_path(licensing, hard, easy):
    assert licensing.parse(easy)
    assert not licensing.parse(hard)


def test_deep_centre_embedding_overflows_the_store(licensing):
    def embedded(depth):
        return "The rat" + " that the cat" * depth + " chased" * depth + " died."

    assert licensing.parse(embedded(2))
    assert licensing.judge(embedded(4)).violations[0].principle == "working-space"


def test_gives_take_their_direction_from_the_parameters():
    verdict = pad.judge("Mary devoured Sue.", strategy="licensing", parameters={"verb_final": True})
    assert verdict.status == "ungrammatical"
    assert "<left, theta, theme, ?>" in verdict.violations[0].message


def test_refuses_a_grammar_of_another_theory():
    with pytest.raises(pad.InputError, match="theory `classic`"):
        pad.Parser("classic", "licensing")


@pytest.mark.parametrize(
    ("sentence", "role"),
    [
        ("Sue sold the ring that Emma carried to Olivia.", "recipient(sold, Olivia)"),
        ("Sue liked the ring that Emma carried to Olivia.", "goal(carried, Olivia)"),
    ],
)
def test_a_preposition_goes_to_the_verb_that_names_it(licensing, sentence, role):
    assert role in map(str, licensing.parse(sentence)[0].roles)
