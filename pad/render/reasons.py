"""The sentences that go with a verdict's violations, in the shell and on a page."""

from __future__ import annotations

from pad.results import Verdict

TIMED_OUT = "The search for the cause ran out of time."


def timed_out(verdict: Verdict) -> bool:
    """Whether the search for the cause ran out of time. Any other cut-off has its note."""
    return not verdict.complete and not verdict.notes


def opening(verdict: Verdict) -> str:
    """What is known of a refused sentence: a gap in the grammar looks the same as an error."""
    if verdict.status != "ungrammatical" or verdict.message or timed_out(verdict):
        return ""
    if verdict.violations:
        return "This grammar finds no analysis. The nearest breaks:" if verdict.tree else ""
    if not verdict.complete:
        return "This grammar finds no analysis, and the search for a near one was not complete."
    return "This grammar finds no analysis, and none is near enough to name."


def closing(verdict: Verdict) -> list[str]:
    """The notes of a verdict that is not `grammatical`, and a warning if it rests on a guess."""
    if verdict.status not in ("ungrammatical", "odd") or verdict.message:
        return []
    notes = list(verdict.notes)
    if verdict.guessed:
        words = ", ".join(f"`{word}`" for word in verdict.guessed)
        notes.append(f"This verdict rests on a guess: the lexicon lacks {words}.")
    return notes
