"""The separate regions of a dangerous volume."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from agrimech.damage.ties import EQUAL
from agrimech.damage.volume import integrate
from agrimech.fea.cells import CellType
from agrimech.fea.criteria import Criterion
from agrimech.fea.mesh import Mesh, Results
from agrimech.host.programs import require


@dataclass(frozen=True)
class Region:
    """A connected piece of dangerous volume."""

    volume: float  # mm³
    peak: float  # MPa
    node: int  # of the peak, or the first of equal ones


def _neighbours(kind: CellType) -> np.ndarray:
    """Return the pairs of nodes that follow each other along an element's edges."""
    sides = {tuple(sorted(pair)) for face in kind.faces for pair in zip(face, face[1:] + face[:1])}
    pairs = []
    for start, end in sorted(sides):
        middle = np.flatnonzero(
            (kind.nodes == (kind.nodes[start] + kind.nodes[end]) / 2).all(axis=1)
        )
        chain = [start, *middle, end]
        pairs += list(zip(chain, chain[1:]))
    return np.array(pairs)


def separate_regions(
    mesh: Mesh, stress: np.ndarray, limit: float, criterion: Criterion
) -> list[Region]:
    """Return the regions of one frame (n, 6) that reach the limit, the largest first."""
    values = criterion.of(stress)
    above = np.nan_to_num(values) >= limit
    pairs = np.concatenate(
        [nodes[:, _neighbours(kind)].reshape(-1, 2) for kind, _, nodes in mesh.blocks()]
    )
    pairs = pairs[above[pairs].all(axis=1)]
    # The stress may change its sign between two nodes, as across a thin plate in bending.
    pairs = pairs[criterion.of(stress[pairs].mean(axis=1)) >= 0.9 * limit]
    graph = require("scipy.sparse").coo_matrix(
        (np.ones(len(pairs)), tuple(pairs.T)), 2 * values.shape
    )
    count, labels = require("scipy.sparse.csgraph").connected_components(graph, directed=False)

    own = integrate(
        Results(mesh, np.zeros(1), stress[None]), [limit], np.arange(mesh.element_count), criterion
    )[0][0, 0]
    volumes = np.bincount(labels, to_nodes(mesh, own, values - limit) * above, count)
    peaks = np.zeros(count)
    np.maximum.at(peaks, labels[above], values[above])
    tops = np.flatnonzero(above & (values >= (1 - EQUAL) * peaks[labels]) & (volumes[labels] > 0))
    nodes = tops[np.unique(labels[tops], return_index=True)[1]]
    nodes = nodes[np.argsort(-volumes[labels[nodes]])]
    # Regions of equal volume, as on both sides of a bent bar, follow the order of their nodes.
    sizes = volumes[labels[nodes]]
    nodes = nodes[np.lexsort([nodes, np.cumsum(np.diff(sizes, prepend=0) < -EQUAL * sizes)])]
    return [Region(float(volumes[labels[n]]), float(peaks[labels[n]]), int(n)) for n in nodes]


def to_nodes(mesh: Mesh, amounts: np.ndarray, excess: np.ndarray) -> np.ndarray:
    """Share each element's amount among its nodes, by how far each is above the limit."""
    shared = np.zeros(len(mesh.points))
    for _, numbers, nodes in mesh.blocks(np.flatnonzero(amounts > 0)):
        weights = np.maximum(excess[nodes].astype(float), 0) + 1e-9
        parts = amounts[numbers, None] * weights / weights.sum(axis=1, keepdims=True)
        shared += np.bincount(nodes.ravel(), parts.ravel(), len(shared))
    return shared
