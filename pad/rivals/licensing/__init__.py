"""Frank's (1990) licensing parser: incremental, linear, and by default bounded parallel.

`projection` turns entries into projections with gives and needs; `attachment` combines them on the
right frontier; `reduction` keeps the working space to one elementary tree, and has `constraints`
check each tree that leaves it; `wait` makes each choice final within a few words.
"""
