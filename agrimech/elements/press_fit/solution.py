"""A press fit's stresses, as they are kept in memory and in a document."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any, Mapping

import numpy as np

from agrimech.core.assessment import Solution
from agrimech.elements.press_fit.design import PressFitDesign
from agrimech.elements.press_fit.section import Section
from agrimech.fea.mesh import Mesh, Results

SHOWN_SECTORS = 12


class PressFitSolution(Solution):
    """The results are the steps of the run in 3D, or else the axisymmetric frames, revolved.

    The arrays are: "fit ...", the axisymmetric section; "fit stress", its stresses along r, θ and
    z as (least and largest interference, assembled and at work, nodes, 6); "cycle ...", the
    section that was revolved for the run in 3D; and "cycle moves", the bore's displacement against
    the seat in that run, as (steps, sectors, nodes of the joint, 3).
    """

    design_class = PressFitDesign

    def save(self, path: Path) -> None:
        if "cycle moves" in self.arrays:
            super().save(path)
        else:  # the section has it all, in a fortieth of the space
            nothing = Results(Mesh(np.empty((0, 3)), {}), np.empty(0), np.empty((0, 0, 6)))
            Solution.save(replace(self, results=nothing), path)

    @classmethod
    def load(cls, path: Path) -> Any:
        solution = super().load(path)
        if "cycle moves" not in solution.arrays:
            solution.results = revolved_fit(solution.arrays)
        return solution


def revolved_fit(arrays: Mapping[str, np.ndarray]) -> Results:
    """Return the axisymmetric frames on the whole body."""
    body = Section.from_arrays(arrays, "fit").revolved(SHOWN_SECTORS)
    frames = np.concatenate(list(arrays["fit stress"]))
    return Results(body.mesh, np.arange(float(len(frames))), body.cartesian(frames))
