"""Write what WordNet records and the English lexicon lacks, as `wordnet.lex` and `reserve.txt`.

python tools/audit_lexicon.py [WORDNET_FOLDER]

Run it again after a change to the other files, so that no use is listed twice.
"""

from __future__ import annotations

import math
import re
import textwrap
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import wordnet
from wordnet import Sense

from pad.errors import GrammarError
from pad.lexicon import english, reserve
from pad.lexicon.additions import AUDITED
from pad.lexicon.compiler import compile_table
from pad.lexicon.entries import Entry, Frame
from pad.lexicon.frames import read_frame
from pad.lexicon.guesser import OPEN_CATEGORIES
from pad.lexicon.lexicon import source_files
from pad.lexicon.reader import read_lines
from pad.lexicon.table import Table
from pad.paths import LANGUAGES

ENGLISH = LANGUAGES / "english"
OUTPUT = ENGLISH / "wordnet.lex"

COMMON = 2
"""The count from which a missing lemma gets lines. Rarer ones go into the reserve."""

UNCOUNTED = 6
"""The least rarity of a listed word's use that was seen less often than that."""

UNLISTED = 4
"""The least rarity of a frame that a listed verb lacks."""

# WordNet's numbers for its frames. Those that say only "PP" or "Adjective/Noun" are left out.
_FRAMES = {
    "[agent _]": {1, 2},
    "[agent _ theme]": {8, 9, 10, 11},
    "[agent _ recipient:p.to]": {12, 27},
    "[agent _ theme:p.on]": {13},
    "[agent _ recipient/animate theme]": {14},
    "[agent _ theme recipient:p.to]": {15},
    "[agent _ theme source:p.of]": {18},
    "[agent _ theme/animate proposition:c.to>object]": {24},
    "[agent _ proposition:c.overt]": {26},
    "[agent _ proposition:c.to>subject]": {28},
    "[agent _ proposition:c.q]": {29},
    "[agent _ theme goal:p.into]": {30},
    "[agent _ proposition:pred.ing>subject]": {33},
}
_INTRANSITIVE, _TRANSITIVE = _FRAMES["[agent _]"] | {4, 22}, _FRAMES["[agent _ theme]"]
_MOTION, _CONTACT = 38, 35
_PATHS = {"[agent _ goal:p.path]": {4, 22}, "[agent _ theme goal:p.path]": {20, 21}}

# The classes of nouns, by lexicographers' file. WordNet does not tell mass from count.
_NOUNS = {
    **dict.fromkeys((4, 11, 22), "n-event count=both"),
    **dict.fromkeys((6, 8, 17, 20, 25), "n-thing"),
    **dict.fromkeys((13, 27), "n-substance count=both"),
} | {5: "n-animal", 14: "n-group", 15: "n-place", 18: "n-person", 28: "n-time"}
_WORD = re.compile(r"[a-z]{3,}(?:-[a-z]+)*")
_PARTICLES = frozenset(
    {"about", "along", "apart", "around", "aside", "away", "back", "by", "down", "forward"}
    | {"in", "off", "on", "out", "over", "through", "together", "up"}
)
_PREPOSITIONS = frozenset(
    {"about", "across", "after", "against", "at", "by", "for", "from", "in", "into", "of", "on"}
    | {"through", "to", "upon", "with"}
)

_HEAD = """\
The uses of words that WordNet 3.0 records and the other files lack. Written by
tools/audit_lexicon.py: to correct a use, list it in another file and run that again.
"""
_RESERVE_HEAD = """\
The rare words of WordNet 3.0 that neither the lexicon nor lemminflect lists, each after the shape
by which guessed.lex describes it. Written by tools/audit_lexicon.py.
"""


