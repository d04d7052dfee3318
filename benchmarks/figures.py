"""Measure the project's figures of speed and memory, and print them as Markdown.

Run it on a quiet machine. With no arguments it runs every section, in under four minutes.
"""

from __future__ import annotations

import argparse
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice

import pad
from pad.benchmark import report
from pad.benchmark.report import duration
from pad.benchmark.standings import standings
from pad.benchmark.workloads import cases

Section = Callable[[], Iterator[str]]

GRAMMATICAL = ("Everybody loves somebody.", "Harry is loved.", "Everybody is loved.")
STARRED = ("harry -s love", "be loved harry", "harry be loved somebody", "love harry -s somebody")
CLASSIC = (
    *GRAMMATICAL,
    "Harry believes Mary to love somebody.",
    "Sue seems to be loved.",
    "Everybody claims somebody was believed to hate nobody.",
)
SHORT = ("Mary arrived.", "Harry loves Mary.", "Everybody is loved.", "Who did Mary see?")
EIGHT_WORDS = (
    "The old man gave Mary a red book.",
    "Which book did Mary say that John read?",
    "The children seem to have eaten the cake.",
    "Every student was persuaded to read a book.",
    "The woman who met John likes the garden.",
)
FAULTY = (
    "Who did Sue say that laughed?",
    "It appears John to be tired.",
    "The girls likes the garden.",
    "Herself admires Sue.",
    "John thinks that Sue admires himself.",
    "What did Sue meet the man who wrote?",
    "The teacher arrived the letter.",
    "Anybody has read the letter.",
    "Her saw the teacher.",
    "There is every dog in the garden.",
    "Sue put the letter.",
    "Garden the in of sleeps a.",
)
PATTERNS = (
    "The {noun} has {verb} {name}.",
    "Every {adjective} {noun} was {verb} by {name}.",
    "Which {noun} had {name} {verb}?",
    "{name} thinks that some {noun} is {adjective}.",
    "{name} seems to have {verb} the {noun} near the {noun}.",
    "The {noun} have {verb} {name}.",
)


def markdown(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(map(_cell, line))} |" for line in lines)


def _cell(value: object) -> str:
    return "" if value is None else f"{value:,}" if type(value) is int else str(value)


def targets(*rows: tuple[str, str, str, bool]) -> str:
    return markdown(
        ("figure", "measured", "target", "met"),
        [(*row[:3], "yes" if row[3] else "**no**") for row in rows],
    )


def timed(call: Callable[..., object], *arguments: object) -> float:
    start = time.perf_counter()
    call(*arguments)
    return time.perf_counter() - start


def by_strategy(result: pad.Benchmark) -> dict[str, list[pad.Measurement]]:
    """Each entrant's measurements, in the order of the sentences."""
    if not result.complete:
        raise KeyboardInterrupt
    if result.flagged:
        raise pad.PadError(f"The LFs of {', '.join(result.flagged)} differ.")
    names = [entrant.name for entrant in result.entrants]
    return {name: [m for m in result.measurements if m.strategy == name] for name in names}


def ratios(
    these: Sequence[pad.Measurement], those: Sequence[pad.Measurement], figure: str
) -> list[float]:
    """The first figure over the second, on each sentence that both finished."""
    pairs = [(getattr(a, figure), getattr(b, figure)) for a, b in zip(these, those, strict=True)]
    return [a / b for a, b in pairs if a and b]


def mean_ratio(values: Sequence[float]) -> str:
    return f"{statistics.geometric_mean(values):.2f}" if values else "not measured"


def shown(measurement: pad.Measurement, figure: str = "seconds") -> str:
    value = getattr(measurement, figure)
    if value is None:
        return measurement.status
    return f"{value:,}" if figure == "inferences" else duration(value)


def corpus(parser: pad.Parser) -> Iterator[str]:
    """The same endless sentences each time, over the whole lexicon and ever new names."""
    lexicon, chance = parser._language.lexicon, random.Random(0)
    words: dict[str, list[str]] = {"noun": [], "verb": [], "adjective": []}
    for spelling in sorted(filter(str.isalpha, lexicon.spellings())):
        found = {
            (e.category, *(e.features.get(name) for name in ("number", "form", "degree")))
            for e in lexicon.entries(spelling)
            if e.category != "v" or (e.frame and [a.category for a in e.frame.complements] == ["d"])
        }
        for kind, wanted in (
            ("noun", ("n", "sg", None, None)),
            ("verb", ("v", None, "en", None)),
            ("adjective", ("a", None, None, "positive")),
        ):
            if wanted in found:
                words[kind].append(spelling)
    while True:
        name = "".join(chance.choice("bdklmrtvz") + chance.choice("aiou") for _ in range(4))
        chosen = {kind: chance.choice(spellings) for kind, spellings in words.items()}
        yield chance.choice(PATTERNS).format(name=name.capitalize(), **chosen)


