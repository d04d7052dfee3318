"""Berwick's LPARSIFAL: a deterministic parser whose rules are learned from sentences.

What is given: `categories`, `senses` (the lexicon) and `selection`; the X-bar `schemas`; and the
four actions of `machine`, with `expectation`, `attachment` and `lookahead`.
What is learned: `rules`, and with them any category of phrase besides S, NP and VP. `interpreter`
runs them and `learner` acquires them.
"""
