"""The `pad` command. Each subcommand is a module with `add_arguments` and `run`."""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

import pad
from pad.errors import PadError
from pad.text.files import export_as_utf8

# Each command and its summary. Only the module of the command that is run gets imported.
COMMANDS = {
    "parse": "draw the readings of sentences",
    "judge": "say whether sentences are grammatical, and why not",
    "serve": "open the playground in a browser",
    "compare": "run several strategies side by side",
    "bench": "time strategies on growing workloads or on sentences",
    "check": "score a grammar on a list of judged sentences",
    "generate": "list the sentences over some words, or the PFs of an LF",
    "trace": "show how a strategy searches, principle by principle",
    "phrase": "break sentences into intonation phrases, and measure their embedding",
    "learn": "learn the rules of a deterministic parser from sentences",
    "show": "list a grammar's principles, parameters, words or derived program",
}

DONE, NEGATIVE, BAD_INPUT = 0, 1, 2
_INTERRUPTED, _PIPE_CLOSED = 130, 141
_MORPHEMES = ("-s", "-ed", "-en", "-ing")


def command_line(command: str | None = None) -> argparse.ArgumentParser:
    """The parser of `pad`'s own arguments, or of a command's."""
    if command is not None:
        summary = COMMANDS[command]
        parser = argparse.ArgumentParser(
            f"pad {command}", description=f"{summary[0].upper()}{summary[1:]}.", allow_abbrev=False
        )
        import_module(f"pad.cli.{command}").add_arguments(parser)
        return parser
    parser = argparse.ArgumentParser(
        "pad",
        description=pad.__doc__,
        epilog='Try: pad parse "Everybody loves somebody."',
    )
    parser.add_argument("--version", action="version", version=f"pad {_version()}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        commands.add_parser(name, help=summary)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    arguments = sys.argv[1:] if arguments is None else arguments
    if sys.stdout is None:
        sys.stdout = io.StringIO()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        try:
            return _run(arguments)
        finally:
            sys.stdout.flush()
    except PadError as error:
        print(f"pad: {error}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except OSError as error:
        # Python would otherwise complain as it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return _PIPE_CLOSED
        print(f"pad: {error}", file=sys.stderr)
        return BAD_INPUT


def _run(arguments: Sequence[str]) -> int:
    if not arguments or arguments[0] not in COMMANDS:
        command_line().parse_args(arguments[:1] or ["--help"])  # prints help or an error, and exits
    command, *rest = arguments
    if not {"-h", "--help"} & set(rest):
        from pad.engine.pool import POOL

        # Prolog starts while the command is imported.
        flags = {each.partition("=")[0] for each in rest}
        usual = command in ("parse", "judge") and not flags & {"--set", "--strategy"}
        POOL.warm(None if "--grammar" in flags else "english", chart=usual)
    args = _parsed(command, rest)
    given = vars(args)
    if given.get("format", "terminal") != "terminal" or given.get("csv") or given.get("json"):
        export_as_utf8()
    status: int = import_module(f"pad.cli.{command}").run(args)
    return status


def _parsed(command: str, arguments: Sequence[str]) -> argparse.Namespace:
    """A morpheme such as `-s` would be taken for a flag, so it passes with a space before it."""
    masked = [f" {each}" if each in _MORPHEMES else each for each in arguments]
    args = command_line(command).parse_intermixed_args(masked)
    for values in vars(args).values():
        if isinstance(values, list):
            values[:] = [v[1:] if v in [f" {m}" for m in _MORPHEMES] else v for v in values]
    return args


def _version() -> str:
    from importlib.metadata import version

    return version("pad-parser")