def warm() -> Iterator[str]:
    """A warm parse on `classic`"""
    rows = []
    for sentence in GRAMMATICAL:

        def parse(sentence: str = sentence) -> object:
            return [reading.lf for reading in pad.parse(sentence, grammar="classic")]

        median = statistics.median([timed(parse) for _ in range(550)][50:])
        rows.append((sentence, duration(median), "under 1 ms", median < 0.001))
    yield targets(*rows)
    yield "`pad.parse` with every LF read; the median of 500 calls."


def start() -> Iterator[str]:
    """Start-up"""
    rows = []
    for grammar in ("classic", "english"):
        with tempfile.TemporaryDirectory() as cache:
            (first, said), *later = [_command(grammar, cache) for _ in range(6)]
        cold = statistics.median(seconds for seconds, _ in later)
        announced = "announced" if said else "silent"
        met = first < 20 and (said or first < 2)
        rows.append(
            (f"first use of `{grammar}`", f"{duration(first)}, {announced}", "under 20 s", met)
        )
        rows.append((f"cold `pad parse` on `{grammar}`", duration(cold), "under 1 s", cold < 1))
    yield targets(*rows)
    yield (
        f'The whole of `pad parse "{GRAMMATICAL[0]}"`: once with an empty cache, which takes in '
        "the derivation, and then the median of five runs."
    )


def _command(grammar: str, cache: str) -> tuple[float, bool]:
    """The seconds that `pad parse` takes, and whether it says what it is doing."""
    program = "import sys; from pad.cli import main; sys.exit(main())"
    began = time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-c", program, "parse", "--grammar", grammar, GRAMMATICAL[0]],
        env={**os.environ, "PAD_CACHE": cache},
        capture_output=True,
        text=True,
    )
    if done.returncode:
        raise pad.PadError(f"`pad parse` failed on {grammar}: {done.stderr or done.stdout}")
    return time.perf_counter() - began, bool(done.stderr.strip())


def paper() -> Iterator[str]:
    """PAD1 to PAD3 on the paper's sentences"""
    names = ("pad1", "pad2", "pad3")
    sentences = GRAMMATICAL + STARRED
    runs = by_strategy(pad.bench(sentences, names, grammar="classic", repeats=15, peers=False))
    yield markdown(
        ("sentence", *(f"{name} {what}" for what in ("inferences", "search") for name in names)),
        [
            (
                sentence if sentence in GRAMMATICAL else f"\\*{sentence}",
                *(shown(runs[name][row], "inferences") for name in names),
                *(shown(runs[name][row], "search_seconds") for name in names),
            )
            for row, sentence in enumerate(sentences)
        ],
    )
    rows = []
    good = len(GRAMMATICAL)
    for slow, fast, figure, label, least in (
        ("pad1", "pad2", "inferences", "inferences", 1),
        ("pad2", "pad3", "search_seconds", "search time", 3),
    ):
        found = ratios(runs[slow][:good], runs[fast][:good], figure)
        lowest = min(found, default=0)
        measured = f"{mean_ratio(found)}, at least {lowest:.2f}"
        rows.append((f"{label}, {slow} over {fast}", measured, f"over {least}", lowest > least))
    yield targets(*rows)
    whole = mean_ratio(ratios(runs["pad2"][:good], runs["pad3"][:good], "seconds"))
    yield (
        "Medians of 15 repeats. A ratio is the geometric mean over the paper's three sentences, "
        "then the least; the starred strings are not the paper's. From Python, where both also pay "
        f"for the words and the trees, pad2 takes {whole} times as long as pad3."
    )


def classic() -> Iterator[str]:
    """Every strategy on `classic`"""
    yield from _strategies("classic", CLASSIC, repeats=15, timeout=1)


def english() -> Iterator[str]:
    """Every strategy on `english`"""
    yield from _strategies("english", SHORT, repeats=3, timeout=3)


def _strategies(
    grammar: str, sentences: Sequence[str], repeats: int, timeout: float
) -> Iterator[str]:
    result = pad.bench(sentences, grammar=grammar, repeats=repeats, timeout=timeout, peers=False)
    runs = by_strategy(result)
    order = [standing.entrant.name for standing in standings(result)]
    for figure, corner in (("seconds", "time"), ("inferences", "inferences")):
        yield markdown(
            (corner, *order),
            [
                (sentence, *(shown(runs[name][row], figure) for name in order))
                for row, sentence in enumerate(sentences)
            ],
        )
    figures = ("seconds", "search_seconds", "inferences", "peak_memory")
    yield markdown(
        ("without", "ratio", "time", "search", "inferences", "memory"),
        [
            (
                dropped,
                f"{lean} over {full}",
                *(mean_ratio(ratios(runs[lean], runs[full], figure)) for figure in figures),
            )
            for dropped, lean, full in (
                ("D-structure", "pad4", "pad3"),
                ("S-structure", "pad5", "pad4"),
                ("both", "pad5", "pad3"),
            )
        ],
    )
    yield (
        f"All readings, from Python; medians of {repeats} repeats, with a timeout of {timeout} s. "
        "A ratio is the geometric mean over the sentences that both strategies finish."
    )


