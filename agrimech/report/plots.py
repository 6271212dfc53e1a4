"""Plots of a result's curves. They use no window, so they work in any thread and host."""

from __future__ import annotations

import itertools
import math
import re
from pathlib import Path
from typing import Any, Mapping, Sequence

import numpy as np

from agrimech.base.errors import FileFormatError, InputError
from agrimech.base.language import SYMBOLS, shown, shown_heading, shown_unit, translated
from agrimech.base.text import Text
from agrimech.core.display import NO_DAMAGE
from agrimech.core.findings import Plot
from agrimech.damage.fatigue import FatigueCurve
from agrimech.damage.life import FatigueLife
from agrimech.host.programs import require

_COLOURS = {"knife": "#0072b2", "shearbar": "#d55e00"}
_PALETTE = (*_COLOURS.values(), "#009e73", "#cc79a7", "#e69f00", "#56b4e9")
_MARKS = {"line": "-", "dashed": "--", "points": "o", "marked": "o-"}
_FONT = 8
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
        handles, labels = axes.get_legend_handles_labels()
        texts = [shown(label) for label in labels]
        axes.legend(
            handles, texts, fontsize=_FONT, handlelength=1.4, labelspacing=0.2, borderpad=0.3
        )


def convert_axis(axis: Any, label: str) -> str:
    """Number an axis in the user's units, and return its label as shown. The data stay metric."""
    bare = label in SYMBOLS
    text, factor, offset = shown_unit(label) if bare else shown_heading(label)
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
    figure, grid = new_figure((size[0], size[1] * max(len(plots), 1)), max(len(plots), 1))
    grid[0, 0].set_visible(bool(plots))
    for axes, plot in zip(grid[:, 0], plots):
        for line, colour in zip(plot.lines, itertools.cycle(_PALETTE)):
            style: dict[str, Any] = {"color": colour, "label": literal(line.label)}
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
            elif line.style == "crosses":
                axes.plot(line.x, line.y, "x", markersize=7, **{**style, "color": "#b3261e"})
            elif line.style == "front":
                style.update(color="black", markerfacecolor="none")
                axes.plot(line.x, line.y, "o--", markersize=8, linewidth=0.8, **style)
            else:
                style["rasterized"] = np.size(line.x) > _MANY_POINTS
                axes.plot(line.x, line.y, _MARKS[line.style], markersize=3.5, **style)
        for scale, logarithmic in ((axes.set_xscale, plot.log_x), (axes.set_yscale, plot.log_y)):
            if logarithmic:
                scale("log")
        if plot.x_names:
            axes.set_xticks(range(len(plot.x_names)))
            axes.set_xticklabels(
                [literal(translated(name)) for name in plot.x_names],
                fontsize=_FONT - 2 * (len(plot.x_names) > 4),
            )
        legend = any(line.label for line in plot.lines)
        describe(axes, plot.title, plot.x_label, plot.y_label, legend)
    return figure


def cutter_figure(
    curves: Mapping[str, Any],
    hours: float,
    size: tuple[float, float],
    frame: int | None = None,
    whole_body: bool = False,
) -> Any:
    """Return the plots of a cutter's `history`, each of `size` inches, with a mark at a frame."""
    serviced = "service_interval_h" in curves
    figure, grid = new_figure((size[0], size[1] * (3 + serviced)), 3 + serviced)
    volume, damage, wear = grid[:3, 0]
    where, infix = ("whole body", "_body") if whole_body else ("wear zone", "")
    hours = hours if math.isfinite(hours) else 0.0
    for part, colour in _COLOURS.items():
        style = {"color": colour, "label": part.capitalize()}
        volume.plot(curves["time_us"], curves[f"{part}{infix}_volume_mm3"], **style)
        damage.plot(curves["time_us"], curves[f"{part}{infix}_damage_mm3"], **style)
        wear.plot(
            curves[f"{part}_position_mm"],
            np.array(curves[f"{part}_wear_mm_h"]) * hours,
            ".-",
            **style,
        )
        if serviced:
            grid[3, 0].semilogx(
                curves["service_interval_h"], curves[f"serviced_{part}_life_h"], **style
            )
    describe(volume, Text("Dangerous volume, {}", where), "Time, µs", "V, mm³", legend=True)
    describe(damage, Text("Integral damage, {}", where), "Time, µs", "Ψ, mm³")
    title = Text("Wear after {:~ h}", hours) if hours else NO_DAMAGE
    describe(wear, title, "Along the edge, mm", "Width lost, mm")
    if serviced:
        describe(grid[3, 0], "Life with blunting", "Hours between services", "Life, h")
    for axes in grid.flat:
        axes.set_ylim(bottom=0)
    if frame is not None:
        for axes in (volume, damage):
            axes.axvline(curves["time_us"][frame], color="0.3", linewidth=1)
    return figure


