"""The analysis of a selected solid, as a document object."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING, Any, Mapping

import FreeCAD
import numpy as np
import Part

from agrimech.base.errors import InputError
from agrimech.base.files import scratch_folder
from agrimech.base.progress import Progress
from agrimech.document import host, picks, properties
from agrimech.document.element import Element
from agrimech.elements.part.assessment import PartAssessment
from agrimech.elements.part.calculation import PartCalculation
from agrimech.elements.part.design import PartDesign

if TYPE_CHECKING:
    from agrimech.elements.part.analysis import PartJob

_ROLES = {
    "WearZone": "wear",
    "PressureFaces": "load",
    "TorqueFaces": "load",
    "ForceFaces": "load",
    "HeldFaces": "held",
}


class PartAnalysis(Element):
    """A solid with its supports and loads. Its shape is the solid's, with the faces coloured."""

    role = "PartAnalysis"
    design_class = PartDesign
    calculation_class = PartCalculation
    assessment_class = PartAssessment
    result_role = "PartResult"
    wears = True

    def ensure_properties(self, obj: Any) -> None:
        super().ensure_properties(obj)
        properties.ensure(obj, "LinkGlobal", "Part", "Base", "The solid that is analysed.")
        obj.setEditorMode("Placement", 2)

    @classmethod
    def _own_values(cls, values: dict[str, Any], obj: Any) -> dict[str, Any]:
        own = super()._own_values(values, obj)
        if "Placement" in own:
            raise InputError("An analysis stands where its Part does; move that.")
        if "Part" in values or obj is None:
            own["Part"] = values.pop("Part", None)
        shape = picks.solid_of(own.get("Part", obj and obj.Part))
        for name in _ROLES.keys() & values.keys():
            if callable(values[name]):
                edges = name == "WearZone" and not any(map(values[name], shape.Faces))
                prefix, items = ("Edge", shape.Edges) if edges else ("Face", shape.Faces)
                values[name] = [
                    f"{prefix}{n}" for n, item in enumerate(items, 1) if values[name](item)
                ]
                if not values[name]:
                    raise InputError("No face of the part passes the test given for {}.", name)
            for each in cls.declared()[name].convert(values[name]):
                picks.element(shape, each, name)
        return own

    def _assign(self, obj: Any, accepted: Mapping[str, Any], own: Mapping[str, Any]) -> None:
        super()._assign(obj, accepted, own)
        if "Part" in own:
            obj.Part.Visibility = False

    def build(self, obj: Any) -> None:
        """Follow the part, and keep the supports and loads on the faces that they were put on."""
        shape = picks.solid_of(obj.Part)
        self.follow_links(obj)
        design = self.design(obj)
        roles = ["plain"] * len(shape.Faces)
        for name, role in _ROLES.items():
            for each in getattr(obj, name):
                if each.startswith("Face"):
                    roles[int(each[4:]) - 1] = role
        signs = _signs(design, shape)
        obj.Shape = Part.makeCompound([shape, *(solid for _, solid in signs)])
        obj.Roles = roles + [role for role, solid in signs for _ in solid.Faces]

    def warn(self, obj: Any, warnings: list[str]) -> None:
        """They say what is yet to be picked, which is no news for the report view."""
        obj.Warnings = warnings

    def follow_links(self, obj: Any) -> None:
        shape, known = picks.solid_of(obj.Part), json.loads(obj.Picks or "{}")
        key, now = picks.shape_key(shape), {}
        for name in _ROLES:
            names = list(self.declared()[name].convert(getattr(obj, name)))
            now[name] = picks.follow(obj.Part, shape, key, names, known.get(name), name)
        found = {name: record["names"] for name, record in now.items()}
        properties.update(obj, **found, Picks=json.dumps(now))

    def outside(self, obj: Any) -> dict[str, str]:
        return {"The part": picks.shape_key(picks.solid_of(obj.Part))}

    def calculation(self, obj: Any) -> PartCalculation:
        return PartCalculation(self.design(obj), picks.solid_of(obj.Part).Volume)

    @classmethod
    def surroundings(cls, document: Any) -> dict[str, Any]:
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

    def job(self, obj: Any, method: str | None) -> PartJob:
        from agrimech.elements.part.analysis import PartJob, Solid
        from agrimech.elements.part.solution import SOLVED

        obj.Document.recompute()
        shape = picks.solid_of(obj.Part)
        self.follow_links(obj)
        design = self.design(obj)
        for problem in design.missing():
            raise InputError(problem)
        if not shape.isValid():
            raise InputError(
                "{!r} is not a valid solid. See Part > Check geometry.", obj.Part.Label
            )
        edge = None
        if design.wear_zone and design.wear_zone[0].startswith("Edge"):
            line = picks.element(shape, design.wear_zone[0], "WearZone")
            count = min(int(10 * line.Length / design.wear_zone_width) + 200, 20000)
            edge = np.array([tuple(point) for point in line.discretize(count)])
        areas = [face.Area for face in shape.Faces]
        origin, direction = _axis(design, shape)
        solid = Solid(
            shape.exportBrepToString(),
            shape.Volume,
            shape.BoundBox.DiagonalLength,
            areas,
            origin,
            direction,
            edge,
        )
        sources = tuple(self.sources(obj).items())
        return PartJob(
            design,
            SOLVED,
            host.find_program("ccx"),
            host.threads(),
            sources,
            host.find_program("gmsh"),
            solid,
        )

    def deck(self, obj: Any) -> str:
        job = self.job(obj, None)
        with scratch_folder() as folder:
            return job.deck(job.mesh(folder, Progress()), obj.Label)


