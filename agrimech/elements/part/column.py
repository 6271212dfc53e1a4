"""Whether a part is so slender and so compressed that a linear analysis misleads."""

from __future__ import annotations

import math

import numpy as np

from agrimech.fea.mesh import Mesh


def column_factor(mesh: Mesh, elements: np.ndarray, frames: np.ndarray, modulus: float) -> float:
    """Return the factor on stress frames at which an even column, held at one end, would buckle.

    That is Euler's ``π² E r² / (2 L)²`` over the mean compression along the part's longest axis of
    inertia. L is its length along that axis, and r its least radius of gyration.
    """
    weights, moments = np.zeros(len(mesh.points)), np.zeros((3, 3))
    points = mesh.points - mesh.points.mean(axis=0)
    for kind, _, nodes in mesh.blocks(elements):
        at, shares = kind.quadrature(3)
        volumes, shapes = np.abs(kind.determinants(points[nodes], at)) * shares, kind.shape(at)
        np.add.at(weights, nodes, volumes @ shapes)
        places = (shapes @ points[nodes]).reshape(-1, 3)
        moments += (places * volumes.reshape(-1, 1)).T @ places
    volume = weights.sum()
    centre = weights @ points / volume
    spreads, axes = np.linalg.eigh(moments / volume - np.outer(centre, centre))
    x, y, z = axes[:, 2]
    along = np.nan_to_num(frames) @ np.array([x * x, y * y, z * z, 2 * x * y, 2 * y * z, 2 * z * x])
    compression = -(along @ weights).min() / volume
    critical = math.pi**2 * modulus * spreads[0] / (2 * np.ptp(points @ axes[:, 2])) ** 2
    return float(critical / compression) if compression > 0 else math.inf
