"""The answer to each kind of question about a grammar or a sentence, as events for the page.

Only `html` holds markup, and it comes from `pad.render`. The page sets all else as text.
"""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import asdict, replace

from pad.api.comparison import JOHNSONS, Comparer
from pad.api.principles import account
from pad.errors import InputError, SearchTimeout, UnknownWordError
from pad.lexicon.reader import PARTS_OF_SPEECH
from pad.parser import Parser
from pad.playground.jobs import Event, Events
from pad.playground.lessons import LESSONS
from pad.playground.offer import Offer
from pad.playground.question import Choices, Question
from pad.render import html
from pad.render.comparison import conclusions, duration
from pad.render.page import Block, Diagram, Levels, Section, Steps
from pad.render.results import View
from pad.results import Run, Verdict
from pad.text.example import Example
from pad.tracing import trace
from pad.tree import Tree

_MOST_ALTERNATIVES = 16
_MOST_DRAWN = 12
_MOST_STEPS = 2000
_LEVELS = {"d_structure": "DS", "s_structure": "SS", "lf": "LF"}


def offered(offer: Offer, _: Question) -> Events:
    """All that the page may choose from, and where it starts."""
    yield {
        "grammars": list(offer.grammars),
        "strategies": list(offer.strategies),
        "compared": [*JOHNSONS, "chart"],
        "classes": list(PARTS_OF_SPEECH),
        "start": asdict(offer.start),
        "lessons": [asdict(lesson) for lesson in LESSONS],
    }


def grammar(offer: Offer, question: Question) -> Events:
    """The constraints and parameters of the unchanged grammar, and then each statement."""
    parser = offer.parser(Choices(question.choices.grammar))
    described = parser._prover.description
    yield {"constraints": described.constraints, "parameters": described.parameters}
    for name, _ in described.constraints:
        if found := account(parser, name):
            yield {
                "constraint": name,
                "title": found.title,
                "statement": found.statement,
                "source": found.source,
                "examples": [str(example) for example in found.examples],
            }


def analysis(offer: Offer, question: Question) -> Events:
    """The verdict at once, then its trees and reasons, then the status of each alternative."""
    examples = _alternatives(question)
    chosen = _chosen(question)
    yield {"stage": "Loading the grammar"}
    parser = offer.parser(question.choices)
    yield {"stage": "Judging"}
    verdict = parser.judge(chosen.sentence)
    yield {
        "verdict": verdict.status,
        "sentence": chosen.sentence,
        "alternatives": [each.mark + each.sentence for each in examples if examples[1:]],
        "chosen": examples.index(chosen),
        "strange": _strange_words(parser, verdict),
    }
    yield {"stage": "Drawing" if verdict.status == "grammatical" else "Looking for the reason"}
    blocks = View(hide_empty=question.compact, most=_MOST_DRAWN).section(verdict).blocks
    yield {
        "html": html.blocks(blocks),
        "trees": [{"latex": t.to_forest(), "brackets": str(t)} for t in _trees(blocks)],
        "broken": list(dict.fromkeys(violation.principle for violation in verdict.violations)),
        **_readings(verdict),
    }
    for number, example in enumerate(examples if examples[1:] else ()):
        yield {"stage": "Judging the alternatives"}
        try:
            status: str = parser.judge(example.sentence).status
        except InputError:
            status = "error"
        yield {"alternative": number, "status": status}


def strategies(offer: Offer, question: Question) -> Events:
    """A row for each strategy as it finishes, and then whether they agree."""
    sentence = _chosen(question).sentence
    names = {offer.strategies[name]: name for name in question.strategies}
    yield {"stage": "Loading the strategies"}
    offer.parser(question.choices)  # which words a mistake in the choices
    comparer = Comparer(names, None, offer.keywords(question.choices))
    yield {"ready": True}
    runs: dict[str, Run] = {}
    rows = comparer.rows(sentence)
    for setting in comparer.names:
        yield {"stage": f"Running {names[setting]}", "running": names[setting]}
        run = runs[setting] = next(rows)[1]
        yield {
            "row": names[setting],
            "readings": len(run.readings) if run.status == "finished" else None,
            "time": duration(run.seconds),
            "inferences": run.inferences,
            "levels": [short for level, short in _LEVELS.items() if level in run.levels],
        }
    whole = comparer.comparison(sentence, runs)
    named = replace(whole, runs={names[each]: run for each, run in whole.runs.items()})
    yield {"conclusions": conclusions(named), "agree": named.agree}


def steps(offer: Offer, question: Question) -> Events:
    """The first steps of one strategy's search."""
    if len(question.strategies) != 1:
        raise InputError("Name one strategy to step through.")
    yield {"stage": f"Tracing {question.strategies[0]}"}
    parser = offer.parser(question.choices, question.strategies[0])
    yield asdict(trace(parser, _chosen(question).sentence, _MOST_STEPS))


def _alternatives(question: Question) -> list[Example]:
    examples = list(Example.typed(question.text).expanded())
    if examples[0].problem:
        raise InputError(examples[0].problem)
    if len(examples) > _MOST_ALTERNATIVES:
        raise InputError(
            f"This stands for {len(examples)} sentences, and the box takes {_MOST_ALTERNATIVES}. "
            "Put it in the list."
        )
    return examples


def _chosen(question: Question) -> Example:
    examples = _alternatives(question)
    return examples[question.choice if 0 <= question.choice < len(examples) else 0]


def _strange_words(parser: Parser, verdict: Verdict) -> dict[str, tuple[str, ...]]:
    """The words that the lexicon lacks, each with its near spellings."""
    if verdict.status == "unknown-word":
        try:
            parser.parse(verdict.sentence, limit=1)
        except UnknownWordError as error:
            return error.suggestions
        except InputError:  # such as a control character, which the verdict names
            return {}
    return dict.fromkeys(verdict.guessed, ())


def _readings(verdict: Verdict) -> Event:
    """A digest of each LF, by which the page tells the readings that a change gains and loses."""
    try:
        readings = verdict.readings
    except SearchTimeout:
        return {"readings": [], "complete": False}
    digests = [hashlib.sha256(str(each.lf).encode()).hexdigest()[:16] for each in readings]
    return {"readings": digests, "complete": readings.complete}


def _trees(blocks: Iterable[Block]) -> Iterator[Tree]:
    """The trees of the diagrams, in the order of the page."""
    for block in blocks:
        match block:
            case Diagram(tree):
                yield tree
            case Section(_, inner) | Steps(inner) | Levels(inner):
                yield from _trees(inner)
