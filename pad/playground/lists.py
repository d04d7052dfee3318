"""A list of judged sentences: reading it from a file, and scoring it."""

from __future__ import annotations

import base64
from collections.abc import Iterable
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

from pad.errors import InputError
from pad.playground.jobs import Events
from pad.playground.offer import Offer
from pad.playground.question import Question
from pad.text import files, suite
from pad.text.example import Example

_MOST_SENTENCES = 500
_DOCUMENTS = (".tex", ".ltx", ".docx", ".xlsx", ".xlsm")


def scored(offer: Offer, question: Question) -> Events:
    """The sentences of a list, and then the status of each and whether it fits its mark."""
    yield {"stage": "Loading the grammar"}
    parser = offer.parser(question.choices)
    constraints = [name for name, _ in parser._prover.description.constraints]
    with TemporaryDirectory(dir=offer.scratch) as folder:
        file = Path(folder, "list.txt")
        file.write_bytes(question.content.encode("utf-8", "replace"))
        lines = list(suite.read_file(file, constraints, alone=True))
    expanded = (each for line in lines if not line.prose for each in line.expanded())
    examples = list(islice(expanded, _MOST_SENTENCES + 1))
    cut, examples = len(examples) > _MOST_SENTENCES, examples[:_MOST_SENTENCES]
    yield {
        "sentences": [[each.mark, each.sentence] for each in examples],
        "prose": sum(line.prose for line in lines),
        "cut": cut,
    }
    for number, example in enumerate(examples):
        yield {"stage": f"Judging {number + 1} of {len(examples)}"}
        try:
            if example.problem:
                raise InputError(example.problem)
            verdict = parser.judge(example.sentence)
        except InputError as error:
            yield {"row": number, "status": "error", "fits": None, "message": str(error)}
            continue
        yield {
            "row": number,
            "status": example.outcome(verdict),
            "fits": example.matches(verdict),
            "message": verdict.message,
        }


def opened(offer: Offer, question: Question) -> Events:
    """A file as text to edit: plain text decoded, and a document as its examples."""
    try:
        content = base64.b64decode(question.content, validate=True)
    except ValueError:
        raise InputError("A file is sent in base 64.") from None
    suffix = next((each for each in _DOCUMENTS if each == question.suffix.lower()), ".txt")
    with TemporaryDirectory(dir=offer.scratch) as folder:
        file = Path(folder, f"list{suffix}")
        file.write_bytes(content)
        try:
            if suffix == ".txt":
                text = files.read_text(file)
            else:
                text = _listed(suite.read_file(file, (), alone=True))
        except InputError as error:
            raise InputError(str(error).replace(str(file), "this file")) from None
    yield {"content": text}


def _listed(examples: Iterable[Example]) -> str:
    """A line for each example; a table, if a label says something that no mark does."""
    kept = [each for each in examples if not each.prose]
    if not kept:
        raise InputError("There is no example in this file.")
    labelled = any(each.expected == "unacceptable" for each in kept)
    rows = ["sentence\tlabel"] if labelled else []
    for each in kept:
        if each.problem:
            rows.append(f"% Line {each.line} could not be read: {each.problem}")
        elif labelled:
            rows.append(f"{each.sentence}\t{each.expected}")
        else:
            rows.append(each.mark + each.sentence)
    return "\n".join(rows)
