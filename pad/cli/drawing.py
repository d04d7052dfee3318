"""The flags that say how trees are drawn or exported, and the page that `--html` writes."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path

from pad.cli import flags
from pad.errors import InputError, PadError
from pad.render.nodes import printable
from pad.render.outline import outline
from pad.text.files import write_atomically
from pad.tree import Tree

#: Trees that stand side by side in a picture, each with its caption.
Row = list[tuple[str, Tree]]

_FORMATS = ("terminal", "brackets", "svg", "forest", "penn", "prolog")


def add_page(parser: argparse.ArgumentParser) -> None:
    """`--html`, `--hide-empty` and `--fold`."""
    group = parser.add_argument_group("drawing")
    group.add_argument("--html", metavar="FILE", help="also write a page to explore")
    group.add_argument("--hide-empty", action="store_true", help="leave out empty projections")
    group.add_argument(
        "--fold",
        action="append",
        default=[],
        metavar="LABEL,...",
        help="draw these phrases as triangles, such as DP",
    )


def add_format(parser: argparse.ArgumentParser, *more: str) -> None:
    """`--format`, with the formats of trees and any `more`."""
    parser.add_argument(
        "--format",
        choices=[*_FORMATS, *more],
        default="terminal",
        help="print the trees alone, in this notation (default: terminal)",
    )


def written(args: argparse.Namespace, tree: Tree) -> str:
    """A tree as the flags ask for it."""
    tree = _outlined(args, tree)
    if args.format == "brackets":
        return printable(str(tree))
    text: str = import_module(f"pad.render.{args.format}").render(tree)
    return text


@contextmanager
def exporting(args: argparse.Namespace) -> Iterator[Exporter | None]:
    """The exporter for `--format`, or None if the output is for the terminal."""
    if args.format == "terminal":
        yield None
        return
    if args.json:
        raise InputError("Give --json or --format, not both.")
    exporter = Exporter(args)
    yield exporter
    exporter.finish()


class Exporter:
    """Prints trees and nothing else, so that the output can be saved or piped."""

    def __init__(self, args: argparse.Namespace) -> None:
        self._args = args
        self._picture: list[Row] = []

    def add(self, row: Row) -> None:
        """Print the trees, or keep them for the one picture that an SVG file can hold."""
        if self._args.format != "svg":
            for _, tree in row:
                print(written(self._args, tree))
        elif row:
            self._picture.append([(text, _outlined(self._args, tree)) for text, tree in row])

    def remark(self, sentence: str, message: str) -> None:
        """Say on standard error what the export cannot."""
        print(printable(f"pad: {sentence}: {message}"), file=sys.stderr)

    def finish(self) -> None:
        """Print the picture, in ASCII, which is well-formed whatever the stream's encoding."""
        if self._picture:
            from pad.render import svg

            print(svg.gallery(self._picture).encode("ascii", "xmlcharrefreplace").decode())


def check_page(args: argparse.Namespace) -> None:
    """Refuse, before any search, a page that has no folder or would replace an input."""
    page = Path(args.html)
    if not page.parent.is_dir():
        raise InputError(f"Cannot write {page}: there is no folder {page.parent}.")
    inputs: Iterable[str] = [*args.file, *args.lexicon, args.grammar]
    if any(page.resolve() == Path(name).resolve() for name in inputs):
        raise InputError(f"--html would overwrite {page}, which this command reads.")


def write_page(args: argparse.Namespace, answers: Sequence[tuple[str, object]]) -> None:
    """Write the page of `--html`, from each sentence with its result or its error."""
    from pad.render import html, results

    view = results.View(args.hide_empty, _folded(args))
    sections = [
        results.failure(sentence, result) if isinstance(result, PadError) else view.section(result)
        for sentence, result in answers
    ]
    write_atomically(args.html, html.render(results.page(sections)))


def _folded(args: argparse.Namespace) -> tuple[str, ...]:
    return tuple(flags.listed(args.fold))


def _outlined(args: argparse.Namespace, tree: Tree) -> Tree:
    return outline(tree, hide_empty=args.hide_empty, fold=_folded(args))
