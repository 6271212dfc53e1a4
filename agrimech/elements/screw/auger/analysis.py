"""From an auger's design to its stresses over one revolution."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from agrimech.base.progress import Progress
from agrimech.base.text import Text
from agrimech.core.jobs import DesignJob
from agrimech.elements.screw.auger.assessment import AugerSolution
from agrimech.elements.screw.auger.design import AugerDesign
from agrimech.elements.screw.auger.fe_loads import SpanLoads
from agrimech.elements.screw.auger.fe_mesh import AugerMesh, mesh_auger
from agrimech.elements.screw.auger.mechanics import AugerLoads
from agrimech.elements.screw.mechanics import GRAVITY
from agrimech.fea import deck
from agrimech.fea.ccx import solve_deck
from agrimech.fea.cells import HEX20
from agrimech.fea.frd import results_of
from agrimech.fea.mesh import Results, von_mises
from agrimech.fea.model import Body

_FRAMES = {"Coarse": 4, "Normal": 6, "Fine": 8}


@dataclass(frozen=True)
class AugerJob(DesignJob):
    """A linear static step for each of some angles of rotation."""

    @property
    def angles(self) -> np.ndarray:
        """By which the auger has turned in each frame, in rad."""
        return np.linspace(0, 2 * math.pi, _FRAMES[self.design.mesh_quality], endpoint=False)

    def deck(self, title: str) -> str:
        return self._deck(mesh_auger(self.design), title)

    def _deck(self, meshed: AugerMesh, title: str) -> str:
        mesh, span = meshed.mesh, SpanLoads(meshed, AugerLoads(self.design))
        near, far = (
            np.flatnonzero(_on_shaft(meshed, self.design) & (np.abs(mesh.points[:, 0] - x) < 1e-6))
            for x in meshed.ends
        )
        top, bottom = near[mesh.points[near, 2].argmax()], near[mesh.points[near, 2].argmin()]
        lines = [
            *deck.heading(
                title,
                "Each step is one angle of rotation. Its loads balance: no support carries any.",
            ),
            *deck.mesh_lines(mesh, np.array([top]), reduced=True),
            deck.row(bottom + 1, 2, 2),
            deck.row(far[0] + 1, 2, 3),
            *deck.body_lines(Body("AUGER", mesh.regions["auger"], self.design.material, False)),
        ]
        for angle in self.angles:
            weight = f"AUGER, GRAV, {deck.row(GRAVITY, *span.gravity(angle))}"
            lines += deck.static_step(
                "*DLOAD, OP=NEW", weight, *deck.load_lines(span.forces(angle))
            )
        return "\n".join(lines) + "\n"

    def solve(self, progress: Progress) -> AugerSolution:
        progress.report(0.0, "Meshing")
        design, meshed, count = self.design, mesh_auger(self.design), len(self.angles)

        def watch(step: int, time: float) -> None:
            done = step if time else 0
            progress.report(
                0.05 + 0.9 * done / count, Text("CalculiX, {} of {} angles", done, count)
            )

        frd = solve_deck(self.ccx, self._deck(meshed, "Auger"), progress, watch, self.threads)
        stress = results_of(frd).stress
        moves = frd.on_nodes(next(block for block in frd.fields if block.name == "DISP"))
        arrays = {"toes": _sharpen_root(meshed, stress), **_sag(meshed, design, moves)}
        times = self.angles / (2 * math.pi) * 60 / design.speed
        return AugerSolution(design, self.method, Results(meshed.mesh, times, stress), arrays)


def _on_shaft(meshed: AugerMesh, design: AugerDesign) -> np.ndarray:
    return np.abs(np.hypot(*meshed.mesh.points[:, 1:].T) - design.shaft_diameter / 2) < 1e-6


def _sharpen_root(meshed: AugerMesh, stress: np.ndarray) -> np.ndarray:
    """Return the nodes along the flights' toes, having given them the flight's stress if higher.

    CalculiX averages the flight and the shaft there, which would hide the flight's bending.
    """

    def node(*place: float) -> int:
        return int(np.flatnonzero(np.equal(HEX20.nodes, place).all(axis=1))[0])

    toes = []
    for side in (0, 1):
        own = (meshed.places[:, 1] == 0) & (meshed.places[:, 2] == side * (meshed.columns - 1))
        cells = meshed.cells[own]
        first, last = (
            2 * stress[:, cells[:, node(0.5, side, end)]] - stress[:, cells[:, node(1, side, end)]]
            for end in (0, 1)
        )
        for along, flight in ((0, first), (0.5, (first + last) / 2), (1, last)):
            nodes = cells[:, node(0, side, along)]
            higher = von_mises(flight).max(axis=0) > von_mises(stress[:, nodes]).max(axis=0)
            stress[:, nodes[higher]] = flight[:, higher]
            toes.append(nodes)
    return np.unique(np.concatenate(toes))


def _sag(meshed: AugerMesh, design: AugerDesign, moves: np.ndarray) -> dict[str, np.ndarray]:
    """Return the first frame's shifts, and the axis's sag, both from the line of the bearings."""
    points, skin = meshed.mesh.points, np.flatnonzero(_on_shaft(meshed, design))
    places, ring = np.unique(points[skin, 0].round(5), return_inverse=True)
    shifts = np.empty((len(places), 2))
    for number in range(len(places)):
        nodes = skin[ring == number]
        # A ring shifts by a and turns by θ: u = a + i θ r, in complex numbers.
        rigid = np.column_stack([np.ones(len(nodes)), points[nodes, 1:] @ [1, 1j]])
        shift = np.linalg.lstsq(rigid, moves[nodes, 1:] @ [1, 1j], rcond=None)[0][0]
        shifts[number] = shift.real, shift.imag

    def chord(x: np.ndarray) -> np.ndarray:
        return shifts[0] + np.outer((x - places[0]) / np.ptp(places), shifts[-1] - shifts[0])

    moves = moves.copy()
    moves[:, 1:] -= chord(points[:, 0])
    return {"moves": moves, "sag": np.stack([places, np.hypot(*(shifts - chord(places)).T)])}
