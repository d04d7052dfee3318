"""Presenting sentences to the learner, and reporting what each one taught."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from importlib.resources import files
from itertools import islice
from typing import Literal

from pad.errors import InputError, PadError, UnknownWordError
from pad.lexicon import Lexicon
from pad.processor import Language
from pad.rivals.lparsifal import rulefile
from pad.rivals.lparsifal.constituents import Item
from pad.rivals.lparsifal.learner import Change, Hearing, Learner
from pad.rivals.lparsifal.rules import Table, rule_text, schemas
from pad.rivals.lparsifal.senses import insertable, items
from pad.settings import FilePath
from pad.text.files import write_atomically

Outcome = Literal["new-rule", "generalised", "parsed", "skipped", "unknown-word", "error"]

PASSES = 20
MAX_WORDS = 50
"""The most words in an example. Finding a rule takes time quadratic in its length."""


@dataclass(frozen=True)
class Lesson:
    """What one hearing of a sentence taught.

    Attributes:
        number: The sentence's place among those given, from 0.
        hearing: The pass over the sentences, from 1.
        status: `new-rule` or `generalised` if it changed a rule; `parsed` if it needed none;
            `skipped` if it was too hard; `unknown-word` or `error` if it could not be read.
        rule: The rule as this hearing left it.
        message: The phrase structure that a new rule induced, or why the sentence was not read.
    """

    sentence: str
    number: int
    hearing: int
    status: Outcome
    rule: str = ""
    message: str = ""

    def __str__(self) -> str:
        detail = f"{self.rule} ({self.message})" if self.rule and self.message else ""
        detail = detail or self.rule or self.message
        return f"{self.status}: {detail}" if detail else self.status


@dataclass(frozen=True, repr=False)
class Learning:
    """The outcome of `learn`. Give it, or its saved file, as the option `rules` of `lparsifal`.

    Attributes:
        lessons: One for each sentence of the first pass, and one for each later hearing that
            taught a rule or first parsed a sentence.
        rules: The text of the rules file.
        schemas: The phrase structure induced, a line for each category.
        unparsed: The sentences that the final rules do not parse.
    """

    lessons: tuple[Lesson, ...]
    rules: str
    schemas: tuple[str, ...]
    unparsed: tuple[str, ...]

    def save(self, path: FilePath) -> None:
        """Write the rules file, whole or not at all."""
        write_atomically(path, self.rules)

    def __repr__(self) -> str:
        count = len(rulefile.loads(self.rules))
        return f"<Learning: {count} rules, {len(self.unparsed)} sentences unparsed>"


def given_rules(source: object, keyword: str) -> Table:
    """The rules of a file or of an earlier result."""
    if isinstance(source, Learning):
        return rulefile.loads(source.rules)
    if not isinstance(source, str | os.PathLike):
        raise TypeError(
            f"{keyword} takes a path or the result of pad.learn, not {type(source).__name__}."
        )
    return rulefile.load(source)


def curriculum(language: Language) -> list[str | Sequence[str]]:
    """The built-in examples, simplest first."""
    lines = files(__package__).joinpath("curriculum.txt").read_text("utf-8").splitlines()
    sentences: list[str | Sequence[str]] = [s for s in lines if s and not s.startswith("#")]
    try:
        for sentence in sentences:
            language.lexicon.analyse(sentence)
    except UnknownWordError:
        raise InputError(
            f"The built-in curriculum is English, and `{language.name}` lacks its words. Learn "
            "from sentences of your own (`pad learn FILE --out RULES`), and give `lparsifal` "
            "those rules (`--option rules=RULES`)."
        ) from None
    return sentences


def curriculum_rules(language: Language) -> Table:
    """The rules that the curriculum teaches, learned once for each lexicon."""
    return _taught(language.lexicon, tuple(curriculum(language)))


@lru_cache(maxsize=8)
def _taught(lexicon: Lexicon, sentences: tuple[str, ...]) -> Table:
    return rulefile.loads(present(lexicon, sentences, {}, PASSES).rules)


def present(
    lexicon: Lexicon, sentences: Sequence[str | Sequence[str]], known: Table, passes: int
) -> Learning:
    """Let a learner that has the `known` rules hear the sentences, in order, pass after pass."""
    examples: dict[int, tuple[Item, ...]] = {}
    unread: dict[int, PadError] = {}
    for number, sentence in enumerate(sentences):
        try:
            examples[number] = _example(lexicon, sentence)
        except (UnknownWordError, InputError) as error:
            unread[number] = error
    learner = Learner(insertable(lexicon), dict(known))
    heard = list(islice(_passes(learner, examples), passes))
    texts = [text if isinstance(text, str) else " ".join(text) for text in sentences]
    lessons = []
    for number, failure in unread.items():
        status: Outcome = "unknown-word" if isinstance(failure, UnknownWordError) else "error"
        lessons.append(Lesson(texts[number], number, 1, status, message=str(failure)))
    for count, hearings in enumerate(heard, 1):
        for number, (parsed, change, _) in hearings.items():
            if change and change.pattern is not None:
                lessons.append(Lesson(texts[number], number, count, *_taught_by(change)))
            elif count == 1 or parsed:
                status = "parsed" if parsed else "skipped"
                lessons.append(Lesson(texts[number], number, count, status))
    return Learning(
        tuple(sorted(lessons, key=lambda lesson: (lesson.hearing, lesson.number))),
        rulefile.dumps(learner.rules),
        tuple(schemas(learner.rules)),
        tuple(t for n, t in enumerate(texts) if n in unread or not learner.parses(examples[n])),
    )


def _passes(
    learner: Learner, examples: dict[int, tuple[Item, ...]]
) -> Iterator[dict[int, Hearing]]:
    """Hear every example, and then again those not yet parsed, until a pass changes nothing."""
    pending = list(examples)
    checked = dict(learner.rules)
    while pending:
        before = dict(learner.rules)
        hearings = {number: learner.hear(examples[number]) for number in pending}
        yield hearings
        pending = [number for number, hearing in hearings.items() if not hearing.parsed]
        settled = learner.rules == before
        if learner.rules != checked and (settled or not pending):
            # A new rule can lead astray a sentence that the old ones parsed.
            checked = dict(learner.rules)
            unparsed = [number for number, words in examples.items() if not learner.parses(words)]
            if unparsed != pending:
                pending = unparsed
                continue
        if settled and not any(each.change or each.withdrew for each in hearings.values()):
            return


def _example(lexicon: Lexicon, sentence: str | Sequence[str]) -> tuple[Item, ...]:
    lattice = lexicon.analyse(sentence).unstructured("`lparsifal`")
    if len(lattice.words) > MAX_WORDS:
        raise InputError(f"An example may have at most {MAX_WORDS} words.")
    return items(lattice)


def _taught_by(change: Change) -> tuple[Outcome, str, str]:
    packet, action = change.move
    assert change.pattern is not None
    rule = f"{packet}: {rule_text(action, change.pattern)}"
    if not change.new:
        return "generalised", rule, ""
    if not change.expansion:
        return "new-rule", rule, ""
    structure = f"{packet.phrase} → {' '.join(change.expansion)}"
    return "new-rule", rule, f"new category {structure}" if change.new_phrase else structure