def nltk() -> Iterator[str]:
    """`classic` against NLTK"""
    result = pad.bench(CLASSIC + STARRED, "auto", grammar="classic", repeats=15, limit=None)
    runs = by_strategy(result)
    if "nltk" not in runs:
        raise pad.PadError(" ".join(result.notes))
    yield markdown(
        ("sentence", "readings", "PAD", "NLTK"),
        [
            (ours.sentence, ours.readings, shown(ours), shown(theirs))
            for ours, theirs in zip(runs["auto"], runs["nltk"], strict=True)
        ],
    )
    found = ratios(runs["nltk"], runs["auto"], "seconds")
    lowest = min(found, default=0)
    measured = f"{mean_ratio(found)}, at least {lowest:.2f}"
    yield targets(("time, NLTK over PAD", measured, "over 1", lowest > 1))
    yield "All readings under `auto`; medians of 15 repeats."


def growth() -> Iterator[str]:
    """Long sentences"""
    (stacked,) = cases("english", ["attachment"], [30])
    plain = [case.sentence for case in cases("english", ["embedding"], [7, 67])]  # 20 and 200 words
    ambiguous = [sentence.replace("hopes", "thinks") for sentence in plain]
    sentences = [stacked.sentence, *plain, *ambiguous]
    result = pad.bench(sentences, "auto", limit=1, repeats=3, timeout=3, peers=False)
    phrases, *clauses = by_strategy(result)["auto"]
    if any(each.readings == 0 for each in result.measurements):
        raise pad.PadError("One of the long sentences has no reading.")
    rows = [("30 stacked PPs", shown(phrases), "under 1 s", (phrases.seconds or 1) < 1)]
    for verb, (short, long) in (("hopes", clauses[:2]), ("thinks", clauses[2:])):
        found = ratios([long], [short], "seconds")
        rows.append(
            (
                f"{long.size} words over {short.size}, embedded by *{verb} that*",
                f"{mean_ratio(found)} ({shown(long)} over {shown(short)})",
                "at most 30",
                bool(found) and found[0] <= 30,
            )
        )
    yield targets(*rows)
    yield (
        "The first reading under `auto`, from the workloads `attachment` and `embedding`; medians "
        "of 3 repeats, with a timeout of 3 s. *Think* also takes objects and small clauses, so "
        "its sentences are ambiguous."
    )


def eight_words() -> Iterator[str]:
    """PAD2 to PAD5 on eight words of English"""
    columns, late = {}, dict.fromkeys(("pad2", "pad3", "pad4", "pad5"), 0)
    for name in late:
        columns[name] = cells = list[str]()
        for sentence in EIGHT_WORDS:
            if late[name]:  # the target is already missed, and each timeout takes ten seconds
                cells.append("not run")
                continue
            run = pad.compare(sentence, name).runs[name]
            late[name] += run.status == "timeout"
            note = "" if run.readings else ", no reading"
            cells.append("timeout" if late[name] else duration(run.seconds) + note)
    yield markdown(("sentence", *columns), zip(EIGHT_WORDS, *columns.values(), strict=True))
    slow = [name for name in late if late[name]]
    yield targets(("strategies that time out", ", ".join(slow) or "none", "none", not slow))
    yield "One search for all readings, with the default timeout of 10 s."


def diagnosis() -> Iterator[str]:
    """Diagnosis"""
    with pad.Parser(timeout=3) as parser:
        preparing = timed(lambda: parser.judge("Him laughs.").violations)
        times, unfinished, accepted = [], 0, []
        for sentence in FAULTY:
            began = time.perf_counter()
            verdict = parser.judge(sentence)
            if verdict.status == "grammatical":
                accepted.append(sentence)
                continue
            unfinished += verdict.status == "timeout" or not verdict.complete
            times.append(time.perf_counter() - began)
    median = statistics.median(times)
    yield targets(("a diagnosis, median", duration(median), "under 0.5 s", median < 0.5))
    yield (
        f"`judge` with its violations, once on each of {len(times)} starred sentences. "
        f"The slowest took {duration(max(times))}, and "
        f"{unfinished} passed the timeout of 3 s. The first diagnosis, which loads or derives the "
        f"programs, took {duration(preparing)}."
    )
    if accepted:
        yield f"Accepted, and so not diagnosed: {' '.join(accepted)}"


