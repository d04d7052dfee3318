"""Score PAD on your copy of a public set of data, and print the figures as Markdown.

  pairs      BLiMP's JSON lines: sentence_good, sentence_bad and, if known, linguistics_term
  sentences  judged sentences: CoLA's tables, or any list or table that `pad check` reads
  text       JSON lines: a `sentence`, with lists of its `verbs` and `nouns` in lower case
  roles      the tables of COGS and SLOG: a sentence, a tab and its formula

A sentence that gets no judgement, as after a timeout, is never accepted and makes no pair right.
Such sentences are counted apart, under the figures.
"""

from __future__ import annotations

import argparse
import json
import random
import re
import statistics
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from tqdm import tqdm

import pad
from pad.benchmark.link_grammar import LinkGrammar
from pad.cli import flags
from pad.corpus import stream
from pad.errors import SeveralSentences, UnreadableWord
from pad.text import suite
from pad.text.example import SEVERAL, is_strained, judgement
from pad.text.files import read_lines

SCALE = {"ungrammatical": 0, "odd": 1, "grammatical": 2}
NO_JUDGEMENT = {
    "timeout": "sentences out of time",
    "unknown-word": "sentences with an unknown word",
    SEVERAL: "refused as several sentences",
    "error": "sentences that gave an error",
}
VERBAL = ("V", "I", "C")
# PAD's roles under the names that COGS and SLOG give to those of noun phrases.
COGS_NAMES = {name: name for name in ("agent", "theme", "recipient")}
COGS_NAMES |= {"experiencer": "agent", "goal": "recipient"}
QUESTION_WORDS = ("who", "what")
ROLE_TERM = re.compile(r"\.(?P<role>\w+)\(x_(?P<verb>\d+),(?:x_(?P<noun>\d+)|(?P<name>[^(),]+))\)")

# A role's name, the place of its verb, and the place of its noun or else a name.
Roles = frozenset[tuple[str, int, int | str]]


class Probe(NamedTuple):
    """A sentence, whether it is a good one, and what its first reading should show."""

    sentence: str
    good: bool = True
    verbs: frozenset[str] = frozenset()
    nouns: frozenset[str] = frozenset()
    roles: Roles | None = None
    phenomenon: str = ""


class Answer(NamedTuple):
    """`strained` is None if its diagnosis ran out of time. `faults` are the first reading's."""

    status: str
    strained: bool | None = False
    faults: tuple[str, ...] = ()

    @property
    def parsed(self) -> bool:
        return self.status in ("grammatical", "odd")


class Share(NamedTuple):
    part: int
    whole: int

    def __str__(self) -> str:
        percent = f"{100 * self.part / self.whole:.2f}%" if self.whole else "none"
        return f"{percent} ({self.part:,} of {self.whole:,})"


Item = tuple[Probe, ...]
Scored = Sequence[tuple[Item, Sequence[Answer]]]
Figures = dict[str, object]


def share(marks: Iterable[bool]) -> Share:
    counts = Counter(marks)
    return Share(counts[True], counts.total())


def lines(file: Path) -> Iterator[tuple[str, str]]:
    """Each line that is not blank, after its place."""
    numbered = enumerate(read_lines(file), 1)
    return ((f"{file}:{number}", line) for number, line in numbered if line.strip())


def records(file: Path, **kinds: type) -> Iterator[dict[str, Any]]:
    """The JSON object on each line, which must have these keys with values of these kinds."""
    for place, line in lines(file):
        try:
            record = json.loads(line)
        except (ValueError, RecursionError):
            record = None
        if not isinstance(record, dict):
            raise pad.InputError(f"{place}: expected one whole JSON object on the line.")
        for key, kind in kinds.items():
            if not isinstance(record.get(key), kind):
                wanted = "text" if kind is str else "a list"
                raise pad.InputError(f"{place}: expected {wanted} under `{key}`.")
        yield record


