format 1
# A missing word with a capital is a name, which is plural only with an article: i Rossi.
# Model-written.

guess capital name
guess capital name number=pl +article
