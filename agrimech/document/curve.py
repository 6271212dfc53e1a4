"""A fatigue curve as a document object, and the choice of a material's curve."""

from __future__ import annotations

from typing import Any

from agrimech.base.errors import AgriMechError, InputError
from agrimech.base.materials import Material
from agrimech.base.parameters import parameters_of
from agrimech.base.text import Text
from agrimech.damage.fatigue import FatigueCurve, default_curve, values_of_tests
from agrimech.document import properties
from agrimech.document.feature import Parametric
from agrimech.document.formats import is_newer
from agrimech.document.properties import SHOWN

LOWER_BOUND = 0.9
"""The survival whose endurance limit the object shows as the lower bound of the scatter."""


class Curve(Parametric):
    """Tests, or an estimate, and the materials that they hold for."""

    role = "FatigueCurve"
    freecad_type = "App::FeaturePython"
    design_class = FatigueCurve
    view_provider = "agrimech.gui.element_view.CurveView"

    def ensure_properties(self, obj: Any) -> None:
        super().ensure_properties(obj)
        tooltip = "The endurance limit at 90 % survival. A LimitStress can be bound to it."
        properties.ensure(obj, "Pressure", "LowerLimit", "Curve", tooltip, properties.READ_ONLY)
        properties.ensure(obj, "String", "Basis", "Curve", "What the curve rests on.", SHOWN)

    @classmethod
    def _own_values(cls, values: dict[str, Any], obj: Any) -> dict[str, Any]:
        if "Tests" in values:
            values.update(
                {**values_of_tests(values.pop("Tests"), values.pop("Unit", None)), **values}
            )
        return super()._own_values(values, obj)

    def execute(self, obj: Any) -> None:
        """Fit the curve, and let the document's results follow."""
        curve = self.design(obj)
        obj.LowerLimit = 1e3 * curve.endurance_limit(LOWER_BOUND)
        obj.Basis = curve.description
        unused = [] if curve.materials else ["The curve is assigned to no material yet."]
        obj.Warnings = curve.warnings() + unused
        refresh_results(obj.Document)

    def summary(self, obj: Any) -> dict[str, Any]:
        curve = self.design(obj)
        return {
            "slope": curve.slope(),
            "endurance_limit_MPa": curve.endurance_limit(),
            "lower_limit_MPa": curve.endurance_limit(LOWER_BOUND),
            "basis": curve.description,
        }


def refresh_results(document: Any) -> None:
    """Judge each object anew. It finds its curve by a material's name, not by a link."""
    for other in document.Objects:
        proxy = getattr(other, "Proxy", None)
        if not hasattr(other, "AgriMechType") or is_newer(other):
            continue
        try:
            if hasattr(proxy, "mark") and other.FramesId:
                other.Proxy.execute(other)
            elif hasattr(proxy, "drawn"):
                other.Proxy.warn(other, other.Proxy.calculation(other).warnings())
        except AgriMechError as error:
            other.Warnings = [Text("These figures are out of date: {}", error)]


def curve_for(document: Any, material: Material) -> FatigueCurve:
    """Return the curve that a document assigns to a material, or else the material's own."""
    objects = document.Objects if document else []
    assigned = [
        obj
        for obj in objects
        if isinstance(getattr(obj, "Proxy", None), Curve)
        and material.name.lower() in map(str.lower, obj.Materials)
    ]
    if len(assigned) > 1:
        names = " and ".join(repr(obj.Label) for obj in assigned)
        raise InputError("{} are both assigned to {}. Keep one.", names, material.name)
    return assigned[0].Proxy.design(assigned[0]) if assigned else default_curve(material)


def curves_for(document: Any, design: Any) -> dict[str, FatigueCurve]:
    """Return the curve of each metal of a design, by the design's field."""
    metals = [p.field for p in parameters_of(type(design)).values() if p.kind == "metal"]
    return {field: curve_for(document, getattr(design, field)) for field in metals}
