"""An auger's first span as 20-node hexahedra: one cross-section, extruded with the flight's twist.

In that section each flight is a tab on the shaft. A cell's axes are the radius, the angle and x.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from agrimech.base.errors import InputError
from agrimech.elements.screw.auger.design import AugerDesign
from agrimech.elements.screw.auger.flight import Section
from agrimech.fea.cells import HEX20
from agrimech.fea.extrusion import merge
from agrimech.fea.mesh import Mesh

MAX_ELEMENTS = 25_000

# Quality: layers in a turn, cells round the shaft between the toes, cells up and through a flight.
_QUALITIES = {"Coarse": (6, 5, 3, 1), "Normal": (8, 6, 4, 1), "Fine": (12, 8, 5, 2)}
_CORE = 0.15  # of a solid shaft's diameter is left out; it has 0.05 % of the stiffness
_SLIVER = 0.5  # mm of a section that are too few to mesh


@dataclass(eq=False)
class AugerMesh:
    """The mesh, with the regions "auger" and "flight"."""

    mesh: Mesh
    places: np.ndarray  # (elements, 3): the number in `design.layout`, the ring, the column
    ends: tuple[float, float]  # x of the bearings
    columns: int  # through a flight

    @property
    def cells(self) -> np.ndarray:
        """The elements' nodes."""
        return self.mesh.cells[HEX20.name]


def _span_sections(design: AugerDesign) -> list[tuple[int, Section]]:
    """Return the sections between the first two bearings, each with its number, or -1."""
    first, last, extension = design.layout[0], design.layout[-1], design.shaft_extension
    before = replace(first, start=-extension, end=0.0, hand=0)
    after = Section(last.end, last.end + extension, last.pitch, 0, last.angle(last.end))
    found: list[tuple[int, Section]] = []
    for number, section in [(-1, before), *enumerate(design.layout), (-1, after)]:
        own = replace(section, end=min(section.end, design.span - extension))
        if own.length > _SLIVER:
            found.append((number, own))
    return found


def mesh_auger(design: AugerDesign) -> AugerMesh:
    """Return the mesh of the span next to the drive."""
    per_turn, around, rings, columns = _QUALITIES[design.mesh_quality]
    root, rim, thickness = design.shaft_diameter / 2, design.diameter / 2, design.flight_thickness
    sections = _span_sections(design)
    if not any(section.hand for _, section in sections):
        raise InputError("The span next to the drive has no flight. Lower Hangers.")
    layers = [
        math.ceil(max(section.turns * per_turn, section.length / root * per_turn / 12, 2))
        for _, section in sections
    ]
    inner = max(design.bore / 2, _CORE * root if design.bore < design.shaft_diameter / 100 else 0)
    shaft_radii = [inner, *([0.7 * root] if inner < 0.6 * root else []), root]
    first = min(1.5 * thickness, (rim - root) / rings)
    flight_radii = root + np.append(0, np.geomspace(first, rim - root, rings))
    between = max(2, math.ceil(around / design.starts))
    sectors = columns + 2 + between
    count = sum(layers) * design.starts * (sectors * (len(shaft_radii) - 1) + rings * columns)
    if count > MAX_ELEMENTS:
        raise InputError(
            "The span's mesh would have {} elements; the limit is {}. Choose a coarser "
            "MeshQuality, or add Hangers.",
            count,
            MAX_ELEMENTS,
        )

    # Where two pitches meet, the tab's width blends over a layer on each side.
    blend = np.array(
        [
            (x, section.pitch)
            for (_, section), own in zip(sections, layers)
            for x in (section.start + section.length / own, section.end - section.length / own)
            if section.hand
        ]
    )

    def half_width(radius: np.ndarray | float, x: np.ndarray) -> np.ndarray:
        pitch = np.interp(x, blend[:, 0], blend[:, 1])
        return math.pi * thickness / pitch * np.hypot(1, pitch / (2 * math.pi * radius))

    def shaft_line(line: int, x: np.ndarray) -> np.ndarray:
        """Return the angle of a line between the shaft's sectors; the first are under the tab."""
        half = half_width(root, x)
        free = 2 * math.pi / design.starts - 2 * half
        toe = np.minimum(3 * half, free / (between + 2))
        if line <= columns:
            return half * (2 * line / columns - 1)
        if line == sectors:
            return half + free
        return half + toe + (free - 2 * toe) * (line - columns - 1) / between

    u, v, w = HEX20.nodes.T
    blocks, places = [], []
    for (number, section), own in zip(sections, layers):
        x = section.start + section.length * (np.arange(own)[:, None] + w) / own
        tiles = [
            (-1, line, a + (b - a) * u, (1 - v) * shaft_line(line, x) + v * shaft_line(line + 1, x))
            for a, b in zip(shaft_radii, shaft_radii[1:])
            for line in range(sectors)
        ]
        for ring in range(rings * abs(section.hand)):
            radius = (1 - u) * flight_radii[ring] + u * flight_radii[ring + 1]
            tiles += [
                (ring, column, radius, half_width(radius, x) * (2 * (column + v) / columns - 1))
                for column in range(columns)
            ]
        for start in range(design.starts):
            for ring, column, radius, angle in tiles:
                turned = angle + section.angle(x) + math.pi * start
                blocks.append(np.dstack([x, radius * np.cos(turned), radius * np.sin(turned)]))
                places.append(np.tile([number, ring, column], (own, 1)))
    coordinates, where = np.concatenate(blocks), np.concatenate(places)
    points, cells = merge(coordinates)
    regions = {"flight": np.flatnonzero(where[:, 1] >= 0), "auger": np.arange(len(cells))}
    mesh = Mesh(points, {HEX20.name: cells}, regions)
    mesh.check("Choose a finer MeshQuality, or a thinner flight.")
    return AugerMesh(mesh, where, (sections[0][1].start, sections[-1][1].end), columns)
