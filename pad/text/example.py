"""A sentence of a file, with the judgement that the file gives it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from pad.errors import InputError
from pad.results import Verdict
from pad.text.alternatives import alternatives
from pad.text.margins import trimmed

SEVERAL = "several sentences"

_EXPECTED = {"*": "ungrammatical", "#": "odd", "?": "marginal", "": "grammatical"}
_FITTING = {
    "grammatical": ("grammatical",),
    "odd": ("odd",),
    "ungrammatical": ("ungrammatical",),
    "unacceptable": ("odd", "ungrammatical"),
}


def judgement(verdict: Verdict) -> str:
    """A verdict's status. A text of several sentences is refused unread, which is no judgement."""
    return SEVERAL if verdict.status == "ungrammatical" and verdict.message else verdict.status


def is_strained(verdict: Verdict) -> bool:
    """Whether its only readings are known to be strained. An odd verdict is diagnosed to tell."""
    return verdict.status == "odd" and any(v.principle == "markedness" for v in verdict.violations)


@dataclass(frozen=True)
class Example:
    """`expected` is a status, `unacceptable` (odd or ungrammatical) or `marginal` (not scored).

    `label` is the example's number, and `source` the text that it is one alternative of.
    A line of `prose` in a handout is not to be judged.
    """

    sentence: str
    expected: str = "grammatical"
    file: str = ""
    line: int = 0
    problem: str = ""
    second_of_pair: bool = False
    may_be_comment: bool = False
    label: str = ""
    source: str = ""
    prose: bool = False

    @classmethod
    def typed(cls, text: str, file: str = "", line: int = 0) -> Example:
        """The example in a text that may have a number, a mark and a comment."""
        label, mark, sentence = trimmed(text)
        return cls(sentence.replace("\t", " ") or text, _EXPECTED[mark], file, line, label=label)

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}" if self.file else ""

    @property
    def mark(self) -> str:
        """The mark that says what is expected."""
        return next((m for m, name in _EXPECTED.items() if name == self.expected), "*")

    def fits(self, status: str) -> bool | None:
        """Whether a status is what was expected; None if nothing was."""
        return status in _FITTING[self.expected] if self.expected in _FITTING else None

    def outcome(self, verdict: Verdict) -> str:
        """As `judgement`, but `timeout` where a star turns on a diagnosis that did not finish."""
        starred_and_odd = self.expected == "ungrammatical" and verdict.status == "odd"
        return "timeout" if starred_and_odd and not verdict.complete else judgement(verdict)

    def matches(self, verdict: Verdict) -> bool | None:
        """As `fits`, but a star also fits a sentence whose only readings are strained."""
        if self.expected == "ungrammatical" and is_strained(verdict):
            return True
        return self.fits(self.outcome(verdict))

    def expanded(self) -> Iterator[Example]:
        """An example for each of its alternatives."""
        try:
            choices = [] if self.problem or self.prose else alternatives(self.mark, self.sentence)
        except InputError as error:
            yield replace(self, problem=str(error))
            return
        if not choices or choices == [(self.mark, self.sentence)]:
            yield self
            return
        for mark, sentence in choices:
            expected = self.expected if mark == self.mark else _EXPECTED[mark]
            yield replace(self, sentence=sentence, expected=expected, source=self.sentence)
