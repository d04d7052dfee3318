"""The former address of `pad.rivals`, which stored pickles and older programs name."""

import sys
from importlib import import_module
from pkgutil import walk_packages

from pad import rivals

for _found in walk_packages(rivals.__path__, f"{rivals.__name__}."):
    _name = _found.name.removeprefix(f"{rivals.__name__}.")
    sys.modules[f"{__name__}.{_name}"] = import_module(_found.name)
    if "." not in _name:
        globals()[_name] = sys.modules[_found.name]
