"""Meshing a solid in 10-node tetrahedra with gmsh, and refining it where the stress is high."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from agrimech.base.errors import SolverError
from agrimech.base.progress import Progress
from agrimech.base.text import Text
from agrimech.fea.cells import TET10 as TET10
from agrimech.fea.deck import row
from agrimech.fea.mesh import Mesh, von_mises
from agrimech.fea.patch import Patch
from agrimech.fea.process import run_program
from agrimech.host.programs import require

MAX_ELEMENTS = 150_000

_EDGES = np.array([(0, 1), (1, 2), (2, 0), (0, 3), (1, 3), (2, 3)])  # of the nodes 4 to 9
_HIGH = 0.5  # share of the peak stress from which an element may be refined
_ROUGH = 0.004  # departure from a linear stress, over the peak, from which it is
_REFINED_SHARE = 0.08  # of the elements, at the most, in one pass


@dataclass(eq=False)
class SolidMesh:
    """A solid's mesh, and the 6-node triangles of each of its faces, which face outward."""

    mesh: Mesh
    faces: dict[int, np.ndarray]  # by the face's number in the BREP, from 1

    @property
    def cells(self) -> np.ndarray:
        """The elements' nodes."""
        return self.mesh.cells[TET10.name]


def mesh_solid(
    gmsh: str,
    brep: str,
    size: float,
    per_circle: int,
    folder: Path,
    progress: Progress,
    sizes: str = "",
) -> SolidMesh:
    """Return a mesh with elements up to `size` mm, and `per_circle` of them around a curve.

    `sizes` is a finer field from `finer_sizes`.
    """
    meshio = require("meshio")
    script = [
        'Merge "part.brep";',
        f"Mesh.MeshSizeMax = {size:.9g}; Mesh.MeshSizeMin = {size / (400 if sizes else 12):.9g};",
        f"Mesh.MeshSizeFromCurvature = {0 if sizes else per_circle}; Mesh.MeshSizeFromPoints = 0;",
        "Mesh.ElementOrder = 2; Mesh.Optimize = 1; General.NumThreads = 1;",
        "Mesh.MshFileVersion = 2.2; Mesh.Binary = 1;",
    ]
    if sizes:
        script += [
            'Merge "sizes.pos";',
            "Background Mesh View[0];",
            "Mesh.MeshSizeExtendFromBoundary = 0;",
        ]
    inputs = {"part.brep": brep, "sizes.pos": sizes, "part.geo": "\n".join(script) + "\n"}
    (folder / "part.msh").unlink(missing_ok=True)
    status, log = run_program(
        [gmsh, "-3", "part.geo", "-o", "part.msh"], folder, inputs, progress, threads=1
    )
    try:
        read = meshio.read(str(folder / "part.msh"), "gmsh")
        cells, triangles = read.cells_dict[TET10.name], read.cells_dict["triangle6"]
    except (Exception, SystemExit):  # meshio exits on a file that it cannot read
        status = status or 1
    if status:
        said = re.search(r"Error\s*: (.*)", log)
        raise SolverError(
            "gmsh could not mesh the part ({}). Check its geometry with Part > Check geometry, or "
            "remove tiny faces.",
            said[1] if said else Text("status {}", status),
        )
    if len(cells) > MAX_ELEMENTS:
        raise SolverError(
            "The part's mesh has {} elements; the limit is {}. Choose a coarser MeshQuality, or "
            "remove small details that carry no load.",
            len(cells),
            MAX_ELEMENTS,
        )
    used, renumbered = np.unique(cells, return_inverse=True)
    cells = renumbered.reshape(cells.shape)
    mesh = Mesh(
        read.points[used].astype(float), {TET10.name: cells}, {"part": np.arange(len(cells))}
    )
    _straighten_folded(mesh.points, cells)
    mesh.check("Choose another MeshQuality, or remove slivers from the part.")

    # Take each triangle from the tetrahedron that it bounds, so that it faces outward.
    sides = cells[:, TET10.sides].reshape(-1, 6)
    known = {key: n for n, key in enumerate(map(tuple, np.sort(sides[:, :3], axis=1).tolist()))}
    wanted = np.sort(np.searchsorted(used, triangles[:, :3]), axis=1).tolist()
    found = np.array([known.get(tuple(key), -1) for key in wanted])
    tags = read.cell_data_dict["gmsh:geometrical"]["triangle6"]
    return SolidMesh(
        mesh, {int(tag): sides[found[(tags == tag) & (found >= 0)]] for tag in np.unique(tags)}
    )


def _straighten_folded(points: np.ndarray, cells: np.ndarray) -> None:
    """Take the curve out of the edges of elements that it turns inside out."""
    at = np.vstack([TET10.nodes, TET10.quadrature(3)[0]])
    for _ in range(12):
        determinants = TET10.determinants(points[cells], at)
        folded = cells[determinants.min(axis=1) < 0.05 * determinants.mean(axis=1)]
        if not len(folded):
            return
        points[folded[:, 4:]] = (points[folded[:, 4:]] + points[folded[:, _EDGES]].mean(axis=2)) / 2


def finer_sizes(solid: SolidMesh, stress: np.ndarray, held: np.ndarray, last: bool) -> str:
    """Return gmsh's size field for the next mesh, or an empty text if this one will do.

    Elements are halved where the stress (n, 6) is high and far from linear. The peak that this is
    measured by is taken away from the `held` nodes, where it would grow without end. They are
    refined only for the `last` mesh: enough to show that growth, without hiding the real peaks.
    """
    cells, points = solid.cells, solid.mesh.points
    highest = von_mises(stress)[cells].max(axis=1)
    free = ~np.isin(cells, held).any(axis=1)
    peak = highest[free].max() if free.any() else highest.max()
    rough = von_mises(stress[cells[:, 4:]] - stress[cells[:, _EDGES]].mean(axis=2)).max(axis=1)
    wanted = (highest > _HIGH * peak) & (rough > _ROUGH * peak) & (free | last)
    if not wanted.any():
        return ""
    # The supports and the free part each get a share, so that neither crowds the other out.
    chosen = np.zeros(len(cells), dtype=bool)
    for where, share in ((free, 0.75), (~free, 0.25)):
        ranked = np.argsort(-1.0 * (wanted & where) * highest**3 * rough)
        chosen[ranked[: int(share * _REFINED_SHARE * len(cells)) + 8]] = True
    corners = cells[:, :4]
    lengths = np.linalg.norm(np.subtract(*points[cells[:, _EDGES.T]].transpose(1, 0, 2, 3)), axis=2)
    sums = np.bincount(corners.ravel(), np.repeat(lengths.mean(axis=1), 4), len(points))
    sizes = 0.85 * sums / np.maximum(np.bincount(corners.ravel(), minlength=len(points)), 1)
    sizes[np.unique(corners[chosen & wanted])] /= 2
    lines = (
        f"SS({row(*place)}){{{row(*size)}}};"
        for place, size in zip(points[corners].reshape(-1, 12).tolist(), sizes[corners].tolist())
    )
    return 'View "sizes" {\n' + "\n".join(lines) + "\n};\n"


def face_points(points: np.ndarray, triangles: np.ndarray) -> tuple[np.ndarray, ...]:
    """Return the shape functions, places and outward area vectors of a `Patch` of triangles."""
    patch = Patch(points, triangles)
    return patch.shapes, patch.places, patch.vectors
