"""A bolted assembly under a transient load, as plain data that both solvers take.

It is solved in three steps: the bolts are tightened, the assembly is spun with the bolts'
lengths locked, and the pulses act on it in implicit dynamics.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from agrimech.base.materials import Material
from agrimech.fea.cells import HEX20
from agrimech.fea.mesh import Mesh, Results

HHT_ALPHA = -0.3
"""Numerical damping of the time integration. CalculiX needs this much to get past its start."""

SAMPLES_PER_STEP = 2
"""Of a pulse's history. CalculiX's increments do not fall on the steps, and interpolate it."""


@dataclass(eq=False)
class Body:
    """Elements of one material."""

    name: str
    elements: np.ndarray
    material: Material
    spins: bool


@dataclass(eq=False)
class Joint:
    """Frictional contact between two surfaces whose nodes coincide.

    A surface is an array of (element, face) rows; face 0 is CalculiX's S1.
    """

    name: str
    slave: np.ndarray
    master: np.ndarray
    friction: float


@dataclass(eq=False)
class Bolt:
    """A shank that is shortened across a section until it carries its preload."""

    name: str
    below: np.ndarray  # the layer of elements whose S2 faces make the section
    axis: np.ndarray  # unit vector, out of those faces
    preload: float  # N
    layer_height: float  # mm


@dataclass(eq=False)
class Pulse:
    """Nodal forces that share one history. A node belongs to one pulse at the most."""

    name: str
    nodes: np.ndarray
    forces: np.ndarray  # (nodes, 3), N
    history: np.ndarray  # factor from t = 0, `SAMPLES_PER_STEP` times a time step


@dataclass(eq=False)
class Model:
    """Everything that a solver needs. The mesh is of 20-node hexahedra."""

    title: str
    mesh: Mesh
    bodies: list[Body]
    fixed: np.ndarray  # nodes
    joints: list[Joint]
    joint_stiffness: float  # N/mm³, normal and in stick
    bolts: list[Bolt]
    spin: float  # rad/s, about the x axis
    pulses: list[Pulse]
    time_step: float  # s
    frame_times: np.ndarray  # s, from 0

    @property
    def cells(self) -> np.ndarray:
        """The elements' nodes (elements, 20)."""
        return self.mesh.cells[HEX20.name]


@dataclass(eq=False)
class Solved:
    """What a solver returns. The first frame is the tightened, spinning assembly."""

    results: Results
    bolt_forces: list[float]  # N, through each shank after tightening


def shank_force(model: Model, bolt: Bolt, gauss_stress: np.ndarray) -> float:
    """Return the force through a shank from the stresses (elements, 27, 6) of `bolt.below`.

    It is the axial stress integrated over that layer, divided by the layer's height. The points
    are those of ``HEX20.quadrature(3)``.
    """
    at, weights = HEX20.quadrature(3)
    volumes = HEX20.determinants(model.mesh.points[model.cells[bolt.below]], at) * weights
    x, y, z = bolt.axis
    axial = gauss_stress @ np.array([x * x, y * y, z * z, 2 * x * y, 2 * y * z, 2 * z * x])
    return float(np.sum(axial * volumes) / bolt.layer_height)
