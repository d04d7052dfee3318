"""Where the Prolog sources and the cache are."""

from __future__ import annotations

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

# A wheel carries the sources inside the package; a clone has them beside it.
PROLOG = _PACKAGE / "prolog" if (_PACKAGE / "prolog").is_dir() else _PACKAGE.parent / "prolog"
LANGUAGES = PROLOG / "languages"
CONTROL = PROLOG / "control"


def cache_folder() -> Path | None:
    """The folder named by `PAD_CACHE`, or else the user's; None if it is off or cannot be made.

    The folder may be read-only, so a failure to write there must not be an error.
    """
    name = os.environ.get("PAD_CACHE")
    if name is None:
        from platformdirs import user_cache_dir

        try:
            name = user_cache_dir("pad-parser", appauthor=False)
        except (RuntimeError, KeyError, OSError):  # the user has no home folder
            return None
        if not Path(name).is_absolute():  # older platformdirs then leaves `~` as it is
            return None
    if not name:
        return None
    folder = Path(name).absolute()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError:
        return None
    return folder
