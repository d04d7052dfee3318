"""Measure LPARSIFAL: every figure of docs/lparsifal.md.

python benchmarks/lparsifal.py [roles starred curve orders head-final time]
python benchmarks/lparsifal.py cogs cola --cogs cogs-dev.tsv --cola cola-train.tsv
"""

from __future__ import annotations

import argparse
import random
import re
import statistics
import time
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from itertools import product
from pathlib import Path

from lparsifal_sample import CONSTRUCTIONS, STARRED, TESTING, TRAINING, mirrored, sample

import pad
from pad.rivals.lparsifal.baseline import Untaught
from pad.rivals.lparsifal.learning import PASSES

SIZE = 600
MEASURES = ("roles", "starred", "curve", "orders", "head-final", "time", "cogs", "cola")

Roles = frozenset[tuple[str, int, int]]

# COGS has three role names for noun phrases, and gives a name as text and a noun by its place.
COGS_NAMES = {
    "agent": "agent",
    "experiencer": "agent",
    "theme": "theme",
    "recipient": "recipient",
    "goal": "recipient",
}
COGS_ROLE = re.compile(r"\. (agent|theme|recipient) \( x _ (\d+) , (?:x _ )?(\S+) \)")


def parser_with(learning: pad.Learning | None) -> pad.Parser:
    return pad.Parser(strategy="lparsifal", options={"rules": learning} if learning else {})


def untaught() -> pad.Parser:
    """The baseline, which allows every move."""
    parser = parser_with(None)
    parser._processor = Untaught(parser._language, {})
    return parser


def first_reading(parser: pad.Parser, sentence: str) -> pad.Reading | None:
    try:
        return next(iter(parser.parse(sentence, limit=1)), None)
    except pad.UnknownWordError:
        return None


def roles(reading: pad.Reading | None) -> Roles | None:
    if reading is None:
        return None
    return frozenset(
        (role.name, role.predicate.index, role.argument.index) for role in reading.roles
    )


def percent(part: int, whole: int) -> str:
    return f"{100 * part / whole:5.1f}% ({part}/{whole})" if whole else "none"


@cache
def training() -> list[str]:
    return [sentence for _, sentence in sample(CONSTRUCTIONS, TRAINING, SIZE, seed=0)]


@cache
def testing() -> list[tuple[str, str, Roles | None]]:
    """Distinct test sentences with the roles of the prover's first reading, if it has one."""
    prover = pad.Parser(timeout=None)
    pairs = dict.fromkeys(sample(CONSTRUCTIONS, TESTING, SIZE, seed=1))
    return [(kind, text, roles(first_reading(prover, text))) for kind, text in pairs]


def agreeing(parser: pad.Parser) -> list[bool]:
    """Whether each test sentence gets the roles of the prover. Where that has none, it fails."""
    return [
        gold is not None and roles(first_reading(parser, text)) == gold
        for _, text, gold in testing()
    ]


def measure_roles(misses: bool) -> None:
    sampled = parser_with(pad.learn(training()))
    columns = [agreeing(sampled), agreeing(parser_with(None)), agreeing(untaught())]
    print(f"{'':20}{'sample':20}{'curriculum':20}every move")
    for kind in (*CONSTRUCTIONS, "all"):
        rows = [place for place, row in enumerate(testing()) if kind in (row[0], "all")]
        cells = (percent(sum(column[row] for row in rows), len(rows)) for column in columns)
        print(f"{kind:20}" + "".join(f"{cell:20}" for cell in cells))
    print("the prover has no reading for", sum(gold is None for *_, gold in testing()))
    for (_, text, gold), right in zip(testing(), columns[0], strict=True):
        if misses and not right:
            print(text, gold and sorted(gold), roles(first_reading(sampled, text)), sep="\t")


@cache
def corrupted() -> list[tuple[str, str]]:
    return list(dict.fromkeys(sample(STARRED, TESTING, SIZE, seed=2)))


def measure_starred(misses: bool) -> None:
    """The share of corrupted sentences that get a reading."""
    starred = corrupted()
    parsers = [parser_with(pad.learn(training())), parser_with(None), untaught()]
    accepted = [[pair for pair in starred if first_reading(p, pair[1])] for p in parsers]
    print(f"{'':20}{'sample':20}{'curriculum':20}every move")
    for kind in (*STARRED, "all"):
        whole, *parts = (sum(kind in (k, "all") for k, _ in rows) for rows in (starred, *accepted))
        print(f"{kind:20}" + "".join(f"{percent(part, whole):20}" for part in parts))
    if misses:
        print(*(text for _, text in accepted[0]), sep="\n")


def measure_curve() -> None:
    """The test sentences that get a reading, and the starred ones. The prover is not needed."""
    good = list(dict.fromkeys(sample(CONSTRUCTIONS, TESTING, SIZE, seed=1)))

    def cells(parser: pad.Parser) -> str:
        sets = (good, corrupted())
        marks = ([first_reading(parser, text) is not None for _, text in each] for each in sets)
        return "".join(f"{percent(sum(m), len(m)):20}" for m in marks)

    print(f"{'sentences':12}{'heard once':20}{'starred':20}{'until no change':20}starred")
    print(f"{'every move':12}{cells(untaught())}")
    for size in (25, 100, 200, SIZE):
        results = (pad.learn(training()[:size], passes=1), pad.learn(training()[:size]))
        print(f"{size:<12}" + "".join(cells(parser_with(learning)) for learning in results))


