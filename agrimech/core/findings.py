"""Checks and plots as plain data, which panels and reports draw."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

from agrimech.base.units import rounded


@dataclass(frozen=True)
class Check:
    """A value against its limit.

    >>> check = Check("Safety against slip", "M_slip / M", 1.2, 1.5)
    >>> check.passed, check.comparison
    (False, '1.20 < 1.50')
    """

    name: str
    formula: str  # in plain text
    value: float
    limit: float
    unit: str = ""
    at_least: bool = True  # whether the value must reach the limit; else it must not exceed it

    @property
    def passed(self) -> bool:
        """Whether the value is on the right side of the limit."""
        return bool(self.value >= self.limit if self.at_least else self.value <= self.limit)

    @property
    def utilisation(self) -> float:
        """How much of its limit it uses, which is above 1 only if it fails.

        >>> Check("Safety", "", 3, 1.5).utilisation, Check("Sag", "", 3, 2, "", False).utilisation
        (0.5, 1.5)
        """
        used, allowed = (self.limit, self.value) if self.at_least else (self.value, self.limit)
        if used > 0 and allowed > 0 and math.isfinite(used):
            return float(used / allowed)
        return 0.0 if self.passed else math.inf

    @property
    def comparison(self) -> str:
        """The value, the sign that holds, and the limit."""
        sign = ("<≥" if self.at_least else ">≤")[self.passed]
        value, limit = (rounded(each).replace("inf", "∞") for each in (self.value, self.limit))
        return f"{value} {sign} {limit} {self.unit}".rstrip()


@dataclass(frozen=True, eq=False)
class Line:
    """One series of a plot.

    Its style is "line", "dashed", "points", "band" (filled from `low` up to `y`), "bars" (from
    `low` up to `y` at each x), or "level" (a horizontal line at each y; x is not used).
    """

    x: Any
    y: Any
    label: str = ""
    style: str = "line"
    low: Any = 0.0


@dataclass(frozen=True, eq=False)
class Plot:
    """Series on one pair of axes. An axis's label ends in its unit, after a comma."""

    title: str
    x_label: str
    y_label: str
    lines: list[Line]
    log_x: bool = False
    log_y: bool = False
    x_names: list[str] = field(default_factory=list)  # in place of the numbers 0, 1, 2...
