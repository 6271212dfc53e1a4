"""The solid element types, with their nodes in the order of a CalculiX deck."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from functools import cached_property

import numpy as np

_BATCH = 2000  # cells whose Jacobians are held at a time


@dataclass(frozen=True, eq=False)
class CellType:
    """A reference element: its nodes, its polynomial space and its faces."""

    name: str  # as meshio calls it
    family: str  # "tetra", "wedge" or "hexahedron"
    nodes: np.ndarray  # (n, 3) reference coordinates, inside the unit cube
    powers: np.ndarray  # (n, 3) exponents of the monomials that span its fields
    faces: tuple[tuple[int, ...], ...]  # corners of S1, S2, ..., anticlockwise from outside

    @property
    def collapse(self) -> tuple[int, int, int]:
        """The powers of (1 - u), (1 - v) and (1 - w) in the Jacobian of `from_cube`."""
        return {"tetra": (0, 1, 2), "wedge": (0, 1, 0)}.get(self.family, (0, 0, 0))

    @property
    def volume_order(self) -> int:
        """The order of a Gauss rule whose points describe the Jacobian well."""
        return 3 if self.name == self.family else 4

    @cached_property
    def sides(self) -> np.ndarray:
        """The nodes of each face of a `TET10` or a `HEX20`: its corners, then its middles."""
        corners = self.nodes[np.array(self.faces)]
        places = np.hstack([corners, (corners + np.roll(corners, -1, axis=1)) / 2])
        return (places[:, :, None] == self.nodes).all(axis=3).argmax(axis=2)

    @cached_property
    def _coefficients(self) -> np.ndarray:
        return np.linalg.inv(np.prod(self.nodes[:, None, :] ** self.powers, axis=2))

    def shape(self, at: np.ndarray) -> np.ndarray:
        """Return the shape functions (points, n) at reference points (points, 3)."""
        return np.prod(at[:, None, :] ** self.powers, axis=2) @ self._coefficients

    def gradient(self, at: np.ndarray) -> np.ndarray:
        """Return the shape functions' reference gradients (points, 3, n)."""
        lowered = np.maximum(self.powers - np.eye(3, dtype=int)[:, None, :], 0)
        monomials = np.prod(at[:, None, None, :] ** lowered, axis=3) * self.powers.T
        return monomials @ self._coefficients

    def from_cube(self, at: np.ndarray) -> np.ndarray:
        """Map points of the unit cube onto the element, by collapsing the cube's sides."""
        u, v, w = at.T
        if self.family == "tetra":
            return np.column_stack([u * (1 - v) * (1 - w), v * (1 - w), w])
        if self.family == "wedge":
            return np.column_stack([u * (1 - v), v, w])
        return at

    def quadrature(self, order: int) -> tuple[np.ndarray, np.ndarray]:
        """Return the points and weights of a Gauss rule with `order` points in each direction."""
        roots, weights = np.polynomial.legendre.leggauss(order)
        cube = np.array(list(itertools.product((roots + 1) / 2, repeat=3)))
        weight = np.prod(list(itertools.product(weights / 2, repeat=3)), axis=1)
        weight *= np.prod((1 - cube) ** self.collapse, axis=1)
        return self.from_cube(cube), weight

    def jacobians(self, coordinates: np.ndarray, at: np.ndarray) -> np.ndarray:
        """Return dx/dξ as (cells, points, ξ, x), for node coordinates (cells, n, 3)."""
        gradient = self.gradient(at).reshape(-1, len(self.nodes))
        return (gradient @ coordinates).reshape(len(coordinates), len(at), 3, 3)

    def determinants(self, coordinates: np.ndarray, at: np.ndarray) -> np.ndarray:
        """Return the Jacobian determinants (cells, points)."""
        found = np.empty((len(coordinates), len(at)))
        for start in range(0, len(found), _BATCH):
            jacobian = self.jacobians(coordinates[start : start + _BATCH], at)
            across = np.cross(jacobian[..., 0, :], jacobian[..., 1, :])
            found[start : start + _BATCH] = np.einsum("cpi,cpi->cp", across, jacobian[..., 2, :])
        return found


def _family(
    name: str, corners: str, edges: str, faces: str, linear: str, quadratic: str
) -> dict[str, CellType]:
    """Return a family's two types. Each word is a list of one-digit numbers."""

    def digits(words: str) -> list[tuple[int, ...]]:
        return [tuple(map(int, word)) for word in words.split()]

    vertices = np.array(digits(corners), dtype=float)
    nodes = np.vstack([vertices, vertices[np.array(digits(edges))].mean(axis=1)])
    sides = tuple(digits(faces))
    second = f"{name}{len(nodes)}"
    return {
        name: CellType(name, name, vertices, np.array(digits(linear)), sides),
        second: CellType(second, name, nodes, np.array(digits(f"{linear} {quadratic}")), sides),
    }


CELL_TYPES = {
    **_family(
        "tetra",
        corners="000 100 010 001",
        edges="01 12 20 03 13 23",
        faces="021 013 123 203",
        linear="000 100 010 001",
        quadratic="200 020 002 110 101 011",
    ),
    **_family(
        "wedge",
        corners="000 100 010 001 101 011",
        edges="01 12 20 34 45 53 03 14 25",
        faces="021 345 0143 1254 2035",
        linear="000 100 010 001 101 011",
        quadratic="200 020 110 201 021 111 002 102 012",
    ),
    **_family(
        "hexahedron",
        corners="000 100 110 010 001 101 111 011",
        edges="01 12 23 30 45 56 67 74 04 15 26 37",
        faces="0321 4567 0154 1265 2376 3047",
        linear="000 100 010 001 110 101 011 111",
        quadratic="200 210 201 211 020 120 021 121 002 102 012 112",
    ),
}
HEX20, TET10 = CELL_TYPES["hexahedron20"], CELL_TYPES["tetra10"]