def read_pairs(file: Path) -> Iterator[Item]:
    for record in records(file, sentence_good=str, sentence_bad=str):
        phenomenon = str(record.get("linguistics_term") or file.stem)
        good = Probe(record["sentence_good"], phenomenon=phenomenon)
        yield good, good._replace(sentence=record["sentence_bad"], good=False)


def read_sentences(file: Path) -> Iterator[Item]:
    for example in suite.read_file(file, ()):
        if example.problem:
            raise pad.InputError(f"{example.place}: {example.problem}")
        if example.expected != "marginal" and not example.prose:
            yield (Probe(example.sentence, example.expected == "grammatical"),)


def read_text(file: Path) -> Iterator[Item]:
    for record in records(file, sentence=str, verbs=list, nouns=list):
        verbs, nouns = (frozenset(map(str, record[key])) for key in ("verbs", "nouns"))
        yield (Probe(record["sentence"], verbs=verbs, nouns=nouns),)


def read_roles(file: Path) -> Iterator[Item]:
    for place, line in lines(file):
        sentence, formula, *_ = *line.split("\t"), ""
        if "(" not in formula:
            raise pad.InputError(f"{place}: expected a sentence, a tab and a formula.")
        yield (Probe(sentence, roles=stated_roles(sentence, formula, place)),)


def stated_roles(sentence: str, formula: str, place: str) -> Roles:
    """The roles of a formula, in which `?` stands for the question word."""
    asked = [n for n, word in enumerate(sentence.lower().split()) if word in QUESTION_WORDS]
    roles = set()
    for term in ROLE_TERM.finditer("".join(formula.split())):
        if term["name"] == "?" and not asked:
            raise pad.InputError(f"{place}: the formula has `?`, but the sentence asks nothing.")
        if max(int(term["verb"]), int(term["noun"] or 0)) >= len(sentence.split()):
            raise pad.InputError(f"{place}: the formula has more words than `{sentence}`.")
        bearer = asked[0] if term["name"] == "?" else term["name"] or int(term["noun"])
        if term["role"] in COGS_NAMES.values():
            roles.add((term["role"], int(term["verb"]), bearer))
    return frozenset(roles)


def faults(probe: Probe, reading: pad.Reading) -> tuple[str, ...]:
    """The roles that a reading lacks or adds, or else the words whose category it mistakes."""
    if probe.roles is not None:
        found = {
            (COGS_NAMES[role.name], role.predicate.index, _bearer(role.argument))
            for role in reading.roles
            if role.name in COGS_NAMES
        }
        return tuple(sorted("{}({}, {})".format(*role) for role in found ^ probe.roles))
    tree = reading.s_structure or reading.lf
    leaves = tree.leaves() if tree else ()
    uses = {(leaf.word.text.lower(), leaf.label in VERBAL) for leaf in leaves if leaf.word}
    wrong = {word for word, verbal in uses if verbal and word in probe.nouns}
    wrong |= {word for word, _ in uses if word in probe.verbs and (word, True) not in uses}
    return tuple(sorted(wrong))


def _bearer(word: pad.Word) -> int | str:
    is_name = word.text[:1].isupper() and word.text.lower() not in QUESTION_WORDS
    return word.text if is_name else word.index


def judged(parser: pad.Parser, probe: Probe) -> Answer:
    verdict = parser.judge(probe.sentence)
    if probe.good and verdict.status == "odd":
        return Answer("odd", is_strained(verdict) if verdict.complete else None)
    return Answer(judgement(verdict))


def first_read(parser: pad.Parser, probe: Probe) -> Answer:
    readings = parser.parse(probe.sentence, limit=1)
    strained = readings.odd and judged(parser, probe).strained
    return Answer(readings.status, strained, faults(probe, readings[0]) if readings else ())


def linked(peer: LinkGrammar, probe: Probe) -> Answer:
    return Answer("grammatical" if peer.trial(probe.sentence).readings else "ungrammatical")


