"""The axioms run the other way: from words to sentences, and from an LF to its PFs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, islice
from typing import TYPE_CHECKING, Unpack, overload

from pad.errors import InputError
from pad.parser import Parser, warm_parser
from pad.results import Reading
from pad.settings import Keywords, checked_limit
from pad.tree import Tree

if TYPE_CHECKING:
    from pad.lexicon import Lattice, Token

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
    vocabulary = {word: parser._language.lexicon.analyse([word]) for word in given}
    if not vocabulary:
        raise InputError("Give at least one word to generate from.")
    anything = tuple(vocabulary.values())

    def extended(prefix: list[str], length: int) -> Iterator[str]:
        if len(prefix) == length:
            lattice = parser._language.lexicon.analyse(prefix).unstructured("Generation")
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
    prover = parser._prover
    prover.prepare()
    arguments = [prover._id, [_outline(node) for node in lf.walk()]]
    for text in dict.fromkeys([_typed(lf, {}), _typed(lf, _coindexed(lf))]):
        lattice = parser._language.lexicon.analyse(text)
        if orders := prover.ask("prover/backwards.pl", "pfs", arguments, lattice, parser._timeout):
            return iter(dict.fromkeys(_spelled(order, lattice) for order in orders))
    raise InputError(
        f"This is not an LF that the grammar `{parser._settings.grammar}` gives to "
        f"`{_typed(lf, {})}`. Generate from the LF of a parse under the same grammar."
    )


def _typed(lf: Tree, subscripts: Mapping[int, str]) -> str:
    """The words of an LF as they were typed. One leaf may stand for several: `each other`."""
    texts: dict[int, str] = {}
    commas = set()
    for leaf in lf.leaves():
        if leaf.word is None or leaf.text is None:
            continue
        if leaf.text == ",":
            commas.add(leaf.word.index)
        elif " " in leaf.text:
            texts[leaf.word.index] = leaf.text
        else:
            texts.setdefault(leaf.word.index, leaf.word.text)
    return " ".join(
        text + subscripts.get(index, "") + "," * (index in commas)
        for index, text in sorted(texts.items())
    )


def _coindexed(lf: Tree) -> dict[int, str]:
    """Subscripts to type on the last words of overt phrases that share an index."""
    bearers: dict[int, set[int]] = {}
    for node in lf.walk():
        if node.index and (words := [leaf.word.index for leaf in node.leaves() if leaf.word]):
            bearers.setdefault(node.index, set()).add(max(words))
    shared = [words for words in bearers.values() if len(words) > 1]
    letters = zip("ijklmnopqrstuvwxyz", shared, strict=False)
    return {word: f"_{letter}" for letter, words in letters for word in words}


def _outline(node: Tree) -> list[object]:
    word = -1 if node.word is None else node.word.index
    return [node.label, len(node.children), node.index or 0, word]


def _spelled(order: Sequence[int], lattice: Lattice) -> str:
    """Tokens as text. Those that make up a typed word, in order, are written as it was typed."""
    tokens = [lattice.tokens[number] for number in order]
    parts: list[str] = []
    for word, group in groupby(tokens, lambda token: None if token.text == "," else token.word):
        run = list(group)
        if word is None:
            parts[-1:] = ["".join([*parts[-1:], ","])]
            continue
        whole = sorted(token for token in tokens if token.word == word and token.text != ",")
        if len(run) > 1 and run == whole:
            parts += lattice.words[word : run[-1].last + 1]
        else:
            parts += [_written(token, lattice, alone=len(whole) == 1) for token in run]
        parts[-1] += "".join(f"_{token.subscript}" for token in run if token.subscript)
    return " ".join(parts)


def _written(token: Token, lattice: Lattice, alone: bool) -> str:
    return lattice.words[token.word] if alone and " " not in token.text else token.text


def _needs_axioms(parser: Parser) -> None:
    if parser._processor is not parser._prover:
        raise InputError(
            f"`{parser._settings.strategy}` does not prove from the axioms, so it cannot generate."
        )
