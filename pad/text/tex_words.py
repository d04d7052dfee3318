"""The tokens of one LaTeX example as a linguist would type it, without formatting."""

from __future__ import annotations

import re
from functools import cache

from pad.errors import InputError
from pad.text.subscripts import subscript
from pad.text.tex_tokens import Stream, Token

_DEEPEST = 100


def _table(rows: dict[str, str]) -> dict[str, str]:
    return {name: value for value, names in rows.items() for name in names.split()}


_TEXT = _table(
    {
        "\n": "\\ newline linebreak par cr",
        " ": "quad qquad enspace enskip thinspace , ; : > space indent noindent item",
        "∅": "emptyset varnothing O nothing",
        "*": "ast textasteriskcentered star",
        "✓": "checkmark surd",
        "'": "prime textquotesingle",
        "<": "langle textlangle textless",
        ">": "rangle textrangle textgreater",
        "{": "{ lbrace textbraceleft",
        "}": "} rbrace textbraceright",
        "[": "lbrack",
        "]": "rbrack",
        "/": "slash",
        "_": "_ textunderscore",
        "...": "dots ldots cdots textellipsis",
        "": """- / ! @ it bf sc rm sf tt sl em itshape bfseries scshape upshape rmfamily sffamily
            normalfont small footnotesize scriptsize tiny large Large normalsize relax protect
            xspace strut centering raggedright nopagebreak pagebreak samepage smallskip medskip
            bigskip left right big Big bigl bigr displaystyle footnotemark leavevmode nobreak
            ignorespaces unskip newpage clearpage pause hline fi singlespacing""",
    }
) | {" ": " ", "\n": " ", "#": "#", "%": "%", "&": "&", "$": "$"}
# Commands whose first arguments are no part of the sentence, by how many those are.
_UNSPOKEN = _table(
    {
        "1": """label index is il ia vspace phantom hphantom vphantom marginpar todo ref eqref
            pageref cref Cref autoref getref getfullref REF includegraphics color textcolor
            colorbox raisebox scalebox foreignlanguage href selectlanguage trailingcitation jambox
            rightcomment tikzmark rnode tikzmarknode node parbox exewidth judgewidth lingset
            glpreamble thanks endnote tag""",
        "2": "setlength addtolength setcounter addtocounter resizebox rule ncbar ncarc",
        "3": "langinfo",
    }
)
_ACCENTS = "`'^\"~=.uvHcdbrk"
_LETTERS = ("o", "ss", "ae", "oe", "aa", "l", "i", "AE", "OE", "AA", "L")
_STACKS = ("tabular", "array", "matrix", "Bmatrix", "cases", "tabular*")
_DRAWINGS = re.compile(r"forest|tikzpicture|picture|pspicture|avm|align|equation|tabbing|tableau")
_FONT = re.compile(r"(?:text|math)(?:[a-z]{2}|normal)?|emph|[mh]box|ensuremath")
_CITATION = re.compile(r"(?:paren|text|auto|foot|pos)?[cC]ite\w*")


class _NoSentence(Exception):
    """The example is a tree or a table."""


def typed(tokens: list[Token]) -> str:
    """The text of an example, with a line for each of its own. It is empty for a drawing.

    A command that is not known gives its argument or, if it has none, stays as it is.
    """
    try:
        text = _text(tokens, 0)
    except _NoSentence:
        return ""
    for quote, plain in (("``", "“"), ("`", "‘"), ("---", "—"), ("--", "–")):
        text = text.replace(quote, plain)
    return re.sub(r"(“[^“]*?)''", r"\1”", text)


def _text(tokens: list[Token], depth: int) -> str:
    if depth > _DEEPEST:
        raise InputError(f"Commands are nested more than {_DEEPEST} deep.")
    stream, parts = Stream(tokens), []
    for token in stream:
        if token.kind == "macro":
            parts.append(_command(token.text, stream, depth + 1))
        elif token[:2] == ("char", "_"):
            parts.append(_lowered(_text(stream.argument(), depth + 1)))
        elif token[:2] == ("char", "^"):
            parts.append(_raised(_text(stream.argument(), depth + 1)))
        elif token.kind in ("char", "space", "par"):
            parts.append(" " if token.text in ("~", "&", "") else token.text)
    return "".join(parts)


