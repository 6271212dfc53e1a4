"""Writing a model as a CalculiX deck."""

from __future__ import annotations

from typing import Iterable, Iterator

import numpy as np

from agrimech.base.units import KG_PER_M3
from agrimech.fea.mesh import Mesh
from agrimech.fea.model import HHT_ALPHA, SAMPLES_PER_STEP, Body, Model

STATIC_STEPS = 2
"""The steps before the dynamic one. Each lasts one unit of CalculiX's time."""

_FIRST_INCREMENT = 3e-8  # s; the first increment lacks the contact forces, which is a jolt
_OUTPUTS_PER_FRAME = 20
_TOUCH = -1e-6  # mm; an overlap this small makes every joint hold from the first iteration


def write_deck(model: Model) -> str:
    """Return the text of a deck that plain ``ccx`` solves."""
    parts = (
        _heading(model),
        mesh_lines(model.mesh, model.fixed),
        *(body_lines(body) for body in model.bodies),
        _joints(model),
        _bolts(model),
        _ballast(model),
        _amplitudes(model),
        _tighten(model),
        _spin(model),
        _transient(model),
    )
    return "".join(f"{line}\n" for part in parts for line in part)


def row(*values: float) -> str:
    """Return a data line. CalculiX reads no more than 20 characters of a number."""
    return ", ".join(f"{value:.12g}" for value in values)


def comment(text: str) -> str:
    """Return a user's text as one comment line, whatever it contains."""
    return "** " + " ".join(text.split()).encode("ascii", "replace").decode()[:120]


def heading(title: str, *notes: str) -> list[str]:
    """Return the comments that a deck starts with."""
    units = "Written by AgriMech. Units: mm, N, MPa, tonne, s. Solve with: ccx -i NAME"
    return [comment(text) for text in (title, units, *notes)]


def load_lines(forces: np.ndarray) -> Iterator[str]:
    """Yield nodal forces (n, 3), which replace those of the step before."""
    yield "*CLOAD, OP=NEW"
    for node, axis in zip(*np.nonzero(abs(forces) > 1e-12 * abs(forces).max())):
        yield row(node + 1, axis + 1, forces[node, axis])


def static_step(*lines: str, plane: bool = False) -> list[str]:
    """Return a static step that writes displacements and stresses, of `plane` elements or solid."""
    nodes = "*NODE OUTPUT, OUTPUT=2D" if plane else "*NODE OUTPUT"
    return ["*STEP", "*STATIC", *lines, nodes, "U", "*ELEMENT OUTPUT", "S, NOE", "*END STEP"]


def index_lines(indices: np.ndarray) -> Iterator[str]:
    """Yield the data lines of a set of nodes or elements, given from 0."""
    for start in range(0, len(indices), 12):
        yield row(*indices[start : start + 12] + 1)


def surface_lines(name: str, faces: Iterable[tuple[int, int]]) -> Iterator[str]:
    """Yield a surface of pairs of an element and its face, both given from 0."""
    yield f"*SURFACE, NAME={name}, TYPE=ELEMENT"
    yield from (f"{element + 1}, S{face + 1}" for element, face in faces)


def _heading(model: Model) -> Iterator[str]:
    steps = "Step 1 tightens the bolts, step 2 spins the assembly, step 3 is the transient."
    yield from heading(model.title, steps)
    yield "*HEADING"
    yield "AgriMech"


def mesh_lines(mesh: Mesh, held: np.ndarray, reduced: bool = False) -> Iterator[str]:
    """Yield a mesh of quadratic elements, with some of its nodes held."""
    yield from element_lines(mesh, reduced)
    yield from ("*NSET, NSET=HELD", *index_lines(held), "*BOUNDARY", "HELD, 1, 3")


def element_lines(mesh: Mesh, reduced: bool = False) -> Iterator[str]:
    """Yield the nodes and the quadratic elements of a mesh.

    Hexahedra with `reduced` integration do not lock where they are thin and curved. But their mass
    matrix is singular, and a dynamic step after contact does not start with them.
    """
    yield "*NODE, NSET=NALL"
    for number, point in enumerate(mesh.points.round(10).tolist(), start=1):
        yield row(number, *point)
    for kind, numbers, cells in mesh.blocks():
        suffix = "R" if reduced and len(kind.nodes) == 20 else ""
        yield f"*ELEMENT, TYPE=C3D{len(kind.nodes)}{suffix}, ELSET=EALL"
        for number, nodes in zip(numbers + 1, (cells + 1).tolist()):
            yield row(number, *nodes[:10]) + (f",\n{row(*nodes[10:])}" if nodes[10:] else "")


def body_lines(body: Body) -> Iterator[str]:
    """Yield a body's element set and material."""
    yield comment(f"{body.name}: {body.material.name}")
    yield f"*ELSET, ELSET={body.name}"
    yield from index_lines(body.elements)
    yield f"*MATERIAL, NAME={body.name}"
    yield "*ELASTIC"
    yield row(body.material.youngs_modulus, body.material.poisson_ratio)
    yield "*DENSITY"
    yield row(body.material.density * KG_PER_M3)
    yield f"*SOLID SECTION, ELSET={body.name}, MATERIAL={body.name}"


