"""The processor that proves readings from the axioms, under one of the Prolog strategies."""

from __future__ import annotations

import itertools
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar, cast

from pad.engine import explanations, punctuation, replies, terms
from pad.engine.pool import POOL
from pad.engine.structure import with_structure
from pad.engine.worker import Crash, OutOfMemory, Session, Worker
from pad.errors import SearchTimeout, note
from pad.processor import Processor
from pad.results import Diagnosis, Readings, Run, Status
from pad.settings import Settings, strategy_file

if TYPE_CHECKING:
    from pad.lexicon import Lattice

MOST_WORDS = 4_000
"""How many words a worker stores before it forgets them all."""

# How long after its time limit a worker that has not answered is killed.
_GRACE = 2.0
_numbers = itertools.count()
_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Description:
    """What a grammar says of itself. Principles and constraints are names with descriptions."""

    theory: str
    lexicon_folder: str
    lexicon_files: Sequence[str]
    principles: Sequence[tuple[str, str]]
    constraints: Sequence[tuple[str, str]]
    parameters: Sequence[tuple[str, str, Sequence[str], str]]
    """The name, value, possible values and description of each."""


class Prover(Processor):
    """A grammar under a strategy. It holds no worker: each call borrows one from the pool.

    With a rival model as the strategy, it can describe the grammar and `ask`, but not parse.
    """

    def __init__(self, settings: Settings) -> None:
        """Load and check the grammar and the strategy. Derivation waits for the first search."""
        self._id = next(_numbers)
        self._opening = _opening(self._id, settings)
        self._plain = settings.built_in and settings.strategy in ("auto", "chart")
        # Only LFs are sent until another level is used, which takes a second search of that one
        # sentence. So the search must be quick, and no file may be able to change under it.
        self._lfs_first = self._plain
        # Likewise a lone first reading comes without its status, and whether there are more.
        self._first_alone = self._lfs_first
        self.description = Description(*terms.read(_with_worker(self._open))[1:])

    def prepare(self) -> None:
        _with_worker(lambda worker: self._session(worker, "search"))

    def finish(self) -> None:
        """Prepare, and derive now what the searches would derive as they go."""

        def task(worker: Worker) -> None:
            self._session(worker, "search")
            self._session(worker, "finished")

        _with_worker(task)

    def parse(self, lattice: Lattice, limit: int | None, timeout: float | None) -> Readings:
        if not self._lfs_first:
            return self._parse_in_full(lattice, limit, timeout)
        in_full = partial(self._parse_in_full, lattice, limit, None)
        if limit == 1 and self._first_alone:
            fields = self._put("first_reading", "search", lattice, timeout)
            first = replies.logical_forms(fields, lattice, in_full)
            return replies.left_open(first, fields, partial(self._settle, lattice, timeout))
        fields = self._put(f"logical_forms({limit or 'none'})", "search", lattice, timeout)
        return replies.logical_forms(fields, lattice, in_full)

    def _settle(self, lattice: Lattice, timeout: float | None) -> Readings:
        self._first_alone = False
        return self.parse(lattice, 1, timeout)

    def _parse_in_full(
        self, lattice: Lattice, limit: int | None, timeout: float | None
    ) -> Readings:
        self._lfs_first = False
        fields = self._put(f"parse({limit or 'none'})", "search", lattice, timeout)
        return replies.readings(fields, lattice)

    def confirm(self, lattice: Lattice, limit: int | None, timeout: float | None) -> Readings:
        """As `parse`, but only the readings whose trees plain resolution on the axioms accepts."""
        fields = self._put(f"confirm({limit or 'none'})", "search", lattice, timeout)
        return replies.readings(fields, lattice)

    def judge(self, lattice: Lattice, timeout: float | None) -> Status:
        return cast(Status, self._put("judge", "search", lattice, timeout)[0])

    def diagnose(self, lattice: Lattice, timeout: float | None) -> Diagnosis:
        return self._diagnose("nothing", lattice, timeout)

    def diagnose_refused(self, lattice: Lattice, timeout: float | None) -> Diagnosis:
        """If the axioms alone refused it, that search is not repeated."""
        known = "refused" if self._plain and not lattice.structure else "nothing"
        return self._diagnose(known, lattice, timeout)

    def _diagnose(self, known: str, lattice: Lattice, timeout: float | None) -> Diagnosis:
        fields = self._put(f"diagnose({known})", "diagnosis", lattice, timeout)
        found = explanations.diagnosis(fields, lattice)
        if found.violations or found.tree is not None:
            return found
        asked = "ask('diagnosis/fragments.pl',fragments,[])"
        (answer,) = self._put(asked, "diagnosis", lattice, timeout)
        return replace(found, notes=(*explanations.fragments(answer, lattice), *found.notes))

    def run(self, lattice: Lattice, limit: int | None, timeout: float | None) -> Run:
        self.finish()
        cut, start = Readings(complete=False), time.perf_counter()
        try:
            cost, *fields = self._put(f"run({limit or 'none'})", "search", lattice, timeout, 2)
        except (SearchTimeout, OutOfMemory):
            return Run("timeout", cut, time.perf_counter() - start, levels=self.levels)
        _, seconds, inferences, memory = terms.read(cost)
        if fields[0] == "timeout":
            progress = " ".join(map(terms.read, fields[1:]))
            return Run("timeout", cut, seconds, inferences, memory, self.levels, progress=progress)
        readings = replies.readings(fields, lattice)
        return Run("finished", readings, seconds, inferences, memory, self.levels)

    def program(self, specialised: bool = False) -> str:
        """The strategy's clauses for this grammar, as text."""
        detail = "specialised" if specialised else "plain"
        return str(terms.read(self._request(f"program({self._id},{detail})", "search")[0]))

    def ask(
        self,
        file: str,
        predicate: str,
        arguments: Sequence[object] = (),
        tokens: Lattice | None = None,
        timeout: float | None = None,
    ) -> Any:
        """The `Answer` of `predicate(Grammar, Arguments..., Answer)`, as `terms.read` gives it.

        `file` is a module under the Prolog folder. The goal runs with `tokens` as the input and
        with the disabled constraints waived.
        """
        question = f"ask({terms.atom(file)},{terms.atom(predicate)},{terms.write(arguments)})"
        return terms.read(self._put(question, None, tokens, timeout)[0])

    def _open(self, worker: Worker) -> str:
        (description,) = worker.exchange(self._opening)
        worker.sessions[self._id] = Session()
        return description

    def _session(self, worker: Worker, program: str | None) -> Session:
        """Bring a worker up to date: it may be new, or have served only other parsers."""
        if self._id not in worker.sessions:
            self._open(worker)
        session = worker.sessions[self._id]
        if program and program not in session.prepared:
            fields = worker.exchange(f"prepare({self._id},{program})")
            if program == "search":
                self.levels = tuple(terms.read(fields[0]))
            session.prepared.add(program)
        return session

    def _request(self, request: str, program: str | None) -> list[str]:
        """The reply to a request that needs no sentence, once `program` is prepared."""

        def send(worker: Worker) -> list[str]:
            self._session(worker, program)
            return worker.exchange(request)

        return _with_worker(send)

    def _put(
        self,
        question: str,
        program: str | None,
        lattice: Lattice | None,
        timeout: float | None,
        stages: int = 1,
    ) -> list[str]:
        """The reply to a question about a sentence, once `program` is prepared."""
        if program:
            question = with_structure(question, lattice)
        seconds = "none" if timeout is None else f"{timeout:f}"
        patience = None if timeout is None else stages * timeout + _GRACE

        def send(worker: Worker) -> list[str]:
            session = self._session(worker, program)
            try:
                words = _input(worker, session, lattice)
                return worker.exchange(f"input({self._id},{words},{seconds},{question})", patience)
            except SearchTimeout as progress:
                # With no time limit, a runaway constraint ends thus when it has filled the stack.
                limit = "" if timeout is None else f" in {timeout:g} s"
                message = f"The search did not finish{limit}. {progress}"
                raise SearchTimeout(message.rstrip()) from None
            except BaseException:
                session.words.clear()  # the new words may not have arrived
                raise

        return _with_worker(send)


