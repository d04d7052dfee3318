"""What parsing, judging and comparing return. Every result is immutable and picklable."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import TYPE_CHECKING, Any, Literal, TypeVar, cast, overload

from pad.tree import Tree, Word

Status = Literal["grammatical", "odd", "ungrammatical", "unknown-word", "timeout"]
_Found = TypeVar("_Found")


class _Displayed:
    """A result that shows itself in a notebook and as a page."""

    def to_html(self, *, hide_empty: bool = False, fold: str | Iterable[str] = ()) -> str:
        """A self-contained HTML page. The keywords are those of `Tree.to_svg`."""
        from pad.render import results

        return results.document(self, hide_empty=hide_empty, fold=fold)

    def _repr_html_(self) -> str:
        from pad.render import results

        return results.notebook(self)


@dataclass(frozen=True)
class Role:
    """A theta role, the word that assigns it, and the lexical head of the phrase that bears it."""

    name: str
    predicate: Word
    argument: Word

    def __str__(self) -> str:
        return f"{self.name}({self.predicate}, {self.argument})"


@dataclass(frozen=True, repr=False)
class Reading(_Displayed):
    """One analysis of a sentence. A level is None where the strategy does not build it.

    `scope` has the first word of each operator, such as a quantifier or a negation, widest first.
    """

    lf: Tree | None
    s_structure: Tree | None
    d_structure: Tree | None
    pf: tuple[Word, ...]
    scope: tuple[Word, ...]
    roles: tuple[Role, ...]

    def to_formula(self) -> str:
        """The LF as a formula of predicate logic."""
        from pad.render import formula

        return formula.render(self)

    def to_logic(self) -> Any:
        """The formula as an `nltk.sem.Expression`; `InputError` if it is not of the first order."""
        from pad.render import formula

        return formula.to_nltk(self)

    @classmethod
    def _deferred(cls, source: object) -> Reading:
        """A reading that takes each field from the same attribute of `source`, on first use."""
        reading = object.__new__(cls)
        reading.__dict__["_source"] = source
        return reading

    if not TYPE_CHECKING:

        def __getattr__(self, name):
            if name not in self.__dataclass_fields__:
                raise AttributeError(f"'Reading' object has no attribute {name!r}")
            return self.__dict__.setdefault(name, getattr(self._source, name))

    def __reduce__(self) -> tuple[Any, ...]:
        return Reading, tuple(getattr(self, part.name) for part in fields(Reading))

    def __repr__(self) -> str:
        return f"<Reading {self.lf or self.s_structure}>"


class _Deferred:
    """A field with a default, which an instance that lacks it takes from its `_settle()`."""

    def __init__(self, default: bool) -> None:
        self._default = default

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, instance: Any, owner: type) -> bool:
        if instance is None or "_settle" not in vars(instance):
            return self._default
        settled = instance._settle()
        vars(instance).update(complete=settled.complete, odd=settled.odd)
        return cast(bool, vars(instance)[self._name])


@dataclass(frozen=True, repr=False)
class Readings(_Displayed, Sequence[Reading]):
    """The readings of a sentence, the most natural first.

    `complete` is false if a limit cut the list. `odd` is true if the readings are strained, or go
    against a selectional restriction.
    """

    _items: tuple[Reading, ...] = ()
    complete: bool = cast(bool, _Deferred(True))
    odd: bool = cast(bool, _Deferred(False))
    sentence: str = field(default="", compare=False)

    @classmethod
    def _deferred(
        cls, items: tuple[Reading, ...], known: Mapping[str, bool], settle: Callable[[], Readings]
    ) -> Readings:
        """Readings that take `complete` and `odd` from `settle` on first use, if not `known`."""
        readings = object.__new__(cls)
        vars(readings).update(known, _items=items, _settle=settle)
        return readings

    def __getstate__(self) -> dict[str, Any]:
        return {part.name: getattr(self, part.name) for part in fields(self)}

    @property
    def status(self) -> Status:
        """`grammatical`, `odd` or `ungrammatical`."""
        if not self._items:
            return "ungrammatical"
        return "odd" if self.odd else "grammatical"

    @overload
    def __getitem__(self, index: int) -> Reading: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Reading]: ...
    def __getitem__(self, index: int | slice) -> Reading | Sequence[Reading]:
        return self._items[index]

    def __iter__(self) -> Iterator[Reading]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __repr__(self) -> str:
        return f"<Readings: {len(self)}{'' if self.complete else ' and more'}, {self.status}>"


@dataclass(frozen=True)
class Violation:
    """A constraint that a sentence breaks, the words involved, and why."""

    principle: str
    words: tuple[Word, ...]
    message: str

    def __str__(self) -> str:
        return f"{self.principle}: {self.message}"


@dataclass(frozen=True)
class Diagnosis:
    """The violations of the nearest analysis, its S-structure, and what else bears on them."""

    violations: tuple[Violation, ...] = ()
    tree: Tree | None = None
    complete: bool = True
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Verdict(_Displayed):
    """A judgement. `message` says why there is none, as when a word is unknown.

    `guessed` has the words that the lexicon lacks but could guess. `violations`, `tree` and
    `readings` take a further search, which is made on first use.
    """

    status: Status
    sentence: str = ""
    message: str = ""
    guessed: tuple[str, ...] = ()
    _diagnose: Callable[[], Diagnosis] = field(default=Diagnosis, repr=False, compare=False)
    _parse: Callable[[], Readings] = field(default=Readings, repr=False, compare=False)

    # Python 3.11's cached_property would make every thread wait for one verdict's search.
    def _once(self, name: str, search: Callable[[], _Found]) -> _Found:
        if name not in self.__dict__:
            self.__dict__[name] = search()
        return cast(_Found, self.__dict__[name])

    @property
    def readings(self) -> Readings:
        """What `parse` gives for the sentence; empty unless it is grammatical or odd."""
        return self._once("_parsed", self._parse)

    @property
    def _diagnosis(self) -> Diagnosis:
        return self._once("_diagnosed", self._diagnose)

    @property
    def violations(self) -> tuple[Violation, ...]:
        """The breaches of the nearest analysis, and `markedness` if each reading is strained."""
        return self._diagnosis.violations

    @property
    def tree(self) -> Tree | None:
        """The S-structure of that analysis, with `violation` set on the offending nodes."""
        return self._diagnosis.tree

    @property
    def notes(self) -> tuple[str, ...]:
        """Sentences that add to the violations: a word's frames, or the phrases that do parse."""
        return self._diagnosis.notes

    @property
    def complete(self) -> bool:
        """False if the search for violations ran out of time, or was cut off as `notes` says."""
        return self._diagnosis.complete

    def __str__(self) -> str:
        return f"{self.status}: {self.message}" if self.message else self.status


