"""From the lines of a language's files to its table: classes resolved and words inflected."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from difflib import get_close_matches

from pad.errors import GrammarError
from pad.lexicon import english, paradigms
from pad.lexicon.additions import AUDITED, built_in
from pad.lexicon.entries import Features, Value
from pad.lexicon.frames import merged, read_frame
from pad.lexicon.reader import PARTS_OF_SPEECH, Line
from pad.lexicon.table import Sense, Table
from pad.text.spelling import fold

CATEGORIES = ("v", "n", "name", "a", "adv", "p", "prt", "d", "q", "c", "i", "neg", "conj")
MAX_NESTING = 50
"""The longest chain of classes within classes."""

_DIGIT_CLASSES = {"numeral": "q", "ordinal": "a", "figure-measure": "a"} | dict.fromkeys(
    ("figure-time", "figure-label", "figure-name"), "name"
)
_SHAPE = re.compile(
    r"listed|capital|capital-s|compound|year|letter|acronym|reserve-\w+|-\w+|\w+\+\w+"
)


@dataclass
class _Description:
    """What a list of items adds up to."""

    features: dict[str, Value] = field(default_factory=dict)
    frames: dict[str, None] = field(default_factory=dict)
    paradigms: dict[str, None] = field(default_factory=dict)

    def include(self, other: _Description) -> None:
        self.features |= other.features
        self.frames |= other.frames
        self.paradigms |= other.paradigms

    def sense(self, category: str) -> Sense:
        features = tuple(
            (name, value)
            for name, value in self.features.items()
            if name not in english.FORMS.get(category, ()) and not paradigms.is_stem(name)
        )
        return category, features, merged(tuple(self.frames))


def compile_table(lines: Sequence[Line], mistakes: list[GrammarError]) -> Table:
    """The table of the good lines; the others are added to `mistakes`."""
    return _Compiler(lines, mistakes).table


class _Compiler:
    def __init__(self, lines: Sequence[Line], mistakes: list[GrammarError]) -> None:
        self.lines = list(lines)
        self.mistakes = mistakes
        is_english = any(self._of_kind("inflection"))
        self.table = Table({}, [], [], {}, set(), {}, {}, {}, is_english, {}, {})
        self.classes: dict[str, Line] = {}
        self.described: dict[str, _Description] = {}
        self.alike: dict[tuple[tuple[str, ...], str], tuple[_Description, Sense]] = {}
        self.paradigms: dict[str, list[paradigms.Ending]] = {}
        self.lemmas: dict[tuple[str, str], list[Line]] = {}
        self.forms: dict[tuple[str, str], list[Line]] = {}
        self.senses: dict[Sense, int] = {}
        self.cells: dict[Features, int] = {}
        # A `form` line may bring in a category of its own, so a theory is not held to ours.
        self.categories = dict.fromkeys(
            (*CATEGORIES, *(line.fields[2] for line in self._of_kind("form")))
        )
        steps: tuple[tuple[str, Callable[[Line], object]], ...] = (
            ("inflection", self._check_inflection),
            ("class", self._declare_class),
            ("paradigm", lambda line: self.paradigms.setdefault(line.fields[0], [])),
            ("class", self._resolve_class),
            ("paradigm", self._add_ending),
            ("inflect", self._add_irregular),
            ("lemma", self._index),
            ("form", self._index),
            ("like", self._copy_model),
            ("lemma", self._add_lemma),
            ("form", self._add_form),
            ("spell", self._add_spelled),
            ("guess", self._add_guess),
        )
        for kind, step in steps:
            for line in self._of_kind(kind):
                try:
                    step(line)
                except ValueError as error:
                    mistakes.append(line.mistake(str(error)))
        self.table.senses.extend(self.senses)
        self.table.cells.extend(self.cells)

    def _of_kind(self, kind: str) -> list[Line]:
        return [line for line in self.lines if line.kind == kind]

    def _check_inflection(self, line: Line) -> None:
        if line.fields != ("english",) or line.items:
            raise ValueError("Only `inflection english` is built in. Write `paradigm` lines.")

    def _declare_class(self, line: Line) -> None:
        first = self.classes.setdefault(line.fields[0], line)
        if first is not line:
            place = f"{first.file}:{first.number}"
            raise ValueError(f"The class `{line.fields[0]}` is already defined, at {place}.")

    def _resolve_class(self, line: Line) -> None:
        name = line.fields[0]
        if name in self.paradigms:
            raise ValueError(f"`{name}` names both a class and a paradigm.")
        description = self._describe([name])
        for digits, category in _DIGIT_CLASSES.items():
            if name in (digits, built_in(digits)):
                self.table.digits.setdefault(digits, description.sense(category))

    def _describe(self, items: Iterable[str], within: tuple[str, ...] = ()) -> _Description:
        description = _Description()
        for item in items:
            if item[0] == "[":
                description.frames[str(read_frame(item))] = None
            elif item[0] == "+":
                description.features[item[1:]] = "yes"
            elif "=" in item:
                name, value = item.split("=")
                description.features[name] = tuple(value.split("|")) if "|" in value else value
            elif item in self.paradigms:
                description.paradigms[item] = None
            else:
                description.include(self._class(item, within))
        return description

    def _class(self, name: str, within: tuple[str, ...]) -> _Description:
        if name not in self.described:
            if name not in self.classes:
                hint = _hint(name, [*self.classes, *self.paradigms])
                raise ValueError(f"There is no class `{name}`.{hint}")
            if name in within:
                raise ValueError(f"The class `{name}` includes itself.")
            if len(within) >= MAX_NESTING:
                raise ValueError(f"Classes are nested more than {MAX_NESTING} deep.")
            self.described[name] = self._describe(self.classes[name].items, (*within, name))
        return self.described[name]

    def _add_ending(self, line: Line) -> None:
        name, ending = line.fields
        description = self._describe(line.items)
        if description.frames or description.paradigms:
            raise ValueError("An ending takes features only.")
        features = tuple(description.features.items())
        self.paradigms[name].append(paradigms.read_ending(ending, features))

    def _add_irregular(self, line: Line) -> None:
        lemma, category = line.fields
        forms = self._describe(line.items).features
        if not forms or not set(forms) <= set(english.FORMS.get(category, ())):
            known = "; ".join(f"{c}: {', '.join(names)}" for c, names in english.FORMS.items())
            raise ValueError(f"An `inflect` line gives forms ({known}).")
        self.table.irregular[f"{fold(lemma)} {category}"] = {
            name: (value,) if isinstance(value, str) else value for name, value in forms.items()
        }

    def _index(self, line: Line) -> None:
        index = self.lemmas if line.kind == "lemma" else self.forms
        index.setdefault((fold(line.fields[-2]), line.fields[-1]), []).append(line)

    def _copy_model(self, line: Line) -> None:
        """Give a new word the lines of its model, but not the model's irregular forms."""
        word, part_of_speech, model = line.fields
        category = PARTS_OF_SPEECH[part_of_speech]
        copies = list(self._copies(word, (fold(model), category)))
        if not copies:
            known = [lemma for lemma, each in (*self.lemmas, *self.forms) if each == category]
            hint = _hint(fold(model), known)
            raise ValueError(f"The lexicon lists no {part_of_speech} `{model}`.{hint}")
        for copy in copies:
            self.lines.append(replace(copy, file=line.file, number=line.number))
            if copy.kind != "spell":
                self._index(self.lines[-1])

    def _copies(self, word: str, key: tuple[str, str]) -> Iterator[Line]:
        model, category = key
        if key in self.lemmas:
            ordinary = [line for line in self.lemmas[key] if AUDITED not in line.items]
            for line in ordinary or self.lemmas[key]:
                description = self._describe(line.items)
                for name in ("source", "rarity", "onset", "idiom"):  # of the model's word alone
                    description.features.pop(name, None)
                if set(description.features) & {"comparative", "superlative"}:
                    description.features["graded"] = "yes"
                _, features, frames = description.sense(category)
                items = (f"{n}={v if isinstance(v, str) else '|'.join(v)}" for n, v in features)
                items_kept = (*description.paradigms, *items, *frames)
                yield replace(line, fields=(word, category), items=items_kept)
            return
        spellings = {fold(line.fields[0]) for line in self.forms.get(key, ())}
        for line in self.forms.get(key, ()):
            yield replace(line, fields=(_analogue(model, line.fields[0], word), word, category))
        for line in self._of_kind("spell"):
            if spellings.intersection(map(fold, line.fields[1:])):
                typed, *parts = line.fields
                parts = [_analogue(model, p, word) if fold(p) in spellings else p for p in parts]
                yield replace(line, fields=(_analogue(model, typed, word), *parts))

    def _check_category(self, category: str) -> None:
        if category not in self.categories:
            known = ", ".join(self.categories)
            raise ValueError(f"There is no category `{category}`. Choose from: {known}.")

    def _add_lemma(self, line: Line) -> None:
        lemma, category = line.fields
        self._check_category(category)
        if (line.items, category) not in self.alike:
            description = self._describe(line.items)
            self.alike[line.items, category] = description, description.sense(category)
        description, sense = self.alike[line.items, category]
        forms: Iterable[tuple[str, Features]] = [(lemma, ())]
        if endings := [each for name in description.paradigms for each in self.paradigms[name]]:
            exceptions = [
                set(self._describe(form.items).features.items())
                for form in self.forms.get((fold(lemma), category), ())
            ]
            forms = [
                (spelling, cell)
                for spelling, cell in paradigms.inflect(lemma, description.features, endings)
                if not (cell and any(exception.issuperset(cell) for exception in exceptions))
            ]
        elif self.table.english:
            forms = english.inflect(lemma, category, description.features, self.table.irregular)
        for spelling, cell in forms:
            self._add_word(spelling, lemma, sense, cell)

    def _add_form(self, line: Line) -> None:
        spelling, lemma, category = line.fields
        if category in self.classes and category not in CATEGORIES:
            raise ValueError(f"`{category}` is a class, and a category should stand before it.")
        own = self._describe(line.items)
        senses = [
            self._describe(each.items) for each in self.lemmas.get((fold(lemma), category), ())
        ]
        # An exception to a paradigm keeps what the lemma's lines say, unless it has frames itself.
        inherited = [] if own.frames else [each for each in senses if each.paradigms]
        for description in inherited or [_Description()]:
            description.include(own)
            self._add_word(spelling, lemma, description.sense(category), ())

    def _add_word(self, spelling: str, lemma: str, sense: Sense, cell: Features) -> None:
        spelling = fold(spelling)
        reference = (
            lemma,
            self.senses.setdefault(sense, len(self.senses)),
            self.cells.setdefault(cell, len(self.cells)),
        )
        self.table.words[spelling] = (*self.table.words.get(spelling, ()), reference)
        while "_" in spelling:
            spelling = spelling.rpartition("_")[0]
            self.table.openings.add(spelling)

    def _add_spelled(self, line: Line) -> None:
        typed, parts = fold(line.fields[0]), line.fields[1:]
        for part in parts:
            if fold(part) not in self.table.words:
                raise ValueError(f"`{part}` is not a word of the lexicon.")
        if parts not in self.table.spelled.get(typed, ()):
            self.table.spelled[typed] = (*self.table.spelled.get(typed, ()), parts)

    def _add_guess(self, line: Line) -> None:
        shape, category = line.fields
        if not _SHAPE.fullmatch(shape):
            raise ValueError(
                f"There is no shape `{shape}`. Write listed, capital, capital-s, compound, "
                "year, letter, acronym, reserve-NAME, an ending like `-tion`, "
                "or a derivation like `un+a` or `a+ly`."
            )
        self._check_category(category)
        sense = self._describe(line.items).sense(category)
        self.table.guesses.setdefault(shape, []).append(sense)


def _analogue(model: str, form: str, word: str) -> str:
    """What stands to `word` as `form` does to `model`: love, loved; kiss, kissed."""
    form = fold(form)
    for suffix in ("s", "ed", "ing"):
        if form == english.suffixed(model, suffix):
            return english.suffixed(word, suffix)
    shared = max(size for size in range(len(model) + 1) if form.startswith(model[:size]))
    return word.removesuffix(model[shared:]) + form[shared:]


def _hint(name: str, known: Iterable[str]) -> str:
    near = get_close_matches(name, dict.fromkeys(known), 3)
    return f" Did you mean {' or '.join(f'`{each}`' for each in near)}?" if near else ""
