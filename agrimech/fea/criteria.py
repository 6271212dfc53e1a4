"""Equivalent stresses. Each is a function of components that are linear in the stress tensor,
so that the components can be interpolated inside an element."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable, Sequence

import numpy as np

from agrimech.fea.mesh import deviator, norm


@dataclass(frozen=True)
class Criterion:
    """One way to make a single number of a stress tensor."""

    name: str
    components: Callable[[np.ndarray], np.ndarray]  # from (..., 6) to (k, ...)
    value: Callable[[np.ndarray], np.ndarray]  # from (k, ...) to (...)

    def of(self, stress: np.ndarray) -> np.ndarray:
        """Return the equivalent stress of tensors (..., 6)."""
        return self.value(self.components(stress))

    def for_amplitude(self) -> Criterion:
        """Return the criterion for a tensor whose sign means nothing."""
        return _LARGEST_MAGNITUDE if self is PRINCIPAL else self


def _plain(stress: np.ndarray) -> np.ndarray:
    return np.ascontiguousarray(np.moveaxis(stress, -1, 0))


def _dot(a: Sequence[np.ndarray], b: Sequence[np.ndarray]) -> np.ndarray:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + 2 * (a[3] * b[3] + a[4] * b[4] + a[5] * b[5])


def extreme_principals(components: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the largest and the smallest principal stress of components (6, ...), by Viète.

    >>> [round(float(s), 6) for s in extreme_principals(np.array([0.0, 0, 0, 50, 0, 0]))]
    [50.0, -50.0]
    """
    mean = (components[0] + components[1] + components[2]) / 3
    deviation = xx, yy, zz, xy, yz, zx = (
        *(each - mean for each in components[:3]),
        *components[3:],
    )
    square = [xx * xx + xy * xy + zx * zx, yy * yy + xy * xy + yz * yz, zz * zz + yz * yz + zx * zx]
    size = square[0] + square[1] + square[2]
    square = [each - size / 3 for each in square]
    square += [zx * yz - zz * xy, xy * zx - xx * yz, xy * yz - yy * zx]
    # Thrice Lode's angle lies between the deviator and that of its square. From its cosine alone,
    # half of the digits would be lost where two principal stresses are equal, as in plain tension.
    along = _dot(square, deviation) / (size + 1e-30)
    across = [own - along * each for own, each in zip(square, deviation)]
    angle = np.arctan2(np.sqrt(_dot(across, across)), along * np.sqrt(size)) / 3
    radius = np.sqrt(size / 6)
    largest, smallest = (mean + 2 * radius * np.cos(angle + turn) for turn in (0, 2 * math.pi / 3))
    return largest, smallest


VON_MISES = Criterion("Von Mises", deviator, norm)
TRESCA = Criterion("Tresca", _plain, lambda parts: np.subtract(*extreme_principals(parts)))
PRINCIPAL = Criterion("Largest principal", _plain, lambda parts: extreme_principals(parts)[0])
_LARGEST_MAGNITUDE = Criterion(
    PRINCIPAL.name, _plain, lambda parts: np.abs(extreme_principals(parts)).max(axis=0)
)
CRITERIA = {criterion.name: criterion for criterion in (VON_MISES, TRESCA, PRINCIPAL)}
