"""`pad serve`: a page on which to type a sentence, flip a principle and watch the trees.

Nothing here is public. The page in `static/` posts a question, `app` checks who asks, `offer`
checks what is named, and `jobs` streams the events that `answers` or `lists` yield.
"""
