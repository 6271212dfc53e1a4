"""Drawing plots. It uses no window, so it works in any thread and host."""

from __future__ import annotations

import itertools
import re
import textwrap
from pathlib import Path
from typing import Any, Sequence

import numpy as np

from agrimech.base.errors import FileFormatError
from agrimech.base.files import replacing
from agrimech.base.language import shown, shown_heading, translated
from agrimech.core.findings import Plot
from agrimech.host.programs import require

_PALETTE = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9")
_MARKS: dict[str, dict[str, Any]] = {
    "line": {},
    "dashed": {"linestyle": "--"},
    "points": {"linestyle": "", "marker": "o"},
    "marked": {"marker": "o"},
    "tests": {"linestyle": "", "marker": "o", "color": "black"},
    "run-outs": {"linestyle": "", "marker": ">", "color": "black"},
    "crosses": {"linestyle": "", "marker": "x", "markersize": 7, "color": "#b3261e"},
    "front": {"ls": "--", "lw": 0.8, "marker": "o", "markersize": 8, "color": "k", "mfc": "none"},
}
_FONT = 8
_NARROW = 12  # times from end to end, below which a logarithmic axis has plain numbers
_MANY_POINTS = 3000  # of a line, from which a vector file holds it as a picture


def new_figure(size: tuple[float, float], rows: int, columns: int = 1) -> tuple[Any, Any]:
    """Return a figure of `size` inches, and its axes as an array."""
    figure = require("matplotlib.figure").Figure(figsize=size, constrained_layout=True)
    require("matplotlib.backends.backend_agg").FigureCanvasAgg(figure)
    axes = figure.subplots(rows, columns, squeeze=False)
    for each in axes.flat:
        each.grid(alpha=0.3)
        each.tick_params(labelsize=_FONT)
    return figure, axes


def literal(text: str) -> str:
    """Return a text so that matplotlib shows it as it is, and reads no formula in it."""
    return re.sub("[\0-\x09\x0b-\x1f]", " ", text).replace("$", r"\$")


def describe(axes: Any, title: str, x_label: str, y_label: str, legend: bool = False) -> None:
    """Give axes their texts, in the user's language and units. Set their scales before this."""
    axes.set_title(literal(shown(title)), fontsize=_FONT + 1, loc="left")
    for axis, label in ((axes.xaxis, x_label), (axes.yaxis, y_label)):
        axis.set_label_text(literal(convert_axis(axis, label)), fontsize=_FONT)
    if legend:
        axes.legend(fontsize=_FONT, handlelength=1.4, labelspacing=0.2, borderpad=0.3)


def convert_axis(axis: Any, label: str) -> str:
    """Number an axis in the user's units, and return its label as shown. The data stay metric."""
    text, factor, offset = shown_heading(label)
    if (factor, offset) != (1, 0):
        ticker, inner = require("matplotlib.ticker"), axis.get_major_locator()

        class Converted(ticker.Locator):  # type: ignore[name-defined]
            def __call__(self) -> Any:
                low, high = np.sort(axis.get_view_interval()) * factor + offset
                return (np.asarray(inner.tick_values(low, high)) - offset) / factor

        axis.set_major_locator(Converted())
        axis.set_minor_locator(ticker.NullLocator())
        axis.set_major_formatter(
            ticker.FuncFormatter(lambda at, _: f"{round(at * factor + offset, 12) + 0:.6g}")
        )
    return text


def plots_figure(plots: Sequence[Plot], size: tuple[float, float]) -> Any:
    """Return plots one above the other, each of `size` inches."""
    heights = [plot.height for plot in plots] or [1.0]
    figure, grid = new_figure((size[0], size[1] * sum(heights)), len(heights))
    grid[0, 0].get_gridspec().set_height_ratios(heights)
    grid[0, 0].set_visible(bool(plots))
    for axes, plot in zip(grid[:, 0], plots):
        for line, colour in zip(plot.lines, itertools.cycle(_PALETTE)):
            style: dict[str, Any] = {"color": colour, "label": literal(shown(line.label))}
            if line.style == "band":
                axes.fill_between(line.x, line.low, line.y, alpha=0.2, linewidth=0, **style)
            elif line.style == "bars":
                height = np.subtract(line.y, line.low)
                axes.bar(line.x, height, 0.5, line.low, edgecolor=colour, **style)
                axes.use_sticky_edges = False
            elif line.style == "level":
                for level in np.atleast_1d(line.y):
                    axes.axhline(level, linestyle=":", **style)
                    style["label"] = ""
            elif line.style == "across":
                axes.fill_betweenx(line.y, line.low, line.x, alpha=0.2, **{**style, "color": "0.5"})
            elif line.style == "upright":
                axes.vlines(line.x, 0, 1, "0.3", lw=1, transform=axes.get_xaxis_transform())
            else:
                style.update({"markersize": 3.5, **_MARKS[line.style]})
                axes.plot(line.x, line.y, rasterized=np.size(line.x) > _MANY_POINTS, **style)
        for scale, logarithmic in ((axes.set_xscale, plot.log_x), (axes.set_yscale, plot.log_y)):
            if logarithmic:
                scale("log")
        if plot.from_zero:
            axes.set_ylim(bottom=0)
        if plot.log_y and axes.get_ylim()[1] < _NARROW * axes.get_ylim()[0]:
            ticker = require("matplotlib.ticker")
            axes.yaxis.set_major_locator(ticker.MaxNLocator(5))
            axes.yaxis.set_major_formatter(ticker.ScalarFormatter())
            axes.yaxis.set_minor_locator(ticker.NullLocator())
        if plot.x_names:
            axes.set_xticks(range(len(plot.x_names)))
            lines = textwrap.TextWrapper(11, break_long_words=False, break_on_hyphens=False)
            names = [lines.fill(literal(translated(name))) for name in plot.x_names]
            axes.set_xticklabels(names, fontsize=_FONT - 2 * (len(names) > 4))
        legend = any(line.label for line in plot.lines)
        describe(axes, plot.title, plot.x_label, plot.y_label, legend)
    return figure


def save_figure(figure: Any, path: Path) -> None:
    """Write a figure in the format that the file's suffix names."""
    with replacing(path) as draft:
        try:
            figure.savefig(draft, format=path.suffix[1:] or "png", dpi=110)
        except ValueError as error:
            raise FileFormatError("{} cannot be written: {}", path, error) from error
