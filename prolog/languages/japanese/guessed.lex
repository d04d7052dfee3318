format 1
# A missing word with a capital is a name. Model-written.

guess capital name case=obl
