"""From a press fit's design to its stresses, without FreeCAD."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from agrimech.base.errors import InputError, SolverError
from agrimech.base.progress import Progress
from agrimech.base.text import Text
from agrimech.core.jobs import DesignJob
from agrimech.elements.press_fit import fe_model
from agrimech.elements.press_fit.joint import Joint
from agrimech.elements.press_fit.section import SECTORS, Section, section_of
from agrimech.elements.press_fit.solution import PressFitSolution, revolved_fit
from agrimech.fea.ccx import solve_deck
from agrimech.fea.mesh import Results
from agrimech.fea.revolution import Revolution

_FROM_PLANE = [0, 2, 1, 4, 4, 3]  # CalculiX's r z θ rz, and two zeros, as rr θθ zz rθ θz zr


@dataclass(frozen=True)
class PressFitJob(DesignJob):
    """The fit alone at both ends of its tolerance, and the loads at its loosest."""

    def __post_init__(self) -> None:
        joint = Joint(self.design)
        least, largest = joint.span
        if largest <= joint.smoothing:
            raise InputError(
                "Smoothing takes all of the interference, so there is nothing to solve. "
                "Choose a tighter fit or smoother faces."
            )
        if self.design.spatial and (joint.slip_safety(least) <= 1 or not joint.grip(least)):
            raise InputError(
                "At the least interference the whole joint slips: its safety is {:~}. Choose a "
                "tighter fit, or set Model to Axisymmetric.",
                joint.grip(least) / (joint.load or 1),
            )

    def solve(self, progress: Progress) -> PressFitSolution:
        design, joint = self.design, Joint(self.design)
        section, share = section_of(design, spatial=False), 0.1 if design.spatial else 1.0
        solved = {}
        for number, interference in enumerate(dict.fromkeys(joint.span)):
            part = progress.part(share * number / 2, share * (number + 1) / 2)
            part.report(0.0, Text("CalculiX, the fit at {:g µm}", 1000.0 * interference))
            # A loose joint still spins, and a touch keeps its contact defined.
            deck = fe_model.plane_deck(design, section, max(interference - joint.smoothing, 1e-7))
            solved[interference] = self._run(deck, len(section.points), part)[0][..., _FROM_PLANE]
        arrays = section.to_arrays("fit")
        arrays["fit stress"] = np.array([solved[interference] for interference in joint.span])
        arrays["fit stress"][..., 3:5] = 0
        if not design.spatial:
            return PressFitSolution(design, self.method, revolved_fit(arrays), arrays)

        section, body, deck = self._spatial("")
        part = progress.part(share, 1)
        part.report(0.0, Text("CalculiX in 3D, {} nodes", len(body.mesh.points)))
        stress, moves = self._run(deck, len(body.mesh.points), part)
        rings = np.array([body.cylindrical(each) for each in moves])
        arrays.update(section.to_arrays("cycle"))
        arrays["cycle moves"] = rings[:, :, section.bore] - rings[:, :, section.seat]
        results = Results(body.mesh, np.arange(float(len(stress))), stress)
        return PressFitSolution(design, self.method, results, arrays)

    def _spatial(self, title: str) -> tuple[Section, Revolution, str]:
        design, joint = self.design, Joint(self.design)
        section = section_of(design, spatial=True)
        body, least = section.revolved(SECTORS[design.mesh_quality]), joint.span[0]
        # Whether a part yields does not depend on the criterion that it is judged by.
        plastic = min(Joint(replace(design, criterion="Tresca")).safeties(least)) < 1
        deck = fe_model.spatial_deck(design, section, body, least - joint.smoothing, plastic, title)
        return section, body, deck

    def _run(self, deck: str, nodes: int, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        """Return the stresses and the displacements at the end of each step."""
        steps, message = deck.count("\n*STEP\n"), progress.message

        def watch(step: int, time: float) -> None:
            progress.report((step - 1 + time) / steps, message)

        try:
            frd = solve_deck(self.ccx, deck, progress, watch, self.threads)
        except SolverError as error:
            if "diverged" not in str(error):
                raise
            raise SolverError(
                "CalculiX found no equilibrium: the joint slips as a whole, or works loose. "
                "Choose a tighter fit or a longer hub, or lower the loads."
            ) from error
        stress, moves = (
            {block.step: block for block in frd.fields if block.name == field}.values()
            for field in ("STRESS", "DISP")
        )
        return (
            np.array([frd.on_nodes(block)[:nodes] for block in stress]),
            np.array([frd.on_nodes(block)[:nodes, :3] for block in moves]),
        )

    def deck(self, title: str) -> str:
        """Return the deck in 3D if the design has one, else that of the largest interference."""
        if self.design.spatial:
            return self._spatial(title)[2]
        joint, section = Joint(self.design), section_of(self.design, spatial=False)
        return fe_model.plane_deck(self.design, section, joint.span[1] - joint.smoothing, title)
