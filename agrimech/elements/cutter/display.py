"""A cutter's result as the 3D view shows it: worn edges and labels."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

import numpy as np

from agrimech.base.text import Text
from agrimech.base.units import rounded
from agrimech.core.display import NO_DAMAGE, Display, Label, WornPart
from agrimech.elements.cutter.assessment import PARTS, Assessment, part_frame
from agrimech.fea.criteria import VON_MISES


def display_of(assessment: Assessment, figures: dict[str, Any]) -> Display:
    """Return what the 3D view and the panel need of an assessment and its result's summary."""
    life = figures["service_life_h"]
    return Display(
        results=assessment.results,
        criterion=VON_MISES,
        measure="stress",
        frame_names=[Text("At {:.0f µs}", time * 1000000.0) for time in assessment.results.times],
        period="cut",
        limit=assessment.limit,
        cycles=np.minimum(*(each.cycles for each in assessment.fatigue.values())),
        survival=assessment.settings["survival"],
        life=life,
        calibrated=True,
        parts={part: Text("{} zone", part) for part in PARTS},
        context=["clamp", "base", "bolts"],
        wear=partial(_worn, assessment),
        labels=partial(_labels, assessment),
        headline=Text("Service life {:~ h}", life) if math.isfinite(life) else NO_DAMAGE,
        details=_details(figures),
    )


def _details(figures: dict[str, Any]) -> list[str]:
    shown = {key: rounded(value) for key, value in figures.items() if isinstance(value, float)}
    lines = []
    if math.isfinite(figures["service_life_h"]):
        lines.append(
            Text(
                "{:~} million cuts, until the worst spot is worn out; {: h} by the mean wear. "
                "Calibrated on {}.",
                figures["service_life_cuts"] / 1000000.0,
                shown["life_mean_wear_h"],
                figures["calibration"],
            )
        )
    if "serviced_knife_life_h" in figures:
        lines.append(
            Text(
                "With blunting and a service every {:g h}: knife {: h}, shearbar {: h}.",
                figures["service_interval_h"],
                shown["serviced_knife_life_h"],
                shown["serviced_shearbar_life_h"],
            )
        )
    fatigue = Text("life {: h}", shown["fatigue_life_h"])
    if math.isinf(figures["fatigue_life_h"]):
        fatigue = Text("safety {}", shown["fatigue_safety"])
    return [
        *lines,
        Text("Fatigue {}, by {}.", fatigue, figures["fatigue_curve"]),
        Text(
            "{} mesh, method {}; {:~ kN} in each bolt.",
            figures["mesh_quality"],
            figures["method"],
            figures["bolt_force_N"] / 1000.0,
        ),
    ]


def _worn(assessment: Assessment, part: str, points: np.ndarray, hours: float) -> WornPart:
    """Move the edge back by its wear. It keeps its shape, and what lies behind it shrinks."""
    design, wear = assessment.solution.design, assessment.wear[part]
    frame = part_frame(design, part)
    if part == "knife":
        zone, kept, still = design.wear_zone_width, design.bevel_width, design.clamp_setback
    else:
        zone, kept, still = design.shearbar_zone_width, 0.0, design.shearbar_width
    local = frame.local(points)
    depth = np.interp(local[:, 0], wear.centres, wear.rates * hours)
    moved = local.copy()
    moved[:, 1] += depth * np.interp(local[:, 1], [kept, still], [1, 0])
    moved[:, 1] = np.minimum(moved[:, 1], np.maximum(local[:, 1], still))

    along = np.concatenate([wear.bounds[:1], wear.centres, wear.bounds[-1:]])
    back = np.minimum(np.interp(along, wear.centres, wear.rates * hours), still)
    height = np.full_like(along, -0.05)  # just off the surface, so that the line is seen
    if part == "knife":
        bevel = (back + design.nose_setback) * math.tan(math.radians(design.bevel_angle))
        height = np.minimum(bevel, design.knife_thickness) + 0.05
    near = (local[:, 1] < zone + 1e-6) & ((part == "knife") | (local[:, 2] < zone + 1e-6))
    edge = frame.place(np.column_stack([along, back, height]))
    return WornPart(frame.place(moved), np.where(near, depth, np.nan), edge)


def _labels(assessment: Assessment, hours: float) -> list[Label]:
    labels = []
    for part, wear in assessment.wear.items():
        damaged = wear.mean_rate > 0
        worst = wear.centres[wear.rates.argmax()] if damaged else wear.centres.mean()
        lines = [f"{part.capitalize()}: {NO_DAMAGE.lower()}"]
        if damaged:
            lines = [
                Text("{}: {:~ h}", part.capitalize(), wear.local_life),
                Text("{:~ mm} worn here after {:~ h}", wear.rates.max() * hours, hours),
            ]
        if damaged and part == "knife":
            lines.append(Text("{:~ h} by the mean wear", wear.mean_life))
        point = part_frame(assessment.solution.design, part).place(np.array([worst, 0, 0]))
        labels.append(Label(point, lines, left=True))
    return labels
