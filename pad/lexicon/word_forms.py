"""lemminflect's tables of English word forms.

Importing the package imports spaCy, if that is installed, and registers extensions there, which
fails if the user's program has its own by those names. So the modules that we need are loaded
under another package name, and the package's `__init__` is never run.
"""

from __future__ import annotations

import sys
from functools import cache
from importlib import import_module
from importlib.machinery import ModuleSpec
from importlib.util import find_spec, module_from_spec
from typing import Any

from pad.errors import PadError

_ALIAS = "_pad_lemminflect"


def inflections(lemma: str) -> dict[str, tuple[str, ...]]:
    """A lemma's forms, by their Penn tags."""
    forms = dict(_inflection_table().get(lemma.lower(), {}))
    if lemma.islower():
        return forms
    letter_case = _module("core.LexicalUtils")
    return dict(letter_case.applyCapsStyleToDict(forms, letter_case.getCapsStyle(lemma)))


def lemmas(word: str, tag: str | None = None) -> dict[str, tuple[str, ...]]:
    """The lemmas of which a word is a form, by their universal tags."""
    return dict(_module("core.Lemmatizer").Lemmatizer().getAllLemmas(word, tag))


@cache
def _inflection_table() -> dict[str, dict[str, tuple[str, ...]]]:
    """Read here, since the class `Inflections` imports the package by its own name."""
    files = _module("config")
    table = _module("codecs.InflectionLUCodec").InflectionLUCodec.load(files.inflection_lu_fn)
    overrides = _module("codecs.OverridesCodec").OverridesCodec.load(files.infl_overrides_fn)
    return {**table, **{lemma: {**table.get(lemma, {}), **f} for lemma, f in overrides.items()}}


@cache
def _module(name: str) -> Any:
    installed = find_spec("lemminflect")
    if installed is None:
        raise PadError("The Python package lemminflect is missing: pip install lemminflect")
    alias = ModuleSpec(_ALIAS, None)
    alias.submodule_search_locations = installed.submodule_search_locations
    sys.modules.setdefault(_ALIAS, module_from_spec(alias))
    return import_module(f"{_ALIAS}.{name}")
