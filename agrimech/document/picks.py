"""Picked faces and edges, and how they are found again after the part has changed."""

from __future__ import annotations

import hashlib
import math
from typing import Any

import FreeCAD
import numpy as np
import Part

from agrimech.base.errors import InputError

_TOO_FAR = 0.6  # mismatch from which a face is no longer the one that was picked


def solid_of(part: Any) -> Any:
    """Return an object's shape in global coordinates, or raise if that is not one solid."""
    if not isinstance(part, FreeCAD.DocumentObject):
        raise InputError("Part is {!r}; give the body or the solid to analyse.", part)
    shape = Part.getShape(part)
    if len(shape.Solids) != 1 or len(shape.Faces) != len(shape.Solids[0].Faces):
        raise InputError(
            "{!r} has {} solids, or faces outside its solid; the analysis needs exactly one "
            "solid. Fuse them, or pick one.",
            part.Label,
            len(shape.Solids),
        )
    return global_shape(part)


def global_shape(obj: Any) -> Any:
    """Return a copy of an object's shape in global coordinates."""
    shape = Part.getShape(obj)
    if shape.isNull():
        raise InputError("{!r} has no shape.", obj.Label)
    shape = shape.copy()
    if hasattr(obj, "getGlobalPlacement"):
        shape.Placement = obj.getGlobalPlacement()
    return shape


def shape_key(shape: Any) -> str:
    """Return a key that changes when the shape, its place or the order of its faces does."""
    sizes = np.array([(face.Area, *face.CenterOfMass) for face in shape.Faces])
    if not len(sizes):
        sizes = np.array([(edge.Length, *edge.CenterOfMass) for edge in shape.Edges])
    return hashlib.sha256(((sizes + 1e-7).round(3) + 0.0).tobytes()).hexdigest()


def element(shape: Any, name: str, parameter: str) -> Any:
    """Return the face or the edge of this name."""
    own = shape.Faces if name.startswith("Face") else shape.Edges
    if not 1 <= int(name[4:]) <= len(own):
        raise InputError("{} has {}, but the part has only {} of those.", parameter, name, len(own))
    return own[int(name[4:]) - 1]


def marks(shape: Any, prefix: str) -> list[list[Any]]:
    """Describe each face or edge by its kind, its relative place, its direction and its size.

    The description is in the part's own frame and proportions, so it survives new dimensions.
    """
    local = shape.copy()
    local.Placement = FreeCAD.Placement()
    box = local.optimalBoundingBox(False)
    low, size = (
        np.array([box.XMin, box.YMin, box.ZMin]),
        np.array([box.XLength, box.YLength, box.ZLength]),
    )
    size[size < 1e-5] = 1  # a sketch is flat
    found = []
    for each in local.Faces if prefix == "Face" else local.Edges:
        if prefix == "Face":
            kind, share = type(each.Surface).__name__, each.Area / local.Area
            flat = kind == "Plane"
            direction = (
                each.normalAt(0, 0) if flat else getattr(each.Surface, "Axis", FreeCAD.Vector())
            )
        elif each.Degenerated:
            found.append(["none", [0, 0, 0], [0, 0, 0], 1])
            continue
        else:
            kind, share, flat = type(each.Curve).__name__, each.Length / box.DiagonalLength, False
            direction = getattr(
                each.Curve, "Direction", getattr(each.Curve, "Axis", FreeCAD.Vector())
            )
        place = (np.array(each.CenterOfMass) - low) / size
        found.append(
            [kind, place.tolist(), [value if flat else abs(value) for value in direction], share]
        )
    return found


def find_again(mark: list[Any], candidates: list[list[Any]]) -> int | None:
    """Return the number, from 1, of the candidate that is most like a mark, if any is."""

    def mismatch(other: list[Any]) -> float:
        if other[0] != mark[0]:
            return math.inf
        size = abs(math.log((other[3] + 1e-12) / (mark[3] + 1e-12)))
        return math.dist(mark[1], other[1]) + 0.5 * math.dist(mark[2], other[2]) + 0.1 * size

    best = min(range(len(candidates)), key=lambda number: mismatch(candidates[number]))
    return best + 1 if mismatch(candidates[best]) < _TOO_FAR else None


def follow(
    source: Any, shape: Any, key: str, names: list[str], before: Any, parameter: str
) -> dict[str, Any]:
    """Return the record of some picks on an object's shape, whose `shape_key` is `key`.

    If `before` is the record of the same names, they are found again after a change.
    """
    same = bool(before) and before["names"] == names
    if same and before["shape"] == key:
        return dict(before)
    described = {prefix: marks(shape, prefix) for prefix in {name[:4] for name in names}}
    found = []
    for place, name in enumerate(names):
        number = find_again(before["marks"][place], described[name[:4]]) if same else int(name[4:])
        if number is None:
            raise InputError(
                "{!r} has changed, and {} of {} is no longer on it. Pick it again.",
                source.Label,
                name,
                parameter,
            )
        found.append(f"{name[:4]}{number}")
        element(shape, found[-1], parameter)
    found = list(dict.fromkeys(found))
    own = [described[name[:4]][int(name[4:]) - 1] for name in found]
    return {"names": found, "marks": own, "shape": key}
