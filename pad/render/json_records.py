"""Results as JSON data. The keys are the names of the results' attributes."""

from __future__ import annotations

from pad.errors import PadError, SearchTimeout, UnknownWordError
from pad.render.comparison import rival_match
from pad.results import Comparison, Reading, Readings, Run, Verdict
from pad.tree import Tree, Word

Record = dict[str, object]


def readings(found: Readings) -> Record:
    return {
        "sentence": found.sentence,
        "status": found.status,
        "complete": found.complete,
        "readings": [_reading(each) for each in found],
    }


def verdict(given: Verdict, *, explained: bool) -> Record:
    """Without `explained`, the keys that take a search for violations are left out."""
    record: Record = {
        "sentence": given.sentence,
        "status": given.status,
        "message": given.message,
        "guessed": list(given.guessed),
    }
    if explained:
        record["violations"] = [
            {"principle": v.principle, "words": [_word(w) for w in v.words], "message": v.message}
            for v in given.violations
        ]
        record["notes"] = list(given.notes)
        record["tree"] = _tree(given.tree)
        record["complete"] = given.complete
    return record


def comparison(given: Comparison) -> Record:
    """The status is that of the first strategy to finish, a rival model only if it is alone."""
    runs = sorted(given.runs.values(), key=lambda run: run.rival)
    finished = [run for run in runs if run.status == "finished" and run.rival == runs[0].rival]
    return {
        "sentence": given.sentence,
        "status": finished[0].readings.status if finished else "timeout",
        "agree": given.agree,
        "runs": {name: _run(run, rival_match(given, name)) for name, run in given.runs.items()},
    }


def failure(sentence: str, error: PadError) -> Record:
    record: Record = {"sentence": sentence, "status": "error", "message": str(error)}
    if isinstance(error, SearchTimeout):
        record["status"] = "timeout"
    if isinstance(error, UnknownWordError):
        record |= {"status": "unknown-word", "words": error.words, "suggestions": error.suggestions}
    return record


def _run(run: Run, match: tuple[bool, bool | None] | None) -> Record:
    return {
        "status": run.status,
        "readings": [_reading(each) for each in run.readings],
        "complete": run.readings.complete,
        "seconds": run.seconds,
        "inferences": run.inferences,
        "peak_memory": run.peak_memory,
        "levels": list(run.levels),
        "rival": run.rival,
        **({"progress": run.progress} if run.progress else {}),
        **({"confirmed": [_reading(each) for each in run.confirmed]} if run.confirmed else {}),
        **({"refuted": [_reading(each) for each in run.refuted]} if run.refuted else {}),
        **({"same_verdict": match[0], "same_roles": match[1]} if match else {}),
    }


def _reading(reading: Reading) -> Record:
    return {
        "lf": _tree(reading.lf),
        "s_structure": _tree(reading.s_structure),
        "d_structure": _tree(reading.d_structure),
        "pf": [_word(word) for word in reading.pf],
        "scope": [_word(word) for word in reading.scope],
        "roles": [
            {"name": r.name, "predicate": _word(r.predicate), "argument": _word(r.argument)}
            for r in reading.roles
        ],
    }


def _tree(tree: Tree | None) -> str | None:
    return None if tree is None else str(tree)


def _word(word: Word) -> Record:
    return {"index": word.index, "text": word.text, "lemma": word.lemma, "guessed": word.guessed}
