"""A page as HTML: a self-contained file, or a fragment for a notebook.

The markup shows everything without a script. In the file, `page.js` adds the controls.
"""

from __future__ import annotations

import base64
import hashlib
import re
from collections.abc import Iterable
from dataclasses import dataclass
from html import escape
from importlib.resources import files

from pad.render import svg, table
from pad.render.nodes import printable
from pad.render.page import (
    Block,
    Diagram,
    Figure,
    Formula,
    Levels,
    Page,
    Section,
    Steps,
    Table,
    Text,
)


def render(page: Page) -> str:
    """The page as a document that loads nothing and runs only its own script."""
    script = _asset("page.js")
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    policy = (
        f"default-src 'none'; img-src data:; style-src 'unsafe-inline'; "
        f"script-src 'sha256-{digest}'"
    )
    body = _Writer(interactive=True).blocks(page.blocks, 2)
    key = ""
    if '<svg xmlns="http://www.w3.org/2000/svg" class="tree"' in body:
        key = (
            f'<footer><p class="legend">{svg.legend()}</p><p id="note" aria-live="polite">'
            "Point at a phrase, or reach it with Tab, to see its chain, theta role and Case."
            "</p></footer>"
        )
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<title>{_text(page.title)}</title>
<style>{_asset("blocks.css")}{_asset("page.css")}</style>
</head>
<body class="pad-page">
<main><h1>{_title(page)}</h1>
{body}
</main>{key}
<script>{script}</script>
</body>
</html>
"""


def fragment(page: Page) -> str:
    """The page for a notebook's output cell: no script, and styles that touch nothing else."""
    body = _Writer(interactive=False).blocks(page.blocks, 4)
    return (
        f'<div class="pad-page tex2jax_ignore mathjax_ignore">'
        f"<style>{_asset('blocks.css')}</style><h3>{_title(page)}</h3>{body}</div>"
    )


def blocks(content: Iterable[Block]) -> str:
    """Blocks for a live page, which has this package's styles and calls `enliven` on them."""
    return _Writer(interactive=True).blocks(content, 2)


def _asset(name: str) -> str:
    return files("pad.render").joinpath(name).read_text(encoding="utf-8")


def _text(text: str) -> str:
    return escape(printable(text))


def _figure(kind: str, caption: str, content: str) -> str:
    title = f"<figcaption>{_text(caption)}</figcaption>" if caption else ""
    return f'<figure class="{kind}">{title}<div class="scroll">{content}</div></figure>'


def _title(section: Section) -> str:
    status = f' <span class="status {section.tone}">{_text(section.status)}</span>'
    return _text(section.title) + (status if section.status else "")


def _table(block: Table) -> str:
    rows = [[table.cell(value) for value in row] for row in block.rows]
    figures = [table.holds_figures(row[n] for row in rows) for n in range(len(block.header))]

    def cell(tag: str, text: str, row: int, column: int) -> str:
        content = f"<mark>{escape(text)}</mark>" if (row, column) in block.marked else escape(text)
        style = ' class="figures"' if figures[column] else ""
        return f"<{tag}{style}>{content}</{tag}>"

    head = "".join(cell("th", printable(text), -1, n) for n, text in enumerate(block.header))
    body = "".join(
        f"<tr>{''.join(cell('td' if c else 'th', text, r, c) for c, text in enumerate(row))}</tr>"
        for r, row in enumerate(rows)
    )
    content = f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
    return _figure("grid", block.caption, content)


@dataclass(frozen=True)
class _Writer:
    interactive: bool

    def blocks(self, blocks: Iterable[Block], rank: int) -> str:
        return "\n".join(self.block(block, min(rank, 6)) for block in blocks)

    def block(self, block: Block, rank: int) -> str:
        match block:
            case Text(text, label, tone):
                lead = f'<span class="status {tone}">{_text(label)}</span> ' if label else ""
                cited = re.sub(r"`([^`]+)`", r"<i>\1</i>", _text(text))
                return f"<p>{lead}{cited}</p>"
            case Formula(text, caption):
                return _figure("formula", caption, _text(text))
            case Table():
                return _table(block)
            case Figure(picture, caption):
                return _figure("picture", caption, picture[picture.find("<svg") :])
            case Diagram(tree, caption):
                return _figure("diagram", caption, svg.render(tree, interactive=self.interactive))
            case Section():
                content = self.blocks(block.blocks, rank + 1)
                return f"<section><h{rank}>{_title(block)}</h{rank}>{content}</section>"
            case Steps(sections):
                steps = "".join(
                    f"<details{'' if n else ' open'}><summary>{_title(section)}</summary>"
                    f"{self.blocks(section.blocks, rank + 1)}</details>"
                    for n, section in enumerate(sections)
                )
                return f'<div class="steps">{steps}</div>'
            case Levels(levels, first):
                content = self.blocks(levels, rank)
                return f'<div class="levels" data-first="{_text(first)}">{content}</div>'
