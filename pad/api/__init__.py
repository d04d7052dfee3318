"""The public functions that are built on a `Parser`, a module for each task."""
