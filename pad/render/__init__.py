"""Output formats, one module each, all with a function `render` that returns text."""
