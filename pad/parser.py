"""The `Parser`: a grammar under a strategy."""

from __future__ import annotations

import weakref
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from pad.engine import terms
from pad.engine.pool import POOL
from pad.engine.prover import Prover
from pad.errors import (
    InputError,
    PadError,
    SearchTimeout,
    SeveralSentences,
    UnknownWordError,
    UnreadableWord,
)
from pad.paths import LANGUAGES
from pad.processor import Language, Processor
from pad.results import Diagnosis, Readings, Run, Verdict
from pad.rivals import rival
from pad.settings import RIVALS, FilePath, Settings, checked_limit, grammars

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from pad.lexicon import Lattice

PF = str | Sequence[str]

_open: weakref.WeakSet[Parser] = weakref.WeakSet()


class Parser:
    """Parses and judges sentences. Threads may share one, and it survives `fork` and pickling.

    Args:
        grammar: The name of a grammar, or the path of a grammar file.
        strategy: The name of a strategy or a rival model, or the path of a strategy file.
        lexicon: A file of further words, or several.
        parameters: New values for the grammar's parameters.
        disable: Constraints to waive.
        timeout: The seconds that one search may take, or None for no limit.
        options: Settings of the strategy, such as the order of the principles under `pad1`.
    """

    def __init__(
        self,
        grammar: FilePath = "english",
        strategy: FilePath = "auto",
        *,
        lexicon: FilePath | Iterable[FilePath] | None = None,
        parameters: Mapping[str, str | bool] | None = None,
        disable: str | Iterable[str] = (),
        timeout: float | None = 10.0,
        options: Mapping[str, object] | None = None,
    ) -> None:
        settings = Settings.of(grammar, strategy, lexicon, parameters, disable, timeout, options)
        self._settings = settings
        self._timeout = settings.timeout
        built_in = settings.grammar in grammars()
        chart = settings.strategy in ("auto", "chart") and not settings.parameters
        POOL.warm(settings.grammar if built_in else None, chart)
        from pad.lexicon import Lexicon  # while the worker starts

        own_files = [Path(file) for file in settings.lexicon]
        lexicon_read = Lexicon.load(LANGUAGES / settings.grammar, own_files) if built_in else None
        self._prover = Prover(settings)
        described = self._prover.description
        files = [*map(terms.path, described.lexicon_files), *own_files]
        self._lexicon = lexicon_read or Lexicon.load(terms.path(described.lexicon_folder), files)
        values = {name: value for name, value, _, _ in described.parameters}
        self._language = Language(settings.grammar, described.theory, self._lexicon, values)
        self._processor: Processor = self._prover
        if settings.strategy in RIVALS:
            if settings.disable:
                raise InputError(
                    f"`{settings.strategy}` does not prove from the axioms, "
                    "so it has no constraint to disable."
                )
            self._processor = rival(settings.strategy)(self._language, dict(settings.options))
            self._processor.prepare()
        _open.add(self)

    def parse(self, pf: PF, limit: int | None = 100) -> Readings:
        """The first `limit` readings of a sentence or a list of words; none if it is ungrammatical.

        Raises:
            UnknownWordError: A word is not in the lexicon, and cannot be guessed.
            SearchTimeout: The search passed the time limit.
            InputError: The input is empty, too long, or more than one sentence.
        """
        lattice = self._lattice(pf)
        readings = self._processor.parse(lattice, checked_limit(limit), self._timeout)
        object.__setattr__(readings, "sentence", typed(pf))
        return readings

    def judge(self, pf: PF) -> Verdict:
        """Whether a sentence is grammatical, and on request why not.

        An unknown word and a timeout are statuses here. Empty or overlong input raises, and so
        do brackets that do not pair up.
        """
        try:
            lattice = self._lattice(pf)
            status = self._processor.judge(lattice, self._timeout)
        except (UnknownWordError, UnreadableWord) as error:
            return Verdict("unknown-word", typed(pf), str(error))
        except SearchTimeout as error:
            return Verdict("timeout", typed(pf), str(error))
        except SeveralSentences as error:
            return Verdict("ungrammatical", typed(pf), str(error))
        kept = pf if isinstance(pf, str) else tuple(pf)
        refused = status == "ungrammatical"
        explain = _Job(self, Parser._diagnose, refused)
        diagnose = Diagnosis if status == "grammatical" else partial(explain, kept)
        parse = Readings if refused else partial(_Job(self, Parser.parse), kept)
        return Verdict(status, typed(pf), "", _guessed(lattice), diagnose, parse)

    def parse_many(
        self,
        sentences: Iterable[PF],
        limit: int | None = 100,
        *,
        jobs: int | None = None,
        executor: Executor | None = None,
    ) -> Iterator[Readings | PadError]:
        """`parse` each sentence, in order, reading only a little ahead.

        A sentence that would raise yields its error instead. The work is shared among `jobs`
        workers (by default one for each core), or is submitted to `executor`.
        """
        from pad.corpus import stream

        return stream(_Job(self, Parser.parse, checked_limit(limit)), sentences, jobs, executor)

    def judge_many(
        self, sentences: Iterable[PF], *, jobs: int | None = None, executor: Executor | None = None
    ) -> Iterator[Verdict | PadError]:
        """`judge` each sentence, in the manner of `parse_many`."""
        from pad.corpus import stream

        return stream(_Job(self, Parser.judge), sentences, jobs, executor)

    def close(self) -> None:
        """Stop the workers, unless another parser is open. A later call starts one again."""
        _open.discard(self)
        if not _open:
            POOL.rest()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __reduce__(self) -> tuple[Any, ...]:
        return parser_for, (self._settings,)

    def __repr__(self) -> str:
        return f"Parser({self._settings.grammar!r}, {self._settings.strategy!r})"

    def _lattice(self, pf: PF) -> Lattice:
        lattice = self._lexicon.analyse(pf)
        if self._processor is self._prover:
            return lattice
        return lattice.unstructured(f"`{self._settings.strategy}`")

    def _run(self, pf: PF, limit: int | None = None) -> Run:
        """Parse, and measure the search."""
        run = self._processor.run(self._lattice(pf), checked_limit(limit), self._timeout)
        object.__setattr__(run.readings, "sentence", typed(pf))
        return run

    def _confirmed(self, pf: PF, limit: int | None = None) -> Readings:
        """Those of this strategy's readings that the axioms as written confirm."""
        return self._prover.confirm(self._lattice(pf), limit, self._timeout)

    def _diagnose(self, pf: PF, refused: bool = False) -> Diagnosis:
        diagnose = self._processor.diagnose_refused if refused else self._processor.diagnose
        try:
            return diagnose(self._lattice(pf), self._timeout)
        except SearchTimeout:
            return Diagnosis(complete=False)


