"""Time building, loading and using the English lexicon: python benchmarks/lexicon.py"""

import os
import tempfile
import time
import timeit
from collections.abc import Callable

from pad.lexicon import Lexicon
from pad.paths import LANGUAGES

ENGLISH = LANGUAGES / "english"
SENTENCES = (
    "The old man gave Mary a book about the war.",
    "Yesterday, John's sister didn't give the old man her books.",
)


def best(action: Callable[[], object], number: int, repeat: int) -> float:
    """The least processor time of one call, in seconds."""
    return (
        min(timeit.repeat(action, timer=time.process_time, number=number, repeat=repeat)) / number
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as cache:
        os.environ["PAD_CACHE"] = cache
        print(f"build, empty cache  {best(lambda: Lexicon.load(ENGLISH), 1, 1):.2f} s")
        print(f"load, filled cache  {best(lambda: Lexicon.load(ENGLISH), 1, 9) * 1e3:.0f} ms")
        lexicon = Lexicon.load(ENGLISH)
    for sentence in SENTENCES:
        seconds = best(lambda sentence=sentence: lexicon.analyse(sentence), 1000, 9)
        print(f"analyse, warm       {seconds * 1e6:.0f} µs  {sentence}")


if __name__ == "__main__":
    main()
