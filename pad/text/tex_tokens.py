"""A LaTeX file as tokens, with its own macros expanded and its other files read in.

pylatexenc divides the text. Nothing is run: a macro is only ever replaced by its definition.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from pad.errors import InputError
from pad.text import files

MAX_CHARACTERS = 5_000_000
"""The most characters in a paper, with all its files."""

MAX_EXPANSION = 500_000
"""The most tokens that its macros may add."""

_VERBATIM = re.compile(
    r"""\\[\\%] | %[^\n]*
      | (?P<unread>\\verb\*?(?P<fence>[^\w\s]).*?(?P=fence) | \\url\{[^}\n]*\}
          | \\begin\{(?P<name>[vV]erbatim\*?|lstlisting|minted|comment)\}
            (?s:.*?)(?:\\end\{(?P=name)\}|\Z))""",
    re.VERBOSE,
)
_DEFINERS = (
    "newcommand",
    "renewcommand",
    "providecommand",
    "DeclareRobustCommand",
    "NewDocumentCommand",
)
_CONDITIONALS = ("iffalse", "iftrue", "ifx", "ifnum", "ifdim", "ifmmode", "ifdefined", "if")
# Their commands are understood by name, even if a copy lies beside the paper.
_EXAMPLE_PACKAGES = re.compile(r"(?:langsci-)?gb4e|cgloss\w*|linguex|expex|lingmacros|covington")


class Token(NamedTuple):
    """`kind` is `macro`, `char`, `space`, `par`, `{`, `}`, `$` or `problem`."""

    kind: str
    text: str
    file: str
    line: int


class _Definition(NamedTuple):
    arguments: int
    default: list[Token] | None
    body: list[Token]


class Stream:
    """Tokens that can be read as the arguments of a command, and put back."""

    def __init__(self, tokens: Iterable[Token]) -> None:
        self._ahead = list(tokens)[::-1]

    def __iter__(self) -> Iterator[Token]:
        while self._ahead:
            yield self._ahead.pop()

    def put_back(self, tokens: list[Token]) -> None:
        self._ahead.extend(reversed(tokens))

    def comes(self, kind: str, text: str = "", spaced: bool = False) -> bool:
        """Whether such a token is next, or if `spaced` is next after any space."""
        for token in reversed(self._ahead):
            if token.kind != "space" or not spaced:
                return token.kind == kind and text in ("", token.text)
        return False

    def takes(self, character: str) -> bool:
        """Whether a character is next. If so, it is taken."""
        return self.comes("char", character) and bool(self._ahead.pop())

    def argument(self) -> list[Token]:
        """The tokens of a group, or else one token."""
        while self.comes("space"):
            self._ahead.pop()
        if not self._ahead or self.comes("}") or self.comes("par"):
            return []
        first = self._ahead.pop()
        return self.until("}") if first.kind == "{" else [first]

    def option(self, like: str = "") -> list[Token] | None:
        """An argument in square brackets. One not `like` a pattern is a phrase, and stays."""
        if not self.comes("char", "[", spaced=True):
            return None
        (opener,) = self.argument()
        option = self.until("]")
        if re.match(like, spelled(option)):
            return option
        self.put_back(
            [opener._replace(kind="space", text=" "), opener, *option, opener._replace(text="]")]
        )
        return None

    def until(self, end: str) -> list[Token]:
        """The tokens before the next `end` outside any group. That is taken too."""
        taken: list[Token] = []
        depth = 0
        for token in self:
            if token.text == end and depth == 0 and (token.kind == "}") == (end == "}"):
                break
            depth += (token.kind == "{") - (token.kind == "}")
            taken.append(token)
        return taken

    def name(self) -> str:
        """An argument as a word."""
        return spelled(self.argument())


def spelled(tokens: Iterable[Token]) -> str:
    return "".join(token.text for token in tokens).strip()


def document(text: str, file: str, alone: bool = False) -> list[Token]:
    """The tokens of a paper's body, or of all of a file that has no preamble."""
    tokens = list(_Expander(file, alone).expanded(text))
    starts = (n for n, t in enumerate(tokens) if t[:2] == ("macro", "begin{document}"))
    ends = (n for n, t in enumerate(tokens) if t[:2] == ("macro", "end{document}"))
    return tokens[next(starts, 0) : next(ends, None)]


def _tokens(text: str, file: str) -> Iterator[Token]:
    from pylatexenc import latexwalker, macrospec

    text = _VERBATIM.sub(lambda m: "%\n" * m[0].count("\n") if m["unread"] else m[0], text)
    walker = latexwalker.LatexWalker(text, latex_context=macrospec.LatexContextDb())
    state = walker.make_parsing_state()
    position, line, comment = 0, 1, False
    while True:
        try:
            token = walker.get_token(position, environments=False, parsing_state=state)
        except (latexwalker.LatexWalkerEndOfStream, latexwalker.LatexWalkerError):
            return
        # The space after a comment or a command is no space, but may end a paragraph.
        after = getattr(token, "post_space", "") or ""
        start, position = position, token.pos + token.len - len(after)
        if token.tok == "char" and token.arg == "\n\n":
            kind, value = "par", ""
        elif token.tok in ("char", "macro", "comment"):
            kind, value = token.tok, token.arg
        else:
            kind = {"brace_open": "{", "brace_close": "}"}.get(token.tok, "$")
            value = kind
        if gap := text[start : token.pos]:
            if gap.count("\n") > 1:
                yield Token("par", "", file, line)
            elif not comment:
                yield Token("space", " ", file, line)
        line += gap.count("\n")
        if kind != "comment":
            yield Token(kind, value, file, line)
        line += text.count("\n", token.pos, position)
        comment = kind == "comment"


