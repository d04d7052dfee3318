"""Each example of the playground gets the verdict that its lesson claims."""

import pytest

import pad
from pad.engine.pool import POOL
from pad.playground.lessons import LESSONS
from pad.text.example import Example

TRIALS = [trial for lesson in LESSONS for trial in lesson.trials]


@pytest.fixture(scope="module", autouse=True)
def workers_as_in_the_playground():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PAD_INTERACTIVE", "1")
        POOL.rest()
        yield
    POOL.rest()


@pytest.mark.parametrize("trial", TRIALS, ids=lambda trial: trial.text)
def test_an_example_shows_its_point(trial):
    settings = {"disable": trial.disable, "parameters": dict(trial.parameters), "timeout": 60}
    verdict = pad.judge(trial.text.lstrip("*"), grammar=trial.grammar, **settings)
    assert Example.typed(trial.text).matches(verdict)
    if trial.breaks:
        assert trial.breaks in [violation.principle for violation in verdict.violations]
