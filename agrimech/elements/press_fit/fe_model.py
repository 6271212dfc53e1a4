"""The CalculiX decks of a press fit: the fit alone, and the joint under its loads in 3D.

The hub's mesh is moved in by half the interference. Its facets are parallel to the shaft's, so the
overlap is exact however coarsely they follow the circle. (``*CLEARANCE`` is not: it works along
the normals of flat triangles.)
"""

from __future__ import annotations

import math
from typing import Iterator

import numpy as np

from agrimech.base.text import Text
from agrimech.elements.press_fit.design import ROOM, PressFitDesign, is_brittle
from agrimech.elements.press_fit.section import Section
from agrimech.fea.cells import HEX20
from agrimech.fea.deck import (
    body_lines,
    element_lines,
    heading,
    index_lines,
    load_lines,
    row,
    static_step,
    surface_lines,
)
from agrimech.fea.model import Body
from agrimech.fea.revolution import Revolution

_HARDENING = 1e-3  # of Young's modulus: as good as none, but the equations stay solvable
_SLIDING = 1e-3  # of the friction, while the joint closes: not 0, so that its slip is kept


def contact_stiffness(design: PressFitDesign) -> tuple[float, float]:
    """Return the penalties in MPa/mm: normal, which costs 0.2 % of the pressure, and sticking."""
    modulus = min(design.shaft_material.youngs_modulus, design.hub_material.youngs_modulus)
    return 400 * modulus / design.diameter, 40 * modulus / design.diameter


def _bodies(
    design: PressFitDesign, shaft: np.ndarray, hub: np.ndarray, plastic: bool
) -> Iterator[str]:
    for body in (
        Body("SHAFT", shaft, design.shaft_material, spins=True),
        Body("HUB", hub, design.hub_material, spins=True),
    ):
        *material, solid_section = body_lines(body)
        yield from (*material, f"*EXPANSION, ZERO={ROOM:g}", row(body.material.expansion))
        if plastic and not is_brittle(body.material):
            strength = body.material.yield_stress
            hardened = strength + _HARDENING * body.material.youngs_modulus
            yield from ("*PLASTIC", row(strength, 0), row(hardened, 1))
        yield solid_section
    yield from ("*INITIAL CONDITIONS, TYPE=TEMPERATURE", f"NALL, {ROOM:g}")


def _contact(
    design: PressFitDesign, bore: np.ndarray, seat: np.ndarray, first_side: int
) -> Iterator[str]:
    normal, sticking = contact_stiffness(design)
    yield from surface_lines("BORE", ((element, first_side + 3) for element in bore))
    yield from surface_lines("SEAT", ((element, first_side + 1) for element in seat))
    yield from (
        "*SURFACE INTERACTION, NAME=JOINT",
        "*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR",
        row(normal),
        "*FRICTION",
        row(design.friction * (1 if design.axial_lock else _SLIDING), sticking),
        "*CONTACT PAIR, INTERACTION=JOINT, TYPE=SURFACE TO SURFACE",
        "BORE, SEAT",
    )


def _service(design: PressFitDesign, axis: str) -> Iterator[str]:
    yield from ("*CHANGE FRICTION, INTERACTION=JOINT", "*FRICTION")
    yield row(design.friction, contact_stiffness(design)[1])
    yield from ("*TEMPERATURE", f"NALL, {row(design.temperature)}")
    if design.speed:
        yield from (
            "*DLOAD",
            f"EALL, CENTRIF, {row((design.speed * math.pi / 30) ** 2)}, 0, 0, 0, {axis}",
        )


def _heading(title: str, overlap: float, steps: str) -> list[str]:
    return heading(
        title, Text("Interference on the diameter, after smoothing: {:.6g mm}.", overlap), steps
    )


