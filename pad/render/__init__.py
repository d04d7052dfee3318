"""Output formats, one module each, all with a function `render` that returns text.

A new format is named in `pad/cli/drawing.py`. A new kind of result builds a `Page` from the blocks
of `page.py`; `html.render` makes that a file, and `html.fragment` a notebook display.
"""
