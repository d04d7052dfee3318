"""The program that times Link Grammar, under whichever Python has its binding.

It imports nothing of the package. Each line of input is `[sentence, limit, timeout]` in JSON.
The library prints notices of its own, so every reply begins with a mark.
"""

import json
import math
import sys
import time

_FEWEST_LINKAGES = 100  # the library's default: it ranks this many to find the best
_MOST_LINKAGES = 100_000


def reply(**fields: object) -> None:
    print("\nreply", json.dumps(fields), flush=True)


def main() -> None:
    from linkgrammar import Clinkgrammar, Dictionary, LG_TimerExhausted, ParseOptions, Sentence

    dictionary = Dictionary("en")
    reply(version=Clinkgrammar.linkgrammar_get_version().removeprefix("link-grammar-"))
    for line in sys.stdin:
        text, limit, timeout = json.loads(line)
        ranked = min(max(limit or _MOST_LINKAGES, _FEWEST_LINKAGES), _MOST_LINKAGES)
        options = ParseOptions(
            verbosity=0,
            max_null_count=0,
            linkage_limit=ranked,
            max_parse_time=math.ceil(timeout or -1),
        )
        start = time.perf_counter()
        sentence = Sentence(text, dictionary, options)
        try:
            linkages = sentence.parse()
        except LG_TimerExhausted:
            reply(status="timeout")
            continue
        if not linkages:
            reply(status="error")
            continue
        count = sum(1 for _ in zip(range(limit or ranked), linkages, strict=False))
        seconds = time.perf_counter() - start
        found = Clinkgrammar.sentence_num_linkages_found(sentence._obj)
        complete = count == len(linkages) and found <= ranked
        reply(status="finished", seconds=seconds, readings=count, complete=complete)


if __name__ == "__main__":
    main()
