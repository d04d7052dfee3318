"""Growth on log axes, where a polynomial is a straight line and an exponential bends upwards."""

from __future__ import annotations

import io
import math
import statistics
import warnings
from collections.abc import Sequence
from importlib.util import find_spec
from itertools import cycle
from typing import TYPE_CHECKING, Any

from pad.benchmark.findings import PROVERS, Findings, Measurement
from pad.benchmark.workloads import OWN, axis
from pad.errors import InputError, PadError
from pad.render.nodes import printable

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

FORMATS = ("png", "svg", "pdf")
MISSING = "The plot needs matplotlib: pip install matplotlib"

_COLUMNS = 3
_MARKERS = "osD^vP<>hp*"


def available() -> bool:
    """Whether matplotlib is installed."""
    return find_spec("matplotlib") is not None


def picture(benchmark: Findings, file_format: str) -> bytes:
    """The plot as a file in one of the `FORMATS`."""
    drawn, data = figure(benchmark), io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # a file's name in another script
        drawn.savefig(data, format=file_format, dpi=130)
    return data.getvalue()


def figure(benchmark: Findings) -> Figure:
    """A panel for each workload. The figure is apart from pyplot, so it needs no screen."""
    if not available():
        raise PadError(MISSING)
    from matplotlib.figure import Figure
    from matplotlib.lines import Line2D

    workloads = benchmark._workloads()
    if not any(each.times for each in benchmark.measurements):
        raise InputError("No entrant finished a sentence, so there is nothing to plot.")
    columns = 2 if len(workloads) == 4 else min(len(workloads), _COLUMNS)
    rows = math.ceil(len(workloads) / columns)
    drawn = Figure((3.4 * columns + 2.4, 3.1 * rows + 0.4), layout="constrained")
    styles, timeout = _styles(benchmark), benchmark.settings.get("timeout")
    timeout = timeout if isinstance(timeout, int | float) else None
    first = None
    for number, (workload, measurements) in enumerate(workloads.items()):
        axes = drawn.add_subplot(rows, columns, number + 1, sharey=first)
        first = first or axes
        _frame(axes, workload, sorted({each.size for each in measurements if each.size}))
        if number % columns == 0:
            axes.set_ylabel("median time")
        for name, style in styles.items():
            own = [each for each in measurements if each.strategy == name and each.size]
            _curve(axes, own, style, timeout, joined=workload != OWN)

    flagged = benchmark._flagged()
    handles = [Line2D([], [], **style) for style in styles.values()]
    labels = [printable(name) + (" (LFs differ)" if name in flagged else "") for name in styles]
    if timeout and any(each.status == "timeout" for each in benchmark.measurements):
        handles.append(Line2D([], [], color="0.3", marker="x", linestyle=""))
        labels.append("timeout")
    legend = drawn.legend(handles, [" "] * len(labels), loc="outside right upper", frameon=False)
    for entry, label in zip(legend.get_texts(), labels, strict=True):
        entry.set(text=label if len(label) < 32 else f"…{label[-30:]}", parse_math=False)
    return drawn


def _styles(benchmark: Findings) -> dict[str, dict[str, Any]]:
    flagged, styles = benchmark._flagged(), {}
    for number, (entrant, marker) in enumerate(zip(benchmark.entrants, cycle(_MARKERS))):
        line = ":" if entrant.name in flagged else "-" if entrant.kind in PROVERS else "--"
        styles[entrant.name] = {
            "color": f"C{number % 10}",
            "marker": marker,
            "markersize": 4,
            "linestyle": line,
            "linewidth": 1.3,
        }
    return styles


def _frame(axes: Axes, workload: str, sizes: Sequence[int]) -> None:
    axes.set(xscale="log", yscale="log", xlabel=axis(workload))
    axes.set_title(printable(workload), parse_math=False)
    if len(sizes) > 8:
        sizes = [2**power for power in range(sizes[-1].bit_length()) if 2**power >= sizes[0]]
    axes.set_xticks(sizes, [str(size) for size in sizes])
    axes.set_xticks([], minor=True)
    axes.yaxis.set_major_formatter(_tick)
    axes.yaxis.set_minor_formatter(lambda seconds, _: _minor_tick(axes, seconds))
    axes.grid(color="0.9")
    axes.spines[["top", "right"]].set_visible(False)


def _tick(seconds: float, _: object = None) -> str:
    return f"{seconds:g} s" if seconds >= 1 else f"{1000 * seconds:g} ms"


def _minor_tick(axes: Axes, seconds: float) -> str:
    """An axis that spans little more than a power of ten needs labels between the powers."""
    low, high = axes.get_ylim()
    wanted = high < 4 * low or (high < 30 * low and f"{seconds:.0e}"[0] in "25")
    return _tick(seconds) if wanted else ""


def _curve(
    axes: Axes,
    measurements: Sequence[Measurement],
    style: dict[str, Any],
    timeout: float | None,
    *,
    joined: bool,
) -> None:
    timed = [each for each in measurements if each.times]
    sizes = [each.size for each in timed]
    medians = [statistics.median(each.times) for each in timed]
    axes.plot(sizes, medians, **(style if joined else {**style, "linestyle": ""}))
    for each in timed:
        if len(each.times) > 1:
            low, _, high = statistics.quantiles(each.times, n=4, method="inclusive")
            axes.plot([each.size] * 2, [low, high], color=style["color"], linewidth=0.8)
    for each in measurements:
        if timeout and each.status == "timeout":
            axes.plot([each.size], [timeout], color=style["color"], marker="x", markersize=7)
            if joined and timed:
                rise = [sizes[-1], each.size], [medians[-1], timeout]
                axes.plot(*rise, color=style["color"], linewidth=0.8, alpha=0.35)