def _unanswered(error: pad.PadError) -> Answer:
    for kinds, status in (
        (pad.SearchTimeout, "timeout"),
        ((pad.UnknownWordError, UnreadableWord), "unknown-word"),
        (SeveralSentences, SEVERAL),
    ):
        if isinstance(error, kinds):
            return Answer(status)
    if isinstance(error, pad.GrammarError):
        raise error
    return Answer("error", faults=(str(error),))


def answered(ask: Callable[[Probe], Answer], items: Sequence[Item], jobs: int | None) -> Scored:
    probes = [probe for item in items for probe in item]
    results = tqdm(stream(ask, probes, jobs), total=len(probes), leave=False, disable=None)
    answers = iter([_unanswered(r) if isinstance(r, pad.PadError) else r for r in results])
    return [(item, [next(answers) for _ in item]) for item in items]


def is_right(item: Item, answers: Sequence[Answer]) -> bool:
    """A pair's good sentence outranks its bad one; any other is accepted if and only if good.

    What gets no judgement is never right.
    """
    if len(item) == 1:
        status = answers[0].status
        return status in SCALE and item[0].good == (status == "grammatical")
    good, bad = (SCALE.get(answer.status) for answer in answers)
    return good is not None and bad is not None and good > bad


def is_read_rightly(_: Item, answers: Sequence[Answer]) -> bool:
    return answers[0].parsed and not answers[0].faults


def pair_figures(scored: Scored) -> Figures:
    marks: dict[str, list[bool]] = {}
    for item, answers in scored:
        marks.setdefault(item[0].phenomenon, []).append(is_right(item, answers))
    return {
        "strict": share(mark for some in marks.values() for mark in some),
        **{f"strict, {name}": share(marks[name]) for name in sorted(marks) if len(marks) > 1},
        "good parsed": share(good.parsed for _, (good, _) in scored),
    }


def sentence_figures(scored: Scored) -> Figures:
    labels = [probe.good for (probe,), _ in scored]
    accepted = [item[0].good == is_right(item, answers) for item, answers in scored]
    both = list(zip(labels, accepted, strict=True))
    try:  # Matthews's correlation is Pearson's, of two variables with two values each
        correlation = f"{statistics.correlation(labels, accepted):.3f}"
    except statistics.StatisticsError:
        correlation = "undefined"
    return {
        "Matthews correlation": correlation,
        "acceptable accepted": share(ours for good, ours in both if good),
        "unacceptable refused": share(not ours for good, ours in both if not good),
        "unacceptable with no judgement": share(
            answer.status in NO_JUDGEMENT for (probe,), (answer,) in scored if not probe.good
        ),
        "accuracy": share(good == ours for good, ours in both),
    }


def reading_figures(name: str, scored: Scored) -> Figures:
    return {
        "parsed": share(answer.parsed for _, (answer,) in scored),
        name: share(is_read_rightly(*each) for each in scored),
    }


def common_figures(scored: Scored) -> Figures:
    every = [pair for item, answers in scored for pair in zip(item, answers, strict=True)]
    good = [answer for probe, answer in every if probe.good]
    return {
        "good but odd": share(answer.status == "odd" for answer in good),
        "good but strained": share(bool(answer.strained) for answer in good),
        "good but odd, with the cause out of time": share(a.strained is None for a in good),
        **{
            name: share(answer.status == status for _, answer in every)
            for status, name in NO_JUDGEMENT.items()
        },
    }


@dataclass(frozen=True)
class Measure:
    """A kind of data: the files of a folder that hold it, and how it is read, asked and scored."""

    suffix: str
    read: Callable[[Path], Iterator[Item]]
    ask: Callable[[pad.Parser, Probe], Answer]
    right: Callable[[Item, Sequence[Answer]], bool]
    figures: Callable[[Scored], Figures]