def measure_orders() -> None:
    for size, passes in product((100, 200, SIZE), (1, PASSES)):
        name, scores = f"{size} sentences, at most {passes} passes", []
        for seed in range(10):
            order = random.Random(seed).sample(training()[:size], size)
            learning = pad.learn(order, passes=passes)
            scores.append(100 * statistics.fmean(agreeing(parser_with(learning))))
        print(
            f"{name}: mean {statistics.fmean(scores):.1f}%, standard deviation "
            f"{statistics.stdev(scores):.1f}, from {min(scores):.1f}% to {max(scores):.1f}%"
        )


def measure_head_final() -> None:
    """A mirrored sentence should get the roles that the prover gives to its English original."""

    def by_word(reading: pad.Reading | None) -> Counter[tuple[str, str, str]] | None:
        if reading is None:
            return None
        return Counter(
            (role.name, role.predicate.text.lower(), role.argument.text.lower())
            for role in reading.roles
        )

    learning = pad.learn([final for _, final in mirrored(TRAINING, 200, seed=0)])
    print(*learning.schemas, sep="\n")
    parser, prover = parser_with(learning), pad.Parser()
    pairs = dict.fromkeys(mirrored(TESTING, 200, seed=1))
    golds = {final: by_word(first_reading(prover, english)) for english, final in pairs}
    right = sum(
        bool(gold) and by_word(first_reading(parser, s)) == gold for s, gold in golds.items()
    )
    print("the prover's roles:", percent(right, len(golds)))
    english = [original for original, final in pairs if original != final]
    taken = sum(first_reading(parser, sentence) is not None for sentence in english)
    print("English orders accepted:", percent(taken, len(english)))


def measure_time() -> None:
    """Process time of `parse`, the least of five runs."""
    start = time.process_time()
    parser = parser_with(None)
    print(f"making the parser, curriculum included: {time.process_time() - start:.1f} s")
    families: dict[str, Callable[[int], str]] = {
        "clauses": lambda count: "Mary said that " * count + "the dog barked",
        "PPs": lambda count: "Mary saw dogs" + " near the house" * count,
    }
    print(f"{'':10}{'words':>6}{'ms':>9}{'µs a word':>11}")
    for name, sentence in families.items():
        for count in (3, 9, 33, 99, 332):
            text, runs = sentence(count), []
            for _ in range(5):
                start = time.process_time()
                if not parser.parse(text):
                    raise SystemExit(f"No reading for {text}")
                runs.append(time.process_time() - start)
            words = len(text.split())
            print(f"{name:10}{words:6}{1e3 * min(runs):9.2f}{1e6 * min(runs) / words:11.0f}")


def measure_cogs(path: Path, misses: bool) -> None:
    """Learn from the first half's sentences alone, with no curriculum; test on the second half."""
    rows = [line.split("\t")[:2] for line in path.read_text("utf-8").splitlines()]
    half = len(rows) // 2
    learning = pad.learn([sentence for sentence, _ in rows[:half]])
    print(learning)
    for name, parser in (("learned", parser_with(learning)), ("every move", untaught())):
        print(name)
        score_cogs(parser, rows[half:], misses)


def score_cogs(parser: pad.Parser, rows: list[list[str]], misses: bool) -> None:
    parsed = exact = 0
    for sentence, formula in rows:
        reading = first_reading(parser, sentence)
        found = reading and {
            (
                COGS_NAMES[role.name],
                str(role.predicate.index),
                role.argument.text if role.argument.text[0].isupper() else str(role.argument.index),
            )
            for role in reading.roles
            if role.name in COGS_NAMES
        }
        right = found == set(COGS_ROLE.findall(formula))
        parsed += reading is not None
        exact += right
        if misses and not right:
            print(sentence, found, sep="\t")
    print("parsed:", percent(parsed, len(rows)))
    print("all roles right:", percent(exact, len(rows)))


def measure_cola(path: Path) -> None:
    """Linguists' own examples, most of them far outside the curriculum."""
    for name, parser in (("curriculum", parser_with(None)), ("every move", untaught())):
        print(name)
        score_cola(parser, path)


def score_cola(parser: pad.Parser, path: Path) -> None:
    counts: Counter[tuple[str, bool]] = Counter()
    for line in path.read_text("utf-8").splitlines():
        _, label, _, sentence = line.split("\t")
        try:
            counts[label, parser.judge(sentence).status == "grammatical"] += 1
        except pad.InputError:  # brackets or an empty category, which a rival cannot read
            counts[label, False] += 1
            counts["unread", False] += 1
    print("counted as refused, since they could not be read:", counts["unread", False])
    for label, name in (("1", "acceptable"), ("0", "starred")):
        taken = counts[label, True]
        print(f"{name} accepted:", percent(taken, taken + counts[label, False]))


def main(arguments: Sequence[str] | None = None) -> None:
    cli = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    cli.add_argument("measures", nargs="*", metavar="MEASURE", help=", ".join(MEASURES))
    cli.add_argument("--cogs", type=Path, metavar="FILE", help="COGS: sentence, tab, formula")
    cli.add_argument("--cola", type=Path, metavar="FILE", help="CoLA's four columns")
    cli.add_argument("--misses", action="store_true", help="print the sentences that go wrong")
    args = cli.parse_args(arguments)
    measures = {
        "roles": lambda: measure_roles(args.misses),
        "starred": lambda: measure_starred(args.misses),
        "curve": measure_curve,
        "orders": measure_orders,
        "head-final": measure_head_final,
        "time": measure_time,
    }
    if args.cogs:
        measures["cogs"] = lambda: measure_cogs(args.cogs, args.misses)
    if args.cola:
        measures["cola"] = lambda: measure_cola(args.cola)
    for name in args.measures:
        if name not in measures:
            cli.error(f"{name} needs --{name} FILE" if name in MEASURES else f"no measure {name}")
    for name in args.measures or measures:
        print(f"\n== {name}", flush=True)
        measures[name]()


if __name__ == "__main__":
    main()
