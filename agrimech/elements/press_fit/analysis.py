"""From a press fit's design to its stresses, without FreeCAD."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from agrimech.base.errors import InputError
from agrimech.base.progress import Progress
from agrimech.base.text import Text
from agrimech.core.jobs import DesignJob
from agrimech.elements.press_fit import fe_model
from agrimech.elements.press_fit.joint import Joint
from agrimech.elements.press_fit.section import SECTORS, Section, section_of
from agrimech.elements.press_fit.solution import PressFitSolution, revolved_fit
from agrimech.fea.ccx import Diverged
from agrimech.fea.deck import write_deck
from agrimech.fea.full import solve_full
from agrimech.fea.model import Model, Solved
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
            model = fe_model.plane_model(design, section, max(interference - joint.smoothing, 1e-7))
            solved[interference] = self._run(model, part).results.stress[..., _FROM_PLANE]
        arrays = section.to_arrays("fit")
        arrays["fit stress"] = np.array([solved[interference] for interference in joint.span])
        arrays["fit stress"][..., 3:5] = 0
        if not design.spatial:
            return PressFitSolution(design, self.method, revolved_fit(arrays), arrays)

        section, body, model = self._spatial()
        part = progress.part(share, 1)
        part.report(0.0, Text("CalculiX in 3D, {} nodes", len(body.mesh.points)))
        cycle = self._run(model, part)
        rings = np.array([body.cylindrical(each) for each in cycle.moves])
        arrays.update(section.to_arrays("cycle"))
        arrays["cycle moves"] = rings[:, :, section.bore] - rings[:, :, section.seat]
        return PressFitSolution(design, self.method, replace(cycle.results, mesh=body.mesh), arrays)

    def _spatial(self) -> tuple[Section, Revolution, Model]:
        design, joint = self.design, Joint(self.design)
        section = section_of(design, spatial=True)
        body, least = section.revolved(SECTORS[design.mesh_quality]), joint.span[0]
        # Whether a part yields does not depend on the criterion that it is judged by.
        plastic = min(Joint(replace(design, criterion="Tresca")).safeties(least)) < 1
        model = fe_model.spatial_model(design, section, body, least - joint.smoothing, plastic)
        return section, body, model

    def _run(self, model: Model, progress: Progress) -> Solved:
        try:
            return solve_full(model, self.ccx, progress, self.threads)
        except Diverged as error:
            raise Diverged(
                "CalculiX found no equilibrium: the joint slips as a whole, or works loose. "
                "Choose a tighter fit or a longer hub, or lower the loads."
            ) from error

    def deck(self, title: str) -> str:
        """Return the deck in 3D if the design has one, else that of the largest interference."""
        if self.design.spatial:
            return write_deck(replace(self._spatial()[2], title=title))
        joint, section = Joint(self.design), section_of(self.design, spatial=False)
        return fe_model.plane_deck(self.design, section, joint.span[1] - joint.smoothing, title)