class _Expander:
    """Spaces after commands are kept, since a word run into the next is seldom what was meant."""

    def __init__(self, file: str, alone: bool) -> None:
        self._file, self._alone = file, alone
        self._definitions: dict[str, _Definition] = {}
        self._read = {Path(file).resolve()}
        self._characters = self._added = 0
        self._stream = Stream(())

    def expanded(self, text: str) -> Iterator[Token]:
        self._include(text, self._file)
        for token in self._stream:
            if token.kind == "macro":
                yield from self._command(token)
            else:  # a command that \let has kept is not expanded again
                yield token._replace(kind="macro") if token.kind == "original" else token

    def _include(self, text: str, file: str) -> None:
        self._characters += len(text)
        if self._characters > MAX_CHARACTERS:
            raise InputError(f"{self._file} has over {MAX_CHARACTERS:,} characters.")
        self._stream.put_back(list(_tokens(text, file)))

    def _command(self, token: Token) -> Iterator[Token]:
        stream, name = self._stream, token.text
        if name in ("begin", "end"):
            name = f"{name}{{{stream.name()}}}"
        if name in self._definitions:
            self._replace(token, self._definitions[name])
        elif name in (*_DEFINERS, "newenvironment", "renewenvironment", "def", "gdef", "let"):
            self._define(name)
        elif name in ("input", "include", "subfile"):
            yield from self._input(token, self._file_name(), ".tex")
        elif name == "usepackage":
            stream.option()
            for package in stream.name().split(","):
                list(self._input(token, package.strip(), ".sty"))
        elif name == "iffalse":
            self._skip_conditional()
        else:
            yield token._replace(text=name)

    def _define(self, definer: str) -> None:
        stream = self._stream
        stream.takes("*")
        name = stream.name()
        if definer == "let":
            stream.takes("=")
            old = stream.argument()
            self._definitions[name] = self._definitions.get(spelled(old)) or _Definition(
                0, None, [t._replace(kind="original") if t.kind == "macro" else t for t in old]
            )
        elif definer == "NewDocumentCommand":
            signature = Stream(stream.argument())
            default = signature.argument() if signature.takes("O") else None
            count = spelled(signature).count("m") + (default is not None)
            self._definitions[name] = _Definition(count, default, stream.argument())
        elif definer.endswith("def"):
            count = sum(token.text == "#" for token in stream.until("{"))
            self._definitions[name] = _Definition(count, None, stream.until("}"))
        else:
            stated = spelled(stream.option() or ())
            count = int(stated) if re.fullmatch("[0-9]", stated) else 0
            definition = _Definition(count, stream.option(), stream.argument())
            if definer.endswith("environment"):
                self._definitions[f"end{{{name}}}"] = _Definition(0, None, stream.argument())
                name = f"begin{{{name}}}"
            self._definitions[name] = definition

    def _replace(self, use: Token, definition: _Definition) -> None:
        arguments = []
        if definition.default is not None:
            given = self._stream.option()
            arguments.append(definition.default if given is None else given)
        arguments += [self._stream.argument() for _ in range(len(arguments), definition.arguments)]
        result: list[Token] = []
        body = Stream(definition.body)
        for token in body:
            if token[:2] == ("char", "#") and (number := spelled(body.argument())).isdecimal():
                result += arguments[int(number) - 1] if 0 < int(number) <= len(arguments) else []
            else:
                result.append(token._replace(file=use.file, line=use.line))
        self._added += len(result) + 1
        if self._added > MAX_EXPANSION:
            raise InputError(f"{use.file}:{use.line}: `\\{use.text}` expands without end.")
        self._stream.put_back(result)

    def _file_name(self) -> str:
        """A name in braces or, as plain TeX has it, up to the next space."""
        name = self._stream.name()
        while self._stream.comes("char") and len(name) < 255:
            name += self._stream.name()
        return name

    def _input(self, token: Token, name: str, suffix: str) -> Iterator[Token]:
        if _EXAMPLE_PACKAGES.fullmatch(Path(name).stem) and (suffix == ".sty" or name == "expex"):
            return
        path = Path(self._file).parent / (name if name.endswith(suffix) else name + suffix)
        try:
            if self._alone:
                raise InputError(f"`{name}` is another file, and is not read.")
            if not path.is_file():
                raise InputError(f"Cannot read {path}, which is named here.")
            if path.resolve() in self._read:
                return
            self._read.add(path.resolve())
            text = files.read_text(path)
        except (InputError, OSError, ValueError) as error:
            if Path(name).suffix in ("", ".tex"):  # and not a drawing
                yield token._replace(kind="problem", text=str(error))
            return
        self._include(text, str(path))

    def _skip_conditional(self) -> None:
        depth = 1
        for token in self._stream:
            if token.kind == "macro":
                depth += (token.text in _CONDITIONALS) - (token.text == "fi")
                if depth == 0 or (depth == 1 and token.text == "else"):
                    return
