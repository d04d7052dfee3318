"""A tree as SVG, in the style of a textbook.

svgling gives each node its row and its band of columns. The picture is then written as flat
elements in absolute coordinates, which slide and drawing programs read, and whose classes and
`data-` attributes let the HTML page light a chain.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

from svgling.core import NodePos, TreeLayout, TreeOptions

from pad.render.chains import Arrow, arrows, members
from pad.render.nodes import (
    Address,
    addressed,
    columns,
    dominates,
    is_empty,
    is_phrase,
    printable,
    room_to_recurse,
)
from pad.render.outline import Triangle
from pad.tree import Tree

_EM = 16
_ROW = 36  # from one baseline to the next
_ASCENT, _DESCENT = 14, 6
_MARGIN = 8
_LANE = 7
_PORT = 3  # an arrow that leaves a trace and one that reaches it stand this far from its middle
_VIOLATION = "#c0182b"

#: For each kind of movement, its name, its colour and its dashes.
_MOVEMENTS = {
    "head": ("head movement", "#1a7f4b", "1.5 3"),
    "A": ("A-movement", "#1f5fbf", "none"),
    "A-bar": ("Ā-movement", "#b8500f", "6 3"),
}


@dataclass(frozen=True)
class _Place:
    """Where a node stands: its middle and baseline, and the extent of all that it dominates."""

    x: float
    y: float
    left: float
    right: float
    bottom: float


def render(tree: Tree, *, interactive: bool = False) -> str:
    """The tree as an `<svg>` element. If `interactive`, marked phrases can take the focus."""
    elements, width, height = _drawing(tree, interactive)
    words = " ".join(leaf.text for leaf in tree.leaves() if leaf.text and not is_empty(leaf))
    return _frame(elements, width, height, f"Tree of: {words}", "group" if interactive else "img")


def gallery(rows: Sequence[Sequence[tuple[str, Tree]]]) -> str:
    """Rows of captioned trees as one `<svg>` element. A lone tree gets no caption."""
    if len(rows) == 1 and len(rows[0]) == 1:
        return render(rows[0][0][1])
    elements: list[str] = []
    right = top = 0.0
    for row in rows:
        left = depth = 0.0
        for caption, tree in row:
            drawing, width, height = _drawing(tree, interactive=False)
            elements += [
                f'<text x="{left + _MARGIN:.0f}" y="{top + _MARGIN + _ASCENT:.0f}" '
                f'text-anchor="start" font-style="italic" fill="#555">{_text(caption)}</text>',
                f'<g transform="translate({left:.0f} {top + _ROW - _MARGIN:.0f})">',
                *drawing,
                "</g>",
            ]
            left += max(width, _breadth(caption)) + _EM
            depth = max(depth, height + _ROW)
        right, top = max(right, left), top + depth
    return _frame(elements, right, top, "; ".join(text for row in rows for text, _ in row), "img")


def _frame(elements: list[str], width: float, height: float, title: str, role: str) -> str:
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" class="tree" width="{width:.0f}" '
            f'height="{height:.0f}" viewBox="0 0 {width:.0f} {height:.0f}" font-size="{_EM}" '
            "font-family=\"'Times New Roman', Times, 'Liberation Serif', serif\" "
            f'text-anchor="middle" color="#111" role="{role}" aria-label="{_text(title)}">',
            '<rect class="paper" width="100%" height="100%" fill="#fff"/>',
            *elements,
            "</svg>",
        ]
    )


def _drawing(tree: Tree, interactive: bool) -> tuple[list[str], float, float]:
    """The elements that draw a tree, with their width and height."""
    nodes = dict(addressed(tree))
    places, width = _layout(tree, nodes)
    routes = arrows(tree)
    elements = [
        f'<path class="branches" d="{"".join(_branches(nodes, places))}" fill="none" '
        'stroke="currentColor" stroke-width="0.9" stroke-linejoin="round"/>',
        *(_arrow(arrow, nodes, places) for arrow in routes),
        *_nodes(tree, nodes, places, interactive),
    ]
    return elements, width, _MARGIN + max([places[()].bottom, *(_lane(a, places) for a in routes)])


def legend() -> str:
    """A sample of each kind of arrow with its name, as HTML."""
    return " ".join(
        f'<span><svg width="30" height="8" aria-hidden="true"><path class="arrow {kind}" '
        f'color="{colour}" d="M0 4H30" stroke="currentColor" stroke-width="1.5" '
        f'stroke-dasharray="{dashes}"/></svg> {name}</span>'
        for kind, (name, colour, dashes) in _MOVEMENTS.items()
    )


def _text(text: str) -> str:
    return escape(printable(text))


def _breadth(text: str) -> float:
    """A generous estimate of the width of text in a serif face, in pixels."""
    return _EM * sum(
        1.0 if c in "MWm@%&" or columns(c) == 2 else 0.33 if c in "fijlrtI' .,-" else
        0.74 if c.isupper() or c == "w" else 0.53
        for c in printable(text)
    )  # fmt: skip


def _indexed_on_text(node: Tree) -> bool:
    """A trace is written `t` with a subscript, under a bare label."""
    return is_empty(node) and bool(node.text)


def _label_breadth(node: Tree) -> float:
    index = "" if node.index is None or _indexed_on_text(node) else str(node.index)
    violation = f" *{node.violation}" if node.violation else ""
    return _breadth(node.label) + 0.7 * _breadth(index) + 0.8 * _breadth(violation)


def _text_breadth(node: Tree) -> float:
    index = str(node.index) if node.index is not None and _indexed_on_text(node) else ""
    return _breadth(node.text or "") + 0.7 * _breadth(index)


def _layout(tree: Tree, nodes: dict[Address, Tree]) -> tuple[dict[Address, _Place], float]:
    options = TreeOptions(font_size=_EM, distance_to_daughter=_ROW / _EM - 1)

    def boxes(node: Tree) -> list[Any]:
        breadth = max(_label_breadth(node), _text_breadth(node), _EM) / _EM + 0.8
        box = NodePos(None, width=breadth, height=1, options=options, text=node.label)
        return [box, *(boxes(child) for child in node.children)]

    with room_to_recurse(tree):
        layout = TreeLayout(boxes(tree), options)
    bands: dict[Address, tuple[float, float, Any]] = {(): (_MARGIN, layout.width(), layout.layout)}
    for address in nodes:
        left, width, (_, *daughters) = bands[address]
        for n, daughter in enumerate(daughters):
            box = daughter[0]  # svgling measures in hundredths of the mother's band
            bands[(*address, n)] = (left + width * box.x / 100, width * box.width / 100, daughter)
    places: dict[Address, _Place] = {}
    for address, node in reversed(nodes.items()):
        left, width, _ = bands[address]
        y = _MARGIN + _ASCENT + layout.y_distance(0, len(address)) * _EM
        below = [places[(*address, n)] for n in range(len(node.children))]
        if below:  # a mother stands midway between her daughters, as far as her band allows
            half = _label_breadth(node) / 2
            x = min(max((below[0].x + below[-1].x) / 2, left + half), left + width - half)
            bottom = max(place.bottom for place in below)
        else:
            x, bottom = left + width / 2, y + _ROW + _DESCENT
        places[address] = _Place(x, y, left, left + width, bottom)
    return places, layout.width() + 2 * _MARGIN


def _branches(nodes: dict[Address, Tree], places: dict[Address, _Place]) -> Iterator[str]:
    for address, node in nodes.items():
        place = places[address]
        start, end = f"M{place.x:.1f} {place.y + _DESCENT:.0f}", place.y + _ROW - _ASCENT
        if isinstance(node, Triangle):
            half = _text_breadth(node) / 2
            yield f"{start}L{place.x - half:.1f} {end:.0f}H{place.x + half:.1f}Z"
        elif node.text and not node.children:
            yield f"{start}V{end:.0f}"
        for n in range(len(node.children)):
            yield f"{start}L{places[(*address, n)].x:.1f} {end:.0f}"


def _lane(arrow: Arrow, places: dict[Address, _Place]) -> float:
    return places[arrow.floor].bottom + 15 + _LANE * arrow.lane


def _arrow(arrow: Arrow, nodes: dict[Address, Tree], places: dict[Address, _Place]) -> str:
    name, colour, dashes = _MOVEMENTS.get(arrow.movement, _MOVEMENTS["A"])
    trace, antecedent = places[arrow.trace], places[arrow.antecedent]
    middle, tip = (antecedent.left + antecedent.right) / 2, antecedent.bottom + 1
    port = _PORT if middle > trace.x else -_PORT
    x = middle - port
    head = f"M{x:.1f} {tip:.0f}l3.5 7h-7z"
    bracket = ""
    if sum(dominates(arrow.antecedent, a) and not n.children for a, n in nodes.items()) > 1:
        bracket = (
            f'<path d="M{antecedent.left + 3:.1f} {tip - 4:.0f}v4H{antecedent.right - 3:.1f}v-4" '
            'fill="none" stroke="currentColor" stroke-width="0.8"/>'
        )
    return (
        f'<g class="arrow {_text(arrow.movement)}" color="{colour}" '
        f'data-chain="{nodes[arrow.trace].chain}"><title>{name}</title>'
        f'<path class="route" d="M{trace.x + port:.1f} {trace.bottom + 1:.0f}'
        f'V{_lane(arrow, places):.0f}H{x:.1f}V{tip + 6:.0f}" fill="none" stroke="currentColor" '
        f'stroke-width="1.3" stroke-dasharray="{dashes}"/>'
        f'<path d="{head}" fill="currentColor"/>{bracket}</g>'
    )


def _note(node: Tree, chain: list[Tree]) -> str:
    """What a phrase is, with the theta role and Case that it or its chain bears."""
    named = next((member for member in chain if not member.movement), node)
    roles = dict.fromkeys(member.role for member in chain if member.role)
    cases = dict.fromkeys(member.case for member in chain if member.case)
    facts = [
        f"trace of {_MOVEMENTS[node.movement][0]}" if node.movement in _MOVEMENTS else "",
        f"{'absorbed ' * (node.label == 'V')}theta role: {', '.join(roles)}" if roles else "",
        f"Case: {', '.join(cases)}" if cases else "",
        f"{node.force} operator" if node.force and is_phrase(node) else "",
        f"violates {node.violation}" if node.violation else "",
        f"chain of {len(chain)}" if len(chain) > 1 else "",
    ]
    if not any(facts):
        return ""
    words = [leaf.text for leaf in named.leaves() if leaf.text and not is_empty(leaf)]
    return " · ".join(filter(None, [f"{node.label} {' '.join(words) or named.text or ''}", *facts]))


def _nodes(
    tree: Tree, nodes: dict[Address, Tree], places: dict[Address, _Place], interactive: bool
) -> Iterator[str]:
    chains = members(tree)
    for address, node in nodes.items():
        place = places[address]
        note = _note(node, [node] if node.chain is None else list(chains[node.chain].values()))
        attributes = f'class="node{" violation" if node.violation else ""}"'
        if interactive:
            attributes += f' data-depth="{len(address)}"'
            attributes += "" if node.chain is None else f' data-chain="{node.chain}"'
            attributes += f' tabindex="0" role="img" aria-label="{_text(note)}"' if note else ""
        half = _label_breadth(node) / 2 + 3
        outline = f'stroke="{_VIOLATION}"' if node.violation else ""
        parts = [
            f"<title>{_text(note)}</title>" if note and not interactive else "",
            f'<rect x="{place.x - half:.1f}" y="{place.y - _ASCENT:.0f}" width="{2 * half:.1f}" '
            f'height="{_ASCENT + _DESCENT}" rx="4" fill="none" {outline}/>'
            if interactive or node.violation
            else "",
            f'<text x="{place.x:.1f}" y="{place.y:.0f}">{_label(node)}</text>',
        ]
        if node.text and not node.children:
            style = "empty" if is_empty(node) else "word"
            face = 'font-weight="bold"' if style == "word" else 'font-style="italic"'
            if node.text in ("PRO", "∅") and style == "empty":
                face = ""
            parts.append(
                f'<text class="{style}" x="{place.x:.1f}" y="{place.y + _ROW:.0f}" {face}>'
                f"{_text(node.text)}{_subscript(node) if _indexed_on_text(node) else ''}</text>"
            )
        yield f'<g {attributes} fill="currentColor">{"".join(parts)}</g>'


def _label(node: Tree) -> str:
    label = _text(node.label.replace("''", "\u2033").replace("'", "\u2032"))
    subscript = "" if _indexed_on_text(node) else _subscript(node)
    if not node.violation:
        return label + subscript
    return (
        f'{label}{subscript}<tspan class="blame" dy="{-4 if subscript else 0}" font-size="12.5" '
        f'fill="{_VIOLATION}"> *{_text(node.violation)}</tspan>'
    )


def _subscript(node: Tree) -> str:
    if node.index is None:
        return ""
    return f'<tspan dy="4" font-size="11" font-style="normal">{node.index}</tspan>'