def part_figure(
    curves: Mapping[str, Any],
    limit: float,
    life: FatigueLife,
    hours: float,
    size: tuple[float, float],
) -> Any:
    """Return the plots of a part's `history` and of its place on its fatigue curve."""
    rows = 2 + ("position_mm" in curves)
    figure, grid = new_figure((size[0], size[1] * (rows + 0.3)), rows)
    fatigue, volume = grid[:2, 0]
    _draw_curve(fatigue, life.rule.curve, [life.rule.survival], life.stress)
    if life.stress > 0:
        fatigue.axhline(life.stress, color=_COLOURS["shearbar"], linestyle=":", label="This part")
    describe(
        fatigue,
        Text("Fatigue curve, {}", life.rule.curve.cycle.lower()),
        "Cycles",
        "MPa",
        legend=True,
    )
    some = np.array(curves["volume_mm3"]) > 1e-6 * max(curves["volume_mm3"])
    volume.semilogy(
        *(np.array(curves[key])[some] for key in ("limit_MPa", "volume_mm3")),
        color=_COLOURS["knife"],
    )
    volume.axvline(limit, color="0.3", linewidth=1)
    describe(volume, "Dangerous volume against the limit", "Limit, MPa", "V, mm³")
    if rows == 3:
        known = "wear_mm_h" in curves and math.isfinite(hours)
        depth = (
            np.array(curves["wear_mm_h"]) * hours
            if known
            else 100 * np.array(curves["relative_wear"])
        )
        grid[2, 0].plot(curves["position_mm"], depth, ".-", color=_COLOURS["knife"])
        grid[2, 0].set_ylim(bottom=0)
        title = Text("Wear after {:~ h}", hours) if known else "Wear, not calibrated"
        describe(
            grid[2, 0],
            title,
            "Along the wear zone, mm",
            "Depth, mm" if known else "% of the deepest",
        )
    return figure


def curve_figure(curve: FatigueCurve, size: tuple[float, float]) -> Any:
    """Return the tests with the lines of 10, 50, 90 and 99 % survival."""
    figure, grid = new_figure((size[0], 2 * size[1]), 1)
    axes = grid[0, 0]
    _draw_curve(axes, curve, [0.1, 0.5, 0.9, 0.99])
    if curve.method == "Likelihood":
        stresses = np.geomspace(0.97 * min(curve.stresses), 1.03 * max(curve.stresses), 12)
        bounds = (curve.cycles(stresses, 0.5, confidence) for confidence in (0.975, 0.025))
        axes.fill_betweenx(
            stresses, *bounds, color="0.5", alpha=0.2, label="95 % confidence of the median"
        )
    title = "Estimate" if curve.method == "Estimate" else Text("Method {}", curve.method.lower())
    describe(
        axes,
        f"{title}, m = {curve.slope():.2f}",
        "Cycles",
        Text("{} stress, MPa", curve.cycle),
        legend=True,
    )
    return figure


def _draw_curve(axes: Any, curve: FatigueCurve, survivals: list[float], reach: float = 0.0) -> None:
    """Draw the tests, and each line up to `reach` MPa at least."""
    tested = curve.method != "Estimate"
    highest = max(1.1 * max(curve.stresses) if tested else curve.stress(1e3), 1.1 * reach)
    for survival in survivals:
        try:
            limit = curve.endurance_limit(survival)
        except InputError:  # the normal law has no life there
            continue
        top = max(highest, 1.1 * limit)
        lives = [curve.cycles(top, survival), curve.knee, 5 * curve.knee]
        axes.loglog(lives, [top, limit, limit], label=Text("{:g} % survive", 100 * survival))
    for chosen, marker, name in (
        (~curve.unbroken, "o", "Broken"),
        (curve.unbroken, ">", "Run-out"),
    ):
        if tested and chosen.any():
            tests = np.array(curve.lives)[chosen], np.array(curve.stresses)[chosen]
            axes.loglog(*tests, marker, color="black", markersize=3.5, label=name)
    ticker = require("matplotlib.ticker")
    axes.yaxis.set_major_locator(ticker.MaxNLocator(5))
    axes.yaxis.set_major_formatter(ticker.ScalarFormatter())
    axes.yaxis.set_minor_locator(ticker.NullLocator())


def save_figure(figure: Any, path: Path) -> None:
    """Write a figure in the format that the file's suffix names."""
    try:
        figure.savefig(path, dpi=110)
    except (OSError, ValueError) as error:
        raise FileFormatError("{} cannot be written: {}", path, error) from error
