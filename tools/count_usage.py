"""Write the English lexicon's `usage.tsv` from the counts in WordNet's `cntlist.rev`.

python tools/count_usage.py [WORDNET_FOLDER]
"""

from __future__ import annotations

import sys
from pathlib import Path

import wordnet

from pad.lexicon import usage
from pad.paths import LANGUAGES

# The concordances tag every word of 186 texts, and the verbs alone of 166 more.
_MILLIONS = {"v": (186 + 166) * 2000 / 1e6} | dict.fromkeys(("n", "a", "adv"), 186 * 2000 / 1e6)

_HEAD = """\
Uses in a million words, as a noun, a verb, an adjective and an adverb. Written by
tools/count_usage.py from the counts of Princeton's semantic concordances, in WordNet 3.0.
"""


def usage_text(folder: Path) -> str:
    counts = wordnet.counts(folder)
    rows = [
        "\t".join((lemma, *(str(round(counts[lemma, c] / _MILLIONS[c])) for c in usage.CATEGORIES)))
        for lemma in sorted({lemma for lemma, _ in counts})
        if lemma.replace("-", "").isalpha()
    ]
    return wordnet.credited(_HEAD) + "\n".join(rows) + "\n"


if __name__ == "__main__":
    text = usage_text(Path(sys.argv[1]) if sys.argv[1:] else wordnet.FOLDER)
    (LANGUAGES / "english" / usage.FILE).write_text(text, "utf-8")
