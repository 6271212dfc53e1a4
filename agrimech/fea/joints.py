"""Frictional joints as springs at the Gauss points of faces whose nodes coincide."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from agrimech.base.text import Text
from agrimech.fea.cells import HEX20
from agrimech.fea.model import Joint, Model


@dataclass(eq=False)
class Springs:
    """All joints' springs. Arrays (3, springs) hold the normal and the two tangential parts.

    A spring's stretch is scaled by the root of its stiffness, and its force by the inverse. So
    a stuck spring's force equals its stretch, and their product is an energy.
    """

    stretch: sparse.csr_matrix  # (3 × springs, dofs); the normal part is positive when open
    friction: np.ndarray

    def forces(self, stretch: np.ndarray, slip: np.ndarray) -> np.ndarray:
        """Return the forces by Coulomb's law, after an earlier `slip` (2, springs)."""
        forces = np.empty_like(stretch)
        np.minimum(stretch[0], 0, out=forces[0])
        trial = stretch[1:] - slip
        size = np.sqrt(trial[0] ** 2 + trial[1] ** 2) + 1e-300
        forces[1:] = trial * (np.minimum(-self.friction * forces[0], size) / size)
        return forces

    def tangent(self, stretch: np.ndarray, slip: np.ndarray) -> sparse.csr_matrix:
        """Return the derivative of `forces` by `stretch`. A spring at its limit counts as stuck."""
        closed = stretch[0] <= 0
        trial = stretch[1:] - slip
        size = np.hypot(*trial) + 1e-300
        limit = -self.friction * stretch[0]
        sliding = closed & (size > limit * (1 + 1e-9) + 1e-200)
        way = sliding * trial / size
        blocks = np.zeros((3, 3, len(size)))
        blocks[0, 0] = closed
        blocks[1:, 0] = -self.friction * way
        blocks[1:, 1:] = np.eye(2)[:, :, None] - way[:, None] * way[None]
        blocks[1:, 1:] *= np.divide(limit, size, out=closed.astype(float), where=sliding)
        count = len(size)
        return sparse.bmat(
            [[sparse.spdiags(b, 0, count, count) for b in row] for row in blocks], "csr"
        )


def build_springs(model: Model, joints: list[Joint], cells: np.ndarray, size: int) -> Springs:
    """Return the springs of `joints`; `cells` numbers every element's nodes, up to `size`."""
    rows: list[list[sparse.csr_matrix]] = [[], [], []]
    friction = [np.empty(0)]
    for joint in joints:
        for face in np.unique(joint.slave[:, 1]):
            elements = joint.slave[joint.slave[:, 1] == face, 0]
            on_face, shapes, directions = _face_points(model, elements, face)
            slaves = cells[elements][:, on_face]
            masters = _facing_nodes(model, joint, cells, elements, on_face)
            nodes = np.concatenate([slaves, masters], axis=1)
            signed = np.concatenate([-shapes, shapes], axis=1)
            count = len(elements) * len(shapes)
            columns = np.repeat(3 * nodes[:, None, :, None] + np.arange(3), len(shapes), axis=1)
            for row, direction in zip(rows, directions):
                values = signed[None, :, :, None] * direction[:, :, None, :]
                starts = np.arange(count + 1) * 3 * nodes.shape[1]
                row.append(
                    sparse.csr_matrix((values.ravel(), columns.ravel(), starts), (count, 3 * size))
                )
            friction.append(np.full(count, joint.friction))
    blocks = [block for row in rows for block in row] or [sparse.csr_matrix((0, 3 * size))]
    return Springs(sparse.vstack(blocks, format="csr"), np.concatenate(friction))


def _face_nodes(face: int) -> np.ndarray:
    """Return which of an element's nodes lie on one of its faces."""
    corners = HEX20.nodes[list(HEX20.faces[face])]
    axis = int(np.argmin(np.ptp(corners, axis=0)))
    return np.flatnonzero(HEX20.nodes[:, axis] == corners[0, axis])


def _face_points(
    model: Model, elements: np.ndarray, face: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return a face's nodes, their shapes at its points, and the scaled directions there."""
    origin, first, _, second = HEX20.nodes[list(HEX20.faces[face])]
    roots, weights = np.polynomial.legendre.leggauss(3)
    u, v = (each.reshape(-1, 1) for each in np.meshgrid((roots + 1) / 2, (roots + 1) / 2))
    at = origin + u * (first - origin) + v * (second - origin)
    jacobians = HEX20.jacobians(model.mesh.points[model.cells[elements]], at)
    tangent = (first - origin) @ jacobians
    normal = np.cross(tangent, (second - origin) @ jacobians)
    area = np.linalg.norm(normal, axis=2, keepdims=True)
    normal /= area
    tangent /= np.linalg.norm(tangent, axis=2, keepdims=True)
    scale = np.sqrt(model.joint_stiffness * area * np.outer(weights, weights).reshape(-1, 1) / 4)
    on_face = _face_nodes(face)
    directions = scale * np.stack([normal, tangent, np.cross(normal, tangent)])
    return on_face, HEX20.shape(at)[:, on_face], directions


def _facing_nodes(
    model: Model, joint: Joint, cells: np.ndarray, elements: np.ndarray, on_face: np.ndarray
) -> np.ndarray:
    """Return the master's node opposite each node of the slave faces."""
    wanted = model.mesh.points[model.cells[elements][:, on_face]]
    on_master = np.array([_face_nodes(face) for face in range(6)])[joint.master[:, 1]]
    pick = joint.master[:, :1], on_master
    offered = model.mesh.points[model.cells[pick]]
    faces = cKDTree(offered.mean(axis=1)).query(wanted.mean(axis=1))[1]
    distances = np.linalg.norm(wanted[:, :, None] - offered[faces][:, None], axis=3)
    if distances.min(axis=2).max() > 1e-5:
        raise ValueError(Text("the two surfaces of {} do not have the same nodes", joint.name))
    return np.take_along_axis(cells[pick][faces], distances.argmin(axis=2), axis=1)
