"""Each phenomenon that follows from the principles, with good, odd and starred sentences."""

from pathlib import Path

import pytest

STATUS = {"*": "ungrammatical", "#": "odd"}
LINES = Path(__file__).with_name("judgements.txt").read_text("utf-8").splitlines()


@pytest.mark.parametrize("line", [line for line in LINES if line and not line.startswith("%")])
def test_judgement(english, line):
    verdict = english.judge(line.lstrip("*#"))
    if line[0] == "*" and verdict.status == "odd":  # it has only a strained reading
        assert "markedness" in {violation.principle for violation in verdict.violations}
    else:
        assert verdict.status == STATUS.get(line[0], "grammatical")
    assert not verdict.guessed