READ_RIGHTLY, ROLES_RIGHT = "verbs and nouns right", "all roles right"
MEASURES = {
    "pairs": Measure(".jsonl", read_pairs, judged, is_right, pair_figures),
    "sentences": Measure(".tsv", read_sentences, judged, is_right, sentence_figures),
    "text": Measure(
        ".jsonl", read_text, first_read, is_read_rightly, partial(reading_figures, READ_RIGHTLY)
    ),
    "roles": Measure(
        ".tsv", read_roles, first_read, is_read_rightly, partial(reading_figures, ROLES_RIGHT)
    ),
}
# A linkage is only counted, so the peer has no figure for these.
BEYOND_THE_PEER = (READ_RIGHTLY, ROLES_RIGHT, "good but ")


def items_in(paths: Sequence[Path], measure: Measure) -> list[Item]:
    items: list[Item] = []
    for path in paths:
        files = sorted(path.glob(f"*{measure.suffix}")) if path.is_dir() else [path]
        if not (found := [item for file in files for item in measure.read(file)]):
            kind = f"{measure.suffix} file with anything" if path.is_dir() else "item"
            raise pad.InputError(f"{path} has no {kind} to score.")
        items += found
    return items


def markdown(columns: Mapping[str, Figures]) -> str:
    names = next(iter(columns.values()))
    rows = [["measure", *columns], ["---"] * (1 + len(columns))]
    rows += [[name, *(str(c.get(name, "")) for c in columns.values())] for name in names]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def missed(item: Item, answers: Sequence[Answer]) -> str:
    parts = [item[0].phenomenon] if item[0].phenomenon else []
    for probe, answer in zip(item, answers, strict=True):
        parts += [answer.status, ("" if probe.good else "*") + probe.sentence, *answer.faults]
    return "\t".join(parts)


def run(args: argparse.Namespace) -> None:
    measure = MEASURES[args.kind]
    items = items_in(args.paths, measure)
    total = len(items)
    if 0 < args.sample < total:
        items = random.Random(args.seed).sample(items, args.sample)
    with ExitStack() as stack:
        # The peer comes first, so that a missing one is named before the long wait.
        peer = args.peer and stack.enter_context(closing(LinkGrammar(1, args.timeout)))
        parser = stack.enter_context(pad.Parser(**flags.keywords(args)))
        scored = answered(partial(measure.ask, parser), items, args.jobs)
        columns = {"PAD": measure.figures(scored) | common_figures(scored)}
        if peer:
            theirs = answered(partial(linked, peer), items, 1)
            columns[f"Link Grammar {peer.version}"] = {
                name: figure
                for name, figure in (measure.figures(theirs) | common_figures(theirs)).items()
                if not name.startswith(BEYOND_THE_PEER)
            }
    for item, answers in scored if args.misses else ():
        if not measure.right(item, answers):
            print(missed(item, answers))
    chosen = f"A sample of {len(items):,} (seed {args.seed}) of" if len(items) < total else "All"
    print(f"{chosen} {total:,} items, with a timeout of {args.timeout:g} s.\n")
    print(markdown(columns))


def main(arguments: Sequence[str] | None = None) -> int:
    command = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    command.add_argument("kind", choices=MEASURES)
    command.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="a file or a folder")
    command.add_argument(
        "--sample", type=int, default=0, metavar="N", help="score N items at random (default: all)"
    )
    command.add_argument("--seed", type=int, default=0, help="of the sample (default: 0)")
    command.add_argument("--peer", action="store_true", help="score Link Grammar too")
    command.add_argument("--misses", action="store_true", help="list the items that PAD gets wrong")
    flags.add_jobs(command)
    flags.add_strategy(command)
    flags.add_grammar(command)
    args = command.parse_intermixed_args(arguments)
    if args.sample < 0:
        command.error("--sample takes a number of items")
    try:
        run(args)
    except pad.PadError as error:
        print(f"accuracy: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return 0


if __name__ == "__main__":
    sys.exit(main())