def _axis(design: PartDesign, shape: Any) -> tuple[np.ndarray, np.ndarray]:
    """Return a point and the direction of the axis of torque and rotation."""
    if design.axis != "From the faces" or not (design.torque or design.speed):
        local = FreeCAD.Vector(*(float(design.axis == name) for name in "XYZ"))
        return np.array(shape.Placement.Base), np.array(shape.Placement.Rotation.multVec(local))
    name = (design.torque_faces or design.held_faces)[0]
    face = picks.element(shape, name, "TorqueFaces")
    surface = face.Surface
    if not hasattr(surface, "Axis"):
        raise InputError(
            "{} has no axis for the torque or the rotation. Set Axis to X, Y or Z.", name
        )
    direction = np.array(surface.Axis)
    origin = getattr(surface, "Center", getattr(surface, "Location", face.CenterOfMass))
    return np.array(origin), direction * np.sign(direction[np.abs(direction).argmax()])


def _signs(design: PartDesign, shape: Any) -> list[tuple[str, Any]]:
    """Return an arrow for the force and beads along a worn edge, each with its role."""
    length, signs = shape.BoundBox.DiagonalLength / 5, []
    if design.force_faces and any(design.force):
        faces = [picks.element(shape, name, "ForceFaces") for name in design.force_faces]
        centre = sum((face.CenterOfMass * face.Area for face in faces), FreeCAD.Vector())
        centre /= sum(face.Area for face in faces)
        way = FreeCAD.Vector(*design.force).normalize()
        # The arrow ends at the faces if it pushes into the part, and starts there otherwise.
        start = (
            centre - way * length
            if shape.isInside(centre + way * (length / 100), 1e-6, False)
            else centre
        )
        signs.append(("load", Part.makeCylinder(length / 35, 0.75 * length, start, way)))
        signs.append(
            ("load", Part.makeCone(length / 12, 0, length / 4, start + way * (0.75 * length), way))
        )
    if design.wear_zone and design.wear_zone[0].startswith("Edge"):
        beads = picks.element(shape, design.wear_zone[0], "WearZone").discretize(15)
        signs += [("wear", Part.makeSphere(length / 30, point)) for point in beads]
    return signs
