"""The nodal forces on an auger's span as it turns under its weight and through its bed.

The bearings' reactions follow from statics, and are spread over the shaft's end faces, so that
no support makes a peak of stress.
"""

from __future__ import annotations

import math

import numpy as np

from agrimech.base.units import KG_PER_M3
from agrimech.elements.screw.auger.fe_mesh import AugerMesh
from agrimech.elements.screw.auger.flight import HANDS
from agrimech.elements.screw.auger.mechanics import AugerLoads, Loaded
from agrimech.elements.screw.mechanics import GRAVITY, LEAST_GRIP
from agrimech.fea.cells import HEX20
from agrimech.fea.model import X
from agrimech.fea.patch import Patch


def _pushing_side(meshed: AugerMesh, loads: AugerLoads, loaded: Loaded) -> np.ndarray:
    """Return the faces of a section's flights that push the material."""
    side = int(loaded.sense * loaded.section.hand < 0)
    number, ring, column = meshed.places.T
    own = (number == loads.design.layout.index(loaded.section)) & (ring >= 0)
    return meshed.cells[own & (column == side * (meshed.columns - 1))][:, HEX20.sides[2 + 2 * side]]


class SpanLoads:
    """Gives the loads at any angle of rotation, in the auger's own coordinates."""

    def __init__(self, meshed: AugerMesh, loads: AugerLoads) -> None:
        self._meshed, self._loads = meshed, loads
        design, points, cells = loads.design, meshed.mesh.points, meshed.cells
        self._spin = -design.sense * HANDS[design.hand]  # about x
        at, weights = HEX20.quadrature(2)  # as CalculiX weighs the elements
        volumes = HEX20.determinants(points[cells], at) * weights @ HEX20.shape(at)
        density = design.material.density * KG_PER_M3
        self._masses = density * np.bincount(cells.ravel(), volumes.ravel())
        shaft = meshed.mesh.nodes_of(np.flatnonzero(meshed.places[:, 1] < 0))
        ends = (np.intersect1d(shaft, meshed.mesh.nodes_at(0, x)) for x in meshed.ends)
        self._ends = [Patch.on(meshed.mesh, nodes, order=4) for nodes in ends]
        sides = ((each, _pushing_side(meshed, loads, each)) for each in loads.loaded)
        self._flights = [(each, Patch(points, own, order=4)) for each, own in sides if len(own)]

    def _down(self, turned: float) -> np.ndarray:
        angle = -math.pi / 2 - self._spin * turned
        return np.array([0, math.cos(angle), math.sin(angle)])

    def gravity(self, turned: float) -> np.ndarray:
        """Return the direction of gravity after the auger has turned by an angle in rad."""
        slope = self._loads.design.slope
        return math.cos(slope) * self._down(turned) - math.sin(slope) * X

    def conveying(self, turned: float) -> np.ndarray:
        """Return the forces (n, 3) of the material's pressure and friction on the flights."""
        loads, forces = self._loads, np.zeros_like(self._meshed.mesh.points)
        for loaded, surface in self._flights:
            section, around = loaded.section, np.cross(X, surface.places)
            radius = np.linalg.norm(around, axis=2, keepdims=True)
            angle = np.arctan2(section.pitch, 2 * math.pi * radius)
            sin, cos, friction = np.sin(angle), np.cos(angle), loads.design.conveyed.friction
            grip = np.maximum(cos - friction * sin, LEAST_GRIP)
            each = -loaded.sense * grip * X - self._spin * (sin + friction * cos) * around / radius
            depth = loads.bed.depth(surface.places @ self._down(turned))[..., None]
            forces += surface.nodal(each * loads.pressure_rate(loaded) * depth * surface.areas)
        return forces

    def forces(self, turned: float) -> np.ndarray:
        """Return all forces (n, 3) but the weight, which they balance."""
        forces, (near, far), loads = self.conveying(turned), self._ends, self._loads
        weight = GRAVITY * np.outer(self._masses, self.gravity(turned))
        arms = self._meshed.mesh.points - near.centre

        def moment() -> np.ndarray:
            return np.cross(arms, forces + weight).sum(axis=0)

        # The far end passes on the other spans' thrust, and the rest of the drive's torque.
        pull = loads.axial_force(self._meshed.ends[1]) * X
        forces += far.spread(pull) + far.twist(X, -self._spin * loads.torque - moment()[0])
        forces += far.spread(np.cross(X, moment()) / (far.centre - near.centre)[0])
        forces += near.spread(-(forces + weight).sum(axis=0)) + near.twist(X, -moment()[0])
        return forces
