"""The former address of `pad.rivals`, which stored pickles and older programs name."""

import sys
from importlib import import_module

_MOVED = {
    "finite": "pad.rivals.finite",
    "finite.computation": "pad.rivals.finite.computation",
    "finite.degrees": "pad.rivals.finite.degrees",
    "finite.parser": "pad.rivals.finite.parser",
    "finite.phrasing": "pad.rivals.finite.phrasing",
    "finite.symbols": "pad.rivals.finite.symbols",
    "licensing": "pad.rivals.licensing",
    "licensing.steps": "pad.rivals.licensing.steps",
    "lparsifal": "pad.rivals.lparsifal",
    "lparsifal.learning": "pad.rivals.lparsifal.learning",
}

for _former, _present in _MOVED.items():
    sys.modules[f"{__name__}.{_former}"] = import_module(_present)
    if "." not in _former:
        globals()[_former] = sys.modules[_present]
