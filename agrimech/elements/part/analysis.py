"""From a solid and its loads, or from a result solved elsewhere, to stress frames."""

from __future__ import annotations

import math
import tempfile
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
from scipy.spatial import cKDTree

from agrimech.base.errors import FileFormatError, SolverError
from agrimech.base.progress import Progress
from agrimech.base.text import Text
from agrimech.core.jobs import Job
from agrimech.elements.part.design import PartDesign
from agrimech.elements.part.solution import READ, SOLVED, PartSolution
from agrimech.fea import deck
from agrimech.fea.ccx import JOB, run_ccx
from agrimech.fea.frd import read_frd, results_of
from agrimech.fea.mesh import Results
from agrimech.fea.model import Body
from agrimech.fea.tetrahedra import SolidMesh, face_points, finer_sizes, mesh_solid

# Quality: elements of the first mesh if the part is bulky, elements around a circle, refinements.
_QUALITIES = {"Coarse": (600, 8, 1), "Normal": (1500, 10, 2), "Fine": (5000, 14, 3)}
_REFINE_UP_TO = 45_000  # elements; a refinement about doubles them


@dataclass(frozen=True, eq=False)
class Solid:
    """What a job needs of a FreeCAD solid, in global coordinates."""

    brep: str
    volume: float  # mm³
    diagonal: float  # of its bounding box, mm
    areas: list[float]  # of its faces, mm²
    origin: np.ndarray  # a point of the axis of torque and rotation
    direction: np.ndarray  # that axis
    edge: np.ndarray | None  # points evenly along the wear zone, if that is an edge


@dataclass(frozen=True)
class PartJob(Job):
    """A linear static analysis of one solid, on a mesh that is refined where the stress is high."""

    gmsh: str = "gmsh"
    solid: Solid | None = field(default=None, compare=False)

    def solve(self, progress: Progress) -> PartSolution:
        passes = _QUALITIES[self.design.mesh_quality][2] + 1
        arrays: dict[str, np.ndarray] = {}
        sizes = ""
        with tempfile.TemporaryDirectory(prefix="agrimech-") as name:
            for number in range(passes):
                part = progress.part(
                    (2**number - 1) / (2**passes - 1),
                    (2 ** (number + 1) - 1) / (2**passes - 1),
                    Text("Mesh {}: ", number + 1),
                )
                part.report(0.0, "gmsh")
                meshed = self.mesh(Path(name), progress, sizes)
                part.report(0.3, Text("CalculiX, {} nodes", len(meshed.mesh.points)))
                run_ccx(self.ccx, self.deck(meshed), Path(name), progress, threads=self.threads)
                stress = results_of(read_frd(Path(name, f"{JOB}.frd"))).stress
                if len(stress) == 1:
                    stress = np.concatenate([0 * stress, stress])
                held = np.unique(_triangles(meshed, self.design.held_faces))
                if number + 1 == passes or len(meshed.cells) > _REFINE_UP_TO:
                    break
                sizes = finer_sizes(meshed, stress.sum(axis=0), held, number + 2 == passes)
                if not sizes:
                    break
                arrays = {"earlier points": meshed.mesh.points, "earlier stress": stress}
        arrays.update(held=held, **self._wear_zone(meshed))
        return PartSolution(
            self.design, SOLVED, Results(meshed.mesh, np.arange(2.0), stress), arrays
        )

    def mesh(self, folder: Path, progress: Progress, sizes: str = "") -> SolidMesh:
        """Return the solid's mesh, having checked that its faces are the solid's."""
        assert self.solid is not None
        count, per_circle, _ = _QUALITIES[self.design.mesh_quality]
        size = min((5 * self.solid.volume / count) ** (1 / 3), self.solid.diagonal / 8)
        meshed = mesh_solid(self.gmsh, self.solid.brep, size, per_circle, folder, progress, sizes)
        design = self.design
        for name in (
            design.held_faces + design.force_faces + design.pressure_faces + design.torque_faces
        ):
            area = np.linalg.norm(
                face_points(meshed.mesh.points, _triangles(meshed, [name]))[2], axis=2
            ).sum()
            if not math.isclose(area, self.solid.areas[int(name[4:]) - 1], rel_tol=0.1):
                raise SolverError("The mesh does not follow {}. Choose a finer MeshQuality.", name)
        return meshed

    def deck(self, meshed: SolidMesh, title: str = "Part") -> str:
        """Return the deck: a step for the steady load, if any, and one for the cyclic load."""
        assert self.solid is not None
        design: PartDesign = self.design
        spin = (design.speed * math.pi / 30) ** 2, *self.solid.origin, *self.solid.direction
        forces = nodal_forces(design, meshed, self.solid.direction)
        steps = [["*DLOAD", f"PART, CENTRIF, {deck.row(*spin)}"]] if design.speed else []
        if forces.any():
            steps.append(["*DLOAD, OP=NEW", *deck.load_lines(forces)])
        lines = [
            *deck.heading(title),
            *deck.mesh_lines(meshed.mesh, np.unique(_triangles(meshed, design.held_faces))),
            *deck.body_lines(
                Body("PART", meshed.mesh.regions["part"], design.material, spins=True)
            ),
        ]
        for step in steps:
            lines += deck.static_step(*step)
        return "\n".join(lines) + "\n"

    def _wear_zone(self, meshed: SolidMesh) -> dict[str, np.ndarray]:
        assert self.solid is not None
        if not self.design.wear_zone:
            return {}
        points, width, line = meshed.mesh.points, self.design.wear_zone_width, self.solid.edge
        if line is None:
            # A face wears in depth, and its profile runs along its longest direction.
            triangles = _triangles(meshed, self.design.wear_zone)
            _, places, areas = face_points(points, triangles)
            places, areas = places.reshape(-1, 3), np.linalg.norm(areas, axis=2).ravel()
            direction = np.linalg.eigh(np.cov(places.T, aweights=areas))[1][:, -1]
            direction *= np.sign(direction[np.abs(direction).argmax()])
            line = np.vstack([points[np.unique(triangles)], places])
            positions = line @ direction - (line @ direction).min()
        else:
            positions = np.append(0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1)))
        distances, nearest = cKDTree(line).query(points)
        along = np.where(distances <= width, positions[nearest], np.nan)
        length = positions.max()
        if self.solid.edge is None:
            thickness = areas.sum() / length
        else:
            inside = np.isfinite(along)[meshed.cells].mean(axis=1)
            thickness = meshed.mesh.volumes() @ inside / (length * width)
        return {"along": along, "band": np.array([length, thickness])}


