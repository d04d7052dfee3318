"""A language's words, and the lattice that they make of a sentence."""

from __future__ import annotations

import gc
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property, lru_cache
from pathlib import Path

from pad.errors import GrammarError, UnknownWordError
from pad.lexicon import cache, english, figures, reserve, usage
from pad.lexicon.entries import Entry, distinct
from pad.lexicon.lattice import Lattice, Piece, Token, connected, long_spellings, with_commas
from pad.lexicon.segmenter import Segmenter, Setting
from pad.lexicon.table import Table
from pad.text.files import read_text
from pad.text.spelling import fold, near_spellings, normalise
from pad.text.tokeniser import Sentence, tokenise

MEMO = 8192
"""The most typed words whose analysis a lexicon remembers."""

_Sources = Sequence[tuple[str, str]]  # the name and the text of each file

_MAX_SUGGESTED = 10
_new_token = tuple.__new__  # skips the Python-level constructor, in the innermost loop


def source_files(folder: Path) -> list[Path]:
    files = sorted(file for file in Path(folder).glob("*.lex") if not file.name.startswith("."))
    if not files:
        raise GrammarError("There is no lexicon here: no file is named *.lex.", folder)
    return files


class Lexicon:
    """Looks words up. It never changes once loaded, so threads may share it."""

    def __init__(self, table: Table, digest: str) -> None:
        self._table = table
        self._segmenter = Segmenter(table, digest)
        self._paths = lru_cache(MEMO)(self._segmenter.paths)
        self._listed = lru_cache(MEMO)(self._segmenter.spelling)
        self._suggestions = lru_cache(MEMO)(self._suggest)

    @classmethod
    def load(cls, folder: Path, extra: Sequence[Path] = ()) -> Lexicon:
        """The lexicon of every `*.lex` in `folder` and of the user's `extra` files."""
        lists = [file for name in (usage.FILE, reserve.FILE) for file in Path(folder).glob(name)]
        language, own = source_files(folder), _texts(extra)
        # Decoding the language's files would take longer than all the rest of a cached load.
        contents = [*map(_content, (*language, *lists)), b"own"]
        digest = cache.digest([*contents, *(text.encode("utf-8", "replace") for _, text in own)])
        with _uncollected():
            table = cache.recall(digest)
            if table is None:
                table = _compiled(_texts(language), _texts(lists), own)
                cache.store(digest, table)
        return cls(table, digest[:12])

    def entries(self, spelling: str) -> tuple[Entry, ...]:
        """The entries of one word: those listed or, if there are none, those guessed."""
        text = "_".join(normalise(spelling).split())
        paths = self._segmenter.plain_paths(text, Setting.FIRST) if text else ()
        return tuple(entry for path in paths if len(path) == 1 for entry in path[0].entries)

    def spellings(self) -> Iterable[str]:
        """Every listed spelling, in small letters and with `_` between its words."""
        return self._table.words.keys()

    def analyse(self, pf: str | Sequence[str]) -> Lattice:
        """The lattice of a typed sentence or of a list of words."""
        sentence = tokenise(pf, self._segmenter.is_listed)
        words, subscripts = sentence.words, sentence.subscripts
        tokens: list[Token] = []
        spellings: list[str] = []
        ends: list[int] = []
        node, plain = 0, not (sentence.commas or sentence.structure)
        setting, later = _settings(words)
        for index, word in enumerate(words):
            paths = self._paths(word, setting)
            setting = later
            if len(paths) == 1 and len(paths[0]) == 1 and index not in subscripts:
                text, spelling, key, entries = paths[0][0]
                fields = node, node + 1, text, index, index, None, key, entries
                tokens.append(_new_token(Token, fields))
                spellings.append(spelling)
                node += 1
                if not entries or spelling in english.MORPHEMES:
                    plain = False
            else:
                node = _lay(paths, node, index, sentence, tokens, spellings)
                plain = False
            ends.append(node)
        joined = []
        if self._table.english and figures.may_occur(words, spellings):
            joined = self._figures(sentence, tokens, ends)
        if plain and not joined and not self._may_join(spellings):
            return Lattice(tuple(words), tuple(tokens), node, sentence.mark)
        return self._completed(sentence, tokens, spellings, ends, joined)

    def _figures(self, sentence: Sentence, tokens: list[Token], ends: list[int]) -> list[Token]:
        """An edge for each number, date, time or label of several words."""
        entries: list[list[Entry]] = [[] for _ in sentence.words]
        for token in tokens:
            entries[token.word] += token.entries
        edges = []
        for first, last, name in figures.figures(sentence.words, entries, sentence.commas):
            text, spelling, key, found = self._segmenter.figure(
                " ".join(sentence.words[first : last + 1]), name
            )
            if found and spelling not in self._table.words:
                indices = (t.subscript for t in tokens if first <= t.word <= last and t.subscript)
                place = ends[first - 1] if first else 0, ends[last]
                edges.append(Token(*place, text, first, last, next(indices, None), key, found))
        return edges

    def _may_join(self, spellings: Sequence[str]) -> bool:
        """Whether two neighbours are, or begin, a spelling of several words."""
        openings = self._table.openings
        for place in range(len(spellings) - 1):
            if spellings[place] in openings:
                pair = f"{spellings[place]}_{spellings[place + 1]}"
                if pair in openings or pair in self._table.words:
                    return True
        return False

    def _completed(
        self,
        sentence: Sentence,
        tokens: list[Token],
        spellings: list[str],
        ends: list[int],
        joined: list[Token],
    ) -> Lattice:
        """Add the edges that span several words and the commas, and drop the dead ends."""
        cased = _settings(sentence.words)[1] == Setting.INSIDE
        for longer in list(long_spellings(tokens, spellings, self._table.openings, self._listed)):
            tokens = _with_long_spelling(tokens, longer, cased)
        if self._table.english:
            tokens = self._with_morphemes(tokens)
        tokens = [*tokens, *joined]
        found = connected(tokens, ends[-1])
        if not found:
            raise self._unknown(tokens)
        if sentence.commas and (comma := self._listed(",")).entries:
            stop = listed if (listed := self._listed(";")).entries else comma
            commas = {
                ends[word]: (
                    word,
                    sentence.breaks.get(word, ","),
                    stop if word in sentence.breaks else comma,
                )
                for word in sentence.commas
            }
            found = sorted(with_commas(found, commas), key=lambda token: token[:2])
        words, end = tuple(sentence.words), found[-1].end
        return Lattice(words, tuple(found), end, sentence.mark, sentence.commas, sentence.structure)

    def _with_morphemes(self, tokens: list[Token]) -> list[Token]:
        """Read `-s love` as `loves`."""
        for affix in [token for token in tokens if fold(token.text) in english.MORPHEMES]:
            name = english.MORPHEMES[fold(affix.text)]
            for verb in [token for token in tokens if token.start == affix.end]:
                if piece := self._affixed(verb.text, name):
                    text = f"{affix.text} {verb.text}"
                    # It stands at the verb, since that is the word that assigns the roles.
                    joined = verb._replace(
                        start=affix.start, text=text, key=piece.key, entries=piece.entries
                    )
                    tokens = [token for token in tokens if token not in (affix, verb)] + [joined]
        return tokens

    def _affixed(self, verb: str, name: str) -> Piece | None:
        lemma, cell = fold(verb), english.CELLS[name]
        regular = english.suffixed(lemma, english.SUFFIXES[name])
        pieces = [self._listed(spelling) for spelling in self._forms.get(lemma, ())]
        pieces = pieces or [self._paths(regular, Setting.INSIDE)[0][0]]
        entries = distinct(
            entry
            for piece in pieces
            for entry in piece.entries
            if entry.lemma == lemma and entry.features.items() >= set(cell)
        )
        key = f"{pieces[0].key} as {lemma} {name}"
        return Piece(verb, lemma, key, entries) if entries else None

    @cached_property
    def _forms(self) -> dict[str, list[str]]:
        """The spellings of each lemma, other than clitics."""
        forms: dict[str, list[str]] = {}
        for spelling, references in self._table.words.items():
            if "'" not in spelling:
                for lemma in {reference[0] for reference in references}:
                    forms.setdefault(lemma, []).append(spelling)
        return forms

    def _unknown(self, tokens: Sequence[Token]) -> UnknownWordError:
        covered = {node for t in tokens if t.entries for node in range(t.start, t.end)}
        missing = [token for token in tokens if not token.entries]
        missing = [token for token in missing if token.start not in covered] or missing
        words = list(dict.fromkeys(token.text for token in missing))
        return UnknownWordError(words, {w: self._suggestions(w) for w in words[:_MAX_SUGGESTED]})

    @cached_property
    def _known(self) -> set[str]:
        return self._table.words.keys() | self._table.spelled.keys()

    def _suggest(self, word: str) -> list[str]:
        near = self._segmenter.guesser.corrections(fold(word)) or near_spellings(
            fold(word), self._known
        )
        shown = []
        for spelling in dict.fromkeys(near):
            lemmas = [lemma for lemma, _, _ in self._table.words.get(spelling, ())]
            written = lemmas and all(fold(lemma) == spelling for lemma in lemmas)
            shown.append((max(lemmas) if written else spelling).replace("_", " "))
        return shown[:3]


