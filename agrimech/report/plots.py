"""The released names of `agrimech.report.drawing`, and of plots that elements now give as data."""

from __future__ import annotations

from typing import Any, Mapping

from agrimech.core.curves import CurveCalculation
from agrimech.core.display import Shown
from agrimech.elements.cutter import display as cutter
from agrimech.elements.part import display as part
from agrimech.report.drawing import *  # noqa: F403
from agrimech.report.drawing import plots_figure


def cutter_figure(
    curves: Mapping[str, Any], hours: float, size: Any, frame: Any = None, whole_body: bool = False
) -> Any:
    """Return the plots of a cutter's `history`."""
    return plots_figure(cutter.plots_of(curves, Shown(hours, frame, whole_body)), size)


def part_figure(curves: Mapping[str, Any], limit: float, life: Any, hours: float, size: Any) -> Any:
    """Return the plots of a part's `history`."""
    return plots_figure(part.plots_of(curves, limit, life, hours), size)


def curve_figure(curve: Any, size: Any) -> Any:
    """Return the plot of a fatigue curve."""
    return plots_figure(CurveCalculation(curve).plots(), size)