@dataclass(frozen=True)
class Run:
    """One strategy's search for the readings of one sentence, without start-up or derivation.

    `inferences` and `peak_memory` (bytes of stacks and tables) are None where they are not
    counted. `levels` names the attributes of a `Reading` that the strategy builds. `rival` is true
    for a model of parsing that does not prove from the axioms. After a timeout, `progress` may say
    how far the search got, and `pad1` has `confirmed` or `refuted` the readings that others found.
    """

    status: Literal["finished", "timeout"]
    readings: Readings
    seconds: float
    inferences: int | None = None
    peak_memory: int | None = None
    levels: tuple[str, ...] = ()
    rival: bool = False
    progress: str = ""
    confirmed: tuple[Reading, ...] = ()
    refuted: tuple[Reading, ...] = ()


@dataclass(frozen=True)
class Comparison(_Displayed):
    """The runs of several strategies on one sentence; `str` gives a table."""

    sentence: str
    runs: Mapping[str, Run]

    @property
    def agree(self) -> bool:
        """Whether at least two strategies finished, and all that did gave the same LFs.

        Rival models do not count, nor does a list that a limit cut. A reading that the axioms
        refute is a disagreement.
        """
        groups = self._groups()
        refuted = any(run.refuted for run in self.runs.values())
        return len(groups) == 1 and len(groups[0]) > 1 and not refuted

    def _groups(self) -> list[list[str]]:
        """The strategies that finished, grouped by their LFs."""
        groups: dict[object, list[str]] = {}
        for name, run in self.runs.items():
            if run.status == "finished" and run.readings.complete and not run.rival:
                lfs = frozenset(str(reading.lf) for reading in run.readings)
                groups.setdefault(lfs, []).append(name)
        return list(groups.values())

    def __str__(self) -> str:
        from pad.render.comparison import comparison_table

        return comparison_table(self)
