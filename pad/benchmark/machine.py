"""The conditions of a measurement: hardware and versions. No host or user name is recorded."""

from __future__ import annotations

import contextlib
import os
import platform
from importlib import metadata
from pathlib import Path
from typing import Any

from pad.benchmark.runners import MEASURING
from pad.engine.pool import cores
from pad.parser import Parser


def machine() -> dict[str, Any]:
    """`load` is the load average of the last minute, which shows a machine that was busy."""
    memory = load = None
    with contextlib.suppress(AttributeError, OSError, ValueError):  # Windows has neither
        memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
        load = round(os.getloadavg()[0], 2)
    return {
        "processor": _processor(),
        "cores": cores(),
        "memory": memory,
        "system": f"{platform.system()} {platform.machine()}",
        "load": load,
    }


def versions(parser: Parser) -> dict[str, str]:
    """The versions of what a parse runs through."""
    return {
        "pad": _installed("pad-parser"),
        "python": platform.python_version(),
        "swi-prolog": ".".join(map(str, parser._prover.ask(MEASURING, "prolog_version"))),
        "pyswip": _installed("pyswip"),
    }


def _installed(distribution: str) -> str:
    try:
        return metadata.version(distribution)
    except metadata.PackageNotFoundError:
        return "unknown"


def _processor() -> str:
    with contextlib.suppress(OSError):
        for line in Path("/proc/cpuinfo").read_text("utf-8", "replace").splitlines():
            if line.startswith("model name"):
                return line.partition(":")[2].strip()
    return platform.processor() or platform.machine()
