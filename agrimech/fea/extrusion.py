"""Meshes of 20-node hexahedra, extruded from a plane mesh of 8-node quadrilaterals.

A quadrilateral is an array (8, 2): its corners anticlockwise, then the middles of its sides.
"""

from __future__ import annotations

import math
from typing import Sequence

import numpy as np

from agrimech.fea.cells import HEX20
from agrimech.fea.mesh import Mesh
from agrimech.host.programs import require

_SAME_POINT = 1e-6  # mm


def quad(*corners: Sequence[float] | np.ndarray) -> np.ndarray:
    """Return the straight-sided quadrilateral with these four corners."""
    points = np.array(corners, dtype=float)
    return np.vstack([points, (points + np.roll(points, -1, axis=0)) / 2])


def grid(xs: Sequence[float] | np.ndarray, ys: Sequence[float] | np.ndarray) -> list[np.ndarray]:
    """Return the rectangles between these lines."""
    return [
        quad((x0, y0), (x1, y0), (x1, y1), (x0, y1))
        for y0, y1 in zip(ys, ys[1:])
        for x0, x1 in zip(xs, xs[1:])
    ]


def divide(start: float, end: float, size: float) -> np.ndarray:
    """Return evenly spaced lines from `start` to `end`, about `size` apart."""
    return np.linspace(start, end, max(1, round((end - start) / size)) + 1)


def graded(breaks: Sequence[float], first: float, growth: float, largest: float) -> np.ndarray:
    """Return lines through all `breaks` whose spacing grows from `first` at zero.

    Each element is about `growth` times as long as the one before, and no longer than `largest`.

    >>> graded([0, 7], 1, 2, 100).round(6).tolist()
    [0.0, 1.0, 3.0, 7.0]
    """
    offset = first / (growth - 1)
    lines = [float(breaks[0])]
    for start, end in zip(breaks, breaks[1:]):
        count = max(1, round(math.log((end + offset) / (start + offset), growth)))
        for line in np.geomspace(start + offset, end + offset, count + 1)[1:] - offset:
            parts = max(1, math.ceil((line - lines[-1]) / largest - 1e-9))
            lines += np.linspace(lines[-1], line, parts + 1)[1:].tolist()
        lines[-1] = float(end)
    return np.array(lines)


def extrude(quads: np.ndarray, levels: Sequence[float] | np.ndarray) -> np.ndarray:
    """Return the node coordinates (layers, quads, 20, 3) of the hexahedra between `levels`."""
    plan = quads[:, [0, 1, 2, 3, 0, 1, 2, 3, 4, 5, 6, 7, 4, 5, 6, 7, 0, 1, 2, 3]]
    share = np.repeat([0, 1, 0, 1, 0.5], 4)
    cells = np.empty((len(levels) - 1, len(quads), 20, 3))
    cells[..., :2] = plan
    for layer, low, high in zip(cells, levels, levels[1:]):
        layer[..., 2] = low + share * (high - low)
    return cells


def merge(
    coordinates: np.ndarray, pieces: np.ndarray | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """Return the points and cells of elements given by their nodes' coordinates (cells, n, 3).

    Nodes at the same place become one unless their numbers differ in `pieces` (cells, n).
    """
    flat = coordinates.reshape(-1, 3)
    places = flat if pieces is None else np.column_stack([flat, pieces.ravel()])
    pairs = require("scipy.spatial").cKDTree(places).query_pairs(_SAME_POINT, output_type="ndarray")
    labels = components(pairs, len(flat))
    first = np.unique(labels, return_index=True)[1]
    return flat[first], labels.reshape(coordinates.shape[:2])


def components(pairs: np.ndarray, count: int) -> np.ndarray:
    """Return for each of `count` nodes the number of the group that these pairs link it into."""
    links = require("scipy.sparse").coo_matrix((np.ones(len(pairs)), tuple(pairs.T)), (count,) * 2)
    return require("scipy.sparse.csgraph").connected_components(links, directed=False)[1]


def block(sizes: Sequence[float], size: float) -> Mesh:
    """Return a box from the origin to `sizes`, in elements of about `size`: the region "block"."""
    xs, ys, zs = (divide(0, each, size) for each in sizes)
    points, cells = merge(extrude(np.array(grid(xs, ys)), zs).reshape(-1, 20, 3))
    return Mesh(points, {HEX20.name: cells}, {"block": np.arange(len(cells))})
