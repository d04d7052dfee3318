"""`pad.learn`: LPARSIFAL's rules, from sentences and a grammar's lexicon."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from pad.errors import InputError
from pad.parser import warm_parser
from pad.rivals.lparsifal.learning import PASSES, Learning, curriculum, given_rules, present
from pad.settings import FilePath


def learn(
    sentences: Iterable[str | Sequence[str]] | None = None,
    *,
    resume: FilePath | Learning | None = None,
    passes: int = PASSES,
    grammar: FilePath = "english",
    lexicon: FilePath | Iterable[FilePath] | None = None,
) -> Learning:
    """Learn the rules of a deterministic parser from grammatical sentences.

    Args:
        sentences: The examples, in order; by default, the built-in English curriculum.
        resume: Rules to start from: a rules file, or an earlier result.
        passes: The most times that the sentences are heard. A pass that changes nothing is last.
        grammar: The grammar whose lexicon to use. Its principles and parameters are not used.
        lexicon: A file of further words, or several.
    """
    if isinstance(sentences, str | bytes) or not isinstance(sentences, Iterable | None):
        raise TypeError(f"Expected a list of sentences, not {type(sentences).__name__}.")
    if not isinstance(passes, int):
        raise TypeError(f"passes must be an int, not {type(passes).__name__}.")
    if passes < 1:
        raise InputError(f"The number of passes must be at least 1, not {passes}.")
    known = {} if resume is None else given_rules(resume, "resume")
    language = warm_parser(grammar, lexicon=lexicon)._language
    examples = curriculum(language) if sentences is None else list(sentences)
    if not examples:
        raise InputError("There are no sentences to learn from.")
    return present(language.lexicon, examples, known, passes)
