"""`prolog/pad.pl` works in plain swipl."""

import os
import subprocess
import sys
from pathlib import Path

from pad.paths import PROLOG

EXAMPLE = Path(__file__).parents[2] / "examples" / "no_quantified_objects.grammar"


def test_parses_words_and_text(tmp_path):
    goal = """
        current_prolog_flag(argv, [Grammar]),
        aggregate_all(count, parse([everybody, -s, love, somebody], _), Scopes),
        aggregate_all(count, parse("Ann is tickled.", _, [grammar(Grammar), strategy(pad5)]), Own),
        catch(parse("Harry blicks.", _), pad_error(input, Message), true),
        format("~w ~w ~w", [Scopes, Own, Message])
    """
    done = subprocess.run(
        ["swipl", "-f", "none", "-g", goal, "-t", "halt", PROLOG / "pad.pl", "--", EXAMPLE],
        env={**os.environ, "PAD_PYTHON": sys.executable},
        cwd=tmp_path,
        capture_output=True,
        text=True,
        timeout=60,
    )
    assert done.stdout.startswith("2 1 "), done.stderr
    assert "blicks" in done.stdout
