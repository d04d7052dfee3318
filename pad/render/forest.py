"""A tree for LaTeX's package forest. docs/trees.md gives the preamble."""

from __future__ import annotations

import unicodedata

from pad.render.chains import Arrow, arrows
from pad.render.nodes import Address, addressed, dominates, is_empty, printable, room_to_recurse
from pad.render.outline import Triangle
from pad.tree import Tree

_ESCAPES = str.maketrans(
    {
        **{c: "\\" + c for c in "&%$#_"},
        "{": r"\textbraceleft{}",
        "}": r"\textbraceright{}",
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        "∅": r"$\emptyset$",
    }
)
_LAST_DEFINED = "ž"  # pdfLaTeX knows the accented letters as far as Latin Extended-A
_ACCENTS = {
    unicodedata.lookup(f"COMBINING {name}"): command
    for name, command in {
        "GRAVE ACCENT": r"\`{%s}",
        "ACUTE ACCENT": r"\'{%s}",
        "CIRCUMFLEX ACCENT": r"\^{%s}",
        "TILDE": r"\~{%s}",
        "MACRON": r"\={%s}",
        "BREVE": r"\u{%s}",
        "DOT ABOVE": r"\.{%s}",
        "DIAERESIS": r"\"{%s}",
        "RING ABOVE": r"\r{%s}",
        "DOUBLE ACUTE ACCENT": r"\H{%s}",
        "CARON": r"\v{%s}",
        "HOOK ABOVE": r"{\accent39 %s}",  # an apostrophe stands in for this and for the horn
        "DOT BELOW": r"\d{%s}",
        "COMMA BELOW": r"\textcommabelow{%s}",
        "CEDILLA": r"\c{%s}",
        "OGONEK": r"\k{%s}",
        "MACRON BELOW": r"\b{%s}",
        "HORN": r"%s\kern-.15em\raisebox{-.3ex}{'}\kern-.1em{}",
    }.items()
}
_ABOVE = 230  # Unicode's combining class
_DASHES = {"head": "densely dotted", "A": "solid", "A-bar": "dashed"}


def render(tree: Tree) -> str:
    """The tree as a `forest` environment, with an arrow for each step of movement."""
    routes = arrows(tree)
    terminals = [address for address, node in addressed(tree) if not node.children]
    names = {address: f"n{n}" for n, address in enumerate(terminals, 1)}
    with room_to_recurse(tree):
        brackets = _brackets(tree, (), names)
    return "\n".join(
        [
            r"\begin{forest}",
            "for tree={fit=band, l sep=1.6ex, l=0, inner sep=1.5pt},",  # a column to each terminal
            *brackets,
            *(_arrow(arrow, names) for arrow in routes),
            r"\end{forest}",
        ]
    )


def _text(text: str) -> str:
    return "".join(map(_letter, printable(unicodedata.normalize("NFC", text))))


def _letter(character: str) -> str:
    """A character as it is, or escaped, or built from accents if pdfLaTeX lacks it, as with ễ."""
    letter, *marks = list(unicodedata.normalize("NFD", character))
    latin = letter.isascii() and letter.isalpha()
    if character <= _LAST_DEFINED or not latin or not _ACCENTS.keys() >= set(marks):
        return character.translate(_ESCAPES)
    above = [mark for mark in marks if unicodedata.combining(mark) == _ABOVE]
    if letter == "i" and above:
        letter = r"\i"
    for mark in (*above, *(mark for mark in marks if mark not in above)):
        letter = _ACCENTS[mark] % letter
    return letter


def _brackets(node: Tree, address: Address, names: dict[Address, str]) -> list[str]:
    subscript = "" if node.index is None else f"$_{{{node.index}}}$"
    bare = node.label.rstrip("'")
    primes = node.label[len(bare) :]
    label = _text(bare) + (f"${primes}$" if primes else "")
    label += "" if is_empty(node) else subscript
    if node.violation:
        label += rf" \textbf{{\footnotesize *{_text(node.violation)}}}"
    opening = f"{'  ' * len(address)}[{{{label}}}"
    if node.children:
        lines = [opening]
        for n, child in enumerate(node.children):
            lines += _brackets(child, (*address, n), names)
        lines[-1] += "]"
        return lines
    text = _text(node.text or "")
    if is_empty(node):
        text = (text if node.text in ("PRO", "∅") else rf"\textit{{{text}}}") + subscript
    roof = ", roof" if isinstance(node, Triangle) else ""
    return [f"{opening} [{{{text}}}, name={names[address]}{roof}]]"]


def _arrow(arrow: Arrow, names: dict[Address, str]) -> str:
    """An arrow to a word, or to the middle of a bracket under the words of a phrase."""
    trace = next(name for address, name in names.items() if dominates(arrow.trace, address))
    words = [address for address in names if dominates(arrow.antecedent, address)]
    first, last, lowest = names[words[0]], names[words[-1]], names[max(words, key=len)]
    port = 2 if arrow.antecedent > arrow.trace else -2
    bracket, end = "", f"([xshift={-port}pt]{first}.south)"
    if len(words) > 1:
        bracket = (
            rf"\draw ({first}.west |- {lowest}.south) -- ++(0,-2pt) -| "
            f"coordinate[pos=0.25] (tip) ({last}.east |- {lowest}.south);\n"
        )
        end = "(tip)"
    return (
        rf"{bracket}\draw[-stealth, {_DASHES.get(arrow.movement, 'solid')}] "
        f"([xshift={port}pt]{trace}.south) coordinate (start) -- "
        f"([yshift=-{10 + 4 * arrow.lane}pt]start |- {names[arrow.floor]}.south) -| {end};"
    )
