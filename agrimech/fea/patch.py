"""Integrating over faces of elements, which turns a load on them into nodal forces."""

from __future__ import annotations

import numpy as np

from agrimech.fea.cells import HEX20, TET10
from agrimech.fea.mesh import Mesh


class Patch:
    """Gauss points on 6-node triangles or 8-node quadrilaterals, ordered as `CellType.sides`."""

    def __init__(self, points: np.ndarray, sides: np.ndarray, order: int = 3) -> None:
        kind = TET10 if sides.shape[1] == 6 else HEX20
        roots, weights = np.polynomial.legendre.leggauss(order)
        u, v = (each.ravel() for each in np.meshgrid((roots + 1) / 2, (roots + 1) / 2))
        weights = np.outer(weights, weights).ravel() * (1 - v) ** kind.collapse[1] / 4
        at, own = kind.from_cube(np.column_stack([u, v, 0 * u])), kind.nodes[:, 2] == 0
        along, across, _ = kind.gradient(at)[:, :, own].transpose(1, 0, 2)
        self.sides, self._node_count = sides, len(points)
        self.shapes = kind.shape(at)[:, own]  # (Gauss points, nodes of a side)
        self.places = self.shapes @ points[sides]  # (sides, Gauss points, 3), as are the next two
        self.tangents = along @ points[sides]
        self.vectors = np.cross(self.tangents, across @ points[sides]) * weights[:, None]  # outward
        self.areas = np.linalg.norm(self.vectors, axis=2, keepdims=True)

    @classmethod
    def on(cls, mesh: Mesh, nodes: np.ndarray, order: int = 3) -> Patch:
        """Return the faces that have only these nodes, in a mesh of one cell type."""
        ((kind, _, cells),) = mesh.blocks()
        sides = cells[:, kind.sides]
        return cls(mesh.points, sides[np.isin(sides, nodes).all(axis=2)], order)

    @property
    def centre(self) -> np.ndarray:
        """The centre of its area."""
        return (self.places * self.areas).sum(axis=(0, 1)) / self.areas.sum()

    def nodal(self, forces: np.ndarray) -> np.ndarray:
        """Return the forces (n, k) on all nodes that stand for those at the Gauss points."""
        total = np.zeros((self._node_count, forces.shape[-1]), dtype=forces.dtype)
        np.add.at(total, self.sides, self.shapes.T @ forces)
        return total

    def spread(self, force: np.ndarray) -> np.ndarray:
        """Return the nodal forces of a force in N that is spread evenly."""
        return self.nodal(self.areas / self.areas.sum() * force)

    def twist(self, axis: np.ndarray, torque: float) -> np.ndarray:
        """Return those of a torque in N·mm, as a shear that grows outward from the centre."""
        turned = np.cross(axis, self.places - self.centre)
        return self.nodal(torque * self.areas * turned / np.sum(self.areas * turned**2))
