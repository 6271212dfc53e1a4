"""From a press fit's stresses to its pressure, dangerous volume, fatigue life and fretting."""

from __future__ import annotations

from functools import cached_property

from agrimech.base.text import Doubt, Text
from agrimech.core.display import Display
from agrimech.core.findings import Check, Plot
from agrimech.damage.life import (
    low_cycle_warnings,
)
from agrimech.elements.press_fit import display
from agrimech.elements.press_fit.contact import Contact
from agrimech.elements.press_fit.contact import revolved_volume as revolved_volume
from agrimech.elements.press_fit.design import is_brittle

_PLASTIC_SHARE = 0.3  # assumed limit


class PressFitAssessment(Contact):
    """The contact with what is said and drawn about it."""

    def checks(self) -> list[Check]:
        figures, design = self.summary(), self.design
        checks = [
            Check(
                "Safety against slip",
                "π d f ∫ p dz over the load, with the contact pressure at the least interference",
                figures["contact_slip_safety"],
                design.slip_safety,
            )
        ]
        if not is_brittle(design.hub_material):
            formula = "Volume at the yield strength over the hub's; the limit is an assumption"
            share, limit = 100 * self.plastic_share, 100 * _PLASTIC_SHARE
            checks.append(Check("Plastic share of the hub", formula, share, limit, "%", False))
        if design.bending_moment:
            formula = (
                "The lesser of the safety at the edge and, after a run in 3D, that by its stresses"
            )
            checks.append(Check("Shaft's safety against fatigue", formula, self.fatigue[1], 1.0))
        return checks

    def warnings(self) -> list[str]:
        design, figures, found = self.design, self.summary(), []
        if self.plastic_share > _PLASTIC_SHARE:
            found.append("Much of the hub yields. Choose a looser fit or a stronger hub.")
        if is_brittle(design.hub_material) and self.calculation.summary()["yield_safety"] < 1:
            found.append("At the largest interference the hub bursts.")
        found += self.calculation.fatigue_warnings()
        found += self.life.warnings() if self.life else []
        found += [each for each in low_cycle_warnings(self.fatigue[0]) if each not in found]
        if figures["contact_slip_safety"] < 1:
            found.append(
                Text(
                    "The safety against slip is {:~}, below the {:g} that is asked for.",
                    figures["contact_slip_safety"],
                    design.slip_safety,
                )
            )
        if figures.get("slip_zone_mm", 0) > 0.99 * design.length:
            found.append(
                Doubt(
                    "The slip runs through the whole joint, so the hub can creep on the shaft. "
                    "Choose a tighter fit or a longer hub."
                )
            )
        if self.has_hours and self.calibration:
            found += self.calibration.doubts(0, design.shaft_material.name)
        return found

    def assumptions(self) -> list[str]:
        found = ["The hub's edges are sharp, so the peaks there depend on the mesh."]
        if self.turn:
            found += [
                "The loads enter at the shaft's end, and leave by a ring on the hub's outside.",
                "A turn is taken as the states around the shaft under one standing bending moment.",
                "Fretting wear is as the work of friction, and does not loosen the fit.",
            ]
        return found

    def plots(self) -> list[Plot]:
        return display.plots_of(self)

    @cached_property
    def _display(self) -> Display:
        return display.display_of(self)

    def display(self) -> Display:
        return self._display
