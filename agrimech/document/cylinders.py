"""Shafts and bores that an element follows: picked cylindrical faces and circles."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import FreeCAD

from agrimech.base.errors import InputError
from agrimech.document import picks


@dataclass(frozen=True)
class Cylinder:
    """A cylinder in global coordinates. A circle is one of no length."""

    start: Any  # the point of the axis where it begins
    axis: Any  # a unit vector, whose largest component is positive
    diameter: float  # mm
    length: float  # mm
    bore: bool  # whether the material is outside it

    def along(self, point: Any) -> float:
        """Return how far a point lies from the start along the axis, in mm."""
        return float((point - self.start).dot(self.axis))

    def off(self, point: Any) -> float:
        """Return a point's distance from the axis in mm."""
        return float((point - self.start).cross(self.axis).Length)

    def angle_to(self, other: Cylinder) -> float:
        """Return the angle between two axes, from 0 to 90 degrees."""
        return math.degrees(math.asin(min(1.0, self.axis.cross(other.axis).Length)))


def cylinder_from(item: Any) -> Cylinder | None:
    """Return the cylinder of a face or a circular edge, or None if it is neither."""
    if item.ShapeType == "Face" and type(item.Surface).__name__ == "Cylinder":
        round_, (first, last, low, high) = item.Surface, item.ParameterRange
        middle = (first + last) / 2, (low + high) / 2
        outward = item.valueAt(*middle) - (round_.Center + round_.Axis * middle[1])
        bore = outward.dot(item.normalAt(*middle)) < 0
    elif item.ShapeType == "Edge" and not item.Degenerated and _is_circle(item):
        round_, low, high, bore = item.Curve, 0.0, 0.0, False
    else:
        return None
    forward = max(round_.Axis, key=abs) > 0
    start = round_.Center + round_.Axis * (low if forward else high)
    return Cylinder(
        start, round_.Axis * (1 if forward else -1), 2 * round_.Radius, high - low, bore
    )


def _is_circle(edge: Any) -> bool:
    try:
        return type(edge.Curve).__name__ == "Circle"
    except TypeError:  # FreeCAD has no class for some curves
        return False


def cylinder_of(pick: tuple[Any, str], name: str) -> Cylinder:
    """Return the cylinder of an object's face or edge; `name` is the property's, for messages."""
    obj, part = pick
    found = cylinder_from(picks.element(picks.global_shape(obj), part, name))
    if found is None:
        raise InputError(
            "{} is {} of {!r}, which is not cylindrical. Select a cylindrical face.",
            name,
            part,
            obj.Label,
        )
    return found


def coaxial_with(obj: Any, cylinder: Cylinder) -> list[Cylinder]:
    """Return the cylindrical faces of an object that share a cylinder's axis."""
    found = filter(None, map(cylinder_from, picks.global_shape(obj).Faces))
    return [c for c in found if c.angle_to(cylinder) < 0.01 and cylinder.off(c.start) < 1e-3]


def as_pick(value: Any, name: str) -> tuple[Any, str]:
    """Return an object and the name of its face or edge, from what a macro gave.

    A whole object stands for its largest cylindrical face, or else for its largest circle.
    """
    obj, part = value if isinstance(value, (tuple, list)) and len(value) == 2 else (value, "")
    if isinstance(part, (tuple, list)) and len(part) < 2:
        part = next(iter(part), "")
    if not isinstance(obj, FreeCAD.DocumentObject) or not isinstance(part, str):
        raise InputError(
            '{} is {!r}; give an object and its face, as in (obj, "Face1").', name, value
        )
    if part:
        if part[:4].lower() not in ("face", "edge") or not part[4:].isdecimal():
            raise InputError(
                "{} is {} of {!r}, which is not cylindrical. Select a cylindrical face.",
                name,
                part,
                obj.Label,
            )
        return obj, part.capitalize()
    shape = picks.global_shape(obj)
    for prefix, items, size in (("Face", shape.Faces, "Area"), ("Edge", shape.Edges, "Length")):
        sizes = {n: getattr(each, size) for n, each in enumerate(items, 1) if cylinder_from(each)}
        if sizes:
            return obj, f"{prefix}{max(sizes, key=sizes.__getitem__)}"
    raise InputError("{} is {!r}, which has no cylindrical face and no circle.", name, obj.Label)
