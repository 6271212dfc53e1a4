"""A press fit's sizes and place, from a shaft's face and a hub's bore in the model."""

from __future__ import annotations

from typing import Any, Mapping

import FreeCAD
import numpy as np

from agrimech.base.errors import InputError
from agrimech.base.text import Text
from agrimech.document.calculated import Followed
from agrimech.document.cylinders import Cylinder, coaxial_with, cylinder_of

_SAME_SIZE = 0.02  # of the diameter, by which a drawn bore may differ from its shaft
_SAMPLES = 200  # along the joint, for the hub's outline


def _face(pick: tuple[Any, str], name: str, bore: bool) -> Cylinder:
    found = cylinder_of(pick, name)
    if not found.length:
        raise InputError("{} is an edge of {!r}. Select a cylindrical face.", name, pick[0].Label)
    if found.bore != bore:
        raise InputError(
            Text(
                "{} is {} of {!r}, which is a bore. Select an outer face.",
                name,
                pick[1],
                pick[0].Label,
            )
            if found.bore
            else Text(
                "{} is {} of {!r}, which is no bore. Select a bore.", name, pick[1], pick[0].Label
            )
        )
    return found


def _span(axis: Cylinder, other: Cylinder) -> tuple[float, float]:
    ends = axis.along(other.start), axis.along(other.start + other.axis * other.length)
    return min(ends), max(ends)


def _hub_outline(hub: Any, axis: Cylinder, low: float, high: float) -> dict[str, float]:
    """Return the one or two cylinders that fill most of a hub, or nothing if it has none."""
    outer = [c for c in coaxial_with(hub, axis) if not c.bore and c.diameter > 1.03 * axis.diameter]
    at = low + (high - low) * (np.arange(_SAMPLES) + 0.5) / _SAMPLES
    sizes = np.full(_SAMPLES, np.inf)
    for each in outer:
        start, end = _span(axis, each)
        sizes = np.where((at > start) & (at < end), np.minimum(sizes, each.diameter), sizes)
    known = np.flatnonzero(np.isfinite(sizes))
    if len(known) < _SAMPLES / 2:
        return {}
    sizes = sizes[known[abs(known - np.arange(_SAMPLES)[:, None]).argmin(axis=1)]]  # over chamfers
    split = max(
        range(_SAMPLES, 0, -1),
        key=lambda n: round(n * sizes[:n].min() + (_SAMPLES - n) * sizes[n:].min(initial=1e9), 6),
    )
    ends = np.array([end for each in outer for end in _span(axis, each)])
    border = low + (high - low) * split / _SAMPLES
    nearest = float(ends[abs(ends - border).argmin()])
    step = high - (nearest if abs(nearest - border) < (high - low) / _SAMPLES else border)
    if not 0.02 * axis.diameter < step < high - low - 0.02 * axis.diameter:
        return {"HubDiameter": float(sizes.min()), "StepLength": 0.0}
    return {
        "HubDiameter": float(sizes[:split].min()),
        "StepDiameter": float(sizes[split:].min()),
        "StepLength": step,
    }


def follow_faces(linked: Mapping[str, tuple[Any, str]]) -> Followed:
    """Return what a ShaftFace, a HubFace or both give."""
    faces = {name: _face(pick, name, name == "HubFace") for name, pick in linked.items()}
    axis = faces.get("ShaftFace") or faces["HubFace"]
    size, (low, high) = axis.diameter, (0.0, axis.length)
    if len(faces) == 2:
        bore = faces["HubFace"]
        if bore.angle_to(axis) > 0.1 or axis.off(bore.start) > _SAME_SIZE * size / 2:
            raise InputError("The hub's bore is not on the shaft's axis. Put the hub in place.")
        if abs(bore.diameter - size) > _SAME_SIZE * size:
            raise InputError(
                "The hub's bore is {:g mm}, but the shaft is {:g mm}. Draw both with the nominal "
                "diameter.",
                bore.diameter,
                size,
            )
        start, end = _span(axis, bore)
        low, high = max(low, start), min(high, end)
        if high <= low:
            raise InputError("The hub does not sit on the selected face. Put the hub in place.")
    values = {"Diameter": size}
    if "ShaftFace" in linked:
        bores = [
            each.diameter
            for each in coaxial_with(linked["ShaftFace"][0], axis)
            if each.bore and each.diameter < size
            if min(_span(axis, each)[1], high) > max(_span(axis, each)[0], low) + 1e-6
        ]
        values["ShaftBore"] = max(bores, default=0.0)
    if "HubFace" in linked:
        values.update(Length=high - low, Offset=0.0)
        values.update(_hub_outline(linked["HubFace"][0], axis, low, high))
    turned = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), axis.axis)
    defaults = {
        "HubDiameter": 2 * size,
        "StepDiameter": 1.5 * size,
        "Length": axis.length if axis.length <= 2 * size else 1.2 * size,
        "Torque": float(f"{400 * (size / 50) ** 3:.2g}"),
    }
    return Followed(
        values, FreeCAD.Placement(axis.start + axis.axis * ((low + high) / 2), turned), defaults
    )
