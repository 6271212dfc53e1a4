"""A press fit's result as the 3D view and the panel show it."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

import numpy as np

from agrimech.base.text import Text, heading
from agrimech.core.display import NO_DAMAGE, Display, Label, NodalMap, WornPart
from agrimech.core.findings import Line, Plot
from agrimech.elements.press_fit.contact import Contact
from agrimech.elements.press_fit.solution import SHOWN_SECTORS
from agrimech.fea.mesh import Results

_FRAMES = {
    1: ["Least interference", "Largest interference"],
    2: ["Least, as assembled", "Least, at work", "Largest, as assembled", "Largest, at work"],
}


def display_of(assessment: Contact) -> Display:
    """Return the fit's frames, or after a run in 3D the amplitude of the shaft's cycle."""
    turn, design, figures = assessment.turn, assessment.design, assessment.summary()
    section = turn.section if turn else assessment.section
    body = turn.body if turn else section.revolved(SHOWN_SECTORS)
    cyclic = assessment.cyclic

    def on_seat(texts: list[str], heights: np.ndarray, values: np.ndarray) -> NodalMap:
        plane = np.full(len(section.points), np.nan)
        plane[section.seat] = np.interp(section.heights, heights, values)
        return NodalMap(texts, plane[body.origins], ["shaft"])

    texts = [heading("Contact pressure", "MPa"), "Largest interference"]
    maps = {
        "Contact pressure": on_seat(texts, assessment.section.heights, assessment.pressure[1, 0])
    }
    names = _FRAMES[assessment.pressure.shape[1]]
    stress = assessment.solution.results.stress
    if turn and cyclic:
        names, stress = ["Amplitude"], body.cartesian(turn.stress.amplitude[None])
        texts = [heading("Slip amplitude", "µm"), "Least interference"]
        maps["Slip"] = on_seat(texts, section.heights, 1e3 * turn.slip)
        texts = [heading("Fretting", "mJ/mm²"), "Work of friction in one turn"]
        maps["Fretting"] = on_seat(texts, section.heights, turn.work)
    elif turn:
        names = ["As assembled", "Under the steady loads"]
        texts = [heading("Slip under the steady loads", "µm"), "Least interference"]
        maps["Slip"] = on_seat(texts, section.heights, 1e3 * turn.steady_slip)
    life = assessment.life
    cycles = life.cycles.copy() if life and cyclic else np.full(len(body.origins), np.inf)
    edges = np.isin(body.origins, section.seat[-2:])
    cycles[edges] = np.minimum(cycles[edges], assessment.edge_life[0])
    return Display(
        results=Results(body.mesh, np.arange(float(len(stress))), stress),
        measure="amplitude" if cyclic else "stress",
        frame_names=names,
        period="cycle" if turn else "range of the fit",
        limit=assessment.limit,
        cycles=cycles,
        survival=design.survival,
        life=figures.get("wear_life_h", math.inf),
        calibrated=assessment.has_hours,
        parts={name: name for name in (["shaft"] if cyclic else ["hub cutaway", "shaft"])},
        context=["hub cutaway"] if cyclic else [],
        wear=partial(_worn, assessment) if assessment.wear and assessment.has_hours else None,
        labels=lambda hours: _labels(assessment),
        headline=_headline(figures),
        details=_details(assessment),
        maps=maps,
        first="Fretting" if assessment.wear else "Slip" if turn else "Stress",
    )


def _pressure(figures: dict[str, Any]) -> str:
    low, high = figures["min_contact_pressure_MPa"], figures["contact_pressure_MPa"]
    return Text("Pressure {:~ (MPa)} to {:~ MPa}", low, high)


def _fatigue(figures: dict[str, Any]) -> str:
    if math.isinf(figures["fatigue_life_cycles"]):
        return Text("No fatigue failure; safety {:~}", figures["fatigue_safety"])
    return Text("Fatigue life {:~} turns", figures["fatigue_life_cycles"])


def _headline(figures: dict[str, Any]) -> str:
    if math.isfinite(figures.get("service_life_h", math.inf)):
        return Text("Service life {:~ h}", figures["service_life_h"])
    return _fatigue(figures) if "fatigue_safety" in figures else _pressure(figures)


def _slip(figures: dict[str, Any]) -> str:
    if figures["slip_amplitude_um"]:
        zone, amplitude = figures["slip_zone_mm"], figures["slip_amplitude_um"]
        return Text("Slip zone {:~ mm}, up to ±{:~ µm}", zone, amplitude)
    return Text("Slip zone {:~ mm}, under the steady loads only", figures["steady_slip_zone_mm"])


def _details(assessment: Contact) -> list[str]:
    figures = assessment.summary()
    lines = [
        Text(
            "{}: {:~ (MPa)} to {:~ MPa} at mid-length; it slips at {:~ N·m}.",
            figures["fit"],
            figures["min_contact_pressure_MPa"],
            figures["contact_pressure_MPa"],
            figures["contact_slip_torque_Nm"],
        ),
        Text("The sharp edge's peak, {:~ MPa}, depends on the mesh.", figures["edge_pressure_MPa"]),
    ]
    if figures["plastic_share"] >= 0.005:
        lines.append(Text("{:.0f} % of the hub is plastic.", 100 * figures["plastic_share"]))
    volume, limit = figures["dangerous_volume_mm3"], figures["limit_stress_MPa"]
    above = "Dangerous volume {:~ mm³} above {:~ MPa}, around the whole axis."
    if assessment.cyclic:
        above = "Dangerous volume {:~ mm³}, where the shaft's amplitude is above {:~ MPa}."
    none = Text("{:t}, {:~ MPa}.", NO_DAMAGE, limit)
    lines.append(Text(above, volume, limit) if volume else none)
    if assessment.turn:
        lines.append(_slip(figures))
    if assessment.has_hours:
        lines += [_fatigue(figures), Text("Calibrated on {:t}.", figures["calibration"])]
    elif assessment.wear:
        lines.append("The wear has no hours until you calibrate it.")
    return lines


def _labels(assessment: Contact) -> list[Label]:
    design, figures, closed = (
        assessment.design,
        assessment.summary(),
        assessment.calculation.label(),
    )
    radius = design.diameter / 2
    fit = [closed.lines[0], _pressure(figures), *closed.lines[2:]]
    labels = [Label(np.array([radius, 0, 0]), fit)]
    if assessment.turn:
        lines = [_headline(figures)] * bool(design.bending_moment) + [_slip(figures)]
        labels.insert(0, Label(np.array([radius, 0, design.length / 2]), lines))
    return labels


def _worn(assessment: Contact, part: str, points: np.ndarray, hours: float) -> WornPart:
    wear, design = assessment.wear, assessment.design
    assert wear is not None
    outside = np.hypot(*points[:, :2].T) > 0.499 * design.diameter
    seated = outside & (abs(points[:, 2]) < 0.50001 * design.length)
    depth = np.interp(points[:, 2], wear.centres, hours * wear.rates)
    return WornPart(points, np.where(seated, depth, np.nan), None)


def plots_of(assessment: Contact) -> list[Plot]:
    """Return the pressure along the joint, and the slip and the wear if they are known."""
    curves, joint = assessment.history(), assessment.calculation.joint
    along, at = heading("Along the joint", "mm"), curves["position_mm"]
    lines = [
        Line(at, curves["max_pressure_MPa"], "Largest interference"),
        Line(at, curves["min_pressure_MPa"], "Least interference"),
        Line(
            [], [each.pressure(i) for each in joint.states[0] for i in joint.span], "Lamé", "level"
        ),
    ]
    if "service_min_pressure_MPa" in curves:
        lines.append(Line(at, curves["service_min_pressure_MPa"], "Least, at work", "dashed"))
    plots = [Plot("Contact pressure", along, heading("Pressure", "MPa"), lines)]
    if "slip_position_mm" in curves:
        at = curves["slip_position_mm"]
        lines = [
            Line(at, curves["slip_amplitude_um"], "Amplitude in each turn"),
            Line(at, curves["steady_slip_um"], "Once, by the steady loads", "dashed"),
        ]
        plots.append(Plot("Slip at the least interference", along, heading("Slip", "µm"), lines))
    if "wear_mm_h" in curves:
        lines = [Line(curves["wear_position_mm"], 1e6 * curves["wear_mm_h"])]
        plots.append(Plot("Fretting wear in 1000 h", along, heading("Depth", "µm"), lines))
    return plots
