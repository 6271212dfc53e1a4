"""Flat outlines of lines and arcs as DXF R12, which every cutting table reads. Units are mm."""

from __future__ import annotations

import os
from typing import Iterable, Sequence

from agrimech.base.files import replacing

Outline = Sequence[Sequence[float]]
"""A closed outline's corners (x, y, bulge). The bulge is the tangent of a quarter of the angle
of the arc to the next corner, positive anticlockwise, and 0 for a straight line."""


def circle(diameter: float) -> Outline:
    """Return a circle about the origin."""
    return [(diameter / 2, 0.0, 1.0), (-diameter / 2, 0.0, 1.0)]


def write_dxf(path: str | os.PathLike[str], outlines: Iterable[Outline]) -> None:
    """Write each outline as one closed polyline."""
    pairs: list[tuple[int, object]] = [
        (0, "SECTION"),
        (2, "HEADER"),
        (9, "$ACADVER"),
        (1, "AC1009"),
    ]
    pairs += [(9, "$INSUNITS"), (70, 4), (0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES")]
    for outline in outlines:
        pairs += [(0, "POLYLINE"), (8, 0), (66, 1), (10, 0.0), (20, 0.0), (30, 0.0), (70, 1)]
        for x, y, bulge in outline:
            pairs += [(0, "VERTEX"), (8, 0), (10, f"{x:.6f}"), (20, f"{y:.6f}"), (30, 0.0)]
            pairs.append((42, f"{bulge:.9f}"))
        pairs += [(0, "SEQEND"), (8, 0)]
    pairs += [(0, "ENDSEC"), (0, "EOF")]
    with replacing(path) as draft:
        draft.write_text("".join(f"{code:3}\n{value}\n" for code, value in pairs), "ascii")
