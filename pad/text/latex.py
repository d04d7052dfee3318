"""The numbered examples of a LaTeX paper: gb4e, linguex, expex and their kin."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from pad.errors import InputError
from pad.text import handouts
from pad.text.example import Example
from pad.text.margins import trimmed
from pad.text.tex_tokens import Stream, Token, document, spelled
from pad.text.tex_words import typed

_SIGN = re.compile(r"^\s*\\(?:documentclass|begin\{(?:exe|document)\}|p?ex\b|ea\b)", re.MULTILINE)
_LIST = re.compile(r"(begin|end)\{(?:exe|xlist\w*|(?:sub)?examples?)\}")
_FORMULA = re.compile("[λ∀∃⟦⟧→⇒↔∧∨]")
_DEEPEST_NOTE = 3


def is_latex(text: str) -> bool:
    """Whether the first lines of a file are LaTeX."""
    return bool(_SIGN.search(text))


def examples(text: str, file: str, alone: bool = False) -> Iterator[Example]:
    """The examples of a paper, each labelled with its number and any key of its own."""
    return _Scanner(document(text, file, alone), 0).examples()


def roman(number: int) -> str:
    units = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
    return "x" * (number // 10) + units[number % 10] if 0 < number < 40 else str(number)


def letter(number: int) -> str:
    return chr(ord("a") + (number - 1) % 26) * min(3, (number + 25) // 26)


@dataclass
class _Item:
    """An example that is being read. It is `closed` once the rest is a gloss or a comment."""

    start: Token
    number: str
    key: str = ""
    mark: list[Token] = field(default_factory=list)
    tokens: list[Token] = field(default_factory=list)
    closed: bool = False
    glossed: bool = False


class _Scanner:
    """Walks a paper or a footnote. `_counts` has the number at each level of the open lists."""

    def __init__(self, tokens: list[Token], notes: int) -> None:
        self._stream, self._notes = Stream(tokens), notes
        self._counts = [0]
        self._keys: dict[int, str] = {}
        self._own: str | None = None
        self._package = ""
        self._item: _Item | None = None
        self._found: list[Example] = []
        self._in_notes: list[Example] = []

    def examples(self) -> Iterator[Example]:
        for token in self._stream:
            if token.kind == "problem":
                self._found.append(
                    Example("", file=token.file, line=token.line, problem=token.text)
                )
            elif self._package == "linguex" and (
                token.kind == "par" or token[:2] == ("macro", "par")
            ):
                self._leave_all()
            elif token.kind != "macro" or not self._command(token):
                self._add([token])
            yield from self._found
            self._found.clear()
        self._finish()
        yield from self._found

    def _add(self, tokens: list[Token]) -> None:
        if self._item and not self._item.closed:
            self._item.tokens += tokens

    def _command(self, token: Token) -> bool:
        """Act on a command of a package for examples; false for any other."""
        name, stream = token.text, self._stream
        if name in ("footnote", "footnotetext") and self._notes < _DEEPEST_NOTE:
            stream.option()
            inner = _Scanner(stream.argument(), self._notes + 1).examples()
            (self._in_notes if self._item else self._found).extend(inner)
        elif name == "label" and self._item:
            self._name(stream.name())
        else:
            return (
                self._linguex(token) or self._gb4e(token) or self._expex(token) or self._gloss(name)
            )
        return True

    def _linguex(self, token: Token) -> bool:
        name = token.text
        first = re.fullmatch("exg?i?|exig", name)
        later = self._package == "linguex" and re.fullmatch("[a-f]g?|z", name)
        if not ((first or later) and self._stream.takes(".")):
            return False
        if first:
            self._leave_all()
            self._package = "linguex"
        elif name == "z":
            self._leave() if len(self._counts) > 1 else self._leave_all()
            return True
        elif name[0] == "a":
            self._enter()
        own = self._stream.option(r"\(|\w{1,3}['.)]") if self._stream.comes("char", "[") else None
        self._begin(token, None if own is None else typed(own))
        if "g" in name:
            self._source_line()
        return True

    def _gb4e(self, token: Token) -> bool:
        name, stream = token.text, self._stream
        listed = _LIST.fullmatch(name)
        if name in ("ea", "eal", "eas", "enumsentence", "eenumsentence") or (
            listed and listed[1] == "begin"
        ):
            self._enter() if self._package == "gb4e" else self._leave_all()
            self._package = "gb4e"
            if listed and not name.endswith("example}"):
                stream.option()
                return True
            if name.endswith("sentence"):
                stream.option()
                stream.put_back(
                    [*stream.argument(), token._replace(text="zl" if name[1] == "e" else "z")]
                )
            self._begin(token)
            if name in ("eal", "eenumsentence"):
                self._enter()
                return True
        elif self._package != "gb4e":
            return False
        elif listed or name in ("z", "zs", "zl", "zlast", "zllast"):
            for _ in range(2 if name in ("zl", "zllast") else 1):
                self._leave() if len(self._counts) > 1 else self._leave_all()
            return True
        elif name in ("exi", "exr", "exp", "sn"):
            self._begin(token, "" if name == "sn" else typed(stream.argument()))
        elif name in ("ex", "item"):
            self._begin(token)
        else:
            return False
        self._judgement()
        return True

    def _judgement(self) -> None:
        """Read the `[*]{...}` of gb4e. What follows the braces is a comment."""
        assert self._item is not None
        stream, start = self._stream, self._item.start
        if (option := stream.option()) is None:
            return
        if re.search(r"[^\W_]|_", typed(option).lower().replace("ok", "")):  # a phrase
            stream.put_back(
                [
                    start._replace(kind="char", text="["),
                    *option,
                    start._replace(kind="char", text="]"),
                ]
            )
            return
        self._item.mark = option
        if stream.comes("{", spaced=True):
            stream.put_back([*stream.argument(), start._replace(text="glt")])

    def _expex(self, token: Token) -> bool:
        name = token.text
        if name in ("ex", "pex"):
            self._leave_all()
            self._package = "expex"
        elif self._package != "expex" or name not in ("a", "xe"):
            return False
        elif name == "xe":
            self._leave_all()
            return True
        elif len(self._counts) == 1:
            self._enter()
        self._stream.takes("~")
        settings = spelled(self._stream.option(r"$|[\w\s]+=|[a-z]+$") or ())
        own = re.search(r"\b(?:exno|label)=\{?([^,}]+)", settings)
        self._begin(token, own[1] if own else None)
        if self._stream.takes("<"):
            self._name(spelled(self._stream.until(">")))
        return True

    def _gloss(self, name: str) -> bool:
        """Keep the line that is glossed, and neither the glosses nor the translation."""
        if self._item is None:
            return False
        if re.fullmatch("gl{2,}", name):
            self._source_line()
        elif name == "begingl":
            self._stream.option()
            self._before_gloss()
            self._item.tokens += _expex_source(self._stream.until("endgl"))
            self._item.closed = True
        elif name in ("glt", "trans", "gln", "glend"):
            self._item.closed = True
        else:
            return False
        return True

    def _source_line(self) -> None:
        assert self._item is not None
        self._before_gloss()
        self._item.glossed = True

    def _before_gloss(self) -> None:
        """What stands before a gloss is a title, which may end in the mark."""
        assert self._item is not None
        if self._item.glossed:  # a long example is glossed in several pieces
            self._item.tokens = _first_line(self._item.tokens)
            return
        before = typed(self._item.tokens).split("\n")[-1]
        if not trimmed(before).text:
            self._item.mark += [self._item.start._replace(kind="char", text=before)]
        self._item.tokens = []

    def _name(self, key: str) -> None:
        assert self._item is not None
        self._item.key = self._keys[len(self._counts)] = key

    def _begin(self, token: Token, own: str | None = None) -> None:
        """Start an example. One with a number of its `own` is not counted."""
        self._finish()
        self._counts[-1] += own is None
        self._keys.pop(len(self._counts), None)
        styles = (roman if self._notes else str, letter, roman)
        parts = [styles[min(level, 2)](count) for level, count in enumerate(self._counts)]
        if len(parts) == 1:
            self._own = own
        parts[0] = (self._own or parts[0]).strip("(). ")
        parts[-1] = parts[-1] if own is None else own.strip("(). ")
        number = ".".join(parts) if self._notes else parts[0] + ".".join(parts[1:])
        above = (self._keys.get(level) for level in range(len(self._counts) - 1, 0, -1))
        self._item = _Item(token, f"({number})" if parts[-1] else "", next(filter(None, above), ""))

    def _enter(self) -> None:
        self._finish(above_parts=True)
        self._counts.append(0)

    def _leave(self) -> None:
        self._finish()
        self._counts.pop()

    def _leave_all(self) -> None:
        self._finish()
        del self._counts[1:]
        self._package = ""

    def _finish(self, above_parts: bool = False) -> None:
        if item := self._item:
            found = _sentences(item)
            self._found += (
                e for e in found if not above_parts or e.mark or handouts.is_ended(e.sentence)
            )
        self._found += self._in_notes
        self._item, self._in_notes = None, []


def _first_line(tokens: list[Token]) -> list[Token]:
    """The tokens before the first `\\\\`, and a space in its place."""
    for place, token in enumerate(tokens):
        if token[:2] == ("macro", "\\"):
            return [*tokens[:place], token._replace(kind="space", text=" ")]
    return tokens


def _expex_source(tokens: list[Token]) -> list[Token]:
    """The `\\gla` line of a gloss or, if each word has its gloss in brackets, the words."""
    stream, kept = Stream(tokens), []
    if any(token[:2] == ("macro", "gla") for token in tokens):
        stream.until("gla")
        if stream.comes("char", "["):
            stream.option()
        for token in stream:
            if token.text == "/" and stream.takes("/"):
                break
            kept.append(token)
        return [token for token in kept if token[:2] not in (("char", "@"), ("char", "+"))]
    stream = Stream(stream.until("glft"))
    for token in stream:
        stream.until("]") if token.text == "[" else kept.append(token)
    return kept


def _sentences(item: _Item) -> Iterator[Example]:
    file, line = item.start.file, item.start.line
    try:
        mark = typed(item.mark).strip()
        text = typed(_first_line(item.tokens) if item.glossed else item.tokens)
    except InputError as error:
        yield Example("", file=file, line=line, problem=str(error))
        return
    text = re.sub(r"(?<=\w) (?=[.?!,]( |$))", "", re.sub(r"[^\S\n]+", " ", text))
    first, *others = [each.strip() for each in text.split("\n") if each.strip()] or [""]
    lines = [f"(1) {mark} {first}" if mark else f"(1) {first}", *(f" {each}" for each in others)]
    sentences = handouts.sentences([(line, each) for each in lines]) if first else ()
    found = [Example.typed(sentence, file, line) for _, sentence in sentences]
    if any(_FORMULA.search(example.sentence) for example in found):
        return
    for example in found:
        unknown = re.search(r"\\\w+", example.sentence)
        problem = f"`{unknown[0]}` is not defined, so its text is not known." if unknown else ""
        yield replace(example, label=f"{item.number} {item.key}".strip(), problem=problem)
