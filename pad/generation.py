"""The axioms run the other way: from words to sentences, and from an LF to its PFs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import TYPE_CHECKING, Unpack, overload

from pad.errors import InputError
from pad.functions import Keywords, warm_parser
from pad.parser import Parser
from pad.results import Reading
from pad.settings import checked_limit
from pad.tree import Tree

if TYPE_CHECKING:
    from pad.lexicon import Lattice

MAX_WORDS = 6
"""The default length of the longest sentence."""

_LONGEST = 100


@dataclass(frozen=True)
class Sentences(Sequence[str]):
    """Generated sentences, shortest first. `complete` is false if a limit cut the list."""

    _items: tuple[str, ...] = ()
    complete: bool = True

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[str]: ...
    def __getitem__(self, index: int | slice) -> str | Sequence[str]:
        return self._items[index]

    def __len__(self) -> int:
        return len(self._items)

    def __repr__(self) -> str:
        return f"<Sentences: {len(self)}{'' if self.complete else ' and more'}>"


def generate(
    source: str | Iterable[str] | Tree | Reading,
    limit: int | None = 100,
    *,
    max_words: int = MAX_WORDS,
    **keywords: Unpack[Keywords],
) -> Sentences:
    """The grammatical sentences over some words, or the PFs of an LF.

    Args:
        source: Words, each of which may occur any number of times; or a reading or its LF, as
            parsed under the same grammar.
        limit: The most sentences to give, or None for all.
        max_words: The length of the longest sentence over words.
        keywords: Those of `Parser`. The timeout is for each of the many searches.
    """
    checked_limit(limit)
    parser = warm_parser(**keywords)
    if isinstance(source, Reading | Tree):
        found = pfs(parser, source)
    else:
        found = over_words(parser, source, max_words)
    items = tuple(islice(found, None if limit is None else limit + 1))
    return Sentences(items[:limit], limit is None or len(items) <= limit)


def over_words(parser: Parser, words: str | Iterable[str], max_words: int) -> Iterator[str]:
    """Each sentence of up to `max_words` words, by length and then in the order of `words`.

    A prefix is extended only if the axioms prove some sentence that begins with it. That is one
    search, of a lattice that has every word at each later position.
    """
    _needs_axioms(parser)
    if not isinstance(max_words, int):
        raise TypeError(f"max_words must be an int, not {type(max_words).__name__}.")
    if not 1 <= max_words <= _LONGEST:
        raise InputError(f"The longest sentence may have 1 to {_LONGEST} words, not {max_words}.")
    given = words.split() if isinstance(words, str) else words
    vocabulary = {word: parser.language.lexicon.analyse([word]) for word in given}
    if not vocabulary:
        raise InputError("Give at least one word to generate from.")
    anything = tuple(vocabulary.values())

    def extended(prefix: list[str], length: int) -> Iterator[str]:
        if len(prefix) == length:
            lattice = parser.language.lexicon.analyse(prefix)
        else:
            fixed = [(vocabulary[word],) for word in prefix]
            lattice = in_sequence([*fixed, *[anything] * (length - len(prefix))])
        if parser._prover.judge(lattice, parser._timeout) != "grammatical":
            return
        if len(prefix) == length:
            yield " ".join(prefix)
            return
        for word in vocabulary:
            yield from extended([*prefix, word], length)

    return (sentence for length in range(1, max_words + 1) for sentence in extended([], length))


def in_sequence(positions: Sequence[Sequence[Lattice]]) -> Lattice:
    """The lattice that has, at each position, any of the lattices given for it."""
    from pad.lexicon import Lattice

    tokens, start = [], 0
    for position, choices in enumerate(positions):
        end = start + 1 + sum(choice.end - 1 for choice in choices)
        free = start + 1
        for choice in choices:
            nodes = [start, *range(free, free + choice.end - 1), end]
            free += choice.end - 1
            tokens += [
                token._replace(
                    start=nodes[token.start], end=nodes[token.end], word=position, last=position
                )
                for token in choice.tokens
            ]
        start = end
    tokens.sort(key=lambda token: (token.start, token.end))
    return Lattice(("_",) * len(positions), tuple(tokens), start, "")


def pfs(parser: Parser, source: Reading | Tree) -> Iterator[str]:
    """The PFs of an LF.

    A `Tree` shows less than the axioms' own term for the LF, so its words are parsed to get that
    term back. The principles are then proved from the LF towards PF, with the words in any order.
    """
    _needs_axioms(parser)
    lf = source.lf if isinstance(source, Reading) else source
    if lf is None:
        raise InputError("This reading has no LF to generate from.")
    words = source.pf if isinstance(source, Reading) else [n.word for n in lf.leaves() if n.word]
    typed = [word.text for word in sorted(set(words), key=lambda word: word.index)]
    lattice = parser.language.lexicon.analyse(typed)
    prover = parser._prover
    prover.prepare()
    arguments = [prover._id, [_outline(node) for node in lf.walk()]]
    orders = prover.ask("prover/backwards.pl", "pfs", arguments, lattice, parser._timeout)
    if not orders:
        raise InputError(
            f"This is not an LF that the grammar `{parser._settings.grammar}` gives to "
            f"`{' '.join(typed)}`. Generate from the LF of a parse under the same grammar."
        )
    return iter(dict.fromkeys(_spelled(order, lattice) for order in orders))


def _outline(node: Tree) -> list[object]:
    word = -1 if node.word is None else node.word.index
    return [node.label, len(node.children), node.index or 0, word]


def _spelled(order: Sequence[int], lattice: Lattice) -> str:
    """Tokens as text. Those that make up whole typed words, in order, are written as typed."""
    runs: list[list[int]] = []
    for number in order:
        token = lattice.tokens[number]
        before = lattice.tokens[runs[-1][-1]] if runs else None
        if before and before.last == token.word and before.end == token.start:
            runs[-1].append(number)
        else:
            runs.append([number])
    parts = []
    for run in runs:
        first, last = lattice.tokens[run[0]], lattice.tokens[run[-1]]
        if any(n not in run and first.word <= lattice.tokens[n].word <= last.last for n in order):
            parts += [lattice.tokens[number].text for number in run]
        else:
            parts += lattice.words[first.word : last.last + 1]
    return " ".join(parts)


def _needs_axioms(parser: Parser) -> None:
    if parser._processor is not parser._prover:
        raise InputError(
            f"`{parser._settings.strategy}` does not prove from the axioms, so it cannot generate."
        )
