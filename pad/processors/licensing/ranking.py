"""The bounds of the model, and the ranking of attachments.

An analysis pays for each step that no give calls for, and the cheapest ranks first. Among equals
the lower attachment wins, and then the entry or frame that the lexicon lists first.
"""

WAIT = 3
"""What was done at a word is final at most this many words later."""

WIDTH = 12
"""The most analyses that are kept during that wait."""

MARGIN = 7
"""An analysis that costs this much more than the best is dropped at once."""

STORE = 6
"""The most trees and phrases that may be held beside the one being built."""

# Satisfying a theta give or a functional selection costs nothing.
MODIFIER = 1
SILENT_HEAD = 1
UNATTACHED = 2
SELECTION = 2
MARKED = 3
"""Compounds, topics, imperatives, and relative clauses that no word announces."""
