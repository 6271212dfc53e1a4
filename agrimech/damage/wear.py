"""Wear along an edge and service life, from the dangerous volume of one load cycle.

After N cycles, a cell q of the edge has lost the volume ``k N ∫ V_q dt``. The edge keeps its
shape, so that volume over the cell's length and the part's thickness is the width lost.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from agrimech.base.errors import InputError
from agrimech.damage.ties import first_peak
from agrimech.host.programs import require

CELL_WIDTH = 10.0
"""Assumed length in mm of the cells of an edge. It is the same for every mesh."""


def time_integral(times: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Return ∫ values dt over the first axis by the trapezoid rule; times in s, the result in µs.

    >>> float(time_integral(np.array([0, 1e-6, 2e-6]), np.array([0.0, 3.0, 0.0])))
    3.0
    """
    return np.asarray(np.tensordot(np.diff(times * 1e6), (values[1:] + values[:-1]) / 2, axes=1))


def to_cells(lines: np.ndarray, amounts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the bounds of an edge's cells, and `amounts` between `lines` shared among them."""
    count = max(1, round((lines[-1] - lines[0]) / CELL_WIDTH))
    bounds = np.linspace(lines[0], lines[-1], count + 1)
    accumulated = require("scipy.interpolate").PchipInterpolator(
        lines, np.append(0, np.cumsum(amounts))
    )
    return bounds, np.maximum(np.diff(accumulated(bounds)), 0)


@dataclass(frozen=True, eq=False)
class EdgeWear:
    """How fast each cell of an edge wears, and how long the edge lasts."""

    bounds: np.ndarray  # of the cells, mm along the edge
    volume_time: np.ndarray  # ∫ V_q dt of each cell over one cycle, mm³·µs
    thickness: float  # mm, of the band that wears away
    allowance: float  # mm of width that may be lost
    cycles_per_hour: float
    coefficient: float  # k, per µs

    @property
    def centres(self) -> np.ndarray:
        """The cells' middles, in mm along the edge."""
        return np.asarray(self.bounds[1:] + self.bounds[:-1]) / 2

    @property
    def rates(self) -> np.ndarray:
        """The width that each cell loses, in mm per hour."""
        lost = self.coefficient * self.cycles_per_hour * self.volume_time
        return np.asarray(lost / (np.diff(self.bounds) * self.thickness))

    @property
    def worst_position(self) -> float:
        """The middle of the cell that wears fastest, or of the first of equal ones, in mm."""
        return float(self.centres[first_peak(self.rates)])

    @property
    def mean_rate(self) -> float:
        """The width that the edge loses on average, in mm per hour."""
        return float(np.average(self.rates, weights=np.diff(self.bounds)))

    @property
    def mean_life(self) -> float:
        """The hours until the worn volume is that of the whole band; infinite without damage."""
        return self.allowance / self.mean_rate if self.mean_rate > 0 else math.inf

    @property
    def local_life(self) -> float:
        """The hours until the worst cell has lost the allowance. It is never the longer life."""
        return float(self.allowance / self.rates.max()) if self.mean_rate > 0 else math.inf

    def fit(self, lost: float, hours: float, worst: bool) -> float:
        """Return the k at which the worst cell, or else the mean, loses `lost` mm in `hours`."""
        if self.mean_rate <= 0:
            raise InputError(
                "There is no damage at this limit, so no coefficient gives that wear. "
                "Lower LimitStress first."
            )
        rate = float(self.rates.max()) if worst else self.mean_rate
        return self.coefficient * lost / hours / rate
