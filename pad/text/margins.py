"""What stands around an example: its number and mark in front, and a source or comment behind."""

from __future__ import annotations

import re
from typing import NamedTuple

SIGNS = "*∗＊⁎✱✗✘#＃?？✓✔√"
"""The characters of a judgement mark."""

MARK = rf"(?:[{SIGNS}]{{1,4}}(?:/[{SIGNS}]{{1,3}})?)"

_PLAIN_SIGNS = str.maketrans("∗＊⁎✱✗✘＃？✔√", "******#?✓✓")
_NUMBER = r"(?:\d+(?:[.-]\d+)*[.-]?(?:[A-Za-z](?:[.-]?[ivx]+)?)?|[a-z]|[ivx]+)['′’″]*"
_BULLET = r"[-–—+•◦▪‣·●○■□➢→>]"
_LABEL = rf"""
    [(（]\s*{_NUMBER}\.?\s*[)）]\.? | \[(?![te]\]){_NUMBER}\] | {_NUMBER}\)
  | {_NUMBER}[.:](?=\s|$|[{SIGNS}]|(?<=[a-z]\.)[A-Z][a-z])
  | {_NUMBER}(?=\t) | {_BULLET}(?=\s|[{SIGNS}])
  | (?:[A-HJ-Z]\d?|(?i:ex(?:ample)?)\.?\s?{_NUMBER}):(?=\s) | \([B-HJ-Z]\d*\) | \([IVX]{{2,}}\)
"""
# Before a mark, anything short is a number: `Ex. 4 *`, `II. *`, `(fn2) *`, `12 *`.
_LABEL_OF_MARKED = rf"""
    (?: \([\w.'′’-]{{1,12}}\) | \[\w{{0,3}}\d[\w.'′’-]{{0,6}}\] | \w{{1,4}}[.):]
      | (?:(?i:ex(?:ample)?)\.?\s?)?\d[\w.'′’-]{{0,8}}[):]? )
    (?=\s*{MARK}(?![\w']+/|\())
"""
_LABELS = re.compile(rf"(?:\s*(?:{_LABEL}|{_LABEL_OF_MARKED})){{0,4}}\s*", re.VERBOSE)
_MARK = re.compile(rf"(?:{MARK}|\(({MARK})\)|%(?!\d)|(?:ok|OK)(?=[A-Z][a-z]|\t))\s*")
# In `*(That) he left is sad` and `*Him/He left` the mark belongs to an alternative.
_ALTERNATIVE = re.compile(rf"{MARK}(?:\((?!\s*\d)[^()]*\)|[^\W_][\w'’-]*(?:_\{{?\w+\}}?)?\s?/)")
_INDEX_CHOICE = re.compile(rf"{MARK}[^\W_]+_\{{?\w\d*/{MARK}?\w\d*\b")

_QUOTED_WITH_MARK = re.compile(rf'["“]({MARK}[^"“”]+)["”]')
_BOLD = re.compile(r"\*\*(\w[^*]{0,200}(?<=[\w.?!]))\*\*")

_YEAR = r"(?:1[5-9]|20)\d\d[a-z]?\b"
_ASIDE = r"(?:\((?:[^()]|\([^()]*\))*\)|\[[^][]*[^][.?!]\])"
_AFTER_STOP = re.compile(
    rf"""[.?!][\]"”’']*(?:_\{{?\w+\}}?)?(?P<behind>
          \s*(?:{_ASIDE}[\s.,;]*)+$
        | [¹²³⁰⁴-⁹†‡]+\s*$
        | \s*(?:\t|%|//|\#\s|--|[–—←→⇐⇒=≠]|<-|->|(?i:cf\.|see\s\())(?!\s*["”’']?\s*$).*
        | \s+[‘`'][^\s].*[’'][\s.]*(?:{_ASIDE}\s*)?$
        | \s+[A-Z][\w'’-]+(?:,?\s(?:[A-Z][\w'’-]+|and|&|et\sal\.))*,?\s\({_YEAR}[^()]*\)\.?\s*$)""",
    re.VERBOSE,
)
_SOURCE = re.compile(
    rf"""\s+[(\[](?:(?:cf\.|see|from|after|adapted\sfrom)\s)?(?:(?:van|von|de|den)\s)*
         [A-Z][^\W\d_]+[^][()]{{0,60}}?[\s(]{_YEAR}(?:[^][()]|\(\w+\)){{0,40}}\)?[)\]](?=[.?!]?\s*$)
       | (?<!\d)\s+(?:%|//)(?:\s|[^\W\d_]).*""",
    re.VERBOSE,
)
_LONGEST_MARGIN = 400


class Trimmed(NamedTuple):
    """An example's number as typed, its mark in plain characters, and the example itself."""

    label: str
    mark: str
    text: str


def trimmed(line: str) -> Trimmed:
    """A line taken apart. A source or a comment at its end is dropped."""
    labels = _matched(_LABELS, line)
    text, marks = _BOLD.sub(r"\1", line[len(labels) :]), ""
    if quoted := _QUOTED_WITH_MARK.match(text):
        text = quoted[1] + text[quoted.end() :]
    while len(marks) < 8 and (mark := _MARK.match(text)):
        if _ALTERNATIVE.match(text) and not _INDEX_CHOICE.match(text):
            break
        marks += "?" if mark[1] else mark[0].strip()
        text = text[mark.end() :]
    if marks and not labels and text[:1] == "(":  # *(4) Tom sleep.
        labels = _matched(_LABELS, text)
        text = text[len(labels) :]
    text = _without_comment(_without_comment(text))  # a source may have a comment behind it
    return Trimmed(" ".join(labels.split()), plain_mark(marks), text.strip())


def _matched(pattern: re.Pattern[str], text: str) -> str:
    found = pattern.match(text[:_LONGEST_MARGIN])
    return found[0] if found else ""


def _without_comment(text: str) -> str:
    start = max(0, len(text) - _LONGEST_MARGIN)
    if (found := _AFTER_STOP.search(text, start)) and _balanced(text[: found.start("behind")]):
        text = text[: found.start("behind")]
    found = _SOURCE.search(text, min(start, len(text)))
    return text[: found.start()] + text[found.end() :] if found else text


def _balanced(text: str) -> bool:
    return text.count("(") <= text.count(")") and text.count("[") <= text.count("]")


def plain_mark(mark: str) -> str:
    """One of `*`, `#`, `?` and nothing. A mark that hedges, as `?/*` or `%`, is `?`."""
    mark = mark.translate(_PLAIN_SIGNS)
    if "/" in mark and len({plain_mark(side) for side in mark.split("/")}) > 1:
        return "?"
    return next((sign for sign in "*#?" if sign in mark), "?" if "%" in mark else "")
