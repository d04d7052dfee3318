format 1
# A missing word with a capital is a name or a noun, of any gender, number and Case. Model-written.

guess capital name case=nom|acc|dat
guess capital n count=both number=sg|pl case=nom|acc|dat|gen