def _with_worker(task: Callable[[Worker], _Result], retry: bool = True) -> _Result:
    """Do a task with a borrowed worker, and once more with another if SWI-Prolog crashes."""
    worker = POOL.borrow()
    try:
        return task(worker)
    except Crash as crash:
        if not retry:
            raise
        note(f"{crash} Trying once more in another worker.")
    finally:
        POOL.give_back(worker)
    return _with_worker(task, retry=False)


def _input(worker: Worker, session: Session, lattice: Lattice | None) -> str:
    """Two arguments of a request: the words that are new to the session, and the tokens."""
    if worker.word_count >= MOST_WORDS:
        _forget_words(worker)
    definitions, tokens = [], []
    marks = punctuation.marks(lattice) if lattice else {}
    for number, token in enumerate(lattice.tokens if lattice else ()):
        mark = marks.get(number, "")
        name = f"{token.key}\t{token.text}\t{mark}"
        key = session.words.get(name)
        if key is None:
            key = session.words[name] = next(_numbers)
            marked = enumerate(punctuation.entries(token, mark))
            entries = "".join([f"{e.prolog(n)}," for n, e in marked])
            definitions.append(f"{key}-[{entries}text({terms.atom(token.text)})]")
        subscript = "none" if token.subscript is None else terms.atom(token.subscript)
        place = f"at({number},{token.word},{subscript})"
        tokens.append(f"token({token.start},{token.end},{key},{place})")
    worker.word_count += len(definitions)
    return f"[{','.join(definitions)}],[{','.join(tokens)}]"


def _forget_words(worker: Worker) -> None:
    for session in worker.sessions.values():
        session.words.clear()
    worker.word_count = 0
    worker.exchange("forget_words")


def _opening(number: int, settings: Settings) -> str:
    parameters = ",".join(f"=({terms.atom(n)},{terms.atom(v)})" for n, v in settings.parameters)
    file = strategy_file(settings.strategy)
    if file is None:
        strategy, options = "none", ""
    else:
        strategy = f"{'user' if Path(file).is_absolute() else 'built_in'}({terms.atom(file)})"
        options = ",".join(
            f"{terms.atom(name)}({terms.write([value] if isinstance(value, str) else value)})"
            for name, value in settings.options
        )
    return (
        f"open({number},{terms.atom(settings.grammar)},[{parameters}],"
        f"{terms.write(settings.disable)},{strategy},[{options}])"
    )