class Audit:
    def __init__(self, senses: Iterable[Sense]) -> None:
        self.table = _written_lexicon()
        self.words: dict[tuple[str, str], list[Sense]] = defaultdict(list)
        self.phrasal: dict[str, list[Sense]] = defaultdict(list)
        for sense in senses:
            verb, _, rest = sense.lemma.partition("_")
            if _WORD.fullmatch(sense.lemma) and not sense.instance:
                self.words[sense.lemma, sense.category].append(sense)
            elif sense.category == "v" and rest:
                self.phrasal[verb].append(sense)
        common = {lemma for (lemma, _), each in self.words.items() if _count(each) >= COMMON}
        common -= {typed.removesuffix(".") for typed in self.table.spelled}
        self.lemmas = common | {lemma for lemma, _ in self.words if lemma in self.table.words}

    def lines(self) -> Iterator[str]:
        for (lemma, category), senses in sorted(self.words.items()):
            if lemma not in self.lemmas:
                continue
            entries = self.table.entries(lemma)
            listed = [e for e in entries if (e.lemma, e.category) == (lemma, category)]
            if any(map(_is_function_word, entries)) and not listed:
                continue
            if _count(senses) < COMMON and entries and all(e.category == "name" for e in entries):
                continue  # a john, a jenny
            least = UNCOUNTED if entries and _count(senses) < COMMON else 0
            if category == "v" and (listed or _count(senses) or not self._inflected(lemma)):
                yield from self._verb(lemma, senses, listed, least)
            elif category != "v" and self._lacks(lemma, category, senses, entries):
                items = _description(category, senses)
                if any(entry.category in ("v", "a") for entry in entries):
                    items = items.replace("count=both", "count=yes")  # or it would follow any `be`
                yield _line(lemma, category, items, least)

    def _inflected(self, spelling: str) -> bool:
        return any(entry.lemma.lower() != spelling for entry in self.table.entries(spelling))

    def _lacks(
        self, lemma: str, category: str, senses: Sequence[Sense], entries: Sequence[Entry]
    ) -> bool:
        if any(entry.category == category for entry in entries):
            return False
        if category == "a" and any(_modifies_nouns(entry) for entry in entries):
            return False
        if category == "adv" and any(entry.category == "a" for entry in entries):
            return False  # "drive slow" would let every such adjective follow a verb
        # An inflected form is another word only if it was seen as one: `left`, `building`.
        return _count(senses) >= COMMON or not self._inflected(lemma)

    def _verb(
        self, lemma: str, senses: list[Sense], listed: list[Entry], least: int
    ) -> Iterator[str]:
        if any("auxiliary" in entry.features for entry in listed):
            return
        counts: dict[str, int] = defaultdict(int)
        for sense in (*senses, *self.phrasal[lemma]):
            for frame in _phrasal_frames(sense) if "_" in sense.lemma else _simple_frames(sense):
                counts[frame] += sense.count
        known = [entry.frame for entry in listed if entry.frame]
        by_rarity: dict[int, list[str]] = defaultdict(list)
        total = _count(senses)
        # Whoever listed a verb chose its objects and clauses, and WordNet's "Somebody ----s" often
        # leaves out a particle. So it adds only particles and prepositions to such a verb.
        chosen = any(all(c.category != "prt" for c in each.complements) for each in known)
        for frame, count in sorted(counts.items()):
            wanted = not chosen or ":prt." in frame or "_ theme:p." in frame
            found = read_frame(frame)
            if wanted and not any(_covers(each, found) or _rivals(each, found) for each in known):
                rarity = round(math.log2((total + 1) / (count + 1)))
                by_rarity[max(rarity, UNLISTED if listed else least)].append(frame)
        for rarity, frames in sorted(by_rarity.items()):
            yield _line(lemma, "v", " ".join(frames), rarity)

    def reserve(self) -> Iterator[str]:
        shapes: dict[str, list[str]] = defaultdict(list)
        for (lemma, category), senses in sorted(self.words.items()):
            if lemma.isalpha() and lemma not in self.lemmas and not english.listed_lemmas(lemma):
                kind = _noun_class(senses).split()[0] if category == "n" else category
                shapes[reserve.PREFIX + kind.removeprefix("n-")].append(lemma)
        for shape, words in sorted(shapes.items()):
            opening = f"{shape} "
            yield textwrap.fill(
                " ".join(words), 100, initial_indent=opening, subsequent_indent=opening
            )


def _written_lexicon() -> Table:
    mistakes: list[GrammarError] = []
    lines = [
        line
        for file in source_files(ENGLISH)
        if file != OUTPUT
        for line in read_lines(file.read_text("utf-8"), str(file), mistakes)
    ]
    table = compile_table(lines, mistakes)
    if mistakes:
        raise mistakes[0]
    return table


