"""Who did what to whom in the first reading, through every kind of chain. All model-labelled."""

import pytest


def arguments(parser, sentence, predicate):
    roles = parser.parse(sentence, limit=1)[0].roles
    found = [role for role in roles if role.predicate.text == predicate]
    return sorted(f"{role.name}:{role.argument.text}" for role in found)


@pytest.mark.parametrize(
    "sentence",
    [
        "The goat devoured the roses.",
        "The roses were devoured by the goat.",
        "The goat seems to have devoured the roses.",
        "The roses seem to have been devoured by the goat.",
        "We believe the goat to have devoured the roses.",
        "The goat is believed to have devoured the roses.",
        "The goat hopes to have devoured the roses.",
        "Which roses has the goat devoured?",
        "Which goat do you think devoured the roses?",
        "Which roses do you think that Ann said that the goat devoured?",
        "By which goat were the roses devoured?",
        "Ann admired the roses that the goat devoured.",
        "Ann admired the roses which the goat devoured.",
        "Ann admired the roses the goat devoured.",
        "Ann admired the goat that devoured the roses.",
        "Ann admired the roses devoured by the goat.",
        "The roses, the goat devoured.",
        "It was the roses that the goat devoured.",
        "The goat laughed and devoured the roses.",
        "Which roses has Ann planted and the goat devoured?",
        "Every goat devoured some roses.",
    ],
)
def test_movement_keeps_roles(english, sentence):
    assert arguments(english, sentence, "devoured") == ["agent:goat", "theme:roses"]


@pytest.mark.parametrize(
    ("sentence", "predicate", "roles"),
    [
        ("A letter arrived.", "arrived", "theme:letter"),
        ("There arrived a stranger.", "arrived", "theme:stranger"),
        ("It snowed.", "snowed", ""),
        ("How proud is Ann of Tom?", "proud", "experiencer:Ann theme:Tom"),
        ("The thunder frightened Ann.", "frightened", "experiencer:Ann theme:thunder"),
        ("Ann lent Tom a ladder.", "lent", "agent:Ann recipient:Tom theme:ladder"),
        ("Ann lent a ladder to Tom.", "lent", "agent:Ann recipient:Tom theme:ladder"),
        ("Tom was lent a ladder.", "lent", "recipient:Tom theme:ladder"),
        ("Who did Ann lend a ladder to?", "lend", "agent:Ann recipient:Who theme:ladder"),
        ("Ann said that Tom laughed.", "said", "agent:Ann proposition:laughed"),
        ("Ann seems to laugh.", "seems", "proposition:laugh"),
        ("Ann tried to laugh.", "laugh", "agent:Ann"),
        ("Ann promised Tom to laugh.", "laugh", "agent:Ann"),
        ("Ann persuaded Tom to laugh.", "laugh", "agent:Tom"),
        ("Tom was persuaded to laugh.", "laugh", "agent:Tom"),
        ("Who did Ann persuade to try to laugh?", "laugh", "agent:Who"),
        ("Ann wants to be invited.", "invited", "theme:Ann"),
        ("Ann enjoys painting fences.", "painting", "agent:Ann theme:fences"),
        ("Ann left without paying.", "paying", "agent:Ann"),
        ("The fence is easy to paint.", "paint", "theme:fence"),
        ("We consider the plan foolish.", "foolish", "theme:plan"),
        ("Ann and Tom laughed.", "laughed", "agent:Ann agent:Tom"),
        ("Ann's brother laughed.", "laughed", "agent:brother"),
    ],
)
def test_roles(english, sentence, predicate, roles):
    assert arguments(english, sentence, predicate) == roles.split()
