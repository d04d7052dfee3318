"""Families of sentences that grow along one axis each, in the words of `english` and `classic`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import cycle, islice

from pad.errors import InputError, wrong_name

OWN = "sentences"
"""The workload of a user's own sentences."""

LARGEST = 250
"""The largest size. It keeps every workload under the limit on the length of a sentence."""

_NAMES = ("Mary", "John", "Sue", "Harry", "Sally")
_ADJECTIVES = ("happy", "tall", "angry", "clever", "tiny", "famous", "honest")
_PLACES = ("near the house", "in the garden", "behind the door", "beside the river")
_QUANTIFIERS = ("everybody", "somebody", "everyone", "someone")


@dataclass(frozen=True)
class Workload:
    """`sentences` maps a language to its sentence of a given size, which `axis` names."""

    axis: str
    sizes: tuple[int, ...]
    sentences: Mapping[str, Callable[[int], str]]
    smallest: int = 1


@dataclass(frozen=True)
class Case:
    """A sentence to be measured."""

    workload: str
    size: int
    sentence: str


def _repeated(pattern: str, words: Sequence[str], count: int) -> str:
    return "".join(pattern.format(word) + " " for word in islice(cycle(words), count))


def _hoping(count: int) -> str:
    """`hope` takes no object and no small clause, so `that` can only be a complementiser."""
    return _repeated("{} hopes that", _NAMES, count)


def _claiming(count: int) -> str:
    return _repeated("{} claims", _NAMES, count)


def _expecting(arguments: Sequence[str], count: int) -> str:
    """`A laughs`, `A loves B`, `A expects B to love C`, and so on, with `count` arguments."""
    first, *others = islice(cycle(arguments), count)
    if len(others) < 2:
        predicate = f"loves {others[0]}" if others else "laughs"
    else:
        *middle, subject, last = others
        between = "".join(f"{argument} to expect " for argument in middle)
        predicate = f"expects {between}{subject} to love {last}"
    return f"{first.capitalize()} {predicate}."


def _with_adjectives(words: int) -> str:
    subject = "Mary" if words == 2 else f"The {_repeated('{}', _ADJECTIVES, words - 3)}woman"
    return f"{subject} arrived."


def _with_infinitives(words: int) -> str:
    """`classic` has no modifiers. An infinitive adds three words, and the ends make up the rest."""
    infinitives, spare = divmod(words - 2, 3)
    predicate = _repeated("expect {} to", _NAMES, infinitives) + ("love Sue" if spare else "laugh")
    verb, space, rest = predicate.partition(" ")
    return f"Bill will {predicate}." if spare == 2 else f"Bill {verb}s{space}{rest}."


WORKLOADS = {
    "length": Workload(
        "words",
        (2, 4, 8, 16, 32, 64),
        {"english": _with_adjectives, "classic": _with_infinitives},
        smallest=2,
    ),
    "embedding": Workload(
        "clauses",
        (1, 2, 4, 8, 16, 32),
        {
            "english": lambda n: f"{_hoping(n - 1)}Alice arrived.",
            "classic": lambda n: f"{_claiming(n - 1)}Bill laughs.",
        },
    ),
    "attachment": Workload(
        "prepositional phrases",
        (1, 2, 4, 8, 16),
        {"english": lambda n: f"Mary met the woman {_repeated('{}', _PLACES, n).rstrip()}."},
    ),
    "quantifiers": Workload(
        "quantifiers",
        (1, 2, 3, 4, 6),
        dict.fromkeys(("english", "classic"), lambda n: _expecting(_QUANTIFIERS, n)),
    ),
    "movement": Workload(
        "clauses in the chain",
        (1, 2, 4, 8, 16, 32),
        {
            "english": lambda n: (
                "Who does Alice admire?"
                if n == 1
                else f"Who do you hope that {_hoping(n - 2)}Alice admires?"
            ),
            "classic": lambda n: (
                "Bill is loved." if n == 1 else f"Bill seems {'to seem ' * (n - 2)}to be loved."
            ),
        },
    ),
    # The fault comes last, so that a parser has done all its work before it can refuse.
    "ungrammatical": Workload(
        "clauses",
        (1, 2, 4, 8, 16, 32),
        {
            "english": lambda n: f"{_hoping(n - 1)}she are happy.",
            "classic": lambda n: f"{_claiming(n - 1)}Bill is loved Sue.",
        },
    ),
}


def axis(workload: str) -> str:
    """What the size of a workload's sentence counts."""
    return WORKLOADS[workload].axis if workload in WORKLOADS else "words"


def check(names: Iterable[str], sizes: Iterable[int]) -> None:
    """Refuse a workload that does not exist, or a size that none has."""
    for name in names:
        if name not in WORKLOADS:
            raise wrong_name("workload", name, WORKLOADS)
    for size in sizes:
        if not isinstance(size, int):
            raise TypeError(f"A size must be an int, not {type(size).__name__}.")
        if not 1 <= size <= LARGEST:
            raise InputError(f"A size must be from 1 to {LARGEST}, not {size}.")


def cases(language: str, names: Sequence[str], sizes: Sequence[int]) -> list[Case]:
    """The sentences of the named workloads, or else of all that the language has."""
    known = [name for name, workload in WORKLOADS.items() if language in workload.sentences]
    if not known:
        raise InputError(f"No workload is written in `{language}`. Give sentences of your own.")
    for name in names:
        if name not in known:
            raise InputError(
                f"`{language}` lacks the constructions of the workload `{name}`. "
                f"Choose from: {', '.join(known)}."
            )
    return [
        Case(name, size, WORKLOADS[name].sentences[language](size))
        for name in dict.fromkeys(names or known)
        for size in sorted(
            {max(n, WORKLOADS[name].smallest) for n in sizes or WORKLOADS[name].sizes}
        )
    ]