def _command(name: str, stream: Stream, depth: int) -> str:
    def argument() -> str:
        return _text(stream.argument(), depth)

    if name == "\\" and stream.comes("char", "["):
        stream.option(like=r"[-.\d]")
    if name in _TEXT:
        return _TEXT[name]
    if name in _UNSPOKEN or _CITATION.fullmatch(name):
        stream.takes("*")
        while stream.option() is not None:
            pass
        for _ in range(int(_UNSPOKEN.get(name, 1))):
            stream.argument()
        return " __ " if name == "rule" else ""
    if name in ("hfill", "hfil", "dotfill"):  # what is flush right is a comment
        stream.until("\\")
        return "\n"
    if name in ("hspace", "makebox", "framebox"):
        stream.takes("*")
        while stream.option() is not None:
            pass
        return " " if name == "hspace" and stream.argument() else ""
    if name in ("textsubscript", "sub", "textsub", "ind", "ix", "subscript"):
        return _lowered(argument())
    if name in ("textsuperscript", "super"):
        return _raised(argument())
    if name in ("sout", "st", "cancel", "xout"):
        return f"<{argument()}>"
    if name in ("underline", "uline", "ul"):
        return text if (text := argument()).strip() else " __ "
    if name == "textsc":
        return re.sub(r"^pro\b", "PRO", argument())
    if name == "ding":
        return {"51": "✓", "52": "✓", "55": "✗", "56": "✗"}.get(stream.name(), "")
    if name in _LETTERS:  # it is part of a word, so TeX's rule for the space holds
        if stream.comes("space"):
            next(iter(stream))
        return _symbol(f"\\{name}")
    if name in ("ljudge", "judge", "jdg"):
        return argument()
    if name in ("lb", "I"):  # the labelled brackets of gb4e and qtree
        return "[" + _lowered(argument()) + " "
    if name in ("Tree", "qtree", "jtree"):
        raise _NoSentence
    if name.startswith(("begin{", "end{")):
        return _environment(name, stream, depth)
    if len(name) == 1 and name in _ACCENTS:
        return _symbol(f"\\{name}{{{argument().replace('ı', 'i')}}}")
    if stream.comes("{") and (text := argument()):
        return text
    return _symbol(f"\\{name}") or ("" if _FONT.fullmatch(name) else f"\\{name}")


def _environment(name: str, stream: Stream, depth: int) -> str:
    """A stack of words is a set of alternatives."""
    kind = name[name.index("{") + 1 : -1]
    if _DRAWINGS.match(kind):
        raise _NoSentence
    if name.startswith("end"):
        return " "
    stream.option()
    if kind in ("tabular", "array", "minipage", "multicols", "otherlanguage"):
        stream.argument()
    if kind not in _STACKS:
        return " "
    rows = stream.until(f"end{{{kind}}}")
    if any(token[:2] == ("char", "&") for token in rows):
        if not re.match(r"\s*\(?[a-z][.)]", table := _text(rows, depth)):
            raise _NoSentence
        return table  # its rows are the parts of an example
    return "{" + "/".join(filter(None, map(str.strip, _text(rows, depth).split("\n")))) + "}"


def _lowered(text: str) -> str:
    return subscript(" ".join(text.split()).replace("{", "").replace("}", ""))


def _raised(text: str) -> str:
    """A judgement or a prime. Any other superscript is a footnote's number or a bar level."""
    text = text.strip()
    return "✓" if text.lower() == "ok" else text if not any(map(str.isalnum, text)) else ""


@cache
def _symbol(latex: str) -> str:
    from pylatexenc.latex2text import LatexNodes2Text

    try:
        return str(LatexNodes2Text().latex_to_text(latex))
    except (AttributeError, IndexError, KeyError, TypeError, ValueError):  # it lacks its arguments
        return ""
