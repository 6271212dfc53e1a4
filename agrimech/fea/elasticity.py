"""Stiffness, mass and stress of the 20-node hexahedron with 3 × 3 × 3 points (C3D20)."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from agrimech.base.units import KG_PER_M3
from agrimech.fea.cells import HEX20
from agrimech.fea.model import Model

_POINTS, _WEIGHTS = HEX20.quadrature(3)
_SHAPES = HEX20.shape(_POINTS)
_TO_NODES = np.linalg.pinv(_SHAPES)  # the least-squares fit that CalculiX uses too


class Elements:
    """Some of a model's elements, on nodes of their own numbering."""

    def __init__(self, model: Model, elements: np.ndarray, cells: np.ndarray) -> None:
        self.cells, self._axis = cells, model.axis
        self.node_count = int(cells.max()) + 1
        constants = np.empty((model.mesh.element_count, 4))
        for body in model.bodies:
            young, poisson = body.material.youngs_modulus, body.material.poisson_ratio
            shear = young / (2 * (1 + poisson))
            lame = 2 * shear * poisson / (1 - 2 * poisson)
            constants[body.elements] = lame, shear, body.material.density * KG_PER_M3, body.spins
        self.lame, self.shear, self.density, self.spins = constants[elements].T
        self.coordinates = model.mesh.points[model.cells[elements]]
        jacobians = HEX20.jacobians(self.coordinates, _POINTS)
        self.volumes = np.linalg.det(jacobians) * _WEIGHTS  # (elements, points)
        self.gradients = np.linalg.inv(jacobians) @ HEX20.gradient(_POINTS)  # (…, 3, nodes)

    def stiffness(self) -> sparse.csr_matrix:
        """Return the stiffness matrix, with three dofs to a node."""
        flat = self.gradients.transpose(0, 1, 3, 2).reshape(len(self.cells), -1, 60)
        products = (flat.transpose(0, 2, 1) * self.volumes[:, None, :]) @ flat
        products = products.reshape(-1, 20, 3, 20, 3)
        lame, shear = (each.reshape(-1, 1, 1, 1, 1) for each in (self.lame, self.shear))
        blocks = lame * products + shear * products.transpose(0, 1, 4, 3, 2)
        traces = np.einsum("eaibi->eab", products) * self.shear[:, None, None]
        for axis in range(3):
            blocks[:, :, axis, :, axis] += traces
        dofs = (3 * self.cells[:, :, None] + np.arange(3)).reshape(-1, 60)
        return _scatter(blocks.reshape(-1, 60, 60), dofs, 3 * self.node_count)

    def mass(self) -> sparse.csr_matrix:
        """Return the consistent mass matrix, with three dofs to a node."""
        blocks = np.einsum("ep,pa,pb->eab", self.volumes * self.density[:, None], _SHAPES, _SHAPES)
        return sparse.kron(_scatter(blocks, self.cells, self.node_count), sparse.identity(3), "csr")

    def centrifugal_load(self, spin: float) -> np.ndarray:
        """Return the nodal forces of a spin in rad/s about the model's axis."""
        masses = self.volumes * (self.density * self.spins)[:, None]
        arms, along = _SHAPES @ self.coordinates - self._axis.origin, self._axis.direction
        forces = spin**2 * masses[:, :, None] * (arms - (arms @ along)[..., None] * along)
        load = np.zeros((self.node_count, 3))
        np.add.at(load, self.cells, _SHAPES.T @ forces)
        return load.ravel()

    def gauss_stress(self, displacement: np.ndarray) -> np.ndarray:
        """Return the stresses (elements, 27, 6) of a displacement vector."""
        slopes = self.gradients @ displacement.reshape(-1, 3)[self.cells][:, None]
        rows, columns = [0, 1, 2, 0, 1, 2], [0, 1, 2, 1, 2, 0]
        shear = self.shear[:, None, None]
        stress = (slopes[..., rows, columns] + slopes[..., columns, rows]) * shear
        stress[..., :3] += (self.lame[:, None] * np.einsum("epii->ep", slopes))[..., None]
        return stress

    def corner_stress(self, displacement: np.ndarray) -> np.ndarray:
        """Return each element's stresses extrapolated to its own nodes (elements, 20, 6)."""
        return _TO_NODES @ self.gauss_stress(displacement)


def _scatter(blocks: np.ndarray, dofs: np.ndarray, size: int) -> sparse.csr_matrix:
    dofs = dofs.astype(np.int32)
    width = dofs.shape[1]
    rows, columns = np.repeat(dofs, width, axis=1), np.tile(dofs, width)
    return sparse.csr_matrix((blocks.ravel(), (rows.ravel(), columns.ravel())), (size, size))
