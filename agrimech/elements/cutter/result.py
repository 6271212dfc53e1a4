"""A cutter's result as a document object."""

from __future__ import annotations

import json
from dataclasses import replace
from typing import Any

from agrimech.core.assessment import Judge
from agrimech.core.solution import Solution
from agrimech.document import properties
from agrimech.document.result import KEPT, Result
from agrimech.elements.cutter.assessment import Assessment
from agrimech.elements.cutter.service import ServiceCurve
from agrimech.elements.cutter.solution import CutterSolution


class CutterResult(Result):
    """Dangerous volume, wear and life of a cutter, and of its blunter states if they are solved."""

    role = "CutterResult"
    solution_class = CutterSolution
    assessment_class = Assessment

    def ensure_properties(self, obj: Any) -> None:
        super().ensure_properties(obj)
        tooltip = "Damage of blunter states, as JSON."
        properties.ensure(obj, "String", "Blunting", "Analysis", tooltip, KEPT)

    def upgrade(self, obj: Any) -> None:
        found = json.loads(obj.Findings or "{}")
        if "settings" in found:
            settings, damage = found.pop("settings"), found.pop("damage")
            found["design"] = {n.title().replace("_", ""): value for n, value in settings.items()}
            obj.Findings = json.dumps(
                {**found, "derived": {"limit": settings["limit_stress"], **damage}}
            )

    def store(self, obj: Any, inputs: dict[str, Any], solution: Solution) -> None:
        super().store(obj, inputs, solution)
        obj.Blunting = ""

    def judge(self, obj: Any) -> Judge:
        return replace(super().judge(obj), more=obj.Blunting)

    def service_curve(self, obj: Any) -> ServiceCurve | None:
        """Return life against the service interval, if it is known for the present limit."""
        assessment = self.assessment(obj)
        assert isinstance(assessment, Assessment)
        return assessment.service
