"""The result of a part, solved here or elsewhere, as a document object."""

from __future__ import annotations

import json
from typing import Any

import numpy as np

from agrimech.base.errors import InputError
from agrimech.base.parameters import build
from agrimech.core.display import Display
from agrimech.damage.wear import EdgeWear
from agrimech.document import properties
from agrimech.document.calculated import AssessedResult
from agrimech.document.judging import judge_for
from agrimech.document.result import SHOWN, Result, update
from agrimech.elements.part.assessment import PartAssessment, assess_part
from agrimech.elements.part.display import display_of
from agrimech.elements.part.solution import PartSolution

# Property: key of the summary, tooltip.
_FIGURES = {
    "ServiceLife": (
        "service_life_h",
        "Hours until the part breaks or, if calibrated, is worn out.",
    ),
    "FatigueLife": ("fatigue_life_h", "Hours that the chosen share of parts outlives."),
    "DangerousVolume": ("dangerous_volume_mm3", "Volume above the limit, in mm³."),
}


class PartResult(AssessedResult):
    """Dangerous regions, fatigue life and wear of a part.

    How the stresses are judged is read from the element, and needs no new solve.
    """

    role = "PartResult"
    follows_placement = False
    solution_class = PartSolution
    figures = _FIGURES

    def ensure_properties(self, obj: Any) -> None:
        super().ensure_properties(obj)
        properties.ensure(
            obj, "String", "FatigueCurve", "Life", "What the fatigue life rests on.", SHOWN
        )

    def assessment(self, obj: Any) -> PartAssessment:
        """Return the solution, judged as the element says now, or as it last did."""
        solution, found = self.solution(obj), json.loads(obj.Findings or "{}")
        design = self.current_design(obj)
        if design is None:
            design = build(type(solution.design), found["design"]) if found else solution.design
        calibration = getattr(obj.Source, "Calibration", found.get("calibration"))
        return judge_for(assess_part, obj.Document, design, calibration)(solution)

    def execute(self, obj: Any) -> None:
        super().execute(obj)
        update(obj, FatigueCurve=self.assessment(obj).curve.description)

    def history(self, obj: Any) -> dict[str, np.ndarray]:
        return self.assessment(obj).curves

    def regions(self, obj: Any) -> list[dict[str, Any]]:
        """Return the separate dangerous regions, the largest first."""
        assessment = self.assessment(obj)
        return [
            {
                "volume_mm3": region.volume,
                "peak_MPa": region.peak,
                "point_mm": assessment.results.points[region.node].tolist(),
                "doubt": assessment.doubt(region.node),
            }
            for region in assessment.regions
        ]

    def display(self, obj: Any) -> Display:
        return display_of(self.assessment(obj))

    def calibrated(
        self, obj: Any, lost: float, hours: float, worst: bool
    ) -> tuple[float, float, str]:
        return Result.calibrated(self, obj, lost, hours, worst)

    def worn(self, obj: Any) -> tuple[EdgeWear, float, str]:
        assessment = self.assessment(obj)
        if assessment.wear is None:
            raise InputError(
                "{!r} has no wear zone. Pick one for WearZone, and analyse again.", obj.Label
            )
        return assessment.wear, assessment.limit, assessment.design.material.name
