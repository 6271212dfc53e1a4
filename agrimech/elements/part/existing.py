"""Stresses that were solved elsewhere, as a document object: FreeCAD FEM's, or a .frd file's."""

from __future__ import annotations

import hashlib
import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

import FreeCAD
import numpy as np

from agrimech.base.errors import InputError
from agrimech.base.files import fingerprint
from agrimech.base.parameters import storable
from agrimech.base.text import Text
from agrimech.document import properties
from agrimech.document.element import Element
from agrimech.elements.part.assessment import PartAssessment
from agrimech.elements.part.calculation import ExistingCalculation
from agrimech.elements.part.design import ExistingDesign
from agrimech.fea.cells import CELL_TYPES
from agrimech.fea.frd import UNIT_SYSTEMS
from agrimech.fea.mesh import Mesh, Results

if TYPE_CHECKING:
    from agrimech.elements.part.analysis import ExistingJob

_COMPONENTS = ("XX", "YY", "ZZ", "XY", "YZ", "XZ")


def fem_results(source: Any) -> list[Any]:
    """Return the mechanical results of a FEM analysis in their order of time, or a result alone."""
    members = source.Group if source.isDerivedFrom("Fem::FemAnalysis") else [source]
    return sorted(
        (each for each in members if getattr(each, "NodeStressXX", None)), key=lambda r: r.Time
    )


class ExistingResult(Element):
    """Says where the stresses are, and how they are judged."""

    role = "ExistingResult"
    freecad_type = "App::FeaturePython"
    design_class = ExistingDesign
    calculation_class = ExistingCalculation
    assessment_class = PartAssessment
    result_role = "PartResult"
    has_deck = False

    def ensure_properties(self, obj: Any) -> None:
        super().ensure_properties(obj)
        properties.ensure(obj, "LinkGlobal", "Fem", "Source", "A FEM analysis or result.")
        properties.ensure(
            obj, "File", "File", "Source", "A CalculiX .frd file, if there is no Fem."
        )

    @classmethod
    def _own_values(cls, values: dict[str, Any], obj: Any) -> dict[str, Any]:
        own = super()._own_values(values, obj)
        fem, file = values.pop("Fem", None), values.pop("File", None)
        if fem is not None:
            if not isinstance(fem, FreeCAD.DocumentObject) or not fem_results(fem):
                raise InputError(
                    "{!r} has no stresses. Select a FEM analysis that has been solved, or its "
                    "result.",
                    getattr(fem, "Label", fem),
                )
            own["Fem"] = fem
            if obj is None:
                own.setdefault("Label", Text("{} stresses", fem.Label))
                if "Material" not in values:
                    values["Material"] = _material_of(fem)
        elif isinstance(file, (str, os.PathLike)):
            if obj is None and "Units" not in values:
                raise InputError(
                    "A .frd file does not say its units. Give Units as one of: {}",
                    "; ".join(map(repr, UNIT_SYSTEMS)),
                )
            own.update(File=storable(os.path.abspath(file), "File"), Fem=None)
            if obj is None:
                own.setdefault("Label", Path(file).name)
        elif obj is None or file is not None:
            raise InputError("Give a FEM analysis or result, or the path of a .frd file.")
        return own

    def build(self, obj: Any) -> None:
        """It has no shape. Reading the stresses is the analysis."""

    def outside(self, obj: Any) -> dict[str, str]:
        return _sources(obj.Fem, obj.File)

    def calculation(self, obj: Any) -> ExistingCalculation:
        return ExistingCalculation(self.design(obj), obj.Fem.Label if obj.Fem else obj.File)

    def job(self, obj: Any, method: str | None) -> ExistingJob:
        return job_of(self.design(obj), obj.Fem, obj.File)


def job_of(design: ExistingDesign, fem: Any, file: str) -> ExistingJob:
    """Return the job that takes over the stresses of a FEM object, or else of a file."""
    from agrimech.elements.part.analysis import ExistingJob
    from agrimech.elements.part.solution import READ

    given = _convert(fem) if fem is not None else None
    return ExistingJob(
        design,
        READ,
        sources=tuple(_sources(fem, file, afresh=True).items()),
        path=file,
        given=given,
    )


def _tensors(result: Any) -> np.ndarray:
    """Return a FEM result's stresses (nodes, 6)."""
    return np.array([getattr(result, f"NodeStress{part}") for part in _COMPONENTS]).T


def _sources(fem: Any, file: str, afresh: bool = False) -> dict[str, str]:
    """Return the source's fingerprint. A source that is gone does not outdate its result."""
    if fem is not None:
        stresses = b"".join(np.round(_tensors(each), 4).tobytes() for each in fem_results(fem))
        found = {"The FEM result": hashlib.sha256(stresses).hexdigest()} if stresses else {}
        return {"The file": "", **found}
    try:
        return {"The FEM result": "", "The file": fingerprint(Path(file), afresh)}
    except OSError:
        return {"The FEM result": ""}


def _material_of(fem: Any) -> Any:
    """Return the card of an analysis that has one material, else the default."""
    analyses = [each for each in [fem, *fem.InList] if each.isDerivedFrom("Fem::FemAnalysis")]
    cards = [
        m.Material
        for a in analyses[:1]
        for m in a.Group
        if "YoungsModulus" in getattr(m, "Material", {})
    ]
    if len(cards) != 1:
        return "Steel"
    card = {"Name": cards[0].get("Name") or "Custom", "Source": "The FEM analysis"}
    for key in ("YoungsModulus", "PoissonRatio", "Density", "UltimateTensileStrength"):
        quantity = FreeCAD.Units.Quantity(cards[0].get(key) or "0")
        if quantity.Value > 0:
            card[key] = quantity
    return card


def _convert(fem: Any) -> tuple[Results, np.ndarray]:
    """Return a FEM object's stresses, and the nodes that do not move."""
    found = fem_results(fem)
    if not found or found[-1].Mesh is None:
        raise InputError(
            "{!r} has no stresses on a mesh. Solve it in the FEM workbench first.", fem.Label
        )
    found = [result for result in found if result.NodeNumbers == found[-1].NodeNumbers]
    source = found[-1].Mesh.FemMesh
    nodes = source.Nodes
    numbers = np.array(sorted(nodes))
    points = np.array([tuple(nodes[number]) for number in numbers.tolist()])
    volumes = [source.getElementNodes(number) for number in source.Volumes]
    cells = {}
    for name, kind in CELL_TYPES.items():
        own = [each for each in volumes if len(each) == len(kind.nodes)]
        if own:
            # FreeCAD orders the nodes as a deck does, but mirrored.
            block = np.searchsorted(numbers, own)
            mirror = [kind.nodes.tolist().index([y, x, z]) for x, y, z in kind.nodes.tolist()]
            inverted = kind.determinants(points[block], kind.nodes.mean(axis=0)[None])[:, 0] < 0
            block[inverted] = block[inverted][:, mirror]
            cells[name] = block
    where = np.searchsorted(numbers, found[-1].NodeNumbers)
    stress = np.full((len(found), len(points), 6), np.nan, dtype=np.float32)
    for frame, result in zip(stress, found):
        frame[where] = _tensors(result)
    moves = np.array(found[-1].DisplacementLengths)
    held = where[moves == 0] if len(moves) == len(where) else np.empty(0, dtype=int)
    return Results(Mesh(points, cells), np.array([result.Time for result in found]), stress), held
