"""Helical solids, sewn from their faces. No boolean is used, since helical ones fail silently."""

from __future__ import annotations

from typing import Any

import FreeCAD
import numpy as np
import Part

from agrimech.base.errors import InputError


def vectors(points: np.ndarray) -> list[Any]:
    """Return points (n, 3) as FreeCAD's vectors."""
    return [FreeCAD.Vector(*point) for point in points.tolist()]


def sewn(faces: list[Any]) -> Any:
    """Return the solid that these faces enclose."""
    shell = Part.Shell(faces)  # this sews them
    if shell.ShapeType != "Shell" or len(shell.Faces) != len(faces) or not shell.isClosed():
        raise InputError("The faces do not close into one solid. Change Length by a millimetre.")
    return Part.Solid(shell)


def casing(bore: float, wall: float, start: float, end: float, kind: str) -> Any:
    """Return a "Tube" along x, or a "Half tube" or U-shaped "Trough" that is open towards z."""
    along = FreeCAD.Vector(end - start, 0, 0)
    inner, outer = bore / 2, bore / 2 + wall

    def at(y: float, z: float) -> Any:
        return FreeCAD.Vector(start, y, z)

    if kind == "Tube":
        rings = [Part.Wire(Part.makeCircle(size, at(0, 0), along)) for size in (outer, inner)]
        return Part.makeFace(rings, "Part::FaceMakerCheese").Faces[0].extrude(along)
    edges = [Part.Arc(at(r, 0), at(0, -r), at(-r, 0)).toShape() for r in (inner, outer)]
    for side in (1, -1):
        wall_corners = [
            (inner, 0.0),
            *[(inner, outer), (outer, outer)] * (kind == "Trough"),
            (outer, 0.0),
        ]
        edges += Part.makePolygon([at(side * y, z) for y, z in wall_corners]).Edges
    return Part.Face(Part.Wire(Part.sortEdges(edges)[0])).extrude(along)