def plane_deck(design: PressFitDesign, section: Section, overlap: float, title: str = "") -> str:
    """Return the axisymmetric deck at an `overlap` in mm on the diameter. Its axis is y."""
    radius = design.diameter / 2
    lines = [
        *_heading(title, overlap, "Step 1 joins; a step 2 warms and spins."),
        "*NODE, NSET=NALL",
    ]
    lines += [
        row(number, r, z, 0) for number, (r, z) in enumerate(section.pressed(overlap).round(10), 1)
    ]
    lines.append("*ELEMENT, TYPE=CAX8, ELSET=EALL")
    lines += [row(number, *nodes) for number, nodes in enumerate(section.quads + 1, 1)]
    lines += _bodies(design, np.flatnonzero(~section.hub), np.flatnonzero(section.hub), True)
    faces = section.sides(3, True, 0, radius), section.sides(1, False, 0, radius)
    lines += _contact(design, *faces, 0)
    lines += ["*BOUNDARY", *(row(node + 1, 2, 2) for node in section.anchors())]
    lines += [row(node + 1, 1, 1) for node in np.flatnonzero(section.points[:, 0] == 0)]
    lines += static_step(plane=True)
    if design.in_service:
        lines += static_step(*_service(design, "0, 1, 0"), plane=True)
    return "\n".join(lines) + "\n"


def end_loads(
    design: PressFitDesign, section: Section, body: Revolution
) -> tuple[np.ndarray, np.ndarray]:
    """Return the nodal forces (n, 3) on the shaft's end: the steady ones, and those that bend.

    They are the tractions of beam theory, with the tension on the side of -y.
    """
    cells = body.mesh.cells["hexahedron20"]
    cells = cells[body.elements(section.sides(2, False, 1, design.shaft_span[1]))]
    at, weights = HEX20.quadrature(3)
    volumes = HEX20.determinants(body.mesh.points[cells], at) * weights  # in step with the areas
    shapes = HEX20.shape(np.column_stack([at[:, 0], np.ones(len(at)), at[:, 2]]))
    x, y, _ = np.moveaxis(shapes @ body.mesh.points[cells], -1, 0)
    twist = 1e3 * design.torque * volumes / np.sum(volumes * (x**2 + y**2))
    steady = np.stack([-y * twist, x * twist, design.axial_force * volumes / volumes.sum()], -1)
    bending = np.zeros_like(steady)
    bending[..., 2] = -1e3 * design.bending_moment * y * volumes / np.sum(volumes * y**2)
    forces = np.zeros((2, len(body.mesh.points), 3))
    for nodal, traction in zip(forces, (steady, bending)):
        np.add.at(nodal, cells, shapes.T @ traction)
    return forces[0], forces[1]


def spatial_deck(
    design: PressFitDesign,
    section: Section,
    body: Revolution,
    overlap: float,
    plastic: bool,
    title: str = "",
) -> str:
    """Return the deck in 3D. The loads enter at the shaft's end, and leave by the hub's rim."""
    radius = design.diameter / 2
    mesh = Revolution(section.pressed(overlap), section.quads, body.sectors).mesh
    rim, seat = (np.flatnonzero(body.origins == node) for node in section.anchors())
    steps = "Step 1 joins, step 2 adds the steady loads, a step 3 bends."
    lines = [*_heading(title, overlap, steps), *element_lines(mesh)]
    for name, nodes in (("HELD", rim), ("GUIDED", seat)):
        lines += [f"*NSET, NSET={name}", *index_lines(nodes)]
        lines += [f"*TRANSFORM, NSET={name}, TYPE=C", "0, 0, 0, 0, 0, 1"]
    lines += _bodies(design, body.mesh.regions["shaft"], body.mesh.regions["hub"], plastic)
    faces = section.sides(3, True, 0, radius), section.sides(1, False, 0, radius)
    lines += _contact(design, body.elements(faces[0]), body.elements(faces[1]), 2)
    steady, bending = end_loads(design, section, body)
    lines += static_step("*BOUNDARY", "HELD, 2, 3", "GUIDED, 2, 3")
    lines += static_step(
        *_service(design, "0, 0, 1"), "*BOUNDARY, OP=NEW", "HELD, 2, 3", *load_lines(steady)
    )
    if design.bending_moment:
        lines += static_step(*load_lines(steady + bending))
    return "\n".join(lines) + "\n"