def typed(pf: PF) -> str:
    """A PF as one string."""
    return pf if isinstance(pf, str) else " ".join(pf)


def warm_parser(
    grammar: FilePath = "english",
    strategy: FilePath = "auto",
    *,
    lexicon: FilePath | Iterable[FilePath] | None = None,
    parameters: Mapping[str, str | bool] | None = None,
    disable: str | Iterable[str] = (),
    timeout: float | None = 10.0,
    options: Mapping[str, object] | None = None,
) -> Parser:
    """A parser that is kept between calls."""
    settings = Settings.of(grammar, strategy, lexicon, parameters, disable, timeout, options)
    return parser_for(settings)


def parser_for(settings: Settings) -> Parser:
    """A parser with these settings. It is made anew if a file of the user's may have changed."""
    return _kept(settings) if settings.built_in else _made(settings)


def _made(settings: Settings) -> Parser:
    return Parser(
        settings.grammar,
        settings.strategy,
        lexicon=settings.lexicon,
        parameters=dict(settings.parameters),
        disable=settings.disable,
        timeout=settings.timeout,
        options=dict(settings.options),
    )


_kept = lru_cache(maxsize=32)(_made)


def _guessed(lattice: Lattice) -> tuple[str, ...]:
    """The typed words that are covered by no entry of the lexicon's own."""
    listed: set[int] = set()
    for token in lattice.tokens:
        if not all(entry.guessed for entry in token.entries) and token.text[:1].isalnum():
            listed.update(range(token.word, token.last + 1))
    guessed = {token.word for token in lattice.tokens if token.entries[0].guessed} - listed
    return tuple([lattice.words[index] for index in sorted(guessed)])


class _Job:
    """A parser's method with its arguments after the sentence.

    It is pickled with the parser's settings, so that unpickling alone starts nothing.
    """

    def __init__(self, parser: Parser | Settings, method: Callable[..., Any], *rest: Any) -> None:
        self._parser, self._method, self._rest = parser, method, rest

    def __call__(self, pf: PF) -> Any:
        if isinstance(self._parser, Settings):
            self._parser = parser_for(self._parser)
        return self._method(self._parser, pf, *self._rest)

    def __reduce__(self) -> tuple[Any, ...]:
        settings = self._parser if isinstance(self._parser, Settings) else self._parser._settings
        return _Job, (settings, self._method, *self._rest)
