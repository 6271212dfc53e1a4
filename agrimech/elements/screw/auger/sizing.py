"""Diameters, pitches and speeds with which an auger conveys a required flow."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from agrimech.base.errors import InputError
from agrimech.damage.fatigue import FatigueCurve
from agrimech.elements.screw.auger.calculation import AugerCalculation
from agrimech.elements.screw.auger.design import AugerDesign
from agrimech.elements.screw.auger.mechanics import AugerLoads
from agrimech.elements.screw.mechanics import highest_speed

# Preferred numbers of the series R10, in mm.
_SIZES = (20, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000)
_SMALLEST = 80  # of the diameters
_PITCHES = (1.0, 0.8, 0.63)  # of the diameter
_THICKEST_SHAFT = 0.7  # of the diameter
_THICKEST_FLIGHT = 50  # mm
_SLOWEST = 0.2  # of the highest speed; a slower auger is needlessly large
_FASTEST = 5000  # rpm
_LISTED = 12


def proposals(
    design: AugerDesign,
    capacity: float,
    max_speed: float | None,
    keep_shaft: bool,
    curve: FatigueCurve | None = None,
) -> list[dict[str, Any]]:
    """Return sizes for a capacity in t/h: those that pass every check first, the smallest first.

    The shaft stays if it must, or if it passes and is a fifth to a half of the diameter. The flight
    is thickened where its stress asks for it.
    """
    if not design.fill:
        raise InputError("Fill is 0, so no auger conveys anything. Raise Fill.")
    found: list[dict[str, Any]] = []
    for diameter in _SIZES[_SIZES.index(_SMALLEST) :]:
        limit = min(max_speed or highest_speed(design.conveyed, diameter), _FASTEST)
        shafts = [design.shaft_diameter]
        if not keep_shaft:
            fits = diameter / 5 <= design.shaft_diameter <= diameter / 2
            least = design.shaft_diameter if fits else diameter / 5
            shafts = shafts * fits + [float(size) for size in _SIZES if size > least - 1e-6]
        for ratio in _PITCHES:
            tried = []
            for shaft in (each for each in shafts if each <= _THICKEST_SHAFT * diameter):
                pitch = 5 * round(ratio * diameter / 5)
                row = _row(design, diameter, pitch, shaft, capacity, curve)
                if row and row["speed_rpm"] <= limit:
                    tried.append(row)
                    if row["least_margin"] >= 1:
                        break
            best = max(tried, key=lambda row: row["least_margin"], default=None)
            passing = any(row["least_margin"] >= 1 for row in found)
            if best and (best["speed_rpm"] >= _SLOWEST * limit or not passing):
                found.append(best)
    if not found:
        raise InputError(
            "No auger up to {:g mm} conveys {:g t/h} within the speed limit. Raise Fill or the "
            "highest speed, lower the incline, or share the flow between augers.",
            _SIZES[-1],
            capacity,
        )
    return sorted(found, key=lambda row: row["least_margin"] < 1)[:_LISTED]


def _row(
    design: AugerDesign,
    diameter: float,
    pitch: float,
    shaft: float,
    capacity: float,
    curve: FatigueCurve | None,
) -> dict[str, Any] | None:
    allowed = design.material.yield_stress / design.required_safety
    try:
        sized = replace(design, diameter=float(diameter), pitch=float(pitch), shaft_diameter=shaft)
        needed = design.flight_thickness * math.sqrt(AugerLoads(sized).root_stress / allowed)
        if design.flight_thickness < needed <= _THICKEST_FLIGHT:
            sized = replace(sized, flight_thickness=float(math.ceil(needed)))
    except InputError:
        return None
    speed = float(max(1, math.ceil(design.speed * capacity / AugerLoads(sized).capacity - 1e-9)))
    figures = AugerCalculation(replace(sized, speed=speed), curve).summary()
    sizes = {"Diameter": diameter, "Pitch": pitch, "ShaftDiameter": shaft, "Speed": speed}
    return {
        "diameter_mm": diameter,
        "pitch_mm": pitch,
        "shaft_diameter_mm": shaft,
        "flight_thickness_mm": sized.flight_thickness,
        "speed_rpm": speed,
        **{
            key: figures[key]
            for key in ("capacity_t_h", "power_kW", "mass_kg", "least_margin", "governing_check")
        },
        "properties": {**sizes, "FlightThickness": sized.flight_thickness},
    }
