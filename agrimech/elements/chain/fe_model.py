"""Meshes and loads of link plates and of a sprocket, in blocks of hexahedra.

In the plane, points and forces are complex numbers, and a quadrilateral is eight of them.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace
from typing import Callable, Sequence

import numpy as np

from agrimech.base.materials import Material
from agrimech.elements.chain.calculation import ChainCalculation
from agrimech.elements.chain.plate import INNER, OUTER, SPROCKET, Plate, plates
from agrimech.elements.chain.tooth import Gap
from agrimech.fea.cells import HEX20
from agrimech.fea.extrusion import extrude, grid, merge
from agrimech.fea.mesh import Mesh
from agrimech.fea.model import Body, Model, Step, Support
from agrimech.fea.patch import Patch

FINENESS = {"Coarse": 2, "Normal": 3, "Fine": 5}

_PATCH = 0.15  # of the roller's diameter; assumed half width over which it presses on a flank
_FINE_TEETH = 4  # the most loaded ones; the others are meshed coarsely
_MIRRORED = [1, 0, 3, 2, 4, 7, 6, 5]  # the same quadrilateral the other way round; side 0 stays
_FREE = -1


@dataclass(frozen=True, eq=False)
class Load:
    """A force of `size` N, spread in proportion to a traction that depends on the place."""

    size: float
    traction: Callable[[np.ndarray], np.ndarray]


@dataclass(frozen=True, eq=False)
class Slab:
    """A plane mesh with a thickness. Its loads act on the first sides of quadrilaterals."""

    name: str
    material: Material
    quads: np.ndarray  # (n, 8)
    tags: np.ndarray  # (n,) the number of the load on each
    loads: list[Load]
    levels: np.ndarray  # z of the layers' faces
    held: float = 0.0  # the radius at which it is clamped; 0 if its loads balance
    origin: complex = 0j
    turn: complex = 1 + 0j  # its rotation, of length 1


@dataclass(frozen=True, eq=False)
class StaticModel:
    """Separate parts in one mesh, whose regions have their names."""

    mesh: Mesh
    materials: dict[str, Material]
    forces: np.ndarray  # (n, 3)
    held: np.ndarray  # nodes
    steadied: list[tuple[int, int]]  # node and axis of supports that carry no load

    def model(self, title: str) -> Model:
        """Return the parts as the solver takes them."""
        bodies = [
            Body(name.upper().replace(" ", "_"), self.mesh.regions[name], material)
            for name, material in self.materials.items()
        ]
        steadied = [Support([node], [axis]) for node, axis in self.steadied]
        steps = [Step(self.forces)]
        return Model(title, self.mesh, bodies, self.held, supports=steadied, steps=steps)


def _block(
    at: Callable[[np.ndarray, np.ndarray], np.ndarray], us: np.ndarray, vs: np.ndarray
) -> np.ndarray:
    """Return the quadrilaterals of a mapped rectangle; the row along its first v comes first."""
    return at(*np.moveaxis(np.array(grid(us, vs)), -1, 0))


def _lines(count: int, power: float = 1.0) -> np.ndarray:
    return np.linspace(0, 1, count + 1) ** power


def plate_slab(name: str, material: Material, plate: Plate, pull: float, fineness: int) -> Slab:
    """Return a plate whose pins pull with `pull` N, and press as the cosine on half of a hole."""
    half, reach = plate.pitch / 2, plate.height / 2
    inner = half - reach if half - reach > 0.15 * plate.height else 0.0

    def around(u: np.ndarray, v: np.ndarray) -> np.ndarray:
        # u runs from the plate's end over the head (to 2) and the side (to 3) to its axis (4).
        x = half + (inner - half) * np.clip(u - 2, 0, 1)
        edge = x + 1j * plate.side(x) * np.clip(4 - u, 0, 1)
        edge = np.where(u <= 2, plate.head(u / 2), edge)
        return (1 - v) * (half + plate.hole / 2 * np.exp(0.25j * np.pi * u)) + v * edge

    def waist(u: np.ndarray, v: np.ndarray) -> np.ndarray:
        return inner * u + 1j * v * plate.side(inner * u)

    steps = 2 * fineness
    quarter = _block(around, 4 * _lines(4 * steps), _lines(fineness + 2, 1.5))
    if inner:
        columns = _lines(math.ceil(inner / reach * fineness))
        quarter = np.vstack([quarter, _block(waist, columns, _lines(steps))])
    pressed = np.arange(len(quarter)) < 2 * steps
    right = np.vstack([quarter, quarter.conj()])
    tags = np.concatenate([np.where(pressed, tag, _FREE) for tag in (0, 0, 1, 1)])

    def pressure(places: np.ndarray) -> np.ndarray:
        normal = places - np.sign(places.real) * half
        return normal * np.abs(normal.real)

    levels = plate.thickness * _lines(fineness // 2)
    loads = [Load(pull, pressure)] * 2
    return Slab(name, material, np.vstack([right, -right]), tags, loads, levels)


def _half_pitch(gap: Gap, held: float, along: int, fineness: int) -> tuple[np.ndarray, int]:
    """Return the mesh from a gap's middle to a tooth's, and the count along the gap."""
    angle, root = math.pi / gap.teeth, gap.root_diameter / 2
    ring = max(root - 0.35 * gap.pitch_diameter * math.sin(angle), (root + held) / 2)
    profile = np.vectorize(gap.at, otypes=[complex])

    def rim(u: np.ndarray, v: np.ndarray) -> np.ndarray:
        # u runs over most of the seat (to 1), which faces the ring, and on to the tip (2).
        edge = profile(np.interp(u, [0, 1, 2], [0, 0.75 * gap.contact, gap.length]))
        radius = np.interp(u, [1, 2], [ring, gap.tip_diameter / 2])
        return (1 - v) * edge + v * radius * np.exp(1j * angle * np.minimum(u, 1))

    def web(u: np.ndarray, v: np.ndarray) -> np.ndarray:
        return ring * (held / ring) ** v * np.exp(1j * angle * u)

    us = np.concatenate([_lines(along), 1 + _lines(2 * along - 1, 1.3)[1:]])
    rings = _lines(min(max(2, round(math.log(ring / held) / angle / 2)), 6), 1.3)
    quads = [_block(rim, us, _lines(fineness, 1.6)), _block(web, _lines(along), rings)]
    return np.vstack(quads), len(us) - 1


def sprocket_slab(
    material: Material,
    gap: Gap,
    roller: float,
    hub: float,
    width: float,
    forces: Sequence[float],
    sense: int,
    fineness: int,
) -> Slab:
    """Return one row of teeth, clamped at the hub, with `forces` in N from the gap on +x onward.

    The loaded gaps follow each other anticlockwise if `sense` is 1, and clockwise if it is -1.
    The rollers press back toward the first one.
    """
    held = min(hub / 2, gap.root_diameter / 2 - 0.8 * roller)
    fine, coarse = (_half_pitch(gap, held, along, fineness) for along in (fineness + 1, 2))
    contact, push = gap.at(gap.contact), cmath.rect(1, gap.arcs[-1].heading + math.pi / 2)
    quads, tags = [], []
    loads: list[Load] = []

    def traction(turn: complex) -> Callable[[np.ndarray], np.ndarray]:
        def at(places: np.ndarray) -> np.ndarray:
            own = (places if sense < 0 else places.conj()) / turn
            weight = np.sqrt(np.maximum(1 - (np.abs(own - contact) / (_PATCH * roller)) ** 2, 0))
            return weight * (push * turn if sense < 0 else (push * turn).conjugate())

        return at

    # Built for a clockwise order, and mirrored for the other.
    for number in range(gap.teeth):
        turn = cmath.rect(1, -2 * math.pi * number / gap.teeth)
        half, lining = fine if number < _FINE_TEETH or number == gap.teeth - 1 else coarse
        quads += [half * turn, half.conj() * turn]
        own = np.full(2 * len(half), _FREE)
        if number < len(forces) and forces[number] > 0:
            own[:lining] = len(loads)
            loads.append(Load(forces[number], traction(turn)))
        tags.append(own)
    plan = np.vstack(quads) if sense < 0 else np.vstack(quads).conj()
    levels = np.array([-width / 2, width / 2])
    return Slab(SPROCKET, material, plan, np.concatenate(tags), loads, levels, held)


def assemble(slabs: Sequence[Slab]) -> StaticModel:
    """Return the slabs as one model."""
    points, cells, forces, steadied, regions = [], [], [], [], {}
    held: list[int] = []
    nodes = elements = 0
    for slab in slabs:
        corners = slab.quads[:, :4]
        backward = (corners.conj() * np.roll(corners, -1, axis=1)).imag.sum(axis=1) < 0
        quads = np.where(backward[:, None], slab.quads[:, _MIRRORED], slab.quads)
        places = extrude(np.stack([quads.real, quads.imag], axis=-1), slab.levels)
        own, own_cells = merge(places.reshape(-1, 20, 3))
        plane, tags = own[:, 0] + 1j * own[:, 1], np.tile(slab.tags, len(slab.levels) - 1)
        pulls = np.zeros(len(own), dtype=complex)
        for tag, load in enumerate(slab.loads):
            patch = Patch(own, own_cells[tags == tag][:, HEX20.sides[2]], order=8)
            pull = patch.nodal(load.traction(patch.places @ [[1], [1j], [0]]) * patch.areas)[:, 0]
            pulls += pull * load.size / abs(pull.sum())
        if slab.held:
            held.extend(nodes + np.flatnonzero(np.abs(plane) < slab.held + 1e-6))
        else:  # three nodes of its underside keep it from drifting
            under = np.flatnonzero(own[:, 2] < slab.levels[0] + 1e-9)
            first, second, third = (
                nodes + under[(plane[under] * way).real.argmax()] for way in (-1, 1, -1j)
            )
            across = int(abs(slab.turn.real) > abs(slab.turn.imag))
            steadied += [(first, 0), (first, 1), (first, 2), (second, across)]
            steadied += [(second, 2), (third, 2)]
        plane, pulls = slab.origin + slab.turn * plane, slab.turn * pulls
        points.append(np.column_stack([plane.real, plane.imag, own[:, 2]]))
        forces.append(np.column_stack([pulls.real, pulls.imag, np.zeros(len(own))]))
        cells.append(nodes + own_cells)
        regions[slab.name] = elements + np.arange(len(own_cells))
        nodes, elements = nodes + len(own), elements + len(own_cells)
    mesh = Mesh(np.vstack(points), {HEX20.name: np.vstack(cells)}, regions)
    mesh.check("Choose another MeshQuality, or check the chain's sizes.")
    materials = {slab.name: slab.material for slab in slabs}
    return StaticModel(mesh, materials, np.vstack(forces), np.array(held, dtype=int), steadied)


def build_model(drive: ChainCalculation) -> StaticModel:
    """Return the small sprocket and a plate of each kind at their largest loads, where they are."""
    design, chain, layout = drive.design, drive.chain, drive.layout
    fineness, (n, tight, sense) = FINENESS[design.mesh_quality], drive.tight_side
    span, centre = layout.loop.spans[tight], layout.loop.wheels[n].centre
    entry, away = (span.end, -span.direction) if sense > 0 else (span.start, span.direction)
    pull, slabs = drive.peak_tension / (2 * chain.strand_factor), []
    for name, plate, links in zip((INNER, OUTER), plates(chain), (2.5, 4.7)):
        slab = plate_slab(name, design.plate_material, plate, pull, fineness)
        slabs.append(replace(slab, origin=entry + away * links * chain.pitch, turn=away))

    sprocket, step = drive.sprockets[drive.small], 2 * math.pi / drive.teeth[0]
    slab = sprocket_slab(
        design.sprocket_material,
        sprocket.gap,
        chain.roller,
        sprocket.hub,
        sprocket.tooth_width,
        drive.tooth_forces,
        sense,
        fineness,
    )
    # The first loaded gap is the first of the drawn sprocket's past the tight span's end.
    drawn = layout.path.rollers(layout.links)[1][layout.path.index(drive.small)]
    start = cmath.phase(entry - centre)
    first = start + sense * ((sense * (drawn - start) + 1e-6) % step)
    return assemble([*slabs, replace(slab, origin=centre, turn=cmath.rect(1, first))])
