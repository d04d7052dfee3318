"""Options change how a strategy searches, and never what it finds."""

from pathlib import Path

import pytest

import pad

POSTPONE = Path(__file__).parents[2] / "examples" / "postpone.pl"
SENTENCES = ["everybody -s love somebody", "harry be loved", "harry -s love"]


def run(sentence, strategy, options=None):
    chosen = {str(strategy): options} if options else None
    (only,) = pad.compare(sentence, [strategy], grammar="classic", options=chosen).runs.values()
    assert only.status == "finished"
    return only


@pytest.mark.parametrize(
    ("strategy", "plain", "options"),
    [
        ("pad1", "pad1", {"order": ["x_bar", "move-alpha", "phonology"]}),
        ("pad1", "pad1", {"order": ["x_bar", "theta", "move_alpha", "lf_movement"]}),
        ("pad2", "pad2", {"delay": {"theta": "end", "case_filter": "end"}}),
        ("pad2", "pad2", {"delay": {"case-filter": "none"}}),
        ("pad2", "pad2", {"delay": {"phonology": "ss"}}),
        ("pad2", "pad2", {"delay": {"lf_movement": "lf"}}),
        (POSTPONE, "pad2", None),
        (POSTPONE, "pad2", {"principle": "theta"}),
    ],
)
def test_same_readings_at_another_cost(classic, strategy, plain, options):
    changed = [run(sentence, strategy, options) for sentence in SENTENCES]
    unchanged = [run(sentence, plain) for sentence in SENTENCES]
    assert [list(each.readings) for each in changed] == [list(each.readings) for each in unchanged]
    assert [each.inferences for each in changed] != [each.inferences for each in unchanged]


@pytest.mark.parametrize(
    ("strategy", "options", "message"),
    [
        ("pad1", {"order": ["thetta"]}, "no principle `thetta`; the principles are x_bar, theta"),
        ("pad2", {"delay": {"theta": "lf"}}, "choose from d_structure, end, none"),
        ("pad2", {"delay": "theta"}, "PRINCIPLE:LEVEL"),
        (POSTPONE, {"principle": "binding"}, "no principle `binding`"),
    ],
)
def test_a_wrong_option_gets_the_right_ones(classic, strategy, options, message):
    with pytest.raises(pad.InputError, match=message):
        pad.parse("harry be loved", grammar="classic", strategy=strategy, options=options)


def test_the_shown_program_follows_the_options(shell):
    shown = shell("show", "--grammar", "classic", "--strategy", "pad1", "--option", "order=theta")
    assert shown.out.index("theta(DS)") < shown.out.index("x_bar(DS)")
    shown = shell(
        "show", "--grammar", "classic", "--strategy", "pad2", "--option", "delay=theta:end"
    )
    assert ["%", "theta", "end"] in [line.split() for line in shown.out.splitlines()]
