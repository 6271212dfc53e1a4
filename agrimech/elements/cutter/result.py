"""A cutter's result as a document object."""

from __future__ import annotations

import json
from typing import Any

import numpy as np

from agrimech.base.text import Text
from agrimech.core.display import Display
from agrimech.damage.calibration import Calibration
from agrimech.damage.wear import EdgeWear
from agrimech.document import properties
from agrimech.document.curve import curve_for
from agrimech.document.result import KEPT, Result, update
from agrimech.elements.cutter.assessment import (
    SETTINGS,
    Assessment,
    PartDamage,
    assess,
    materials_of,
)
from agrimech.elements.cutter.display import display_of
from agrimech.elements.cutter.service import Blunting, ServiceCurve
from agrimech.elements.cutter.solution import CutterSolution

# Property: key of the summary, tooltip.
_FIGURES = {
    "ServiceLife": (
        "service_life_h",
        "Hours until the knife is worn out, by the stricter criterion.",
    ),
    "LifeMeanWear": ("life_mean_wear_h", "Hours until the edge has lost the allowance on average."),
    "LifeLocalWear": ("life_local_wear_h", "Hours until its worst spot has lost the allowance."),
    "FatigueLife": ("fatigue_life_h", "Hours until the knife or the shearbar breaks."),
    "ShearbarLife": ("shearbar_life_h", "Hours until the shearbar has lost its allowance."),
}


class CutterResult(Result):
    """Dangerous volume, wear and life of a cutter.

    The limit stress, the allowances and the calibration are read from the cutter, and need no
    new solve. The last ones read are kept, for when the cutter is gone or invalid.
    """

    role = "CutterResult"
    solution_class = CutterSolution
    figures = _FIGURES

    def ensure_properties(self, obj: Any) -> None:
        super().ensure_properties(obj)
        properties.ensure(
            obj, "String", "Blunting", "Life", "Damage of blunter states, as JSON.", KEPT
        )

    def store(self, obj: Any, inputs: dict[str, Any], solution: Any) -> None:
        super().store(obj, inputs, solution)
        obj.Blunting = ""

    def assessment(self, obj: Any) -> Assessment:
        """Return the solution, judged by the cutter's present limit, allowances and calibration."""
        solution, found = self.solution(obj), json.loads(obj.Findings or "{}")
        settings, calibration = found.get("settings", {}), found.get("calibration", {})
        current = self.current_design(obj)
        if current is not None:
            settings = {field: getattr(current, field) for field in SETTINGS}
            calibration = obj.Source.Calibration
        materials = materials_of(solution.design if self.staleness(obj) else current)
        curves = {part: curve_for(obj.Document, material) for part, material in materials.items()}
        key = obj.FramesId, settings, calibration, curves
        if self._assessed is None or self._assessed[0] != key:
            if found.get("frames") == obj.FramesId:
                stored = {part: PartDamage.from_map(each) for part, each in found["damage"].items()}
                solution.damage.setdefault(found["settings"]["limit_stress"], stored)
            fitted = Calibration.from_map(calibration) if calibration else None
            self._assessed = key, assess(solution, fitted, curves, **settings)
        return self._assessed[1]

    def execute(self, obj: Any) -> None:
        super().execute(obj)
        assessment = self.assessment(obj)
        figures = assessment.summary()
        found = {
            "frames": obj.FramesId,
            "settings": assessment.settings,
            "calibration": assessment.calibration.to_map(),
            "damage": {part: damage.to_map() for part, damage in assessment.damage.items()},
        }
        update(
            obj,
            **{name: figures[key] for name, (key, _) in _FIGURES.items()},
            CalibratedOn=assessment.calibration.basis,
            Warnings=assessment.warnings() + self._service_warnings(obj),
            Findings=json.dumps(found),
        )

    def service_curve(self, obj: Any) -> ServiceCurve | None:
        """Return life against the service interval, if it is known for the present limit."""
        assessment = self.assessment(obj)
        states = Blunting(**json.loads(obj.Blunting)) if obj.Blunting else None
        return (
            ServiceCurve(assessment, states)
            if states and states.limit == assessment.limit
            else None
        )

    def _service_warnings(self, obj: Any) -> list[str]:
        curve = self.service_curve(obj)
        return curve.warnings(self.assessment(obj).settings["service_interval"]) if curve else []

    def summary(self, obj: Any) -> dict[str, Any]:
        assessment, curve = self.assessment(obj), self.service_curve(obj)
        figures = {**assessment.summary(), "out_of_date": bool(self.staleness(obj))}
        if curve is not None:
            figures["longest_service_interval_h"] = curve.longest_interval
            interval = assessment.settings["service_interval"]
            if interval <= curve.longest_interval:
                figures.update(curve.at(interval))
        return figures

    def history(self, obj: Any) -> dict[str, np.ndarray]:
        assessment, curve = self.assessment(obj), self.service_curve(obj)
        curves = {"time_us": assessment.results.times * 1e6}
        for part, damage in assessment.damage.items():
            curves[f"{part}_volume_mm3"] = damage.zone_volume
            curves[f"{part}_damage_mm3"] = damage.zone_damage
            curves[f"{part}_body_volume_mm3"] = damage.body_volume
            curves[f"{part}_body_damage_mm3"] = damage.body_damage
            curves[f"{part}_cell_volume_mm3"] = damage.cell_volume
            curves[f"{part}_edge_stress_MPa"] = assessment.peak_stress(Text("{} zone", part))
            curves[f"{part}_position_mm"] = assessment.wear[part].centres
            curves[f"{part}_wear_mm_h"] = assessment.wear[part].rates
        if curve is not None:
            intervals = np.geomspace(0.005, 1, 40) * curve.longest_interval
            rows = [curve.at(hours) for hours in intervals.tolist()]
            curves.update({key: np.array([row[key] for row in rows]) for key in rows[0]})
        return curves

    def worst_frame(self, obj: Any) -> int:
        return int(self.assessment(obj).damage["knife"].zone_volume.argmax())

    def display(self, obj: Any) -> Display:
        return display_of(self.assessment(obj), self.summary(obj))

    def worn(self, obj: Any) -> tuple[EdgeWear, float, str]:
        assessment = self.assessment(obj)
        return (
            assessment.wear["knife"],
            assessment.limit,
            assessment.solution.design.knife_material.name,
        )
