"""Ready models of each element, to start from."""

from __future__ import annotations

from typing import Any

import FreeCAD

from agrimech.api.macros import FEATURES
from agrimech.base.parameters import choose
from agrimech.document import host

# fmt: off
MODELS: dict[str, tuple[str, dict[str, Any]]] = {
    "Forage cutter": ("Cutter", {"MeshQuality": "Coarse"}),
    "Baler chain drive": ("ChainDrive", {
        "Power": "9 kW", "DriverTeeth": 21, "DrivenTeeth": 42, "CenterDistance": 700,
        "Tensioner": "Outside", "Dust": "Dusty", "Shock": "Moderate shocks", "RequiredLife": 3000}),
    "Sprocket hub": ("PressFit", {
        "Diameter": 60, "HubDiameter": 130, "Length": 70, "StepLength": 25, "StepDiameter": 95,
        "ShaftMaterial": "C45", "HubMaterial": "EN-GJS-700-2", "Friction": 0.16, "Torque": 900}),
    "Grain auger": ("Auger", {"Length": "2.4 m", "Incline": 15, "BulkMaterial": "Barley"}),
    "Feed spiral": ("Spiral", {"CoilDiameter": 60, "WireDiameter": 8, "Length": 1200, "Turns": 20}),
    "Lever": ("PartAnalysis", {"Material": "S355J2", "ForceZ": "-3 kN", "SupportMargin": 10}),
}
# fmt: on


def _lever(document: Any) -> dict[str, Any]:
    """Add a bar with a hole, and return it with its held and its loaded face."""
    bar = document.addObject("Part::Box", "Bar")
    bar.Length, bar.Width, bar.Height = 200, 12, 40
    hole = document.addObject("Part::Cylinder", "Hole")
    hole.Radius, hole.Height = 12, 12
    hole.Placement = FreeCAD.Placement(FreeCAD.Vector(50, 0, 20), FreeCAD.Rotation(0, 0, -90))
    lever = document.addObject("Part::Cut", "Lever")
    lever.Base, lever.Tool = bar, hole
    document.recompute()
    return {
        "Part": lever,
        "HeldFaces": lambda face: face.CenterOfMass.x < 1,
        "ForceFaces": lambda face: face.CenterOfMass.x > 199,
    }


def open_example(name: str) -> Any:
    """Make a new document with a ready model, and return its element."""
    name = choose(name, MODELS, "name")
    role, values = MODELS[name]
    document = FreeCAD.newDocument(name.title().replace(" ", ""))
    with host.transaction(document, "Open example"):
        solid = _lever(document) if role == "PartAnalysis" else {}
        return FEATURES[role].make(document, {**values, **solid})