def _is_function_word(entry: Entry) -> bool:
    return entry.category not in (*OPEN_CATEGORIES, "name") or "auxiliary" in entry.features


def _modifies_nouns(entry: Entry) -> bool:
    """The theory already lets nouns and participles do so: a stone wall, a fallen tree."""
    return entry.category == "n" or entry.features.get("form") in ("en", "ing")


def _line(lemma: str, category: str, items: str, rarity: int) -> str:
    return f"{lemma} {category} {items} {AUDITED}" + (f" rarity={rarity}" if rarity else "")


def _count(senses: Iterable[Sense]) -> int:
    return sum(sense.count for sense in senses)


def _noun_class(senses: Sequence[Sense]) -> str:
    commonest = max(senses, key=lambda sense: sense.count)
    return _NOUNS.get(commonest.field, "n-abstract count=both")


def _description(category: str, senses: Sequence[Sense]) -> str:
    if category == "n":
        return _noun_class(senses)
    if category == "adv":
        return "adv-manner" if senses[0].lemma.endswith("ly") else "adv-flat"
    positions = {sense.position for sense in senses}
    if positions == {"a"}:
        return "a-attributive"
    return "a-property use=predicative" if positions == {"p"} else "a-property"


def _simple_frames(sense: Sense) -> Iterator[str]:
    frames = _FRAMES | _PATHS if sense.field in (_MOTION, _CONTACT) else _FRAMES
    return (frame for frame, numbers in frames.items() if numbers & sense.frames)


def _phrasal_frames(sense: Sense) -> Iterator[str]:
    """WordNet does not tell a particle from a preposition, so `on` may be either."""
    match sense.lemma.split("_")[1:]:
        case [word]:
            if word in _PARTICLES and sense.frames & _INTRANSITIVE:
                yield f"[agent _ -:prt.{word}]"
            if word in _PARTICLES - {"about", "by"} and sense.frames & _TRANSITIVE:
                yield f"[agent _ theme -:prt.{word}]"
                yield f"[agent _ -:prt.{word} theme:d.heavy]"
            if word in _PREPOSITIONS and sense.frames & _TRANSITIVE:
                yield f"[agent _ theme:p.{word}]"
        case [particle, preposition] if particle in _PARTICLES and preposition in _PREPOSITIONS:
            yield f"[agent _ -:prt.{particle} theme:p.{preposition}]"


def _covers(listed: Frame, other: Frame) -> bool:
    """Whether a listed frame gives the strings of another, whatever its roles and kinds."""
    complements = listed.complements
    if listed.subject is None and complements and complements[0].category == "d":
        complements = complements[1:]  # it becomes the subject
    if len(complements) != len(other.complements):
        return False
    return all(
        mine.category.replace("i", "c") == theirs.category
        and (mine.category == "d" or _same_forms(set(mine.forms), set(theirs.forms)))
        for mine, theirs in zip(complements, other.complements, strict=True)
    )


def _rivals(listed: Frame, other: Frame) -> bool:
    """Whether the frames differ on what a word before the object is: `rely on`, `put on`."""
    return any(
        _named(one, "p", 1) & _named(two, "prt", 2)
        for one, two in ((listed, other), (other, listed))
    )


def _named(frame: Frame, category: str, size: int) -> set[str]:
    """The forms of that category which a frame asks for, if it has so many complements."""
    complements = frame.complements if len(frame.complements) == size else ()
    return {form for each in complements if each.category == category for form in each.forms}


def _same_forms(listed: set[str], other: set[str]) -> bool:
    paths = {"path", "to", "into", "across", "through", "from", "against"}
    if ("path" in listed and other & paths) or ("path" in other and listed & paths):
        return True
    return bool(listed & other) or ("that" in listed and "overt" in other)


def main(folder: Path) -> None:
    audit = Audit(wordnet.senses(folder))
    head = "format 1\n" + wordnet.credited(_HEAD)
    OUTPUT.write_text(head + "\n".join(audit.lines()) + "\n", "utf-8")
    text = wordnet.credited(_RESERVE_HEAD) + "\n".join(audit.reserve()) + "\n"
    (ENGLISH / reserve.FILE).write_text(text, "utf-8")


if __name__ == "__main__":
    main(wordnet.chosen_folder())