def _joints(model: Model) -> Iterator[str]:
    for joint in model.joints:
        slave, master = f"{joint.name}_S", f"{joint.name}_M"
        yield comment(f"Joint {joint.name}")
        yield from surface_lines(slave, joint.slave.tolist())
        yield from surface_lines(master, joint.master.tolist())
        yield f"*SURFACE INTERACTION, NAME={joint.name}"
        yield "*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR"
        yield row(model.joint_stiffness)
        yield "*FRICTION"
        yield row(joint.friction, model.joint_stiffness)
        yield f"*CONTACT PAIR, INTERACTION={joint.name}, TYPE=SURFACE TO SURFACE"
        yield f"{slave}, {master}"
        yield f"*CLEARANCE, MASTER={master}, SLAVE={slave}, VALUE={_TOUCH:f}"


def _reference_nodes(model: Model) -> range:
    first = len(model.mesh.points) + 1
    return range(first, first + len(model.bolts))


def _bolts(model: Model) -> Iterator[str]:
    for bolt, node in zip(model.bolts, _reference_nodes(model)):
        yield comment(f"Pretension of {bolt.name}")
        yield "*NODE"
        yield row(node, 0, 0, 0)
        yield f"*ELSET, ELSET={bolt.name}_GAUGE"
        yield from index_lines(bolt.below)
        yield from surface_lines(f"{bolt.name}_CUT", ((element, 1) for element in bolt.below))
        yield f"*PRE-TENSION SECTION, SURFACE={bolt.name}_CUT, NODE={node}"
        yield row(*bolt.axis)


def _ballast(model: Model) -> Iterator[str]:
    node = _reference_nodes(model).stop
    yield "** CalculiX rejects a dynamic increment whose energy balance is off by a small share of"
    yield "** the stored energy. It leaves friction out of that balance, so with a low preload it"
    yield "** would cut back without end. This spring touches nothing, and only stores energy."
    yield "*NODE"
    yield row(node, 0, 0, 0)
    yield "*ELEMENT, TYPE=SPRING1, ELSET=BALLAST"
    yield row(model.mesh.element_count + 1, node)
    yield "*SPRING, ELSET=BALLAST"
    yield "1"
    yield "0.01"
    yield "*BOUNDARY"
    yield row(node, 2, 3)


def _amplitudes(model: Model) -> Iterator[str]:
    for pulse in model.pulses:
        active = np.convolve(pulse.history != 0, [1, 1, 1], mode="same") > 0
        active[[0, -1]] = True
        yield f"*AMPLITUDE, NAME={pulse.name}"
        for step in np.flatnonzero(active):
            yield row(step * model.time_step / SAMPLES_PER_STEP, pulse.history[step])


def _tighten(model: Model) -> Iterator[str]:
    yield "** Step 1: tighten the bolts"
    yield "*STEP, INC=200"
    yield "*STATIC"
    yield row(1, 1, 1e-3, 1)
    yield "*BOUNDARY"
    yield row(_reference_nodes(model).stop, 1, 1, 1e4)
    yield "*CLOAD"
    for bolt, node in zip(model.bolts, _reference_nodes(model)):
        yield row(node, 1, bolt.preload)
    for bolt in model.bolts:
        yield f"*EL PRINT, ELSET={bolt.name}_GAUGE, FREQUENCY=9999"
        yield "S"
    yield "** A later dynamic step needs the energy from the first step on."
    yield "*ELEMENT OUTPUT, FREQUENCY=9999"
    yield "S, ENER, NOE"
    yield "*END STEP"


def _spin(model: Model) -> Iterator[str]:
    yield "** Step 2: lock the bolts' lengths and spin"
    yield "*STEP, INC=200"
    yield "*STATIC"
    yield row(1, 1, 1e-3, 1)
    yield "*BOUNDARY, FIXED"
    yield from (row(node, 1, 1) for node in _reference_nodes(model))
    yield "*CLOAD, OP=NEW"
    yield "*DLOAD"
    for body in model.bodies:
        if body.spins:
            yield f"{body.name}, CENTRIF, " + row(model.spin**2, 0, 0, 0, 1, 0, 0)
    yield "*END STEP"


def _transient(model: Model) -> Iterator[str]:
    yield "** Step 3: the pulses, in implicit dynamics"
    yield "*STEP, INC=100000"
    yield "** A few springs at the rim of a joint may open and close without end. Allow 2 % to,"
    yield "** and cut an increment back after 25 iterations."
    yield "*CONTROLS, PARAMETERS=CONTACT"
    yield "0.02, , , 25"
    yield f"*DYNAMIC, ALPHA={HHT_ALPHA}"
    yield row(_FIRST_INCREMENT, model.frame_times[-1], _FIRST_INCREMENT / 100, model.time_step)
    for pulse in model.pulses:
        yield f"*CLOAD, AMPLITUDE={pulse.name}"
        for node, force in zip(pulse.nodes, pulse.forces):
            yield from (row(node + 1, axis + 1, force[axis]) for axis in np.flatnonzero(force))
    # TIME POINTS would cut an increment short at each frame, and with contact the increments
    # grow back by only a tenth at a time. So the frames are interpolated between increments.
    every = max(1, int(model.frame_times[1] / model.time_step / _OUTPUTS_PER_FRAME))
    yield f"*NODE OUTPUT, FREQUENCY={every}"
    yield "U"
    yield f"*ELEMENT OUTPUT, FREQUENCY={every}"
    yield "S, NOE"
    yield "*END STEP"