def workers() -> Iterator[str]:
    """Two workers against one"""
    with pad.Parser() as parser:
        source = corpus(parser)
        sample = list(islice(source, 200))
        list(parser.judge_many(sample, jobs=1))
        each = timed(list, parser.judge_many(sample, jobs=1)) / len(sample)
        sentences = list(islice(source, max(100, round(3 / each))))
        rows = []
        for label, many in (
            ("judge_many", lambda jobs: parser.judge_many(sentences, jobs=jobs)),
            ("parse_many", lambda jobs: parser.parse_many(sentences, 1, jobs=jobs)),
        ):
            _drain(many(2))
            rounds = [[timed(_drain, many(jobs)) for jobs in (1, 2)] for _ in range(2)]
            one, two = (len(sentences) / min(times) for times in zip(*rounds, strict=True))
            measured = f"{two / one:.2f} ({two:,.0f} over {one:,.0f} sentences a second)"
            rows.append((f"`{label}`", measured, "at least 1.7", two / one >= 1.7))
    yield targets(*rows)
    yield (
        f"{len(sentences):,} generated sentences of 5 to 10 words, first readings only, with warm "
        "workers; the better of two alternating runs."
    )


def _drain(results: Iterable[object]) -> None:
    for result in results:
        if isinstance(result, pad.PadError):
            raise result


def memory(count: int) -> Iterator[str]:
    """A worker's resident memory over `count` sentences."""
    import psutil  # type: ignore[import-untyped]

    sizes: dict[int, int] = {}
    errors = 0
    with pad.Parser() as parser:
        parser.parse(SHORT[0])
        parser.close()  # a worker that has derived nothing, and served no other section
        parser.parse(SHORT[0])
        (worker,) = psutil.Process().children()
        results = parser.parse_many(islice(corpus(parser), count), 1, jobs=1)
        for done, result in enumerate(results, 1):
            errors += isinstance(result, pad.PadError)
            if not worker.is_running():
                raise pad.PadError(f"The worker was replaced after {done:,} sentences.")
            if done % (count // 100) == 0:
                sizes[done] = worker.memory_info().rss
    samples = list(sizes.values())
    earlier, later = max(samples[: len(samples) // 2]), max(samples[len(samples) // 2 :])
    tenths = list(sizes)[9::10]
    yield markdown(
        ("sentences", *map(_cell, tenths)), [("memory", *(report.size(sizes[n]) for n in tenths))]
    )
    yield targets(
        ("peak", report.size(max(samples)), "under 300 MB", max(samples) < 300e6),
        ("later half's peak over the earlier's", f"{later / earlier:.2f}", "at most 1.1",
         later <= 1.1 * earlier),
    )  # fmt: skip
    yield (
        "Resident memory of one worker, sampled 100 times. The sentences are generated over the "
        f"whole lexicon, each with a new name; {errors:,} gave an error or a timeout."
    )


SECTIONS: dict[str, Section] = {
    section.__name__.replace("_", "-"): section
    for section in (
        *(warm, start, paper, classic, english, nltk),
        *(growth, eight_words, diagnosis, workers),
    )
}


def main() -> int:
    command = argparse.ArgumentParser(description=__doc__)
    command.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(SECTIONS))
    command.add_argument(
        "--memory",
        type=int,
        nargs="?",
        const=100_000,
        metavar="N",
        help="follow a worker's memory over N sentences (100,000), and run only the named sections",
    )
    args = command.parse_args()
    if wrong := [name for name in args.sections if name not in SECTIONS]:
        command.error(f"there is no section `{wrong[0]}`; choose from {', '.join(SECTIONS)}")
    if args.memory is not None and args.memory < 100:
        command.error("--memory takes at least 100 sentences")
    names = args.sections or ([] if args.memory else SECTIONS)
    chosen = [(SECTIONS[name].__doc__, SECTIONS[name]()) for name in names]
    if args.memory:
        chosen.append(("A worker's memory", memory(args.memory)))

    began, failed = time.perf_counter(), False
    conditions = pad.bench("Harry laughs.", "pad2", grammar="classic", repeats=1)
    print(*report.conditions(conditions)[1:], sep="\n", end="\n\n")
    for title, parts in chosen:
        print(f"## {title}\n", flush=True)
        section_began = time.perf_counter()
        try:
            for part in parts:
                print(part, end="\n\n", flush=True)
        except pad.PadError as error:
            print(f"**Not measured.** {error}\n", flush=True)
            failed = True
        print(f"[{title}: {time.perf_counter() - section_began:.0f} s]", file=sys.stderr)
    print(f"[in all: {time.perf_counter() - began:.0f} s]", file=sys.stderr)
    return int(failed)


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
