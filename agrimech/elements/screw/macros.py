"""The macro functions of augers and spirals."""

from __future__ import annotations

import os
from typing import Any

from agrimech.document.lookup import element_of, positive, proxy_of
from agrimech.elements.screw.auger.feature import Auger, AugerResult
from agrimech.elements.screw.auger.flight import blank_outlines
from agrimech.elements.screw.auger.shape import blank_solid
from agrimech.elements.screw.auger.sizing import proposals
from agrimech.elements.screw.spiral.feature import Spiral, SpiralResult
from agrimech.tables.dxf import write_dxf

FEATURES = (Auger, AugerResult, Spiral, SpiralResult)
# fmt: off
EXAMPLES = {
    "Grain auger": ("Auger", {"Length": "2.4 m", "Incline": 15, "BulkMaterial": "Barley"}),
    "Feed spiral": ("Spiral", {"CoilDiameter": 60, "WireDiameter": 8, "Length": 1200, "Turns": 20}),
}
# fmt: on


def make_auger(doc: Any = None, **properties: Any) -> Any:
    """Add an auger. ``Shaft=(obj, "Face1")`` puts it on a cylindrical face."""
    return Auger.make(doc, properties)


def make_spiral(doc: Any = None, **properties: Any) -> Any:
    """Add a flexible spiral."""
    return Spiral.make(doc, properties)


def _auger(obj: Any) -> tuple[Any, Any]:
    auger = element_of(obj)
    return auger, proxy_of(auger, Auger, "an auger").design(auger)


def size_auger(obj: Any, capacity: Any, max_speed: Any = None) -> list[dict[str, Any]]:
    """Return sizes with which an auger conveys `capacity` (t/h), the best first.

    Each has the ``properties`` to give to `edit`, and the figures that follow. `max_speed` (rpm)
    takes the place of the method's limit. The auger stays as it is.
    """
    auger, design = _auger(obj)
    return proposals(
        design,
        positive(capacity, "throughput", "capacity"),
        None if max_speed is None else positive(max_speed, "speed", "max_speed"),
        keep_shaft=bool(auger.Shaft),
        curve=auger.Proxy.judge(auger).curves["material"],
    )


def flight_blanks(obj: Any) -> list[dict[str, Any]]:
    """Return the sizes, the count and the flat ``shape`` of the blank for each of the pitches."""
    design = _auger(obj)[1]
    return [
        {
            "pitch_mm": blank.pitch,
            "inner_diameter_mm": blank.inner_diameter,
            "outer_diameter_mm": blank.outer_diameter,
            "cut_out_deg": blank.cut_out,
            "count": blank.count,
            "shape": blank_solid(blank, design.flight_thickness),
        }
        for blank in design.blanks
    ]


def export_flight_blanks(obj: Any, path: str | os.PathLike[str]) -> None:
    """Write the outline of each pitch's blank to a DXF file, side by side, in mm."""
    write_dxf(path, blank_outlines(_auger(obj)[1].blanks))
