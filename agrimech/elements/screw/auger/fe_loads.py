"""The nodal forces on an auger's span as it turns under its weight and through its bed.

The bearings' reactions follow from statics, and are spread over the shaft's end faces, so that
no support makes a peak of stress.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from agrimech.base.units import KG_PER_M3
from agrimech.elements.screw.auger.fe_mesh import AugerMesh
from agrimech.elements.screw.auger.flight import HANDS
from agrimech.elements.screw.auger.mechanics import AugerLoads, Loaded
from agrimech.elements.screw.mechanics import GRAVITY, LEAST_GRIP
from agrimech.fea.cells import HEX20

_X = np.array([1.0, 0, 0])


@dataclass(eq=False)
class _Surface:
    """Gauss points on one side of some cells."""

    cells: np.ndarray
    shapes: np.ndarray  # (points, 20)
    places: np.ndarray  # (cells, points, 3)
    areas: np.ndarray  # (cells, points)

    @classmethod
    def of(cls, points: np.ndarray, cells: np.ndarray, axis: int, side: int) -> _Surface:
        roots, weights = np.polynomial.legendre.leggauss(4)
        plane = np.stack(np.meshgrid(roots, roots), axis=-1).reshape(-1, 2) / 2 + 0.5
        at = np.insert(plane, axis, side, axis=1)
        tangents = np.delete(HEX20.jacobians(points[cells], at), axis, axis=2)
        areas = np.linalg.norm(np.cross(tangents[:, :, 0], tangents[:, :, 1]), axis=2)
        shapes = HEX20.shape(at)
        return cls(
            cells, shapes, shapes @ points[cells], areas * np.outer(weights, weights).ravel() / 4
        )

    def add(self, forces: np.ndarray, at_points: np.ndarray) -> None:
        np.add.at(forces, self.cells, self.shapes.T @ at_points)

    def add_end_loads(self, forces: np.ndarray, force: np.ndarray, torque: float) -> None:
        areas, turned = self.areas[..., None], np.cross(_X, self.places - self.centre)
        self.add(
            forces, areas * (force / areas.sum() + torque * turned / np.sum(areas * turned**2))
        )

    @property
    def centre(self) -> np.ndarray:
        return np.average(self.places.reshape(-1, 3), axis=0, weights=self.areas.ravel())


def _pushing_side(meshed: AugerMesh, loads: AugerLoads, loaded: Loaded) -> tuple[np.ndarray, int]:
    """Return the cells of a section's flights that push the material, and which side of them."""
    side = int(loaded.sense * loaded.section.hand < 0)
    number, ring, column = meshed.places.T
    own = (number == loads.design.layout.index(loaded.section)) & (ring >= 0)
    return meshed.cells[own & (column == side * (meshed.columns - 1))], side


class SpanLoads:
    """Gives the loads at any angle of rotation, in the auger's own coordinates."""

    def __init__(self, meshed: AugerMesh, loads: AugerLoads) -> None:
        self._meshed, self._loads = meshed, loads
        design, points, cells = loads.design, meshed.mesh.points, meshed.cells
        self._spin = -design.sense * HANDS[design.hand]  # about x
        at, weights = HEX20.quadrature(2)  # as CalculiX weighs the elements
        volumes = HEX20.determinants(points[cells], at) * weights @ HEX20.shape(at)
        self._masses = (
            np.bincount(cells.ravel(), volumes.ravel()) * design.material.density * KG_PER_M3
        )
        self._ends = []
        for side, x in enumerate(meshed.ends):
            there = np.abs(points[cells[:, 4 * side], 0] - x) < 1e-6
            self._ends.append(
                _Surface.of(points, cells[there & (meshed.places[:, 1] < 0)], 2, side)
            )
        sides = ((each, *_pushing_side(meshed, loads, each)) for each in loads.loaded)
        self._flights = [
            (each, _Surface.of(points, own, 1, side)) for each, own, side in sides if len(own)
        ]

    def _down(self, turned: float) -> np.ndarray:
        angle = -math.pi / 2 - self._spin * turned
        return np.array([0, math.cos(angle), math.sin(angle)])

    def gravity(self, turned: float) -> np.ndarray:
        """Return the direction of gravity after the auger has turned by an angle in rad."""
        slope = self._loads.design.slope
        return math.cos(slope) * self._down(turned) - math.sin(slope) * _X

    def conveying(self, turned: float) -> np.ndarray:
        """Return the forces (n, 3) of the material's pressure and friction on the flights."""
        loads, forces = self._loads, np.zeros_like(self._meshed.mesh.points)
        for loaded, surface in self._flights:
            section, around = loaded.section, np.cross(_X, surface.places)
            radius = np.linalg.norm(around, axis=2, keepdims=True)
            angle = np.arctan2(section.pitch, 2 * math.pi * radius)
            sin, cos, friction = np.sin(angle), np.cos(angle), loads.design.conveyed.friction
            grip = np.maximum(cos - friction * sin, LEAST_GRIP)
            each = -loaded.sense * grip * _X - self._spin * (sin + friction * cos) * around / radius
            pressure = loads.pressure_rate(loaded) * loads.bed.depth(
                surface.places @ self._down(turned)
            )
            surface.add(forces, each * (pressure * surface.areas)[..., None])
        return forces

    def forces(self, turned: float) -> np.ndarray:
        """Return all forces (n, 3) but the weight, which they balance."""
        forces, (near, far), loads = self.conveying(turned), self._ends, self._loads
        weight = GRAVITY * np.outer(self._masses, self.gravity(turned))
        arms = self._meshed.mesh.points - near.centre

        def moment() -> np.ndarray:
            return np.cross(arms, forces + weight).sum(axis=0)

        # The far end passes on the other spans' thrust, and the rest of the drive's torque.
        pull = loads.axial_force(self._meshed.ends[1]) * _X
        far.add_end_loads(forces, pull, -self._spin * loads.torque - moment()[0])
        far.add_end_loads(forces, np.cross(_X, moment()) / (far.centre - near.centre)[0], 0)
        near.add_end_loads(forces, -(forces + weight).sum(axis=0), -moment()[0])
        return forces
