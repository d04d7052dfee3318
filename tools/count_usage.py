"""Write the English lexicon's `usage.tsv` from the counts in WordNet's `cntlist.rev`.

python tools/count_usage.py [WORDNET_FOLDER]
"""

from __future__ import annotations

from collections import Counter
from pathlib import Path

import wordnet

from pad.lexicon import usage
from pad.paths import LANGUAGES

# The concordances tag every word of 186 texts, and the verbs alone of 166 more.
_MILLIONS = dict.fromkeys(usage.COLUMNS, (186 + 166) * 2000 / 1e6) | dict.fromkeys(
    ("n", "a", "adv"), 186 * 2000 / 1e6
)
# WordNet's sentence frames with no object, with one and with two.
_FRAMES = dict(zip(usage.VALENCIES, ({1, 2, 3, 23}, {8, 9, 10, 11}, {14}), strict=True))

_HEAD = """\
Uses in a million words, as a noun, a verb, an adjective and an adverb; then as a verb in
senses that allow no object, one object and two. Written by tools/count_usage.py
from the counts of Princeton's semantic concordances, in WordNet 3.0.
"""


def valencies(folder: Path) -> Counter[tuple[str, str]]:
    """The concordances tag senses and not frames, so a sense counts for each of its frames."""
    total: Counter[tuple[str, str]] = Counter()
    for sense in wordnet.senses(folder):
        for valency, frames in _FRAMES.items():
            if sense.frames & frames:
                total[sense.lemma.lower(), valency] += sense.count
    return total


def usage_text(folder: Path) -> str:
    counts = wordnet.counts(folder) + valencies(folder)
    rows = [
        "\t".join((lemma, *(str(round(counts[lemma, c] / _MILLIONS[c])) for c in usage.COLUMNS)))
        for lemma in sorted({lemma for lemma, _ in counts})
        if lemma.replace("-", "").isalpha()
    ]
    return wordnet.credited(_HEAD) + "\n".join(rows) + "\n"


if __name__ == "__main__":
    text = usage_text(wordnet.chosen_folder())
    (LANGUAGES / "english" / usage.FILE).write_text(text, "utf-8")