@contextmanager
def _uncollected() -> Iterator[None]:
    """A table has no cycles, and looking for them as it grows would take a third of the time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


def _texts(files: Iterable[Path]) -> _Sources:
    return [(str(file), read_text(file)) for file in files]


def _content(file: Path) -> bytes:
    try:
        return file.read_bytes()
    except OSError:
        return read_text(file).encode()  # which names the cause


def _compiled(language: _Sources, lists: _Sources, own: _Sources) -> Table:
    from pad.lexicon import additions
    from pad.lexicon.compiler import compile_table
    from pad.lexicon.reader import read_lines

    mistakes: list[GrammarError] = []
    built_in, added = (
        [line for file, text in sources for line in read_lines(text, file, mistakes)]
        for sources in (language, own)
    )
    if mistakes:
        raise mistakes[0]
    table = compile_table(additions.combined(built_in, added), mistakes)
    if mistakes:
        raise mistakes[0]
    for file, text in lists:
        if Path(file).name == reserve.FILE:
            table.reserve.update(reserve.read_reserve(text))
            continue
        table.usage.update(usage.read_usage(text, file))
        for lemma, category in additions.own_words(added):  # what a user lists is not rare
            known = (table.usage.get(f"{lemma} {each}", 0) for each in usage.CATEGORIES)
            table.usage[f"{lemma} {category}"] = max(known)
            for valency in usage.VALENCIES if category == "v" else ():
                table.usage.pop(f"{lemma} {valency}", None)
    return table


def _settings(words: Sequence[str]) -> tuple[Setting, Setting]:
    """The setting of the first word, and that of the others."""
    text = " ".join(words)
    if text.islower() or (not words[-1][0].islower() and not any(w[0].islower() for w in words)):
        return Setting.UNCASED, Setting.UNCASED
    return Setting.FIRST, Setting.INSIDE


def _with_long_spelling(tokens: list[Token], longer: Token, cased: bool) -> list[Token]:
    """Add a spelling of several words, beside the separate words or in their place."""
    if any(token[:2] == longer[:2] and token.key == longer.key for token in tokens):
        return tokens  # dare-ga, found both whole and in pieces
    inside = [token for token in tokens if longer.start <= token.start < token.end <= longer.end]
    listed = all(any(not entry.guessed for entry in token.entries) for token in inside)
    is_name = all(entry.category == "name" for entry in longer.entries)
    if is_name and cased and listed and longer.text[1:].islower():
        return tokens  # a white house
    fixed = all("fixed" in entry.features for entry in longer.entries)
    if listed and not (is_name and cased) and not fixed:
        return [*tokens, longer]
    # `New York` is not also an adjective and a name. A piece that other edges need must stay.
    crossed = any(
        token.start < longer.start < token.end < longer.end
        or longer.start < token.start < longer.end < token.end
        for token in tokens
    )
    return [*(token for token in tokens if crossed or token not in inside), longer]


def _lay(
    paths: Sequence[Sequence[Piece]],
    start: int,
    word: int,
    sentence: Sentence,
    tokens: list[Token],
    spellings: list[str],
) -> int:
    """Lay the paths of a typed word side by side from node `start`; return where they meet."""
    end = start + 1 + sum(len(path) - 1 for path in paths)
    subscript, offset = sentence.subscripts.get(word, (None, 0))
    free = start + 1
    for path in paths:
        nodes = [start, *range(free, free + len(path) - 1), end]
        free += len(path) - 1
        bearer = _bearer(path, offset)
        for place, (text, spelling, key, entries) in enumerate(path):
            index = subscript if place == bearer else None
            tokens.append(
                Token(nodes[place], nodes[place + 1], text, word, word, index, key, entries)
            )
            spellings.append(spelling)
    return end


def _bearer(path: Sequence[Piece], offset: int) -> int:
    """The piece that an index typed at `offset` is on: `John` in `John_i's` and in `John's_i`."""
    bearer, start = 0, len(path[0].text)
    for place, piece in enumerate(path[1:], 1):
        if start < offset and path[place - 1].text.endswith("'") and piece.text[0] != "'":
            bearer = place  # l'homme_i
        start += len(piece.text)
    return bearer
