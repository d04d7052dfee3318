"""What to tell a user whose SWI-Prolog cannot be used."""

from __future__ import annotations

import os
import shutil
from pathlib import Path

from pad.errors import EngineError

_INSTALL = """PAD needs version 9 or later. To install it:
  Debian, Ubuntu  sudo apt-get install swi-prolog-nox
  macOS           brew install swi-prolog
  Windows         winget install SWI-Prolog.SWI-Prolog"""


def unusable(kind: str, cause: str) -> EngineError:
    """The error for a Prolog that is `missing`, `old` (the cause is its version) or `broken`."""
    settings = suspect_settings()
    if kind == "old":
        lines = [f"SWI-Prolog is too old (version {cause}); {_INSTALL}"]
    elif kind == "missing" and not settings and not shutil.which("swipl"):
        lines = [f"SWI-Prolog was not found; {_INSTALL}"]
    else:
        cause = "its library libswipl cannot be located" if kind == "missing" else cause
        lines = [f"SWI-Prolog could not be loaded: {cause.rstrip('.')}."]
        if not settings:
            lines.append("Check that `swipl` runs, and that it was built with its shared library.")
    if settings:
        lines += [*settings, f"Correct or unset {'them' if len(settings) > 1 else 'it'}."]
    return EngineError("\n".join(lines))


def suspect_settings() -> list[str]:
    """A sentence on each variable that chooses the Prolog; if some are plainly wrong, on those."""
    wrong, others = [], []
    for name in ("SWI_HOME_DIR", "SWIPL", "LIBSWIPL_PATH"):
        if not (value := os.environ.get(name)):
            continue
        if name == "LIBSWIPL_PATH":
            fault = not (Path(value).is_file() and "swipl" in Path(value).name)
            wanted = "library, libswipl"
        else:
            fault = not any(Path(value).glob("boot*.prc"))
            wanted = "home folder, the one with boot.prc"
        if fault:
            wrong.append(f"{name} is {value}, which is not SWI-Prolog's {wanted}.")
        else:
            others.append(f"{name} is {value}.")
    return wrong or others
