"""Berwick's LPARSIFAL: a deterministic parser whose rules are learned from sentences.

What is given: `senses` (the lexicon), `selection`, and the X-bar schemas and four actions of
`machine`, with `lookahead`.
What is learned: `rules`, which `interpreter` runs and `learner` acquires.
"""
