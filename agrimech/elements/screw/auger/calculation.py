"""An auger's closed-form figures, checks and plots."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from agrimech.base.text import Doubt, Text, heading
from agrimech.core.display import Label
from agrimech.core.findings import Check, Line, Plot
from agrimech.elements.screw import mechanics
from agrimech.elements.screw.auger.design import AugerDesign
from agrimech.elements.screw.auger.mechanics import AugerLoads
from agrimech.elements.screw.calculation import ConveyorCalculation, fatigue_check, life_line
from agrimech.elements.screw.figures import AUGER

_WHIRL_MARGIN = 1.25  # assumed
_PITCHES = (0.4, 1.6)  # assumed range of pitch over diameter in which the material slides


class AugerCalculation(ConveyorCalculation):
    """Conveying after ISO 7119, and the shaft as a beam."""

    figures = AUGER

    design: AugerDesign

    @cached_property
    def loads(self) -> AugerLoads:
        """The conveying loads."""
        return AugerLoads(self.design)

    @cached_property
    def full_flow_power(self) -> float:
        """The kW if the flights of a sloping auger move as much as on the level."""
        full = AugerLoads(replace(self.design, incline_factor=1.0)).power
        return max(full, self.loads.power)

    @cached_property
    def shaft_fatigue(self) -> tuple[float, float]:
        """The hours and the safety of the shaft at the flight's weld, from its nominal stresses."""
        shaft = self.loads.shaft
        return self.fatigue(self.design.weld_factor * shaft.bending, shaft.steady)

    @property
    def wear_rate(self) -> float | None:
        """The mm that the rim loses in an hour, if that is calibrated."""
        fitted = self.calibration
        return fitted.coefficient * self.loads.worst_abrasion[0] if fitted else None

    @property
    def wear_life(self) -> float:
        """The hours until the rim has lost its allowance; infinite if that is not known."""
        allowance = self.design.wear_allowance or self.design.flight_thickness / 2
        return allowance / self.wear_rate if self.wear_rate else math.inf

    def checks(self) -> list[Check]:
        design, shaft = self.design, self.loads.shaft
        found = [
            self.yield_check("Shaft stress", "√((σb + σa)² + 3 τ²)", shaft.stress),
            self.yield_check("Flight stress", "6·m / t², an upper bound", self.loads.root_stress),
            Check("Sag", "5 w L⁴ / (384 E I)", shaft.sag, design.gap, "mm", at_least=False),
            Check(
                "Whirling speed",
                "30 π / L² · √(E I / m) ≥ 1.25 n",
                shaft.whirling_speed,
                _WHIRL_MARGIN * design.speed,
                "rpm",
            ),
            fatigue_check(self.shaft_fatigue[1]),
        ]
        if shaft.compression:
            allowed = shaft.buckling_force / design.required_safety
            found.append(
                Check("Shaft buckling", "π² E I / (L² S)", shaft.compression, allowed, "N", False)
            )
        return found

    def values(self) -> dict[str, Any]:
        design, loads, blank = self.design, self.loads, self.design.blanks[0]
        return {
            "capacity_t_h": loads.capacity,
            "capacity_m3_h": 1e3 * loads.capacity / design.conveyed.density,
            "power_kW": loads.power,
            "full_flow_power_kW": self.full_flow_power,
            "torque_Nm": loads.torque / 1e3,
            "thrust_N": abs(loads.tension(0)),
            "bulk_density_kg_m3": design.conveyed.density,
            "highest_speed_rpm": mechanics.highest_speed(design.conveyed, design.diameter),
            "shaft_stress_MPa": loads.shaft.stress,
            "flight_stress_MPa": loads.root_stress,
            "sag_mm": loads.shaft.sag,
            "whirling_speed_rpm": loads.shaft.whirling_speed,
            "shaft_life_h": self.shaft_fatigue[0],
            **self.margin_figures(),
            "turns": design.turns,
            "blank_inner_diameter_mm": blank.inner_diameter,
            "blank_outer_diameter_mm": blank.outer_diameter,
            "blank_cut_out_deg": blank.cut_out,
            "blank_count": sum(each.count for each in design.blanks),
            "mass_kg": 1e3 * loads.mass_beyond(-design.shaft_extension),
        }

    def warnings(self) -> list[str]:
        design, conveyed, found = self.design, self.design.conveyed, super().warnings()
        highest = mechanics.highest_speed(conveyed, design.diameter)
        if design.speed > highest:
            found.append(
                Doubt(
                    "Speed is {:g rpm}. Above {:.0f rpm} the material is thrown about: expect "
                    "less capacity and more power than the method gives.",
                    design.speed,
                    highest,
                )
            )
        if design.fill > conveyed.fill:
            found.append(
                Doubt(
                    "Fill is {:g}. Above {:g}, {} spills over the shaft and buries hangers, which "
                    "the method does not cover.",
                    design.fill,
                    conveyed.fill,
                    conveyed.title,
                )
            )
        ratios = [section.pitch / design.diameter for section in design.flighted]
        if min(ratios) < _PITCHES[0] or max(ratios) > _PITCHES[1]:
            found.append(Doubt("The method is meant for pitches of 0.4 to 1.6 diameters."))
        if any(each.push.steep for each in self.loads.loaded):
            found.append(
                Doubt("The flight is so steep that it spins the material, and hardly moves it.")
            )
        return found

    def assumptions(self) -> list[str]:
        return [
            *super().assumptions(),
            "Each span rests on two bearings, and the flight adds weight but no stiffness.",
            "The drive's end takes the thrust, which acts at three quarters of the radius.",
            "The pressure on the flight grows with the depth below a level surface.",
        ]

    def plots(self) -> list[Plot]:
        design = self.design
        inclines = np.linspace(0, max(45.0, design.incline), 46)
        now = mechanics.incline_factor(design.incline)
        shares = np.array([mechanics.incline_factor(incline) for incline in inclines])
        flows, covered = self.loads.capacity / now * shares, inclines <= mechanics.METHOD_INCLINE
        lines = [
            Line(inclines[covered], flows[covered], "Within ISO 7119"),
            Line(inclines[covered.sum() - 1 :], flows[covered.sum() - 1 :], "Rough", "dashed"),
            Line([design.incline], [self.loads.capacity], "This auger", "points"),
        ]
        return [
            Plot(
                "Capacity on an incline", heading("Incline", "°"), heading("Capacity", "t/h"), lines
            )
        ]

    def label(self) -> Label:
        lines = self.label_lines(self.loads.capacity, self.loads.power)
        life = life_line(self.shaft_fatigue[0], self.wear_life)
        return Label(
            np.array([self.design.length / 2, 0, self.design.diameter / 2]), [*lines, life]
        )

    def details(self) -> list[str]:
        loads, full = self.loads, self.full_flow_power
        return [
            *self.label().lines,
            *[Text("With what falls back, allow for {:~ kW}", full)] * (full > loads.power),
            Text("Torque {:~ N·m}, thrust {:~ N}", loads.torque / 1000.0, abs(loads.tension(0))),
            *(
                Text(
                    "Blanks: {} of Ø{:.1f mm} / Ø{:.1f mm}, cut out {:.1f}°",
                    blank.count,
                    blank.outer_diameter,
                    blank.inner_diameter,
                    blank.cut_out,
                )
                for blank in self.design.blanks
            ),
        ]