def _triangles(meshed: SolidMesh, names: tuple[str, ...] | list[str]) -> np.ndarray:
    none = np.empty((0, 6), dtype=int)
    return np.concatenate([none, *(meshed.faces.get(int(name[4:]), none) for name in names)])


def nodal_forces(design: PartDesign, meshed: SolidMesh, axis: np.ndarray) -> np.ndarray:
    """Return the forces (n, 3) of the design's force, pressure and torque."""
    forces = np.zeros_like(meshed.mesh.points)
    for faces, kind in (
        (design.force_faces, "force"),
        (design.pressure_faces, "pressure"),
        (design.torque_faces, "torque"),
    ):
        if not faces:
            continue
        triangles = _triangles(meshed, faces)
        shapes, places, vectors = face_points(meshed.mesh.points, triangles)
        areas = np.linalg.norm(vectors, axis=2, keepdims=True)
        if kind == "force":
            loads = areas / areas.sum() * np.array(design.force)
        elif kind == "pressure":
            loads = -design.pressure * vectors
        else:  # a shear that grows with the distance from the axis through the faces' centre
            turned = np.cross(axis, places - (places * areas).sum(axis=(0, 1)) / areas.sum())
            loads = 1e3 * design.torque * areas * turned / np.sum(areas * turned**2)
        np.add.at(forces, triangles, shapes.T @ loads)
    return forces


@dataclass(frozen=True)
class ExistingJob(Job):
    """Takes over stresses: those of a .frd file, or those given with their held nodes."""

    path: str = ""
    given: tuple[Results, np.ndarray] | None = field(default=None, compare=False)

    def portable(self) -> ExistingJob:
        return replace(self, ccx="", given=self.given or self._read())

    def solve(self, progress: Progress) -> PartSolution:
        progress.report(0.0, "Reading")
        results, held = self.given or self._read()
        mesh = results.mesh
        known = np.isfinite(results.stress).all(axis=(0, 2))
        whole = [numbers[known[nodes].all(axis=1)] for _, numbers, nodes in mesh.blocks()]
        if not sum(map(len, whole)):
            raise FileFormatError(
                "{} has no solid elements with stresses at all their nodes. A volume needs them: "
                "write shells and beams with OUTPUT=3D, and stresses for all nodes.",
                self.path or "The result",
            )
        mesh.regions["part"] = np.concatenate(whole)
        return PartSolution(self.design, READ, results, {"held": held})

    def _read(self) -> tuple[Results, np.ndarray]:
        frd = read_frd(Path(self.path))
        moves = [block for block in frd.fields if block.name == "DISP"]
        held = (
            np.flatnonzero(~frd.on_nodes(moves[-1]).any(axis=1))
            if moves
            else np.empty(0, dtype=int)
        )
        return results_of(frd, self.design.units), held
